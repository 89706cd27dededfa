//! A catalogue's CSV file, as a spreadsheet saves it.

use std::path::Path;
use std::sync::Arc;

use super::{INCH, sized};
use crate::geometry::Shape;
use crate::hooks::DataFile;
use crate::{Error, ErrorKind, Result, encoding, spreadsheet};

const WORDS: [&str; 4] = ["name", "aliases", "kind", "unit"];
const SIZES: [&str; 8] = ["depth", "width", "web", "flange", "thickness", "lip", "root_radius", "edge_radius"];
const KINDS: [&str; 8] = ["i", "tee", "channel", "zed", "angle", "lipped_channel", "rectangle", "circle"];

pub(super) struct Entry {
    pub name: String,
    pub aliases: Vec<String>,
    /// The name of its file, without folder or ending.
    pub catalogue: Arc<str>,
    /// Sharp, and with its radii. A row without sizes only gives aliases to a section that stands elsewhere.
    shapes: Option<[Shape; 2]>,
}

impl Entry {
    pub fn shape(&self, radii: bool) -> Option<Shape> {
        self.shapes.as_ref().map(|shapes| shapes[usize::from(radii)].clone())
    }
}

/// A row, and the names of its columns.
pub(super) struct Row<'a>(&'a [String], &'a [String]);

impl Row<'_> {
    pub fn cell(&self, name: &str) -> &str {
        self.0.iter().zip(self.1).find(|(column, _)| *column == name).map_or("", |(_, cell)| cell)
    }
}

pub(super) fn read(file: &DataFile) -> Result<Vec<Entry>> {
    let catalogue: Arc<str> = Path::new(&file.path).file_stem().unwrap_or_default().to_string_lossy().into();
    rows(file, check_heading, |row| entry(row, &catalogue))
}

pub(super) fn has_column(file: &DataFile, name: &str) -> bool {
    let text = encoding::decode(file.bytes.to_vec());
    let (row, delimiter) = find_heading(&text);
    text.lines().nth(row).is_some_and(|line| cells(line, delimiter).any(|cell| cell == name))
}

/// What `read_row` makes of each row under the heading.
pub(super) fn rows<T>(
    file: &DataFile,
    check_heading: fn(&[String]) -> Result<()>,
    read_row: impl Fn(&Row) -> Result<T>,
) -> Result<Vec<T>> {
    let text = encoding::decode(file.bytes.to_vec());
    let (heading, delimiter) = find_heading(&text);
    let (mut columns, mut entries) = (Vec::new(), Vec::new());
    for row in spreadsheet::rows(&text, heading, delimiter).map_err(|error| error.in_file(&file.path))? {
        let in_place = |error: Error| error.in_file(&file.path).at_line(row.line);
        if columns.is_empty() {
            columns = row.cells.iter().map(|column| column.to_lowercase().replace([' ', '-'], "_")).collect();
            check_heading(&columns).map_err(in_place)?;
        } else {
            entries.push(read_row(&Row(&columns, &row.cells)).map_err(in_place)?);
        }
    }
    if entries.is_empty() {
        return Err(fault("the catalogue lists no section".into()).in_file(&file.path));
    }
    Ok(entries)
}

pub(super) fn fault(message: String) -> Error {
    Error::new(ErrorKind::Rule, message)
}

fn cells(line: &str, delimiter: u8) -> impl Iterator<Item = String> {
    spreadsheet::cells(line, delimiter).map(str::to_lowercase)
}

/// The row that names the columns, counted from 0, and what parts its cells. A title or a `sep=` line may stand above.
fn find_heading(text: &str) -> (usize, u8) {
    let is_column = |cell: &String| WORDS.iter().chain(&SIZES).chain(&sized::COLUMNS).any(|known| known == cell);
    let names_columns = |line: &str, delimiter: u8| cells(line, delimiter).filter(is_column).count() >= 2;
    let delimiter = |line| spreadsheet::DELIMITERS.into_iter().find(|delimiter| names_columns(line, *delimiter));
    text.lines().enumerate().find_map(|(row, line)| Some((row, delimiter(line)?))).unwrap_or((0, b','))
}

/// Whether a spreadsheet may have meant thousands: `1,200` or `1.200`.
fn may_be_thousands(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'1'..=b'9', b',' | b'.', _, _, _])
}

/// Columns may stand in any order, among others of the user's own; but one that is nearly a known one is a slip.
fn check_heading(columns: &[String]) -> Result<()> {
    let is_missing = |known: &&str| !columns.iter().any(|column| column == known);
    for known in WORDS.into_iter().chain(SIZES).filter(is_missing) {
        if let Some(slip) = columns.iter().find(|column| strsim::damerau_levenshtein(column, known) == 1) {
            return Err(fault(format!("there is no column `{slip}`")).suggest(slip, [known]));
        }
    }
    let has_sizes = columns.iter().any(|column| SIZES.contains(&column.as_str()));
    let needed: &[&str] = if has_sizes { &["name", "kind", "unit"] } else { &["name", "aliases"] };
    match needed.iter().copied().find(is_missing) {
        Some(known) => Err(fault(format!("a row must name the columns, and this one lacks `{known}`"))),
        None => Ok(()),
    }
}

fn entry(row: &Row, catalogue: &Arc<str>) -> Result<Entry> {
    let cell = |name: &str| row.cell(name);
    let name = cell("name");
    if name.is_empty() {
        return Err(fault("the row has no name".into()));
    }
    let aliases: Vec<String> = cell("aliases").split('|').filter(|alias| !alias.is_empty()).map(String::from).collect();
    if !aliases.is_empty() && SIZES.iter().all(|size| cell(size).is_empty()) {
        return Ok(Entry { name: name.into(), aliases, catalogue: Arc::clone(catalogue), shapes: None });
    }
    let unit = match cell("unit").to_lowercase().as_str() {
        "mm" => 1.0,
        "in" | "inch" => INCH,
        other => return Err(fault(format!("the unit of {name} is `{other}`, and must be `mm` or `in`"))),
    };
    let optional = |column: &str| match (
        cell(column),
        cell(column).replace(',', ".").replace(['\u{a0}', '\u{202f}'], "").parse::<f64>(),
    ) {
        (text, _) if unit == 1.0 && ["depth", "width"].contains(&column) && may_be_thousands(text) => {
            Err(fault(format!("the {column} of {name} is `{text}`, which may have a thousands separator"))
                .advise("write it without one, or with fewer decimals"))
        }
        ("", _) | (_, Ok(0.0)) => Ok(None),
        (_, Ok(size)) if size > 0.0 && size.is_finite() => Ok(Some((size * unit * 1e6).round() / 1e6)),
        (text, _) => Err(fault(format!("the {column} of {name} is `{text}`, which is not a size"))),
    };
    let size = |column: &str| optional(column)?.ok_or_else(|| fault(format!("{name} has no {column}")));
    let kind = cell("kind").to_lowercase().replace([' ', '-'], "_");
    let shape = |root_radius, edge_radius| {
        let (depth, slope) = (size("depth")?, None);
        let flanged = || Ok::<_, Error>((size("width")?, size("web")?, size("flange")?));
        Ok(match kind.as_str() {
            "i" => flanged().map(|(width, web, flange)| Shape::I {
                depth,
                width,
                web,
                flange,
                root_radius,
                edge_radius,
                slope,
            })?,
            "tee" => flanged().map(|(width, web, flange)| Shape::Tee {
                depth,
                width,
                web,
                flange,
                root_radius,
                edge_radius,
                slope,
            })?,
            "channel" => flanged().map(|(width, web, flange)| Shape::Channel {
                depth,
                width,
                web,
                flange,
                root_radius,
                edge_radius,
                slope,
            })?,
            "zed" => flanged().map(|(width, web, flange)| Shape::Zed {
                depth,
                width,
                web,
                flange,
                root_radius,
                edge_radius,
            })?,
            "angle" => {
                Shape::Angle { depth, width: size("width")?, thickness: size("thickness")?, root_radius, edge_radius }
            }
            "lipped_channel" => {
                let (width, thickness, lip) = (size("width")?, size("thickness")?, size("lip")?);
                Shape::LippedChannel { depth, width, thickness, lip, inner_radius: root_radius }
            }
            "rectangle" => {
                let (width, wall) = (size("width")?, optional("thickness")?);
                Shape::Rectangle { depth, width, wall, outer_radius: edge_radius, inner_radius: root_radius }
            }
            "circle" => Shape::Circle { radius: depth / 2.0, wall: optional("thickness")? },
            _ => return Err(fault(format!("the kind of {name} is `{kind}`, not one of {}", KINDS.join(", ")))),
        })
    };
    let (sharp, rounded) = (shape(None, None)?, shape(optional("root_radius")?, optional("edge_radius")?)?);
    sharp.size().map_err(|cause| fault(format!("{name}: {cause}")))?;
    Ok(Entry { name: name.into(), aliases, catalogue: Arc::clone(catalogue), shapes: Some([sharp, rounded]) })
}
