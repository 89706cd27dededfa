//! The five cutouts at a beam's end: notch, chamfer, flange notch, flange chamfer and skewed end.

use glam::{DVec2, DVec3};

use super::TOLERANCE;
use super::convex::Plane;
use super::polygon::{clipped, corners, rectangle, rounded};
use super::stock::Stock;
use crate::geometry::outline::{bounds, edges};
use crate::geometry::{Edge, End, Feature, Outline, Side};

/// What is cut from a corner of the part, seen from the side or from above.
struct Bite {
    end: End,
    /// At the top, or on the left.
    high: bool,
    length: f64,
    depth: f64,
    form: Form,
}

enum Form {
    Square { radius: Option<f64> },
    Sloped,
}

impl Stock {
    /// The cutouts that remove just what these planes enclose.
    pub(super) fn cutouts(&self, planes: &[Plane]) -> Option<Vec<Feature>> {
        if planes.iter().all(|plane| plane.runs_along(DVec3::Y)) {
            return self.through_the_web(planes).map(|feature| vec![feature]);
        }
        let (walls, floors): (Vec<Plane>, Vec<Plane>) = planes.iter().partition(|plane| plane.runs_along(DVec3::Z));
        let Bite { end, high, length, depth: width, form } = self.bite(&walls, 1)?;
        let side = if high { Side::Left } else { Side::Right };
        // A plane right across the end is one saw cut, not two chamfers.
        if floors.len() > 1 || floors.is_empty() && width > self.high.y - self.low.y - TOLERANCE {
            return None;
        }
        let mut features = Vec::new();
        for (edge, down) in [(Edge::Top, DVec3::NEG_Z), (Edge::Bottom, DVec3::Z)] {
            let half = Plane::through(self.centre(), down);
            if self.is_air(&[planes, &[half]].concat()) {
                continue;
            }
            if floors.iter().any(|floor| !self.is_air(&[&walls[..], &[half, floor.flipped()]].concat())) {
                return None;
            }
            features.push(match form {
                Form::Square { radius } => Feature::FlangeNotch { end, edge, side, length, width, radius },
                Form::Sloped => Feature::FlangeChamfer { end, edge, side, length, width },
            });
        }
        // Two cutouts that met in the material would leave a skin between them.
        let middle = [DVec3::Z, DVec3::NEG_Z].map(|way| Plane::through(self.centre(), way).moved_out(3.0 * TOLERANCE));
        (features.len() < 2 || self.is_air(&[planes, &middle].concat())).then_some(features)
    }

    fn through_the_web(&self, planes: &[Plane]) -> Option<Feature> {
        let Bite { end, high, length, depth, form } = self.bite(planes, 2)?;
        let (edge, other) = if high { (Edge::Top, Edge::Bottom) } else { (Edge::Bottom, Edge::Top) };
        Some(match form {
            Form::Square { radius } => Feature::Notch { end, edge, length, depth, radius },
            Form::Sloped if depth < self.high.z - self.low.z - TOLERANCE => {
                Feature::Chamfer { end, edge, length, depth }
            }
            Form::Sloped => {
                let angle = (planes[0].normal.z / planes[0].normal.x).abs().atan();
                Feature::SkewedEnd { end, edge: other, angle: (angle * 1e12).round() / 1e12, plan_angle: None }
            }
        })
    }

    /// Seen in x and the axis numbered `across`.
    fn bite(&self, planes: &[Plane], across: usize) -> Option<Bite> {
        let seen = |point: DVec3| DVec2::new(point.x, point[across]);
        let (low, high) = (seen(self.low), seen(self.high));
        let clip = |ring: Vec<DVec2>, plane: &Plane| {
            let unseen = plane.normal.dot(self.centre()) - seen(plane.normal).dot(seen(self.centre()));
            clipped(&ring, seen(plane.normal), plane.offset - unseen)
        };
        let ring = corners(&planes.iter().fold(rectangle(low, high), clip));
        // A cutter's faces look away from the corner that it takes.
        let inward = planes.iter().map(|plane| seen(plane.normal)).sum::<DVec2>().signum();
        let corner = DVec2::select(inward.cmpgt(DVec2::ZERO), low, high);
        let ring: Vec<DVec2> = ring.iter().map(|point| (*point - corner) * inward).collect();
        let size = bounds(&ring).1;
        let has = |point: DVec2| ring.iter().any(|corner| corner.distance(point) < TOLERANCE);
        if size.min_element() < TOLERANCE || ![DVec2::ZERO, size.with_x(0.0), size.with_y(0.0)].into_iter().all(has) {
            return None;
        }
        let form = match (planes.len(), ring.len()) {
            (1, 3) => Form::Sloped,
            (2, 4) if has(size) => Form::Square { radius: None },
            (4.., _) => Form::Square { radius: Some(corner_radius(&ring, size)?) },
            _ => return None,
        };
        let end = if inward.x > 0.0 { End::Start } else { End::End };
        let depth = rounded(self.snapped(corner.y + inward.y * size.y, across) - corner.y).abs();
        Some(Bite { end, high: inward.y < 0.0, length: rounded(size.x), depth, form })
    }

    /// A cut that is meant to end flush with a face of the section must leave no skin.
    fn snapped(&self, at: f64, across: usize) -> f64 {
        let levels = self.outlines.iter().flat_map(Outline::rings).flat_map(|ring| edges(ring));
        let levels = levels.filter(|(a, b)| a[across - 1] == b[across - 1]).map(|(a, _)| a[across - 1]);
        levels.into_iter().find(|level| (level - at).abs() < TOLERANCE / 2.0).unwrap_or(at)
    }
}

/// The radius of the arc that takes the place of a rectangle's corner at `size`.
fn corner_radius(ring: &[DVec2], size: DVec2) -> Option<f64> {
    let arc: Vec<DVec2> = ring.iter().copied().filter(|point| point.min_element() > TOLERANCE).collect();
    // Each point on the arc gives the radius; those near its middle give it best.
    let gap = arc.iter().map(|point| size - *point).max_by(|a, b| a.min_element().total_cmp(&b.min_element()))?;
    let radius = gap.element_sum() + (2.0 * gap.element_product()).max(0.0).sqrt();
    let on_the_arc = |point: &DVec2| (point.distance(size - radius) - radius).abs() < TOLERANCE;
    (radius < size.min_element() + TOLERANCE && arc.iter().all(on_the_arc)).then(|| rounded(radius))
}
