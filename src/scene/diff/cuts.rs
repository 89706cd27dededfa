//! Which hole or cut of a part has changed, and by how much.

use glam::DVec3;

use super::hundredths;
use crate::geometry::{Cut, Edge, End, Feature, Frame, Side};
use crate::scene::triple;
use crate::takeoff::{Piece, Takeoff, hole_sizes};

const MOST_SHOWN: usize = 6;
/// Pairing is quadratic, so a perforated sheet is left to the comparison of its solid.
const MOST_CUTS: usize = 1000;
/// Angles that differ by fewer degrees are the same.
const SAME_ANGLE: f64 = 0.05;

/// A hole or a cut, as far as it can be compared. Only those of one title are paired.
struct Work {
    title: String,
    /// Each with its name and its unit.
    sizes: Vec<(&'static str, f64, &'static str)>,
    place: Place,
}

/// In the part's axes.
#[derive(Clone, Copy)]
enum Place {
    /// Its sizes place it.
    AtEnd,
    Point(DVec3),
    /// A point and a direction.
    Axis(DVec3, DVec3),
    /// A point and a normal.
    Plane(DVec3, DVec3),
}

pub(super) fn compare(pieces: [(&Takeoff, &Piece); 2], tolerance: f64) -> Vec<String> {
    let [old, new] = pieces.map(|(takeoff, piece)| works(takeoff, piece));
    if old.len().max(new.len()) > MOST_CUTS {
        return Vec::new();
    }
    // The part may have moved with its axes, or have stayed and got other axes. The plainer account wins.
    let [from, to] = pieces.map(|(_, piece)| piece.frames.first().copied().unwrap_or_default());
    let accounts = [Frame::WORLD, from.relative(&to)].map(|axes| account(&old, &new, &axes, tolerance));
    let mut words = accounts.into_iter().min_by_key(Vec::len).unwrap_or_default();
    if words.len() > MOST_SHOWN {
        let more = words.split_off(MOST_SHOWN).len();
        words.push(format!("and {more} more"));
    }
    words
}

/// `axes` are those of the new part, in the old one's.
fn account(old: &[Work], new: &[Work], axes: &Frame, tolerance: f64) -> Vec<String> {
    let mut pairs = Vec::new();
    for (a, before) in old.iter().enumerate() {
        for (b, after) in new.iter().enumerate().filter(|(_, after)| after.title == before.title) {
            pairs.extend(before.place.motion(after.place, axes).map(|motion| (motion, a, b)));
        }
    }
    pairs.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
    let (mut words, mut paired) = (Vec::new(), [vec![false; old.len()], vec![false; new.len()]]);
    for ((distance, turn), a, b) in pairs {
        if paired[0][a] || paired[1][b] {
            continue;
        }
        (paired[0][a], paired[1][b]) = (true, true);
        let mut changes = Vec::new();
        changes.extend((distance > tolerance).then(|| format!("moved {} mm", hundredths(distance))));
        changes.extend((turn > SAME_ANGLE).then(|| format!("turned {turn:.2}°")));
        for (&(name, from, unit), &(_, to, _)) in old[a].sizes.iter().zip(&new[b].sizes) {
            let differs = (from - to).abs() > if unit == "°" { SAME_ANGLE } else { tolerance };
            changes.extend(differs.then(|| format!("{name} {} to {}{unit}", hundredths(from), hundredths(to))));
        }
        words.extend((!changes.is_empty()).then(|| format!("{}: {}", old[a].mention(), changes.join(", "))));
    }
    for ((works, paired), verdict) in [old, new].into_iter().zip(paired).zip(["removed", "added"]) {
        let single = works.iter().zip(paired).filter(|(_, paired)| !paired);
        words.extend(single.map(|(work, _)| format!("{}: {verdict}", work.mention())));
    }
    words
}

impl Work {
    fn mention(&self) -> String {
        match self.place {
            Place::AtEnd => self.title.clone(),
            Place::Point(at) | Place::Axis(at, _) | Place::Plane(at, _) => {
                format!("{} at {}", self.title, triple((at * 10.0).round() / 10.0))
            }
        }
    }
}

impl Place {
    /// How far it has moved, and by how many degrees it has turned. None for holes through different faces.
    fn motion(self, other: Self, axes: &Frame) -> Option<(f64, f64)> {
        match (self, other) {
            (Self::Point(from), Self::Point(to)) => Some((from.distance(axes.point(to)), 0.0)),
            (Self::Axis(from, along), Self::Axis(to, other)) => {
                let turn = along.dot(axes.vector(other)).abs().min(1.0).acos().to_degrees();
                (turn < 45.0).then(|| ((axes.point(to) - from).reject_from_normalized(along).length(), turn))
            }
            (Self::Plane(from, normal), Self::Plane(to, other)) => {
                let other = axes.vector(other);
                Some(((axes.point(to) - from).dot(other).abs(), normal.angle_between(other).to_degrees()))
            }
            _ => Some((0.0, 0.0)),
        }
    }
}

fn works(takeoff: &Takeoff, piece: &Piece) -> Vec<Work> {
    let holes = takeoff.holes_of(piece).into_iter().map(|drilling| {
        let (kind, width, length) = hole_sizes(drilling.hole);
        let sizes = match length {
            Some(length) => vec![("width", width, " mm"), ("length", length, " mm")],
            None => vec![("diameter", width, " mm")],
        };
        Work { title: format!("{kind} hole"), sizes, place: Place::Axis(drilling.at, drilling.axis) }
    });
    holes.chain(takeoff.cuts_of(piece).iter().filter_map(cut)).collect()
}

fn cut(Cut { feature, frame }: &Cut) -> Option<Work> {
    let mm = |name, size: f64| (name, size, " mm");
    let at_end = |kind: &str, end: End, edge: Edge, side: Option<Side>, sizes| {
        let side = side.map_or(String::new(), |side| format!(" {side:?}"));
        Work { title: format!("{edge:?}{side} {kind} at the {end:?}").to_lowercase(), sizes, place: Place::AtEnd }
    };
    Some(match *feature {
        Feature::Notch { end, edge, length, depth, radius } => {
            let sizes = vec![mm("length", length), mm("depth", depth), mm("radius", radius.unwrap_or(0.0))];
            at_end("notch", end, edge, None, sizes)
        }
        Feature::Chamfer { end, edge, length, depth } => {
            at_end("chamfer", end, edge, None, vec![mm("length", length), mm("depth", depth)])
        }
        Feature::FlangeNotch { end, edge, side, length, width, radius } => {
            let sizes = vec![mm("length", length), mm("width", width), mm("radius", radius.unwrap_or(0.0))];
            at_end("flange notch", end, edge, Some(side), sizes)
        }
        Feature::FlangeChamfer { end, edge, side, length, width } => {
            at_end("flange chamfer", end, edge, Some(side), vec![mm("length", length), mm("width", width)])
        }
        Feature::SkewedEnd { end, edge, angle, plan_angle } => {
            let in_plan = plan_angle.unwrap_or(0.0).to_degrees();
            at_end("skew", end, edge, None, vec![("angle", angle.to_degrees(), "°"), ("angle in plan", in_plan, "°")])
        }
        Feature::Plane { ref plane } => {
            let plane = frame.compose(plane);
            Work { title: "saw cut".into(), sizes: Vec::new(), place: Place::Plane(plane.origin, plane.z) }
        }
        Feature::Volume { ref solid, ref layout } => {
            let first = layout.iter().flatten().next().copied().unwrap_or_default();
            let (low, high) = solid.mesh().ok()?.bounds();
            let mut sides = (high - low).to_array();
            sides.sort_by(f64::total_cmp);
            let sizes = vec![mm("length", sides[2]), mm("width", sides[1]), mm("depth", sides[0])];
            Work { title: "cut".into(), sizes, place: Place::Point(frame.point(first + (low + high) / 2.0)) }
        }
        Feature::Holes { .. } => return None,
    })
}
