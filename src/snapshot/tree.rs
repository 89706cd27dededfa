//! A model as a tree with no instance numbers, so that a small change to a rule gives a small diff.
//!
//! ```text
//! row(watered: true)
//!   plants:
//!     - *tree 'old pear'
//! &tree 'old pear'(name: 'old pear', place: [0, 1250], sown: AUTUMN)
//! ```
//!
//! `&` labels an instance that several refer to, and `*` refers to it. Attributes that are empty are left out, and so
//! is the entity of a short instance where the attribute declares just that one.
//!
//! Lines break by nominal widths, in which all texts are alike and all numbers too. So a new value moves no other.

use super::format::Format;
use super::outline::{Label, Outline};
use super::spelling::{Attribute, attributes, entity, plain, type_name};
use crate::model::Model;
use crate::schema::Type;
use crate::value::{Id, Value};

const WIDTH: usize = 120;
const TEXT_WIDTH: usize = 14;
const WORD_WIDTH: usize = 8;
const NUMBER_WIDTH: usize = 4;

/// `model` is linked. The first of `name_attributes` that has text names an instance.
pub(super) fn tree(model: &Model, name_attributes: &[String]) -> String {
    let outline = Outline::new(model, name_attributes, Format::Two);
    let mut printer = Printer { model, name_attributes, outline: &outline, lines: Vec::new() };
    for id in &outline.tops {
        let head =
            outline.labels.get(id).map_or_else(|| Span::of(&entity(model, *id)), |label| Span::label("&", label));
        printer.instance(head, *id, 0);
    }
    printer.lines.join("\n")
}

/// A line, or a piece of one.
#[derive(Default, Clone)]
struct Span {
    text: String,
    /// Nominal.
    width: usize,
    /// It holds an instance's name. Such a piece shares no line, so that a diff of names shows little else.
    has_name: bool,
}

impl Span {
    fn of(text: &str) -> Self {
        Self { text: text.into(), width: text.len(), has_name: false }
    }

    fn label(sign: &str, label: &Label) -> Self {
        let width = sign.len() + label.entity_length + if label.has_name { TEXT_WIDTH } else { WORD_WIDTH };
        Self { text: format!("{sign}{}", label.text), width, has_name: label.has_name }
    }

    fn then(mut self, next: &Self) -> Self {
        self.text += &next.text;
        Self { text: self.text, width: self.width + next.width, has_name: self.has_name || next.has_name }
    }

    fn within(self, open: &str, close: &str) -> Self {
        Self::of(open).then(&self).then(&Self::of(close))
    }

    /// As the next of a list.
    fn and(self, next: &Self) -> Self {
        if self.text.is_empty() { next.clone() } else { self.then(&Self::of(", ")).then(next) }
    }

    fn fitting(self, room: usize) -> Option<Self> {
        (self.width <= room).then_some(self)
    }
}

/// Takes from the front the attributes that can share a line.
fn take_row(rest: &mut &[(Option<Span>, Attribute, &Value)], room: usize) -> Span {
    let mut row = Span::default();
    while let [(Some(next), ..), later @ ..] = *rest
        && let Some(longer) = row.clone().and(next).fitting(room).filter(|_| !next.has_name)
    {
        (row, *rest) = (longer, later);
    }
    row
}

struct Printer<'a> {
    model: &'a Model,
    name_attributes: &'a [String],
    outline: &'a Outline<'a>,
    lines: Vec<String>,
}

impl Printer<'_> {
    fn line(&mut self, indent: usize, span: &Span) {
        self.lines.push(format!("{:indent$}{}", "", span.text.trim_end()));
    }

    /// On one line if it fits. Otherwise its first attributes follow its head, and the rest fill the lines below.
    fn instance(&mut self, head: Span, id: Id, indent: usize) {
        let head_room = WIDTH.saturating_sub(indent + head.width + 2);
        let is_named_for_another = head.has_name && self.outline.labels.get(&id).is_some_and(Label::is_borrowed);
        if let Some(all) = self.flat_attributes(id, head_room).filter(|_| !is_named_for_another) {
            return self.line(indent, &head.then(&all.within("(", ")")));
        }
        let room = WIDTH.saturating_sub(indent + 2);
        let spans: Vec<_> = attributes(self.model, id)
            .map(|(attribute, value)| (self.flat_attribute(&attribute, value, room), attribute, value))
            .collect();
        let mut rest = &spans[..];
        let first = take_row(&mut rest, if head.has_name { 0 } else { head_room });
        self.line(indent, &if first.text.is_empty() { head } else { head.then(&first.within("(", ")")) });
        while let [(_, attribute, value), later @ ..] = rest {
            let row = take_row(&mut rest, room);
            if row.text.is_empty() {
                self.value(Span::of(&format!("{}: ", attribute.name)), value, attribute.ty, indent + 2);
                rest = later;
            } else {
                self.line(indent + 2, &row);
            }
        }
    }

    fn value(&mut self, lead: Span, value: &Value, ty: Option<&Type>, indent: usize) {
        match (self.flat(value, ty, false, WIDTH.saturating_sub(indent + lead.width)), value) {
            (Some(span), _) => self.line(indent, &lead.then(&span)),
            (None, Value::Ref(id)) if !self.outline.labels.contains_key(id) => {
                self.instance(lead.then(&Span::of(&entity(self.model, *id))), *id, indent);
            }
            (None, Value::Typed(typed)) => {
                let name = Span::of(&format!("{} ", type_name(self.model, &typed.name)));
                self.value(lead.then(&name), &typed.value, None, indent);
            }
            (None, Value::List(items)) => {
                self.line(indent, &lead);
                self.items(items, ty.and_then(|ty| self.model.schema.aggregate(ty)).map(|many| &many.item), indent + 2);
            }
            (None, _) => self.line(indent, &lead.then(&self.flat(value, ty, false, usize::MAX).unwrap_or_default())),
        }
    }

    /// Short items share lines, the same number on each.
    fn items(&mut self, items: &[Value], ty: Option<&Type>, indent: usize) {
        let room = WIDTH.saturating_sub(indent);
        let short = |item| self.flat(item, ty, true, (room / 2).saturating_sub(1)).filter(|span| !span.has_name);
        let Some(spans) = items.iter().map(short).collect::<Option<Vec<_>>>() else {
            return items.iter().for_each(|item| self.value(Span::of("- "), item, ty, indent));
        };
        let widest = spans.iter().map(|span| span.width).max().unwrap_or(0);
        for row in spans.chunks((room / (widest + 2)).max(2)) {
            self.line(indent, &row.iter().fold(Span::default(), Span::and));
        }
    }

    /// The value on one line, unless that is wider than `room`.
    fn flat(&self, value: &Value, ty: Option<&Type>, in_list: bool, room: usize) -> Option<Span> {
        let span = match value {
            Value::Ref(id) => match self.outline.labels.get(id) {
                Some(label) => Span::label("*", label),
                None => self.flat_instance(*id, ty, room)?,
            },
            Value::List(items) => {
                let ty = ty.and_then(|ty| self.model.schema.aggregate(ty)).map(|many| &many.item);
                let add = |all: Span, item| {
                    let next = self.flat(item, ty, true, room.checked_sub(all.width + 2)?)?;
                    Some(all.and(&next))
                };
                items.iter().try_fold(Span::default(), add)?.within("[", "]")
            }
            Value::Typed(typed) => {
                let inner = self.flat(&typed.value, None, false, room)?.within("(", ")");
                Span::of(type_name(self.model, &typed.name)).then(&inner)
            }
            other => {
                let width = match other {
                    Value::Text(_) => TEXT_WIDTH,
                    Value::Enum(_) => WORD_WIDTH,
                    _ => NUMBER_WIDTH,
                };
                Span { text: plain(other, in_list), width, has_name: false }
            }
        };
        span.fitting(room)
    }

    fn flat_instance(&self, id: Id, ty: Option<&Type>, room: usize) -> Option<Span> {
        let all = self.flat_attributes(id, room.checked_sub(2)?)?;
        let is_declared = matches!((ty, &self.model.kind(id).leaves[..]), (Some(Type::Entity(a)), [b]) if a == b);
        Some(match &self.model.instance(id).values[..] {
            [Value::List(_)] if is_declared => all,
            _ if is_declared => all.within("(", ")"),
            _ => Span::of(&entity(self.model, id)).then(&all.within("(", ")")),
        })
    }

    fn flat_attributes(&self, id: Id, room: usize) -> Option<Span> {
        let is_only = self.model.kind(id).slots.len() == 1;
        attributes(self.model, id).try_fold(Span::default(), |all, (attribute, value)| {
            let left = room.checked_sub(all.width)?;
            let next = if is_only {
                self.flat(value, attribute.ty, false, left)
            } else {
                self.flat_attribute(&attribute, value, left)
            };
            all.and(&next?).fitting(room)
        })
    }

    fn flat_attribute(&self, attribute: &Attribute, value: &Value, room: usize) -> Option<Span> {
        let is_label = self.name_attributes.iter().any(|name| name.eq_ignore_ascii_case(attribute.name));
        let lead = Span {
            has_name: is_label && matches!(value, Value::Text(_)),
            ..Span::of(&format!("{}: ", attribute.name))
        };
        let span = self.flat(value, attribute.ty, false, room.checked_sub(lead.width)?)?;
        Some(lead.then(&span))
    }
}
