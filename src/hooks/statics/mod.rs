//! The arithmetic of analysis models: member axes, statically equivalent loads, supports and joints.

mod components;
mod framing;
mod line_loads;
mod members;
mod pressures;
mod supports;
mod topology;

use glam::DVec3;

use super::Registry;

/// Points nearer than this, in millimetres, are one place.
const SAME_PLACE: f64 = 1.0;

pub(super) fn register(hooks: &mut Registry) {
    components::register(hooks);
    framing::register(hooks);
    line_loads::register(hooks);
    members::register(hooks);
    pressures::register(hooks);
    supports::register(hooks);
    topology::register(hooks);
}

/// The point of a straight stretch that is nearest to `point`.
fn nearest_on(start: DVec3, end: DVec3, point: DVec3) -> DVec3 {
    let along = end - start;
    let share = (point - start).dot(along) / along.length_squared();
    if share.is_finite() { start + along * share.clamp(0.0, 1.0) } else { start }
}

fn index_of_least(values: impl Iterator<Item = f64>) -> Option<usize> {
    values.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

/// Each point of a closed outline with the next.
fn sides<Point: Copy>(points: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    points.iter().copied().zip(points.iter().copied().cycle().skip(1))
}

/// Normal to a closed outline, by the right-hand rule, and as long as its area.
fn area_vector(points: &[DVec3]) -> DVec3 {
    let origin = points.first().copied().unwrap_or_default();
    sides(points).map(|(a, b)| (a - origin).cross(b - origin)).sum::<DVec3>() / 2.0
}
