//! Sections by name: from catalogues, and from names that carry their sizes.

mod file;
mod likeness;
mod name;
mod sized;

use std::collections::BTreeMap;
use std::sync::OnceLock;

use glam::DVec2;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use self::file::Entry;
use self::name::Name;
use self::sized::Pattern;
use crate::Result;
use crate::geometry::{Profile, Shape};
use crate::hooks::DataFile;

const INCH: f64 = 25.4;

/// Where two catalogues have one name, the first counts.
#[derive(Default)]
pub(crate) struct Catalogues {
    files: Vec<DataFile>,
    index: OnceLock<Index>,
}

#[derive(Default)]
struct Index {
    entries: Vec<Entry>,
    by_name: FxHashMap<String, usize>,
    patterns: Vec<Pattern>,
    /// For the aliases of rows without sizes: the name that each stands for.
    renamed: FxHashMap<String, String>,
}

/// What the sizes in a name count.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Unit {
    Inches,
    Millimetres,
}

impl Unit {
    fn of_model(inches: bool) -> Self {
        if inches { Self::Inches } else { Self::Millimetres }
    }
}

/// How a name is read.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Reading {
    /// With the catalogue's radii, rather than sharp corners.
    pub radii: bool,
    /// The model is in inches or feet.
    pub inches: bool,
}

impl Catalogues {
    /// A user's files are checked now, and the built-in ones are read when a model needs them.
    pub fn new(files: Vec<DataFile>) -> Result<Self> {
        let catalogues = Self { files, index: OnceLock::new() };
        for file in catalogues.files.iter().filter(|file| !file.built_in) {
            if sized::is_table(file) {
                sized::read(file)?;
                continue;
            }
            let is_known = |name: &str| catalogues.find(name, Reading::default()).is_some();
            if let Some(row) = file::read(file)?.iter().find(|row| row.shape(false).is_none() && !is_known(&row.name)) {
                let message = format!("{} has no sizes, and is in no other catalogue", row.name);
                return Err(file::fault(message).in_file(&file.path));
            }
        }
        Ok(catalogues)
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let (tables, lists): (Vec<_>, Vec<_>) = self.files.iter().partition(|file| sized::is_table(file));
            let patterns = tables.into_iter().flat_map(|file| sized::read(file).unwrap_or_default()).collect();
            let entries: Vec<Entry> = lists.into_iter().flat_map(|file| file::read(file).unwrap_or_default()).collect();
            let (entries, aliases): (Vec<_>, Vec<_>) =
                entries.into_iter().partition(|entry| entry.shape(false).is_some());
            let (mut by_name, mut renamed) = (FxHashMap::default(), FxHashMap::default());
            for (alias, entry) in aliases.iter().flat_map(|entry| entry.aliases.iter().map(move |alias| (alias, entry)))
            {
                renamed.entry(Name::parse(alias).key()).or_insert_with(|| entry.name.clone());
            }
            for (place, entry) in entries.iter().enumerate() {
                for name in entry.aliases.iter().chain([&entry.name]) {
                    by_name.entry(Name::parse(name).key()).or_insert(place);
                }
            }
            Index { entries, by_name, patterns, renamed }
        })
    }

    /// The name itself, or the one that it is an alias of.
    fn resolved(&self, name: &str) -> Name {
        let name = Name::parse(name);
        self.index().renamed.get(&name.key()).map_or(name, |other| Name::parse(other))
    }

    fn entry(&self, name: &Name) -> Option<&Entry> {
        let index = self.index();
        index.by_name.get(&name.key()).map(|place| &index.entries[*place])
    }

    pub fn find(&self, name: &str, reading: Reading) -> Option<Shape> {
        let name = self.resolved(name);
        self.single(&name, reading).or_else(|| self.double(&name, reading))
    }

    fn single(&self, name: &Name, reading: Reading) -> Option<Shape> {
        match self.entry(name) {
            Some(entry) => entry.shape(reading.radii),
            None => self.sized(name, reading.inches).map(|(shape, _)| shape),
        }
    }

    fn sized(&self, name: &Name, inches: bool) -> Option<(Shape, Unit)> {
        let pattern = self.index().patterns.iter().find(|pattern| pattern.fits(name))?;
        let unit = pattern.unit(name, Unit::of_model(inches))?;
        Some((pattern.shape(name, unit)?, unit))
    }

    /// The unit that a name's sizes are taken in, where no catalogue, fraction or unit of the model gives it.
    pub fn guessed_unit(&self, name: &str, inches: bool) -> Option<Unit> {
        let name = self.resolved(name);
        let name = name.halved().map_or(name, |(half, _)| half);
        let (_, unit) = self.sized(&name, inches).filter(|_| !name.has_fraction && self.entry(&name).is_none())?;
        (unit != Unit::of_model(inches)).then_some(unit)
    }

    /// Two angles or channels back to back: `2L4X3X1/4X3/8SLBB` has a gap of 3/8, and its short legs together.
    fn double(&self, name: &Name, reading: Reading) -> Option<Shape> {
        let (single, gap) = name.halved()?;
        let mut shape = self.single(&single, reading)?;
        let size = shape.size().ok()?;
        let unit = if size.y > 10.0 * single.numbers[0] { INCH } else { 1.0 };
        match &mut shape {
            Shape::Angle { depth, width, .. } if name.letters.ends_with("SLBB") => std::mem::swap(depth, width),
            Shape::Angle { .. } | Shape::Channel { .. } => {}
            _ => return None,
        }
        let origin = DVec2::X * (shape.size().ok()?.x + gap * unit) / 2.0;
        let right = Profile { origin, ..shape.into() };
        Some(Shape::Composite(vec![right.clone().reflected(), right]))
    }

    /// The catalogue name of a shape of these sizes, whatever its radii: `hint` if that fits, else the nearest.
    pub fn name_of(&self, shape: &Shape, hint: Option<&str>) -> Option<String> {
        let fits = |hint: &&str| {
            let named = |inches| self.find(hint, Reading { radii: false, inches });
            [false, true].into_iter().filter_map(named).any(|named| misfit(shape, &named, 1.0).is_some())
        };
        if let Some(hint) = hint.filter(fits) {
            return Some(hint.trim().to_string());
        }
        self.name_among(shape, &[])
    }

    /// The nearest name in the first of the `preferred` catalogues that has these sizes, else in any. A model's own
    /// catalogue is allowed twice the misfit, since detailers round its sizes again.
    pub fn name_among(&self, shape: &Shape, preferred: &[String]) -> Option<String> {
        let within = |catalogue: &String| self.nearest(shape, 2.0, |entry| *entry.catalogue == **catalogue);
        preferred.iter().find_map(within).or_else(|| self.nearest(shape, 1.0, |_| true))
    }

    /// Another section of the name's family and catalogue that has just these sizes, if the named one has not.
    pub fn neighbour(&self, name: &str, shape: &Shape) -> Option<String> {
        let name = self.resolved(name);
        let own = self.entry(&name)?;
        if misfit(shape, &own.shape(false)?, 2.0).is_some() {
            return None;
        }
        let family = Name::parse(&own.name).letters;
        self.nearest(shape, 1.0, |entry| entry.catalogue == own.catalogue && Name::parse(&entry.name).letters == family)
    }

    fn nearest(&self, shape: &Shape, slack: f64, is_wanted: impl Fn(&Entry) -> bool) -> Option<String> {
        let entries = self.index().entries.iter();
        let fitting = entries.filter_map(|entry| Some((misfit(shape, &entry.shape(false)?, slack)?, entry)));
        let wanted = fitting.filter(|(_, entry)| is_wanted(entry));
        wanted.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, entry)| entry.name.clone())
    }

    /// The catalogues that have any of these sections, the one with the most first. With no names, all of them.
    pub fn catalogues_of(&self, names: Option<&[String]>) -> Vec<String> {
        let entries: Vec<&Entry> = match names {
            Some(names) => names.iter().filter_map(|name| self.entry(&self.resolved(name))).collect(),
            None => self.index().entries.iter().collect(),
        };
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        entries.iter().for_each(|entry| *counts.entry(&entry.catalogue).or_default() += 1);
        let mut found: Vec<&str> = counts.keys().copied().collect();
        found.sort_by_key(|catalogue| std::cmp::Reverse(names.map(|_| counts[catalogue])));
        found.into_iter().map(String::from).collect()
    }
}

/// Two sizes overall and two thicknesses, whichever way the shape lies.
fn sizes(shape: &Shape) -> Option<[f64; 4]> {
    match *shape {
        Shape::I { depth, width, web, flange, .. }
        | Shape::Tee { depth, width, web, flange, .. }
        | Shape::Channel { depth, width, web, flange, .. }
        | Shape::Zed { depth, width, web, flange, .. } => Some([depth, width, web, flange]),
        Shape::Angle { depth, width, thickness, .. } => Some([depth.max(width), depth.min(width), thickness, 0.0]),
        Shape::LippedChannel { depth, width, thickness, lip, .. } => Some([depth, width, thickness, lip]),
        Shape::Rectangle { depth, width, wall, .. } => {
            Some([depth.max(width), depth.min(width), wall.unwrap_or(0.0), 0.0])
        }
        Shape::Circle { radius, wall } => Some([2.0 * radius, 0.0, wall.unwrap_or(0.0), 0.0]),
        _ => None,
    }
}

/// How far two shapes of one kind differ, if by no more than `slack` times what tables round: 0.3 % or 0.5 mm overall,
/// and 0.15 mm in a thickness.
fn misfit(one: &Shape, other: &Shape, slack: f64) -> Option<f64> {
    (std::mem::discriminant(one) == std::mem::discriminant(other)).then_some(())?;
    let (one, other) = (sizes(one)?, sizes(other)?);
    let allowed = [(0.003 * one[0]).max(0.5), (0.003 * one[1]).max(0.5), 0.15, 0.15];
    let shares: [f64; 4] = std::array::from_fn(|index| (one[index] - other[index]).abs() / allowed[index]);
    // Rounded, so that of two equal sections the first is taken.
    shares.iter().all(|share| *share <= slack).then(|| (shares.iter().sum::<f64>() * 1e3).round())
}

#[cfg(test)]
mod tests;
