//! Meshes through a row of cross sections: prisms, sweeps and revolutions.

use std::f64::consts::TAU;

use glam::{DAffine3, DVec2, DVec3};

use super::frame::unit;
use super::outline::{SAME_POINT, chords, edges};
use super::{Frame, Mesh, Outline, Prism, Profile};

/// Straight from each section to the next. A section is its regions, and the map of their plane into space.
pub(super) fn loft(mut sections: Vec<(Vec<Outline>, DAffine3)>) -> Result<Mesh, String> {
    let regions = sections.first().map_or(0, |(outlines, _)| outlines.len());
    let unlike = || "a tapered solid's sections are not of one kind".to_string();
    if sections.iter().any(|(outlines, _)| outlines.len() != regions) {
        return Err(unlike());
    }
    let mut mesh = Mesh::default();
    for region in 0..regions {
        let mut rows: Vec<&mut Outline> = sections.iter_mut().map(|(outlines, _)| &mut outlines[region]).collect();
        match_corners(&mut rows).ok_or_else(unlike)?;
        let rows: Vec<_> = sections.iter().map(|(outlines, map)| (&outlines[region], *map)).collect();
        mesh.append(skin(&rows, false));
    }
    Ok(mesh)
}

/// Circles of different sizes have different numbers of chords: gives each as many as the finest.
fn match_corners(rows: &mut [&mut Outline]) -> Option<()> {
    let voids = rows.first()?.voids.len();
    rows.iter().all(|row| row.voids.len() == voids).then_some(())?;
    for index in 0..=voids {
        let most = rows.iter().filter_map(|row| row.rings().nth(index)).map(Vec::len).max()?;
        for row in rows.iter_mut() {
            let ring = if index == 0 { &mut row.outer } else { &mut row.voids[index - 1] };
            if ring.len() != most {
                let centre = ring.iter().sum::<DVec2>() / ring.len() as f64;
                let spoke = ring[0] - centre;
                ring.iter().all(|point| (point.distance(centre) - spoke.length()).abs() < 1e-3).then_some(())?;
                let step = (TAU / most as f64).copysign(if index == 0 { 1.0 } else { -1.0 });
                (ring.len() > 8).then_some(())?;
                *ring = (0..most).map(|n| centre + DVec2::from_angle(step * n as f64).rotate(spoke)).collect();
            }
        }
    }
    Some(())
}

/// The rows have the same rings. A closed skin joins the last to the first, and has no ends.
fn skin(rows: &[(&Outline, DAffine3)], closed: bool) -> Mesh {
    let [(first, _), .., (last, _)] = rows else { return Mesh::default() };
    let mut mesh = Mesh::default();
    for (outline, map) in rows {
        mesh.points.extend(outline.rings().flatten().map(|point| map.transform_point3(point.extend(0.0))));
    }
    let width = (mesh.points.len() / rows.len()) as u32;
    let starts: Vec<u32> = (0..rows.len() as u32).map(|row| row * width).collect();
    for (near, far) in edges(&starts).take(rows.len() - usize::from(!closed)) {
        let mut start = 0;
        for count in first.rings().map(|ring| ring.len() as u32) {
            for (a, b) in (0..count).map(|index| (start + index, start + (index + 1) % count)) {
                mesh.triangles.extend([[near + a, near + b, far + b], [near + a, far + b, far + a]]);
            }
            start += count;
        }
    }
    if !closed {
        let near = first.triangles();
        let far = if std::ptr::eq(*first, *last) { near.clone() } else { last.triangles() };
        mesh.triangles.extend(near.iter().map(|[a, b, c]| [*a, *c, *b]));
        mesh.triangles.extend(far.iter().map(|triangle| triangle.map(|index| index + starts[rows.len() - 1])));
    }
    mesh.outward()
}

fn carried(outlines: &[Outline], maps: &[DAffine3], closed: bool) -> Mesh {
    let mut mesh = Mesh::default();
    for outline in outlines {
        mesh.append(skin(&maps.iter().map(|map| (outline, *map)).collect::<Vec<_>>(), closed));
    }
    mesh
}

pub(super) fn prism(prism: &Prism) -> Result<Mesh, String> {
    let near = prism.affine()?;
    let far = near * DAffine3::from_translation(DVec3::Z);
    match &prism.end {
        Some(end) => loft(vec![(prism.profile.outlines()?, near), (end.outlines()?, far)]),
        None => Ok(carried(&prism.profile.outlines()?, &[near, far], false)),
    }
}

/// Without a `normal`, the section turns as little as it can.
pub(super) fn sweep(profile: &Profile, path: &[DVec3], normal: Option<DVec3>) -> Result<Mesh, String> {
    let mut path = path.to_vec();
    path.dedup_by(|a, b| a.distance(*b) < SAME_POINT);
    let runs = path.windows(2).map(|pair| unit(pair[1] - pair[0])).collect::<Result<Vec<_>, _>>()?;
    let (Some(&first), Some(&last)) = (runs.first(), runs.last()) else { return Err("a path has no length".into()) };
    let closed = runs.len() > 2 && path[0].distance(path[runs.len()]) < SAME_POINT;
    let runs = [&[if closed { last } else { first }], &runs[..], &[last]].concat();
    let mut x = normal.unwrap_or(first.any_orthonormal_vector());
    let mut maps = Vec::new();
    for (point, pair) in path.iter().zip(runs.windows(2)).take(path.len() - usize::from(closed)) {
        let halfway = (pair[0] + pair[1]).try_normalize().filter(|halfway| halfway.dot(pair[0]) > 0.05);
        let halfway = halfway.ok_or("a path doubles back on itself")?;
        let frame = Frame::new(*point, Some(x), Some(halfway)).map_err(|_| "a path runs along its section's axis")?;
        x = normal.unwrap_or(frame.x);
        // In a mitre the section is wider, across the bend.
        let across = (pair[1] - pair[0]).normalize_or_zero();
        let widen = |axis: DVec3| axis + across * axis.dot(across) * (1.0 / halfway.dot(pair[0]) - 1.0);
        maps.push(DAffine3::from_cols(widen(frame.x), widen(frame.y()), halfway, *point));
    }
    Ok(carried(&profile.outlines()?, &maps, closed))
}

pub(super) fn revolution(profile: &Profile, centre: DVec3, axis: DVec3, angle: f64) -> Result<Mesh, String> {
    let (axis, outlines) = (unit(axis)?, profile.outlines()?);
    let angle = super::shape::positive("a revolution's angle", angle.abs())?.min(TAU).copysign(angle);
    let radii =
        outlines.iter().flat_map(|outline| &outline.outer).map(|p| (p.extend(0.0) - centre).cross(axis).length());
    let count = chords(radii.fold(0.0, f64::max), angle);
    let closed = TAU - angle.abs() < 1e-6;
    let turn = |step: usize| {
        let turn = DAffine3::from_axis_angle(axis, angle * step as f64 / count as f64);
        DAffine3::from_translation(centre) * turn * DAffine3::from_translation(-centre)
    };
    Ok(carried(&outlines, &(0..count + usize::from(!closed)).map(turn).collect::<Vec<_>>(), closed))
}
