//! Follows the paths of an `identity` entry, and digests what they lead to.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use uuid::Uuid;

use super::State;
use super::content::Contents;
use crate::model::Model;
use crate::rules::identity::{Layout, Path, Step};
use crate::schema::AttributeId;
use crate::value::digest::{self, mix};
use crate::value::{Id, Value};

/// What some paths lead to.
#[derive(Default, Clone, Copy)]
pub(super) struct Found {
    pub digest: u128,
    /// There is more than blank text and an entity's name.
    pub has_value: bool,
    /// There is an instance whose GUID is final.
    pub has_guid: bool,
    /// The first of the identities that an instance among them waits for.
    pub waits_for: Option<usize>,
}

pub(super) struct Walker<'a> {
    model: &'a Model,
    states: FxHashMap<Id, State>,
    contents: Contents<'a>,
    /// For an attribute, each instance that it refers to with the one that does, sorted.
    /// This costs far less than linking the whole model.
    references: FxHashMap<AttributeId, Rc<[(Id, Id)]>>,
}

impl<'a> Walker<'a> {
    pub fn new(model: &'a Model, layout: &'a Layout, states: FxHashMap<Id, State>) -> Self {
        let stated = states.iter().filter_map(|(id, state)| match state {
            State::Stated(guid) => Some((*id, guid.as_u128())),
            _ => None,
        });
        Self { model, contents: Contents::new(model, layout, stated), states, references: FxHashMap::default() }
    }

    pub fn settle(&mut self, id: Id, guid: Uuid) {
        self.states.insert(id, State::Settled(guid));
    }

    /// The order in which one path finds its values does not count.
    pub fn find(&mut self, start: Id, paths: &[Path]) -> Found {
        let mut found = Found::default();
        for path in paths {
            let earlier = std::mem::take(&mut found.digest);
            self.walk(&Value::Ref(start), path, &mut found);
            found.digest = mix(earlier, found.digest);
        }
        found
    }

    fn walk(&mut self, value: &Value, steps: &[Step], found: &mut Found) {
        match (value.untyped(), steps) {
            (Value::List(items), _) => items.iter().for_each(|item| self.walk(item, steps, found)),
            (Value::Ref(id), [step, rest @ ..]) => self.step(*id, step, rest, found),
            (end, []) => self.add(end, found),
            _ => {}
        }
    }

    fn step(&mut self, id: Id, step: &Step, rest: &[Step], found: &mut Found) {
        let model = self.model;
        let (kind, values) = (model.kind(id), &model.instance(id).values);
        match step {
            Step::Attribute(attributes) => {
                if let Some(slot) = attributes.iter().find_map(|attribute| kind.slot(*attribute)) {
                    self.walk(&values[slot], rest, found);
                }
            }
            Step::Via(entity, attribute) => {
                let references = self.references(*attribute);
                let from_here = &references[references.partition_point(|(target, _)| *target < id)..];
                for (_, referrer) in from_here.iter().take_while(|(target, _)| *target == id) {
                    self.step(*referrer, &Step::Is(*entity), rest, found);
                }
            }
            Step::Is(entity) if kind.is_a(*entity) => self.walk(&Value::Ref(id), rest, found),
            Step::Is(_) => {}
            Step::Unless(attributes, text) => {
                let slot = attributes.iter().find_map(|attribute| kind.slot(*attribute));
                if slot.and_then(|slot| values[slot].as_str()) != Some(text) {
                    self.walk(&Value::Ref(id), rest, found);
                }
            }
            Step::Entity => found.digest = found.digest.wrapping_add(digest::of_text(&kind.name)),
            Step::Values { lists } => {
                let (earlier, mut all) = (found.digest, 0);
                for (value, slot) in values.iter().zip(&kind.slots) {
                    if self.contents.counts(slot.attribute) && (*lists || value.as_list().is_none()) {
                        found.digest = 0;
                        self.walk(value, &[], found);
                        all = mix(all, found.digest);
                    }
                }
                found.digest = earlier.wrapping_add(all);
            }
        }
    }

    /// An instance stands for its GUID once that is final, and else for its content.
    fn add(&mut self, end: &Value, found: &mut Found) {
        if end.is_null() || end.as_str().is_some_and(|text| text.trim().is_empty()) {
            return;
        }
        let state = if let Value::Ref(id) = end { self.states.get(id) } else { None };
        let digest = match state {
            Some(State::Stated(guid) | State::Settled(guid)) => {
                found.has_guid = true;
                // Stated GUIDs may count upward, and the sums of such would agree.
                mix(guid.as_u128(), 0)
            }
            Some(&State::Provisional(index)) => {
                found.waits_for = Some(found.waits_for.map_or(index, |other| other.min(index)));
                self.contents.digest(end)
            }
            None => self.contents.digest(end),
        };
        found.has_value = true;
        found.digest = found.digest.wrapping_add(digest);
    }

    fn references(&mut self, attribute: AttributeId) -> Rc<[(Id, Id)]> {
        let model = self.model;
        let gather = || {
            let slots: Vec<_> = model.kinds.iter().map(|(_, kind)| kind.slot(attribute)).collect();
            let mut pairs = Vec::new();
            for (id, instance) in model.ids().map(|id| (id, model.instance(id))) {
                if let Some(slot) = slots[instance.kind.index()] {
                    instance.values[slot].each_ref(&mut |target| pairs.push((target, id)));
                }
            }
            pairs.sort_unstable();
            pairs.into()
        };
        self.references.entry(attribute).or_insert_with(gather).clone()
    }
}
