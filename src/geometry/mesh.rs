//! Triangle meshes and their measures.

use glam::{DAffine3, DVec3};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// Triangles run anticlockwise, seen from outside.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mesh {
    pub points: Vec<DVec3>,
    pub triangles: Vec<[u32; 3]>,
}

/// A flat face. Seen from outside, `outer` runs anticlockwise and `voids` clockwise.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Face {
    pub outer: Vec<DVec3>,
    #[serde(default)]
    pub voids: Vec<Vec<DVec3>>,
}

impl Mesh {
    /// An error if a triangle names a point that is not there, or a point is not finite.
    pub fn checked(self) -> Result<Mesh, String> {
        if self.triangles.iter().flatten().any(|index| *index as usize >= self.points.len()) {
            return Err("a face refers to a point that is not there".into());
        }
        if self.points.iter().all(|point| point.is_finite()) { Ok(self) } else { Err("a point is not finite".into()) }
    }

    pub fn corners(&self) -> impl Iterator<Item = [DVec3; 3]> {
        self.triangles.iter().map(|triangle| triangle.map(|index| self.points[index as usize]))
    }

    /// Each triangle's tetrahedron with the first point, as its signed volume and its centroid.
    fn tetrahedra(&self) -> impl Iterator<Item = (f64, DVec3)> {
        let apex = self.points.first().copied().unwrap_or_default();
        self.corners()
            .map(move |[a, b, c]| ((a - apex).dot((b - apex).cross(c - apex)) / 6.0, (a + b + c + apex) / 4.0))
    }

    pub fn volume(&self) -> f64 {
        self.tetrahedra().map(|(volume, _)| volume).sum()
    }

    pub fn area(&self) -> f64 {
        self.corners().map(|[a, b, c]| (b - a).cross(c - a).length() / 2.0).sum()
    }

    pub fn centroid(&self) -> DVec3 {
        self.tetrahedra().map(|(volume, centroid)| centroid * volume).sum::<DVec3>() / self.volume()
    }

    /// The lowest and the highest corner of its box.
    pub fn bounds(&self) -> (DVec3, DVec3) {
        self.points.iter().fold((DVec3::INFINITY, DVec3::NEG_INFINITY), |(low, high), p| (low.min(*p), high.max(*p)))
    }

    /// Whether every edge is run as often one way as the other.
    pub fn is_closed(&self) -> bool {
        let mut balance: FxHashMap<(u32, u32), i32> = FxHashMap::default();
        for (a, b) in self.triangles.iter().flat_map(|triangle| super::outline::edges(triangle)) {
            *balance.entry((a.min(b), a.max(b))).or_default() += a.cmp(&b) as i32;
        }
        !balance.is_empty() && balance.values().all(|runs| *runs == 0)
    }

    pub fn transformed(mut self, map: &DAffine3) -> Mesh {
        self.points.iter_mut().for_each(|point| *point = map.transform_point3(*point));
        if map.matrix3.determinant() < 0.0 { self.inside_out() } else { self }
    }

    fn inside_out(mut self) -> Mesh {
        self.triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
        self
    }

    /// Turned inside out, if it was so.
    pub fn outward(self) -> Mesh {
        if self.volume() < 0.0 { self.inside_out() } else { self }
    }

    pub fn append(&mut self, other: Mesh) {
        let first = self.points.len() as u32;
        self.points.extend(other.points);
        self.triangles.extend(other.triangles.iter().map(|triangle| triangle.map(|index| index + first)));
    }

    /// With points in one place made one, and without the triangles that this collapses.
    pub fn welded(&self) -> Mesh {
        let mut mesh = Mesh::default();
        let mut known: FxHashMap<[i64; 3], u32> = FxHashMap::default();
        for corners in self.corners() {
            let [a, b, c] = corners.map(|point| {
                // The grid is set off so that no round figure lies on a cell's border.
                *known.entry((point / WELD + 0.382).floor().as_i64vec3().to_array()).or_insert_with(|| {
                    mesh.points.push(point);
                    mesh.points.len() as u32 - 1
                })
            });
            if a != b && b != c && c != a {
                mesh.triangles.push([a, b, c]);
            }
        }
        mesh
    }
}

const WELD: f64 = 1e-4;
