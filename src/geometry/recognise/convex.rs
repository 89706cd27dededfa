//! Convex solids, as the planes that bound them. Most cutters are convex, and can be told apart without booleans.

use glam::{DAffine3, DVec2, DVec3};

use super::TOLERANCE;
use super::polygon::is_convex;
use crate::geometry::outline::edges;
use crate::geometry::{Face, Frame, Outline, Solid};

/// A cutter with more faces is not searched for features.
pub(super) const MOST_PLANES: usize = 400;
/// The sine below which a plane counts as running along a direction.
const PARALLEL: f64 = 1e-3;

/// Bounds all where `normal · point <= offset`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Plane {
    pub normal: DVec3,
    pub offset: f64,
}

impl Plane {
    pub fn through(point: DVec3, normal: DVec3) -> Self {
        Self { normal, offset: normal.dot(point) }
    }

    /// Positive outside.
    pub fn distance(&self, point: DVec3) -> f64 {
        self.normal.dot(point) - self.offset
    }

    pub fn flipped(self) -> Self {
        Self { normal: -self.normal, offset: -self.offset }
    }

    pub fn moved_out(self, distance: f64) -> Self {
        Self { offset: self.offset + distance, ..self }
    }

    pub fn runs_along(&self, direction: DVec3) -> bool {
        self.normal.dot(direction).abs() < PARALLEL
    }

    pub fn is_square_to(&self, direction: DVec3) -> bool {
        self.normal.cross(direction).length() < PARALLEL
    }

    pub fn mapped(self, map: &DAffine3) -> Self {
        let normal = (map.matrix3.inverse().transpose() * self.normal).normalize_or_zero();
        Self::through(map.transform_point3(self.normal * self.offset), normal)
    }

    /// Axes on it, as near to `point` as may be, whose z points inside.
    pub fn frame_near(&self, point: DVec3) -> Frame {
        let z = -self.normal;
        let x = DVec3::Y.cross(z).try_normalize().unwrap_or(DVec3::X);
        Frame { origin: point - self.normal * self.distance(point), x, z }.tidy()
    }

    /// The part of a flat ring that lies inside.
    pub fn clip(&self, ring: &[DVec3]) -> Vec<DVec3> {
        let mut inside = Vec::with_capacity(ring.len() + 1);
        for (a, b) in edges(ring) {
            let (from, to) = (self.distance(a), self.distance(b));
            if from <= 0.0 {
                inside.push(a);
            }
            if from * to < 0.0 {
                inside.push(a.lerp(b, from / (from - to)));
            }
        }
        inside
    }
}

pub(super) fn box_planes(low: DVec3, high: DVec3) -> Vec<Plane> {
    DVec3::AXES.iter().flat_map(|axis| [Plane::through(low, -*axis), Plane::through(high, *axis)]).collect()
}

/// The face on each plane of what they leave of a box; then the box's own faces. One that is cut away is empty.
pub(super) fn faces_within(planes: &[Plane], low: DVec3, high: DVec3) -> Vec<Vec<DVec3>> {
    let all = [planes, &box_planes(low, high)].concat();
    let (centre, reach) = ((low + high) / 2.0, low.distance(high));
    let face = |(index, plane): (usize, &Plane)| {
        let (x, y) = plane.normal.any_orthonormal_pair();
        let origin = centre - plane.normal * plane.distance(centre);
        let mut ring: Vec<DVec3> = [x + y, y - x, -x - y, x - y].iter().map(|way| origin + *way * reach).collect();
        for (other, clipper) in all.iter().enumerate().rev().filter(|(other, _)| *other != index) {
            // Of two planes in one place, the first has the face.
            let twin = clipper.normal.abs_diff_eq(plane.normal, 1e-9) && (clipper.offset - plane.offset).abs() < 1e-7;
            if twin && other < index {
                return Vec::new();
            }
            if !twin && ring.iter().any(|point| clipper.distance(*point) > 1e-9) {
                ring = clipper.clip(&ring);
            }
        }
        ring.dedup_by(|a, b| a.distance(*b) < 1e-7);
        let area = edges(&ring).map(|(a, b)| (a - origin).cross(b - origin)).sum::<DVec3>().length();
        if area > 1e-6 { ring } else { Vec::new() }
    };
    all.iter().enumerate().map(face).collect()
}

/// What the planes leave of a box, as a solid.
pub(super) fn solid_within(planes: &[Plane], low: DVec3, high: DVec3) -> Solid {
    let faces = faces_within(planes, low, high).into_iter().filter(|ring| !ring.is_empty());
    Solid::Faces(faces.map(|outer| Face { outer, voids: Vec::new() }).collect())
}

/// The planes that bound a solid, if it is convex.
pub(super) fn planes_of(solid: &Solid) -> Option<Vec<Plane>> {
    let planes = match solid {
        Solid::HalfSpace { plane, boundary } => {
            let mut planes = vec![Plane::through(plane.origin, -plane.z)];
            if let Some(boundary) = boundary {
                let ring = Outline::from(boundary.polygon.clone()).checked().ok()?.outer;
                planes.extend(sides(&ring)?.map(|side| side.mapped(&boundary.frame.affine())));
            }
            planes
        }
        Solid::Prism(prism) if prism.end.is_none() => {
            let [outline]: [Outline; 1] = prism.profile.outlines().ok()?.try_into().ok()?;
            let ends = [Plane::through(DVec3::ZERO, DVec3::NEG_Z), Plane::through(DVec3::Z, DVec3::Z)];
            let map = prism.affine().ok().filter(|_| outline.voids.is_empty())?;
            sides(&outline.outer)?.chain(ends).map(|plane| plane.mapped(&map)).collect()
        }
        Solid::Intersection(solids) => solids.iter().map(planes_of).collect::<Option<Vec<_>>>()?.concat(),
        Solid::Faces(_) | Solid::Mesh(_) => {
            let mesh = solid.mesh().ok().filter(|mesh| mesh.triangles.len() < 4 * MOST_PLANES && mesh.is_closed())?;
            let planes: Vec<Plane> = super::facets::Facets::of(&mesh).all.iter().map(|facet| facet.plane).collect();
            let holds = |plane: &Plane| mesh.points.iter().all(|point| plane.distance(*point) < TOLERANCE);
            planes.iter().all(holds).then_some(planes)?
        }
        _ => {
            let (inner, map) = solid.as_transformed()?;
            planes_of(inner)?.into_iter().map(|plane| plane.mapped(&map)).collect()
        }
    };
    (planes.len() <= MOST_PLANES && planes.iter().all(|plane| plane.offset.is_finite())).then_some(planes)
}

fn sides(ring: &[DVec2]) -> Option<impl Iterator<Item = Plane>> {
    let side = |(a, b): (DVec2, DVec2)| Plane::through(a.extend(0.0), (a - b).perp().normalize_or_zero().extend(0.0));
    is_convex(ring).then(|| edges(ring).map(side))
}
