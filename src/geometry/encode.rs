//! A solid in the few forms that every schema and viewer has: prisms, flat sweeps, faces, and differences of two.

use glam::DVec3;
use serde::Deserialize;

use super::frame::tidy;
use super::{Frame, Outline, Prism, Profile, Shape, Solid};

/// With more cutters than this, they are joined first, so that no reader must follow a long chain.
const LONGEST_CHAIN: usize = 48;

#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Encoding {
    /// Every profile as its outline.
    pub outlines: bool,
    /// Every solid as faces, with its cuts made.
    pub faces: bool,
    /// A flipped or compound profile stays so. Otherwise it is swept from the far end, or piece by piece.
    pub flips: bool,
}

impl Encoding {
    /// Solids of one kind whose union is `solid`.
    pub fn items(self, solid: &Solid) -> Result<Vec<Solid>, String> {
        let items = if self.faces { faceted(solid)? } else { self.pieces(solid)? };
        let kind = |solid: &Solid| std::mem::discriminant(solid);
        match items.first() {
            None => Err("nothing is left of the solid".into()),
            Some(Solid::HalfSpace { .. }) => Err("a half space alone is not a solid".into()),
            Some(first) if items.iter().all(|item| kind(item) == kind(first)) => Ok(items),
            Some(_) => faceted(solid),
        }
    }

    fn pieces(self, solid: &Solid) -> Result<Vec<Solid>, String> {
        match solid {
            Solid::Prism(prism) if prism.end.is_none() => {
                self.profiles(&prism.profile)?.into_iter().map(|profile| self.prism(prism, profile)).collect()
            }
            Solid::Sweep { profile, path, normal } if is_flat(path, *normal) => {
                solid.mesh()?;
                let sweep = |profile: Profile| {
                    let (mut profile, mut path) = (profile, path.clone());
                    if profile.flipped && !self.flips {
                        profile = profile.reflected().turned(-glam::DVec2::X);
                        path.reverse();
                    }
                    Solid::Sweep { profile: Box::new(profile), path, normal: *normal }
                };
                Ok(self.profiles(profile)?.into_iter().map(sweep).collect())
            }
            Solid::HalfSpace { boundary: None, .. } => Ok(vec![solid.clone()]),
            Solid::Union(solids) => self.all_pieces(solids),
            Solid::Difference(solids) if !solids.is_empty() => self.difference(solid, &solids[0], &solids[1..]),
            _ => faceted(solid),
        }
    }

    fn all_pieces(self, solids: &[Solid]) -> Result<Vec<Solid>, String> {
        let mut pieces = Vec::with_capacity(solids.len());
        for solid in solids {
            pieces.extend(self.pieces(solid)?);
        }
        Ok(pieces)
    }

    fn difference(self, whole: &Solid, base: &Solid, cutters: &[Solid]) -> Result<Vec<Solid>, String> {
        let Ok(mut cutters) = self.all_pieces(cutters) else { return faceted(whole) };
        if cutters.len() > LONGEST_CHAIN {
            let (planes, finite): (Vec<_>, _) = cutters.into_iter().partition(|c| matches!(c, Solid::HalfSpace { .. }));
            cutters = planes.into_iter().chain(joined(finite)).collect();
        }
        let cut = |base| cutters.iter().fold(base, |base, cutter| Solid::Difference(vec![base, cutter.clone()]));
        Ok(self.pieces(base)?.into_iter().map(cut).collect())
    }

    fn profiles(self, profile: &Profile) -> Result<Vec<Profile>, String> {
        let single = |piece: Profile| {
            if self.outlines || piece.shape.has_own_coordinates() {
                return piece.outlined();
            }
            piece.shape.size()?;
            Ok(Profile { flipped: piece.flipped && !piece.shape.is_symmetric(), ..piece })
        };
        let pieces = profile.pieces()?.into_iter().map(single).collect::<Result<Vec<_>, String>>()?;
        if self.flips && pieces.len() > 1 {
            return Ok(vec![Profile { name: profile.name.clone(), ..Shape::Composite(pieces).into() }]);
        }
        Ok(pieces)
    }

    fn prism(self, prism: &Prism, profile: Profile) -> Result<Solid, String> {
        let Prism { frame, direction, depth, .. } = *prism;
        let extent = frame.vector(prism.extent()?);
        let prism = if profile.flipped && !self.flips {
            let frame = Frame { origin: frame.origin + extent, x: -frame.x, z: -frame.z }.tidy();
            let direction = direction.with_y(0.0 - direction.y);
            Prism { profile: profile.reflected(), frame, direction, depth, end: None }
        } else {
            Prism { profile, frame, direction, depth, end: None }
        };
        Ok(Solid::Prism(Box::new(prism)))
    }
}

impl Profile {
    /// The same single region, by its corners in the plane.
    pub fn outlined(&self) -> Result<Profile, String> {
        let [outline]: [Outline; 1] = self.outlines()?.try_into().map_err(|_| "a compound has no single outline")?;
        Ok(Profile { name: self.name.clone(), ..Shape::Outline(outline.map(|point| point.map(tidy))).into() })
    }
}

fn is_flat(path: &[DVec3], normal: DVec3) -> bool {
    path.iter().all(|point| (*point - path[0]).dot(normal).abs() < 1e-4) && path.first() != path.last()
}

fn joined(mut solids: Vec<Solid>) -> Option<Solid> {
    if solids.len() < 2 {
        return solids.pop();
    }
    let second = solids.split_off(solids.len() / 2);
    Some(Solid::Union(vec![joined(solids)?, joined(second)?]))
}

fn faceted(solid: &Solid) -> Result<Vec<Solid>, String> {
    let mesh = solid.mesh()?;
    if mesh.triangles.is_empty() {
        return Ok(Vec::new());
    }
    if !mesh.is_closed() {
        return Err("a shell is not closed".into());
    }
    Ok(mesh.bodies().iter().map(|body| Solid::Faces(body.faces())).collect())
}
