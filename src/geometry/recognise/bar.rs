//! Profiles that run straight, in any axes.

use glam::{DAffine2, DAffine3, DVec2, DVec3, Vec3Swizzles};
use i_overlay::core::overlay_rule::OverlayRule;

use super::check::same_cuts;
use super::operands::{Operands, transformed, unwrapped};
use super::polygon::{longest_edge, overlaid, rounded};
use super::stock::{Cutter, Stock};
use super::{Found, TOLERANCE};
use crate::geometry::{Cut, Feature, Frame, Outline, Part, Profile, Shape, Solid, solid_of};

/// Profiles in a frame's (y, z), which run `length` along its x.
#[derive(Clone)]
pub(super) struct Bar {
    pub frame: Frame,
    pub length: f64,
    pub pieces: Vec<Profile>,
}

/// The map from a plane's (x, y), where `map` puts it, to a frame's (y, z), seen along the frame's x.
pub(super) fn seen_from(frame: &Frame, map: &DAffine3) -> DAffine2 {
    let seen = |vector: DVec3| frame.local_vector(vector).yz();
    DAffine2::from_cols(seen(map.x_axis), seen(map.y_axis), seen(map.translation - frame.origin))
}

impl Bar {
    /// The bodies as one bar, if they are right prisms side by side.
    pub fn of(bodies: &[Solid]) -> Result<Option<Bar>, String> {
        let mut bar: Option<Bar> = None;
        for body in bodies {
            let (Solid::Prism(prism), outer) = unwrapped(body) else { return Ok(None) };
            let map = outer * prism.affine()?;
            let (run, normal) = (map.z_axis, map.x_axis.cross(map.y_axis).normalize_or_zero());
            if prism.end.is_some() || run.cross(normal).length() > TOLERANCE / 10.0 || normal == DVec3::ZERO {
                return Ok(None);
            }
            let bar = match &mut bar {
                Some(bar) => bar,
                None => {
                    let frame = Frame::new(map.translation, Some(run), Some(map.y_axis.reject_from(run)))?;
                    bar.insert(Bar { frame, length: run.length(), pieces: Vec::new() })
                }
            };
            let [from, to] = [map.translation, map.translation + run].map(|end| bar.frame.local_point(end));
            let apart = [from.x.min(to.x), from.x.max(to.x) - bar.length, from.yz().distance(to.yz())];
            if apart.iter().any(|apart| apart.abs() > TOLERANCE / 10.0) {
                return Ok(None);
            }
            bar.pieces.extend(prism.profile.mapped(seen_from(&bar.frame, &map))?);
        }
        Ok(bar)
    }

    pub fn outlines(&self) -> Result<Vec<Outline>, String> {
        Ok(self.pieces.iter().map(Profile::outlines).collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// Whether its pieces can stand as they are. Standard shapes may touch; outlines that do are one section.
    pub fn has_no_overlap(&self) -> bool {
        let apart = |outlines: Vec<Outline>| {
            overlaid(&outlines, &[], OverlayRule::Union).is_ok_and(|union| union.len() == outlines.len())
        };
        let all_standard = || self.pieces.iter().all(|piece| piece.shape.size().is_ok());
        let only_touch = |outlines: Vec<Outline>| {
            let area = |outlines: &[Outline]| outlines.iter().map(Outline::area).sum::<f64>();
            overlaid(&outlines, &[], OverlayRule::Union).is_ok_and(|union| area(&union) > area(&outlines) * 0.9999)
        };
        self.pieces.len() == 1
            || self.outlines().is_ok_and(|all| if all_standard() { only_touch(all) } else { apart(all) })
    }

    /// The same bar in other axes, whose x runs along it either way.
    pub fn in_axes(&self, frame: Frame) -> Result<Bar, String> {
        let across = DAffine3::from_cols(self.frame.y(), self.frame.z, self.frame.x, self.frame.origin);
        let ends = [0.0, self.length].map(|x| frame.local_point(self.frame.point(DVec3::X * x)).x);
        let frame = Frame { origin: frame.point(DVec3::X * ends[0].min(ends[1])), ..frame };
        let pieces = self.pieces.iter().map(|piece| piece.mapped(seen_from(&frame, &across)));
        Ok(Bar { frame, length: self.length, pieces: pieces.collect::<Result<Vec<_>, _>>()?.concat() })
    }

    /// A round bar has no top of its own. It is turned so that its first cut is made from the top or the bottom.
    pub fn facing(self, cutters: &[Solid]) -> Result<Bar, String> {
        let stock = Stock::straight(self.outlines()?, 0.0, self.length);
        let local = cutters_in(&self.frame, cutters);
        let faces = local.iter().filter_map(|cutter| cutter.planes.as_deref()).flat_map(|planes| stock.cutting(planes));
        let up = faces.map(|face| face.normal.with_x(0.0)).find(|across| across.length() > 1e-3);
        match up.filter(|up| up.normalize().y.abs() > 1e-6) {
            Some(up) => self.in_axes(Frame { z: self.frame.vector(up.normalize() * up.z.signum()), ..self.frame }),
            None => Ok(self),
        }
    }

    pub fn runs_along(&self, axis: DVec3) -> bool {
        self.frame.x.cross(axis).length() * self.length.max(100.0) < TOLERANCE / 10.0
    }

    /// In the element's axes if it runs along their x, so that the element's line and its way up are kept.
    pub fn in_element_axes(&self) -> Result<Bar, String> {
        if self.runs_along(DVec3::X) {
            return self.in_axes(Frame::WORLD);
        }
        let forward = self.frame.x * if self.frame.x.z < -0.999 { -1.0 } else { 1.0 };
        self.in_axes(Frame { x: forward, ..self.frame })
    }

    /// The same for an element that states a cardinal point. It may also run along its z, with its y up.
    pub fn on_stated_axis(&self) -> Result<Bar, String> {
        if self.runs_along(DVec3::Z) {
            return self.in_axes(Frame { x: DVec3::Z, z: DVec3::Y, ..Frame::WORLD });
        }
        self.in_element_axes()
    }

    /// If its section is a rectangle, the same block swept along the longer side of that, and along the shorter.
    pub fn as_block(&self) -> Option<[Bar; 2]> {
        let [outline]: [Outline; 1] = self.outlines().ok()?.try_into().ok()?;
        let along = longest_edge(&outline.outer).try_normalize()?;
        let (low, high) = outline.clone().map(|point| DVec2::new(along.x, -along.y).rotate(point)).bounds();
        let size = high - low;
        let in_plane = |point: DVec2| DVec3::new(0.0, along.rotate(point).x, along.rotate(point).y);
        let swept = |way: DVec2| {
            let origin = self.frame.point(in_plane((low + high - way * size) / 2.0).with_x(self.length / 2.0));
            let shape = Shape::rectangle(rounded(way.perp().abs().dot(size)), rounded(self.length));
            let pieces = vec![Profile { name: self.pieces[0].name.clone(), ..shape.into() }];
            let frame = Frame { origin, x: self.frame.vector(in_plane(way)), z: self.frame.x };
            Bar { frame, length: way.dot(size), pieces }
        };
        ((outline.area() - size.element_product()).abs() < 1e-3 * size.y).then(|| [DVec2::X, DVec2::Y].map(swept))
    }

    /// Whether the part found in it has lost just what the cutters take.
    pub fn is_cut_as(&self, cutters: &[Solid], found: &Found) -> Result<bool, String> {
        let Part::Prismatic { length, .. } = found.part else { return Ok(true) };
        let is_copied = |cut: &Cut| matches!(cut.feature, Feature::Holes { .. } | Feature::Volume { .. });
        if (length - self.length).abs() < TOLERANCE && found.cuts.iter().all(is_copied) {
            return Ok(true);
        }
        let beyond =
            |x: f64, z| Solid::HalfSpace { plane: Frame { origin: DVec3::X * x, x: DVec3::Y, z }, boundary: None };
        let mut recovered = Operands::of(&solid_of(&found.part, &found.cuts)?).cutters;
        recovered.extend([beyond(0.0, DVec3::NEG_X), beyond(length, DVec3::X)]);
        let in_the_bar = |solids: &[Solid], frame: Frame| -> Vec<Solid> {
            let map = self.frame.affine().inverse() * frame.affine();
            solids.iter().map(|solid| transformed(solid.clone(), &map)).collect()
        };
        let stock = Stock::straight(self.outlines()?, 0.0, self.length);
        Ok(same_cuts(&stock, &in_the_bar(cutters, Frame::WORLD), &in_the_bar(&recovered, found.frame)))
    }
}

pub(super) fn cutters_in(frame: &Frame, cutters: &[Solid]) -> Vec<Cutter> {
    let inward = frame.affine().inverse();
    cutters.iter().map(|cutter| Cutter::new(transformed(cutter.clone(), &inward))).collect()
}
