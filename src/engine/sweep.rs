//! From the draft to a model: only what a result needs is kept, and it is numbered in the order it was made.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Engine;
use super::draft::{Draft, NONE};
use super::ledger::Outcome;
use super::trace::Origin;
use crate::Severity;
use crate::model::{Header, Instance, Model};
use crate::rules::RuleSet;
use crate::value::{Id, Value};

pub(super) fn each_made(value: &Value, visit: &mut impl FnMut(Id)) {
    match value.untyped() {
        Value::Made(id) => visit(*id),
        Value::List(items) => items.iter().for_each(|item| each_made(item, visit)),
        _ => {}
    }
}

pub(super) fn replace_made(value: &mut Value, by: &impl Fn(Id) -> Value) {
    let refers = |value: &Value| {
        let mut refers = false;
        each_made(value, &mut |_| refers = true);
        refers
    };
    match value {
        Value::Made(id) => *value = by(*id),
        Value::List(items) if items.iter().any(refers) => items.edit(|item| replace_made(item, by)),
        Value::Typed(typed) if refers(&typed.value) => replace_made(&mut Arc::make_mut(typed).value, by),
        _ => {}
    }
}

impl Engine<'_> {
    /// In a cycle, an instance may refer to one that failed later. It drops out of a list, and else fails in turn.
    pub(super) fn bury_dependents(&mut self) {
        while std::mem::take(&mut self.draft.has_casualties) {
            for id in (0..self.draft.instances.len()).map(Id::new) {
                if !self.draft[id].sound || self.drop_unsound_references(id) {
                    continue;
                }
                (self.draft[id].sound, self.draft.has_casualties) = (false, true);
                if self.draft[id].is_result {
                    let (origin, rule) = (Id::new(self.draft[id].origin as usize), self.draft[id].rule as usize);
                    self.ledger.totals.outcomes[origin.index()] = Outcome::Failed;
                    self.note(Severity::Error, Some(origin), rule, "left out: it needs an instance that was left out");
                }
            }
        }
    }

    /// Whether the instance can do without them.
    fn drop_unsound_references(&mut self, id: Id) -> bool {
        let members = self.draft[id].members.map(usize::from);
        for slot in (0..self.draft[id].values.len()).filter(|slot| members != Some(*slot)) {
            let is_sound = |value: &Value| {
                let mut sound = true;
                each_made(value, &mut |other| sound &= self.draft[other].sound);
                sound
            };
            let value = &self.draft[id].values[slot];
            if is_sound(value) {
                continue;
            }
            let declared = self.rules.target.attribute(self.draft.kind(id).slots[slot].attribute);
            let rest = value.as_list().map(|items| items.iter().filter(|item| is_sound(item)).cloned().collect());
            match rest.map(|rest| self.fit(rest, &declared.ty)) {
                Some(Ok(rest)) if declared.optional || !rest.is_null() => self.draft[id].values[slot] = rest,
                _ => return false,
            }
        }
        true
    }
}

impl Draft {
    /// Whether each instance is a result, or is needed by one.
    pub(super) fn living(&self) -> Vec<bool> {
        let living: Vec<AtomicBool> = self.instances.iter().map(|_| AtomicBool::new(false)).collect();
        self.roots.par_iter().for_each_init(Vec::new, |waiting, root| {
            each_made(root, &mut |id| waiting.push(id));
            while let Some(id) = waiting.pop() {
                let (made, mark) = (&self[id], &living[id.index()]);
                if mark.load(Relaxed) || !made.sound || mark.swap(true, Relaxed) {
                    continue;
                }
                let own =
                    made.values.iter().enumerate().filter(|(slot, _)| made.members.map(usize::from) != Some(*slot));
                own.for_each(|(_, value)| each_made(value, &mut |other| waiting.push(other)));
                waiting.extend(self.attachments_of(id).map(|attachment| attachment.referrer));
            }
        });
        living.into_iter().map(AtomicBool::into_inner).collect()
    }

    fn list_members(&mut self, living: &[bool]) {
        let mut members: FxHashMap<Id, Vec<Id>> = FxHashMap::default();
        for attachment in
            self.attachments.iter().filter(|one| living[one.anchor.index()] && self[one.referrer].members.is_some())
        {
            members.entry(attachment.referrer).or_default().push(attachment.anchor);
        }
        for (referrer, mut anchors) in members {
            anchors.sort_unstable();
            anchors.dedup();
            if let Some(slot) = self[referrer].members {
                self[referrer].values[usize::from(slot)] = anchors.into_iter().map(Value::Made).collect();
            }
        }
    }

    pub(super) fn into_model(mut self, rules: &RuleSet, source: &Model) -> (Model, Vec<Origin>) {
        let living = self.living();
        self.list_members(&living);
        let mut count = 0;
        let place = |alive: &bool| {
            count += u32::from(*alive);
            if *alive { count - 1 } else { NONE }
        };
        let places: Vec<u32> = living.iter().map(place).collect();
        let Self { kinds, instances: mut made, .. } = { self };
        let placed = |id: Id| Value::Ref(Id::new(places[id.index()] as usize));
        made.par_iter_mut().zip(&living).for_each(|(made, alive)| match alive {
            true => made.values.iter_mut().for_each(|value| replace_made(value, &placed)),
            false => made.values = Box::default(),
        });
        let highest = || source.ids().map(|id| source.instance(id).number).max();
        let mut last_number = rules.keep_numbers.then(highest).flatten().unwrap_or(0);
        let mut origins = Vec::with_capacity(count as usize);
        let instances = made.into_iter().zip(&living).filter(|(_, alive)| **alive).map(|(made, _)| {
            let origin = Origin::new(made.rule, made.origin, made.is_result);
            let kept =
                origin.instance().filter(|_| rules.keep_numbers && made.is_result).map(|id| source.instance(id).number);
            last_number = last_number.saturating_add(u64::from(kept.is_none()));
            origins.push(origin);
            Instance { number: kept.unwrap_or(last_number), line: 0, kind: made.kind, values: made.values }
        });
        let header = Header { schema: rules.target.name.clone(), ..source.header.clone() };
        // The next leg of a chain must not derive the identifiers that this one did.
        let fingerprint = source.fingerprint.wrapping_add(1);
        let mut model = Model::new(rules.target.clone(), header, kinds, instances.collect(), fingerprint);
        model.exact = source.exact && rules.same_name;
        (model, origins)
    }
}
