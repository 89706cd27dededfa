//! The tree of snapshot format 1. Stored snapshots are compared with it, so it must not change.

use super::format::Format;
use super::outline::Outline;
use super::spelling::{attributes, entity, plain, type_name};
use crate::model::Model;
use crate::value::{Id, Value};

const WIDTH: usize = 120;
/// Items up to this width share lines.
const SHORT_ITEM: usize = 48;

/// `model` is linked. The first of `name_attributes` that has text names an instance.
pub(super) fn tree(model: &Model, name_attributes: &[String]) -> String {
    let outline = Outline::new(model, name_attributes, Format::One);
    let mut printer = Printer { model, outline: &outline, lines: Vec::new() };
    for id in &outline.tops {
        let title = outline.labels.get(id).map_or_else(|| entity(model, *id), |label| format!("&{}", label.text));
        printer.instance(title, *id, 0);
    }
    printer.lines.join("\n")
}

struct Printer<'a> {
    model: &'a Model,
    outline: &'a Outline<'a>,
    lines: Vec<String>,
}

impl Printer<'_> {
    fn line(&mut self, indent: usize, text: &str) {
        self.lines.push(format!("{:indent$}{}", "", text.trim_end()));
    }

    fn instance(&mut self, mut title: String, id: Id, indent: usize) {
        let length = title.len();
        if self.flat_attributes(id, &mut title, WIDTH.saturating_sub(indent)).is_some() {
            return self.line(indent, &title);
        }
        self.line(indent, &title[..length]);
        for (attribute, value) in attributes(self.model, id) {
            self.value(format!("{}: ", attribute.name), value, indent + 2);
        }
    }

    fn value(&mut self, lead: String, value: &Value, indent: usize) {
        let mut line = lead.clone();
        let fits = self.flat(value, false, &mut line, WIDTH.saturating_sub(indent)).is_some();
        match value {
            Value::Ref(id) if !fits && !self.outline.labels.contains_key(id) => {
                self.instance(lead + &entity(self.model, *id), *id, indent);
            }
            Value::Typed(typed) if !fits => {
                self.value(format!("{lead}{} ", type_name(self.model, &typed.name)), &typed.value, indent)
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
                Some(label) => out.extend(["*", &label.text]),
                None => {
                    out.push_str(&entity(self.model, *id));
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
                out.extend([type_name(self.model, &typed.name), "("]);
                self.flat(&typed.value, false, out, width)?;
                out.push(')');
            }
            other => out.push_str(&plain(other, in_list)),
        }
        (out.len() <= width).then_some(())
    }

    fn flat_attributes(&self, id: Id, out: &mut String, width: usize) -> Option<()> {
        let is_only = self.model.kind(id).slots.len() == 1;
        out.push('(');
        for (index, (attribute, value)) in attributes(self.model, id).enumerate() {
            out.push_str(if index == 0 { "" } else { ", " });
            if !is_only {
                out.extend([attribute.name, ": "]);
            }
            (out.len() <= width).then(|| self.flat(value, false, out, width))??;
        }
        out.push(')');
        (out.len() <= width).then_some(())
    }
}
