//! Finds the bolts in a solid: each one's axis, shank, head, nuts and washers.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::pieces::pieces;
use super::turned::{Step, TOUCH, Turned};
use super::{Disc, placed_at, rounded};
use crate::geometry::{Frame, Solid};

/// A bolt along x, with the underside of its head at 0.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bolt {
    pub diameter: f64,
    pub length: f64,
    pub head: Option<Disc>,
    /// What sits on the shank, from the head on.
    pub rings: Vec<Disc>,
}

/// Discs this much wider than the shank can bear on a plate. Exporters draw the holes too, and those are narrower.
const WIDE_ROUND: f64 = 1.7;
const WIDE_FLATS: f64 = 1.25;
/// Bolts whose sizes differ by less than this are the same, and only rounded apart.
const SAME_SIZE: f64 = 0.05;
const MOST_PIECES: usize = 10_000;
const MOST_TRIANGLES: usize = 20_000;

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
    let mut lines: Vec<Turned> = Vec::new();
    for piece in pieces.iter().filter_map(Turned::of) {
        match lines.iter_mut().rev().find(|line| line.is_in_line_with(&piece)) {
            Some(line) => line.take(&piece),
            None => lines.push(piece),
        }
    }
    let mut found: Vec<(Bolt, Frame)> = Vec::new();
    for (bolt, frame) in lines.into_iter().flat_map(Turned::runs).filter_map(|run| bolt(&run, diameter, length)) {
        let earlier = found.iter().map(|(other, _)| other).find(|other| other.is_like(&bolt));
        found.push((earlier.cloned().unwrap_or(bolt), frame));
    }
    Ok(found)
}

impl Bolt {
    fn sizes(&self) -> impl Iterator<Item = f64> {
        let of_disc =
            |disc: &Disc| [disc.at.unwrap_or(0.0), disc.length, disc.across, disc.sides.map_or(0.0, f64::from)];
        [self.diameter, self.length].into_iter().chain(self.head.iter().chain(&self.rings).flat_map(of_disc))
    }

    fn is_like(&self, other: &Bolt) -> bool {
        (self.head.is_some(), self.rings.len()) == (other.head.is_some(), other.rings.len())
            && self.sizes().zip(other.sizes()).all(|(a, b)| (a - b).abs() < SAME_SIZE)
    }
}

/// All the steps that are as wide as the one that best fits the nominal sizes, or else as the longest.
fn shank(steps: &[Step], diameter: Option<f64>, length: Option<f64>) -> Option<Step> {
    let misfit = |step: &Step| match (diameter, step.to - step.from) {
        (Some(diameter), own) => (step.across - diameter).abs() + 0.01 * (own - length.unwrap_or(own)).abs(),
        (None, own) => -own,
    };
    let best = *steps.iter().min_by(|a, b| misfit(a).total_cmp(&misfit(b)))?;
    let alike = steps.iter().filter(|step| (step.across - best.across).abs() < 0.02 * best.across);
    Some(alike.fold(best, |all, step| Step { from: all.from.min(step.from), to: all.to.max(step.to), ..all }))
}

fn bolt(run: &Turned, diameter: Option<f64>, length: Option<f64>) -> Option<(Bolt, Frame)> {
    let shank = shank(&run.steps, diameter, length)?;
    let wide = || run.steps.iter().filter(|step| step.across > WIDE_FLATS * shank.across);
    // A head lies past the shank's end. It has flats if anything there has, and is thinner than a nut past the other.
    let beyond = wide().filter(|step| step.to < shank.from + TOUCH || step.from > shank.to - TOUCH);
    let head = beyond
        .min_by(|a, b| b.sides.is_some().cmp(&a.sides.is_some()).then((a.to - a.from).total_cmp(&(b.to - b.from))));
    let is_ring = |step: &&Step| step.sides.is_some() || step.across > WIDE_ROUND * shank.across;
    let rings: Vec<&Step> =
        wide().filter(is_ring).filter(|step| head.is_none_or(|head| !std::ptr::eq(head, *step))).collect();
    let is_past_middle = |step: &Step| step.from + step.to > shank.from + shank.to;
    let nut = rings.iter().rfind(|ring| ring.sides.is_some());
    let backward = head.map_or_else(|| nut.is_some_and(|nut| !is_past_middle(nut)), is_past_middle);
    let (start, x) = if backward { (shank.to, -run.axis) } else { (shank.from, run.axis) };
    let disc = |step: &Step| Disc {
        at: Some(rounded(if backward { start - step.to } else { step.from - start })),
        length: rounded(step.to - step.from),
        across: rounded(step.across),
        sides: step.sides,
        bore: None,
    };
    let mut rings: Vec<Disc> = rings.into_iter().map(disc).collect();
    if backward {
        rings.reverse();
    }
    // A shank with flats is a circle drawn coarsely, with its corners on it.
    let to_corners = shank.sides.map_or(1.0, |sides| (std::f64::consts::PI / f64::from(sides)).cos().recip());
    let (diameter, length) = (rounded(shank.across * to_corners), rounded(shank.to - shank.from));
    let z = if x.z.abs() < 0.9 { DVec3::Z } else { DVec3::Y }.reject_from_normalized(x).normalize();
    let frame = Frame { origin: placed_at(run.centre + run.axis * start), x, z }.tidy();
    Some((Bolt { diameter, length, head: head.map(disc), rings }, frame))
}
