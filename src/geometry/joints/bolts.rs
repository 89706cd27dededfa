//! Finds the bolts in a solid: each one's axis, shank, head, nuts and washers.

use glam::DVec3;
use serde::Serialize;

use super::pieces::pieces;
use super::{Disc, rounded};
use crate::geometry::{Frame, Mesh, Solid};

/// A bolt along x, with the underside of its head at 0.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub(crate) struct Bolt {
    pub diameter: f64,
    pub length: f64,
    pub head: Option<Disc>,
    /// What sits on the shank, from the head on.
    pub rings: Vec<Disc>,
}

/// Sides this much wider than the shank can bear on a plate. Exporters draw the holes too, and those are narrower.
const WIDE_ROUND: f64 = 1.7;
const WIDE_FLATS: f64 = 1.25;
/// With more sides than this, a disc is round.
const MOST_FLATS: usize = 6;
/// The cosine within which a face lies along an axis.
const ALONG: f64 = 0.02;
/// Ends nearer than this touch.
const TOUCH: f64 = 0.25;
/// Bounds on the work.
const MOST_PIECES: usize = 10_000;
const MOST_TRIANGLES: usize = 20_000;
const MOST_AXES: usize = 24;

/// Pieces on one line, with their places measured along `axis` from `centre`.
struct Stack {
    centre: DVec3,
    axis: DVec3,
    steps: Vec<Step>,
}

/// A stretch of even width.
#[derive(Clone, Copy)]
struct Step {
    from: f64,
    to: f64,
    across: f64,
    sides: Option<u8>,
}

/// The nominal sizes, where they are known, help to tell the shank from the holes around it.
pub(crate) fn bolts_in(
    solid: &Solid,
    diameter: Option<f64>,
    length: Option<f64>,
) -> Result<Vec<(Bolt, Frame)>, String> {
    let pieces = pieces(solid)?;
    if pieces.len() > MOST_PIECES || pieces.iter().any(|piece| piece.triangles.len() > MOST_TRIANGLES) {
        return Err("its shape is too dense to search for bolts".into());
    }
    let mut stacks: Vec<Stack> = Vec::new();
    for own in pieces.iter().filter_map(Stack::of) {
        match stacks.iter_mut().rev().find(|stack| stack.is_in_line_with(&own)) {
            Some(stack) => stack.take(own),
            None => stacks.push(own),
        }
    }
    Ok(stacks.into_iter().flat_map(Stack::runs).filter_map(|stack| stack.bolt(diameter, length)).collect())
}

fn faces(mesh: &Mesh) -> impl Iterator<Item = ([DVec3; 3], DVec3, f64)> {
    mesh.corners().filter_map(|[a, b, c]| {
        let across = (b - a).cross(c - a);
        Some(([a, b, c], across.try_normalize()?, across.length()))
    })
}

/// The direction that leaves the least of the surface neither along it nor square to it.
fn axis_of(mesh: &Mesh) -> Option<DVec3> {
    let faces: Vec<(DVec3, f64)> = faces(mesh).map(|(_, normal, area)| (normal, area)).collect();
    let largest = faces.iter().max_by(|a, b| a.1.total_cmp(&b.1))?.0;
    // The largest face is an end or a side; the axis is its normal, or square to it.
    let mut axes = vec![largest];
    for (normal, _) in &faces {
        for axis in [*normal, largest.cross(*normal).normalize_or_zero()] {
            let is_new = axes.iter().all(|known| known.dot(axis).abs() < 0.9999);
            if axes.len() < MOST_AXES && axis != DVec3::ZERO && axis.dot(largest).abs() < ALONG && is_new {
                axes.push(axis);
            }
        }
    }
    let total: f64 = faces.iter().map(|(_, area)| area).sum();
    let merit = |axis: &DVec3| {
        let oblique = faces.iter().filter(|(normal, _)| (ALONG..1.0 - ALONG).contains(&normal.dot(*axis).abs()));
        // A square block fits three ways: its axis is the one about which it is as wide as it is high.
        let [a, b] =
            [axis.any_orthonormal_pair().0, axis.any_orthonormal_pair().1].map(|side| span(&mesh.points, side));
        oblique.map(|(_, area)| area).sum::<f64>() / total + 1e-3 * ((a.1 - a.0) / (b.1 - b.0)).ln().abs()
    };
    let axis = axes.into_iter().map(|axis| (merit(&axis), axis)).min_by(|a, b| a.0.total_cmp(&b.0))?.1;
    Some(if axis.dot(DVec3::new(1.0, 0.61, 0.37)) < 0.0 { -axis } else { axis })
}

fn span(points: &[DVec3], along: DVec3) -> (f64, f64) {
    let places = points.iter().map(|point| point.dot(along));
    places.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), at| (low.min(at), high.max(at)))
}

impl Stack {
    fn of(mesh: &Mesh) -> Option<Self> {
        let axis = axis_of(mesh)?;
        let (low, high) = mesh.bounds();
        let centre = if mesh.is_closed() { mesh.centroid() } else { (low + high) / 2.0 };
        // For each stretch: the outward normals, the nearest side and the farthest corner.
        let mut stretches: Vec<((f64, f64), Vec<DVec3>, f64, f64)> = Vec::new();
        for (corners, normal, _) in faces(mesh).filter(|(_, normal, _)| normal.dot(axis).abs() < ALONG) {
            let corners = corners.map(|corner| corner - centre);
            let (ends, side) = (span(&corners, axis), normal.dot(corners[0]));
            if side <= 0.0 {
                continue;
            }
            let corner = corners.iter().map(|corner| corner.reject_from_normalized(axis).length()).fold(0.0, f64::max);
            let same = |(from, to): (f64, f64)| (from - ends.0).abs() < TOUCH && (to - ends.1).abs() < TOUCH;
            match stretches.iter_mut().find(|stretch| same(stretch.0)) {
                Some((_, normals, nearest, farthest)) => {
                    if normals.len() <= MOST_FLATS && normals.iter().all(|known| known.dot(normal) < 0.9999) {
                        normals.push(normal);
                    }
                    (*nearest, *farthest) = (nearest.min(side), farthest.max(corner));
                }
                None => stretches.push((ends, vec![normal], side, corner)),
            }
        }
        let steps = stretches.into_iter().filter(|(_, normals, ..)| normals.len() > 2).map(
            |((from, to), normals, side, corner)| {
                let sides = (normals.len() <= MOST_FLATS).then_some(normals.len() as u8);
                // A polygon that stands for a circle has its corners on it. A slot is as wide as its flats.
                let radius = if sides.is_none() && corner < 1.1 * side { corner } else { side };
                Step { from, to, across: 2.0 * radius, sides }
            },
        );
        let steps: Vec<Step> = steps.collect();
        (centre.is_finite() && !steps.is_empty()).then_some(Self { centre, axis, steps })
    }

    fn is_in_line_with(&self, other: &Stack) -> bool {
        let aside = (other.centre - self.centre).reject_from_normalized(self.axis).length();
        self.axis.dot(other.axis).abs() > 0.9999 && aside < other.steps[0].across.min(self.steps[0].across) / 2.0
    }

    fn take(&mut self, other: Stack) {
        let place = |at: f64| (other.centre + other.axis * at - self.centre).dot(self.axis);
        // A slot may lie off the bolt's centre; the thinnest piece is on it.
        let thinnest = |steps: &[Step]| steps.iter().map(|step| step.across).fold(f64::INFINITY, f64::min);
        let aside = (other.centre - self.centre).reject_from_normalized(self.axis);
        let shift = if thinnest(&other.steps) < thinnest(&self.steps) { aside } else { DVec3::ZERO };
        self.steps.extend(other.steps.iter().map(|step| {
            let (a, b) = (place(step.from), place(step.to));
            Step { from: a.min(b), to: a.max(b), ..*step }
        }));
        self.centre += shift;
    }

    /// Two bolts on one line are apart by more than their width.
    fn runs(mut self) -> Vec<Stack> {
        self.steps.sort_by(|a, b| a.from.total_cmp(&b.from));
        let mut runs: Vec<Stack> = Vec::new();
        let mut reach = f64::NEG_INFINITY;
        for step in self.steps {
            match runs.last_mut().filter(|_| step.from < reach + step.across) {
                Some(run) => run.steps.push(step),
                None => runs.push(Stack { centre: self.centre, axis: self.axis, steps: vec![step] }),
            }
            reach = reach.max(step.to);
        }
        runs
    }

    fn bolt(self, diameter: Option<f64>, length: Option<f64>) -> Option<(Bolt, Frame)> {
        let misfit = |step: &Step| match (diameter, length) {
            (Some(diameter), Some(length)) => {
                (step.across - diameter).abs() + 0.01 * (step.to - step.from - length).abs()
            }
            (Some(diameter), None) => (step.across - diameter).abs(),
            (None, _) => step.from - step.to,
        };
        let width = self.steps.iter().min_by(|a, b| misfit(a).total_cmp(&misfit(b)))?.across;
        let shank = self.steps.iter().filter(|step| (step.across - width).abs() < 0.02 * width);
        let (from, to) =
            shank.fold((f64::INFINITY, f64::NEG_INFINITY), |(l, h), step| (l.min(step.from), h.max(step.to)));
        let is_wide = |step: &&Step| step.across > width * if step.sides.is_some() { WIDE_FLATS } else { WIDE_ROUND };
        let beyond = |step: &Step| step.to < from + TOUCH || step.from > to - TOUCH;
        // A head lies past the shank's end, and is thinner than a nut that may lie past the other.
        let ends = self.steps.iter().filter(|step| beyond(step) && step.across > WIDE_FLATS * width);
        let head = ends.min_by(|a, b| {
            let key = |step: &Step| (step.sides.is_none(), step.to - step.from);
            key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal)
        });
        let backward = head.is_some_and(|head| head.from > from);
        let (start, x) = if backward { (to, -self.axis) } else { (from, self.axis) };
        let disc = |step: &Step| Disc {
            at: Some(rounded(if backward { start - step.to } else { step.from - start })),
            length: rounded(step.to - step.from),
            across: rounded(step.across),
            sides: step.sides,
            bore: None,
        };
        let head = head.map(disc);
        let mut rings: Vec<Disc> =
            self.steps.iter().filter(is_wide).map(disc).filter(|ring| Some(*ring) != head).collect();
        if backward {
            rings.reverse();
        }
        let z = if x.z.abs() < 0.9 { DVec3::Z } else { DVec3::Y }.reject_from_normalized(x).normalize();
        let frame = Frame { origin: (self.centre + self.axis * start).map(|at| (at * 1e4).round() / 1e4), x, z }.tidy();
        Some((Bolt { diameter: rounded(width), length: rounded(to - from), head, rings }, frame))
    }
}
