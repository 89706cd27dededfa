//! Flat faces to triangles, and back.

use glam::{DVec2, DVec3};
use manifold_rust::linalg::Vec2;
use rustc_hash::{FxHashMap, FxHashSet};

use super::frame::tidy;
use super::outline::{edges, signed_area};
use super::{Face, Frame, Mesh, Outline, Prism, Shape, Solid};

/// How far from a face's plane a triangle may lie and be part of it.
const FLAT: f64 = 1e-5;

impl Outline {
    /// Triangles over the points of all its rings in order. The rings must run as [`Outline::checked`] leaves them.
    pub fn triangles(&self) -> Vec<[u32; 3]> {
        let rings = self.rings().map(|ring| ring.iter().map(|point| Vec2::new(point.x, point.y)).collect()).collect();
        let triangles = manifold_rust::polygon::triangulate(&rings, -1.0, true);
        triangles.iter().map(|triangle| [triangle.x as u32, triangle.y as u32, triangle.z as u32]).collect()
    }
}

/// Twice the ring's area, along its normal.
fn area_vector(ring: &[DVec3]) -> DVec3 {
    edges(ring).map(|(a, b)| (a - ring[0]).cross(b - ring[0])).sum()
}

impl Face {
    /// The largest loop is the outer one.
    pub fn of(mut loops: Vec<Vec<DVec3>>) -> Result<Face, String> {
        let area = |index: &usize| area_vector(&loops[*index]).length();
        let largest = (0..loops.len()).max_by(|a, b| area(a).total_cmp(&area(b))).ok_or("a face has no boundary")?;
        Ok(Face { outer: loops.remove(largest), voids: loops })
    }

    /// The prism between the face and its copy `depth` away.
    pub fn extruded(&self, direction: DVec3, depth: f64) -> Result<Solid, String> {
        let normal = area_vector(&self.outer).try_normalize().ok_or("a face has no area")?;
        let frame = Frame::new(self.outer[0], None, Some(normal * normal.dot(direction).signum()))?;
        let flat = |ring: &Vec<DVec3>| ring.iter().map(|point| frame.local_point(*point).truncate()).collect();
        let outline = Outline { outer: flat(&self.outer), voids: self.voids.iter().map(flat).collect() };
        let (profile, direction) = (Shape::Outline(outline).into(), frame.local_vector(direction));
        Ok(Solid::Prism(Box::new(Prism { profile, frame, direction, depth, end: None })))
    }

    fn mesh(&self) -> Mesh {
        let open = |ring: &Vec<DVec3>| {
            let mut ring = ring.clone();
            ring.dedup();
            if ring.len() > 1 && ring.first() == ring.last() {
                ring.pop();
            }
            (ring.len() >= 3).then_some(ring)
        };
        let Some(outer) = open(&self.outer) else { return Mesh::default() };
        let normal = area_vector(&outer).try_normalize();
        let Some(normal) = normal.filter(|_| outer.len() > 3 || !self.voids.is_empty()) else {
            // A face of no area still closes the shell.
            let triangles = (2..outer.len() as u32).map(|index| [0, index - 1, index]).collect();
            return Mesh { points: outer, triangles };
        };
        let (x, origin) = (normal.any_orthonormal_vector(), outer[0]);
        let y = normal.cross(x);
        let flat = |ring: &[DVec3]| -> Vec<DVec2> {
            ring.iter().map(|point| DVec2::new((*point - origin).dot(x), (*point - origin).dot(y))).collect()
        };
        let mut outline = Outline::from(flat(&outer));
        let mut points = outer;
        for mut void in self.voids.iter().filter_map(open) {
            if signed_area(&flat(&void)) > 0.0 {
                void.reverse();
            }
            outline.voids.push(flat(&void));
            points.extend(void);
        }
        Mesh { points, triangles: outline.triangles() }
    }
}

impl Mesh {
    /// The faces as triangles that share their points. The shell need not be closed.
    pub fn from_faces(faces: &[Face]) -> Result<Mesh, String> {
        let mut mesh = Mesh::default();
        for face in faces {
            if !face.voids.iter().flatten().chain(&face.outer).all(|point| point.is_finite()) {
                return Err("a point is not finite".into());
            }
            mesh.append(face.mesh());
        }
        Ok(mesh.checked()?.welded())
    }

    /// Neighbouring triangles of one plane as one face, with its holes, and with no corner on a straight edge.
    pub fn faces(&self) -> Vec<Face> {
        let faces: Vec<Vec<Vec<u32>>> = self.flat_patches().iter().flat_map(|patch| self.bounded(patch)).collect();
        let mut uses = vec![0u32; self.points.len()];
        faces.iter().flatten().flatten().for_each(|index| uses[*index as usize] += 1);
        // Where only two faces meet, the edge between them runs straight on.
        let corners = |ring: &Vec<u32>| -> Vec<DVec3> {
            let corners = ring.iter().filter(|index| uses[**index as usize] != 2);
            corners.map(|index| self.points[*index as usize].map(tidy)).collect()
        };
        let face = |rings: &Vec<Vec<u32>>| {
            let mut rings = rings.iter().map(corners).filter(|ring| ring.len() >= 3);
            Some(Face { outer: rings.next()?, voids: rings.collect() })
        };
        faces.iter().filter_map(face).collect()
    }

    /// Grown from the largest triangles, whose planes are the surest.
    fn flat_patches(&self) -> Vec<Vec<[u32; 3]>> {
        let corners: Vec<[DVec3; 3]> = self.corners().collect();
        let normals: Vec<DVec3> = corners.iter().map(|corners| area_vector(corners)).collect();
        let mut across: FxHashMap<(u32, u32), usize> = FxHashMap::default();
        for (index, triangle) in self.triangles.iter().enumerate() {
            across.extend(edges(triangle).map(|(a, b)| ((b, a), index)));
        }
        let mut seeds: Vec<usize> = (0..corners.len()).collect();
        seeds.sort_by(|a, b| normals[*b].length_squared().total_cmp(&normals[*a].length_squared()));
        let (mut taken, mut patches) = (vec![false; corners.len()], Vec::new());
        for seed in seeds {
            if std::mem::replace(&mut taken[seed], true) {
                continue;
            }
            let normal = normals[seed].normalize_or_zero();
            let (mut open, mut patch) = (vec![seed], Vec::new());
            while let Some(index) = open.pop() {
                patch.push(self.triangles[index]);
                for &next in edges(&self.triangles[index]).filter_map(|edge| across.get(&edge)) {
                    let flat = corners[next].iter().all(|point| (*point - corners[seed][0]).dot(normal).abs() < FLAT);
                    if flat && normals[next].dot(normal) > -FLAT && !std::mem::replace(&mut taken[next], true) {
                        open.push(next);
                    }
                }
            }
            patches.push(patch);
        }
        patches
    }

    /// The patch as one face's rings, the outer one first; or triangle by triangle, if its border touches itself.
    fn bounded(&self, patch: &[[u32; 3]]) -> Vec<Vec<Vec<u32>>> {
        let all: FxHashSet<(u32, u32)> = patch.iter().flat_map(|triangle| edges(triangle)).collect();
        let border = patch.iter().flat_map(|triangle| edges(triangle)).filter(|(a, b)| !all.contains(&(*b, *a)));
        let border: Vec<(u32, u32)> = border.collect();
        let mut next: FxHashMap<u32, u32> = border.iter().copied().collect();
        if next.len() != border.len() {
            return patch.iter().map(|triangle| vec![triangle.to_vec()]).collect();
        }
        let mut rings: Vec<(f64, Vec<u32>)> = Vec::new();
        for (mut at, _) in border {
            let ring: Vec<u32> =
                std::iter::from_fn(|| next.remove(&at).map(|to| std::mem::replace(&mut at, to))).collect();
            if !ring.is_empty() {
                let points: Vec<DVec3> = ring.iter().map(|index| self.points[*index as usize]).collect();
                rings.push((area_vector(&points).length(), ring));
            }
        }
        rings.sort_by(|a, b| b.0.total_cmp(&a.0));
        vec![rings.into_iter().map(|(_, ring)| ring).collect()]
    }
}
