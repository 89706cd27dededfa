//! The entries of a rule file, as they are written. Keys that hold a side's name are in [`Sides`].
#![expect(dead_code, reason = "some keys are declared only to be allowed, and to reach the editor's JSON Schema")]

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::node::{Node, Spot};

/// A correspondence, a case of a form, an aspect or defaults.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RuleEntry {
    /// The name by which notes, layers and `extends` refer to this rule.
    pub id: String,
    /// What the concept is.
    pub doc: Option<String>,
    /// A reading that no real file has confirmed.
    pub assumes: Option<String>,
    /// Rules that are merged under this one.
    #[serde(default)]
    pub extends: Vec<Node>,
    /// It is there only to be extended.
    #[serde(default, rename = "abstract")]
    pub is_abstract: bool,
    /// The forms that this is a case of.
    #[serde(default)]
    pub form: Vec<String>,
    /// The plain value of a form.
    pub value: Option<Node>,
    /// Equal values of this form are written once.
    #[serde(default)]
    pub shared: bool,
    /// It adds to what other rules make.
    #[serde(default)]
    pub aspect: bool,
    /// It fills what is empty in every new instance of its entity.
    #[serde(default)]
    pub defaults: bool,
    /// The directions that it serves: `to_SIDE` or `from_SIDE`.
    #[serde(default)]
    pub only: Vec<Node>,
    /// It fires only for instances that something refers to.
    #[serde(default)]
    pub on_demand: bool,
    /// In a same-name mapping, it takes only entities that the target lacks.
    #[serde(default)]
    pub fallback: bool,
    /// Conditions that must hold in both directions.
    #[serde(default)]
    pub when: Vec<Node>,
    /// Steps that run in both directions.
    #[serde(rename = "let")]
    pub steps: Option<Node>,
    /// Lets this rule fire beside another for the same instance.
    pub role: Option<String>,
    /// Settles a tie: the higher wins.
    #[serde(default)]
    pub priority: i64,
}

/// Pairs of constants, read either way.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct TableEntry {
    /// Its name, for `$x as NAME`.
    pub table: String,
    /// What the rows are.
    pub doc: Option<String>,
    /// A reading that no real file has confirmed.
    pub assumes: Option<String>,
    /// A variable holds the first column. A side uses the column of its name, else the last.
    #[serde(default)]
    pub columns: Vec<String>,
    /// The first row that fits is taken.
    #[serde(default)]
    pub rows: Vec<Node>,
    /// A CSV file beside this one, with more rows. Its heading names the columns.
    pub file: Option<Node>,
    /// When no row fits: `same`, `none`, or a row that is taken with a warning.
    pub otherwise: Option<Node>,
    /// A value may stand in several rows, of which a look-up takes the first.
    #[serde(default)]
    pub many_to_one: bool,
}

/// The fields of a plain value. Entries of one name add up, and add to a hook's type of that name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct FieldsEntry {
    /// The name of the type.
    pub fields: String,
    /// What such a value is.
    pub doc: Option<String>,
    /// The forms whose value it is.
    #[serde(default)]
    pub form: Vec<String>,
    /// Each field with its type: number, text, flag, instance, any, a type's name, `A or B`, a list or a map.
    pub are: Option<Node>,
}

/// A choice that `--set` makes.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct OptionEntry {
    /// Its name.
    pub option: String,
    /// Its help.
    pub doc: Option<String>,
    /// What it may be. The first is the default.
    #[serde(default)]
    pub values: Vec<Node>,
    /// Without `values`, any value of this one's kind is allowed.
    pub default: Option<Node>,
}

/// A value that is worked out once a run.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct GlobalEntry {
    /// Its name in expressions.
    pub global: String,
    /// What it is.
    pub doc: Option<String>,
    /// A reading that no real file has confirmed.
    pub assumes: Option<String>,
    /// Steps that run in both directions.
    #[serde(rename = "let")]
    pub steps: Option<Node>,
    /// A value pattern.
    pub value: Node,
}

/// An expression with a name and arguments.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct FunctionEntry {
    /// `name(a, b)`
    pub function: String,
    /// What it gives.
    pub doc: Option<String>,
    /// A reading that no real file has confirmed.
    pub assumes: Option<String>,
    /// The expression.
    pub is: Node,
}

/// A piece of pattern with a name and parameters.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct FragmentEntry {
    /// `name(a b)`
    pub fragment: String,
    /// What it stands for.
    pub doc: Option<String>,
    /// The pattern, with `<a>` for each parameter.
    pub is: Node,
}

/// Scale factors by defined type, under each side's name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct QuantitiesEntry {
    /// Its name.
    pub quantities: String,
    /// What is scaled.
    pub doc: Option<String>,
}

/// What means nothing on the other side, under each side's name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct IgnoreEntry {
    /// Its name.
    pub ignore: String,
    /// What these are.
    pub doc: Option<String>,
    /// Also ignore what these alone refer to.
    #[serde(default)]
    pub deep: bool,
    /// Only the instances that nothing refers to.
    #[serde(default)]
    pub unused: bool,
    /// Why nothing is lost.
    pub because: String,
}

/// What has no counterpart on the other side, under each side's name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct LostEntry {
    /// Its name.
    pub lost: String,
    /// What these are.
    pub doc: Option<String>,
    /// Also report what these alone refer to under this reason.
    #[serde(default)]
    pub deep: bool,
    /// The reason, which the report gives.
    pub because: String,
}

/// What a missing or wrong value costs in these mandatory attributes, under each side's name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct BlanksEntry {
    /// Its name.
    pub blanks: String,
    /// What these are.
    pub doc: Option<String>,
    /// In any other attribute, it costs a warning.
    pub are: Harm,
    /// Why.
    pub because: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Harm {
    /// The result is the same, so it stays a remark.
    Harmless,
    /// What needs the value is left out.
    Fatal,
}

/// What does not come back as it was when a model goes there and back, under each side's name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RoundTripEntry {
    /// Its name.
    pub round_trip: String,
    /// What these are.
    pub doc: Option<String>,
    /// A form. The listed entities may come back spelt otherwise, but must read as the same value of it.
    pub same_as: Option<Node>,
    /// A condition on options, without which the entry does not count.
    pub when: Option<Node>,
    /// Why they do not come back as they were.
    pub because: String,
}

/// Names that stand for each other in a same-name mapping, where the target lacks the source's.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RenamedEntry {
    /// Its name.
    pub renamed: String,
    /// What these are.
    pub doc: Option<String>,
    /// Each is the first side's entity, type, `Entity.Attribute` or `Type.ITEM`, and the second side's.
    pub rows: Vec<Node>,
    /// What the report says of each entity or type that is renamed.
    pub note: Option<String>,
}

/// Entities that are translated only for what refers to them, under each side's name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct DependentEntry {
    /// Its name.
    pub dependent: String,
    /// What these are.
    pub doc: Option<String>,
}

/// What the same-name copy does with an enumeration item that the target lacks or requires.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct EnumerationsEntry {
    /// Its name.
    pub enumerations: String,
    /// What the convention is.
    pub doc: Option<String>,
    /// The item that says nothing. Dropping it is no loss, and a mandatory attribute without a value gets it.
    pub blank: Option<String>,
    /// The item that stands for any which the target lacks.
    pub other: Option<String>,
    /// For an attribute, the text attributes that may name such an item.
    #[serde(default)]
    pub named_in: BTreeMap<String, Vec<String>>,
}

/// Where each side keeps its GUIDs, and what names a project.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct IdentifiersEntry {
    /// Its name.
    pub identifiers: String,
    /// What these are.
    pub doc: Option<String>,
    /// The option whose text, if it is set, stands for the project.
    pub pinned_by: Option<Node>,
    /// A regular expression for the names that tell no project from another, in small letters.
    pub generic: Option<Node>,
    /// A regular expression for the part of a project's name that tells its revisions apart, in small letters.
    pub revision: Option<Node>,
}

/// One side of an `identifiers` entry.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct IdentifiersSide {
    /// The `Entity.Attribute` that holds a GUID.
    pub attribute: Node,
    /// That entity's attribute for the instance that is identified, if it is another.
    pub of: Option<Node>,
    /// Each `Entity.Attribute` that names the whole model.
    #[serde(default)]
    pub project: Vec<Node>,
    /// Each `Entity.Attribute` that is no part of an instance's content.
    #[serde(default)]
    pub volatile: Vec<Node>,
    /// Entities whose operands may come in any order, however they nest.
    #[serde(default)]
    pub unordered: Vec<Node>,
}

/// What a derived GUID follows from, under each side's name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct IdentityEntry {
    /// Its name, which is a part of each GUID.
    pub identity: String,
    /// What these are.
    pub doc: Option<String>,
}

/// One side of an `identity` entry.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct IdentitySide {
    /// The entities that it is for.
    pub entity: Vec<Node>,
    /// Paths to its parent.
    #[serde(default)]
    pub within: Vec<Node>,
    /// Paths to what names it.
    #[serde(default)]
    pub name: Vec<Node>,
    /// Paths that are tried in turn on instances that are alike so far.
    #[serde(default, rename = "else")]
    pub ties: Vec<Node>,
}

/// What an entry says under `SIDE`, `from_SIDE` and `to_SIDE`, for the first side and the second.
#[derive(Debug, Default)]
pub(crate) struct Sides {
    pub patterns: [Option<Node>; 2],
    pub after_reading: [Option<Node>; 2],
    pub before_writing: [Option<Node>; 2],
}

#[derive(Debug)]
pub(crate) struct Entry<T> {
    pub spot: Spot,
    /// Its layer's place in the pair's list.
    pub layer: usize,
    /// It comes from another mapping, without that one's other side.
    pub is_borrowed: bool,
    pub body: T,
    pub sides: Sides,
}

/// An entry as it is in the end, before it is taken apart.
#[derive(Debug)]
pub(crate) struct Merged {
    /// Its first key.
    pub kind: &'static str,
    pub name: String,
    pub node: Node,
}

/// What an `amends` entry made of an earlier one.
#[derive(Debug)]
pub(crate) struct Amendment {
    pub spot: Spot,
    pub before: Node,
    pub after: Node,
}

/// A pair's rule files after layers, fragments and inheritance.
#[derive(Debug, Default)]
pub(crate) struct Entries {
    pub rules: Vec<Entry<RuleEntry>>,
    pub tables: Vec<Entry<TableEntry>>,
    pub options: Vec<Entry<OptionEntry>>,
    pub globals: Vec<Entry<GlobalEntry>>,
    pub functions: Vec<Entry<FunctionEntry>>,
    pub quantities: Vec<Entry<QuantitiesEntry>>,
    pub ignored: Vec<Entry<IgnoreEntry>>,
    pub lost: Vec<Entry<LostEntry>>,
    pub blanks: Vec<Entry<BlanksEntry>>,
    pub round_trips: Vec<Entry<RoundTripEntry>>,
    pub renamed: Vec<Entry<RenamedEntry>>,
    pub dependent: Vec<Entry<DependentEntry>>,
    pub enumerations: Vec<Entry<EnumerationsEntry>>,
    pub identifiers: Vec<Entry<IdentifiersEntry>>,
    pub identities: Vec<Entry<IdentityEntry>>,
    pub fields: Vec<Entry<FieldsEntry>>,
    /// Every entry, fragments and abstract rules too.
    pub merged: Vec<Merged>,
    pub amendments: Vec<Amendment>,
    pub layer_of_file: Vec<usize>,
}
