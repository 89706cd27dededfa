//! A part less its cuts.

use std::f64::consts::FRAC_PI_2;

use glam::{DVec2, DVec3};

use super::frame::{tidy, unit};
use super::outline::rounded;
use super::overlap::misses;
use super::probe::Probe;
use super::shape::positive;
use super::{Cut, Edge, End, Feature, Frame, Hole, Outline, Part, Shape, Side, Solid};

/// How far a cutter stands out of the part: viewers leave a skin where two faces coincide.
const OVERSHOOT: f64 = 1.0;
/// A hole that ends less than this short of a surface goes through: catalogues and detailers round differently.
const BREAKTHROUGH: f64 = 0.5;
/// A hole that is up to this much deeper than a wall is as deep as it: detailers round up to a sixteenth of an inch.
const AS_DEEP: f64 = 1.6;

pub(crate) struct Built {
    pub solid: Solid,
    /// What was forgiven on the way.
    pub remarks: Vec<String>,
}

pub(crate) fn solid_of(part: &Part, cuts: &[Cut]) -> Result<Solid, String> {
    Ok(build(part, cuts)?.solid)
}

/// An error if the part has no shape, or its cuts leave none.
pub(crate) fn build(part: &Part, cuts: &[Cut]) -> Result<Built, String> {
    let solid = part.solid()?;
    let probe = match part {
        Part::Explicit { .. } if cuts.is_empty() => return Ok(Built { solid, remarks: Vec::new() }),
        Part::Explicit { .. } => Probe::Mesh(solid.mesh()?),
        _ => Probe::new(&solid)?,
    };
    let (low, high) = probe.bounds();
    let mut stock = Stock { probe, low, high, remarks: Vec::new() };
    let mut solids = vec![solid];
    for cut in cuts {
        let cutters = stock.cutters(cut)?;
        let is_volume = matches!(cut.feature, Feature::Volume { .. });
        if is_volume && cutters.iter().any(|cutter| misses(cutter, &solids[0], &stock.probe)) {
            stock.remarks.push("a cut misses the part".into());
        }
        solids.extend(cutters);
    }
    if solids.len() == 1 {
        return Ok(Built { solid: solids.remove(0), remarks: stock.remarks });
    }
    let cutters = solids[1..].iter().map(Probe::new).collect::<Result<Vec<_>, _>>();
    let survives =
        |cutters: Vec<Probe>| stock.probe.samples().any(|point| !cutters.iter().any(|cutter| cutter.contains(point)));
    let something_is_left = cutters.is_ok_and(survives);
    let solid = Solid::Difference(solids);
    if !something_is_left && solid.mesh()?.volume() < 1e-3 {
        return Err("its cuts remove all of it".into());
    }
    Ok(Built { solid, remarks: stock.remarks })
}

/// The part before any cut, and its box.
struct Stock {
    probe: Probe,
    low: DVec3,
    high: DVec3,
    remarks: Vec<String>,
}

impl Stock {
    fn cutters(&mut self, cut: &Cut) -> Result<Vec<Solid>, String> {
        let one = |solid: Result<Solid, String>| solid.map(|solid| vec![solid]);
        match &cut.feature {
            &Feature::Notch { end, edge, length, depth, radius } => {
                one(self.through_the_web(end, edge, notch(length, depth, radius)?))
            }
            &Feature::Chamfer { end, edge, length, depth } => {
                one(self.through_the_web(end, edge, chamfer(length, depth)?))
            }
            &Feature::FlangeNotch { end, edge, side, length, width, radius } => {
                one(self.through_the_flange(end, edge, side, notch(length, width, radius)?))
            }
            &Feature::FlangeChamfer { end, edge, side, length, width } => {
                one(self.through_the_flange(end, edge, side, chamfer(length, width)?))
            }
            &Feature::SkewedEnd { end, edge, angle, plan_angle } => {
                self.skew(end, edge, angle, plan_angle.unwrap_or(0.0)).map(Vec::from_iter)
            }
            Feature::Plane { plane } => Ok(vec![Solid::HalfSpace { plane: *plane, boundary: None }.placed(&cut.frame)]),
            Feature::Holes { hole, trace, layout, depth } => {
                self.holes(&cut.frame, *hole, trace.as_deref(), places(layout), *depth)
            }
            Feature::Volume { solid, layout } => {
                let at = |point: &DVec3| Frame { origin: cut.frame.point(*point), ..cut.frame };
                Ok(places(layout).iter().map(|point| solid.clone().placed(&at(point))).collect())
            }
        }
    }

    /// A corner of the box, and the signs of the ways into the box from there.
    fn corner(&self, end: End, side: Side, edge: Edge) -> (DVec3, DVec3) {
        let at_low = glam::BVec3::new(end == End::Start, side == Side::Right, edge == Edge::Bottom);
        (DVec3::select(at_low, self.low, self.high), DVec3::select(at_low, DVec3::ONE, DVec3::NEG_ONE))
    }

    /// `ring` is measured inward from the end and from the edge.
    fn through_the_web(&self, end: End, edge: Edge, ring: Vec<DVec2>) -> Result<Solid, String> {
        let (corner, inward) = self.corner(end, Side::Left, edge);
        let frame = Frame { origin: corner + DVec3::Y * OVERSHOOT, x: DVec3::X, z: DVec3::NEG_Y };
        cutter(ring, DVec2::new(inward.x, inward.z), frame, self.high.y - self.low.y + 2.0 * OVERSHOOT)
    }

    /// `ring` is measured inward from the end and from the flange's tip.
    fn through_the_flange(&self, end: End, edge: Edge, side: Side, ring: Vec<DVec2>) -> Result<Solid, String> {
        let (corner, inward) = self.corner(end, side, edge);
        let half = (self.high.z - self.low.z) / 2.0;
        let bottom = if edge == Edge::Top { corner.z - half } else { corner.z - OVERSHOOT };
        cutter(ring, inward.truncate(), Frame { origin: corner.with_z(bottom), ..Frame::WORLD }, half + OVERSHOOT)
    }

    fn skew(&self, end: End, edge: Edge, angle: f64, plan_angle: f64) -> Result<Option<Solid>, String> {
        if angle.abs().max(plan_angle.abs()) > FRAC_PI_2 - 1e-6 {
            return Err("an end is skewed by a right angle or more".into());
        }
        let (corner, inward) = self.corner(end, if plan_angle < 0.0 { Side::Right } else { Side::Left }, edge);
        let normal = inward * DVec3::new(-1.0, plan_angle.abs().tan(), angle.abs().tan());
        let plane = Frame::new(corner, Some(DVec3::Y), Some(normal))?.tidy();
        Ok((angle != 0.0 || plan_angle != 0.0).then_some(Solid::HalfSpace { plane, boundary: None }))
    }

    fn holes(
        &mut self,
        frame: &Frame,
        hole: Hole,
        trace: Option<&[DVec3]>,
        layout: &[DVec3],
        depth: Option<f64>,
    ) -> Result<Vec<Solid>, String> {
        let shape = hole.shape();
        let half = shape.size().map_err(|_| "a hole has no size")? / 2.0;
        let (start, run) = match (trace, depth) {
            (Some(path @ [first, .., last]), _) => {
                let chord = (*last - *first).normalize_or_zero();
                if path.iter().any(|point| (*point - *first).cross(chord).length() > BREAKTHROUGH) {
                    return bent_holes(frame, hole, path, layout);
                }
                (*first, *last - *first)
            }
            (Some(_), _) => (DVec3::ZERO, DVec3::ZERO),
            (None, Some(depth)) => (DVec3::ZERO, DVec3::X * depth),
            (None, None) => {
                let far = layout.iter().map(|point| frame.point(*point).distance(self.low)).fold(0.0, f64::max);
                let far = (far + self.low.distance(self.high)).ceil();
                (DVec3::NEG_X * far, DVec3::X * 2.0 * far)
            }
        };
        let along = unit(run).map_err(|_| "a hole's trace has no length")?;
        let across = if along.y.abs() > 0.999 { DVec3::X } else { DVec3::Y };
        let axes = frame.compose(&Frame::new(DVec3::ZERO, Some(across), Some(along))?);
        let starts: Vec<DVec3> = layout.iter().map(|point| frame.point(*point + start)).collect();

        // A hole at an edge may have its middle outside the part, so its rim is tried too.
        let rim = [DVec2::ZERO, DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y];
        let rim = rim.map(|way| axes.vector((way * half * 0.98).extend(0.0)));
        let biting = |run: DVec3| {
            let bites = |start| self.probe.length_inside(start, start + run) > BREAKTHROUGH.min(run.length() / 4.0);
            starts.iter().filter(|start| rim.iter().any(|offset| bites(**start + *offset))).count()
        };
        let (mut way, mut count) = (axes.z, biting(axes.z * run.length()));
        if count == 0
            && let backward @ 1.. = biting(-way * run.length())
        {
            (way, count) = (-way, backward);
            self.remarks.push("a hole's trace points away from the part, so it was cut the other way".into());
        }
        if count < starts.len() {
            self.remarks.push("a hole misses the part".into());
        }
        let shifts: Vec<f64> = starts.iter().map(|start| self.shift_through(*start, way, run.length())).collect();
        if shifts.iter().any(|shift| *shift != 0.0) {
            self.remarks
                .push("a hole as deep as its plate or web starts off the face, and was cut right through".into());
        }
        let starts: Vec<DVec3> = starts.iter().zip(shifts).map(|(start, shift)| *start + way * shift).collect();
        let cutter = |start: &DVec3| {
            let overshoot = |face: DVec3, out: DVec3| {
                if self.probe.contains(face + out * BREAKTHROUGH) { 0.0 } else { OVERSHOOT }
            };
            let (before, after) = (overshoot(*start, -way), overshoot(*start + way * run.length(), way));
            let frame = Frame { origin: *start - way * before, x: axes.x, z: way }.tidy();
            Solid::prism(shape.clone().into(), frame, tidy(before + run.length() + after))
        };
        Ok(starts.iter().map(cutter).collect())
    }

    /// How far a hole must move along its way to pass a wall that it bites, and that is as thick as it is deep.
    fn shift_through(&self, start: DVec3, way: DVec3, depth: f64) -> f64 {
        let bite = |(from, to): &(f64, f64)| to.min(depth) - from.max(0.0);
        let walls = self.probe.spans(start, way).into_iter().filter(|wall| bite(wall) > 0.0);
        match walls.max_by(|a, b| bite(a).total_cmp(&bite(b))) {
            Some((from, to))
                if (-BREAKTHROUGH..AS_DEEP).contains(&(depth - (to - from)))
                    && (from <= -BREAKTHROUGH || to >= depth + BREAKTHROUGH) =>
            {
                (from + to - depth) / 2.0
            }
            _ => 0.0,
        }
    }
}

impl Hole {
    fn shape(self) -> Shape {
        let (width, depth, outer_radius) = match self {
            Self::Round { radius } => return Shape::Circle { radius, wall: None },
            Self::Slot { length, height } => (length, height, Some(length.min(height) / 2.0)),
            Self::Rectangular { length, height, radius } => (length, height, radius),
        };
        Shape::Rectangle { depth, width, wall: None, outer_radius, inner_radius: None }
    }
}

fn bent_holes(frame: &Frame, hole: Hole, trace: &[DVec3], layout: &[DVec3]) -> Result<Vec<Solid>, String> {
    let Hole::Round { radius } = hole else { return Err("only a round hole can follow a bent trace".into()) };
    let path = |start: &DVec3| trace.iter().map(|point| frame.point(*start + *point)).collect();
    Ok(layout.iter().map(|start| Solid::Disk { path: path(start), radius, inner_radius: None }).collect())
}

fn places(layout: &Option<Vec<DVec3>>) -> &[DVec3] {
    layout.as_deref().filter(|points| !points.is_empty()).unwrap_or(&[DVec3::ZERO])
}

fn cutter(ring: Vec<DVec2>, inward: DVec2, frame: Frame, depth: f64) -> Result<Solid, String> {
    let outline = Outline::from(ring).map(|point| (point * inward).map(tidy)).checked()?;
    Ok(Solid::prism(Shape::Outline(outline).into(), frame.tidy(), tidy(depth)))
}

/// `radius` rounds the inner corner.
fn notch(length: f64, depth: f64, radius: Option<f64>) -> Result<Vec<DVec2>, String> {
    let (length, depth, out) = (positive("a notch's length", length)?, positive("a notch's depth", depth)?, -OVERSHOOT);
    let radius = radius.unwrap_or(0.0).min(length).min(depth);
    Ok(rounded(&[(out, out, 0.0), (length, out, 0.0), (length, depth, radius), (out, depth, 0.0)]))
}

fn chamfer(length: f64, depth: f64) -> Result<Vec<DVec2>, String> {
    let slope = positive("a chamfer's depth", depth)? / positive("a chamfer's length", length)?;
    let out = -OVERSHOOT;
    Ok(vec![DVec2::splat(out), DVec2::new(length - out / slope, out), DVec2::new(out, depth - out * slope)])
}
