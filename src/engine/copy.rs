//! Same name, same meaning: what no rule mentions is copied to the entity and attribute of its name.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Engine;
use super::accounts::slot_bit;
use super::fault::{Flow, unless_left_out};
use super::firing::Taken;
use super::trace::SAME_NAME;
use crate::model::KindId;
use crate::rules::pattern::Tone;
use crate::rules::ruleset::Unmappable;
use crate::schema::{Attribute, Kind, Type};
use crate::value::{Id, Value};

#[derive(Debug, Default)]
pub(super) struct Plans {
    /// For each source kind, the target kind of its name, and whether it is copied even if nothing refers to it.
    namesakes: FxHashMap<KindId, Option<(KindId, bool)>>,
    /// For a source kind and a target kind, the target slot of each source slot's name.
    slots: FxHashMap<(KindId, KindId), Rc<[Option<usize>]>>,
}

impl Engine<'_> {
    pub(super) fn is_always_copied(&self, kind: &Kind) -> bool {
        self.rules.same_name && self.declaration(kind).is_none_or(|entry| entry.lost)
    }

    pub(super) fn copy(&mut self, id: Id) -> Flow<Taken> {
        let Some((kind, always)) = self.namesake(self.source.instance(id).kind) else { return Ok(Taken::ByNone) };
        self.descend()?;
        let rule = std::mem::replace(&mut self.rule, SAME_NAME);
        let copy = self.allocate(kind).and_then(|copy| {
            self.claim(id, 0, copy);
            self.complete(copy, Some(id), 0).map(|()| copy)
        });
        self.rule = rule;
        self.depth -= 1;
        Ok(Taken::By { result: Value::Made(copy?), always })
    }

    fn namesake(&mut self, id: KindId) -> Option<(KindId, bool)> {
        if let Some(known) = self.copying.namesakes.get(&id) {
            return *known;
        }
        let (kind, source, target) = (self.source.kinds.get(id), &self.rules.source, &self.rules.target);
        let concrete =
            |leaf| target.find_entity(&source.entity(leaf).name).filter(|entity| !target.entity(*entity).is_abstract);
        let entities: Option<Vec<_>> = kind.leaves.iter().copied().map(concrete).collect();
        let always = self.is_always_copied(kind);
        let namesake = entities
            .filter(|entities| !entities.is_empty())
            .map(|entities| (self.draft.kinds.of(target, &entities), always));
        *self.copying.namesakes.entry(id).or_insert(namesake)
    }

    /// Fills each slot of `made` that is not `mentioned`, and warns of each value that finds no place.
    pub(super) fn copy_attributes(&mut self, origin: Id, made: Id, mentioned: u64) -> Flow<()> {
        let (instance, kind, source) = (self.source.instance(origin), self.source.kind(origin), &self.rules.source);
        let target_kind = self.draft.kinds.get(self.draft[made].kind);
        let plan = self.copying.slots.entry((instance.kind, self.draft[made].kind)).or_insert_with(|| {
            kind.slots
                .iter()
                .map(|slot| target_kind.slot_named(&self.rules.target, &source.attribute(slot.attribute).name))
                .collect()
        });
        let plan = plan.clone();
        let read = self.read[origin.index()];
        for (slot, (value, place)) in
            instance.values.iter().zip(plan.iter()).enumerate().filter(|(_, (value, _))| !value.is_null())
        {
            let from = source.attribute(kind.slots[slot].attribute);
            match *place {
                Some(place)
                    if mentioned & slot_bit(place) == 0 && matches!(self.draft[made].values[place], Value::Null) =>
                {
                    let to = self.rules.target.attribute(self.draft.kind(made).slots[place].attribute);
                    self.draft[made].values[place] = self.copy_value(value, origin, slot, from, to)?;
                }
                None if read & slot_bit(slot) == 0
                    && value.as_list().is_none_or(|items| !items.is_empty())
                    && !self.is_being_read(origin, slot) =>
                {
                    self.dropped(origin, slot, &format!("{} has no such attribute", self.rules.target.name));
                }
                _ => {}
            }
        }
        self.read[origin.index()] = u64::MAX;
        Ok(())
    }

    fn is_being_read(&self, origin: Id, slot: usize) -> bool {
        self.reading.iter().rev().any(|(id, slots)| *id == origin && slots & slot_bit(slot) != 0)
    }

    fn copy_value(&mut self, value: &Value, origin: Id, slot: usize, from: &Attribute, to: &Attribute) -> Flow<Value> {
        let (source, target) = (&self.rules.source, &self.rules.target);
        let translated = match self.translate_all(value.clone(), 0) {
            Err(fault) if !to.optional => return Err(fault),
            translated => unless_left_out(translated)?,
        };
        let Some(mut translated) = translated else {
            self.dropped(origin, slot, "what it refers to was left out");
            return Ok(Value::Null);
        };
        if value.as_list().zip(translated.as_list()).is_some_and(|(before, after)| after.len() < before.len()) {
            self.dropped(origin, slot, "some of what it lists was left out");
        }
        // In a select, a value needs the name of the type that it had.
        if let (Type::Named(id), Some(_), None) = (&from.ty, target.select(&to.ty), source.select(&from.ty))
            && let Some(id) =
                target.find_type(&source.named_type(*id).capitals).filter(|id| target.allows_typed(&to.ty, *id))
        {
            translated = Value::typed(target.named_type(id).capitals.clone(), translated);
        }
        let cause = match self.fit(translated.clone(), &to.ty) {
            Ok(fitted) => return Ok(fitted),
            Err(cause) => cause,
        };
        self.dropped(origin, slot, &cause);
        let (Some(items), Some(many)) = (translated.as_list(), target.aggregate(&to.ty)) else {
            return Ok(Value::Null);
        };
        let fitting = items.iter().filter_map(|item| self.fit(item.clone(), &many.item).ok()).collect();
        Ok(self.fit(fitting, &to.ty).unwrap_or_default())
    }

    fn dropped(&mut self, origin: Id, slot: usize, cause: &str) {
        let kind = self.source.kind(origin);
        let attribute = self.rules.source.attribute(kind.slots[slot].attribute);
        let item = self.source.instance(origin).values[slot].as_str();
        let lists_item = |entry: &&Unmappable| match (&attribute.ty, item) {
            (Type::Named(id), Some(item)) => {
                entry.items.get(id).is_some_and(|items| items.iter().any(|known| known == item))
            }
            _ => false,
        };
        let text =
            match self.attribute_declaration(kind, slot).or_else(|| self.rules.unmappable.iter().find(lists_item)) {
                Some(entry) if !entry.lost => return,
                Some(entry) => format!("{} was dropped: {}", attribute.name, entry.because),
                None => format!("{} was dropped: {cause}", attribute.name),
            };
        self.remark(Tone::Warn, text);
    }
}
