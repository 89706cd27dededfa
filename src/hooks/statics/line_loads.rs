//! Cuts a load along a path into straight trapezoids, each on one member.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::Registry;
use super::components::Components;
use super::members::{Span, nearest_span};

/// The load for each unit of length, at a distance `along` the path.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(rename = "LoadStation")]
struct Station {
    along: f64,
    values: Components,
}

/// A trapezoid that runs the way its member does.
#[derive(Debug, Serialize, Deserialize)]
struct Stretch {
    span: usize,
    start: DVec3,
    end: DVec3,
    first: Components,
    last: Components,
}

/// Millimetres. A shorter piece is rounding, not load.
const SLIVER: f64 = 1e-6;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "load_segments(path, length, stations, spans)",
        "A load that is linear between {along, values}, as straight {span, start, end, first, last} with its total.",
        |path: Vec<DVec3>, length: f64, stations: Vec<Station>, spans: Vec<Span>| {
            stretches(&path, length, stations, &spans)
        },
    );
}

/// `length` is that of the curve which the path's chords stand for.
fn stretches(path: &[DVec3], length: f64, mut stations: Vec<Station>, spans: &[Span]) -> Result<Vec<Stretch>, String> {
    let chords = Chords::new(path).ok_or("it acts along no length")?;
    let stretch = length / chords.length;
    let mut cuts = chords.bends();
    if spans.len() > 1 {
        cuts.extend(spans.iter().flat_map(Span::ends).map(|end| chords.distance_to(end)));
    }
    cuts.sort_by(f64::total_cmp);
    stations.sort_by(|a, b| a.along.total_cmp(&b.along));

    let mut pieces = Vec::new();
    for (from, to) in stations.iter().zip(stations.iter().skip(1)) {
        let (low, high) = (from.along / stretch, to.along / stretch);
        let values = |at: f64| {
            let share = (at - low) / (high - low);
            let between = || Components::mix([(from.values, 1.0 - share), (to.values, share)].into_iter());
            if from.values == to.values { from.values } else { between() }.factored(stretch)
        };
        let mut start = low;
        for end in cuts.iter().copied().filter(|cut| *cut < high - SLIVER).chain([high]) {
            if end > start + SLIVER {
                pieces.push(on_nearest(spans, [chords.point(start), chords.point(end)], [values(start), values(end)]));
                start = end;
            }
        }
    }
    if pieces.is_empty() { Err("it acts along no length".into()) } else { Ok(pieces) }
}

fn on_nearest(spans: &[Span], [start, end]: [DVec3; 2], [first, last]: [Components; 2]) -> Stretch {
    let span = nearest_span(spans, start.midpoint(end));
    if spans.get(span).is_some_and(|span| span.axes.x.dot(end - start) < 0.0) {
        Stretch { span, start: end, end: start, first: last, last: first }
    } else {
        Stretch { span, start, end, first, last }
    }
}

/// A path that goes straight on past its ends.
struct Chords {
    /// Each with its distance along the path, its start and its direction. Never empty.
    pieces: Vec<(f64, DVec3, DVec3)>,
    length: f64,
}

impl Chords {
    fn new(path: &[DVec3]) -> Option<Self> {
        let mut chords = Self { pieces: Vec::new(), length: 0.0 };
        for (&start, &end) in path.iter().zip(path.iter().skip(1)) {
            if start.distance(end) > SLIVER {
                chords.pieces.push((chords.length, start, (end - start).normalize()));
                chords.length += start.distance(end);
            }
        }
        (!chords.pieces.is_empty()).then_some(chords)
    }

    fn bends(&self) -> Vec<f64> {
        self.pieces.iter().skip(1).map(|piece| piece.0).collect()
    }

    fn point(&self, along: f64) -> DVec3 {
        let (from, start, direction) = self.pieces[self.pieces.partition_point(|piece| piece.0 <= along).max(1) - 1];
        start + direction * (along - from)
    }

    /// How far along the path a point beside it lies.
    fn distance_to(&self, point: DVec3) -> f64 {
        let feet = self.pieces.iter().map(|(from, start, direction)| from + (point - *start).dot(*direction));
        feet.min_by(|a, b| self.point(*a).distance(point).total_cmp(&self.point(*b).distance(point))).unwrap_or(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Frame;

    fn station(along: f64, z: f64) -> Station {
        Station { along, values: Components { z: Some(z), ..Components::default() } }
    }

    fn span(from: f64, to: f64) -> Span {
        let axes = Frame { origin: DVec3::X * from, x: DVec3::X * (to - from).signum(), z: DVec3::Z };
        Span { axes, length: Some((to - from).abs()) }
    }

    fn summary(pieces: &[Stretch]) -> Vec<(usize, [f64; 4])> {
        pieces.iter().map(|p| (p.span, [p.start.x, p.end.x, p.first.along().z, p.last.along().z])).collect()
    }

    #[test]
    fn a_trapezoid_is_cut_where_members_meet_and_follows_each() {
        let stations = vec![station(1000.0, 10.0), station(5000.0, 50.0)];
        let spans = [span(0.0, 2000.0), span(6000.0, 2000.0)];
        let pieces = stretches(&[DVec3::ZERO, DVec3::X * 6000.0], 6000.0, stations, &spans).unwrap();
        assert_eq!(summary(&pieces), [(0, [1000.0, 2000.0, 10.0, 20.0]), (1, [5000.0, 2000.0, 50.0, 20.0])]);
    }

    #[test]
    fn a_step_makes_no_piece_of_its_own() {
        let stations = vec![station(0.0, 1.0), station(40.0, 1.0), station(40.0, 3.0), station(100.0, 3.0)];
        let pieces = stretches(&[DVec3::ZERO, DVec3::X * 100.0], 100.0, stations, &[span(0.0, 100.0)]).unwrap();
        assert_eq!(summary(&pieces), [(0, [0.0, 40.0, 1.0, 1.0]), (0, [40.0, 100.0, 3.0, 3.0])]);
    }

    #[test]
    fn chords_carry_the_total_of_their_arc() {
        let path = [DVec3::ZERO, DVec3::new(300.0, 400.0, 0.0), DVec3::X * 600.0];
        let pieces = stretches(&path, 1100.0, vec![station(0.0, 2.0), station(1100.0, 2.0)], &[]).unwrap();
        let total: f64 = pieces.iter().map(|piece| piece.first.along().z * piece.start.distance(piece.end)).sum();
        assert!(pieces.len() == 2 && (total - 2200.0).abs() < 1e-9);
    }

    #[test]
    fn a_load_of_no_length_is_refused() {
        assert!(stretches(&[DVec3::ONE, DVec3::ONE], 0.0, vec![station(0.0, 1.0), station(0.0, 1.0)], &[]).is_err());
    }
}
