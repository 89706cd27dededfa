//! `stepmap.yaml` and `mapping.yaml`: which schemas there are, and which rules join them.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::files::RuleFile;
use super::syntax::{Content, Sources, decode};
use crate::Result;

/// The version of the rule language that this build reads.
pub(crate) const FORMAT: i64 = 1;

/// The top of a rule folder.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RootManifest {
    /// The version of the rule language.
    #[expect(dead_code, reason = "it is checked before the rest is read")]
    pub format: i64,
    /// The mapping that rule files directly in a user's folder belong to.
    pub default_mapping: Option<String>,
    /// Each schema, by the name that `--to` takes.
    #[serde(default)]
    pub schemas: BTreeMap<String, SchemaManifest>,
}

/// One schema.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct SchemaManifest {
    /// Its dictionary or `.exp` file, from the top of the rule folder.
    pub file: String,
    /// Its name in a file's header. By default, the name that the schema gives itself.
    pub header: Option<String>,
    /// Other names that are read as this schema, with a note.
    #[serde(default)]
    pub also_named: Vec<String>,
    /// The description that a written file's header gets.
    #[serde(default)]
    pub description: Vec<String>,
    /// What `--to` means for a file of this schema, unless it is given.
    pub default_target: Option<String>,
    /// Whether a chain of mappings may pass through it.
    #[serde(default = "yes")]
    pub chains: bool,
}

fn yes() -> bool {
    true
}

/// The top of a mapping's folder.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct MappingManifest {
    /// The version of the rule language.
    #[expect(dead_code, reason = "it is checked before the rest is read")]
    pub format: i64,
    /// What the mapping is for.
    #[expect(dead_code, reason = "it is for the reader of the file")]
    pub doc: Option<String>,
    /// The names under which rules give their two patterns.
    pub sides: [String; 2],
    /// Attributes that name an instance in a note.
    #[serde(default)]
    pub labels: Vec<String>,
    /// The form that reads an instance as `{mark, guid}`, for the notes on it.
    pub identified_by: Option<String>,
    /// Enumeration items that say nothing, so that nothing is lost with them.
    #[serde(default)]
    pub unstated: Vec<String>,
    /// A condition on options, under which a rule's result takes its source's instance number.
    pub keep_numbers: Option<String>,
    /// Copy whatever no rule mentions to the entity and attribute of the same name.
    #[serde(default)]
    pub same_name: bool,
    /// It leads only from the first side to the second.
    #[serde(default)]
    pub one_way: bool,
    /// The schemas that it joins.
    pub pairs: Vec<PairManifest>,
}

/// Two schemas, and the rules between them.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct PairManifest {
    /// The first side's schema, and the second's.
    pub schemas: [String; 2],
    /// Folders of rule files, each laid over those before it. `NAME/*` takes the folders within too, and
    /// `MAPPING:NAME` is another mapping's.
    pub layers: Vec<String>,
    /// More layers, which inspect, view and diff alone load. Shapes are read from the second schema.
    #[serde(default)]
    pub scene: Vec<String>,
}

pub(super) fn read<T: DeserializeOwned>(file: &RuleFile) -> Result<T> {
    let (sources, nodes) = Sources::parse(&[file])?;
    let top = &nodes[0];
    if let Some(format) = top.get("format")
        && !matches!(format.content, Content::Int(1..=FORMAT))
    {
        let mistake = format.spot.mistake(format!("this stepmap reads rules of format {FORMAT} alone"));
        return Err(sources.error(mistake.advise("a later format needs a later stepmap")));
    }
    decode(top, &[]).map_err(|mistake| sources.error(mistake))
}
