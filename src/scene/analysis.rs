//! An analysis model: nodes, members and their supports.

use std::collections::BTreeMap;

use glam::DVec3;
use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::load::Load;
use super::{Key, Label};
use crate::geometry::{Face, Frame, Mesh};

#[derive(Debug, Default)]
pub(super) struct Analysis {
    pub items: Vec<Item>,
    pub loads: Vec<Load>,
    /// Such as that of a load case in a combination, by name.
    pub factors: BTreeMap<String, Vec<f64>>,
}

impl Analysis {
    pub fn items_by_key(&self) -> FxHashMap<Key, &Item> {
        self.items.iter().map(|item| (item.label.key, item)).collect()
    }
}

/// A node, a member or a surface.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Item {
    pub label: Label,
    pub extent: Extent,
    pub place: Place,
    pub axes: Option<Frame>,
    pub thickness: Option<f64>,
    pub support: Option<Fixity>,
    /// How a member is held at its start and at its end.
    pub releases: Vec<Fixity>,
}

impl Item {
    pub fn support(&self) -> Option<&Fixity> {
        self.support.as_ref().filter(|fixity| fixity.0.numbers() != [0.0; 6])
    }

    /// The release at a member's start (0) or end (1).
    pub fn release(&self, end: usize) -> Option<&Fixity> {
        self.releases.get(end).filter(|fixity| fixity.0.numbers().iter().any(|stiffness| *stiffness >= 0.0))
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Extent {
    #[default]
    Point,
    Line,
    Area,
}

/// A point, a line or a flat polygon.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Place {
    pub points: Vec<DVec3>,
    pub holes: Vec<Vec<DVec3>>,
}

impl Place {
    pub fn centre(&self) -> DVec3 {
        self.points.iter().sum::<DVec3>() / self.points.len().max(1) as f64
    }

    /// The triangles of a polygon; none if it has no area.
    pub fn sheet(&self) -> Mesh {
        Mesh::from_faces(&[Face { outer: self.points.clone(), voids: self.holes.clone() }]).unwrap_or_default()
    }
}

/// Numbers along three axes, and about them.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(default)]
pub(super) struct Six {
    pub x: f64,
    pub y: f64,
    pub z: f64,
    pub rx: f64,
    pub ry: f64,
    pub rz: f64,
}

impl Six {
    pub fn numbers(&self) -> [f64; 6] {
        [self.x, self.y, self.z, self.rx, self.ry, self.rz]
    }
}

/// Stiffnesses. Less than 0 is fixed, and 0 is free.
#[derive(Debug, Clone, Deserialize)]
#[serde(transparent)]
pub(super) struct Fixity(pub Six);

impl Fixity {
    /// Springs are given to four figures, so equal words mean equal fixities.
    pub fn words(&self) -> String {
        let named = || ["x", "y", "z", "rx", "ry", "rz"].into_iter().zip(self.0.numbers());
        let fixed: Vec<_> = named().filter(|(_, stiffness)| *stiffness < 0.0).map(|(axis, _)| axis).collect();
        let fixed = (!fixed.is_empty()).then(|| format!("fixed {}", fixed.join(" ")));
        let springs = named().filter(|(_, stiffness)| *stiffness > 0.0);
        let springs = springs.map(|(axis, stiffness)| format!("spring {axis} {stiffness:.3e}"));
        let words: Vec<_> = fixed.into_iter().chain(springs).collect();
        if words.is_empty() { "free".into() } else { words.join(", ") }
    }
}
