//! Pressures on a flat face: the part of it that is loaded, and how the load varies there.

use glam::{DMat3, DVec2, DVec3};
use serde::{Deserialize, Serialize};

use super::components::Components;
use super::topology::face_axes;
use super::{Registry, SAME_PLACE, area_vector, nearest_on, sides};
use crate::geometry::Frame;

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
struct Sample {
    at: DVec3,
    values: Components,
}

/// From the origin of `axes`, along their x and y.
#[derive(Debug, Serialize, Deserialize)]
struct Rectangle {
    axes: Frame,
    width: f64,
    height: f64,
    corners: [DVec3; 4],
    /// The outline fills it.
    filled: bool,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "loaded_part(face, region)",
        "The outline of the part of a face that a region covers; none if that is all of it.",
        |face: Vec<DVec3>, region: Vec<DVec3>| loaded_part(&face, &region),
    );
    hooks.register(
        "rectangle_around(outline)",
        "The least rectangle along an outline's first side: {axes, width, height, corners, filled}.",
        |outline: Vec<DVec3>| rectangle_around(&outline),
    );
    hooks.register(
        "pressures_at(samples, points)",
        "A {at, values} for each point: the samples if they are at just these points, else the plane that fits best.",
        |samples: Vec<Sample>, points: Vec<DVec3>| pressures_at(&samples, &points),
    );
    hooks.register(
        "pressure_resultant(samples, outline)",
        "The force and moment {at, values} that a pressure on an outline adds up to, at its centroid.",
        |samples: Vec<Sample>, outline: Vec<DVec3>| resultant(&samples, &outline),
    );
}

fn loaded_part(face: &[DVec3], region: &[DVec3]) -> Result<Option<Vec<DVec3>>, String> {
    let axes = face_axes(region)?;
    let flat = |point: DVec3| axes.local_point(point).truncate();
    let border: Vec<DVec2> = region.iter().copied().map(flat).collect();
    let covered = |point: DVec3| {
        let on_border = sides(region).any(|(a, b)| nearest_on(a, b, point).distance(point) < SAME_PLACE);
        on_border || encloses(&border, flat(point))
    };
    if sides(face).all(|(a, b)| covered(a) && covered(a.midpoint(b))) {
        return Ok(None);
    }
    let inside = |(a, b): (DVec2, DVec2), point: DVec2| (b - a).normalize_or_zero().perp_dot(point - a);
    if !sides(&border).all(|side| border.iter().all(|&point| inside(side, point) > -SAME_PLACE)) {
        return Ok(Some(region.to_vec()));
    }
    // Sutherland and Hodgman's clipping, which is exact for a convex region.
    let mut part = face.to_vec();
    for side in sides(&border) {
        let clipped = sides(&part).flat_map(|(a, b)| {
            let (from, to) = (inside(side, flat(a)), inside(side, flat(b)));
            let crosses = from.min(to) < -1e-6 && from.max(to) > 1e-6;
            [(from >= -1e-6).then_some(a), crosses.then(|| a.lerp(b, from / (from - to)))]
        });
        part = clipped.flatten().collect();
    }
    if area_vector(&part).length() > 1e-6 { Ok(Some(part)) } else { Err("it lies outside its element".into()) }
}

fn encloses(outline: &[DVec2], point: DVec2) -> bool {
    let crossings = sides(outline).filter(|(a, b)| {
        (a.y > point.y) != (b.y > point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
    });
    crossings.count() % 2 == 1
}

fn rectangle_around(outline: &[DVec3]) -> Result<Rectangle, String> {
    let along = face_axes(outline)?;
    let flat = || outline.iter().map(|point| along.local_point(*point).truncate());
    let low = flat().fold(DVec2::INFINITY, DVec2::min);
    let size = flat().fold(DVec2::NEG_INFINITY, DVec2::max) - low;
    let axes = Frame { origin: along.point(low.extend(0.0)), ..along }.tidy();
    let corners = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y].map(|corner| axes.point((corner * size).extend(0.0)));
    let filled = area_vector(outline).length() > size.x * size.y * (1.0 - 1e-6);
    Ok(Rectangle { axes, width: size.x, height: size.y, corners, filled })
}

fn pressures_at(samples: &[Sample], points: &[DVec3]) -> Result<Vec<Sample>, String> {
    let given = |&at: &DVec3| samples.iter().find(|sample| sample.at.distance(at) < SAME_PLACE).copied();
    match points.iter().map(given).collect::<Option<Vec<Sample>>>() {
        Some(found) if found.len() == samples.len() => Ok(found),
        _ => best_plane(samples).map(|plane| points.iter().map(|&at| Sample { at, values: plane(at) }).collect()),
    }
}

/// The linear pressure of least squares. For the corners of a rectangle it has the force and moments of the
/// bilinear one.
fn best_plane(samples: &[Sample]) -> Result<impl Fn(DVec3) -> Components, String> {
    let count = samples.len() as f64;
    let centre = samples.iter().map(|sample| sample.at).sum::<DVec3>() / count;
    let arms: Vec<DVec3> = samples.iter().map(|sample| sample.at - centre).collect();
    let outer = |arm: DVec3| DMat3::from_cols(arm * arm.x, arm * arm.y, arm * arm.z);
    let size: f64 = arms.iter().map(|arm| arm.length_squared()).sum();
    let normal = sides(&arms).map(|(a, b)| a.cross(b)).max_by(|a, b| a.length().total_cmp(&b.length()));
    let normal = normal.filter(|normal| normal.length() > 1e-9 * size).ok_or("its values are given on one line")?;
    // The pressure does not vary across the face: the normal only makes the matrix regular.
    let spread = arms.iter().copied().map(outer).fold(outer(normal.normalize()) * size, |sum, term| sum + term);
    let inverse = spread.inverse();
    Ok(move |at: DVec3| {
        let slope = inverse * (at - centre);
        Components::mix(samples.iter().zip(&arms).map(|(sample, arm)| (sample.values, 1.0 / count + slope.dot(*arm))))
    })
}

fn resultant(samples: &[Sample], outline: &[DVec3]) -> Result<Sample, String> {
    let (axes, pressure) = (face_axes(outline)?, best_plane(samples)?);
    // A triangle's three mid-sides integrate a quadratic exactly.
    let points: Vec<(DVec3, f64)> = sides(outline)
        .flat_map(|(a, b)| {
            let third = (a - axes.origin).cross(b - axes.origin).dot(axes.z) / 6.0;
            [axes.origin.midpoint(a), a.midpoint(b), b.midpoint(axes.origin)].map(|point| (point, third))
        })
        .collect();
    let at = points.iter().map(|(point, area)| *point * *area).sum::<DVec3>() / area_vector(outline).length();
    let forces = || points.iter().map(|&(point, area)| (point - at, pressure(point).along() * area));
    let force = forces().map(|(_, force)| force).sum();
    Ok(Sample { at, values: Components::from_vectors(force, forces().map(|(arm, force)| arm.cross(force)).sum()) })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(points: &[(f64, f64)]) -> Vec<DVec3> {
        points.iter().map(|&(x, y)| DVec3::new(x, y, 500.0)).collect()
    }

    fn samples(points: &[DVec3], pressures: &[f64]) -> Vec<Sample> {
        let values = |z: f64| Components { z: Some(z), ..Components::default() };
        points.iter().zip(pressures).map(|(&at, &z)| Sample { at, values: values(z) }).collect()
    }

    #[test]
    fn a_region_is_cut_to_its_face() {
        let triangle = outline(&[(0.0, 0.0), (400.0, 0.0), (0.0, 400.0)]);
        assert_eq!(loaded_part(&triangle, &rectangle_around(&triangle).unwrap().corners), Ok(None));
        let strip = outline(&[(0.0, 0.0), (400.0, 0.0), (400.0, 200.0), (0.0, 200.0)]);
        let part = loaded_part(&triangle, &strip).unwrap().unwrap();
        assert!((area_vector(&part).z - 60_000.0).abs() < 1e-6);
        assert!(loaded_part(&triangle, &outline(&[(900.0, 0.0), (990.0, 0.0), (900.0, 90.0)])).is_err());
    }

    #[test]
    fn a_twisted_pressure_keeps_its_force_and_moment() {
        let square = outline(&[(0.0, 0.0), (600.0, 0.0), (600.0, 600.0), (0.0, 600.0)]);
        let total = resultant(&samples(&square, &[0.0, 0.0, 4.0, 0.0]), &square).unwrap();
        // 4xy/600² adds up to 600², two thirds of the way across.
        assert!(total.at.abs_diff_eq(DVec3::new(300.0, 300.0, 500.0), 1e-9));
        assert!((total.values.along().z - 360_000.0).abs() < 1e-3);
        assert!((total.values.rx.unwrap() - 360_000.0 * 100.0).abs() < 1.0);
    }

    #[test]
    fn three_values_give_the_fourth_corner() {
        let square = outline(&[(0.0, 0.0), (600.0, 0.0), (600.0, 600.0), (0.0, 600.0)]);
        let found = pressures_at(&samples(&square, &[1.0, 2.0, 5.0]), &square).unwrap();
        assert!((found[3].values.along().z - 4.0).abs() < 1e-9);
        assert!(pressures_at(&samples(&square, &[1.0, 2.0]), &square).is_err());
    }
}
