//! Round, slotted and rectangular holes, and their layouts.

use glam::{DMat3, DVec2, DVec3};

use super::TOLERANCE;
use super::convex::Plane;
use super::operands::unwrapped;
use super::polygon::{cleaned, clipped, rectangle, rounded};
use super::standard::standard;
use super::stock::Stock;
use crate::geometry::outline::bounds;
use crate::geometry::{Cut, Feature, Frame, Hole, Outline, Profile, Shape, Solid};

/// One hole, which runs `depth` along its frame's x.
pub(super) struct Bore {
    pub hole: Hole,
    pub frame: Frame,
    pub depth: f64,
}

/// The hole that a cylinder makes.
pub(super) fn drilled(cutter: &Solid) -> Option<Bore> {
    let (Solid::Prism(prism), map) = unwrapped(cutter) else { return None };
    let (Shape::Circle { radius, wall: None }, None) = (&prism.profile.shape, &prism.end) else { return None };
    let map = map * prism.affine().ok()?;
    let DMat3 { x_axis, y_axis, z_axis: run } = map.matrix3;
    let axis = run.try_normalize()?;
    let skew = [x_axis.dot(y_axis), x_axis.dot(axis), y_axis.dot(axis), x_axis.length() - y_axis.length()];
    let frame = across(map.transform_point3(prism.profile.origin.extend(0.0)), axis);
    let hole = Hole::Round { radius: rounded(radius * x_axis.length()) };
    skew.iter().all(|skew| skew.abs() < 1e-6).then_some(Bore { hole, frame, depth: run.length() })
}

/// Axes whose x is `axis`, with z as near to the part's as may be.
fn across(origin: DVec3, axis: DVec3) -> Frame {
    let up = if axis.z.abs() > 0.999 { DVec3::X } else { DVec3::Z };
    Frame { origin, x: axis, z: up.reject_from_normalized(axis).normalize() }
}

/// The hole whose wall is `cutting`, among the `planes` of a convex cutter.
pub(super) fn enclosed(stock: &Stock, cutting: &[Plane], planes: &[Plane], area_share: f64) -> Option<Bore> {
    let axes = cutting.iter().take(3).flat_map(|one| {
        let crosses = cutting.iter().map(|other| one.normal.cross(other.normal));
        crosses.filter(|cross| cross.length() > 0.7).take(3).map(DVec3::normalize)
    });
    axes.into_iter().find_map(|axis| {
        let axis = leading_forward(super::snapped_axis(axis, 1e-4));
        let (walls, ends): (Vec<Plane>, Vec<Plane>) = cutting.iter().partition(|plane| plane.runs_along(axis));
        if ends.len() > 1 && stock.outlines.is_empty() || !ends.iter().all(|end| end.is_square_to(axis)) {
            return None;
        }
        // Where the wall meets the part, its planes are surest.
        let corners = stock.corners_within(planes);
        let frame = across(corners.iter().sum::<DVec3>() / corners.len() as f64, axis);
        let reach = DVec2::splat(stock.low.distance(stock.high));
        let clip = |ring: Vec<DVec2>, wall: &Plane| {
            let normal = frame.local_vector(wall.normal);
            clipped(&ring, DVec2::new(normal.y, normal.z), -wall.distance(frame.origin))
        };
        let ring = walls.iter().fold(rectangle(-reach, reach), clip);
        let (low, high) = bounds(&ring);
        if low.abs().max(high.abs()).cmpge(reach - TOLERANCE).any() {
            return None;
        }
        let along = corners.iter().map(|corner| frame.local_point(*corner).x);
        let (from, to) = along.fold((f64::INFINITY, f64::NEG_INFINITY), |(from, to), x| (from.min(x), to.max(x)));
        Bore::of_ring(ring, Frame { origin: frame.origin + axis * from, ..frame }, to - from, area_share)
    })
}

pub(super) fn leading_forward(axis: DVec3) -> DVec3 {
    axis * axis[axis.abs().max_position()].signum() + DVec3::ZERO
}

impl Bore {
    /// The hole that a ring in the frame's (y, z) draws.
    pub fn of_ring(ring: Vec<DVec2>, frame: Frame, depth: f64, area_share: f64) -> Option<Bore> {
        let profile: Profile = standard(&cleaned(&Outline::from(ring)).ok()?, area_share)?;
        let (hole, up) = match profile.shape {
            Shape::Circle { radius, .. } => (Hole::Round { radius }, DVec2::Y),
            Shape::Rectangle { depth, width, outer_radius: radius, .. } => {
                let (length, height) = (depth.max(width), depth.min(width));
                let slot = radius.is_some_and(|radius| (2.0 * radius - height).abs() < 2.0 * TOLERANCE);
                let hole =
                    if slot { Hole::Slot { length, height } } else { Hole::Rectangular { length, height, radius } };
                (hole, if depth > width { profile.x } else { profile.x.perp() })
            }
            _ => return None,
        };
        let in_plane = |point: DVec2| DVec3::new(0.0, point.x, point.y);
        let z = leading_forward(super::snapped_axis(frame.vector(in_plane(up)), 1e-4));
        let frame = Frame::new(frame.point(in_plane(profile.origin)), Some(frame.x), Some(z)).ok()?;
        Some(Bore { hole, frame, depth })
    }

    /// No longer than the part's box calls for; none if it ends before the box begins.
    pub fn within(self, stock: &Stock) -> Option<Bore> {
        let middle = self.frame.local_point(stock.centre()).x;
        let half = self.frame.x.abs().dot(stock.high - stock.low) / 2.0;
        let (from, to) = ((middle - half).max(0.0), (middle + half).min(self.depth));
        let frame = Frame { origin: self.frame.origin + self.frame.x * from, ..self.frame };
        (to - from > 1e-6).then_some(Bore { frame, depth: to - from, ..self })
    }

    /// Where it stands in the layout that `first` begins, if it belongs there.
    fn beside(&self, first: &Bore) -> Option<DVec3> {
        let sizes = |hole: Hole| match hole {
            Hole::Round { radius } => DVec3::new(-1.0, radius, radius),
            Hole::Slot { length, height } => DVec3::new(-2.0, length, height),
            Hole::Rectangular { length, height, radius } => DVec3::new(radius.unwrap_or(0.0), length, height),
        };
        let at = first.frame.local_point(self.frame.origin);
        let alike = sizes(self.hole).abs_diff_eq(sizes(first.hole), TOLERANCE / 2.0)
            && self.frame.x.abs_diff_eq(first.frame.x, 1e-4)
            && self.frame.z.abs_diff_eq(first.frame.z, 1e-4)
            && at.x.abs().max((self.depth - first.depth).abs()) < TOLERANCE;
        alike.then(|| at.with_x(0.0).map(rounded))
    }
}

/// Equal holes through the same faces are one feature.
pub(super) fn in_layouts(bores: Vec<Bore>) -> Vec<Cut> {
    let mut layouts: Vec<(Bore, Vec<DVec3>)> = Vec::new();
    for bore in bores {
        match layouts.iter_mut().find_map(|(first, places)| Some((bore.beside(first)?, places))) {
            Some((at, places)) if places.iter().any(|place| place.distance(at) < TOLERANCE) => {}
            Some((at, places)) => places.push(at),
            None => layouts.push((bore, vec![DVec3::ZERO])),
        }
    }
    let cut = |(Bore { hole, frame, depth }, places): (Bore, Vec<DVec3>)| {
        let trace = Some(vec![DVec3::ZERO, DVec3::X * rounded(depth)]);
        let feature = Feature::Holes { hole, trace, layout: (places.len() > 1).then_some(places), depth: None };
        Cut { feature, frame: Frame { origin: frame.origin.map(rounded), ..frame.tidy() } }
    };
    layouts.into_iter().map(cut).collect()
}
