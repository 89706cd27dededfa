//! Faces from loops and from lists of indices, and the maps that place a shape again.

use glam::{DAffine2, DVec3};
use serde::{Deserialize, Serialize};

use super::Registry;
use super::paths::{Coordinates, in_space};
use crate::geometry::frame::unit;
use crate::geometry::outline::edges;
use crate::geometry::{Face, Frame, Mesh, Profile, Shape, Solid};

/// Where the origin and the unit axes go.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Map {
    origin: DVec3,
    x: DVec3,
    y: DVec3,
    z: DVec3,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "face_within(rings)",
        "The face {outer, voids} that rings bound: the largest is the outer one.",
        |mut rings: Vec<Vec<DVec3>>| {
            let area =
                |ring: &[DVec3]| edges(ring).map(|(a, b)| (a - ring[0]).cross(b - ring[0])).sum::<DVec3>().length();
            let largest = (0..rings.len()).max_by(|a, b| area(&rings[*a]).total_cmp(&area(&rings[*b])));
            Ok(Face { outer: largest.map(|at| rings.remove(at)).unwrap_or_default(), voids: rings })
        },
    );
    hooks.register(
        "indexed_faces(points, faces, lookup)",
        "A solid from faces {outer, voids} that number their corners from 1, through `lookup` if there is one.",
        |points: Vec<DVec3>, faces: Vec<IndexedFace>, lookup: Option<Vec<i64>>| {
            let ring = |numbers: &Vec<i64>| -> Result<Vec<DVec3>, String> {
                numbers.iter().map(|number| Ok(points[index(*number, lookup.as_deref(), points.len())?])).collect()
            };
            let face = |face: &IndexedFace| {
                let voids = face.voids.iter().flatten().map(ring).collect::<Result<_, _>>()?;
                Ok(Face { outer: ring(&face.outer)?, voids })
            };
            faces.iter().map(face).collect::<Result<_, String>>().map(Solid::Faces)
        },
    );
    hooks.register(
        "indexed_triangles(points, triangles, lookup)",
        "The same from triangles.",
        |points: Vec<DVec3>, triangles: Vec<[i64; 3]>, lookup: Option<Vec<i64>>| {
            let corner = |number: i64| index(number, lookup.as_deref(), points.len()).map(|index| index as u32);
            let triangles = triangles.iter().map(|&[a, b, c]| Ok([corner(a)?, corner(b)?, corner(c)?]));
            let triangles = triangles.collect::<Result<_, String>>()?;
            Ok(Solid::Mesh(Mesh { points, triangles }.welded()))
        },
    );
    hooks.register(
        "affine_map(origin, x, y, z, scales)",
        "The map {origin, x, y, z} of ISO 10303-42's operator. It mirrors if y says so.",
        affine_map,
    );
    hooks.register(
        "flat_map(origin, x, y, scales)",
        "The same in a plane, where x follows from y if it is missing.",
        |origin: Coordinates, x: Option<Coordinates>, y: Option<Coordinates>, scales: Vec<Option<f64>>| {
            let x = x.or_else(|| y.clone().map(in_space).map(|y| vec![y.y, -y.x]));
            let y = y.or_else(|| x.clone().map(in_space).map(|x| vec![-x.y, x.x]));
            affine_map(origin, x, y, None, scales)
        },
    );
    hooks.register(
        "mapped_profile(profile, map)",
        "A profile under a map of its plane.",
        |profile: Profile, map: Map| {
            let mut pieces =
                profile.mapped(DAffine2::from_cols(map.x.truncate(), map.y.truncate(), map.origin.truncate()))?;
            Ok(if pieces.len() == 1 {
                pieces.remove(0)
            } else {
                Profile { name: profile.name, ..Shape::Composite(pieces).into() }
            })
        },
    );
}

#[derive(Deserialize)]
struct IndexedFace {
    outer: Vec<i64>,
    voids: Option<Vec<Vec<i64>>>,
}

/// The place in a list of `count` points that a number from 1 stands for.
pub(super) fn index(number: i64, lookup: Option<&[i64]>, count: usize) -> Result<usize, String> {
    let among = |number: i64, count: usize| {
        let index = usize::try_from(number.saturating_sub(1)).ok().filter(|index| *index < count);
        index.ok_or_else(|| format!("there is no point {number} in a list of {count}"))
    };
    match lookup {
        Some(lookup) => among(lookup[among(number, lookup.len())?], count),
        None => among(number, count),
    }
}

fn affine_map(
    origin: Coordinates,
    x: Option<Coordinates>,
    y: Option<Coordinates>,
    z: Option<Coordinates>,
    scales: Vec<Option<f64>>,
) -> Result<Map, String> {
    let frame = Frame::new(in_space(origin), x.map(in_space), z.map(in_space))?;
    let mirrors = y.map(in_space).map(unit).transpose()?.is_some_and(|y| y.dot(frame.y()) < 0.0);
    let scale = |axis: usize| scales.get(axis).copied().flatten().or(scales.first().copied().flatten()).unwrap_or(1.0);
    let y = if mirrors { -frame.y() } else { frame.y() };
    let [x, y, z] = [frame.x * scale(0), y * scale(1), frame.z * scale(2)].map(|axis| axis + DVec3::ZERO);
    Ok(Map { origin: frame.origin, x, y, z })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_given_y_mirrors() {
        let back = || Some(vec![-1.0, 0.0, 0.0]);
        let y_of = |y| affine_map(vec![0.0; 3], back(), y, None, vec![Some(2.0)]).unwrap().y;
        assert_eq!((y_of(None), y_of(Some(vec![0.0, 1.0, 0.0]))), (DVec3::Y * -2.0, DVec3::Y * 2.0));
    }

    #[test]
    fn numbers_outside_a_list_are_refused() {
        assert_eq!(index(2, Some(&[3, 1]), 3), Ok(0));
        assert!([0, 4, i64::MIN].iter().all(|number| index(*number, None, 3).is_err()));
        assert!(index(1, Some(&[9]), 3).is_err());
    }
}
