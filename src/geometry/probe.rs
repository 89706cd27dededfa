//! Whether points and lines lie in a solid, at less cost than a boolean.

use glam::{DAffine3, DVec3};

use super::{Frame, Mesh, Outline, Solid};

pub(super) enum Probe {
    /// The map takes the prism's two faces to z = 0 and z = 1.
    Prism {
        map: DAffine3,
        outlines: Vec<Outline>,
    },
    HalfSpace(Frame),
    Mesh(Mesh),
}

impl Probe {
    pub fn new(solid: &Solid) -> Result<Self, String> {
        Ok(match solid {
            Solid::Prism(prism) if prism.end.is_none() => {
                Self::Prism { map: prism.affine()?.inverse(), outlines: prism.profile.outlines()? }
            }
            Solid::HalfSpace { plane, boundary: None } => Self::HalfSpace(*plane),
            _ => Self::Mesh(solid.mesh()?),
        })
    }

    pub fn bounds(&self) -> (DVec3, DVec3) {
        match self {
            Self::Prism { map, outlines } => {
                let (low, high) = super::outline::bounds(outlines.iter().flat_map(|outline| &outline.outer));
                let [a, b] = [low.extend(0.0), high.extend(1.0)].map(|corner| map.inverse().transform_point3(corner));
                (a.min(b), a.max(b))
            }
            Self::HalfSpace(_) => (DVec3::NEG_INFINITY, DVec3::INFINITY),
            Self::Mesh(mesh) => mesh.bounds(),
        }
    }

    pub fn contains(&self, point: DVec3) -> bool {
        match self {
            Self::Prism { map, outlines } => {
                let local = map.transform_point3(point);
                (0.0..=1.0).contains(&local.z) && outlines.iter().any(|outline| outline.contains(local.truncate()))
            }
            Self::HalfSpace(plane) => (point - plane.origin).dot(plane.z) >= 0.0,
            Self::Mesh(_) => {
                // A slant that no edge of a real part is likely to have.
                let crossings = self.crossings(point, DVec3::new(0.5377, 0.3188, 0.7806));
                crossings.iter().filter(|along| **along > 0.0).count() % 2 == 1
            }
        }
    }

    /// Multiples of `run` at which a line from `start` may pass the surface.
    fn crossings(&self, start: DVec3, run: DVec3) -> Vec<f64> {
        match self {
            Self::Prism { map, outlines } => {
                let (start, run) = (map.transform_point3(start), map.transform_vector3(run));
                let sides = outlines.iter().flat_map(Outline::edges);
                let sides = sides.map(|(a, b)| (a - start.truncate()).perp_dot(b - a) / run.truncate().perp_dot(b - a));
                sides.chain([-start.z / run.z, (1.0 - start.z) / run.z]).collect()
            }
            Self::HalfSpace(plane) => vec![(plane.origin - start).dot(plane.z) / run.dot(plane.z)],
            Self::Mesh(mesh) => {
                let hit = |corners: [DVec3; 3]| {
                    let [a, b, c] = corners.map(|corner| corner - start);
                    let sides = [a.cross(b), b.cross(c), c.cross(a)].map(|normal| normal.dot(run));
                    let inside = sides.iter().all(|side| *side >= 0.0) || sides.iter().all(|side| *side <= 0.0);
                    inside.then(|| a.dot(b.cross(c)) / sides.iter().sum::<f64>())
                };
                mesh.corners().filter_map(hit).collect()
            }
        }
    }

    /// How much of the line between two points lies inside.
    pub fn length_inside(&self, start: DVec3, end: DVec3) -> f64 {
        let mut stops = self.crossings(start, end - start);
        stops.retain(|along| (0.0..1.0).contains(along));
        stops.extend([0.0, 1.0]);
        stops.sort_by(f64::total_cmp);
        let inside = |pair: &&[f64]| pair[1] > pair[0] && self.contains(start.lerp(end, (pair[0] + pair[1]) / 2.0));
        stops.windows(2).filter(inside).map(|pair| pair[1] - pair[0]).sum::<f64>() * start.distance(end)
    }

    /// Where an endless line enters and leaves, as distances along the unit vector `way` from `start`.
    pub fn spans(&self, start: DVec3, way: DVec3) -> Vec<(f64, f64)> {
        let mut stops = self.crossings(start, way);
        stops.retain(|along| along.abs() < 1e9);
        stops.sort_by(f64::total_cmp);
        stops.dedup_by(|a, b| *a - *b < 1e-6);
        let mut spans: Vec<(f64, f64)> = Vec::new();
        for pair in stops.windows(2).filter(|pair| self.contains(start + way * (pair[0] + pair[1]) / 2.0)) {
            match spans.last_mut().filter(|last| last.1 == pair[0]) {
                Some(last) => last.1 = pair[1],
                None => spans.push((pair[0], pair[1])),
            }
        }
        spans
    }

    /// Points just under the surface.
    pub fn samples(&self) -> Box<dyn Iterator<Item = DVec3> + '_> {
        const UNDER: f64 = 0.01;
        match self {
            Self::Prism { map, outlines } => {
                let back = map.inverse();
                let points = outlines.iter().flat_map(Outline::edges);
                let points = points.map(|(a, b)| (a + b) / 2.0 + (b - a).normalize().perp() * UNDER);
                Box::new(points.map(move |point| back.transform_point3(point.extend(0.5))))
            }
            Self::HalfSpace(_) => Box::new(std::iter::empty()),
            Self::Mesh(mesh) => Box::new(
                mesh.corners().map(|[a, b, c]| (a + b + c) / 3.0 - (b - a).cross(c - a).normalize_or_zero() * UNDER),
            ),
        }
    }
}
