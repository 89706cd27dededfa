//! A mesh as the flat faces that its exporter meant, noise allowed for, and the creases between them.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::TOLERANCE;
use super::convex::Plane;
use crate::geometry::outline::edges;
use crate::geometry::{Frame, Mesh};

/// The cosine of the greatest angle between two triangles of one facet, half a degree.
const ONE_WAY: f64 = 0.99996;

/// How far the rounding of coordinates may tip a narrow triangle.
const NOISE: f64 = 0.015;
/// A longer triangle is allowed less: it may be the first chord of a small fillet, whose radius would be misread.
const LONG: f64 = 200.0;

pub(super) struct Facet {
    pub plane: Plane,
    pub area: f64,
    pub centre: DVec3,
    /// A point well inside it.
    pub inside: DVec3,
    /// Indices of the mesh's points.
    pub corners: Vec<u32>,
}

/// An edge between two facets. Seen from outside, `left` lies on the left of the way from `from` to `to`.
#[derive(Clone, Copy)]
pub(super) struct Crease {
    pub from: u32,
    pub to: u32,
    pub left: usize,
    pub right: usize,
}

pub(super) struct Facets<'a> {
    pub mesh: &'a Mesh,
    /// The largest first, roughly.
    pub all: Vec<Facet>,
    /// The facet that each triangle lies in.
    pub of_triangle: Vec<usize>,
    /// Each edge both ways.
    pub creases: Vec<Crease>,
}

impl<'a> Facets<'a> {
    pub fn of(mesh: &'a Mesh) -> Self {
        let corners: Vec<[DVec3; 3]> = mesh.corners().collect();
        let areas: Vec<DVec3> = corners.iter().map(|[a, b, c]| (*b - *a).cross(*c - *a) / 2.0).collect();
        let height = |index: usize| {
            2.0 * areas[index].length() / edges(&corners[index]).map(|(a, b)| a.distance(b)).fold(1e-12, f64::max)
        };
        let mut across: FxHashMap<(u32, u32), usize> = FxHashMap::default();
        for (index, triangle) in mesh.triangles.iter().enumerate() {
            across.extend(edges(triangle).map(|(a, b)| ((b, a), index)));
        }
        // The broadest triangles have the surest planes.
        let mut seeds: Vec<(f64, usize)> = (0..corners.len()).map(|index| (height(index), index)).collect();
        seeds.sort_by(|a, b| b.0.total_cmp(&a.0));
        let (mut of_triangle, mut all) = (vec![usize::MAX; corners.len()], Vec::new());
        for (_, seed) in seeds {
            if of_triangle[seed] != usize::MAX {
                continue;
            }
            of_triangle[seed] = all.len();
            let inside = corners[seed].iter().sum::<DVec3>() / 3.0;
            let (mut area, mut weight, mut moment) = (DVec3::ZERO, 0.0, DVec3::ZERO);
            let (mut open, mut points) = (vec![seed], Vec::new());
            while let Some(index) = open.pop() {
                // A sliver that looks another way has no say in the plane.
                let has_a_say = index == seed || areas[index].normalize_or_zero().dot(area.normalize_or_zero()) > 0.99;
                area += if has_a_say { areas[index] } else { DVec3::ZERO };
                weight += areas[index].length();
                moment += (corners[index].iter().sum::<DVec3>() / 3.0 - inside) * areas[index].length();
                points.extend(mesh.triangles[index]);
                let plane = Plane::through(inside, area.normalize_or_zero());
                for &next in edges(&mesh.triangles[index]).filter_map(|edge| across.get(&edge)) {
                    let facing = areas[next].normalize_or_zero().dot(plane.normal);
                    let tilt = (1.0 - facing * facing).max(0.0).sqrt() * height(next);
                    let noise = if areas[next].length() > height(next) * LONG / 2.0 { NOISE / 10.0 } else { NOISE };
                    let same_way = facing > ONE_WAY || height(next) < noise || facing > 0.7 && tilt < noise;
                    let on_it = corners[next].iter().all(|point| plane.distance(*point).abs() < TOLERANCE / 2.0);
                    if of_triangle[next] == usize::MAX && same_way && on_it {
                        of_triangle[next] = all.len();
                        open.push(next);
                    }
                }
            }
            points.sort_unstable();
            points.dedup();
            let centre = inside + moment / weight.max(1e-300);
            let plane = Plane::through(centre, area.normalize_or_zero());
            all.push(Facet { plane, area: area.length(), centre, inside, corners: points });
        }
        let mut creases = Vec::new();
        for (triangle, &left) in mesh.triangles.iter().zip(&of_triangle) {
            for (from, to) in edges(triangle) {
                let right = across.get(&(from, to)).map(|next| of_triangle[*next]).filter(|right| *right != left);
                creases.extend(right.map(|right| Crease { from, to, left, right }));
            }
        }
        Self { mesh, all, of_triangle, creases }
    }

    pub fn point(&self, index: u32) -> DVec3 {
        self.mesh.points[index as usize]
    }

    pub fn points(&self, facet: &'a Facet) -> impl Iterator<Item = DVec3> {
        facet.corners.iter().map(|corner| self.point(*corner))
    }

    /// A facet's normal in these axes, without the shares that tip it by less than its corners can show.
    pub fn normal_in(&self, facet: &'a Facet, axes: &Frame) -> DVec3 {
        let reach = self.points(facet).map(|point| axes.local_vector(point - facet.centre).abs());
        let (normal, reach) = (axes.local_vector(facet.plane.normal), reach.fold(DVec3::ZERO, DVec3::max));
        let is_noise =
            normal.abs().cmplt(DVec3::splat(0.02)) & (normal.abs() * reach).cmplt(DVec3::splat(TOLERANCE / 4.0));
        DVec3::select(is_noise, DVec3::ZERO, normal).normalize_or_zero()
    }

    /// For each facet, whether it runs on into a neighbour at a gentle angle, as the chords of an arc do.
    pub fn are_smooth(&self) -> Vec<bool> {
        let mut smooth = vec![false; self.all.len()];
        for crease in &self.creases {
            smooth[crease.left] |= self.all[crease.left].plane.normal.dot(self.all[crease.right].plane.normal) > 0.75;
        }
        smooth
    }

    /// Whether the solid's surface folds inward there, as in the corner of a notch.
    pub fn is_hollow(&self, crease: &Crease) -> bool {
        let turn = self.all[crease.left].plane.normal.cross(self.all[crease.right].plane.normal);
        turn.dot(self.point(crease.to) - self.point(crease.from)) < 0.0
    }
}

/// The rings that steps `(from, to)` make, in the order of their first steps. None if one does not close.
pub(super) fn rings<K: Copy + Eq + std::hash::Hash>(steps: &[(K, K)]) -> Option<Vec<Vec<K>>> {
    let mut next: FxHashMap<K, K> = steps.iter().copied().collect();
    let mut rings = Vec::new();
    for &(start, _) in steps {
        let mut at = start;
        let ring: Vec<K> = std::iter::from_fn(|| next.remove(&at).map(|to| std::mem::replace(&mut at, to))).collect();
        if at != start {
            return None;
        }
        rings.extend((!ring.is_empty()).then_some(ring));
    }
    Some(rings)
}
