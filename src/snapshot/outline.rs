//! Which instances of a snapshot stand at the margin, and what they are called. The rest stand where they are used.

use rustc_hash::FxHashMap;

use super::format::Format;
use super::spelling::{entity, name, quoted};
use crate::model::Model;
use crate::value::{Id, Value, guid};

/// Values in an instance, and in all it holds, up to which it is spelt out wherever it is used.
const SMALL: usize = 16;
/// How many values a text counts for.
const TEXT: usize = 10;
/// Instances within instances, past which the tree starts again at the margin.
const DEEPEST: usize = 24;
/// How far up a nameless instance looks for a name.
const NAME_REACH: usize = 6;

pub(super) struct Outline<'a> {
    model: &'a Model,
    name_attributes: &'a [String],
    format: Format,
    /// In the order they are printed.
    pub tops: Vec<Id>,
    /// Of the tops that something refers to.
    pub labels: FxHashMap<Id, Label>,
}

pub(super) struct Label {
    pub text: String,
    /// The entity that the text starts with is this long.
    pub entity_length: usize,
    /// The rest holds a name that a rule may change.
    pub has_name: bool,
}

impl Label {
    /// Whether the name is that of an instance that uses this one.
    pub fn is_borrowed(&self) -> bool {
        self.text[self.entity_length..].starts_with(" of ")
    }
}

impl<'a> Outline<'a> {
    /// `model` is linked. The first of `name_attributes` that has text names an instance.
    pub fn new(model: &'a Model, name_attributes: &'a [String], format: Format) -> Self {
        let mut outline = Self { model, name_attributes, format, tops: Vec::new(), labels: FxHashMap::default() };
        let is_top = outline.choose_tops();
        let mut tops: Vec<_> = model.ids().filter(|id| is_top[id.index()]).map(|id| (outline.title(id), id)).collect();
        tops.sort();
        for namesakes in tops.chunk_by(|a, b| a.0 == b.0) {
            let used = namesakes.iter().filter(|(_, id)| model.referrers(*id).next().is_some());
            for ((title, id), ordinal) in used.zip(1..) {
                let text = if ordinal == 1 { title.clone() } else { format!("{title} ~{ordinal}") };
                let entity_length = entity(model, *id).len();
                let is_item = matches!(name(model, name_attributes, *id), Some(Value::Enum(_)));
                outline
                    .labels
                    .insert(*id, Label { text, entity_length, has_name: title.len() > entity_length && !is_item });
            }
        }
        if format != Format::One {
            // Within an entity the model's own order holds, so that a new name moves nothing.
            tops.sort_by_cached_key(|(_, id)| (entity(model, *id), *id));
        }
        outline.tops = tops.into_iter().map(|(_, id)| id).collect();
        outline
    }

    fn choose_tops(&self) -> Vec<bool> {
        let model = self.model;
        let stands_alone = |id| model.referrers(id).next().is_none() || (self.is_shared(id) && !self.is_repeated(id));
        let mut is_top: Vec<bool> = model.ids().map(stands_alone).collect();
        let mut is_reached = vec![false; model.len()];
        // What the tops do not reach lies on a ring of references, which is cut at its first instance.
        let tops: Vec<Id> = model.ids().filter(|id| is_top[id.index()]).collect();
        for top in tops.into_iter().chain(model.ids()) {
            is_top[top.index()] |= !is_reached[top.index()];
            let mut waiting = vec![(top, 0)];
            while let Some((id, depth)) = waiting.pop() {
                if std::mem::replace(&mut is_reached[id.index()], true) {
                    continue;
                }
                is_top[id.index()] |= depth > DEEPEST;
                let below = if is_top[id.index()] { 1 } else { depth + 1 };
                model
                    .instance(id)
                    .values
                    .iter()
                    .for_each(|value| value.each_ref(&mut |used| waiting.push((used, below))));
            }
        }
        is_top
    }

    fn is_shared(&self, id: Id) -> bool {
        self.model.referrers(id).nth(1).is_some()
    }

    /// Whether it is spelt out again for each use.
    fn is_repeated(&self, id: Id) -> bool {
        self.name(id).is_none() && self.room_after(&Value::Ref(id), SMALL).is_some()
    }

    fn room_after(&self, value: &Value, room: usize) -> Option<usize> {
        let within = match value {
            Value::Null | Value::Derived => return Some(room),
            Value::Text(text) if text.is_empty() => return Some(room),
            Value::Text(_) if self.format != Format::One => return room.checked_sub(TEXT),
            Value::Ref(id) if self.name(*id).is_none() || !self.is_shared(*id) => &self.model.instance(*id).values[..],
            other => other.as_list().unwrap_or_default(),
        };
        within.iter().try_fold(room.checked_sub(1)?, |room, value| self.room_after(value, room))
    }

    fn name(&self, id: Id) -> Option<&'a str> {
        name(self.model, self.name_attributes, id)?.as_str()
    }

    /// What an instance without a name is best known by.
    fn first_text(&self, id: Id) -> Option<&'a str> {
        self.model.instance(id).values.iter().find_map(|value| match value {
            Value::Text(text) if !text.is_empty() && guid::parse(text).is_none() => Some(text.as_str()),
            _ => None,
        })
    }

    /// Its entity, with its own name or that of its first user.
    fn title(&self, id: Id) -> String {
        let entity = entity(self.model, id);
        if let Some(name) = self.name(id).or_else(|| self.first_text(id).filter(|_| self.format != Format::One)) {
            return format!("{entity} {}", quoted(name));
        }
        // The one instance of its entity needs no more, and one that many use belongs to none of them.
        let is_common = self.model.referrers(id).nth(8).is_some();
        let kind = self.model.instance(id).kind;
        let is_alone = || !self.model.ids().any(|other| other != id && self.model.instance(other).kind == kind);
        let users = std::iter::successors(Some(id), |id| {
            self.model.referrers(*id).map(|(user, _)| user).min_by_key(|user| self.name(*user).is_none())
        });
        match users.take(NAME_REACH).find_map(|user| self.name(user)) {
            Some(name) if !is_common && !is_alone() => format!("{entity} of {}", quoted(name)),
            _ => entity,
        }
    }
}
