//! Right-handed axes at a point.

use glam::{DAffine3, DVec3};
use serde::{Deserialize, Serialize};

/// `x` and `z` are of unit length and square to each other, as [`Frame::new`] leaves them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Frame {
    pub origin: DVec3,
    pub x: DVec3,
    pub z: DVec3,
}

impl Default for Frame {
    fn default() -> Self {
        Self::WORLD
    }
}

impl Frame {
    pub const WORLD: Self = Self { origin: DVec3::ZERO, x: DVec3::X, z: DVec3::Z };

    /// Keeps `z` and projects `x` square to it. A missing axis is chosen as ISO 10303-42 says.
    pub fn new(origin: DVec3, x: Option<DVec3>, z: Option<DVec3>) -> Result<Self, String> {
        if !origin.is_finite() {
            return Err("a placement's origin is not a finite point".into());
        }
        let z = z.map_or(Ok(DVec3::Z), unit)?;
        let x = match x {
            Some(x) => unit(x)?,
            None if z.cross(DVec3::X).length() < PARALLEL => DVec3::Y,
            None => DVec3::X,
        };
        let square = x.reject_from_normalized(z);
        if square.length() < PARALLEL {
            return Err("a placement's x and z axes are parallel".into());
        }
        Ok(Self { origin, x: square / square.length(), z })
    }

    pub fn y(&self) -> DVec3 {
        self.z.cross(self.x)
    }

    /// A vector given in these axes, in the axes around them.
    pub fn vector(&self, local: DVec3) -> DVec3 {
        self.x * local.x + self.y() * local.y + self.z * local.z
    }

    pub fn point(&self, local: DVec3) -> DVec3 {
        self.origin + self.vector(local)
    }

    pub fn local_vector(&self, vector: DVec3) -> DVec3 {
        DVec3::new(vector.dot(self.x), vector.dot(self.y()), vector.dot(self.z))
    }

    pub fn local_point(&self, point: DVec3) -> DVec3 {
        self.local_vector(point - self.origin)
    }

    /// `inner`, given in these axes, in the axes around them.
    pub fn compose(&self, inner: &Frame) -> Frame {
        Frame { origin: self.point(inner.origin), x: self.vector(inner.x), z: self.vector(inner.z) }
    }

    /// `other` in these axes, without the noise that the subtraction leaves.
    pub fn relative(&self, other: &Frame) -> Frame {
        Frame { origin: self.local_point(other.origin), x: self.local_vector(other.x), z: self.local_vector(other.z) }
            .tidy()
    }

    /// Rounded far below any tolerance, so that equal frames are written alike and once.
    pub fn tidy(&self) -> Frame {
        let direction = |vector: DVec3| (vector * 1e12).round() / 1e12 + DVec3::ZERO;
        Frame { origin: self.origin.map(tidy), x: direction(self.x), z: direction(self.z) }
    }

    pub fn affine(&self) -> DAffine3 {
        DAffine3::from_cols(self.x, self.y(), self.z, self.origin)
    }
}

/// The sine below which two directions count as one.
const PARALLEL: f64 = 1e-9;

pub(crate) fn unit(direction: DVec3) -> Result<DVec3, String> {
    direction.try_normalize().ok_or_else(|| "a direction has no length".into())
}

/// A length to a tenth of a nanometre, and never minus zero.
pub(crate) fn tidy(length: f64) -> f64 {
    (length * 1e7).round() / 1e7 + 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn z_is_kept_and_x_is_projected() {
        let frame = Frame::new(DVec3::ZERO, Some(DVec3::new(2.0, 0.0, 5.0)), Some(DVec3::Z * 3.0));
        assert_eq!(frame, Ok(Frame::WORLD));
    }

    #[test]
    fn axes_that_span_nothing_are_refused() {
        assert!(Frame::new(DVec3::ZERO, Some(DVec3::ZERO), None).is_err());
        assert!(Frame::new(DVec3::ZERO, Some(DVec3::NEG_Z), None).is_err());
    }

    #[test]
    fn relative_undoes_compose_exactly() {
        let outer = Frame::new(DVec3::new(9e4, -3.3, 7.1), Some(DVec3::ONE), Some(DVec3::new(-0.2, 0.1, 1.0))).unwrap();
        let inner = Frame { origin: DVec3::new(6.35, 0.0, -44.45), x: DVec3::NEG_Z, z: DVec3::Y };
        assert_eq!(outer.relative(&outer.compose(&inner)), inner);
    }
}
