//! What a model shows, whatever its schema: the ground of `inspect`, `view` and `diff`.
//!
//! The forms in a mapping's `scene/` layers read these types. Lengths are millimetres and forces are newtons.

mod analysis;
pub(crate) mod diff;
mod facts;
pub(crate) mod gltf;
mod glyphs;
mod load;
pub(crate) mod page;
mod picture;
mod read;
mod survey;

use serde::{Deserialize, Serialize};

pub(crate) use facts::Facts;
pub(crate) use picture::Picture;
pub(crate) use read::Depth;
pub(crate) use survey::{Purpose, Survey};

use crate::geometry::{Frame, Mesh};
use crate::report::Note;
use crate::takeoff::Takeoff;
use analysis::Analysis;

/// Tells a thing from the others of its scene: the number of the instance that it was read from.
type Key = u64;

#[derive(Debug, Default)]
pub(crate) struct Scene {
    /// Each is shared by the parts that have it.
    shapes: Vec<Mesh>,
    parts: Vec<Part>,
    assemblies: Vec<Label>,
    analysis: Analysis,
    /// What a shop knows of its parts and bolts, where a diff needs that.
    takeoff: Option<Takeoff>,
    /// What reading it had to say.
    notes: Vec<Note>,
    /// The notes that no label has taken.
    general_notes: Vec<Note>,
}

/// What a person knows a thing by.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
struct Label {
    key: Key,
    /// The assembly that holds it.
    parent: Option<Key>,
    class: String,
    name: Option<String>,
    mark: Option<String>,
    guid: Option<String>,
    section: Option<String>,
    #[serde(skip)]
    tables: Vec<Table>,
    /// Its number in the user's file, which may have been converted to be read.
    #[serde(skip)]
    instance: Option<u64>,
    #[serde(skip)]
    notes: Vec<Note>,
}

impl Label {
    /// The name and the mark, where they are not blank.
    fn names(&self) -> impl Iterator<Item = &str> {
        [&self.name, &self.mark].into_iter().flatten().map(|name| name.trim()).filter(|name| !name.is_empty())
    }

    fn title(&self) -> &str {
        self.names().next().unwrap_or_default()
    }

    /// Its title, or else its number.
    fn mention(&self) -> String {
        let number = || self.instance.map_or(self.class.clone(), |number| format!("#{number}"));
        self.names().next().map_or_else(number, String::from)
    }
}

/// Named properties, ready to be shown.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
struct Table {
    name: String,
    #[serde(deserialize_with = "rows_of_properties")]
    rows: Vec<(String, String)>,
}

fn rows_of_properties<'de, D: serde::Deserializer<'de>>(properties: D) -> Result<Vec<(String, String)>, D::Error> {
    use serde_json::Value;
    #[derive(Default, Deserialize)]
    #[serde(default)]
    struct Property {
        name: String,
        value: Value,
        unit: Option<String>,
    }
    fn words(value: Value) -> String {
        match value {
            Value::Null => String::new(),
            Value::String(text) => text,
            Value::Number(number) if number.is_f64() => figures(number.as_f64().unwrap_or_default()),
            Value::Array(items) => items.into_iter().map(words).collect::<Vec<_>>().join(", "),
            other => other.to_string(),
        }
    }
    let row =
        |Property { name, value, unit }| (name, words(value) + &unit.map_or(String::new(), |unit| format!(" {unit}")));
    Ok(Vec::<Property>::deserialize(properties)?.into_iter().map(row).collect())
}

#[derive(Debug, Clone, Default)]
struct Part {
    label: Label,
    /// Red, green, blue and opacity.
    colour: [u8; 4],
    frame: Frame,
    /// Its place among the scene's shapes. A part whose shape cannot be built has none.
    shape: Option<usize>,
    /// That of its shape before it is cut, where a diff may need it.
    uncut: Option<usize>,
    /// The file has an analysis member alone, and converting it gave this part.
    implied: bool,
    /// The file calls it a bolt, or a group of them.
    fastener: bool,
}

/// A number to six figures, without trailing zeros.
fn figures(number: f64) -> String {
    let rounded: f64 = format!("{number:.5e}").parse().unwrap_or(number);
    if rounded.abs() < 1e-9 { "0".into() } else { rounded.to_string() }
}

/// A point or a vector, to a thousandth.
fn triple(vector: glam::DVec3) -> String {
    let [x, y, z] = vector.to_array().map(|number| figures((number * 1e3).round() / 1e3));
    format!("({x}, {y}, {z})")
}

/// `1 part`, `2 parts`.
pub(crate) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
