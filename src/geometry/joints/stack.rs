//! A fastener as discs along the x axis.

use std::f64::consts::PI;

use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};

use crate::geometry::frame::tidy;
use crate::geometry::{Frame, Outline, Shape, Solid, outline};

/// A shank, head, nut or washer.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct Disc {
    /// Where it starts along x.
    pub at: Option<f64>,
    pub length: f64,
    /// Its diameter, or its width across flats.
    pub across: f64,
    /// None if it is round.
    pub sides: Option<u8>,
    pub bore: Option<f64>,
}

/// Discs that have no place follow each other in their order, ending `tip` short of the end of those that have.
pub(crate) fn stack(discs: &[Disc], tip: f64) -> Result<Option<Solid>, String> {
    let end = discs.iter().filter_map(|disc| Some(disc.at? + disc.length)).fold(0.0, f64::max);
    let loose: f64 = discs.iter().filter(|disc| disc.at.is_none()).map(|disc| disc.length).sum();
    let mut next = (end - tip - loose).max(0.0);
    let mut solids = Vec::new();
    for disc in discs {
        let at = disc.at.unwrap_or_else(|| {
            next += disc.length;
            next - disc.length
        });
        let frame = Frame { origin: DVec3::X * tidy(at), x: DVec3::Y, z: DVec3::X };
        solids.push(Solid::prism(disc.shape()?.into(), frame, tidy(disc.length)));
    }
    Ok((!solids.is_empty()).then_some(Solid::Union(solids)))
}

impl Disc {
    fn shape(&self) -> Result<Shape, String> {
        if !(self.length > 0.0 && self.across > self.bore.unwrap_or(0.0)) {
            return Err(format!("a fastener {} long and {} across has no shape", self.length, self.across));
        }
        let radius = tidy(self.across / 2.0);
        let Some(sides) = self.sides.filter(|sides| *sides > 2) else {
            return Ok(Shape::Circle { radius, wall: self.bore.map(|bore| tidy(radius - bore / 2.0)) });
        };
        let half = PI / f64::from(sides);
        let corner = |n| (DVec2::from_angle(half * (2.0 * f64::from(n) + 1.0)) * radius / half.cos()).map(tidy);
        let voids = self.bore.iter().map(|bore| outline::circle(bore / 2.0)).collect();
        Ok(Shape::Outline(Outline { outer: (0..sides).map(corner).collect(), voids }))
    }
}
