//! A member's axes, and which nodes stand at its ends.

use glam::DVec3;
use serde::Deserialize;

use super::{Registry, SAME_PLACE, index_of_least, nearest_on, sides};
use crate::geometry::Frame;
use crate::value::{Value, from_value};

/// A member that runs along the x of its axes. A face has no length.
#[derive(Debug, Clone, Copy, Deserialize)]
pub(super) struct Span {
    pub axes: Frame,
    pub length: Option<f64>,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "member_axes(start, end, z, angle)",
        "Axes with x from start to end, and z toward a direction (else upward, or along x for a column), then turned.",
        member_axes,
    );
    hooks.register(
        "chain_axes(spans)",
        "The axes of the first of several {axes, length}, moved to where the run of them all starts.",
        |spans: Vec<Span>| chain_axes(&spans).ok_or_else(|| "there is no member".to_owned()),
    );
    hooks.register("nearest_span(spans, point)", "Which {axes, length} is nearest.", |spans: Vec<Span>, at: DVec3| {
        Ok(nearest_span(&spans, at))
    });
    hooks.register(
        "nodes_at(corners, nodes, eccentric)",
        "For each corner of a member, the index of the node that holds it, or -1. An eccentric node may stand apart.",
        |corners: Vec<DVec3>, nodes: Vec<DVec3>, eccentric: Vec<bool>| Ok(nodes_at(&corners, &nodes, &eccentric)),
    );
    // The list may hold every node of the model, so it is searched where it lies and never converted whole.
    hooks.register_on_values(
        "index_near(points, point)",
        "The index of the point within a millimetre of this one, in a list sorted by x; none if there is none.",
        2,
        |arguments| match arguments {
            [Value::List(points), point] => Ok(index_near(points, from_value(point).map_err(|e| e.to_string())?)),
            _ => Err("it takes a list of points and a point".into()),
        },
    );
}

impl Span {
    pub fn ends(&self) -> [DVec3; 2] {
        [self.axes.origin, self.axes.origin + self.axes.x * self.length.unwrap_or(0.0)]
    }
}

fn member_axes(start: DVec3, end: DVec3, z: Option<DVec3>, angle: Option<f64>) -> Result<Frame, String> {
    let x = (end - start).try_normalize().ok_or("it has no length")?;
    let square = |toward: DVec3| Some(toward.try_normalize()?.reject_from(x)).filter(|z| z.length() > 1e-9);
    let upward = if x.z.abs() > 1.0 - 1e-9 { DVec3::X } else { DVec3::Z };
    let z = z.and_then(square).unwrap_or(upward.reject_from(x)).normalize();
    let (sin, cos) = angle.unwrap_or(0.0).sin_cos();
    Ok(Frame { origin: start, ..Frame { origin: start, x, z: z * cos + z.cross(x) * sin }.tidy() })
}

fn chain_axes(spans: &[Span]) -> Option<Frame> {
    let axes = spans.first()?.axes;
    let start = spans.iter().flat_map(Span::ends).map(|end| axes.local_point(end).x).fold(0.0, f64::min);
    Some(Frame { origin: axes.origin + axes.x * start, ..axes })
}

pub(super) fn nearest_span(spans: &[Span], point: DVec3) -> usize {
    let distances = spans.iter().map(Span::ends).map(|[start, end]| nearest_on(start, end, point).distance(point));
    index_of_least(distances).unwrap_or(0)
}

/// A node that stands apart holds a corner only if each is the other's nearest, and, unless it is said to be
/// eccentric, only if it does not lie beside the member instead.
fn nodes_at(corners: &[DVec3], nodes: &[DVec3], eccentric: &[bool]) -> Vec<i64> {
    let nearest = |points: &[DVec3], to: DVec3| index_of_least(points.iter().map(|point| point.distance(to)));
    let holder = |(place, &corner): (usize, &DVec3)| {
        let index = nearest(nodes, corner)?;
        let (node, gap) = (nodes[index], nodes[index].distance(corner));
        let beside = sides(corners).any(|(a, b)| nearest_on(a, b, node).distance(node) < gap - SAME_PLACE);
        let holds = nearest(corners, node) == Some(place) && (eccentric.get(index) == Some(&true) || !beside);
        holds.then_some(index as i64)
    };
    corners.iter().enumerate().map(|corner| holder(corner).unwrap_or(-1)).collect()
}

fn index_near(points: &[Value], point: DVec3) -> Value {
    let read = |value: &Value| from_value::<DVec3>(value).unwrap_or(DVec3::NAN);
    let first = points.partition_point(|value| read(value).x < point.x - SAME_PLACE);
    let window = (first..).zip(points[first..].iter().map(read)).take_while(|(_, p)| p.x <= point.x + SAME_PLACE);
    let near = window.map(|(index, p)| (index, p.distance(point))).filter(|(_, gap)| *gap <= SAME_PLACE);
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(Value::Null, |(index, _)| Value::Int(index as i64))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::value::to_value;

    #[test]
    fn an_angle_turns_z_as_the_structural_analysis_view_says() {
        let (sin, cos) = 0.5_f64.sin_cos();
        let z = |end| member_axes(DVec3::ZERO, end, None, Some(0.5)).unwrap().z;
        assert!(z(DVec3::X).abs_diff_eq(DVec3::new(0.0, sin, cos), 1e-11));
        assert!(z(DVec3::Z).abs_diff_eq(DVec3::new(cos, -sin, 0.0), 1e-11));
    }

    #[test]
    fn a_direction_is_squared_to_the_member_or_else_left_aside() {
        let z = |toward| member_axes(DVec3::ZERO, DVec3::X, Some(toward), None).unwrap().z;
        assert_eq!([z(DVec3::new(5.0, 2.0, 0.0)), z(DVec3::ZERO), z(DVec3::NEG_X)], [DVec3::Y, DVec3::Z, DVec3::Z]);
        assert!(member_axes(DVec3::ONE, DVec3::ONE, None, None).is_err());
    }

    #[test]
    fn a_node_along_a_member_holds_neither_end() {
        let along = |x: f64| DVec3::X * x;
        let ends = [along(0.0), along(6000.0)];
        assert_eq!(nodes_at(&ends, &[along(6000.0), along(2000.0)], &[false, false]), [-1, 0]);
        assert_eq!(nodes_at(&ends, &[along(6200.0), along(200.0)], &[false, true]), [1, 0]);
    }

    #[test]
    fn a_point_is_found_among_those_of_like_x() {
        let points = [[0.0, 0.0, 0.0], [10.0, 0.0, 0.0], [10.0, 50.0, 0.0], [90.0, 50.0, 0.0]];
        let points = points.map(|point| to_value(&point).unwrap());
        assert_eq!(index_near(&points, DVec3::new(10.2, 50.0, 0.0)), Value::Int(2));
        assert_eq!(index_near(&points, DVec3::new(10.0, 25.0, 0.0)), Value::Null);
    }
}
