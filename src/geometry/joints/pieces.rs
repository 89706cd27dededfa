//! A solid as the separate meshes that it was drawn with, and no boolean between them.

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use crate::geometry::{Mesh, Solid};

pub(super) fn pieces(solid: &Solid) -> Result<Vec<Mesh>, String> {
    if let Some((inner, map)) = solid.as_transformed() {
        return Ok(pieces(inner)?.into_iter().map(|mesh| mesh.transformed(&map)).collect());
    }
    match solid {
        Solid::Union(solids) => Ok(solids.iter().map(pieces).collect::<Result<Vec<_>, _>>()?.concat()),
        _ => Ok(connected(&solid.mesh()?)),
    }
}

fn connected(mesh: &Mesh) -> Vec<Mesh> {
    let mut joined = UnionFind::new(mesh.points.len());
    for [a, b, c] in &mesh.triangles {
        joined.union(*a, *b);
        joined.union(*a, *c);
    }
    let mut pieces: Vec<Mesh> = Vec::new();
    let mut places = FxHashMap::default();
    for (triangle, corners) in mesh.triangles.iter().zip(mesh.corners()) {
        let place = *places.entry(joined.find_mut(triangle[0])).or_insert_with(|| {
            pieces.push(Mesh::default());
            pieces.len() - 1
        });
        pieces[place].append(Mesh { points: corners.to_vec(), triangles: vec![[0, 1, 2]] });
    }
    pieces.iter().map(|piece| piece.welded().outward()).filter(|piece| !piece.triangles.is_empty()).collect()
}
