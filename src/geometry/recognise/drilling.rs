//! The holes that bolts need in the parts that they pass through.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::holes::{Bore, in_layouts, leading_forward};
use super::snapped_axis;
use crate::geometry::probe::Probe;
use crate::geometry::{Cut, Frame, Hole, Part, solid_of};

/// A bolt that enters a part by less than this only touches it.
const LEAST_BITE: f64 = 0.5;

/// A hole that runs `length` along its frame's x. A slot lies along the frame's y.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct BoltHole {
    pub hole: Hole,
    pub frame: Frame,
    pub length: f64,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Drilling {
    /// The holes that the part lacks.
    pub cuts: Vec<Cut>,
    /// For each of those holes, the place of its bolt in the list.
    pub missing: Vec<usize>,
}

impl Hole {
    fn width(self) -> f64 {
        match self {
            Self::Round { radius } => 2.0 * radius,
            Self::Slot { height, .. } | Self::Rectangular { height, .. } => height,
        }
    }
}

/// `frame` places the part among the bolts. A wall that a bolt passes at least half way is drilled right through.
pub(crate) fn drill(part: &Part, cuts: &[Cut], frame: &Frame, bolts: &[BoltHole]) -> Result<Drilling, String> {
    let stock = Probe::new(&part.solid()?)?;
    let (low, high) = stock.bounds();
    let is_near = |(_, bolt): &(usize, &BoltHole)| {
        let [a, b] = [0.0, bolt.length].map(|x| frame.local_point(bolt.frame.origin + bolt.frame.x * x));
        a.min(b).cmple(high).all() && a.max(b).cmpge(low).all()
    };
    let near: Vec<_> = bolts.iter().enumerate().filter(is_near).collect();
    if near.is_empty() {
        return Ok(Drilling::default());
    }
    let cutters = if cuts.is_empty() { Vec::new() } else { solid_of(part, cuts)?.operands().1 };
    let cutters: Vec<Probe> = cutters.iter().filter_map(|cutter| Probe::new(cutter).ok()).collect();
    let (mut bores, mut middles, mut missing) = (Vec::new(), Vec::<DVec3>::new(), Vec::new());
    for (place, bolt) in near {
        let axes = frame.relative(&bolt.frame);
        for (enters, leaves) in stock.spans(axes.origin, axes.x) {
            let (from, to) = (enters.max(0.0), leaves.min(bolt.length));
            if to - from < LEAST_BITE.min((leaves - enters) / 2.0) {
                continue;
            }
            let (from, to) = if to - from >= (leaves - enters) / 2.0 { (enters, leaves) } else { (from, to) };
            let middle = axes.origin + axes.x * (from + to) / 2.0;
            // A rod that is set in the hole has no steel on either side of it.
            let half = bolt.hole.width() / 2.0;
            let is_beside = |way: DVec3| stock.contains(middle + way * half) || stock.contains(middle - way * half);
            if !is_beside(axes.y()) || !is_beside(axes.z) {
                continue;
            }
            let is_drilled = middles.iter().any(|other| other.distance(middle) < LEAST_BITE);
            if is_drilled || cutters.iter().any(|cutter| cutter.contains(middle)) {
                continue;
            }
            // Equal holes through one wall are one layout, from whichever side their bolts come.
            let x = leading_forward(snapped_axis(axes.x, 1e-4));
            let up = if x.z.abs() > 0.999 { DVec3::X } else { DVec3::Z };
            let up = if matches!(bolt.hole, Hole::Round { .. }) { up } else { snapped_axis(axes.z, 1e-4) };
            let z = leading_forward(up.reject_from_normalized(x).normalize());
            let frame = Frame { origin: middle - x * (to - from) / 2.0, x, z };
            bores.push(Bore { hole: bolt.hole, frame, depth: to - from });
            middles.push(middle);
            missing.push(place);
        }
    }
    Ok(Drilling { cuts: in_layouts(bores), missing })
}
