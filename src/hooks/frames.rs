//! Placements: axes within axes.

use glam::{DVec2, DVec3};

use super::Registry;
use crate::geometry::Frame;
use crate::geometry::frame::tidy;
use crate::geometry::outline::arc;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "axes(origin, x, z)",
        "A frame {origin, x, z}: z is kept and x is projected. Coordinates and axes that are missing take their defaults.",
        |origin: Option<Vec<f64>>, x: Option<Vec<f64>>, z: Option<Vec<f64>>| {
            Frame::new(origin.map(in_space).unwrap_or_default(), x.map(in_space), z.map(in_space))
        },
    );
    hooks.register(
        "compose(outer, inner)",
        "A frame given in `outer`, in the axes around that.",
        |a: Frame, b: Frame| Ok(a.compose(&b)),
    );
    hooks.register(
        "relative(outer, other)",
        "`other` in the axes of `outer`.",
        |a: Frame, b: Frame| Ok(a.relative(&b)),
    );
    hooks.register(
        "point_in(frame, point)",
        "A point given in a frame, in the axes around it.",
        |frame: Frame, point| Ok(frame.point(in_space(point)).map(tidy)),
    );
    hooks.register("vector_in(frame, vector)", "The same for a vector.", |frame: Frame, vector| {
        Ok(frame.vector(in_space(vector)) + DVec3::ZERO)
    });
    hooks.register("local_point(frame, point)", "A point in a frame's own axes.", |frame: Frame, point| {
        Ok(frame.local_point(in_space(point)).map(tidy))
    });
    hooks.register("local_vector(frame, vector)", "The same for a vector.", |frame: Frame, vector| {
        Ok(frame.local_vector(in_space(vector)) + DVec3::ZERO)
    });
    hooks.register(
        "point_along(points, parameter)",
        "The point of a polyline whose corners are at parameters 0, 1, 2 and so on. Its end pieces run on.",
        |points: Vec<Vec<f64>>, parameter: f64| {
            let piece = (parameter as usize).min(points.len().checked_sub(2).ok_or("a curve has no length")?);
            let [start, end] = [piece, piece + 1].map(|index| in_space(points[index].clone()));
            Ok(start.lerp(end, parameter - piece as f64).map(tidy))
        },
    );
    hooks.register(
        "arc(frame, radius, start, sweep)",
        "Points along an arc about a frame's z, from an angle to its x. A positive sweep is anticlockwise.",
        |frame: Frame, radius: f64, start: f64, sweep: f64| {
            let points = arc(DVec2::ZERO, radius, start, sweep);
            Ok(points.iter().map(|point| frame.point(point.extend(0.0)).map(tidy)).collect::<Vec<_>>())
        },
    );
}

fn in_space(coordinates: Vec<f64>) -> DVec3 {
    DVec3::from_array(std::array::from_fn(|axis| coordinates.get(axis).copied().unwrap_or(0.0)))
}
