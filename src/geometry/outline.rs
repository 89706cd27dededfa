//! Flat regions bounded by straight edges.

use std::f64::consts::TAU;

use glam::DVec2;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;
use serde::{Deserialize, Serialize};

/// One region. A ring may run either way, and may repeat its first point, until it is [`Outline::checked`].
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Outline {
    pub outer: Vec<DVec2>,
    #[serde(default)]
    pub voids: Vec<Vec<DVec2>>,
}

/// Points nearer than this are one.
pub(crate) const SAME_POINT: f64 = 1e-6;
/// How far a chord may lie from its arc, within the limits on chords to a full turn.
const SAGITTA: f64 = 0.05;
const CHORDS_TO_A_TURN: (f64, f64) = (64.0, 360.0);

impl From<Vec<DVec2>> for Outline {
    fn from(outer: Vec<DVec2>) -> Self {
        Self { outer, voids: Vec::new() }
    }
}

impl Outline {
    pub fn rings(&self) -> impl Iterator<Item = &Vec<DVec2>> {
        std::iter::once(&self.outer).chain(&self.voids)
    }

    /// Without repeated points, the outer ring anticlockwise and the voids clockwise; an error if it bounds no region.
    pub fn checked(&self) -> Result<Outline, String> {
        let ring = |points: &Vec<DVec2>, anticlockwise: bool| {
            let mut ring = points.clone();
            ring.dedup_by(|a, b| a.distance(*b) < SAME_POINT);
            if ring.len() > 1 && ring[0].distance(ring[ring.len() - 1]) < SAME_POINT {
                ring.pop();
            }
            if ring.len() < 3 || !ring.iter().all(|point| point.is_finite()) {
                return Err("an outline has fewer than three corners");
            }
            if (signed_area(&ring) > 0.0) != anticlockwise {
                ring[1..].reverse();
            }
            Ok(ring)
        };
        let voids = self.voids.iter().map(|void| ring(void, false)).collect::<Result<_, _>>()?;
        let outline = Outline { outer: ring(&self.outer, true)?, voids };
        if outline.crosses_itself() {
            return Err("an outline crosses itself, or has a void that is not inside it".into());
        }
        if outline.area() < SAME_POINT {
            return Err("an outline has no area".into());
        }
        Ok(outline)
    }

    /// Edges may touch, as in a keyhole. Where they cross, the area filled is not the area summed.
    fn crosses_itself(&self) -> bool {
        if self.voids.is_empty() && self.outer.len() <= 32 && !far_edges_meet(&self.outer) {
            return false;
        }
        let origin = self.outer[0];
        let rings: Vec<Vec<[f64; 2]>> =
            self.rings().map(|ring| ring.iter().map(|point| (*point - origin).to_array()).collect()).collect();
        let (low, high) = bounds(self.rings().flatten());
        if (high - low).max_element() > 1e12 {
            return true;
        }
        let filled = rings.simplify_shape(FillRule::EvenOdd);
        let area = |ring: &Vec<[f64; 2]>| signed_area(&ring.iter().copied().map(DVec2::from).collect::<Vec<_>>());
        let filled = filled.iter().flatten().map(area).sum::<f64>().abs();
        (filled - self.area()).abs() > 1e-7 * self.perimeter() * (high - low).max_element()
    }

    pub fn area(&self) -> f64 {
        signed_area(&self.outer).abs() - self.voids.iter().map(|void| signed_area(void).abs()).sum::<f64>()
    }

    pub fn perimeter(&self) -> f64 {
        self.edges().map(|(a, b)| a.distance(b)).sum()
    }

    pub fn centroid(&self) -> DVec2 {
        let moment = |ring: &Vec<DVec2>| {
            edges(ring).map(|(a, b)| (a + b) * a.perp_dot(b)).sum::<DVec2>() / 6.0 * signed_area(ring).signum()
        };
        (moment(&self.outer) - self.voids.iter().map(moment).sum::<DVec2>()) / self.area()
    }

    /// The lowest and the highest corner of its box.
    pub fn bounds(&self) -> (DVec2, DVec2) {
        bounds(&self.outer)
    }

    pub fn edges(&self) -> impl Iterator<Item = (DVec2, DVec2)> {
        self.rings().flat_map(|ring| edges(ring))
    }

    pub fn contains(&self, point: DVec2) -> bool {
        let passes_on_the_right = |(a, b): &(DVec2, DVec2)| {
            (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
        };
        self.edges().filter(passes_on_the_right).count() % 2 == 1
    }

    pub fn map(mut self, to: impl Fn(DVec2) -> DVec2) -> Outline {
        self.voids.iter_mut().flatten().chain(&mut self.outer).for_each(|point| *point = to(*point));
        self
    }

    /// Every ring run the other way from its first point, as a reflection calls for.
    pub fn reversed(mut self) -> Outline {
        for ring in self.voids.iter_mut().chain([&mut self.outer]) {
            ring.get_mut(1..).unwrap_or_default().reverse();
        }
        self
    }
}

pub(crate) fn edges<T: Copy>(ring: &[T]) -> impl Iterator<Item = (T, T)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

/// Positive for a ring that runs anticlockwise.
pub(crate) fn signed_area(ring: &[DVec2]) -> f64 {
    let origin = ring.first().copied().unwrap_or_default();
    edges(ring).map(|(a, b)| (a - origin).perp_dot(b - origin)).sum::<f64>() / 2.0
}

pub(crate) fn bounds<'a>(points: impl IntoIterator<Item = &'a DVec2>) -> (DVec2, DVec2) {
    points.into_iter().fold((DVec2::INFINITY, DVec2::NEG_INFINITY), |(low, high), p| (low.min(*p), high.max(*p)))
}

/// Whether two edges that are not neighbours touch or cross.
fn far_edges_meet(ring: &[DVec2]) -> bool {
    let straddles = |(a, b): (DVec2, DVec2), (c, d): (DVec2, DVec2)| {
        (b - a).perp_dot(c - a) * (b - a).perp_dot(d - a) <= 0.0 && a.min(b).cmple(c.max(d)).all()
    };
    edges(ring).enumerate().any(|(index, one)| {
        let far = edges(ring).take(ring.len() - usize::from(index == 0)).skip(index + 2);
        far.into_iter().any(|other| straddles(one, other) && straddles(other, one))
    })
}

/// How many chords stand for an arc. A quarter turn takes a whole number, so that a circle fills its box.
pub(crate) fn chords(radius: f64, sweep: f64) -> usize {
    let to_a_turn = TAU / (8.0 * SAGITTA / radius.abs()).sqrt();
    let to_a_turn = (to_a_turn.clamp(CHORDS_TO_A_TURN.0, CHORDS_TO_A_TURN.1) / 4.0).ceil() * 4.0;
    (to_a_turn * sweep.abs().min(TAU) / TAU - 1e-6).ceil().max(1.0) as usize
}

/// Points along an arc, both ends among them. A positive `sweep` is anticlockwise.
pub(crate) fn arc(centre: DVec2, radius: f64, start: f64, sweep: f64) -> Vec<DVec2> {
    let count = chords(radius, sweep);
    (0..=count).map(|step| centre + DVec2::from_angle(start + sweep * step as f64 / count as f64) * radius).collect()
}

pub(crate) fn circle(radius: f64) -> Vec<DVec2> {
    let mut ring = arc(DVec2::ZERO, radius, 0.0, TAU);
    ring.pop();
    ring
}

/// A ring through corners `(x, y, radius)`. Radii that an edge is too short for are made smaller.
pub(crate) fn rounded(corners: &[(f64, f64, f64)]) -> Vec<DVec2> {
    let count = corners.len();
    let at = |index: usize| DVec2::new(corners[index % count].0, corners[index % count].1);
    if corners.iter().all(|corner| corner.2 <= 0.0) {
        return (0..count).map(at).collect();
    }
    let turn = |index: usize| (at(index) - at(index + count - 1)).angle_to(at(index + 1) - at(index));
    let reach = |index: usize| corners[index % count].2.max(0.0) * (turn(index).abs() / 2.0).tan();
    let room = |index: usize| (at(index).distance(at(index + 1)) / (reach(index) + reach(index + 1))).min(1.0);
    let mut ring = Vec::new();
    for (index, corner) in corners.iter().enumerate() {
        let share = room(index).min(room(index + count - 1));
        if reach(index) * share > SAME_POINT {
            let (along, radius) = ((at(index) - at(index + count - 1)).normalize(), corner.2 * share);
            let inward = along.perp() * turn(index).signum();
            let centre = at(index) - along * reach(index) * share + inward * radius;
            ring.extend(arc(centre, radius, (-inward).to_angle(), turn(index)));
        } else {
            ring.push(at(index));
        }
    }
    ring.dedup_by(|a, b| a.distance(*b) < SAME_POINT);
    if ring.len() > 1 && ring[0].distance(ring[ring.len() - 1]) < SAME_POINT {
        ring.pop();
    }
    ring
}

/// A band about a centre line, with mitred bends. An open line has square ends; a closed one makes a tube.
pub(crate) fn strip(centre_line: &[DVec2], thickness: f64) -> Result<Outline, String> {
    let mut line = centre_line.to_vec();
    line.dedup_by(|a, b| a.distance(*b) < SAME_POINT);
    let normals: Vec<DVec2> = line.windows(2).map(|pair| (pair[1] - pair[0]).normalize().perp()).collect();
    let (Some(&first), Some(&last)) = (normals.first(), normals.last()) else {
        return Err("a centre line has no length".into());
    };
    let closed = line[0].distance(line[normals.len()]) < SAME_POINT;
    let (before, after) = if closed { (last, first) } else { (first, last) };
    let normals = [&[before], &normals[..], &[after]].concat();
    let mitres: Vec<DVec2> = normals.windows(2).map(|n| (n[0] + n[1]) / (1.0 + n[0].dot(n[1]))).collect();
    if !mitres.iter().all(|mitre| mitre.length() < 1e3) {
        return Err("a centre line doubles back on itself".into());
    }
    let side = |offset: f64| line.iter().zip(&mitres).map(|(point, mitre)| *point + *mitre * offset).collect();
    let (mut left, right): (Vec<_>, Vec<_>) = (side(thickness / 2.0), side(-thickness / 2.0));
    let outline = match closed {
        true if signed_area(&line) > 0.0 => Outline { outer: right, voids: vec![left] },
        true => Outline { outer: left, voids: vec![right] },
        false => {
            left.reverse();
            [right, left].concat().into()
        }
    };
    outline.checked()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ring(points: &[[f64; 2]]) -> Vec<DVec2> {
        points.iter().copied().map(DVec2::from).collect()
    }

    #[test]
    fn crossings_are_refused_on_an_edge_and_at_a_corner() {
        let on_an_edge = ring(&[[0.0, 0.0], [9.0, 7.0], [9.0, 0.0], [0.0, 3.0]]);
        let at_a_corner = ring(&[[0.0, 0.0], [1.0, 1.0], [5.0, 5.0], [5.0, -3.0], [1.0, 1.0], [0.0, 2.0]]);
        for crossed in [on_an_edge, at_a_corner] {
            assert!(Outline::from(crossed).checked().unwrap_err().contains("crosses itself"));
        }
    }

    #[test]
    fn a_void_must_lie_inside() {
        let void_at = |x: f64| {
            let void = circle(2.0).iter().map(|point| *point + DVec2::X * x).collect();
            Outline { outer: circle(10.0), voids: vec![void] }.checked()
        };
        assert!(void_at(5.0).is_ok() && void_at(9.0).is_err() && void_at(30.0).is_err());
    }

    #[test]
    fn a_strip_has_the_area_of_its_centre_line_open_or_closed() {
        let line = ring(&[[0.0, 0.0], [40.0, 0.0], [40.0, 30.0], [0.0, 0.0]]);
        assert!((strip(&line[..3], 2.0).unwrap().area() - 140.0).abs() < 1e-9);
        assert!((strip(&line, 2.0).unwrap().area() - 240.0).abs() < 1e-9);
    }
}
