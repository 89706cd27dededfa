//! The part before its cuts, and what each cutter does to it.

use glam::{DVec2, DVec3, Vec3Swizzles};

use super::convex::{Plane, faces_within, planes_of, solid_within};
use super::holes::{self, Bore};
use super::polygon::{hull, rounded, shared_area};
use super::{Recogniser, TOLERANCE};
use crate::geometry::{Cut, Feature, Frame, Outline, Shape, Solid};

/// How far a cutter that has no size of its own is made to stand out of the part.
const MARGIN: f64 = 1.0;

/// In the part's axes.
pub(super) struct Stock {
    pub low: DVec3,
    pub high: DVec3,
    /// The regions that it covers in (y, z), if it is the same all along x.
    pub outlines: Vec<Outline>,
}

/// A solid to take away.
pub(super) struct Cutter {
    pub solid: Solid,
    /// Its faces, if it is convex.
    pub planes: Option<Vec<Plane>>,
}

impl Cutter {
    pub fn new(solid: Solid) -> Self {
        Self { planes: planes_of(&solid), solid }
    }
}

impl Stock {
    pub fn straight(outlines: Vec<Outline>, from: f64, to: f64) -> Self {
        let (low, high) = crate::geometry::outline::bounds(outlines.iter().flat_map(|outline| &outline.outer));
        Self { low: DVec3::new(from, low.x, low.y), high: DVec3::new(to, high.x, high.y), outlines }
    }

    pub fn centre(&self) -> DVec3 {
        (self.low + self.high) / 2.0
    }

    /// The corners of what the planes leave of its box.
    pub fn corners_within(&self, planes: &[Plane]) -> Vec<DVec3> {
        faces_within(planes, self.low, self.high).concat()
    }

    /// Whether the planes enclose none of its material.
    pub fn is_air(&self, planes: &[Plane]) -> bool {
        let shrunk: Vec<Plane> = planes.iter().map(|plane| plane.moved_out(-TOLERANCE)).collect();
        let shadow: Vec<DVec2> = self.corners_within(&shrunk).iter().map(|corner| corner.yz()).collect();
        if shadow.is_empty() || self.outlines.is_empty() {
            return shadow.is_empty();
        }
        let shadow = hull(shadow);
        self.outlines.iter().all(|outline| shared_area(outline, &shadow) < 1e-4)
    }

    /// The planes of a convex cutter that leave a face on the part.
    pub fn cutting(&self, planes: &[Plane]) -> Vec<Plane> {
        let crosses = |plane: &Plane| {
            plane.distance(DVec3::select(plane.normal.cmpgt(DVec3::ZERO), self.high, self.low)) > TOLERANCE
        };
        let crossing: Vec<Plane> = planes.iter().copied().filter(crosses).collect();
        let faces = faces_within(&crossing, self.low, self.high);
        let mut kept: Vec<Plane> =
            crossing.iter().zip(faces).filter(|(_, face)| !face.is_empty()).map(|(p, _)| *p).collect();
        // A cutter need only be as wide as the material that it meets.
        let lengthwise: Vec<usize> = (0..kept.len()).rev().filter(|at| kept[*at].runs_along(DVec3::X)).collect();
        for at in lengthwise.iter().copied().filter(|_| lengthwise.len() <= 4) {
            let mut beyond = kept.clone();
            beyond[at] = beyond[at].flipped();
            if self.is_air(&beyond) {
                kept.remove(at);
            }
        }
        kept
    }

    /// Shortens it to what a plane across its whole section leaves.
    pub fn trim(&mut self, plane: Plane) {
        if plane.runs_along(DVec3::X) {
            return;
        }
        let meets = |corner: &DVec2| (plane.offset - plane.normal.yz().dot(*corner)) / plane.normal.x;
        let along = self.outlines.iter().flat_map(|outline| &outline.outer).map(meets);
        if plane.normal.x > 0.0 {
            let start = along.fold(f64::INFINITY, f64::min);
            self.low.x = if start > self.low.x + 1e-3 { start } else { self.low.x };
        } else {
            let end = along.fold(f64::NEG_INFINITY, f64::max);
            self.high.x = if end < self.high.x - 1e-3 { end } else { self.high.x };
        }
    }

    /// The cutter, cut down to the part's surroundings if it has no end.
    fn bounded(&self, cutter: &Cutter) -> Solid {
        let (low, high) = (self.low - MARGIN, self.high + MARGIN);
        match &cutter.planes {
            _ if !is_endless(&cutter.solid) => cutter.solid.clone(),
            Some(planes) => solid_within(planes, low, high),
            None => {
                let frame = Frame { origin: self.centre().with_z(low.z), ..Frame::WORLD };
                let around =
                    Solid::prism(Shape::rectangle(high.x - low.x, high.y - low.y).into(), frame, high.z - low.z);
                Solid::Intersection(vec![around, cutter.solid.clone()])
            }
        }
    }
}

fn is_endless(solid: &Solid) -> bool {
    match solid {
        Solid::HalfSpace { .. } => true,
        Solid::Intersection(solids) => solids.iter().all(is_endless),
        Solid::Union(solids) => solids.iter().any(is_endless),
        Solid::Difference(solids) => solids.first().is_some_and(is_endless),
        _ => solid.as_transformed().is_some_and(|(inner, _)| is_endless(inner)),
    }
}

impl Recogniser<'_> {
    /// The features that the cutters make. The five cutouts are looked for only in a `beam`. A hole's area may
    /// differ by `hole_share` from that of the polygon that draws it.
    pub(super) fn features(
        &mut self,
        stock: &Stock,
        cutters: &[Cutter],
        beam: bool,
        hole_share: f64,
    ) -> Result<Vec<Cut>, String> {
        let (mut features, mut bores): (Vec<Feature>, Vec<Bore>) = Default::default();
        for cutter in cutters {
            if let Some(bore) = holes::drilled(&cutter.solid) {
                bores.extend(bore.within(stock));
                continue;
            }
            let Some(planes) = &cutter.planes else {
                features.push(Feature::Volume { solid: stock.bounded(cutter), layout: None });
                continue;
            };
            if stock.is_air(planes) {
                continue;
            }
            let cutting = stock.cutting(planes);
            if cutting.is_empty() {
                return Err("a cut removes all of it".into());
            } else if let Some(cutouts) = stock.cutouts(&cutting).filter(|_| beam) {
                features.extend(cutouts);
            } else if let Some(bore) = holes::enclosed(stock, &cutting, planes, hole_share) {
                bores.push(bore);
            } else if let [plane] = cutting[..] {
                let plane = plane.frame_near(stock.centre());
                features.push(Feature::Plane { plane: Frame { origin: plane.origin.map(rounded), ..plane } });
            } else {
                features.push(Feature::Volume { solid: stock.bounded(cutter), layout: None });
            }
        }
        if !self.hints.own && features.iter().any(|feature| matches!(feature, Feature::Volume { .. })) {
            self.remark("a cut is no standard cutout or hole, so it is given as a volume");
        }
        features.dedup();
        let cuts = features.into_iter().map(|feature| Cut { feature, frame: Frame::WORLD });
        Ok(cuts.chain(holes::in_layouts(bores)).collect())
    }
}
