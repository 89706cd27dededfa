//! The differences between the schemas of a same-name mapping that nothing in its rules settles.
//!
//! A rule settles what it mentions. Whether it covers every value is for fixtures to show.

mod mentions;
#[cfg(test)]
mod samples;
#[cfg(test)]
mod tests;
mod types;

use std::collections::BTreeMap;

use self::mentions::{Mentions, results};
use self::types::Comparison;
use super::RuleSet;
use crate::schema::{Attribute, EntityId, Kind, Slot};

const MOST_NAMED: usize = 6;

/// One line for each difference, in the order of the names.
pub(crate) fn differences(rules: &RuleSet) -> Vec<String> {
    if !rules.same_name {
        return Vec::new();
    }
    let (source, target) = (&rules.source, &rules.target);
    let concrete = || source.entity_ids().filter(|entity| !source.entity(*entity).is_abstract);
    let copy = |entity| Some((entity, Kind::new(target, &[rules.namesake(entity)?.0])));
    let mut survey = Survey {
        rules,
        copies: &concrete().filter_map(copy).collect::<Vec<_>>(),
        read: rules.rules.iter().map(|rule| Mentions::of(&rule.source).with_steps(&rule.steps)).collect(),
        written: rules.rules.iter().map(|rule| Mentions::of(&rule.target)).collect(),
        found: BTreeMap::new(),
    };
    concrete().for_each(|entity| survey.entity(entity));
    let line = |(what, entities): (String, Vec<String>)| match entities.is_empty() {
        true => what,
        false => format!("{what} (in {})", some_of(&entities)),
    };
    survey.found.into_iter().map(line).collect()
}

fn some_of(names: &[String]) -> String {
    let more = names.len().saturating_sub(MOST_NAMED);
    let named = names[..names.len() - more].join(", ");
    if more > 0 { format!("{named} and {more} more") } else { named }
}

struct Survey<'a> {
    rules: &'a RuleSet,
    copies: &'a [(EntityId, Kind)],
    /// For each rule, what its source side mentions, and its target side.
    read: Vec<Mentions>,
    written: Vec<Mentions>,
    /// Each difference, with the entities that inherit it.
    found: BTreeMap<String, Vec<String>>,
}

/// A source kind, what it becomes, and the rules that have a hand in that.
struct Passage<'a> {
    from: &'a Kind,
    to: &'a Kind,
    rules: Vec<usize>,
}

impl Survey<'_> {
    fn entity(&mut self, entity: EntityId) {
        let (rules, kind) = (self.rules, Kind::new(&self.rules.source, &[entity]));
        let copy = self.copies.iter().find(|(from, _)| *from == entity).map(|(_, kind)| kind);
        let takers: Vec<_> =
            rules.roles[0].rules.iter().copied().filter(|rule| rules.could_take(*rule, &kind)).collect();
        let is_declared = rules.unmappable.iter().flat_map(|entry| &entry.entities).any(|listed| kind.is_a(*listed));
        if is_declared {
            return;
        }
        if let Some(copy) = copy {
            return self.attributes(&kind, copy, None);
        }
        if let Some(&rule) = takers.iter().find(|rule| rules.rules[**rule].fallback).or(takers.last()) {
            for entities in results(&rules.rules[rule].target) {
                self.attributes(&kind, &Kind::new(&rules.target, &entities), Some(rule));
            }
        } else if !self.read.iter().any(|read| read.entities.contains(&entity)) {
            let name = &rules.source.entity(entity).name;
            let why = if rules.target.find_entity(name).is_some() { "is abstract" } else { "is missing" };
            self.found.entry(format!("{name} {why}")).or_default();
        }
    }

    fn attributes(&mut self, from: &Kind, to: &Kind, rule: Option<usize>) {
        let all = self.rules;
        let others = all.aspects.iter().chain(&all.roles[0].rules).copied();
        let mut rules: Vec<usize> = others.filter(|other| all.rules[*other].could_match(from)).collect();
        rules.retain(|other| !all.rules[*other].fallback || rule == Some(*other));
        let passage = Passage { from, to, rules };
        let mut fed = vec![false; to.slots.len()];
        for slot in from.slots.iter().filter(|slot| !slot.derived) {
            let place = all.slot_for(from, slot.attribute, to);
            let is_written = |place: usize| passage.rules.iter().any(|rule| self.replaces(*rule, to, &to.slots[place]));
            let is_settled =
                self.is_read(&passage, slot) || self.is_declared(from, slot) || place.is_some_and(is_written);
            let attribute = all.source.attribute(slot.attribute);
            match place {
                Some(place) => {
                    fed[place] = is_settled || !attribute.optional;
                    if !is_settled && !to.slots[place].derived {
                        self.values(&passage, attribute, all.target.attribute(to.slots[place].attribute));
                    }
                }
                // A fallback says that the entity has no counterpart, and so nor have its attributes.
                None if is_settled || rule.is_some_and(|rule| all.rules[rule].fallback) => {}
                None if all.source.enumeration(&attribute.ty).is_some()
                    && all.naming_slot(&attribute.name, to).is_some() => {}
                None => self.add(from, attribute, true, "has no place"),
            }
        }
        for (slot, _) in to.slots.iter().zip(fed).filter(|(slot, fed)| !fed && !slot.derived) {
            let attribute = all.target.attribute(slot.attribute);
            let may_be_empty =
                attribute.optional || all.target.aggregate(&attribute.ty).is_some_and(|many| many.least == 0);
            let is_written =
                passage.rules.iter().chain(&all.defaults).any(|rule| self.written[*rule].has(to, slot.attribute));
            if !(may_be_empty || is_written || all.blank_item(&attribute.ty).is_some()) {
                self.add(from, attribute, false, "needs a value that the source may lack");
            }
        }
    }

    /// By a rule for the instance itself, or from the other end of the reference.
    fn is_read(&self, passage: &Passage, slot: &Slot) -> bool {
        let has = |rule: &usize| self.read[*rule].has(passage.from, slot.attribute);
        let has_no_place = self.rules.slot_for(passage.from, slot.attribute, passage.to).is_none();
        let follows = |rule: &usize| self.read[*rule].follows(passage.from, slot.attribute);
        let forms = passage.rules.iter().flat_map(|rule| &self.read[*rule].forms);
        let mut cases = forms.flat_map(|form| &self.rules.forms[*form].reading);
        passage.rules.iter().any(has)
            || has_no_place && cases.any(has)
            || has_no_place && self.rules.aspects.iter().any(follows)
    }

    /// Whether a correspondence writes the slot itself, so that the copy does not.
    fn replaces(&self, rule: usize, kind: &Kind, slot: &Slot) -> bool {
        !self.rules.aspects.contains(&rule) && self.written[rule].has(kind, slot.attribute)
    }

    fn is_declared(&self, kind: &Kind, slot: &Slot) -> bool {
        let mut declared = self.rules.unmappable.iter().flat_map(|entry| &entry.attributes);
        declared.any(|(entity, attribute)| *attribute == slot.attribute && kind.is_a(*entity))
    }

    fn values(&mut self, passage: &Passage, from: &Attribute, to: &Attribute) {
        let has_naming =
            [to, from].iter().any(|attribute| self.rules.naming_slot(&attribute.name, passage.to).is_some());
        let misfits = Comparison { rules: self.rules, copies: self.copies, has_naming }.misfits(&from.ty, &to.ty);
        if !misfits.is_empty() {
            let what = format!("becomes {}, which cannot hold {}", self.rules.target.spell(&to.ty), some_of(&misfits));
            self.add(passage.from, from, true, &what);
        }
    }

    fn add(&mut self, kind: &Kind, attribute: &Attribute, in_source: bool, what: &str) {
        let schema = if in_source { &self.rules.source } else { &self.rules.target };
        let (owner, entity) = (&schema.entity(attribute.owner).name, &self.rules.source.entity(kind.leaves[0]).name);
        let entities = self.found.entry(format!("{owner}.{} {what}", attribute.name)).or_default();
        entities.extend((owner != entity && !entities.contains(entity)).then(|| entity.clone()));
    }
}
