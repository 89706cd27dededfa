//! Grid lines: upright planes, and the lines that they draw on a plan.

use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};

use super::Registry;
use crate::geometry::Frame;
use crate::geometry::frame::tidy;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "grid_plan(planes, margin)",
        "Planes {name, frame} as lines {name, ends} that reach past their crossings: {families, elevation, tilted}.",
        |planes: Vec<Plane>, margin: f64| Ok(plan(planes, margin)),
    );
    hooks.register(
        "upright_plane(points, frame)",
        "The plane through a straight line in the frame's (x, y), with x down; none if the line is not straight.",
        |points: Option<Vec<Vec<f64>>>, frame: Frame| Ok(points.and_then(|points| upright_plane(&points, &frame))),
    );
}

#[derive(Deserialize)]
struct Plane {
    name: Option<String>,
    frame: Frame,
}

#[derive(Debug, Serialize, Deserialize)]
struct Plan {
    /// Parallel lines, the largest family first. Lines that have no parallel, as a fan's, make a last family.
    families: Vec<Vec<Segment>>,
    elevation: f64,
    /// How many planes are not upright, and so draw no line.
    tilted: usize,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename = "GridSegment")]
struct Segment {
    name: Option<String>,
    ends: [DVec2; 2],
}

struct Line {
    name: Option<String>,
    through: DVec2,
    along: DVec2,
}

/// The sine below which lines are parallel, and planes upright.
const PARALLEL: f64 = 1e-4;
/// Lines at a smaller sine cross too far away to draw.
const SHALLOW: f64 = 0.05;

fn plan(planes: Vec<Plane>, margin: f64) -> Plan {
    let (upright, tilted): (Vec<_>, Vec<_>) = planes.into_iter().partition(|plane| plane.frame.z.z.abs() < PARALLEL);
    let elevation = upright.iter().map(|plane| plane.frame.origin.z).reduce(f64::min).unwrap_or_default();
    let line =
        |Plane { name, frame }| Line { name, through: frame.origin.truncate(), along: frame.z.truncate().perp() };
    let lines: Vec<Line> = upright.into_iter().map(line).collect();
    let families = families(&lines)
        .into_iter()
        .map(|family| family.into_iter().map(|line| line.drawn_among(&lines, margin)).collect())
        .collect();
    Plan { families, elevation, tilted: tilted.len() }
}

fn families(lines: &[Line]) -> Vec<Vec<&Line>> {
    let mut families: Vec<Vec<&Line>> = Vec::new();
    for line in lines {
        match families.iter_mut().find(|family| family[0].along.perp_dot(line.along).abs() < PARALLEL) {
            Some(family) => family.push(line),
            None => families.push(vec![line]),
        }
    }
    if families.len() > 2 {
        families.sort_by_key(|family| std::cmp::Reverse(family.len()));
        let apart = families.iter().take(2).filter(|family| family.len() > 1).count().max(1);
        let rest = families.split_off(apart).concat();
        families.push(rest);
    }
    families
}

impl Line {
    fn drawn_among(&self, lines: &[Line], margin: f64) -> Segment {
        let crossings = lines.iter().filter_map(|other| {
            let sine = self.along.perp_dot(other.along);
            (sine.abs() > SHALLOW).then(|| (other.through - self.through).perp_dot(other.along) / sine)
        });
        let (low, high) = crossings.map(|at| (at, at)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default();
        let ends = [low - margin, high + margin].map(|at| (self.through + self.along * at).map(tidy));
        Segment { name: self.name.clone(), ends }
    }
}

fn upright_plane(points: &[Vec<f64>], frame: &Frame) -> Option<Frame> {
    let flat = |point: &Vec<f64>| Some(DVec2::new(*point.first()?, *point.get(1)?));
    let points: Vec<DVec2> = points.iter().map(flat).collect::<Option<_>>()?;
    let (start, end) = (*points.first()?, *points.last()?);
    let along = (end - start).try_normalize()?;
    let plane = Frame { origin: start.extend(0.0), x: DVec3::NEG_Z, z: -along.perp().extend(0.0) };
    points.iter().all(|point| along.perp_dot(*point - start).abs() < 0.1).then(|| frame.compose(&plane).tidy())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plane(x: f64, y: f64, normal: DVec3) -> Plane {
        Plane { name: None, frame: Frame::new(DVec3::new(x, y, 0.0), None, Some(normal)).unwrap() }
    }

    #[test]
    fn lines_reach_past_their_crossings_and_give_their_planes_back() {
        let planes = vec![plane(0.0, 0.0, DVec3::X), plane(0.0, 40.0, DVec3::Y), plane(60.0, 0.0, DVec3::NEG_X)];
        let Plan { families, .. } = plan(planes, 5.0);
        assert_eq!(families.iter().map(Vec::len).collect::<Vec<_>>(), [2, 1]);
        assert_eq!(families[1][0].ends, [DVec2::new(65.0, 40.0), DVec2::new(-5.0, 40.0)]);
        let back = upright_plane(&families[1][0].ends.map(|end| end.to_array().to_vec()), &Frame::WORLD).unwrap();
        assert_eq!((back.z, back.origin.y), (DVec3::Y, 40.0));
    }

    #[test]
    fn a_fan_makes_two_families_and_a_tilted_plane_no_line() {
        let mut planes: Vec<Plane> = (0..5).map(|n| plane(0.0, 0.0, DVec3::new(1.0, f64::from(n), 0.0))).collect();
        planes.push(plane(0.0, 0.0, DVec3::ONE));
        let Plan { families, tilted, .. } = plan(planes, 5.0);
        assert_eq!((families.iter().map(Vec::len).collect::<Vec<_>>(), tilted), (vec![1, 4], 1));
    }

    #[test]
    fn a_bent_line_has_no_plane() {
        assert_eq!(upright_plane(&[vec![0.0, 0.0], vec![5.0, 1.0], vec![10.0, 0.0]], &Frame::WORLD), None);
    }
}
