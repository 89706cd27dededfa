//! Whether two solids are the same, however each is written.

use glam::{DAffine3, DVec3};

use super::{Mesh, Solid};

/// How far apart the corners of two like solids may be.
const ALIKE: f64 = 0.01;

/// A solid that is not made of others, in the outermost axes.
enum Leaf {
    /// The rings of both faces.
    Prism(Vec<[Vec<DVec3>; 2]>),
    HalfSpace {
        point: DVec3,
        normal: DVec3,
    },
}

/// A leaf, less others.
type Term = (Leaf, Vec<Leaf>);

impl Solid {
    /// Strict: it may say no of two solids whose arcs have different chords, but not yes of two that differ.
    pub fn same_as(&self, other: &Solid) -> bool {
        if self == other {
            return true;
        }
        if let (Some(one), Some(other)) = (terms(self, &DAffine3::IDENTITY), terms(other, &DAffine3::IDENTITY)) {
            let same = |a: &Term, b: &Term| a.0.same_as(&b.0) && in_step(&a.1, &b.1, Leaf::same_as);
            if in_step(&one, &other, same) {
                return true;
            }
        }
        matches!((self.mesh(), other.mesh()), (Ok(one), Ok(other)) if same_mesh(&one, &other))
    }
}

fn in_step<T>(one: &[T], other: &[T], same: impl Fn(&T, &T) -> bool) -> bool {
    one.len() == other.len() && one.iter().zip(other).all(|(a, b)| same(a, b))
}

/// The solid as a union of terms, if it is made of prisms and half spaces alone.
fn terms(solid: &Solid, map: &DAffine3) -> Option<Vec<Term>> {
    match solid {
        Solid::Prism(prism) if prism.end.is_none() => {
            let map = *map * prism.affine().ok()?;
            let term = |outline: &super::Outline| {
                let faces = outline.rings().map(|ring| {
                    [0.0, 1.0].map(|z| ring.iter().map(|point| map.transform_point3(point.extend(z))).collect())
                });
                (Leaf::Prism(faces.collect()), Vec::new())
            };
            Some(prism.profile.outlines().ok()?.iter().map(term).collect())
        }
        Solid::HalfSpace { plane, boundary: None } => {
            let normal = (map.matrix3.inverse().transpose() * plane.z).try_normalize()?;
            Some(vec![(Leaf::HalfSpace { point: map.transform_point3(plane.origin), normal }, Vec::new())])
        }
        Solid::Union(solids) => solids.iter().try_fold(Vec::new(), |mut all, solid| {
            all.extend(terms(solid, map)?);
            Some(all)
        }),
        Solid::Difference(solids) => {
            let (first, cutters) = solids.split_first()?;
            let mut all = terms(first, map)?;
            for (_, taken) in &mut all {
                for cutter in cutters {
                    for (leaf, its_own) in terms(cutter, map)? {
                        taken.push(its_own.is_empty().then_some(leaf)?);
                    }
                }
            }
            Some(all)
        }
        _ => solid.as_transformed().and_then(|(inner, own)| terms(inner, &(*map * own))),
    }
}

impl Leaf {
    fn same_as(&self, other: &Leaf) -> bool {
        match (self, other) {
            (Self::Prism(one), Self::Prism(other)) => [0, 1].into_iter().any(|first| {
                in_step(one, other, |a, b| same_ring(&a[0], &b[first]) && same_ring(&a[1], &b[1 - first]))
            }),
            (Self::HalfSpace { point, normal }, Self::HalfSpace { point: other, normal: its_normal }) => {
                normal.abs_diff_eq(*its_normal, 1e-6) && (*other - *point).dot(*normal).abs() < ALIKE
            }
            _ => false,
        }
    }
}

/// From any corner, and either way round.
fn same_ring(one: &[DVec3], other: &[DVec3]) -> bool {
    let count = one.len();
    let from = |start: usize, step: usize| {
        one.iter().enumerate().all(|(index, point)| point.abs_diff_eq(other[(start + index * step) % count], ALIKE))
    };
    count == other.len() && (0..count).any(|start| from(start, 1) || from(start, count - 1))
}

fn same_mesh(one: &Mesh, other: &Mesh) -> bool {
    let corners = |mesh: &Mesh| {
        let rings = mesh.faces().into_iter().flat_map(|face| face.voids.into_iter().chain([face.outer]));
        let mut corners: Vec<(f64, DVec3)> = rings.flatten().map(|point| (point.dot(SLANT), point)).collect();
        corners.sort_by(|a, b| a.0.total_cmp(&b.0));
        corners.dedup();
        corners
    };
    let among = |some: &[(f64, DVec3)], all: &[(f64, DVec3)]| {
        some.iter().all(|(key, point)| {
            let near = all[all.partition_point(|(other, _)| *other < key - ALIKE)..].iter();
            near.take_while(|(other, _)| *other <= key + ALIKE).any(|(_, other)| other.distance(*point) < ALIKE)
        })
    };
    (one.volume() - other.volume()).abs() < one.area() * ALIKE / 10.0 && {
        let (one, other) = (corners(one), corners(other));
        among(&one, &other) && among(&other, &one)
    }
}

/// Corners are sorted along this, since many share an x, a y or a z.
const SLANT: DVec3 = DVec3::new(0.5377, 0.3188, 0.7806);
