//! Weld beads.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::pieces::pieces;
use super::{placed_at, rounded};
use crate::geometry::frame::tidy;
use crate::geometry::{Frame, Shape, Solid};

/// A straight weld of triangular section.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fillet {
    /// The root, where the two legs meet.
    pub path: [DVec3; 2],
    /// The shorter leg.
    pub leg: f64,
}

/// A round bead along each stretch of the paths, or none if they have no length.
pub(crate) fn bead(paths: &[Vec<DVec3>], diameter: f64) -> Option<Solid> {
    let stretches = paths.iter().flat_map(|path| path.windows(2)).filter_map(|ends| {
        let (frame, length) = (Frame::new(ends[0], None, Some(ends[1] - ends[0])).ok()?, ends[0].distance(ends[1]));
        let circle = Shape::Circle { radius: diameter / 2.0, wall: None };
        (length > 1e-3).then(|| Solid::prism(circle.into(), frame.tidy(), tidy(length)))
    });
    let solids: Vec<Solid> = stretches.collect();
    (diameter > 0.0 && !solids.is_empty()).then_some(Solid::Union(solids))
}

/// Each piece of the solid as a fillet, or none if one of them is something else.
pub(crate) fn fillets_in(solid: &Solid) -> Result<Option<Vec<Fillet>>, String> {
    Ok(pieces(solid)?.iter().map(|piece| fillet(&piece.points)).collect())
}

/// The six corners of a fillet are the ends of three parallel edges, mitred or not.
fn fillet(corners: &[DVec3]) -> Option<Fillet> {
    let [first, others @ ..]: [DVec3; 6] = corners.try_into().ok()?;
    let (along, edges) = others.iter().find_map(|other| {
        let along = (*other - first).try_normalize()?;
        Some((along, parallel_edges(corners, along)?))
    })?;
    let side = |a: usize, b: usize| (edges[a % 3][0] - edges[b % 3][0]).reject_from_normalized(along).length();
    let root = (0..3).max_by(|a, b| side(a + 1, a + 2).total_cmp(&side(b + 1, b + 2)))?;
    let path = edges[root].map(placed_at);
    Some(Fillet { path, leg: rounded(side(root, root + 1).min(side(root, root + 2))) })
}

fn parallel_edges(corners: &[DVec3], along: DVec3) -> Option<[[DVec3; 2]; 3]> {
    let ends = corners.iter().flat_map(|start| corners.iter().map(|end| [*start, *end]));
    let is_along = |[start, end]: &[DVec3; 2]| (*end - *start).normalize_or_zero().dot(along) > 1.0 - 1e-6;
    ends.filter(is_along).collect::<Vec<_>>().try_into().ok()
}
