//! Where a node, a member or a load is: a vertex, an edge or a face.

use std::f64::consts::TAU;

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::{Registry, area_vector};
use crate::geometry::Frame;

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Topology {
    Vertex(DVec3),
    Edge(Edge),
    Face(Face),
}

/// Straight, or an arc through `middle`.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[serde(rename = "TopologyEdge")]
struct Edge {
    start: DVec3,
    end: DVec3,
    middle: Option<DVec3>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename = "TopologyFace")]
struct Face {
    /// The ends of the outer edges.
    corners: Vec<DVec3>,
    /// The corners, with points along any arc between them.
    outer: Vec<DVec3>,
    holes: Vec<Vec<DVec3>>,
    plane: Option<Frame>,
}

/// An arc runs from `axes.x` toward their y.
#[derive(Debug, Serialize, Deserialize)]
struct Circle {
    axes: Frame,
    radius: f64,
    sweep: f64,
}

/// The angle that a chord spans at most, where chords stand for an arc.
const CHORD_ANGLE: f64 = TAU / 48.0;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "topology_in(frame, topology)",
        "A vertex, edge or face that is given in a frame, in the axes around it.",
        |frame: Option<Frame>, topology: Option<Topology>| Ok(topology.map(|t| t.placed(&frame.unwrap_or_default()))),
    );
    hooks.register("edge_points(edge)", "Points along an edge, its ends included.", |edge: Edge| Ok(edge.points()));
    hooks.register("edge_length(edge)", "The length of a straight edge or an arc.", |edge: Edge| {
        Ok(edge.circle().map_or(edge.start.distance(edge.end), |circle| circle.radius * circle.sweep))
    });
    hooks.register("edge_circle(edge)", "An arc's {axes, radius, sweep}; none for a straight edge.", |edge: Edge| {
        Ok(edge.circle())
    });
    hooks.register(
        "arc_middle(axes, start, end, anticlockwise)",
        "The point half-way along an arc about the origin and z of these axes.",
        |axes: Frame, start: DVec3, end: DVec3, anticlockwise: bool| Ok(arc_middle(&axes, start, end, anticlockwise)),
    );
    hooks.register(
        "wound_about(points, normal)",
        "An outline without repeated points, turned over if need be to run anticlockwise about a normal.",
        |points: Vec<DVec3>, normal: Option<DVec3>| Ok(wound_about(points, normal)),
    );
    hooks.register(
        "face_axes(corners)",
        "Axes at the first corner, with x toward the second and z by the right-hand rule.",
        |corners: Vec<DVec3>| face_axes(&corners),
    );
    hooks.register("outline_area(points)", "The area within a flat outline in space.", |points: Vec<DVec3>| {
        Ok(area_vector(&points).length())
    });
    hooks.register("path_length(points)", "The length of a polyline.", |points: Vec<DVec3>| {
        Ok(points.iter().zip(points.iter().skip(1)).map(|(a, b)| a.distance(*b)).sum::<f64>())
    });
    hooks.register(
        "plane_through(points)",
        "The axes of a plane through the points, upright if they lie on a line; none if they lie in no plane.",
        |points: Vec<DVec3>| Ok(plane_through(&points)),
    );
}

impl Topology {
    fn placed(self, frame: &Frame) -> Self {
        let all = |points: Vec<DVec3>| points.into_iter().map(|point| frame.point(point)).collect();
        match self {
            Self::Vertex(point) => Self::Vertex(frame.point(point)),
            Self::Edge(Edge { start, end, middle }) => Self::Edge(Edge {
                start: frame.point(start),
                end: frame.point(end),
                middle: middle.map(|point| frame.point(point)),
            }),
            Self::Face(face) => Self::Face(Face {
                corners: all(face.corners),
                outer: all(face.outer),
                holes: face.holes.into_iter().map(all).collect(),
                plane: face.plane.map(|plane| frame.compose(&plane)),
            }),
        }
    }
}

impl Edge {
    fn circle(&self) -> Option<Circle> {
        let (a, b) = (self.middle? - self.start, self.end - self.start);
        let whole = b.length() < 1e-9 * a.length();
        let normal = a.cross(b);
        if whole || normal.length() < 1e-9 * a.length() * b.length() {
            return None;
        }
        let centre = (b * a.length_squared() - a * b.length_squared()).cross(normal) / (2.0 * normal.length_squared());
        let axes = Frame::new(self.start + centre, Some(-centre), Some(normal)).ok()?;
        Some(Circle { axes: axes.tidy(), radius: centre.length(), sweep: angle_of(&axes, self.end) })
    }

    fn points(&self) -> Vec<DVec3> {
        let Some(Circle { axes, radius, sweep }) = self.circle() else { return vec![self.start, self.end] };
        let count = (sweep / CHORD_ANGLE - 1e-9).ceil().max(2.0) as usize;
        let between = (1..count).map(|step| on_circle(&axes, radius, sweep * step as f64 / count as f64));
        std::iter::once(self.start).chain(between).chain([self.end]).collect()
    }
}

fn angle_of(axes: &Frame, point: DVec3) -> f64 {
    axes.local_point(point).truncate().to_angle().rem_euclid(TAU)
}

fn on_circle(axes: &Frame, radius: f64, angle: f64) -> DVec3 {
    axes.point(DVec3::new(angle.cos(), angle.sin(), 0.0) * radius)
}

fn arc_middle(axes: &Frame, start: DVec3, end: DVec3, anticlockwise: bool) -> DVec3 {
    let (from, to) = if anticlockwise { (start, end) } else { (end, start) };
    let sweep = (angle_of(axes, to) - angle_of(axes, from)).rem_euclid(TAU);
    on_circle(axes, axes.origin.distance(start), angle_of(axes, from) + sweep / 2.0)
}

fn wound_about(mut points: Vec<DVec3>, normal: Option<DVec3>) -> Vec<DVec3> {
    let same = |a: &DVec3, b: &DVec3| a.distance(*b) < 1e-4;
    points.dedup_by(|a, b| same(a, b));
    if matches!(points.as_slice(), [first, .., last] if same(first, last)) {
        points.pop();
    }
    if normal.is_some_and(|normal| area_vector(&points).dot(normal) < 0.0) {
        points[1..].reverse();
    }
    points
}

pub(super) fn face_axes(corners: &[DVec3]) -> Result<Frame, String> {
    let normal = area_vector(corners);
    match corners {
        [first, second, _, ..] if normal.length() > 1e-6 => Frame::new(*first, Some(*second - *first), Some(normal)),
        _ => Err("its corners span no area".into()),
    }
}

fn plane_through(points: &[DVec3]) -> Option<Frame> {
    let origin = *points.first()?;
    let longest = |vectors: &mut dyn Iterator<Item = DVec3>| vectors.max_by(|a, b| a.length().total_cmp(&b.length()));
    let along = longest(&mut points.iter().map(|point| *point - origin))?.try_normalize()?;
    let across = longest(&mut points.iter().map(|point| along.cross(*point - origin)))?;
    let upright = along.cross(DVec3::Z).try_normalize().unwrap_or(DVec3::NEG_Y);
    let normal = if across.length() < super::SAME_PLACE { upright } else { across.normalize() };
    // Seen from above or from the front, whichever way the points happen to run.
    let normal = normal * normal.dot(DVec3::new(1e-6, -1e-3, 1.0)).signum();
    let flat = points.iter().all(|point| (*point - origin).dot(normal).abs() < super::SAME_PLACE);
    let plane = Frame::new(normal * origin.dot(normal), None, Some(normal)).ok()?;
    flat.then(|| plane.tidy())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_arc_keeps_its_side() {
        let (start, end) = (DVec3::X * 1000.0, DVec3::Y * 1000.0);
        for (anticlockwise, sweep) in [(true, TAU / 4.0), (false, TAU * 0.75)] {
            let edge = Edge { start, end, middle: Some(arc_middle(&Frame::WORLD, start, end, anticlockwise)) };
            let circle = edge.circle().unwrap();
            assert!((circle.sweep - sweep).abs() < 1e-9 && circle.axes.origin.length() < 1e-6);
            assert!(edge.points().iter().all(|point| (point.length() - 1000.0).abs() < 1e-6));
        }
    }

    #[test]
    fn turning_an_outline_over_keeps_its_first_corner() {
        let closed = vec![DVec3::ZERO, DVec3::Y, DVec3::X, DVec3::ZERO];
        assert_eq!(wound_about(closed, Some(DVec3::Z)), [DVec3::ZERO, DVec3::X, DVec3::Y]);
        assert_eq!(wound_about(vec![], Some(DVec3::Z)), []);
    }

    #[test]
    fn a_plane_frame_faces_the_front_and_a_space_frame_has_no_plane() {
        let mut points = vec![DVec3::ZERO, DVec3::X * 5000.0];
        assert_eq!(plane_through(&points).unwrap().z, DVec3::NEG_Y);
        points.push(DVec3::Z * 3000.0);
        assert_eq!(plane_through(&points).unwrap().z, DVec3::NEG_Y);
        points.push(DVec3::Y * 3000.0);
        assert_eq!(plane_through(&points), None);
    }
}
