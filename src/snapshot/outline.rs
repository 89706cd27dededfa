//! Which instances of a snapshot stand at the margin, and what they are called. The rest stand where they are used.

use rustc_hash::FxHashMap;

use crate::model::Model;
use crate::value::{Id, Value};

/// Values in an instance, and in all it holds, up to which it is spelt out wherever it is used.
const SMALL: usize = 16;
/// Instances within instances, past which the tree starts again at the margin.
const DEEPEST: usize = 24;
/// How far up a nameless instance looks for a name.
const NAME_REACH: usize = 6;

pub(super) struct Outline<'a> {
    model: &'a Model,
    name_attributes: &'a [String],
    /// In the order they are printed.
    pub tops: Vec<Id>,
    /// Of the tops that something refers to.
    pub labels: FxHashMap<Id, String>,
}

impl<'a> Outline<'a> {
    /// `model` is linked. The first of `name_attributes` that has text names an instance.
    pub fn new(model: &'a Model, name_attributes: &'a [String]) -> Self {
        let mut outline = Self { model, name_attributes, tops: Vec::new(), labels: FxHashMap::default() };
        let is_top = outline.choose_tops();
        let mut tops: Vec<_> = model.ids().filter(|id| is_top[id.index()]).map(|id| (outline.title(id), id)).collect();
        tops.sort();
        for namesakes in tops.chunk_by(|a, b| a.0 == b.0) {
            let used = namesakes.iter().filter(|(_, id)| model.referrers(*id).next().is_some());
            for ((title, id), ordinal) in used.zip(1..) {
                outline.labels.insert(*id, if ordinal == 1 { title.clone() } else { format!("{title} ~{ordinal}") });
            }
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
            Value::Ref(id) if self.name(*id).is_none() || !self.is_shared(*id) => &self.model.instance(*id).values[..],
            other => other.as_list().unwrap_or_default(),
        };
        within.iter().try_fold(room.checked_sub(1)?, |room, value| self.room_after(value, room))
    }

    fn name(&self, id: Id) -> Option<&'a str> {
        let (kind, values) = (self.model.kind(id), &self.model.instance(id).values);
        let text = |name: &String| values.get(kind.slot_named(&self.model.schema, name)?)?.as_str();
        self.name_attributes.iter().filter_map(text).find(|name| !name.is_empty())
    }

    /// Its entity, with its own name or that of its first user.
    fn title(&self, id: Id) -> String {
        let entity = self.entity(id);
        if let Some(name) = self.name(id) {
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

    /// As the schema spells it.
    pub fn entity(&self, id: Id) -> String {
        let kind = self.model.kind(id);
        let leaves: Vec<&str> = kind.leaves.iter().map(|leaf| self.model.schema.entity(*leaf).name.as_str()).collect();
        if leaves.is_empty() { kind.name.clone() } else { leaves.join("+") }
    }
}

pub(super) fn quoted(text: &str) -> String {
    format!("'{}'", text.escape_debug().to_string().replace("\\\"", "\""))
}
