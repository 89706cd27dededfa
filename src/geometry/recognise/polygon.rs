//! Small sums on flat polygons.

use glam::{DAffine2, DMat2, DVec2};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;

use super::TOLERANCE;
use crate::geometry::outline::{edges, signed_area};
use crate::geometry::{Outline, Profile, Shape};

/// Without the points that make no corner. The first chord of a fine arc does make one.
pub(super) fn corners(ring: &[DVec2]) -> Vec<DVec2> {
    let is_corner = |before: DVec2, at: DVec2, after: DVec2| {
        let (arriving, leaving) = (at - before, after - at);
        let off_line = arriving.perp_dot(leaving).abs() / (after - before).length().max(1e-12);
        let straight = off_line < TOLERANCE / 2.0 && arriving.angle_to(leaving).abs() < 0.004;
        arriving.length() > TOLERANCE / 10.0 && off_line > 1e-4 && !straight
    };
    let mut kept: Vec<DVec2> = Vec::with_capacity(ring.len());
    for (index, &at) in ring.iter().enumerate() {
        let before = kept.last().copied().unwrap_or(ring[ring.len() - 1]);
        let after = ring.get(index + 1).or(kept.first()).copied().unwrap_or(at);
        let repeats_the_last = kept.is_empty() && before.distance(at) <= TOLERANCE / 10.0;
        let repeated_next = at.distance(after) <= TOLERANCE / 10.0 && index + 1 < ring.len();
        if !repeats_the_last && (repeated_next || is_corner(before, at, after)) {
            kept.push(at);
        }
    }
    if kept.len() < ring.len() && kept.len() > 3 { corners(&kept) } else { kept }
}

pub(super) fn cleaned(outline: &Outline) -> Result<Outline, String> {
    let voids = outline.voids.iter().map(|void| corners(void)).filter(|void| void.len() > 2).collect();
    Outline { outer: corners(&outline.outer), voids }.checked()
}

/// Whether the outline's border passes within `reach` of the point.
pub(super) fn borders(outline: &Outline, point: DVec2, reach: f64) -> bool {
    outline.rings().any(|ring| edges(ring).any(|edge| passes(edge, point, reach)))
}

pub(super) fn passes((a, b): (DVec2, DVec2), point: DVec2, reach: f64) -> bool {
    let share = ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0);
    point.distance_squared(a.lerp(b, share)) <= reach * reach
}

pub(super) fn longest_edge(ring: &[DVec2]) -> DVec2 {
    let longer = |best: DVec2, run: DVec2| if run.length() > best.length() + 1e-6 { run } else { best };
    edges(ring).map(|(a, b)| b - a).fold(DVec2::ZERO, longer)
}

/// The corners of an outline's box, in axes whose x runs along its longest edge.
pub(super) fn bounds_along_longest_edge(outline: &Outline) -> Option<(DVec2, DVec2)> {
    let along = longest_edge(&outline.outer).try_normalize()?;
    Some(outline.clone().map(|point| DVec2::new(along.x, -along.y).rotate(point)).bounds())
}

/// The part of a ring where `normal · point <= offset`.
pub(super) fn clipped(ring: &[DVec2], normal: DVec2, offset: f64) -> Vec<DVec2> {
    let mut inside = Vec::with_capacity(ring.len() + 1);
    for (a, b) in edges(ring) {
        let (from, to) = (normal.dot(a) - offset, normal.dot(b) - offset);
        if from <= 0.0 {
            inside.push(a);
        }
        if from * to < 0.0 {
            inside.push(a.lerp(b, from / (from - to)));
        }
    }
    inside
}

pub(super) fn rectangle(low: DVec2, high: DVec2) -> Vec<DVec2> {
    vec![low, DVec2::new(high.x, low.y), high, DVec2::new(low.x, high.y)]
}

/// For a ring that runs anticlockwise.
pub(super) fn is_convex(ring: &[DVec2]) -> bool {
    let runs: Vec<DVec2> = edges(ring).map(|(a, b)| (b - a).normalize_or_zero()).collect();
    edges(&runs).all(|(a, b)| a.perp_dot(b) > -1e-9)
}

/// The convex hull, anticlockwise.
pub(super) fn hull(mut points: Vec<DVec2>) -> Vec<DVec2> {
    // Points that differ by noise alone would make edges that point anywhere.
    points.iter_mut().for_each(|point| *point = (*point * 1e5).round() / 1e5 + DVec2::ZERO);
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let half = |points: &mut dyn Iterator<Item = &DVec2>| {
        let mut chain: Vec<DVec2> = Vec::new();
        for &point in points {
            while matches!(chain[..], [.., a, b] if (b - a).perp_dot(point - a) <= 0.0) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        chain
    };
    [half(&mut points.iter()), half(&mut points.iter().rev())].concat()
}

/// The area that a checked outline shares with a convex ring that runs anticlockwise.
pub(super) fn shared_area(outline: &Outline, convex: &[DVec2]) -> f64 {
    let within = |ring: &Vec<DVec2>| {
        let clip = |ring: Vec<DVec2>, (a, b): (DVec2, DVec2)| clipped(&ring, (a - b).perp(), (a - b).perp().dot(a));
        signed_area(&edges(convex).fold(ring.clone(), clip))
    };
    if convex.len() < 3 { 0.0 } else { outline.rings().map(within).sum() }
}

/// The union, difference and so on of two sets of regions.
pub(super) fn overlaid(one: &[Outline], other: &[Outline], rule: OverlayRule) -> Result<Vec<Outline>, String> {
    let rings = |outlines: &[Outline]| -> Vec<Vec<[f64; 2]>> {
        outlines.iter().flat_map(Outline::rings).map(|ring| ring.iter().map(DVec2::to_array).collect()).collect()
    };
    let outline = |rings: Vec<Vec<[f64; 2]>>| {
        let mut rings = rings.into_iter().map(|ring| ring.into_iter().map(|p| DVec2::from(p).map(rounded)).collect());
        cleaned(&Outline { outer: rings.next().unwrap_or_default(), voids: rings.collect() })
    };
    rings(one).overlay_as::<i64>(&rings(other), rule, FillRule::NonZero).into_iter().map(outline).collect()
}

/// A measured length, without its noise. Sixty-fourths of an inch stay exact.
pub(super) fn rounded(length: f64) -> f64 {
    let round = (length * 100.0).round() / 100.0;
    (if (length - round).abs() < 2e-4 { round } else { (length * 1e6).round() / 1e6 }) + 0.0
}

impl Profile {
    /// The map from its drawing to its plane.
    pub(super) fn affine(&self) -> DAffine2 {
        let x = self.x.normalize_or(DVec2::X);
        DAffine2::from_cols(if self.flipped { -x } else { x }, x.perp(), self.origin)
    }

    /// A shape whose drawing is laid in the plane by a map that keeps lengths.
    pub(super) fn laid(name: Option<String>, shape: Shape, map: DAffine2) -> Profile {
        let x = -map.y_axis.perp();
        Profile { name, shape, origin: map.translation, x, flipped: map.x_axis.dot(x) < 0.0 }
    }

    /// Its pieces under any affine map. Those that it stretches become outlines.
    pub(crate) fn mapped(&self, map: DAffine2) -> Result<Vec<Profile>, String> {
        let keeps_lengths = (map.matrix2.transpose() * map.matrix2).abs_diff_eq(DMat2::IDENTITY, 1e-6);
        let mut pieces = Vec::new();
        for piece in self.pieces()? {
            if keeps_lengths {
                let map = map * piece.affine();
                pieces.push(Profile::laid(piece.name, piece.shape, map));
            } else {
                for outline in piece.outlines()? {
                    let outline = outline.map(|point| map.transform_point2(point)).checked()?;
                    pieces.push(Profile { name: piece.name.clone(), ..Shape::Outline(outline).into() });
                }
            }
        }
        Ok(pieces)
    }
}
