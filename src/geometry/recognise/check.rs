//! Whether what was recovered is the solid that it was recovered from.

use glam::DVec3;

use super::convex::{Plane, planes_of};
use super::stock::Stock;
use super::{CHORD, TOLERANCE, Tolerances};
use crate::geometry::outline::edges;
use crate::geometry::{Mesh, Outline, Solid};

/// How many points of each surface are looked for on the other.
const MOST_SAMPLES: usize = 3000;

pub(super) fn same_solid(source: &Solid, recovered: &Solid, tolerances: &Tolerances) -> bool {
    source.mesh().is_ok_and(|source| agrees(&source, recovered, tolerances))
}

/// The volumes agree, and each surface lies near the other: no nearer, since chords stand for arcs in both.
pub(super) fn agrees(source: &Mesh, recovered: &Solid, tolerances: &Tolerances) -> bool {
    let Ok(recovered) = recovered.mesh() else { return false };
    (recovered.volume() - source.volume()).abs() <= tolerances.volume * source.volume()
        && recovered.centroid().distance(source.centroid()) <= tolerances.distance
        && lies_on(source, &recovered, tolerances.distance)
        && lies_on(&recovered, source, tolerances.distance)
}

/// Whether two sets of cutters take the same from a bar. It needs no booleans: points just under the bar's surface
/// are tried on both sides of each cutter's corners. Cutters that are not convex were copied, and are passed over.
pub(super) fn same_cuts(stock: &Stock, given: &[Solid], recovered: &[Solid]) -> bool {
    let [given, recovered] = [given, recovered].map(|all| all.iter().filter_map(planes_of).collect::<Vec<_>>());
    let simple = given.iter().chain(&recovered).filter(|planes| planes.len() <= 8).take(32);
    let corners = simple.flat_map(|planes| stock.corners_within(planes));
    let mut stations: Vec<f64> = corners.flat_map(|corner| [corner.x - CHORD, corner.x + CHORD]).collect();
    stations.retain(|x| (stock.low.x..stock.high.x).contains(x));
    stations.sort_by(f64::total_cmp);
    stations.dedup_by(|a, b| *a - *b < TOLERANCE);
    let under = |(a, b): (glam::DVec2, glam::DVec2)| {
        let count = (a.distance(b) / 25.0).min(20.0) as usize + 1;
        let inward = (b - a).normalize_or_zero().perp() * 3.0 * TOLERANCE;
        (0..count).map(move |step| a.lerp(b, (step as f64 + 0.5) / count as f64) + inward)
    };
    let across: Vec<_> = stock.outlines.iter().flat_map(Outline::edges).flat_map(under).collect();
    let takes = |cutters: &[Vec<Plane>], point: DVec3, margin: f64| {
        cutters.iter().any(|planes| planes.iter().all(|plane| plane.distance(point) < margin))
    };
    let mut points = stations.iter().flat_map(|x| across.iter().map(|at| DVec3::new(*x, at.x, at.y)));
    points.all(|point| {
        let is_missed = |one, other| takes(one, point, -2.0 * TOLERANCE) && !takes(other, point, 2.0 * TOLERANCE);
        !is_missed(&given, &recovered) && !is_missed(&recovered, &given)
    })
}

fn lies_on(mesh: &Mesh, other: &Mesh, slack: f64) -> bool {
    let boxed = |t: [DVec3; 3]| (t[0].min(t[1]).min(t[2]) - slack, t[0].max(t[1]).max(t[2]) + slack, t);
    let triangles: Vec<_> = other.corners().map(boxed).collect();
    let samples: Vec<DVec3> = mesh.corners().flat_map(|[a, b, c]| [a, (a + b + c) / 3.0]).collect();
    // An odd step takes corners and middles by turns.
    samples.iter().step_by((samples.len() / MOST_SAMPLES) | 1).all(|point| {
        let near = |(low, high, corners): &(DVec3, DVec3, [DVec3; 3])| {
            point.cmpge(*low).all() && point.cmple(*high).all() && distance(*point, corners) <= slack
        };
        triangles.iter().any(near)
    })
}

fn distance(point: DVec3, corners: &[DVec3; 3]) -> f64 {
    let normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalize_or_zero();
    if edges(corners).all(|(a, b)| (b - a).cross(point - a).dot(normal) > 0.0) {
        return (point - corners[0]).dot(normal).abs();
    }
    let to_edge = |(a, b): (DVec3, DVec3)| {
        point.distance(a.lerp(b, ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0)))
    };
    edges(corners).map(to_edge).fold(f64::INFINITY, f64::min)
}
