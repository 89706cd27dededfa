//! A piece of steel before any cut, in its own axes.

use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};

use super::frame::unit;
use super::loft::loft;
use super::outline::SAME_POINT;
use super::shape::positive;
use super::{Frame, Mesh, Outline, Profile, Section, Shape, Solid};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Part {
    /// Along x from 0 to `length`.
    Prismatic {
        section: Section,
        length: f64,
    },
    /// The section follows the path, with its z normal to the path's plane.
    Curved {
        section: Section,
        path: Vec<DVec3>,
        length: Option<f64>,
    },
    /// Straight from each section to the next.
    Tapered {
        stations: Vec<Station>,
    },
    /// An outline in (y, z), with its thickness centred on x = 0.
    Sheet {
        outline: Outline,
        thickness: f64,
    },
    /// A rectangular sheet, from the origin along y and z.
    Plate {
        width: f64,
        length: f64,
        thickness: f64,
    },
    /// A centre line in (x, y), repeated along y for `width`, and run along z for `length`.
    Decking {
        wave: Vec<DVec2>,
        width: f64,
        length: f64,
        thickness: f64,
    },
    Explicit {
        solid: Solid,
    },
}

/// A section on a tapered part's axis, turned from y toward z.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Station {
    pub section: Section,
    pub at: DVec3,
    #[serde(default)]
    pub angle: f64,
}

/// The axes in which a section's (y, z) is a profile's (x, y).
pub(super) const ACROSS: Frame = Frame { origin: DVec3::ZERO, x: DVec3::Y, z: DVec3::X };
/// How far a curved part's path may stray from its plane.
const IN_PLANE: f64 = 0.5;
const MOST_DECKING_POINTS: f64 = 1e5;

impl Part {
    pub fn solid(&self) -> Result<Solid, String> {
        let sheet = |profile: Profile, thickness: f64| {
            let frame = Frame { origin: DVec3::X * -thickness / 2.0, ..ACROSS };
            Ok(Solid::prism(profile, frame, positive("a sheet's thickness", thickness)?))
        };
        match self {
            Self::Prismatic { section, length } => {
                Ok(Solid::prism(section.profile()?, ACROSS, positive("a part's length", *length)?))
            }
            Self::Curved { section, path, .. } => {
                let profile = Box::new(section.profile()?.turned(DVec2::NEG_Y));
                let mut path = path.clone();
                path.dedup_by(|a, b| a.distance(*b) < SAME_POINT);
                Ok(Solid::Sweep { profile, normal: plane_normal(&path)?, path })
            }
            Self::Tapered { stations } => tapered(stations).map(Solid::Mesh),
            Self::Sheet { outline, thickness } => sheet(Shape::Outline(outline.checked()?).into(), *thickness),
            Self::Plate { width, length, thickness } => {
                let origin = DVec2::new(*width, *length) / 2.0;
                sheet(Profile { origin, ..Shape::rectangle(*width, *length).into() }, *thickness)
            }
            Self::Decking { wave, width, length, thickness } => {
                let points = repeated(wave, positive("a sheet's width", *width)?)?;
                let shape = Shape::Centreline { points, thickness: *thickness };
                Ok(Solid::prism(shape.into(), Frame::WORLD, positive("a sheet's length", *length)?))
            }
            Self::Explicit { solid } => Ok(solid.clone()),
        }
    }

    /// The length along its axis, for a part that has one.
    pub fn length(&self) -> Option<f64> {
        match self {
            Self::Prismatic { length, .. } => Some(*length),
            Self::Curved { path, .. } => Some(path.windows(2).map(|pair| pair[0].distance(pair[1])).sum()),
            Self::Tapered { stations } => Some(stations.windows(2).map(|pair| pair[0].at.distance(pair[1].at)).sum()),
            _ => None,
        }
    }
}

/// Of the two normals the one nearer to +z, else to +y. A path that leaves its plane, as a helix does, takes z.
fn plane_normal(path: &[DVec3]) -> Result<DVec3, String> {
    let [start, next, ..] = *path else { return Err("a curved part's path has no length".into()) };
    let farthest = |from: &dyn Fn(DVec3) -> DVec3| {
        path.iter().map(|point| from(*point - start)).max_by(|a, b| a.length().total_cmp(&b.length()))
    };
    let chord = unit(farthest(&|offset| offset).unwrap_or(next - start))?;
    let normal = farthest(&|offset| chord.cross(offset)).unwrap_or_default();
    if normal.length() < IN_PLANE {
        return Ok(DVec3::Z.reject_from_normalized(chord).try_normalize().unwrap_or(DVec3::Y));
    }
    let normal = normal.normalize();
    if path.iter().any(|point| (*point - start).dot(normal).abs() > IN_PLANE) {
        return Ok(DVec3::Z);
    }
    let lead = [normal.z, normal.y, normal.x].into_iter().find(|share| share.abs() > 1e-6).unwrap_or(1.0);
    Ok(normal * lead.signum() + DVec3::ZERO)
}

/// The sections stand square to x, and must have the same corners.
fn tapered(stations: &[Station]) -> Result<Mesh, String> {
    if stations.len() < 2 || !stations.windows(2).all(|pair| pair[1].at.x >= pair[0].at.x) {
        return Err("a tapered part needs two or more sections, in order along x".into());
    }
    let section = |station: &Station| {
        let outlines = station.section.profile()?.turned(DVec2::from_angle(station.angle)).outlines()?;
        Ok((outlines, Frame { origin: station.at, ..ACROSS }.affine()))
    };
    loft(stations.iter().map(section).collect::<Result<_, String>>()?)
}

/// The wave again and again along y, cut off at `width`.
fn repeated(wave: &[DVec2], width: f64) -> Result<Vec<DVec2>, String> {
    let [first, .., last] = *wave else { return Err("a decking's profile has no length".into()) };
    let pitch = positive("a decking's pitch along y", last.y - first.y)?;
    let (count, end) = ((width / pitch - 1e-9).ceil(), first.y + width);
    if count * wave.len() as f64 > MOST_DECKING_POINTS {
        return Err(format!("a pitch of {pitch} mm is too fine for decking {width} mm wide"));
    }
    let mut points = vec![first];
    for point in (0..count as usize).flat_map(|n| wave.iter().map(move |point| *point + DVec2::Y * pitch * n as f64)) {
        let before = points[points.len() - 1];
        if point.y > end + SAME_POINT {
            points.push(before.lerp(point, (end - before.y) / (point.y - before.y)));
            break;
        }
        points.push(point);
    }
    Ok(points)
}
