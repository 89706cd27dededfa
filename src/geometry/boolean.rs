//! Any solid as a mesh, with its booleans worked out.

use glam::{DAffine3, DVec2, DVec3};
use manifold_rust::manifold::Manifold;
use manifold_rust::types::{BooleanEngine, Error, MeshGLP, OpType, WindingRule};

use super::{Boundary, Frame, Mesh, Outline, Shape, Solid, loft};

/// A ball that holds all that a half space could cut.
#[derive(Clone, Copy)]
struct Reach {
    centre: DVec3,
    radius: f64,
}

impl Reach {
    fn around(points: impl Iterator<Item = DVec3>) -> Self {
        let (low, high) = points.fold((DVec3::INFINITY, DVec3::NEG_INFINITY), |(l, h), p| (l.min(p), h.max(p)));
        Self { centre: (low + high) / 2.0, radius: low.distance(high) / 2.0 + 1.0 }
    }

    fn mapped(self, map: &DAffine3) -> Self {
        let corner = |n: u8| DVec3::from([1, 2, 4].map(|bit| if n & bit == 0 { -self.radius } else { self.radius }));
        Self::around((0..8).map(|n| map.transform_point3(self.centre + corner(n))))
    }
}

impl Solid {
    /// Empty, if its cuts leave nothing. Faces that are not closed stay so, unless a boolean needs them.
    pub fn mesh(&self) -> Result<Mesh, String> {
        self.mesh_within(None)?.checked()
    }

    fn mesh_within(&self, reach: Option<Reach>) -> Result<Mesh, String> {
        match self {
            Self::Prism(prism) => loft::prism(prism),
            Self::Sweep { profile, path, normal } => loft::sweep(profile, path, Some(*normal)),
            Self::Revolution { profile, frame, centre, axis, angle } => {
                Ok(loft::revolution(profile, *centre, *axis, *angle)?.transformed(&frame.affine()))
            }
            Self::Disk { path, radius, inner_radius } => {
                let wall = inner_radius.filter(|inner| *inner > 0.0).map(|inner| radius - inner);
                loft::sweep(&Shape::Circle { radius: *radius, wall }.into(), path, None)
            }
            Self::Faces(faces) => Ok(Mesh::from_faces(faces)?.outward()),
            Self::Mesh(mesh) => {
                let mesh = mesh.clone().checked()?;
                Ok(if mesh.is_closed() { mesh } else { mesh.welded() }.outward())
            }
            Self::HalfSpace { plane, boundary } => {
                half_space(plane, boundary.as_ref(), reach.ok_or("a half space alone is not a solid")?)
            }
            Self::Transformed { solid, origin, x, y, z } => {
                let map = DAffine3::from_cols(*x, *y, *z, *origin);
                if !map.inverse().is_finite() {
                    return Err("a transformation flattens its solid".into());
                }
                Ok(solid.mesh_within(reach.map(|reach| reach.mapped(&map.inverse())))?.transformed(&map))
            }
            Self::Union(solids) => {
                let meshes = solids.iter().map(|solid| solid.mesh_within(reach)).collect::<Result<Vec<_>, _>>()?;
                // Open shells cannot be joined, but can stand side by side.
                Ok(combine(&meshes, OpType::Add).unwrap_or_else(|_| {
                    let mut all = Mesh::default();
                    meshes.into_iter().for_each(|mesh| all.append(mesh));
                    all.welded()
                }))
            }
            Self::Difference(solids) => within_the_first(solids.iter(), reach, OpType::Subtract),
            Self::Intersection(solids) => {
                let (endless, finite): (Vec<_>, Vec<_>) =
                    solids.iter().partition(|solid| matches!(solid, Self::HalfSpace { .. }));
                within_the_first(finite.into_iter().chain(endless), reach, OpType::Intersect)
            }
        }
    }
}

fn within_the_first<'a>(
    mut solids: impl Iterator<Item = &'a Solid>,
    reach: Option<Reach>,
    operation: OpType,
) -> Result<Mesh, String> {
    let first = solids.next().ok_or("a boolean has no operands")?.mesh_within(reach)?;
    if first.triangles.is_empty() {
        return Ok(first);
    }
    let reach = Some(Reach::around(first.points.iter().copied()));
    let meshes = std::iter::once(Ok(first)).chain(solids.map(|solid| solid.mesh_within(reach)));
    combine(&meshes.collect::<Result<Vec<_>, _>>()?, operation)
}

fn half_space(plane: &Frame, boundary: Option<&Boundary>, reach: Reach) -> Result<Mesh, String> {
    let centre = plane.local_point(reach.centre);
    let frame = Frame { origin: plane.point(centre.with_z(0.0)), ..*plane };
    let square = Shape::rectangle(2.0 * reach.radius, 2.0 * reach.radius);
    let block = Solid::prism(square.into(), frame, centre.z.max(0.0) + reach.radius);
    let Some(Boundary { frame, polygon }) = boundary else { return block.mesh() };
    let below = DVec2::ZERO.extend(frame.local_point(reach.centre).z - reach.radius);
    let frame = Frame { origin: frame.point(below), ..*frame };
    let column = Solid::prism(Shape::Outline(Outline::from(polygon.clone())).into(), frame, 2.0 * reach.radius);
    combine(&[block.mesh()?, column.mesh()?], OpType::Intersect)
}

fn combine(meshes: &[Mesh], operation: OpType) -> Result<Mesh, String> {
    if let [only] = meshes {
        return Ok(only.clone());
    }
    let operands = meshes.iter().map(manifold).collect::<Result<Vec<_>, _>>()?;
    // The plain engine is many times faster, but takes only shells with two faces to each edge.
    let plain = Manifold::batch_boolean_with_engine(&operands, operation, BooleanEngine::Exact);
    let result = match plain.status() {
        Error::NoError => plain,
        _ => Manifold::batch_boolean_with_engine(&operands, operation, BooleanEngine::Auto),
    };
    match result.status() {
        Error::NoError => Ok(from_manifold(&result)),
        fault => Err(format!("a boolean failed ({fault:?})")),
    }
}

fn manifold(mesh: &Mesh) -> Result<Manifold, String> {
    if mesh.triangles.is_empty() {
        return Ok(Manifold::empty());
    }
    let flat = MeshGLP::<f64, u32> {
        num_prop: 3,
        vert_properties: mesh.points.iter().flat_map(DVec3::to_array).collect(),
        tri_verts: mesh.triangles.concat(),
        ..Default::default()
    };
    let manifold = Manifold::from_mesh_glp_robust(&flat);
    if manifold.status() == Error::NoError { Ok(manifold) } else { Err("a shell is not closed".into()) }
}

fn from_manifold(manifold: &Manifold) -> Mesh {
    let flat = manifold.get_mesh_glp::<f64, u32>(-1);
    let points = flat.vert_properties.chunks_exact(flat.num_prop.max(3) as usize).map(DVec3::from_slice).collect();
    let mesh = Mesh { points, triangles: flat.tri_verts.as_chunks().0.to_vec() };
    if flat.merge_from_vert.is_empty() && mesh.is_closed() { mesh } else { mesh.welded() }
}

impl Mesh {
    /// The surface of all that it encloses, without the faces that lie inside.
    pub fn fused(&self) -> Result<Mesh, String> {
        Ok(from_manifold(&manifold(self)?.rebuild_solid(WindingRule::Nonzero)))
    }

    /// The pieces that do not touch. One with a cavity stays whole, with all the others.
    pub fn bodies(self) -> Vec<Mesh> {
        let pieces: Vec<Mesh> =
            manifold(&self).iter().flat_map(Manifold::decompose).map(|m| from_manifold(&m)).collect();
        if pieces.len() > 1 && pieces.iter().all(|piece| piece.volume() > -1e-6) {
            pieces.into_iter().filter(|piece| piece.volume() > 1e-6).collect()
        } else {
            vec![self]
        }
    }
}
