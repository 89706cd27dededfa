//! One description for equal pieces, whatever their rounding noise and however they lie in their elements.

use glam::{DVec2, DVec3};

use super::{Found, Recogniser, TOLERANCE};
use crate::geometry::outline::{bounds, edges, signed_area};
use crate::geometry::{Cut, Feature, Frame, Outline, Part, Section, Shape};

const INCH: f64 = 25.4;
/// An outline with more corners is left as it lies.
const MOST_CORNERS: usize = 2000;
/// A ring with more corners is taken to draw arcs, which a coarse step would make ragged.
const MOST_PLAIN_CORNERS: usize = 16;
/// So many of an outline's longest edges are tried for the way that it lies.
const MOST_STARTS: usize = 64;

impl Found {
    /// Whether a cut is placed by the part's ends and edges, so that the part's axes must stay.
    pub(super) fn has_cutouts(&self) -> bool {
        !self.cuts.iter().all(has_own_axes)
    }

    /// Takes other axes, which are given in the present ones. The cuts stay where they are.
    pub(super) fn move_axes(&mut self, axes: Frame) {
        if axes != Frame::WORLD {
            self.frame = self.frame.compose(&axes);
            for cut in self.cuts.iter_mut().filter(|cut| has_own_axes(cut)) {
                cut.frame = axes.relative(&cut.frame);
            }
        }
    }
}

fn has_own_axes(cut: &Cut) -> bool {
    matches!(cut.feature, Feature::Holes { .. } | Feature::Plane { .. } | Feature::Volume { .. })
}

impl Recogniser<'_> {
    /// Lengths are rounded to `step`, and a section's sizes to a tenth of that.
    pub(super) fn standardise(&self, found: &mut Found, step: f64) {
        let may_turn = !found.has_cutouts() && self.hints.cardinal.is_none_or(|cardinal| cardinal == 5);
        let axes = match &mut found.part {
            Part::Sheet { outline, thickness } => {
                *thickness = snapped(*thickness, step / 10.0);
                let has_arcs = outline.rings().any(|ring| ring.len() > MOST_PLAIN_CORNERS);
                first_pose(outline, None, if has_arcs { step / 10.0 } else { step }).map(|(pose, drawn)| {
                    *outline = drawn;
                    pose.axes(0.0)
                })
            }
            Part::Prismatic { section, length } => {
                let axes = if may_turn { self.turn_section(section, *length, step) } else { None };
                *length = snapped(*length, step);
                snap_sizes(section, step / 10.0);
                axes
            }
            Part::Curved { section, path, length } => {
                let axes = turn_path(section, path, step);
                *length = length.map(|length| snapped(length, step));
                snap_sizes(section, step / 10.0);
                axes
            }
            _ => None,
        };
        found.move_axes(axes.unwrap_or(Frame::WORLD));
    }

    /// An outline takes its first pose, and a rectangle or an angle stands on its shorter side unless its name forbids.
    fn turn_section(&self, section: &mut Section, length: f64, step: f64) -> Option<Frame> {
        let mut shape = section.shape.clone()?;
        let axes = match &mut shape {
            Shape::Outline(outline) => {
                let (pose, drawn) = first_pose(outline, Some(outline.centroid()), step / 10.0)?;
                *outline = drawn;
                pose.axes(length)
            }
            Shape::Rectangle { depth, width, .. } if *width > *depth && section.cardinal == Some(5) => {
                std::mem::swap(depth, width);
                Frame { z: DVec3::Y, ..Frame::WORLD }
            }
            Shape::Angle { depth, width, .. }
                if *width > *depth && section.cardinal == Some(5) && !section.mirrored =>
            {
                std::mem::swap(depth, width);
                Frame { origin: DVec3::X * length, x: DVec3::NEG_X, z: DVec3::NEG_Y }
            }
            _ => return None,
        };
        let fits = |name: &String| self.is_called(name, &shape) || self.named(name).next().is_none();
        (shape.has_own_coordinates() || section.name.as_ref().is_none_or(fits)).then(|| {
            section.shape = Some(shape);
            axes
        })
    }
}

/// A size that was meant in tenths of a millimetre, or in sixteenths or thousandths of an inch; else to the `step`.
fn snapped(size: f64, step: f64) -> f64 {
    let on = |grid: f64| (size / grid).round() * grid;
    let off = |grid: f64| (on(grid) - size).abs();
    let meant = if off(INCH / 16.0) < 0.006 && off(INCH / 16.0) < off(0.1) {
        on(INCH / 16.0)
    } else if step < 0.05 && off(INCH / 1000.0) < 1e-5 {
        size
    } else if off(0.1) < 0.015 {
        on(0.1)
    } else {
        // Designers choose half steps, so the boundary lies a little beside them.
        (size / step + 0.037).round() * step
    };
    (meant * 1e6).round() / 1e6 + 0.0
}

fn snap_sizes(section: &mut Section, step: f64) {
    let (sizes, optional): (Vec<&mut f64>, Vec<&mut Option<f64>>) = match &mut section.shape {
        Some(
            Shape::I { depth, width, web, flange, root_radius, edge_radius, .. }
            | Shape::Tee { depth, width, web, flange, root_radius, edge_radius, .. }
            | Shape::Channel { depth, width, web, flange, root_radius, edge_radius, .. }
            | Shape::Zed { depth, width, web, flange, root_radius, edge_radius },
        ) => (vec![depth, width, web, flange], vec![root_radius, edge_radius]),
        Some(Shape::Angle { depth, width, thickness, root_radius, edge_radius }) => {
            (vec![depth, width, thickness], vec![root_radius, edge_radius])
        }
        Some(Shape::LippedChannel { depth, width, thickness, lip, inner_radius }) => {
            (vec![depth, width, thickness, lip], vec![inner_radius])
        }
        Some(Shape::Rectangle { depth, width, wall, outer_radius, inner_radius }) => {
            (vec![depth, width], vec![wall, outer_radius, inner_radius])
        }
        Some(Shape::Circle { radius, wall }) => {
            *radius = snapped(2.0 * *radius, step) / 2.0;
            (Vec::new(), vec![wall])
        }
        _ => return,
    };
    for size in sizes.into_iter().chain(optional.into_iter().flatten()) {
        *size = snapped(*size, step);
    }
    // These are their own mirror images, and at these cardinal points the hand says nothing.
    let on_the_middle = matches!(section.cardinal, Some(2 | 5 | 8));
    section.mirrored &= !(on_the_middle && section.shape.as_ref().is_some_and(Shape::is_symmetric));
}

/// Axes in the plane of an outline. They are left-handed if it is seen from the other side.
#[derive(Clone, Copy)]
struct Pose {
    origin: DVec2,
    y: DVec2,
    z: DVec2,
}

impl Pose {
    fn local(&self, point: DVec2) -> DVec2 {
        DVec2::new((point - self.origin).dot(self.y), (point - self.origin).dot(self.z))
    }

    /// As the axes of a part, which starts at `far_end` if it is seen from the other side.
    fn axes(&self, far_end: f64) -> Frame {
        let (start, x) = if self.y.perp_dot(self.z) > 0.0 { (0.0, DVec3::X) } else { (far_end, DVec3::NEG_X) };
        Frame { origin: DVec3::new(start, self.origin.x, self.origin.y), x, z: DVec3::new(0.0, self.z.x, self.z.y) }
    }
}

/// Whether the first coordinate that differs by more than noise is the smaller.
fn comes_before<'a>(one: impl Iterator<Item = &'a DVec2>, other: impl Iterator<Item = &'a DVec2>) -> bool {
    let mut gaps = one.zip(other).flat_map(|(a, b)| (*a - *b).to_array());
    gaps.find(|gap| gap.abs() > TOLERANCE / 2.0).is_some_and(|gap| gap < 0.0)
}

/// Of the poses in which it lies square and longest along z, that with the least coordinates, and the outline in it.
/// Without an `origin` the outline starts at the corner of its box.
fn first_pose(outline: &Outline, origin: Option<DVec2>, step: f64) -> Option<(Pose, Outline)> {
    if outline.rings().map(Vec::len).sum::<usize>() > MOST_CORNERS {
        return None;
    }
    let mut poses: Vec<Pose> = Vec::new();
    for along in main_directions(&outline.outer) {
        for z in [along, -along, along.perp(), -along.perp()] {
            for y in [z.perp(), -z.perp()] {
                let pose = Pose { origin: DVec2::ZERO, y, z };
                let (low, high) = bounds(&outline.outer.iter().map(|point| pose.local(*point)).collect::<Vec<_>>());
                if (high - low).y > (high - low).x - TOLERANCE / 2.0 {
                    poses.push(Pose { origin: origin.unwrap_or(y * low.x + z * low.y), ..pose });
                }
            }
        }
    }
    // Where the outline is symmetric, the axes turn as little as they can.
    let turn = |pose: &Pose| ((pose.y.perp_dot(pose.z) * 4.0 + pose.z.y) * -1e6).round() as i64;
    poses.sort_by_key(turn);
    let drawn = poses.into_iter().map(|pose| (pose, in_order(outline.clone().map(|point| pose.local(point)))));
    let (pose, drawn) =
        drawn.reduce(|best, next| if comes_before(corners(&next.1), corners(&best.1)) { next } else { best })?;
    Some((pose, drawn.map(|point| point.map(|size| snapped(size, step))).checked().ok()?))
}

/// The ways that the most of a ring's length runs along or square to. Of ways that are square to each other, one.
fn main_directions(ring: &[DVec2]) -> Vec<DVec2> {
    let mut runs: Vec<DVec2> = edges(ring).map(|(a, b)| b - a).collect();
    runs.sort_by(|a, b| b.length().total_cmp(&a.length()));
    let is_square = |way: DVec2, run: DVec2| way.dot(run).abs().min(way.perp_dot(run).abs()) < TOLERANCE / 2.0;
    let mut ways: Vec<(DVec2, f64)> = Vec::new();
    for run in runs.iter().take(MOST_STARTS) {
        if let Some(way) = run.try_normalize().filter(|_| !ways.iter().any(|(way, _)| is_square(*way, *run))) {
            ways.push((way, runs.iter().filter(|run| is_square(way, **run)).map(|run| run.length()).sum()));
        }
    }
    let most = ways.iter().map(|(_, length)| *length).fold(0.0, f64::max);
    ways.into_iter().filter(|(_, length)| *length > most - TOLERANCE).map(|(way, _)| way).collect()
}

fn corners(outline: &Outline) -> impl Iterator<Item = &DVec2> {
    outline.rings().flatten()
}

/// Each ring from its least corner, the outer one anticlockwise, and the voids by their first corners.
fn in_order(outline: Outline) -> Outline {
    let mut outline = if signed_area(&outline.outer) < 0.0 { outline.reversed() } else { outline };
    let before = |a: &DVec2, b: &DVec2| comes_before([a].into_iter(), [b].into_iter());
    for ring in outline.voids.iter_mut().chain([&mut outline.outer]) {
        let first = (0..ring.len()).reduce(|best, next| if before(&ring[next], &ring[best]) { next } else { best });
        ring.rotate_left(first.unwrap_or(0));
    }
    outline.voids.sort_by_key(|void| void.first().map(|first| first.to_array().map(|at| (at + 0.037).round() as i64)));
    outline
}

/// A bent part starts along x from its shorter leg and turns toward +y, if its section can be turned with it.
fn turn_path(section: &mut Section, path: &mut Vec<DVec3>, step: f64) -> Option<Frame> {
    let shape = section.shape.as_mut()?;
    let is_even = matches!(shape, Shape::Circle { .. } | Shape::Rectangle { .. } | Shape::I { .. });
    let can_turn = matches!(shape, Shape::Outline(_)) || is_even && section.cardinal == Some(5);
    if !can_turn || path.iter().any(|point| point.z.abs() > TOLERANCE / 10.0) {
        return None;
    }
    let from = |points: Vec<DVec2>| {
        let [origin, next, ..] = points[..] else { return None };
        let along = (next - origin).try_normalize()?;
        let aside = points.iter().map(|point| along.perp_dot(*point - origin)).find(|aside| aside.abs() > TOLERANCE)?;
        let pose = Pose { origin, y: along, z: along.perp() * aside.signum() };
        Some((pose, points.iter().map(|point| pose.local(*point)).collect::<Vec<_>>()))
    };
    let forward = from(path.iter().map(|point| point.truncate()).collect())?;
    let backward = from(path.iter().rev().map(|point| point.truncate()).collect())?;
    let is_reversed = comes_before(backward.1.iter(), forward.1.iter());
    let (pose, points) = if is_reversed { backward } else { forward };
    let up = pose.y.perp_dot(pose.z).signum();
    if let Shape::Outline(outline) = shape {
        let flip = DVec2::new(if is_reversed { -up } else { up }, up);
        let turned = in_order(outline.clone().map(|point| point * flip));
        *outline = turned.map(|point| point.map(|size| snapped(size, step / 10.0))).checked().ok()?;
    }
    // A coarser step would kink the chords of a fine bend.
    *path = points.iter().map(|point| point.map(|size| snapped(size, step / 10.0)).extend(0.0)).collect();
    Some(Frame { origin: pose.origin.extend(0.0), x: pose.y.extend(0.0), z: DVec3::Z * up })
}
