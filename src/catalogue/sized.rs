//! Names that carry their sizes, such as `PL1/2x10` and `RHS200x100x8`. A table says which there are.

use super::file::{self, fault};
use super::name::Name;
use super::{INCH, Unit};
use crate::Result;
use crate::geometry::Shape;
use crate::hooks::DataFile;

/// The column that tells such a table from a catalogue.
const PREFIXES: &str = "prefixes";
pub(super) const COLUMNS: [&str; 7] = [PREFIXES, "kind", "sizes", "may_follow", "least_mm", "most_in", "thickest_in"];

#[derive(Clone, Copy)]
enum Kind {
    Flat,
    Rectangle,
    Circle,
    Angle,
    Zed,
    LippedChannel,
}

/// Each kind, the sizes that it needs, and those that it may have.
const KINDS: [(&str, Kind, &[&str], &[&str]); 6] = [
    ("flat", Kind::Flat, &["thickness", "width"], &[]),
    ("rectangle", Kind::Rectangle, &["depth"], &["width", "thickness"]),
    ("circle", Kind::Circle, &["depth"], &["thickness"]),
    ("angle", Kind::Angle, &["depth", "thickness"], &["width"]),
    ("zed", Kind::Zed, &["depth", "width", "thickness"], &[]),
    ("lipped_channel", Kind::LippedChannel, &["depth", "width", "lip", "thickness"], &[]),
];

/// One row of the table.
pub(super) struct Pattern {
    prefixes: Vec<String>,
    kind: Kind,
    /// What each number of the name is.
    sizes: Vec<String>,
    /// The letters may stand after the numbers.
    may_follow: bool,
    /// The bounds of the largest number in each unit, and of the thickness in inches.
    least_mm: f64,
    most_in: f64,
    thickest_in: f64,
}

pub(super) fn is_table(file: &DataFile) -> bool {
    file::has_column(file, PREFIXES)
}

pub(super) fn read(file: &DataFile) -> Result<Vec<Pattern>> {
    file::rows(file, |_| Ok(()), pattern)
}

fn pattern(row: &file::Row) -> Result<Pattern> {
    let (letters, kind) = (row.cell(PREFIXES), row.cell("kind").to_lowercase().replace([' ', '-'], "_"));
    let Some((_, kind, needed, optional)) = KINDS.into_iter().find(|(name, ..)| *name == kind) else {
        let kinds = KINDS.map(|(name, ..)| name).join(", ");
        return Err(fault(format!("the kind of {letters} is `{kind}`, not one of {kinds}")));
    };
    let sizes: Vec<String> = row.cell("sizes").split_whitespace().map(str::to_lowercase).collect();
    if let Some(size) = needed.iter().find(|size| !sizes.iter().any(|given| given == *size)) {
        return Err(fault(format!("the sizes of {letters} lack `{size}`")));
    }
    if let Some(size) = sizes.iter().find(|size| !needed.iter().chain(optional).any(|known| known == size)) {
        return Err(fault(format!("the sizes of {letters} have `{size}`, which its kind has not")));
    }
    let bound = |column: &str, open: f64| match row.cell(column) {
        "" => Ok(open),
        text => (text.replace(',', ".").parse().ok().filter(|bound: &f64| *bound >= 0.0))
            .ok_or_else(|| fault(format!("the {column} of {letters} is `{text}`, which is not a size"))),
    };
    Ok(Pattern {
        prefixes: letters.split('|').map(|prefix| Name::parse(prefix).letters).collect(),
        kind,
        sizes,
        may_follow: row.cell("may_follow").eq_ignore_ascii_case("yes"),
        least_mm: bound("least_mm", 0.0)?,
        most_in: bound("most_in", f64::INFINITY)?,
        thickest_in: bound("thickest_in", f64::INFINITY)?,
    })
}

impl Pattern {
    pub fn fits(&self, name: &Name) -> bool {
        self.prefixes.contains(&name.letters)
            && self.sizes.len() == name.numbers.len()
            && (self.may_follow || !name.starts_with_number)
    }

    /// The model's unit, unless the name has a fraction or its sizes are only likely in the other.
    pub fn unit(&self, name: &Name, of_model: Unit) -> Option<Unit> {
        let largest = name.numbers.iter().copied().fold(0.0, f64::max);
        let smallest = name.numbers.iter().copied().fold(largest, f64::min);
        let in_inches = largest <= self.most_in && smallest <= self.thickest_in;
        match (in_inches, largest >= self.least_mm) {
            _ if name.has_fraction => Some(Unit::Inches),
            (true, false) => Some(Unit::Inches),
            (false, true) => Some(Unit::Millimetres),
            (false, false) if self.most_in == 0.0 => None,
            _ => Some(of_model),
        }
    }

    /// None if the sizes make no section.
    pub fn shape(&self, name: &Name, unit: Unit) -> Option<Shape> {
        let scale = if unit == Unit::Inches { INCH } else { 1.0 };
        let size = |wanted: &str| Some(name.numbers[self.sizes.iter().position(|size| size == wanted)?] * scale);
        let (depth, wall, width) = (size("depth"), size("thickness"), size("width").or(size("depth"))?);
        let (root_radius, edge_radius, inner_radius) = (None, None, None);
        // Names give a thickness before or after a flat's width, and before or after a lip.
        let shape = match self.kind {
            Kind::Flat => Shape::rectangle(wall?.min(width), wall?.max(width)),
            Kind::Rectangle => Shape::Rectangle { depth: depth?, width, wall, outer_radius: None, inner_radius },
            Kind::Circle => Shape::Circle { radius: depth? / 2.0, wall },
            Kind::Angle => Shape::Angle { depth: depth?, width, thickness: wall?, root_radius, edge_radius },
            Kind::Zed => Shape::Zed { depth: depth?, width, web: wall?, flange: wall?, root_radius, edge_radius },
            Kind::LippedChannel => {
                let (thickness, lip) = (wall?.min(size("lip")?), wall?.max(size("lip")?));
                Shape::LippedChannel { depth: depth?, width, thickness, lip, inner_radius }
            }
        };
        shape.size().is_ok().then_some(shape)
    }
}
