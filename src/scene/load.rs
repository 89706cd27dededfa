//! A load, and the points that stand for it in a picture or a sum.

use glam::{DMat3, DVec3};
use serde::Deserialize;

use super::analysis::{Extent, Place, Six};
use super::{Key, Label, figures};
use crate::geometry::Frame;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Load {
    pub label: Label,
    pub cases: Vec<Term>,
    /// The node, member or surface that carries it.
    pub on: Option<Key>,
    pub place: Place,
    /// The axes of its values, and whether they are the carrier's own.
    pub axes: Frame,
    pub local: bool,
    pub spread: Spread,
}

/// A load case, and the factor that the load has in it.
#[derive(Debug, Clone, Deserialize)]
pub(super) struct Term {
    pub name: String,
    pub factor: f64,
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Spread {
    pub quantity: Quantity,
    /// What a value is given for: a point, a unit of length or a unit of area.
    pub per: Extent,
    /// Whether that length or area is as seen along each component.
    pub projected: bool,
    pub values: Vec<Six>,
    /// Where the values stand: by the first of these three that has one for each, or else evenly.
    pub at: Vec<DVec3>,
    pub distances: Vec<f64>,
    pub shares: Vec<f64>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Quantity {
    #[default]
    Force,
    Displacement,
    Temperature,
}

/// A load at one point, in the model's axes.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sample {
    pub at: DVec3,
    /// Along the axes, and about them.
    pub value: [DVec3; 2],
    /// The length or area that it stands for, or 1.
    pub weight: f64,
}

/// Three-point Gauss quadrature on 0 to 1.
pub(super) const GAUSS: [(f64, f64); 3] =
    [(0.112701665379258, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887298334620742, 5.0 / 18.0)];

impl Load {
    /// Each of its cases, with its factor there.
    pub fn cases(&self) -> Vec<(&str, f64)> {
        let cases: Vec<_> = self.cases.iter().map(|term| (term.name.trim(), term.factor)).collect();
        if cases.is_empty() { vec![("no load case", 1.0)] } else { cases }
    }

    /// Points whose weighted sum is the load. `spots` are the places and weights on each stretch of a line.
    pub fn samples(&self, spots: &[(f64, f64)]) -> Vec<Sample> {
        let axes = if self.spread.quantity == Quantity::Temperature { Frame::WORLD } else { self.axes };
        let turned =
            |six: &Six| [DVec3::new(six.x, six.y, six.z), DVec3::new(six.rx, six.ry, six.rz)].map(|v| axes.vector(v));
        let values: Vec<_> = self.spread.values.iter().map(turned).collect();
        match self.spread.per {
            Extent::Point => {
                let at = |index: usize| self.spread.at.get(index).copied().unwrap_or(self.place.centre());
                values
                    .into_iter()
                    .enumerate()
                    .map(|(index, value)| Sample { at: at(index), value, weight: 1.0 })
                    .collect()
            }
            Extent::Line => self.along_line(&values, spots),
            Extent::Area => self.over_area(&values),
        }
    }

    fn is_projected(&self) -> bool {
        self.spread.projected && !self.local
    }

    fn along_line(&self, values: &[[DVec3; 2]], spots: &[(f64, f64)]) -> Vec<Sample> {
        let (points, Spread { at, distances, shares, .. }) = (&self.place.points, &self.spread);
        let (Some(&start), Some(&end)) = (points.first(), points.last()) else { return Vec::new() };
        let station = |index: usize| match values.len() {
            count if count == at.len() => at[index],
            count if count == distances.len() => start + (end - start).normalize_or_zero() * distances[index],
            count if count == shares.len() => start.lerp(end, shares[index]),
            count => start.lerp(end, index as f64 / (count - 1) as f64),
        };
        let stations: Vec<_> = match *values {
            [even] => points.iter().map(|point| (*point, even)).collect(),
            _ => values.iter().enumerate().map(|(index, value)| (station(index), *value)).collect(),
        };
        let stretches = stations.iter().zip(stations.iter().skip(1));
        let samples = stretches.flat_map(|(&(from, first), &(to, last))| {
            let sines = (to - from).normalize_or_zero().map(|cosine| (1.0 - cosine * cosine).max(0.0).sqrt());
            let seen = if self.is_projected() { sines } else { DVec3::ONE };
            spots.iter().map(move |&(share, weight)| Sample {
                at: from.lerp(to, share),
                value: [0, 1].map(|kind| first[kind].lerp(last[kind], share) * seen),
                weight: weight * from.distance(to),
            })
        });
        samples.collect()
    }

    /// A varying pressure is the plane that fits its values best.
    fn over_area(&self, values: &[[DVec3; 2]]) -> Vec<Sample> {
        let sheet = self.place.sheet();
        let normal = sheet.corners().map(|[a, b, c]| (b - a).cross(c - a)).sum::<DVec3>().normalize_or_zero();
        let mean = values.iter().map(|value| value[0]).sum::<DVec3>() / values.len().max(1) as f64;
        let middle = self.spread.at.iter().sum::<DVec3>() / self.spread.at.len().max(1) as f64;
        let outer = |a: DVec3, b: DVec3| DMat3::from_cols(a * b.x, a * b.y, a * b.z);
        let offsets = || self.spread.at.iter().map(|point| *point - middle);
        let rise: DMat3 = values.iter().zip(offsets()).map(|(value, offset)| outer(value[0] - mean, offset)).sum();
        let run = offsets().map(|offset| outer(offset, offset)).sum::<DMat3>() + outer(normal, normal) * sheet.area();
        let slope = Some(rise * run.inverse()).filter(DMat3::is_finite).unwrap_or(DMat3::ZERO);
        let seen = if self.is_projected() { normal.abs() } else { DVec3::ONE };
        let samples = sheet.corners().flat_map(|[a, b, c]| {
            let weight = (b - a).cross(c - a).length() / 6.0;
            let points = [a, b, c].map(|corner| (a + b + c) / 6.0 + corner / 2.0);
            points.map(|at| Sample { at, value: [(mean + slope * (at - middle)) * seen, DVec3::ZERO], weight })
        });
        samples.collect()
    }

    /// Each value in the units that engineers read.
    pub fn rows(&self) -> Vec<(String, String)> {
        let Spread { quantity, per, values, .. } = &self.spread;
        let axes = if self.local {
            "local"
        } else if self.is_projected() {
            "global, projected"
        } else {
            "global"
        };
        let components = (0..6).filter_map(|axis| {
            let (symbol, scale, unit) = match (quantity, per, axis < 3) {
                (Quantity::Force, Extent::Point, true) => ("F", 1e-3, "kN"),
                (Quantity::Force, Extent::Point, false) => ("M", 1e-6, "kNm"),
                (Quantity::Force, Extent::Line, true) => ("F", 1.0, "kN/m"),
                (Quantity::Force, Extent::Line, false) => ("M", 1e-3, "kNm/m"),
                (Quantity::Force, Extent::Area, _) => ("F", 1e3, "kN/m²"),
                (Quantity::Displacement, _, true) => ("u", 1.0, "mm"),
                (Quantity::Displacement, _, false) => ("r", 1.0, "rad"),
                (Quantity::Temperature, ..) => ("ΔT", 1.0, "K"),
            };
            let numbers: Vec<_> = values.iter().map(|value| figures(value.numbers()[axis] * scale)).collect();
            let row = (format!("{symbol}{}", ["x", "y", "z"][axis % 3]), format!("{} {unit}", numbers.join(" to ")));
            numbers.iter().any(|number| number != "0").then_some(row)
        });
        std::iter::once(("Axes".into(), axes.into())).chain(components).collect()
    }
}
