//! Which way a bolt group's slots are drawn.

use glam::DVec3;

use super::pieces::pieces;
use crate::geometry::{Frame, Mesh, Solid};

/// How far a drawn slot's length may be from the stated one: chords cut its ends short.
const SLACK: f64 = 1.0;

/// The way along the first piece that is a slot of this whole `length` about a line along the frame's x.
pub(crate) fn slot_direction(solid: &Solid, frame: &Frame, length: f64) -> Result<Option<DVec3>, String> {
    let along = |piece: &Mesh| {
        let width = |way: DVec3| {
            let places = piece.points.iter().map(|point| point.dot(way));
            places.clone().fold(f64::NEG_INFINITY, f64::max) - places.fold(f64::INFINITY, f64::min)
        };
        let normals = piece.corners().filter_map(|[a, b, c]| (b - a).cross(c - a).try_normalize());
        let sides = normals.filter(|normal| normal.dot(frame.x).abs() < 0.02).map(|normal| (width(normal), normal));
        let (narrowest, across) = sides.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let along = across.cross(frame.x).normalize();
        ((width(along) - length).abs() < SLACK && width(along) > narrowest + SLACK).then_some(along)
    };
    Ok(pieces(solid)?.iter().find_map(along))
}
