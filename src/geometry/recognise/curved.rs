//! Parts that bend or taper.

use std::f64::consts::TAU;

use glam::{DAffine3, DQuat, DVec2, DVec3};

use super::bar::{Bar, seen_from};
use super::operands::unwrapped;
use super::placing::Placing;
use super::polygon::rounded;
use super::{Found, Recogniser, TOLERANCE};
use crate::geometry::outline::chords;
use crate::geometry::{Frame, Part, Prism, Profile, Shape, Solid, Station};

/// A profile that follows a flat path. `start` lays the profile's plane square to the path's first stretch.
pub(super) struct Bend {
    pub profile: Profile,
    pub start: DAffine3,
    pub path: Vec<DVec3>,
    pub normal: DVec3,
}

impl Bend {
    pub fn of(body: &Solid) -> Option<Bend> {
        let (solid, map) = unwrapped(body);
        let along = |profile: Profile, path: &[DVec3], normal: Option<DVec3>| {
            let mut path = path.to_vec();
            path.dedup_by(|a, b| a.distance(*b) < 1e-6);
            let run = (*path.get(1)? - path[0]).try_normalize()?;
            let x = normal.or_else(|| plane_of(&path)).unwrap_or(run.any_orthonormal_vector());
            let start = Frame::new(path[0], Some(x), Some(run)).ok()?.affine();
            Some(Bend { profile, start, path, normal: x.try_normalize()? })
        };
        let bend = match solid {
            Solid::Sweep { profile, path, normal } => {
                let is_round = matches!(profile.shape, Shape::Circle { .. }) && profile.origin == DVec2::ZERO;
                along((**profile).clone(), path, (!is_round).then_some(*normal))?
            }
            Solid::Disk { path, radius, inner_radius } => {
                let wall = inner_radius.filter(|inner| *inner > 0.0).map(|inner| radius - inner);
                along(Shape::Circle { radius: *radius, wall }.into(), path, None)?
            }
            Solid::Revolution { profile, frame, centre, axis, angle } => {
                let axis = axis.try_normalize().filter(|axis| axis.z.abs().max(centre.z.abs()) < 1e-6)?;
                let path = tangents(profile.origin.extend(0.0), *centre, axis, angle.clamp(-TAU, TAU))?;
                let path = path.into_iter().map(|point| frame.point(point)).collect();
                Bend { profile: (**profile).clone(), start: frame.affine(), path, normal: frame.vector(axis) }
            }
            _ => return None,
        };
        let scale = map.x_axis.length();
        let keeps_angles =
            (map.matrix3.transpose() * map.matrix3 / scale.powi(2)).abs_diff_eq(glam::DMat3::IDENTITY, 1e-6);
        let path: Vec<DVec3> = bend.path.iter().map(|point| map.transform_point3(*point)).collect();
        let normal = map.transform_vector3(bend.normal) / scale;
        let flat = path.iter().all(|point| (*point - path[0]).dot(normal).abs() < TOLERANCE);
        (keeps_angles && flat).then_some(Bend { profile: bend.profile, start: map * bend.start, path, normal })
    }

    /// The bar that it is, if its path does not bend after all.
    pub fn as_bar(&self) -> Option<Bar> {
        let run = *self.path.last()? - self.path[0];
        let frame =
            Frame::new(self.path[0], Some(run), Some(self.normal)).ok().filter(|_| plane_of(&self.path).is_none())?;
        Some(Bar { pieces: self.profile.mapped(seen_from(&frame, &self.start)).ok()?, frame, length: run.length() })
    }
}

/// The normal of the plane in which a path bends, if it does.
pub(super) fn plane_of(path: &[DVec3]) -> Option<DVec3> {
    let longest = |vectors: &mut dyn Iterator<Item = DVec3>| vectors.max_by(|a, b| a.length().total_cmp(&b.length()));
    let chord = longest(&mut path.iter().map(|point| *point - path[0]))?.try_normalize()?;
    let normal = longest(&mut path.iter().map(|point| chord.cross(*point - path[0])))?;
    (normal.length() > TOLERANCE / 10.0).then(|| normal.normalize())
}

/// An arc by its tangents, not its chords, so that a part's ends stay square to it.
fn tangents(start: DVec3, centre: DVec3, axis: DVec3, angle: f64) -> Option<Vec<DVec3>> {
    let centre = centre + (start - centre).project_onto_normalized(axis);
    let arm = Some(start - centre).filter(|arm| arm.length() > TOLERANCE && angle != 0.0)?;
    let count = chords(arm.length(), angle);
    let step = angle / count as f64;
    let at = |turn: f64, stretch: f64| centre + DQuat::from_axis_angle(axis, turn) * arm * stretch;
    let corners = (0..count).map(|index| at((index as f64 + 0.5) * step, 1.0 / (step / 2.0).cos()));
    Some([start].into_iter().chain(corners).chain([at(angle, 1.0)]).collect())
}

impl Recogniser<'_> {
    /// The part's path lies in its (x, y), and its section stands on that plane.
    pub(super) fn curved(&mut self, bend: &Bend) -> Result<Found, String> {
        let run = bend.path[1] - bend.path[0];
        let start_with = |up: DVec3| {
            let start = Frame::new(bend.path[0], Some(run), Some(up))?;
            let pieces = bend.profile.mapped(seen_from(&start, &bend.start))?;
            Ok::<_, String>((
                start,
                pieces.into_iter().map(|piece| self.identified(piece)).collect::<Result<Vec<_>, _>>()?,
            ))
        };
        let up = bend.normal * if bend.normal.dot(DVec3::new(1e-6, 1e-3, 1.0)) < 0.0 { -1.0 } else { 1.0 };
        let (mut start, mut pieces) = start_with(up)?;
        let cannot_turn_over = |piece: &Profile| matches!(piece.shape, Shape::Tee { .. } | Shape::Angle { .. });
        let hangs = |piece: &Profile| {
            piece.affine().y_axis.y < -0.5 || piece.affine().x_axis.y < -0.5 && !piece.shape.is_symmetric()
        };
        if matches!(&pieces[..], [piece] if cannot_turn_over(piece) && hangs(piece)) {
            (start, pieces) = start_with(-up)?;
        }
        let Placing { section, axis_at, .. } = self.place(pieces, true)?;
        let frame = if start.z.abs_diff_eq(DVec3::Z, 1e-9) { Frame::WORLD } else { start };
        let path = offset(&bend.path, start.z, axis_at).map(|point| frame.local_point(point).map(rounded)).collect();
        let mut part = Part::Curved { section, path, length: None };
        if let (Some(along), Part::Curved { length, .. }) = (part.length(), &mut part) {
            *length = Some(rounded(along));
        }
        Ok(Found { part, frame, cuts: Vec::new() })
    }

    pub(super) fn tapered(&mut self, body: &Solid) -> Option<Found> {
        let (Solid::Prism(prism), outer) = unwrapped(body) else { return None };
        let Prism { profile, end: Some(end), .. } = &**prism else { return None };
        let near = outer * prism.affine().ok()?;
        let frame = Frame::new(near.translation, Some(near.z_axis), Some(near.y_axis)).ok()?;
        let mut station = |profile: &Profile, x: f64| {
            let pieces = profile.mapped(seen_from(&frame, &near)).ok()?;
            let pieces = pieces.into_iter().map(|piece| self.identified(piece).ok()).collect::<Option<_>>()?;
            let Placing { section, up, axis_at } = self.place(pieces, false).ok()?;
            Some(Station {
                section,
                at: DVec3::new(x, axis_at.x, axis_at.y).map(rounded),
                angle: DVec2::Y.angle_to(up) + 0.0,
            })
        };
        let part = Part::Tapered { stations: vec![station(profile, 0.0)?, station(end, near.z_axis.length())?] };
        let same = super::check::same_solid(body, &part.solid().ok()?.placed(&frame), &self.hints.tolerances);
        same.then_some(Found { part, frame, cuts: Vec::new() })
    }
}

/// The path moved to its left by `by.x`, with mitred corners, and along its normal by `by.y`.
fn offset(path: &[DVec3], normal: DVec3, by: DVec2) -> impl Iterator<Item = DVec3> {
    let left = move |from: usize| normal.cross(path[from + 1] - path[from]).normalize_or_zero();
    path.iter().enumerate().map(move |(index, point)| {
        let (before, after) = (left(index.saturating_sub(1)), left(index.min(path.len() - 2)));
        *point + (before + after) / (1.0 + before.dot(after)).max(1e-3) * by.x + normal * by.y
    })
}
