//! A tree of booleans, as the bodies that it starts from and the cutters that it takes away.

use glam::{DAffine3, DMat3};

use crate::geometry::{Frame, Solid};

#[derive(Default)]
pub(super) struct Operands {
    pub bodies: Vec<Solid>,
    pub cutters: Vec<Solid>,
}

impl Operands {
    pub fn of(solid: &Solid) -> Self {
        match solid {
            Solid::Difference(solids) if !solids.is_empty() => {
                let mut operands = Self::of(&solids[0]);
                solids[1..].iter().for_each(|cutter| operands.add_cutter(cutter));
                operands
            }
            Solid::Intersection(solids) => Self::of_intersection(solids).unwrap_or_else(|| Self::whole(solid)),
            Solid::Union(solids) => {
                let mut all = solids.iter().map(Self::of);
                let mut first = all.next().unwrap_or_default();
                for next in all {
                    // A cutter of one body would cut the others too.
                    if next.cutters != first.cutters {
                        return Self::whole(solid);
                    }
                    first.bodies.extend(next.bodies);
                }
                first
            }
            _ => match solid.as_transformed() {
                Some((inner, map)) => {
                    let Self { bodies, cutters } = Self::of(inner);
                    let all = |solids: Vec<Solid>| solids.into_iter().map(|solid| transformed(solid, &map)).collect();
                    Self { bodies: all(bodies), cutters: all(cutters) }
                }
                None => Self::whole(solid),
            },
        }
    }

    fn whole(solid: &Solid) -> Self {
        Self { bodies: vec![solid.clone()], cutters: Vec::new() }
    }

    /// To keep what lies in a half space is to cut away the other half.
    fn of_intersection(solids: &[Solid]) -> Option<Self> {
        let [body, Solid::HalfSpace { plane, boundary: None }] = solids else { return None };
        let mut operands = Self::of(body);
        operands.cutters.push(Solid::HalfSpace { plane: Frame { z: -plane.z, ..*plane }, boundary: None });
        Some(operands)
    }

    fn add_cutter(&mut self, cutter: &Solid) {
        match Self::of(cutter) {
            Self { bodies, cutters } if cutters.is_empty() => self.cutters.extend(bodies),
            _ => self.cutters.push(cutter.clone()),
        }
    }

    pub fn body(&self) -> Solid {
        match &self.bodies[..] {
            [only] => only.clone(),
            several => Solid::Union(several.to_vec()),
        }
    }
}

/// The solid under a map, which stays a wrapper only if it scales or mirrors.
pub(super) fn transformed(solid: Solid, map: &DAffine3) -> Solid {
    if let Some((inner, own)) = solid.as_transformed() {
        return transformed(inner.clone(), &(*map * own));
    }
    let (origin, DMat3 { x_axis: x, y_axis: y, z_axis: z }) = (map.translation, map.matrix3);
    match Frame::new(origin, Some(x), Some(z)) {
        Ok(frame) if frame.affine().abs_diff_eq(*map, 1e-7) => solid.placed(&frame),
        _ => Solid::Transformed { solid: Box::new(solid), origin, x, y, z },
    }
}

/// What a solid wraps, and the map that it is under.
pub(super) fn unwrapped(solid: &Solid) -> (&Solid, DAffine3) {
    solid.as_transformed().unwrap_or((solid, DAffine3::IDENTITY))
}
