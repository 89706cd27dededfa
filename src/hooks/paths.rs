//! Curves, flattened to lists of points in space.

use std::f64::consts::TAU;

use glam::{DVec2, DVec3, DVec4};
use serde::Deserialize;

use super::Registry;
use super::meshes::index;
use crate::geometry::Frame;
use crate::geometry::frame::{tidy, unit};
use crate::geometry::outline::{chords, rounded};

/// Two or three of them.
pub(super) type Coordinates = Vec<f64>;

/// Ends nearer than this meet.
const GAP: f64 = 0.05;
const CHORDS_TO_A_SPAN: usize = 16;
const HIGHEST_DEGREE: usize = 25;

/// Where a curve is cut off. The point counts if there is one.
#[derive(Deserialize)]
struct Trim {
    point: Option<Coordinates>,
    parameter: Option<f64>,
}

#[derive(Deserialize)]
struct Segment {
    arc: bool,
    indices: Vec<i64>,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register("in_space(points)", "Points, each with three coordinates.", |points| Ok(all_in_space(points)));
    hooks.register("in_plane(points)", "Points, each with its first two coordinates.", |points| {
        Ok(all_in_space(points).into_iter().map(DVec3::truncate).collect::<Vec<_>>())
    });
    hooks.register(
        "conic(frame, radii, from, to, anticlockwise)",
        "Points along a circle or an ellipse, whole or between two trims {point, parameter}.",
        conic,
    );
    hooks.register(
        "trimmed_path(points, from, to, endless)",
        "A polyline between two trims {point, parameter}. The parameter rises by one from each point to the next.",
        |points, from, to, endless: Option<bool>| stretch(&all_in_space(points), from, to, endless == Some(true)),
    );
    hooks.register("end_to_end(curves)", "Curves as one.", |curves: Vec<Vec<DVec3>>| Ok(end_to_end(curves)));
    hooks.register(
        "widest_gap(curves)",
        "The longest straight line that `end_to_end` draws from one curve to the next.",
        |curves: Vec<Vec<DVec3>>| Ok(joined(curves).1),
    );
    hooks.register(
        "indexed_path(points, segments)",
        "The curve of segments {arc, indices}, which number their points from 1. An arc passes through three.",
        indexed_path,
    );
    hooks.register(
        "spline_path(degree, points, knots, multiplicities, weights)",
        "Points along a B-spline; without knots, along a Bezier curve.",
        spline,
    );
    hooks.register("filleted(points, radius)", "A path with its corners rounded.", |path: Vec<DVec3>, radius| {
        Ok(filleted(&path, radius))
    });
    hooks.register(
        "crossing(one, other, offsets)",
        "{point, along}: where two curves in a plane cross, each moved to its left by an offset, and the first's way.",
        crossing,
    );
}

pub(super) fn in_space(coordinates: Coordinates) -> DVec3 {
    DVec3::from_array(std::array::from_fn(|axis| coordinates.get(axis).copied().unwrap_or(0.0)))
}

fn all_in_space(points: Vec<Coordinates>) -> Vec<DVec3> {
    points.into_iter().map(in_space).collect()
}

fn conic(
    frame: Frame,
    radii: DVec2,
    from: Option<Trim>,
    to: Option<Trim>,
    anticlockwise: Option<bool>,
) -> Result<Vec<DVec3>, String> {
    if radii.min_element() <= 0.0 {
        return Err("a circle has no radius".into());
    }
    let angle = |trim: Option<Trim>| match trim {
        Some(Trim { point: Some(point), .. }) => (frame.local_point(in_space(point)).truncate() / radii).to_angle(),
        other => other.and_then(|trim| trim.parameter).unwrap_or(0.0),
    };
    let (start, end, sense) = (angle(from), angle(to), if anticlockwise == Some(false) { -1.0 } else { 1.0 });
    let sweep = Some((sense * (end - start)).rem_euclid(TAU)).filter(|sweep| *sweep > 1e-7).unwrap_or(TAU);
    let count = chords(radii.max_element(), sweep);
    let at = |step: usize| DVec2::from_angle(start + sense * sweep * step as f64 / count as f64) * radii;
    Ok((0..=count).map(|step| frame.point(at(step).extend(0.0)).map(tidy)).collect())
}

fn stretch(points: &[DVec3], from: Trim, to: Trim, endless: bool) -> Result<Vec<DVec3>, String> {
    let last = points.len().checked_sub(2).ok_or("a curve has fewer than two points")?;
    let at = |parameter: f64| {
        let index = (parameter.max(0.0) as usize).min(last);
        points[index].lerp(points[index + 1], parameter - index as f64)
    };
    let within = |parameter: f64, most: f64| if endless { parameter } else { parameter.clamp(0.0, most) };
    let nearest = |point: DVec3| {
        let on = |(index, ends): (usize, &[DVec3])| {
            index as f64 + within((point - ends[0]).dot(ends[1] - ends[0]) / ends[0].distance_squared(ends[1]), 1.0)
        };
        let feet = points.windows(2).enumerate().map(on).filter(|foot| foot.is_finite());
        feet.min_by(|a, b| at(*a).distance(point).total_cmp(&at(*b).distance(point)))
    };
    let end = (last + 1) as f64;
    let parameter = |trim: Trim| trim.point.map(in_space).and_then(nearest).or(trim.parameter).map(|p| within(p, end));
    let (from, to) = (parameter(from).unwrap_or(0.0), parameter(to).unwrap_or(end));
    let between = (1..=last).filter(|index| (from.min(to) + 1e-9..from.max(to) - 1e-9).contains(&(*index as f64)));
    let mut path: Vec<DVec3> = between.map(|index| points[index]).collect();
    if to < from {
        path.reverse();
    }
    Ok([&[at(from)], &path[..], &[at(to)]].concat())
}

fn end_to_end(curves: Vec<Vec<DVec3>>) -> Vec<DVec3> {
    joined(curves).0
}

/// The curves as one, and the widest gap between two of them.
/// Some exporters give a segment the wrong sense. Where its other end is the one that meets, it is turned.
fn joined(curves: Vec<Vec<DVec3>>) -> (Vec<DVec3>, f64) {
    let meet = |a: Option<&DVec3>, b: Option<&DVec3>| a.zip(b).is_some_and(|(a, b)| a.distance(*b) < GAP);
    let (mut path, mut widest) = (Vec::<DVec3>::new(), 0.0_f64);
    for (count, mut curve) in curves.into_iter().enumerate() {
        let is_met = |end: Option<&DVec3>| meet(end, curve.first()) || meet(end, curve.last());
        if count == 1 && !is_met(path.last()) && is_met(path.first()) {
            path.reverse();
        }
        if !meet(path.last(), curve.first()) && meet(path.last(), curve.last()) {
            curve.reverse();
        }
        widest = path.last().zip(curve.first()).map_or(widest, |(end, start)| widest.max(end.distance(*start)));
        let shared = usize::from(meet(path.last(), curve.first()));
        path.extend(curve.into_iter().skip(shared));
    }
    if let [first, _, .., last] = &mut path[..]
        && first.distance(*last) < GAP
    {
        *last = *first;
    }
    (path, widest)
}

fn indexed_path(points: Vec<Coordinates>, segments: Option<Vec<Segment>>) -> Result<Vec<DVec3>, String> {
    let points = all_in_space(points);
    let Some(segments) = segments else { return Ok(points) };
    let curve = |segment: &Segment| {
        let through = segment.indices.iter().map(|number| Ok(points[index(*number, None, points.len())?]));
        let through = through.collect::<Result<Vec<_>, String>>()?;
        Ok(match through[..] {
            [start, middle, end] if segment.arc => arc_through(start, middle, end).unwrap_or(through),
            _ => through,
        })
    };
    segments.iter().map(curve).collect::<Result<_, String>>().map(end_to_end)
}

/// None if the points are in line.
fn arc_through(start: DVec3, middle: DVec3, end: DVec3) -> Option<Vec<DVec3>> {
    let (a, b) = (middle - start, end - start);
    let normal = Some(a.cross(b)).filter(|normal| normal.length() > 1e-6 * b.length())?;
    let arm = (b * a.length_squared() - a * b.length_squared()).cross(normal) / (2.0 * normal.length_squared());
    let frame = Frame::new(start + arm, Some(-arm), Some(normal)).ok()?;
    let to = Trim { point: Some(end.to_array().to_vec()), parameter: None };
    conic(frame, DVec2::splat(arm.length()), None, Some(to), None).ok()
}

/// By de Boor's algorithm.
fn spline(
    degree: usize,
    points: Vec<Coordinates>,
    knots: Option<Vec<f64>>,
    multiplicities: Option<Vec<usize>>,
    weights: Option<Vec<f64>>,
) -> Result<Vec<DVec3>, String> {
    let misfit = || "a spline's knots do not fit its points and its degree".to_string();
    if !(1..=HIGHEST_DEGREE).contains(&degree) || points.len() <= degree {
        return Err(misfit());
    }
    let (knots, multiplicities) = knots.zip(multiplicities).unwrap_or_else(|| {
        let spans = (points.len() - 1) / degree;
        (0..=spans).map(|knot| (knot as f64, degree + usize::from(knot % spans == 0))).unzip()
    });
    let repeated = |(knot, count): (&f64, &usize)| std::iter::repeat_n(*knot, (*count).min(degree + 1));
    let knots: Vec<f64> = knots.iter().zip(&multiplicities).flat_map(repeated).collect();
    if knots.len() != points.len() + degree + 1 || !knots.is_sorted() {
        return Err(misfit());
    }
    let weight = |index: usize| weights.as_ref().and_then(|weights| weights.get(index)).copied().unwrap_or(1.0);
    let poles: Vec<DVec4> =
        points.into_iter().enumerate().map(|(at, p)| in_space(p).extend(1.0) * weight(at)).collect();
    let at = |span: usize, share: f64| {
        let parameter = knots[span] + (knots[span + 1] - knots[span]) * share;
        let mut blend = poles[span - degree..=span].to_vec();
        for level in 1..=degree {
            for index in (level..=degree).rev() {
                let (low, high) = (knots[span - degree + index], knots[span + 1 + index - level]);
                blend[index] = blend[index - 1].lerp(blend[index], (parameter - low) / (high - low));
            }
        }
        blend[degree].truncate() / blend[degree].w
    };
    let steps = if degree == 1 { 1 } else { CHORDS_TO_A_SPAN };
    let spans = (degree..poles.len()).filter(|span| knots[span + 1] > knots[*span]);
    Ok(end_to_end(spans.map(|span| (0..=steps).map(|step| at(span, step as f64 / steps as f64)).collect()).collect()))
}

fn filleted(path: &[DVec3], radius: Option<f64>) -> Vec<DVec3> {
    let Some(radius) = radius.filter(|_| path.len() > 2) else { return path.to_vec() };
    let corner = |three: &[DVec3]| {
        let (back, on) = (three[0] - three[1], three[2] - three[1]);
        let Ok(plane) = Frame::new(three[1], Some(on), Some(on.cross(back))) else { return vec![three[1]] };
        let [back, on] = [back, on].map(|arm| plane.local_vector(arm));
        let ring = rounded(&[(back.x, back.y, 0.0), (0.0, 0.0, radius), (on.x, on.y, 0.0)]);
        ring[1..ring.len().max(2) - 1].iter().map(|point| plane.point(point.extend(0.0))).collect()
    };
    path[..1].iter().copied().chain(path.windows(3).flat_map(corner)).chain(path.last().copied()).collect()
}

#[derive(Debug, PartialEq, serde::Serialize, Deserialize)]
struct Crossing {
    point: DVec3,
    along: DVec3,
}

/// Lines that stop short of each other are taken to run on.
fn crossing(one: Vec<DVec3>, other: Vec<DVec3>, offsets: Coordinates) -> Result<Crossing, String> {
    let offsets = in_space(offsets);
    let moved = |path: &[DVec3], offset: f64| -> Vec<(DVec2, DVec2)> {
        let stretch = |ends: &[DVec3]| {
            let (start, run) = (ends[0].truncate(), (ends[1] - ends[0]).truncate());
            (start + run.normalize_or_zero().perp() * offset, run)
        };
        path.windows(2).map(stretch).collect()
    };
    let (ones, others) = (moved(&one, offsets.x), moved(&other, offsets.y));
    let meeting = |(start, run): (DVec2, DVec2), (its_start, its_run): (DVec2, DVec2)| {
        let (apart, turn) = (its_start - start, run.perp_dot(its_run));
        let (share, its_share) = (apart.perp_dot(its_run) / turn, apart.perp_dot(run) / turn);
        let beyond = |share: f64, run: DVec2| (share - share.clamp(0.0, 1.0)).abs() * run.length();
        (turn.abs() > 1e-9).then(|| (beyond(share, run) + beyond(its_share, its_run), start + run * share, run))
    };
    let meetings = ones.iter().flat_map(|one| others.iter().filter_map(move |other| meeting(*one, *other)));
    let (_, point, run) = meetings.min_by(|a, b| a.0.total_cmp(&b.0)).ok_or("two grid lines do not cross")?;
    Ok(Crossing { point: point.extend(offsets.z), along: unit(run.extend(0.0))? })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(parameter: f64) -> Trim {
        Trim { point: None, parameter: Some(parameter) }
    }

    fn path(points: &[[f64; 2]]) -> Vec<DVec3> {
        points.iter().map(|point| in_space(point.to_vec())).collect()
    }

    #[test]
    fn a_trimmed_circle_runs_the_way_of_its_sense() {
        let middle = |sense| {
            let arc = conic(Frame::WORLD, DVec2::splat(5.0), Some(at(0.0)), Some(at(TAU / 2.0)), Some(sense)).unwrap();
            arc[arc.len() / 2]
        };
        assert_eq!((middle(true), middle(false)), (DVec3::Y * 5.0, DVec3::Y * -5.0));
    }

    #[test]
    fn an_arc_passes_through_its_three_points() {
        let [start, middle, end] = [DVec3::X, DVec3::NEG_Z, DVec3::Z].map(|arm| arm * 9.0 + 1.0);
        let arc = arc_through(start, middle, end).unwrap();
        assert!([start, middle, end].iter().all(|point| arc.iter().any(|on| on.distance(*point) < 1e-6)));
        assert!(arc.iter().all(|point| (point.distance(DVec3::ONE) - 9.0).abs() < 1e-6));
    }

    #[test]
    fn a_rational_spline_draws_a_quarter_circle() {
        let poles = vec![vec![1.0, 0.0], vec![1.0, 1.0], vec![0.0, 1.0]];
        let arc = spline(2, poles.clone(), None, None, Some(vec![1.0, 0.5_f64.sqrt(), 1.0])).unwrap();
        assert!(arc.len() > 8 && arc.iter().all(|point| (point.length() - 1.0).abs() < 1e-9));
        assert!(spline(2, poles, Some(vec![0.0, 1.0]), Some(vec![3, 2]), None).is_err());
    }

    #[test]
    fn a_stretch_may_run_backward_and_a_turned_segment_is_put_right() {
        let bent = path(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0]]);
        assert_eq!(stretch(&bent, at(1.5), at(0.5), false).unwrap(), path(&[[4.0, 2.0], [4.0, 0.0], [2.0, 0.0]]));
        assert_eq!(end_to_end(vec![bent[..2].to_vec(), vec![bent[2], bent[1]]]), bent);
    }

    #[test]
    fn offsets_move_grid_lines_to_their_left() {
        let found = crossing(path(&[[0.0, 0.0], [1.0, 0.0]]), path(&[[7.0, 2.0], [7.0, 3.0]]), vec![1.0, 2.0, 3.0]);
        assert_eq!(found, Ok(Crossing { point: DVec3::new(5.0, 1.0, 3.0), along: DVec3::X }));
    }
}
