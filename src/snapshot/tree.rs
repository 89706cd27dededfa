//! A model as a tree with no instance numbers, so that a small change to a rule gives a small diff.
//!
//! ```text
//! &tree 'old pear'(name: 'old pear', place: spot([0, 1250]), sown: AUTUMN)
//! row
//!   plants:
//!     - *tree 'old pear'
//! ```
//!
//! `&` labels an instance that several refer to, and `*` refers to it. Attributes that are empty are left out.

use super::outline::{Outline, quoted};
use crate::model::Model;
use crate::schema::Slot;
use crate::step::rounded;
use crate::value::{Id, Value};

const WIDTH: usize = 120;
const DIGITS: usize = 9;
/// A coordinate below this is the noise of arithmetic, which differs between machines.
const NOISE: f64 = 1e-9;
/// Items up to this width share lines.
const SHORT_ITEM: usize = 48;

/// `model` is linked. The first of `name_attributes` that has text names an instance.
pub(super) fn tree(model: &Model, name_attributes: &[String]) -> String {
    let outline = Outline::new(model, name_attributes);
    let mut printer = Printer { model, outline: &outline, lines: Vec::new() };
    for id in &outline.tops {
        let title = outline.labels.get(id).map_or_else(|| outline.entity(*id), |label| format!("&{label}"));
        printer.instance(title, *id, 0);
    }
    printer.lines.join("\n")
}

struct Printer<'a> {
    model: &'a Model,
    outline: &'a Outline<'a>,
    lines: Vec<String>,
}

impl<'a> Printer<'a> {
    fn line(&mut self, indent: usize, text: &str) {
        self.lines.push(format!("{:indent$}{}", "", text.trim_end()));
    }

    fn attributes(&self, id: Id) -> impl Iterator<Item = (&'a str, &'a Value)> + use<'a> {
        let (model, slots) = (self.model, &self.model.kind(id).slots);
        let name = |slot| slots.get(slot).map_or("value", |slot: &Slot| &model.schema.attribute(slot.attribute).name);
        let named = model.instance(id).values.iter().enumerate().map(move |(slot, value)| (name(slot), value));
        named.filter(|(_, value)| !value.is_null() && !matches!(value, Value::Text(text) if text.is_empty()))
    }

    fn instance(&mut self, mut title: String, id: Id, indent: usize) {
        let length = title.len();
        if self.flat_attributes(id, &mut title, WIDTH.saturating_sub(indent)).is_some() {
            return self.line(indent, &title);
        }
        self.line(indent, &title[..length]);
        for (name, value) in self.attributes(id) {
            self.value(format!("{name}: "), value, indent + 2);
        }
    }

    fn value(&mut self, lead: String, value: &Value, indent: usize) {
        let mut line = lead.clone();
        let fits = self.flat(value, false, &mut line, WIDTH.saturating_sub(indent)).is_some();
        match value {
            Value::Ref(id) if !fits && !self.outline.labels.contains_key(id) => {
                self.instance(lead + &self.outline.entity(*id), *id, indent);
            }
            Value::Typed(typed) if !fits => {
                self.value(format!("{lead}{} ", self.type_name(&typed.name)), &typed.value, indent)
            }
            Value::List(items) if !fits => {
                self.line(indent, &lead);
                self.items(items, indent + 2);
            }
            _ => self.line(indent, &line),
        }
    }

    fn items(&mut self, items: &[Value], indent: usize) {
        let short = |item| {
            let mut text = String::new();
            self.flat(item, true, &mut text, SHORT_ITEM).map(|()| text).filter(|text| !text.starts_with('*'))
        };
        let Some(texts) = items.iter().map(short).collect::<Option<Vec<_>>>() else {
            return items.iter().for_each(|item| self.value("- ".into(), item, indent));
        };
        // A fixed count to a line, so that a longer number moves no others.
        let widest = texts.iter().map(String::len).max().unwrap_or(0);
        for row in texts.chunks(if widest > 30 { 2 } else { 4 }) {
            self.line(indent, &row.join(", "));
        }
    }

    /// Appends the value on one line, unless that passes `width`.
    fn flat(&self, value: &Value, in_list: bool, out: &mut String, width: usize) -> Option<()> {
        match value {
            Value::Ref(id) => match self.outline.labels.get(id) {
                Some(label) => out.extend(["*", label]),
                None => {
                    out.push_str(&self.outline.entity(*id));
                    self.flat_attributes(*id, out, width)?;
                }
            },
            Value::List(items) => {
                out.push('[');
                for (index, item) in items.iter().enumerate() {
                    out.push_str(if index == 0 { "" } else { ", " });
                    self.flat(item, true, out, width)?;
                }
                out.push(']');
            }
            Value::Typed(typed) => {
                out.extend([self.type_name(&typed.name), "("]);
                self.flat(&typed.value, false, out, width)?;
                out.push(')');
            }
            Value::Real(real) if in_list && real.abs() < NOISE => out.push('0'),
            Value::Real(real) => out.push_str(format!("{:?}", rounded(*real, DIGITS) + 0.0).trim_end_matches(".0")),
            Value::Text(text) => out.push_str(&quoted(text)),
            other => out.push_str(&other.to_string()),
        }
        (out.len() <= width).then_some(())
    }

    fn flat_attributes(&self, id: Id, out: &mut String, width: usize) -> Option<()> {
        let is_only = self.model.kind(id).slots.len() == 1;
        out.push('(');
        for (index, (name, value)) in self.attributes(id).enumerate() {
            out.push_str(if index == 0 { "" } else { ", " });
            if !is_only {
                out.extend([name, ": "]);
            }
            (out.len() <= width).then(|| self.flat(value, false, out, width))??;
        }
        out.push(')');
        (out.len() <= width).then_some(())
    }

    fn type_name<'n>(&'n self, capitals: &'n str) -> &'n str {
        let schema = &self.model.schema;
        schema.find_type(capitals).map_or(capitals, |id| &schema.named_type(id).name)
    }
}
