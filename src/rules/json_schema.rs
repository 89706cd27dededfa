//! JSON Schemas of rule files, generated from the structs that read them, so that an editor completes and checks them.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde_json::{Map, Value, json};

use super::Library;
use super::manifest::{MappingManifest, RootManifest};
use super::syntax::entries::{
    BlanksEntry, DependentEntry, EnumerationsEntry, FieldsEntry, FragmentEntry, FunctionEntry, GlobalEntry,
    IdentifiersEntry, IdentifiersSide, IdentityEntry, IdentitySide, IgnoreEntry, LostEntry, OptionEntry,
    QuantitiesEntry, RenamedEntry, RoundTripEntry, RuleEntry, TableEntry,
};
use crate::Result;

const DRAFT: &str = "http://json-schema.org/draft-07/schema#";

/// Of `stepmap.yaml`.
pub(crate) fn of_root() -> Value {
    generate::<RootManifest>()
}

/// Of `mapping.yaml`.
pub(crate) fn of_mapping() -> Value {
    generate::<MappingManifest>()
}

/// Of one mapping's rule files. Its patterns offer the names of entities and attributes, which only loading can check.
pub(crate) fn of_rules(library: &Library, mapping: &MappingManifest) -> Result<Value> {
    let sides = &mapping.sides;
    let kinds = [
        ("id", with_steps(with_patterns(entry::<RuleEntry>(), sides), sides)),
        ("table", entry::<TableEntry>()),
        ("option", entry::<OptionEntry>()),
        ("global", with_steps(entry::<GlobalEntry>(), sides)),
        ("function", entry::<FunctionEntry>()),
        ("fragment", entry::<FragmentEntry>()),
        ("fields", entry::<FieldsEntry>()),
        ("quantities", with_patterns(entry::<QuantitiesEntry>(), sides)),
        ("ignore", with_patterns(entry::<IgnoreEntry>(), sides)),
        ("round_trip", with_patterns(entry::<RoundTripEntry>(), sides)),
        ("blanks", with_patterns(entry::<BlanksEntry>(), sides)),
        ("renamed", entry::<RenamedEntry>()),
        ("dependent", with_patterns(entry::<DependentEntry>(), sides)),
        ("enumerations", entry::<EnumerationsEntry>()),
        ("identifiers", with_sides::<IdentifiersSide>(entry::<IdentifiersEntry>(), sides)),
        ("identity", with_sides::<IdentitySide>(entry::<IdentityEntry>(), sides)),
        ("lost", with_patterns(entry::<LostEntry>(), sides)),
    ];
    let mut first_keys = json!({
        "amends": {"description": "The earlier entries that this one's keys are merged into."},
        "disable": {"description": "The earlier entries that are removed."},
    });
    let mut amendment = kinds[0].1.clone();
    (amendment["required"], amendment["additionalProperties"]) = (json!(["amends"]), json!(true));
    let mut cases = vec![json!({"if": {"required": ["amends"]}, "then": amendment})];
    for (key, schema) in kinds {
        first_keys[key] = json!({"description": help(&schema)});
        cases.push(json!({"if": {"required": [key]}, "then": schema}));
    }
    let has_first_key: Vec<Value> = fields(&mut first_keys).map(|(key, _)| json!({"required": [key]})).collect();
    let mut definitions = Map::new();
    for (index, side) in sides.iter().enumerate() {
        definitions.insert(side.clone(), patterns(library, mapping, index)?);
    }
    Ok(json!({
        "$schema": DRAFT,
        "title": "A stepmap rule file",
        "type": ["array", "null"],
        "items": {"type": "object", "properties": first_keys, "anyOf": has_first_key, "allOf": cases},
        "definitions": definitions,
    }))
}

fn generate<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::draft07().with(|settings| settings.inline_subschemas = true);
    let mut schema = settings.into_generator().into_root_schema_for::<T>().to_value();
    allow_single_items(&mut schema);
    schema
}

fn fields(object: &mut Value) -> impl Iterator<Item = (&String, &mut Value)> {
    object.as_object_mut().into_iter().flatten()
}

/// Where a list is wanted, one item may stand alone.
fn allow_single_items(schema: &mut Value) {
    fields(schema).for_each(|(_, inner)| allow_single_items(inner));
    if schema["type"] == "array" && schema["minItems"].is_null() {
        *schema = json!({"description": help(schema), "anyOf": [schema, schema["items"]]});
    }
}

/// An entry as it is written, which is before `for` rows and fragments are put in.
fn entry<T: JsonSchema>() -> Value {
    let mut schema = generate::<T>();
    schema.as_object_mut().map(|keys| keys.remove("$schema"));
    for (_, field) in fields(&mut schema["properties"]) {
        *field = json!({"description": help(field), "anyOf": [field, {"type": "string", "pattern": "^<.*>$"}]});
    }
    schema["properties"]["for"] =
        json!({"description": "Rows, each of which repeats the entry with `<column>` replaced."});
    schema["properties"]["schemas"] =
        json!({"description": "The entry counts only in pairs with one of these schemas."});
    schema["patternProperties"] = json!({"<.*>|\\(.*\\)": true});
    schema
}

fn with_patterns(mut entry: Value, sides: &[String]) -> Value {
    for side in sides {
        entry["properties"][side] = json!({"$ref": format!("#/definitions/{side}")});
    }
    entry
}

fn with_sides<T: JsonSchema>(mut schema: Value, sides: &[String]) -> Value {
    for side in sides {
        schema["properties"][side] = entry::<T>();
    }
    schema
}

fn with_steps(mut entry: Value, sides: &[String]) -> Value {
    for side in sides {
        entry["properties"][format!("from_{side}")] =
            json!({"description": format!("Steps that run after reading {side}.")});
        entry["properties"][format!("to_{side}")] =
            json!({"description": format!("Steps that run before writing {side}.")});
    }
    entry
}

/// Each entity of a side's schemas with its attributes, whose values are patterns in turn.
fn patterns(library: &Library, mapping: &MappingManifest, side: usize) -> Result<Value> {
    let pattern = json!({"$ref": format!("#/definitions/{}", mapping.sides[side])});
    let mut entities = json!({});
    for pair in &mapping.pairs {
        let schema = library.schema(&pair.schemas[side])?.1.load()?;
        for (id, entity) in schema.entity_ids().zip(&schema.entities) {
            entities[&entity.name]["additionalProperties"] = json!(true);
            for attribute in schema.attributes_of(id) {
                entities[&entity.name]["properties"][&schema.attribute(attribute).name] = pattern.clone();
            }
        }
    }
    let description = format!("A pattern on the {} side.", mapping.sides[side]);
    Ok(json!({"description": description, "properties": entities, "items": pattern}))
}

fn help(schema: &Value) -> &str {
    schema["description"].as_str().unwrap_or_default()
}
