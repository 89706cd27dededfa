//! Six numbers along and about three axes: a load, a result or the stiffness of a support.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::Registry;
use crate::geometry::Frame;

/// A component that is not stated stays so, since an unstated displacement is not a displacement of zero.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Components {
    pub x: Option<f64>,
    pub y: Option<f64>,
    pub z: Option<f64>,
    pub rx: Option<f64>,
    pub ry: Option<f64>,
    pub rz: Option<f64>,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "in_other_axes(components, from, to)",
        "Components {x, y, z, rx, ry, rz} along one set of axes, along another. Axes left out are the world's.",
        |values: Components, from: Option<Frame>, to: Option<Frame>| {
            Ok(values.turned(&to.unwrap_or_default().relative(&from.unwrap_or_default())))
        },
    );
    hooks.register(
        "times_factor(components, factor)",
        "Each component times a factor.",
        |values: Components, by: f64| Ok(values.factored(by)),
    );
}

impl Components {
    pub fn from_array([x, y, z, rx, ry, rz]: [Option<f64>; 6]) -> Self {
        Self { x, y, z, rx, ry, rz }
    }

    pub fn to_array(self) -> [Option<f64>; 6] {
        [self.x, self.y, self.z, self.rx, self.ry, self.rz]
    }

    pub fn from_vectors(along: DVec3, about: DVec3) -> Self {
        Self::from_array([along.x, along.y, along.z, about.x, about.y, about.z].map(Some))
    }

    pub fn along(self) -> DVec3 {
        DVec3::from_array([self.x, self.y, self.z].map(Option::unwrap_or_default))
    }

    pub fn factored(self, factor: f64) -> Self {
        Self::from_array(self.to_array().map(|value| value.map(|value| value * factor + 0.0)))
    }

    /// The weighted sum.
    pub fn mix(terms: impl Iterator<Item = (Self, f64)>) -> Self {
        let mut sum = [None; 6];
        for (values, weight) in terms {
            for (total, value) in sum.iter_mut().zip(values.to_array()) {
                *total = value.map(|value| total.unwrap_or(0.0) + value * weight).or(*total);
            }
        }
        Self::from_array(sum)
    }

    /// Components along `axes`, along the axes around them.
    pub fn turned(self, axes: &Frame) -> Self {
        self.redistributed(axes, |terms| terms.iter().map(|(value, cosine)| value * cosine).sum::<f64>() + 0.0)
    }

    /// Each new component is what `total` makes of the stated old ones that lean toward it, with their cosines.
    pub fn redistributed(self, axes: &Frame, total: impl Fn(&[(f64, f64)]) -> f64) -> Self {
        let columns = [axes.x, axes.y(), axes.z];
        let old = self.to_array();
        Self::from_array(std::array::from_fn(|index| {
            let (triple, axis) = (index / 3 * 3, index % 3);
            let leaning = (0..3).filter_map(|from| Some((old[triple + from]?, columns[from][axis])));
            let terms: Vec<_> = leaning.filter(|(_, cosine)| cosine.abs() > 1e-10).collect();
            (!terms.is_empty()).then(|| total(&terms))
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unstated_component_turns_with_its_axis() {
        let y_up = Frame { origin: DVec3::ZERO, x: DVec3::X, z: DVec3::NEG_Y };
        let settlement = Components { y: Some(-5.0), rz: Some(0.1), ..Components::default() };
        assert_eq!(settlement.turned(&y_up), Components { z: Some(-5.0), ry: Some(-0.1), ..Components::default() });
    }

    #[test]
    fn a_force_keeps_its_size_on_skew_axes() {
        let axes = Frame::new(DVec3::ZERO, Some(DVec3::new(3.0, 4.0, 0.0)), None).unwrap();
        let turned = Components { x: Some(10.0), ..Components::default() }.turned(&axes);
        assert!(turned.along().abs_diff_eq(DVec3::new(6.0, 8.0, 0.0), 1e-12));
        assert_eq!((turned.z, turned.rx), (None, None));
    }
}
