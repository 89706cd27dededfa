//! Bolts and welds: drawn from their sizes, and found again in solids.

mod bolts;
mod pieces;
mod slots;
mod stack;
mod turned;
mod welds;

pub(crate) use bolts::bolts_in;
pub(crate) use slots::slot_direction;
pub(crate) use stack::{Disc, stack};
pub(crate) use welds::{bead, fillets_in};

use glam::DVec3;

use super::Frame;

/// Equal things along parallel axes, as points in one frame.
pub(crate) struct Layout<Kind> {
    pub kind: Kind,
    pub frame: Frame,
    pub points: Vec<DVec3>,
}

/// Sorts things that stand along their frames' x into layouts. A layout takes `base` as its frame if that points the
/// same way, else the frame of its first item.
pub(crate) fn layouts<Kind: PartialEq>(items: Vec<(Kind, Frame)>, base: Option<Frame>) -> Vec<Layout<Kind>> {
    let mut layouts: Vec<Layout<Kind>> = Vec::new();
    for (kind, own) in items {
        let alike = |frame: &Frame| frame.x.distance(own.x) < 1e-3;
        match layouts.iter_mut().find(|layout| alike(&layout.frame) && layout.kind == kind) {
            Some(layout) => layout.points.push(layout.frame.relative(&own).origin),
            None => {
                let frame = base.filter(alike).unwrap_or(own);
                layouts.push(Layout { kind, frame, points: vec![frame.relative(&own).origin] });
            }
        }
    }
    layouts
}

/// A measured size, to a hundredth of a millimetre.
fn rounded(size: f64) -> f64 {
    (size * 100.0).round() / 100.0 + 0.0
}

/// A measured place, without the noise of the file's figures.
fn placed_at(point: DVec3) -> DVec3 {
    (point * 1e4).round() / 1e4 + DVec3::ZERO
}

#[cfg(test)]
mod tests;
