//! A new instance: its own attributes, then aspects, the same-name copy and defaults.

use std::rc::Rc;

use smallvec::SmallVec;

use super::Engine;
use super::building::Purpose;
use super::fault::{Fault, Flow};
use super::ledger::{Remark, slot_bit};
use super::steps::Progress;
use crate::model::KindId;
use crate::rules::pattern::{EntityPattern, Leaf, Member, Pattern, Tone};
use crate::schema::EntityId;
use crate::value::{Id, Value};

/// Whose members are being written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Writer {
    Rule,
    /// A `via` that may turn out equal to an earlier one: its own `via`s wait until it does not.
    Merging,
    /// Fills only what is empty.
    Aspect,
    /// Fills only what is empty, and makes a `via` only if there is none.
    Defaults,
}

fn leaves_of(pattern: &Pattern) -> &[Leaf] {
    if let Pattern::Entity(entity) = pattern { &entity.leaves } else { &[] }
}

impl<'a> Engine<'a> {
    pub(super) fn build_instance(&mut self, pattern: &'a EntityPattern, purpose: Purpose) -> Flow<Id> {
        let is_present = |leaf: &&Leaf| leaf.optional.is_none() || self.has_any_value(&leaf.uses);
        let leaves: SmallVec<[&Leaf; 2]> = pattern.leaves.iter().filter(is_present).collect();
        let (mut entities, schema) = (SmallVec::<[EntityId; 2]>::new(), &*self.rules.target);
        for leaf in &leaves {
            entities.extend(self.entity_of(leaf)?);
        }
        let kind = self.draft.kinds.of(schema, &entities);
        let id = self.allocate(kind)?;
        let origin = purpose.root.filter(|(origin, role)| self.claim(*origin, *role, id));
        let merges =
            purpose.anchor.is_some_and(|(_, attribute)| schema.aggregate(&schema.attribute(attribute).ty).is_some());
        let mut mentioned = 0;
        for leaf in &leaves {
            self.write_members(&leaf.members, id, if merges { Writer::Merging } else { Writer::Rule }, &mut mentioned)?;
        }
        if let Some((anchor, attribute)) = purpose.anchor
            && let Some(earlier) =
                self.draft.anchor(id, attribute, anchor, merges).map_err(|cause| self.failure(cause))?
        {
            return Ok(earlier);
        }
        let origin = origin.filter(|(_, role)| *role == 0).map(|(origin, _)| origin);
        if !merges {
            return self.complete(id, origin, mentioned).map(|()| id);
        }
        self.owned_by(self.draft.names[id.index()], |engine| {
            for member in leaves.iter().flat_map(|leaf| &leaf.members) {
                if let Member::Via(via) = member {
                    engine.build_via(via, id)?;
                }
            }
            engine.complete(id, origin, mentioned)
        })?;
        Ok(id)
    }

    pub(super) fn allocate(&mut self, kind: KindId) -> Flow<Id> {
        self.draft.allocate(kind, self.frames.rule, self.frames.subject.instance).map_err(Fault::stop)
    }

    fn entity_of(&mut self, leaf: &'a Leaf) -> Flow<Option<EntityId>> {
        let (schema, first) = (&self.rules.target, leaf.entities.first().copied());
        let Some(class) = &leaf.class else { return Ok(first) };
        let class = self.build(class, Purpose::default())?;
        let allowed =
            |chosen: &EntityId| first.is_none() || leaf.entities.iter().any(|entity| schema.is_a(*chosen, *entity));
        match class.as_str().map_or(first, |name| schema.find_entity(name).filter(allowed)) {
            Some(entity) if !schema.entity(entity).is_abstract => Ok(Some(entity)),
            _ => Err(self.failure(format!("{class} is not an entity that can be written here"))),
        }
    }

    /// `mentioned` gains a bit for each slot that is named.
    fn write_members(&mut self, members: &'a [Member], id: Id, writer: Writer, mentioned: &mut u64) -> Flow<()> {
        for member in members {
            match member {
                Member::Attribute { attribute, pattern, spot } => {
                    let kind = self.draft.kind(id);
                    let Some((slot, attribute)) =
                        attribute.iter().find_map(|attribute| Some((kind.slot(*attribute)?, *attribute)))
                    else {
                        continue;
                    };
                    *mentioned |= slot_bit(slot);
                    let only_fills = matches!(writer, Writer::Aspect | Writer::Defaults);
                    if kind.slots[slot].derived || only_fills && !self.draft[id].values[slot].is_null() {
                        continue;
                    }
                    let (value, declared) =
                        (self.build(pattern, Purpose::default())?, self.rules.target.attribute(attribute));
                    match self.fit(value, &declared.ty) {
                        Ok(Value::Null) => {}
                        Ok(value) => {
                            self.draft[id].values[slot] = value;
                            self.credit(id, slot, pattern, *spot);
                        }
                        Err(cause) => {
                            return Err(self.failure(format!(
                                "{}.{}: {cause}",
                                self.draft.kind(id).name,
                                declared.name
                            )));
                        }
                    }
                }
                Member::This(variable) => drop(self.matches(variable, &Value::Made(id))?),
                Member::Via(via) if writer == Writer::Defaults && self.draft.is_attached(id, via.attribute, None) => {}
                Member::Via(via) if writer != Writer::Merging => self.build_via(via, id)?,
                Member::Group { condition: Some(condition), members, .. } if self.evaluate(condition)?.is_true() => {
                    self.write_members(
                        members,
                        id,
                        if writer == Writer::Merging { Writer::Rule } else { writer },
                        mentioned,
                    )?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// For an instance that is made already, or each of a list.
    pub(super) fn add_to(&mut self, made: &Value, members: &'a [Member]) -> Flow<()> {
        match made {
            Value::Made(id) => self.write_members(members, *id, Writer::Aspect, &mut 0),
            _ => made.as_list().unwrap_or_default().iter().try_for_each(|one| self.add_to(one, members)),
        }
    }

    /// `origin` is the source instance that this one is the main result of.
    pub(super) fn complete(&mut self, id: Id, origin: Option<Id>, mut mentioned: u64) -> Flow<()> {
        if let Some(origin) = origin {
            self.apply_aspects(id, origin, &mut mentioned)?;
            if self.rules.same_name {
                self.copy_attributes(origin, id, mentioned)?;
            }
        }
        self.apply_defaults(id)?;
        if self.rules.namesakes.blank.is_some() {
            self.fill_blanks(id);
        }
        self.draft.seal(id, &self.rules.target).map_err(|cause| self.failure(cause))
    }

    fn applies_to(&self, rule: usize, kind: KindId) -> bool {
        let (kind, leaves) = (self.draft.kinds.get(kind), leaves_of(&self.rules.rules[rule].target));
        leaves.iter().all(|leaf| leaf.optional.is_some() || leaf.admits(kind))
    }

    fn apply_aspects(&mut self, id: Id, origin: Id, mentioned: &mut u64) -> Flow<()> {
        let key = (self.source.instance(origin).kind, self.draft[id].kind);
        let aspects = match self.caches.aspects.get(&key) {
            Some(known) => known.clone(),
            None => {
                let fits = |rule: &usize| {
                    self.rules.rules[*rule].could_match(self.source.kind(origin)) && self.applies_to(*rule, key.1)
                };
                let aspects: Rc<[usize]> = self.rules.aspects.iter().copied().filter(fits).collect();
                self.caches.aspects.entry(key).or_insert(aspects).clone()
            }
        };
        for &aspect in aspects.iter() {
            let (rule, mark) = (&self.rules.rules[aspect], self.ledger.mark());
            let applied = self.within(aspect, |engine| {
                Ok(engine.matches(&rule.source, &Value::Ref(origin))?
                    && engine.add(id, Writer::Aspect, mentioned)?
                    && engine.fired(Some(origin)))
            });
            match applied {
                Ok(true) => {}
                Ok(false) => self.ledger.roll_back(mark),
                Err(fault) if fault.stops() => return Err(fault),
                // What an aspect adds is an extra, so its failure does not cost the instance.
                Err(fault) => {
                    self.ledger.dismiss(mark, Some(origin));
                    self.ledger.roll_back(mark);
                    let text = format!("`{}` was not carried: {}", rule.id, self.cause(&fault, Some(origin)));
                    self.ledger.remark(Remark { tone: Tone::Warn, rule: aspect, text: text.into(), flaw: None });
                }
            }
        }
        Ok(())
    }

    /// Runs the steps of the aspect or defaults in hand, and writes its members. `false` if a condition does not hold.
    fn add(&mut self, id: Id, writer: Writer, mentioned: &mut u64) -> Flow<bool> {
        let rule = &self.rules.rules[self.frames.rule];
        if !matches!(self.run_steps(&rule.steps)?, Progress::Done) {
            return Ok(false);
        }
        for leaf in leaves_of(&rule.target) {
            self.write_members(&leaf.members, id, writer, mentioned)?;
        }
        Ok(true)
    }

    fn apply_defaults(&mut self, id: Id) -> Flow<()> {
        let kind = self.draft[id].kind;
        self.caches.defaults.resize(self.draft.kinds.len(), None);
        let defaults = match &self.caches.defaults[kind.index()] {
            Some(known) => known.clone(),
            None => {
                let defaults =
                    self.rules.defaults.iter().copied().filter(|rule| self.applies_to(*rule, kind)).collect();
                self.caches.defaults[kind.index()].insert(defaults).clone()
            }
        };
        for &rule in defaults.iter() {
            if !leaves_of(&self.rules.rules[rule].target).iter().any(|leaf| self.lacks(id, &leaf.members)) {
                continue;
            }
            self.within(rule, |engine| {
                let [identity, serial] = engine.rules.rules[rule].counters;
                if let Some(variable) = identity {
                    engine.set(variable, Value::Int(engine.draft.names[id.index()] as i64));
                }
                if let Some(variable) = serial {
                    let earlier = engine.ledger.totals.firings[rule] as usize * engine.shard.count + engine.shard.index;
                    engine.set(variable, Value::Int(if engine.options.stable { 1 } else { earlier as i64 + 1 }));
                }
                Ok(engine.add(id, Writer::Defaults, &mut 0)? && engine.fired(None))
            })?;
        }
        Ok(())
    }

    fn lacks(&self, id: Id, members: &[Member]) -> bool {
        members.iter().any(|member| match member {
            Member::Attribute { attribute, .. } => {
                let slot = attribute.iter().find_map(|attribute| self.draft.kind(id).slot(*attribute));
                slot.is_some_and(|slot| matches!(self.draft[id].values[slot], Value::Null))
            }
            Member::Via(via) => !self.draft.is_attached(id, via.attribute, None),
            Member::Group { members, .. } => self.lacks(id, members),
            Member::This(_) | Member::Number(_) => false,
        })
    }
}
