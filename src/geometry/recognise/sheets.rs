//! Flat plates.

use glam::{DVec3, Vec3Swizzles};
use i_overlay::core::overlay_rule::OverlayRule;

use super::bar::{Bar, cutters_in, seen_from};
use super::holes::{self, Bore};
use super::operands::unwrapped;
use super::polygon::{cleaned, hull, overlaid, rounded};
use super::stock::{Cutter, Stock};
use super::{Found, Recogniser, TOLERANCE};
use crate::geometry::{Frame, Outline, Part, Profile, Solid};

impl Recogniser<'_> {
    /// Cuts right through the plate's edge become part of its outline, and voids become holes where they can.
    pub(super) fn sheet(&mut self, bar: Bar, cutters: &[Solid], hole_share: f64) -> Result<Found, String> {
        let (thickness, half) = (rounded(bar.length), bar.length / 2.0);
        let frame = Frame { origin: bar.frame.point(DVec3::X * half), ..bar.frame };
        let mut outline = cleaned(&bar.outlines()?.pop().unwrap_or_default())?.map(|point| point.map(rounded));
        let mut cutters = cutters_in(&frame, cutters);
        let mut bores = Vec::new();
        if !self.hints.own {
            let stock = Stock::straight(vec![outline.clone()], -half, half);
            cutters.retain(|cutter| match less(&outline, &stock, cutter) {
                Some(smaller) => {
                    outline = smaller;
                    false
                }
                None => true,
            });
            let face = Frame { origin: DVec3::X * -half, ..Frame::WORLD };
            outline.voids.retain(|void| {
                let bore = Bore::of_ring(void.clone(), face, thickness, hole_share);
                bore.map(|bore| bores.push(bore)).is_none()
            });
        }
        let stock = Stock::straight(vec![outline.clone()], -half, half);
        let mut cuts = self.features(&stock, &cutters, false, hole_share)?;
        cuts.extend(holes::in_layouts(bores));
        Ok(Found { part: Part::Sheet { outline, thickness }, frame, cuts })
    }
}

/// The outline less a cutter that goes squarely through it, if one region is left. A drilled hole stays a hole.
fn less(outline: &Outline, stock: &Stock, cutter: &Cutter) -> Option<Outline> {
    if holes::drilled(&cutter.solid).is_some() {
        return None;
    }
    let taken = match (&cutter.planes, unwrapped(&cutter.solid)) {
        (Some(planes), _) => {
            let walls = stock.cutting(planes);
            if stock.is_air(planes) || !walls.iter().all(|wall| wall.runs_along(DVec3::X)) {
                return None;
            }
            let around = Stock { low: stock.low - 1.0, high: stock.high + 1.0, outlines: Vec::new() };
            vec![hull(around.corners_within(&walls).iter().map(|corner| corner.yz()).collect()).into()]
        }
        (None, (Solid::Prism(prism), outer)) if prism.end.is_none() => {
            let map = outer * prism.affine().ok()?;
            let (from, to) = (map.translation.x, map.translation.x + map.z_axis.x);
            let through = from.min(to) < stock.low.x + TOLERANCE && from.max(to) > stock.high.x - TOLERANCE;
            if !through || map.z_axis.yz().length().max(map.x_axis.x.abs()).max(map.y_axis.x.abs()) > 1e-6 {
                return None;
            }
            let pieces = prism.profile.mapped(seen_from(&Frame::WORLD, &map)).ok()?;
            pieces.iter().map(Profile::outlines).collect::<Result<Vec<_>, _>>().ok()?.concat()
        }
        _ => return None,
    };
    let [left]: [Outline; 1] =
        overlaid(std::slice::from_ref(outline), &taken, OverlayRule::Difference).ok()?.try_into().ok()?;
    Some(left)
}
