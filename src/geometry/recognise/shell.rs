//! Makes an exporter's triangles one closed shell, where they do enclose a solid.

use glam::DVec3;
use petgraph::unionfind::UnionFind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::TOLERANCE;
use super::operands::unwrapped;
use crate::geometry::outline::edges;
use crate::geometry::{Mesh, Solid};

/// A shell with more open edges is not mended.
const MOST_OPEN_EDGES: usize = 6000;
/// The height below which a triangle is a sliver, and how often all are looked through for them.
const SLIVER: f64 = TOLERANCE / 20.0;
const MOST_ROUNDS: usize = 4;
/// The most triangles in a shell whose blocks are joined.
const MOST_TO_JOIN: usize = 1000;

/// From one corner to another.
type Edge = (u32, u32);

/// Mends corners that all but meet, edges that end on another's middle, and faces that look inward.
pub(super) fn closed(mut mesh: Mesh) -> Result<Mesh, String> {
    if mesh.triangles.is_empty() {
        return Err("nothing is left of its solid".into());
    }
    let repairs: [fn(&mut Mesh); 4] = [|_| (), join_near_corners, split_at_corners, turn_faces];
    for repair in repairs {
        repair(&mut mesh);
        if mesh.is_closed() {
            flip_slivers(&mut mesh);
            let mesh = mesh.outward();
            let is_solid = mesh.volume() > mesh.area() * TOLERANCE / 100.0;
            return if is_solid { Ok(mesh) } else { Err("its shell encloses nothing".into()) };
        }
    }
    Err("its shell is not closed".into())
}

/// Some exporters put blocks that touch in one shell, or one that is inside out beside others.
pub(super) fn without_seams(mesh: Mesh) -> Mesh {
    if mesh.triangles.len() > MOST_TO_JOIN {
        return mesh;
    }
    let plane = |[a, b, c]: [DVec3; 3]| {
        let normal = (b - a).cross(c - a).try_normalize()?;
        Some((normal * 1e3).extend(normal.dot(a - mesh.points[0]) / TOLERANCE).round().as_i64vec4())
    };
    let planes: FxHashSet<_> = mesh.corners().filter_map(plane).collect();
    if !planes.iter().any(|plane| planes.contains(&-*plane)) && !has_inward_piece(&mesh) {
        return mesh;
    }
    mesh.fused().and_then(closed).unwrap_or(mesh)
}

fn has_inward_piece(mesh: &Mesh) -> bool {
    let mut pieces = UnionFind::<u32>::new(mesh.points.len());
    for (a, b) in mesh.triangles.iter().flat_map(|triangle| edges(triangle)) {
        pieces.union(a, b);
    }
    let mut volumes = vec![0.0; mesh.points.len()];
    for (triangle, corners) in mesh.triangles.iter().zip(mesh.corners()) {
        let [a, b, c] = corners.map(|corner| corner - mesh.points[0]);
        volumes[pieces.find(triangle[0]) as usize] += a.dot(b.cross(c));
    }
    volumes.iter().any(|volume| *volume < -1.0)
}

/// Whether a face of the solid is only a line or a point.
pub(super) fn has_empty_face(solid: &Solid) -> bool {
    let area = |ring: &[DVec3]| edges(ring).map(|(a, b)| (a - ring[0]).cross(b - ring[0])).sum::<DVec3>().length();
    matches!(unwrapped(solid).0, Solid::Faces(faces) if faces.iter().any(|face| area(&face.outer) < 1e-9))
}

/// The triangles on each edge, whichever way they run it.
fn triangles_by_edge(mesh: &Mesh) -> FxHashMap<Edge, Vec<usize>> {
    let mut users: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    for (index, triangle) in mesh.triangles.iter().enumerate() {
        edges(triangle).for_each(|(a, b)| users.entry((a.min(b), a.max(b))).or_default().push(index));
    }
    users
}

/// The edges that lack a triangle on one side, and their corners.
fn open_edges(mesh: &Mesh) -> Option<(Vec<Edge>, Vec<u32>)> {
    let users = triangles_by_edge(mesh).into_iter();
    let mut open: Vec<Edge> = users.filter(|(_, users)| users.len() % 2 == 1).map(|(edge, _)| edge).collect();
    open.sort_unstable();
    let mut corners: Vec<u32> = open.iter().flat_map(|&(a, b)| [a, b]).collect();
    corners.sort_unstable();
    corners.dedup();
    (open.len() <= MOST_OPEN_EDGES).then_some((open, corners))
}

fn join_near_corners(mesh: &mut Mesh) {
    let Some((_, corners)) = open_edges(mesh) else { return };
    let mut stands_for: Vec<u32> = (0..mesh.points.len() as u32).collect();
    for (count, &corner) in corners.iter().enumerate() {
        let near =
            |other: &&u32| mesh.points[**other as usize].distance(mesh.points[corner as usize]) < TOLERANCE / 2.0;
        if let Some(&earlier) = corners[..count].iter().find(near) {
            stands_for[corner as usize] = stands_for[earlier as usize];
        }
    }
    mesh.triangles.iter_mut().flatten().for_each(|corner| *corner = stands_for[*corner as usize]);
    mesh.triangles.retain(|[a, b, c]| a != b && b != c && c != a);
}

fn split_at_corners(mesh: &mut Mesh) {
    let Some((open, corners)) = open_edges(mesh) else { return };
    let point = |index: u32| mesh.points[index as usize];
    let mut triangles = Vec::with_capacity(mesh.triangles.len());
    let mut added = Vec::new();
    for triangle in &mesh.triangles {
        let mut ring = Vec::with_capacity(3);
        for (a, b) in edges(triangle) {
            ring.push(a);
            if open.binary_search(&(a.min(b), a.max(b))).is_ok() {
                let (start, run) = (point(a), point(b) - point(a));
                let share = |corner: u32| (point(corner) - start).dot(run) / run.length_squared();
                let on_it = |corner: &u32| {
                    let share = share(*corner);
                    share > 0.0
                        && share < 1.0
                        && !triangle.contains(corner)
                        && point(*corner).distance(start + run * share) < TOLERANCE / 2.0
                };
                let mut between: Vec<u32> = corners.iter().copied().filter(on_it).collect();
                between.sort_by(|a, b| share(*a).total_cmp(&share(*b)));
                ring.extend(between);
            }
        }
        if ring.len() == 3 {
            triangles.push(*triangle);
        } else {
            let centre = (mesh.points.len() + added.len()) as u32;
            added.push(triangle.iter().map(|corner| point(*corner) / 3.0).sum::<DVec3>());
            triangles.extend(edges(&ring).map(|(a, b)| [a, b, centre]));
        }
    }
    mesh.points.extend(added);
    mesh.triangles = triangles;
}

/// A triangle of no height lies in two faces at once. It goes, when its long side is swapped for the other diagonal
/// of the pair that it makes with its neighbour.
fn flip_slivers(mesh: &mut Mesh) {
    let Mesh { points, triangles } = mesh;
    let as_sliver = |[a, b, c]: [u32; 3]| {
        let length = |[from, to, _]: &[u32; 3]| points[*from as usize].distance(points[*to as usize]);
        let turned = [[a, b, c], [b, c, a], [c, a, b]].into_iter().max_by(|x, y| length(x).total_cmp(&length(y)))?;
        let [from, to, apex] = turned.map(|corner| points[corner as usize]);
        ((to - from).cross(apex - from).length() < SLIVER * length(&turned)).then_some(turned)
    };
    if !triangles.iter().any(|triangle| as_sliver(*triangle).is_some()) {
        return;
    }
    let mut owner: FxHashMap<(u32, u32), usize> = FxHashMap::default();
    triangles.iter().enumerate().for_each(|(index, triangle)| owner.extend(edges(triangle).map(|edge| (edge, index))));
    for index in (0..triangles.len()).cycle().take(MOST_ROUNDS * triangles.len()) {
        let Some([from, to, apex]) = as_sliver(triangles[index]) else { continue };
        let Some(&other) = owner.get(&(to, from)) else { continue };
        let far = triangles[other].into_iter().find(|corner| ![from, to].contains(corner)).unwrap_or(apex);
        if far != apex && !owner.contains_key(&(apex, far)) && as_sliver(triangles[other]).is_none() {
            owner.remove(&(from, to));
            owner.remove(&(to, from));
            for (index, triangle) in [(index, [from, far, apex]), (other, [far, to, apex])] {
                triangles[index] = triangle;
                owner.extend(edges(&triangle).map(|edge| (edge, index)));
            }
        }
    }
}

/// Each triangle is made to agree with its neighbours, and each shell to look outward.
fn turn_faces(mesh: &mut Mesh) {
    let users = triangles_by_edge(mesh);
    let mut seen = vec![false; mesh.triangles.len()];
    for seed in 0..seen.len() {
        if std::mem::replace(&mut seen[seed], true) {
            continue;
        }
        let (mut shell, mut done) = (vec![seed], 0);
        while let Some(&index) = shell.get(done) {
            done += 1;
            let triangle = mesh.triangles[index];
            for (a, b) in edges(&triangle) {
                let Some(&[one, other]) = users.get(&(a.min(b), a.max(b))).map(Vec::as_slice) else { continue };
                let next = one + other - index;
                if !std::mem::replace(&mut seen[next], true) {
                    if edges(&mesh.triangles[next]).any(|edge| edge == (a, b)) {
                        mesh.triangles[next].swap(1, 2);
                    }
                    shell.push(next);
                }
            }
        }
        let corners =
            |index: &usize| mesh.triangles[*index].map(|corner| mesh.points[corner as usize] - mesh.points[0]);
        if shell.iter().map(corners).map(|[a, b, c]| a.dot(b.cross(c))).sum::<f64>() < 0.0 {
            shell.iter().for_each(|index| mesh.triangles[*index].swap(1, 2));
        }
    }
}
