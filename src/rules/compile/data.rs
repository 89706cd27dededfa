//! The entries that are not rules: options, globals, functions, quantities, tables, `ignore` and `lost`.

use std::sync::Arc;

use super::choices::as_expression;
use super::entity::{attribute, entity};
use super::patterns::{Place, constant};
use super::rule::{Recipe, steps_in};
use super::scope::{Binding, Scope, Sort};
use super::{Compiler, Mode};
use crate::rules::expression::{Function, Input};
use crate::rules::ruleset::{Global, Otherwise, Quantity, Table, Unmappable};
use crate::rules::syntax::entries::{Entries, Entry, Harm, OptionEntry, Sides};
use crate::rules::syntax::{Checked, Node, Sources, Spot, call};
use crate::schema::{AttributeId, EntityId, Schema, Type, TypeId};
use crate::value::Value;
use crate::{Error, ErrorKind, Result};

/// Each option with the last value that is set for it, or its default.
pub(super) fn options(
    entries: &Entries,
    settings: &[(String, String)],
    sources: &Sources,
) -> Result<Vec<(String, Value)>> {
    let mut values = Vec::new();
    for entry in &entries.options {
        let OptionEntry { option, values: allowed, default, .. } = &entry.body;
        let default = default.as_ref().or(allowed.first()).and_then(constant);
        let default =
            default.ok_or_else(|| sources.error(entry.spot.mistake("an option needs `values` or a `default`")))?;
        let set = settings
            .iter()
            .rfind(|(name, _)| name == option)
            .map(|(_, text)| option_value(&entry.body, &default, text));
        values.push((option.clone(), set.unwrap_or(Ok(default))?));
    }
    Ok(values)
}

fn option_value(entry: &OptionEntry, default: &Value, text: &str) -> Result<Value> {
    let allowed: Vec<String> = entry.values.iter().filter_map(Node::spelling).collect();
    let (value, wanted) = match default {
        _ if !allowed.is_empty() => {
            let chosen =
                entry.values.iter().find(|node| node.spelling().is_some_and(|word| word.eq_ignore_ascii_case(text)));
            (chosen.and_then(constant), allowed.join(", "))
        }
        Value::Bool(_) => (text.parse().ok().map(Value::Bool), "true or false".into()),
        Value::Int(_) | Value::Real(_) => {
            (text.parse().ok().filter(|real: &f64| real.is_finite()).map(Value::Real), "a number".into())
        }
        _ => (Some(Value::text(text)), String::new()),
    };
    let error = || Error::new(ErrorKind::Usage, format!("the option `{}` takes {wanted}, not `{text}`", entry.option));
    value.ok_or_else(|| error().suggest(text, allowed.iter().map(String::as_str)))
}

fn named_type(schema: &Schema, name: &str, spot: Spot) -> Checked<TypeId> {
    let known = schema.types.iter().map(|ty| ty.name.as_str());
    schema
        .find_type(name)
        .ok_or_else(|| spot.mistake(format!("{} has no type `{name}`", schema.name)).suggest(name, known))
}

impl<'a> Compiler<'a> {
    /// The globals are `seed`, then the computed ones, then the functions.
    pub(super) fn declare_names(&mut self) -> Checked<()> {
        let computed = self.entries.globals.iter().map(|entry| entry.body.global.as_str());
        self.global_names = std::iter::once("seed").chain(computed).zip(0..).collect();
        for (entry, index) in self.entries.functions.iter().zip(1 + self.entries.globals.len()..) {
            let (name, parameters) =
                call(&entry.body.function).ok_or_else(|| entry.spot.mistake("write `function: name(a, b)`"))?;
            self.function_names.insert(name, (index, parameters.len()));
        }
        self.declare_forms_and_roles()
    }

    pub(super) fn compile_globals(&mut self) -> Checked<Vec<Global>> {
        let mut globals = vec![Global::Seed];
        for entry in &self.entries.globals {
            let (sides, global) = (&entry.sides, &entry.body);
            let steps =
                steps_in([&sides.after_reading[self.sides[0]], &global.steps, &sides.before_writing[self.sides[1]]])?;
            // A global may be of use in one direction alone; in the other, what it never binds is none.
            let other_way = steps_in([&sides.after_reading[self.sides[1]], &sides.before_writing[self.sides[0]]])?;
            let unused = steps.len() == global.steps.as_ref().and_then(Node::pairs).map_or(0, <[_]>::len)
                && !other_way.is_empty();
            let recipe = |steps, target| Recipe {
                id: &global.global,
                spot: entry.spot,
                source: None,
                steps,
                target,
                entry: None,
            };
            let compiled = match self.recipe(recipe(steps, Some((&global.value, Place::value(Mode::Build))))) {
                Ok(None) => self.recipe(recipe(Vec::new(), None)),
                Err(_) if unused => self.recipe(recipe(Vec::new(), None)),
                compiled => compiled,
            };
            globals.extend(compiled?.map(Global::Computed));
        }
        for entry in &self.entries.functions {
            let (name, parameters) = call(&entry.body.function).unwrap_or_default();
            self.scope = Scope::default();
            for parameter in parameters {
                self.scope.bind(parameter, Binding::Bound(Sort::Unknown));
            }
            let body = match &entry.body.is {
                is if is.spelling().is_some() => self.expression_in(is)?,
                is => self.expression(&as_expression(is)?, is.spot)?,
            };
            globals.push(Global::Function(Arc::new(Function { name: name.into(), body })));
        }
        check_recursion(&globals)?;
        Ok(globals)
    }

    pub(super) fn compile_quantities(&mut self) -> Checked<()> {
        for mode in [Mode::Match, Mode::Build] {
            let (schema, side, mut declared) = (self.schema(mode), self.sides[mode as usize], Vec::new());
            for map in self.entries.quantities.iter().filter_map(|entry| entry.sides.patterns[side].as_ref()) {
                for (key, node) in
                    map.pairs().ok_or_else(|| map.spot.mistake("quantities are a map from types to scales"))?
                {
                    declared.push((named_type(schema, &key.text, key.spot)?, self.quantities.len()));
                    let scale = self.expression_in(node)?;
                    self.quantities.push(Quantity { spot: node.spot, scale });
                }
            }
            let quantity = |id| declared.iter().rfind(|(ty, _)| *ty == id).map(|(_, quantity)| *quantity);
            self.quantity_of[mode as usize] =
                (0..schema.types.len()).map(|id| schema.aliases(TypeId(id as u16)).find_map(quantity)).collect();
        }
        Ok(())
    }

    /// The table of this name as it reads at `place`, its constants checked there.
    pub(super) fn table(&mut self, name: &str, place: &Place) -> Checked<Option<usize>> {
        let Some(entry) = self.entries.tables.iter().find(|entry| entry.body.table == name) else { return Ok(None) };
        let (table, side) = (&entry.body, self.side_name(place.mode));
        let width = table.columns.len().max(2);
        let column = table.columns.iter().position(|column| column == side).unwrap_or(width - 1);
        let row = |row: &Node| {
            let cells: Option<Vec<Value>> = row.items().iter().map(constant).collect();
            let cells = cells
                .filter(|cells| cells.len() == width)
                .ok_or_else(|| row.spot.mistake(format!("a row here is a list of {width} constants")))?;
            let checked = |cell: Value| self.checked_constant(cell, row.items()[column].spot, place);
            // A spreadsheet's cells are all text, until a number is wanted.
            let number = || cells[column].as_str().filter(|_| table.file.is_some())?.replace(',', ".").parse().ok();
            let written = checked(cells[column].clone());
            let written = written.or_else(|mistake| number().map_or(Err(mistake), |real| checked(Value::Real(real))));
            written.map(|written| [cells[0].clone(), written])
        };
        let rows = table.rows.iter().map(row).collect::<Checked<_>>()?;
        let otherwise = match &table.otherwise {
            None => Otherwise::Fail,
            Some(word) if word.text() == Some("same") => Otherwise::Same,
            Some(word) if word.text() == Some("none") => Otherwise::Nothing,
            Some(cells) => Otherwise::Row(row(cells)?),
        };
        self.tables.push(Table { name: name.into(), rows, otherwise });
        Ok(Some(self.tables.len() - 1))
    }

    pub(super) fn compile_unmappable(&self) -> Checked<Vec<Unmappable>> {
        let declare = |id: &str, lost, deep, because: &str, sides: &Sides| {
            let mut entry =
                Unmappable { id: id.into(), lost, deep, because: because.trim().into(), ..Unmappable::default() };
            for node in sides.patterns[self.sides[0]].iter().flat_map(Node::items) {
                add_unmappable(&mut entry, self.schema(Mode::Match), node)?;
            }
            Ok(entry)
        };
        let ignored = self.entries.ignored.iter().map(|Entry { body, sides, .. }| {
            declare(&body.ignore, false, body.deep, &body.because, sides)
                .map(|entry| Unmappable { unused: body.unused, ..entry })
        });
        let lost = self
            .entries
            .lost
            .iter()
            .map(|entry| declare(&entry.body.lost, true, entry.body.deep, &entry.body.because, &entry.sides));
        ignored.chain(lost).collect()
    }

    pub(super) fn compile_blanks(&self) -> Checked<Vec<(EntityId, AttributeId, Harm)>> {
        let (schema, mut blanks) = (self.schema(Mode::Match), Vec::new());
        for entry in &self.entries.blanks {
            for node in entry.sides.patterns[self.sides[0]].iter().flat_map(Node::items) {
                let path = node.text().and_then(|text| text.split_once('.'));
                let (name, part) = path.ok_or_else(|| node.spot.mistake("write `Entity.Attribute`"))?;
                let entity = entity(schema, name, node.spot)?;
                blanks.push((entity, attribute(schema, entity, part, node.spot)?, entry.body.are));
            }
        }
        Ok(blanks)
    }
}

fn add_unmappable(entry: &mut Unmappable, schema: &Schema, node: &Node) -> Checked<()> {
    let text = node.text().ok_or_else(|| node.spot.mistake("write an entity, `Entity.Attribute` or `Type.ITEM`"))?;
    let (name, part) = text.split_once('.').map_or((text, None), |(name, part)| (name, Some(part)));
    match (schema.find_type(name), part) {
        (Some(id), None) => entry.types.push(id),
        (Some(id), Some(item)) => {
            let members = schema.select(&Type::Named(id)).unwrap_or_default().iter().map(|member| schema.spell(member));
            let known: Vec<String> = schema
                .enumeration(&Type::Named(id))
                .unwrap_or_default()
                .iter()
                .map(|item| item.to_string())
                .chain(members)
                .collect();
            if !known.iter().any(|known| known.eq_ignore_ascii_case(item)) {
                return Err(node
                    .spot
                    .mistake(format!("`{name}` has no item `{item}`"))
                    .suggest(item, known.iter().map(String::as_str)));
            }
            entry.items.entry(id).or_default().push(item.to_ascii_uppercase());
        }
        (None, None) => entry.entities.push(entity(schema, name, node.spot)?),
        (None, Some(part)) => {
            let entity = entity(schema, name, node.spot)?;
            entry.attributes.push((entity, attribute(schema, entity, part, node.spot)?));
        }
    }
    Ok(())
}

fn check_recursion(globals: &[Global]) -> Checked<()> {
    let function = |index: usize| if let Global::Function(function) = &globals[index] { Some(function) } else { None };
    let mut calls = petgraph::graph::DiGraph::<(), ()>::new();
    for (caller, function) in (0..globals.len()).filter_map(|index| Some((index, function(index)?))) {
        let callees = function
            .body
            .inputs
            .iter()
            .filter_map(|input| if let Input::Global(callee) = input { Some(*callee) } else { None });
        calls.extend_with_edges(callees.map(|callee| (caller as u32, callee as u32)));
    }
    match petgraph::algo::toposort(&calls, None).err().and_then(|cycle| function(cycle.node_id().index())) {
        Some(function) => Err(function.body.spot.mistake(format!("the function `{}` calls itself", function.name))),
        None => Ok(()),
    }
}
