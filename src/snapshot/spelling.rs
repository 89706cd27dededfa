//! How an instance's entity, attributes and plain values are spelt in a test's output.

use crate::model::Model;
use crate::schema::Type;
use crate::step::rounded;
use crate::value::{Id, Value};

const DIGITS: usize = 9;
/// A coordinate below this is the noise of arithmetic, which differs between machines.
const NOISE: f64 = 1e-9;

pub(super) struct Attribute<'a> {
    pub name: &'a str,
    /// None in an entity that the schema lacks.
    pub ty: Option<&'a Type>,
}

/// The attributes that are not empty.
pub(super) fn attributes(model: &Model, id: Id) -> impl Iterator<Item = (Attribute<'_>, &Value)> {
    let described = move |(slot, value): (usize, _)| {
        let declared = model.kind(id).slots.get(slot).map(|slot| model.schema.attribute(slot.attribute));
        (Attribute { name: declared.map_or("value", |own| &own.name), ty: declared.map(|own| &own.ty) }, value)
    };
    let values = model.instance(id).values.iter().enumerate();
    values
        .filter(|(_, value)| !value.is_null() && !matches!(value, Value::Text(text) if text.is_empty()))
        .map(described)
}

/// The first of `name_attributes` that has text.
pub(super) fn name<'a>(model: &'a Model, name_attributes: &[String], id: Id) -> Option<&'a Value> {
    let (kind, values) = (model.kind(id), &model.instance(id).values);
    let mut given = name_attributes.iter().filter_map(|name| values.get(kind.slot_named(&model.schema, name)?));
    given.find(|value| value.as_str().is_some_and(|text| !text.is_empty()))
}

/// As the schema spells it.
pub(super) fn entity(model: &Model, id: Id) -> String {
    let kind = model.kind(id);
    let leaves: Vec<&str> = kind.leaves.iter().map(|leaf| model.schema.entity(*leaf).name.as_str()).collect();
    if leaves.is_empty() { kind.name.clone() } else { leaves.join("+") }
}

pub(super) fn type_name<'a>(model: &'a Model, capitals: &'a str) -> &'a str {
    model.schema.find_type(capitals).map_or(capitals, |id| &model.schema.named_type(id).name)
}

/// A value that holds no other.
pub(super) fn plain(value: &Value, in_list: bool) -> String {
    match value {
        Value::Real(real) if in_list && real.abs() < NOISE => "0".into(),
        Value::Real(real) => format!("{:?}", rounded(*real, DIGITS) + 0.0).trim_end_matches(".0").into(),
        Value::Text(text) => quoted(text),
        other => other.to_string(),
    }
}

pub(super) fn quoted(text: &str) -> String {
    format!("'{}'", text.escape_debug().to_string().replace("\\\"", "\""))
}
