//! Supports on other axes, and supports along an edge or under a face as springs at nodes.
//!
//! A stiffness of -1 is fixed, and one of 0 is free.

use glam::{DMat3, DVec3, EulerRot};
use serde::{Deserialize, Serialize};

use super::components::Components;
use super::{Registry, SAME_PLACE, area_vector, nearest_on, sides};
use crate::geometry::Frame;

const FIXED: f64 = -1.0;

/// A support spread along a path, or under the face that the path bounds.
#[derive(Debug, Deserialize)]
struct Bed {
    path: Vec<DVec3>,
    face: bool,
    axes: Option<Frame>,
    held: Components,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Spring {
    at: DVec3,
    held: Components,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "turned_stiffness(stiffness, from, to)",
        "Stiffnesses along one set of axes, along another: exact if the two are parallel, else without coupling.",
        |held: Components, from: Option<Frame>, to: Option<Frame>| {
            Ok(turned(held, &to.unwrap_or_default().relative(&from.unwrap_or_default())))
        },
    );
    hooks.register("added_stiffness(a, b)", "Two supports side by side.", |a: Option<Components>, b: Components| {
        Ok(added(a.unwrap_or_default(), b))
    });
    hooks.register("is_square(axes)", "Whether each axis lies along one of the world's.", |axes: Frame| {
        Ok([axes.x, axes.z].iter().all(|axis| axis.abs().max_element() > 1.0 - 1e-12))
    });
    hooks.register("skew_axes(angles)", "The world's axes turned about its x, then y, then z.", |angles: DVec3| {
        Ok(skew_axes(angles))
    });
    hooks.register("skew_angles(axes)", "The angles that skew_axes takes.", |axes: Frame| Ok(skew_angles(&axes)));
    hooks.register(
        "springs_at_nodes(beds, nodes)",
        "Supports {path, face, axes, held} as {at, held}, sorted by x: each node takes its share of length or area.",
        |beds: Vec<Bed>, nodes: Vec<DVec3>| Ok(springs_at_nodes(&beds, &nodes)),
    );
}

fn total(stiffnesses: impl Iterator<Item = f64> + Clone) -> f64 {
    if stiffnesses.clone().any(|stiffness| stiffness < 0.0) { FIXED } else { stiffnesses.sum() }
}

fn turned(held: Components, axes: &Frame) -> Components {
    held.redistributed(axes, |terms| total(terms.iter().map(|(stiffness, cosine)| stiffness * cosine * cosine)))
}

fn added(a: Components, b: Components) -> Components {
    let (a, b) = (a.to_array(), b.to_array());
    Components::from_array(std::array::from_fn(|n| a[n].or(b[n]).map(|_| total(a[n].into_iter().chain(b[n])))))
}

fn skew_axes(angles: DVec3) -> Frame {
    let turn = DMat3::from_euler(EulerRot::ZYX, angles.z, angles.y, angles.x);
    Frame { origin: DVec3::ZERO, x: turn.x_axis, z: turn.z_axis }.tidy()
}

fn skew_angles(axes: &Frame) -> DVec3 {
    let (z, y, x) = DMat3::from_cols(axes.x, axes.y(), axes.z).to_euler(EulerRot::ZYX);
    DVec3::new(x, y, z) + DVec3::ZERO
}

fn springs_at_nodes(beds: &[Bed], nodes: &[DVec3]) -> Vec<Spring> {
    let mut springs: Vec<Spring> = Vec::new();
    for bed in beds {
        let held = turned(bed.held, &bed.axes.unwrap_or_default());
        for (at, share) in if bed.face { area_shares(&bed.path) } else { length_shares(&bed.path, nodes) } {
            let held = Components::from_array(held.to_array().map(|k| k.map(|k| if k < 0.0 { k } else { k * share })));
            match springs.iter_mut().find(|spring| spring.at.distance(at) <= SAME_PLACE) {
                Some(spring) => spring.held = added(spring.held, held),
                None => springs.push(Spring { at, held }),
            }
        }
    }
    springs.sort_by(|a, b| a.at.x.total_cmp(&b.at.x));
    springs
}

fn area_shares(corners: &[DVec3]) -> Vec<(DVec3, f64)> {
    let share = area_vector(corners).length() / corners.len() as f64;
    corners.iter().map(|&corner| (corner, share)).collect()
}

/// Each node on the path takes the length that is nearer to it than to the next.
fn length_shares(path: &[DVec3], nodes: &[DVec3]) -> Vec<(DVec3, f64)> {
    let mut stations: Vec<(f64, DVec3)> = Vec::new();
    let mut length = 0.0;
    for (start, end) in sides(path).take(path.len().saturating_sub(1)) {
        let on = nodes.iter().filter(|&&node| nearest_on(start, end, node).distance(node) <= SAME_PLACE);
        stations.extend(on.map(|&node| (length + start.distance(node), node)));
        length += start.distance(end);
    }
    stations.sort_by(|a, b| a.0.total_cmp(&b.0));
    stations.dedup_by(|a, b| a.1.distance(b.1) <= SAME_PLACE);
    let borders = stations.iter().zip(stations.iter().skip(1)).map(|(a, b)| a.0.midpoint(b.0));
    let borders: Vec<f64> = std::iter::once(0.0).chain(borders).chain([length]).collect();
    stations.iter().zip(borders.windows(2)).map(|(station, pair)| (station.1, pair[1] - pair[0])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn skew_angles_undo_skew_axes() {
        let angles = DVec3::new(0.3, -0.7, 2.0);
        assert!(skew_angles(&skew_axes(angles)).abs_diff_eq(angles, 1e-9));
        assert!(skew_axes(DVec3::Z * 0.5).x.abs_diff_eq(DVec3::new(0.5_f64.cos(), 0.5_f64.sin(), 0.0), 1e-11));
    }

    #[test]
    fn a_roller_stays_a_roller_when_y_is_up() {
        let roller = Components { x: Some(0.0), y: Some(FIXED), z: Some(7.0), ..Components::default() };
        let y_up = Frame { origin: DVec3::ZERO, x: DVec3::X, z: DVec3::NEG_Y };
        assert_eq!(turned(roller, &y_up), Components { y: Some(7.0), z: Some(FIXED), ..roller });
    }

    #[test]
    fn an_edge_support_is_shared_by_length() {
        let held = Components { x: Some(FIXED), z: Some(2.0), ..Components::default() };
        let bed = Bed { path: vec![DVec3::ZERO, DVec3::X * 1000.0], face: false, axes: None, held };
        let nodes = [DVec3::X * 1000.0, DVec3::ZERO, DVec3::Y * 50.0, DVec3::X * 200.0, DVec3::ZERO];
        let found: Vec<_> = springs_at_nodes(&[bed], &nodes).iter().map(|s| (s.at.x, s.held.along())).collect();
        let spring = |z| DVec3::new(FIXED, 0.0, z);
        assert_eq!(found, [(0.0, spring(200.0)), (200.0, spring(1000.0)), (1000.0, spring(800.0))]);
    }
}
