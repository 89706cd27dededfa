//! An analysis model: nodes, members and loads.

use std::collections::BTreeMap;

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use super::{Key, Label, figures};
use crate::geometry::{Face, Frame, Mesh};

#[derive(Debug, Default)]
pub(super) struct Analysis {
    pub items: Vec<Item>,
    pub loads: Vec<Load>,
    pub groups: FxHashMap<Key, LoadGroup>,
}

/// A node, a member or a surface.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Item {
    pub label: Label,
    pub extent: Extent,
    pub points: Vec<DVec3>,
    /// The z axis of a member's section.
    pub up: Option<DVec3>,
    pub thickness: Option<f64>,
    pub support: Option<Fixity>,
    pub releases: Vec<Release>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Extent {
    #[default]
    Point,
    Line,
    Area,
}

/// How a member is held at one of its nodes.
#[derive(Debug, Clone, Deserialize)]
pub(super) struct Release {
    pub at: DVec3,
    pub fixity: Fixity,
}

/// Along x, y and z, then about them.
#[derive(Debug, Clone, Deserialize)]
pub(super) struct Fixity(pub Vec<Hold>);

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Hold {
    Free,
    Fixed,
    Spring(f64),
}

impl Fixity {
    pub fn all(&self, hold: Hold) -> bool {
        self.0.iter().all(|own| *own == hold)
    }

    /// Springs are given to four figures, so equal words mean equal fixities.
    pub fn words(&self) -> String {
        let named = || ["x", "y", "z", "rx", "ry", "rz"].into_iter().zip(&self.0);
        let fixed: Vec<_> = named().filter(|(_, hold)| **hold == Hold::Fixed).map(|(axis, _)| axis).collect();
        let springs = named().filter_map(|(axis, hold)| match hold {
            Hold::Spring(stiffness) => Some(format!("spring {axis} {stiffness:.3e}")),
            _ => None,
        });
        let fixed = (!fixed.is_empty()).then(|| format!("fixed {}", fixed.join(" ")));
        let words: Vec<_> = fixed.into_iter().chain(springs).collect();
        if words.is_empty() { "free".into() } else { words.join(", ") }
    }
}

impl Item {
    pub fn centre(&self) -> DVec3 {
        self.points.iter().sum::<DVec3>() / self.points.len().max(1) as f64
    }

    pub fn support(&self) -> Option<&Fixity> {
        self.support.as_ref().filter(|fixity| !fixity.all(Hold::Free))
    }

    /// The release at a member's start, or at its end.
    pub fn release(&self, at_start: bool) -> Option<&Fixity> {
        let (start, end) = (self.points.first()?, self.points.last()?);
        let here = self.releases.iter().filter(|r| (r.at.distance(*start) <= r.at.distance(*end)) == at_start);
        here.map(|release| &release.fixity).find(|fixity| !fixity.all(Hold::Fixed))
    }

    /// A member's x runs along it. A surface's x runs along its first edge, and its z is its normal.
    pub fn axes(&self) -> Option<Frame> {
        let (start, next, end) = (*self.points.first()?, *self.points.get(1)?, *self.points.last()?);
        if self.extent == Extent::Area {
            return Frame::new(start, Some(next - start), Some(self.up.unwrap_or(normal(&self.points)))).ok();
        }
        let x = (end - start).try_normalize()?;
        let square = |up: DVec3| Some(up.reject_from_normalized(x)).filter(|z| z.length() > 1e-6);
        let z = self.up.and_then(square).or(square(DVec3::Z)).unwrap_or(DVec3::X);
        Frame::new(start, Some(x), Some(z)).ok()
    }
}

fn normal(corners: &[DVec3]) -> DVec3 {
    let first = corners.first().copied().unwrap_or_default();
    corners.windows(2).map(|pair| (pair[0] - first).cross(pair[1] - first)).sum::<DVec3>().normalize_or_zero()
}

/// The triangles of a flat polygon; none if it has no area.
pub(super) fn sheet(corners: &[DVec3]) -> Mesh {
    Mesh::from_faces(&[Face { outer: corners.to_vec(), voids: Vec::new() }]).unwrap_or_default()
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Load {
    pub label: Label,
    pub groups: Vec<Key>,
    /// The node, member or surface that carries it.
    pub on: Option<Key>,
    /// Where it acts; all of what carries it, if there are none.
    pub points: Vec<DVec3>,
    pub local: bool,
    /// Whether it is given for a unit of length or area seen along each of its components.
    pub projected: bool,
    /// One, or one at each end, or one at each station.
    pub values: Vec<Intensity>,
    /// Distances along its line.
    pub stations: Vec<f64>,
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Intensity {
    pub quantity: Quantity,
    /// What it is given for: a point, a unit of length or a unit of area.
    pub per: Extent,
    /// Along x, y and z, then about them.
    pub components: Vec<Option<f64>>,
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
    pub along: DVec3,
    pub about: DVec3,
    /// The length or area that it stands for, or 1.
    pub weight: f64,
}

/// Three-point Gauss quadrature on 0 to 1.
const GAUSS: [(f64, f64); 3] = [(0.112701665379258, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887298334620742, 5.0 / 18.0)];

impl Load {
    pub fn quantity(&self) -> Quantity {
        self.values.first().map(|value| value.quantity).unwrap_or_default()
    }

    pub fn per(&self) -> Extent {
        self.values.first().map(|value| value.per).unwrap_or_default()
    }

    /// Points whose weighted sum is the load. `spots` gives each stretch of a line its places, as shares of it.
    pub fn samples(&self, carrier: Option<&Item>, spots: Option<&[(f64, f64)]>) -> Vec<Sample> {
        let points = carrier.filter(|_| self.points.is_empty()).map_or(&self.points, |carrier| &carrier.points);
        let (Some(&start), Some(&end)) = (points.first(), points.last()) else { return Vec::new() };
        let turns = self.local && self.quantity() != Quantity::Temperature;
        let axes = carrier.filter(|_| turns).and_then(Item::axes).unwrap_or_default();
        let share = match self.per() {
            _ if !self.projected || self.local => DVec3::ONE,
            Extent::Point => DVec3::ONE,
            Extent::Line => (end - start).normalize_or_zero().map(|cosine| (1.0 - cosine * cosine).max(0.0).sqrt()),
            Extent::Area => normal(points).abs(),
        };
        let vector = |value: &Intensity, first: usize| {
            let component = |axis: usize| value.components.get(first + axis).copied().flatten().unwrap_or(0.0);
            axes.vector(DVec3::from_array([0, 1, 2].map(component))) * share
        };
        let values: Vec<_> = self.values.iter().map(|value| (vector(value, 0), vector(value, 3))).collect();
        let station = |index: usize| match self.stations.get(index) {
            Some(distance) => start + (end - start).normalize_or_zero() * *distance,
            None => start.lerp(end, index as f64 / (values.len().max(2) - 1) as f64),
        };
        let sample = |at, (along, about), weight| Sample { at, along, about, weight };
        match self.per() {
            Extent::Point if self.stations.is_empty() => {
                let centre = points.iter().sum::<DVec3>() / points.len() as f64;
                values.iter().map(|value| sample(centre, *value, 1.0)).collect()
            }
            Extent::Point => values.iter().enumerate().map(|(at, value)| sample(station(at), *value, 1.0)).collect(),
            Extent::Line => {
                let stretches: Vec<_> = match values[..] {
                    [value] => points.windows(2).map(|ends| (ends[0], ends[1], value, value)).collect(),
                    _ => (1..values.len()).map(|n| (station(n - 1), station(n), values[n - 1], values[n])).collect(),
                };
                let spread = stretches.into_iter().flat_map(|(from, to, first, last)| {
                    spots.unwrap_or(&GAUSS).iter().map(move |&(t, weight)| {
                        let value = (first.0.lerp(last.0, t), first.1.lerp(last.1, t));
                        sample(from.lerp(to, t), value, weight * from.distance(to))
                    })
                });
                spread.collect()
            }
            Extent::Area => {
                let mean = values.iter().map(|value| value.0).sum::<DVec3>() / values.len() as f64;
                let sheet = sheet(points);
                let spread = sheet.corners().flat_map(|[a, b, c]| {
                    let third = (b - a).cross(c - a).length() / 6.0;
                    [a, b, c].map(|corner| sample((a + b + c) / 6.0 + corner / 2.0, (mean, DVec3::ZERO), third))
                });
                spread.collect()
            }
        }
    }

    /// Each value in the units that engineers read.
    pub fn rows(&self) -> Vec<(String, String)> {
        let mut rows = vec![("Axes".to_string(), if self.local { "local" } else { "global" }.to_string())];
        let components = (0..6).filter_map(|axis| {
            let of = |value: &Intensity| value.components.get(axis).copied().flatten().unwrap_or(0.0);
            let (symbol, scale, unit) = match (self.quantity(), self.per(), axis < 3) {
                (Quantity::Force, Extent::Point, true) => ("F", 1e-3, "kN"),
                (Quantity::Force, Extent::Point, false) => ("M", 1e-6, "kNm"),
                (Quantity::Force, Extent::Line, true) => ("F", 1.0, "kN/m"),
                (Quantity::Force, Extent::Line, false) => ("M", 1e-3, "kNm/m"),
                (Quantity::Force, Extent::Area, _) => ("F", 1e3, "kN/m²"),
                (Quantity::Displacement, _, true) => ("u", 1.0, "mm"),
                (Quantity::Displacement, _, false) => ("r", 1.0, "rad"),
                (Quantity::Temperature, ..) => ("ΔT", 1.0, "K"),
            };
            let numbers: Vec<_> = self.values.iter().map(|value| figures(of(value) * scale)).collect();
            let row = (format!("{symbol}{}", ["x", "y", "z"][axis % 3]), format!("{} {unit}", numbers.join(" to ")));
            self.values.iter().any(|value| of(value) != 0.0).then_some(row)
        });
        rows.extend(components);
        rows
    }
}

/// A load case, a combination, or a group between them.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct LoadGroup {
    pub key: Key,
    pub name: String,
    pub is_case: bool,
    pub is_combination: bool,
    pub coefficient: Option<f64>,
    pub self_weight: Option<DVec3>,
    /// The groups that hold it, each with its factor.
    pub within: Vec<(Key, f64)>,
}

impl Analysis {
    /// Each group at or above these, nearest first, with the factor that leads to it.
    fn above(&self, start: impl IntoIterator<Item = (Key, f64)>) -> Vec<(&LoadGroup, f64)> {
        let mut pending: std::collections::VecDeque<_> = start.into_iter().collect();
        let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
        while let Some((key, factor)) = pending.pop_front() {
            if let Some(group) = self.groups.get(&key).filter(|_| seen.insert(key)) {
                let factor = factor * group.coefficient.unwrap_or(1.0);
                pending.extend(group.within.iter().map(|(key, by)| (*key, factor * by)));
                found.push((group, factor));
            }
        }
        found
    }

    /// The names of the load's cases; failing that, of its group.
    pub fn cases_of(&self, load: &Load) -> Vec<&str> {
        let groups = self.above(load.groups.iter().map(|key| (*key, 1.0)));
        let cases: Vec<_> =
            groups.iter().filter(|(group, _)| group.is_case).map(|(group, _)| group.name.trim()).collect();
        if cases.is_empty() {
            vec![groups.first().map_or("no load case", |(group, _)| group.name.trim())]
        } else {
            cases
        }
    }

    /// The factor of each load case in each combination, by the names of the combination and the case.
    pub fn factors(&self) -> BTreeMap<(&str, &str), f64> {
        let mut factors = BTreeMap::new();
        for case in self.groups.values().filter(|group| group.is_case) {
            for (group, factor) in self.above(case.within.iter().copied()) {
                if group.is_combination {
                    *factors.entry((group.name.trim(), case.name.trim())).or_default() += factor;
                }
            }
        }
        factors
    }

    pub fn items_by_key(&self) -> FxHashMap<Key, &Item> {
        self.items.iter().map(|item| (item.label.key, item)).collect()
    }
}
