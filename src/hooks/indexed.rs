//! What turns indexed points into curves and shells that name each point.

use std::f64::consts::TAU;

use glam::DVec3;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Registry;
use super::meshes::index;
use super::paths::{Coordinates, in_space};
use crate::geometry::outline::edges;
use crate::geometry::{Face, Frame};

/// The frame's x points to the start, and the arc runs anticlockwise about its z.
#[derive(Debug, Serialize, Deserialize)]
struct Arc {
    axes: Frame,
    radius: f64,
    sweep: f64,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "points_by_index(points, runs)",
        "For each run of numbers from 1, the points that have them.",
        |points: Vec<Coordinates>, runs: Vec<Vec<i64>>| {
            let point = |number: &i64| Ok(points[index(*number, None, points.len())?].clone());
            runs.iter().map(|run| run.iter().map(point).collect()).collect::<Result<Vec<Vec<_>>, String>>()
        },
    );
    hooks.register(
        "circle_through(points)",
        "The arc {axes, radius, sweep} through three points, or none if they are in line.",
        |points: [Coordinates; 3]| Ok(circle_through(points.map(in_space))),
    );
    hooks.register("is_watertight(faces)", "Whether faces enclose a solid.", |faces: Vec<Face>| {
        Ok(is_watertight(&faces))
    });
}

fn circle_through([start, middle, end]: [DVec3; 3]) -> Option<Arc> {
    let (a, b) = (middle - start, end - start);
    let normal = Some(a.cross(b)).filter(|normal| normal.length() > 1e-9 * a.length() * b.length())?;
    let arm = (b * a.length_squared() - a * b.length_squared()).cross(normal) / (-2.0 * normal.length_squared());
    let axes = Frame::new(start - arm, Some(arm), Some(normal)).ok()?;
    let sweep = axes.local_point(end).truncate().to_angle().rem_euclid(TAU);
    Some(Arc { axes, radius: arm.length(), sweep })
}

/// Each edge is run as often one way as the other.
fn is_watertight(faces: &[Face]) -> bool {
    let mut runs: FxHashMap<_, i64> = FxHashMap::default();
    let key = |point: DVec3| (point + 0.0).to_array().map(f64::to_bits);
    for (from, to) in faces.iter().flat_map(|face| face.voids.iter().chain([&face.outer])).flat_map(|ring| edges(ring))
    {
        let (from, to) = (key(from), key(to));
        *runs.entry((from.min(to), from.max(to))).or_default() += from.cmp(&to) as i64;
    }
    !runs.is_empty() && runs.values().all(|balance| *balance == 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_points_give_their_arc_and_its_sense() {
        let centre = DVec3::new(3.0, 4.0, 0.0);
        let arc = circle_through([DVec3::X, DVec3::NEG_X, DVec3::Y].map(|arm| centre + arm * 2.0)).unwrap();
        assert!(arc.axes.origin.distance(centre) < 1e-12 && arc.axes.z == DVec3::NEG_Z && arc.axes.x == DVec3::X);
        assert!((arc.radius - 2.0).abs() < 1e-12 && (arc.sweep - 0.75 * TAU).abs() < 1e-12);
        assert!(circle_through([DVec3::ZERO, DVec3::X, DVec3::X * 2.0]).is_none());
    }

    #[test]
    fn a_tetrahedron_needs_all_four_faces() {
        let corners = [DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z];
        let face = |at: [usize; 3]| Face { outer: at.map(|at| corners[at]).into(), voids: Vec::new() };
        let faces = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]].map(face);
        assert!(is_watertight(&faces) && !is_watertight(&faces[1..]));
    }
}
