//! Same name, same meaning: what no rule mentions is copied to the entity and attribute of its name.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Engine;
use super::fault::Flow;
use super::firing::Taken;
use super::ledger::slot_bit;
use super::trace::SAME_NAME;
use crate::model::KindId;
use crate::rules::pattern::Tone;
use crate::schema::{Attribute, Kind, Type};
use crate::value::{Id, Str, Value};

#[derive(Debug, Default)]
pub(super) struct Plans {
    /// By source kind.
    namesakes: Vec<Option<Option<Namesake>>>,
    /// For a source kind and a target kind, where each source slot goes.
    slots: FxHashMap<(KindId, KindId), Rc<[Place]>>,
}

#[derive(Debug, Clone)]
struct Namesake {
    kind: KindId,
    /// It is copied even if nothing refers to it.
    always: bool,
    note: Option<Arc<str>>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
    pub slot: Option<usize>,
    /// For an enumeration, the slot that may name an item which `slot` cannot hold.
    pub naming: Option<usize>,
}

impl Engine<'_> {
    pub(super) fn is_always_copied(&self, kind: &Kind) -> bool {
        self.rules.same_name && self.rules.entity_declaration(kind).is_none_or(|entry| entry.lost)
    }

    pub(super) fn copy(&mut self, id: Id) -> Flow<Taken> {
        let Some(Namesake { kind, always, note }) = self.namesake(self.source.instance(id).kind) else {
            return Ok(Taken::ByNone { by_user: false });
        };
        let copy = self.within(SAME_NAME, |engine| {
            if let Some(note) = note {
                engine.remark(Tone::Note, &*note);
            }
            let copy = engine.allocate(kind)?;
            engine.claim(id, 0, copy);
            engine.complete(copy, Some(id), 0).map(|()| copy)
        });
        Ok(Taken::By { result: Value::Made(copy?), always })
    }

    fn namesake(&mut self, id: KindId) -> Option<Namesake> {
        self.caches.copying.namesakes.resize(self.source.kinds.len(), None);
        if let Some(known) = &self.caches.copying.namesakes[id.index()] {
            return known.clone();
        }
        let (kind, rules) = (self.source.kinds.get(id), self.rules);
        let leaves: Option<Vec<_>> = kind.leaves.iter().map(|leaf| rules.namesake(*leaf)).collect();
        let namesake = leaves.filter(|leaves| !leaves.is_empty()).map(|leaves| Namesake {
            kind: self.draft.kinds.of(&rules.target, &leaves.iter().map(|leaf| leaf.0).collect::<Vec<_>>()),
            always: self.is_always_copied(kind),
            note: leaves.iter().find_map(|leaf| leaf.1).cloned(),
        });
        self.caches.copying.namesakes[id.index()].insert(namesake).clone()
    }

    fn plan(&mut self, from: KindId, to: KindId) -> Rc<[Place]> {
        let (rules, kind, target) = (self.rules, self.source.kinds.get(from), self.draft.kinds.get(to));
        let place = |id| {
            let (attribute, slot) = (rules.source.attribute(id), rules.slot_for(kind, id, target));
            let renamed = slot.map(|slot| rules.target.attribute(target.slots[slot].attribute));
            let names = renamed.into_iter().chain([attribute]).map(|attribute| attribute.name.as_str());
            let mut naming = names.filter(|_| rules.source.enumeration(&attribute.ty).is_some());
            Place { slot, naming: naming.find_map(|name| rules.naming_slot(name, target)) }
        };
        let plan = || kind.slots.iter().map(|slot| place(slot.attribute)).collect();
        self.caches.copying.slots.entry((from, to)).or_insert_with(plan).clone()
    }

    /// Fills each slot of `made` that is not `mentioned`, and warns of each value that finds no place.
    pub(super) fn copy_attributes(&mut self, origin: Id, made: Id, mentioned: u64) -> Flow<()> {
        let (instance, kind, rules) = (self.source.instance(origin), self.source.kind(origin), self.rules);
        let plan = self.plan(instance.kind, self.draft[made].kind);
        let flaws = self.flaws.in_instance(origin);
        let mut items = smallvec::SmallVec::<[usize; 4]>::new();
        for (slot, (value, place)) in instance.values.iter().zip(plan.iter()).enumerate() {
            if flaws & slot_bit(slot) != 0 && !rules.may_be_unstated(kind, slot) {
                self.meet_flaw((origin, slot))?;
            }
            if value.is_null() {
                continue;
            }
            let from = rules.source.attribute(kind.slots[slot].attribute);
            let is_open = match place.slot {
                Some(to) => mentioned & slot_bit(to) == 0 && matches!(self.draft[made].values[to], Value::Null),
                None => !self.ledger.has_read(origin, slot),
            };
            match place.slot {
                _ if !is_open => {}
                _ if matches!(value, Value::Enum(_)) && rules.source.enumeration(&from.ty).is_some() => {
                    items.push(slot)
                }
                Some(to) => {
                    let declared = rules.target.attribute(self.draft.kind(made).slots[to].attribute);
                    self.draft[made].values[to] = self.copy_value(value, origin, slot, from, declared)?;
                }
                None if value.as_list().is_some_and(<[_]>::is_empty) => {}
                None => self.dropped(origin, slot, &format!("{} has no such attribute", rules.target.name)),
            }
        }
        // Last, because an item may need a slot that the others have left empty.
        items.into_iter().for_each(|slot| self.copy_item(origin, slot, made, plan[slot]));
        self.ledger.read(origin, u64::MAX, self.frames.depth);
        Ok(())
    }

    fn copy_value(&mut self, value: &Value, origin: Id, slot: usize, from: &Attribute, to: &Attribute) -> Flow<Value> {
        let (source, target) = (&self.rules.source, &self.rules.target);
        let mut translated = match self.translate_all(value.clone(), 0) {
            Err(fault) if fault.is_left_out() && to.optional && !self.is_part_of(origin, value) => {
                self.dropped(origin, slot, "what it refers to was left out");
                return Ok(Value::Null);
            }
            translated => translated?,
        };
        if value.as_list().zip(translated.as_list()).is_some_and(|(before, after)| after.len() < before.len()) {
            self.dropped(origin, slot, "some of what it lists was left out");
        }
        match (&from.ty, &to.ty, &translated) {
            // In a select, a value needs the name of the type that it had.
            (Type::Named(id), ..) if target.select(&to.ty).is_some() && source.select(&from.ty).is_none() => {
                if let Some((id, _)) = self.rules.types_for(*id).find(|(id, _)| target.allows_typed(&to.ty, *id)) {
                    translated = Value::typed(target.named_type(id).capitals.clone(), translated);
                }
            }
            // Out of a select, it must be of the type that it is to have.
            (_, Type::Named(id), Value::Typed(typed)) if target.select(&to.ty).is_none() => {
                let aliases = |id| target.aliases(id).collect::<Vec<_>>();
                let is_akin = |own| aliases(own).contains(id) || aliases(*id).contains(&own);
                if source.select(&from.ty).is_some() && !target.find_type(&typed.name).is_some_and(is_akin) {
                    self.dropped(origin, slot, &format!("{value} does not fit {}", target.spell(&to.ty)));
                    return Ok(Value::Null);
                }
            }
            _ => {}
        }
        Ok(self.fit(translated.clone(), &to.ty).unwrap_or_else(|_| self.salvage(translated, origin, slot, &to.ty)))
    }

    /// One dependent instance is nothing without another: a solid, say, without its position.
    fn is_part_of(&self, whole: Id, part: &Value) -> bool {
        matches!(part, Value::Ref(part) if [whole, *part].iter().all(|id| self.is_dependent(*id)))
    }

    pub(super) fn is_dependent(&self, id: Id) -> bool {
        self.caches.dependent[self.source.instance(id).kind.index()]
    }

    /// As much of a value as fits: typed values take the types that stand for theirs, and a list loses the rest.
    fn salvage(&mut self, value: Value, origin: Id, slot: usize, ty: &Type) -> Value {
        let value = match (&value, self.rules.target.aggregate(ty)) {
            (Value::List(items), Some(many)) => {
                items.iter().map(|item| self.salvage(item.clone(), origin, slot, &many.item)).collect()
            }
            (Value::Typed(typed), None) if let Some(own) = self.rules.source.find_type(&typed.name) => {
                let retyped = self.rules.types_for(own).find_map(|(id, note)| {
                    let value = Value::typed(self.rules.target.named_type(id).capitals.clone(), typed.value.clone());
                    Some((self.fit(value, ty).ok()?, note))
                });
                if let Some((_, Some(note))) = &retyped {
                    self.remark(Tone::Note, &***note);
                }
                retyped.map_or(value, |(value, _)| value)
            }
            (Value::Typed(typed), None) if let Some(plain) = self.plain_type(&typed.value, ty) => {
                self.remark(Tone::Note, format!("there is no type {}, so the value is written as {plain}", typed.name));
                Value::typed(plain, typed.value.clone())
            }
            _ => value,
        };
        self.fit(value, ty).unwrap_or_else(|cause| {
            self.dropped(origin, slot, &cause);
            Value::Null
        })
    }

    /// The select's type for a number that claims to be no more: the one that is named after REAL or INTEGER.
    fn plain_type(&self, value: &Value, select: &Type) -> Option<Str> {
        let simple = match value {
            Value::Real(_) => "REAL",
            Value::Int(_) => "INTEGER",
            _ => return None,
        };
        let target = &self.rules.target;
        let named = target.types.iter().map(|ty| &ty.capitals).filter(|name| name.ends_with(simple));
        let allowed = named.filter(|name| target.find_type(name).is_some_and(|id| target.allows_typed(select, id)));
        allowed.min_by_key(|name| name.len()).cloned()
    }

    pub(super) fn dropped(&mut self, origin: Id, slot: usize, cause: &str) {
        let kind = self.source.kind(origin);
        let attribute = self.rules.source.attribute(kind.slots[slot].attribute);
        let declared = match (&attribute.ty, &self.source.instance(origin).values[slot]) {
            (Type::Named(id), Value::Enum(item)) => self.rules.item_declaration(*id, item),
            (_, Value::Typed(typed)) => {
                self.rules.source.find_type(&typed.name).and_then(|id| self.rules.type_declaration(id))
            }
            (_, Value::Ref(id)) => self.rules.entity_declaration(self.source.kind(*id)).filter(|entry| entry.lost),
            _ => None,
        };
        let text = match self.rules.attribute_declaration(kind, slot).or(declared) {
            Some(entry) if !entry.lost => return,
            Some(entry) => format!("{} was dropped: {}", attribute.name, entry.because),
            None => format!("{} was dropped: {cause}", attribute.name),
        };
        self.remark(Tone::Warn, text);
    }
}
