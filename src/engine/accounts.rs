//! Which instances and attributes the rules have read, and the report on the rest.

use std::collections::BTreeMap;

use super::Engine;
use super::fault::Flow;
use super::firing::Fate;
use super::trace::SAME_NAME;
use crate::rules::ruleset::Unmappable;
use crate::schema::Kind;
use crate::value::{Id, Value};
use crate::{Note, Report, Severity};

/// A pattern has matched the instance.
pub(super) const READ: u64 = 1 << 63;

/// The last slots of a very wide entity share a bit.
pub(super) fn slot_bit(slot: usize) -> u64 {
    1 << slot.min(62)
}

fn says_something(value: &Value) -> bool {
    !value.is_null()
        && value.as_str().is_none_or(|text| !text.is_empty())
        && value.as_list().is_none_or(|items| !items.is_empty())
}

impl<'a> Engine<'a> {
    /// What has been read since `mark` now counts.
    pub(super) fn count_as_read(&mut self, mark: usize) {
        for (id, slots) in self.reading.drain(mark..) {
            self.read[id.index()] |= slots;
        }
    }

    /// The `ignore` or `lost` entry that lists this kind.
    pub(super) fn declaration(&self, kind: &Kind) -> Option<&'a Unmappable> {
        self.rules.unmappable.iter().find(|entry| entry.entities.iter().any(|entity| kind.is_a(*entity)))
    }

    pub(super) fn attribute_declaration(&self, kind: &Kind, slot: usize) -> Option<&'a Unmappable> {
        let attribute = kind.slots.get(slot)?.attribute;
        self.rules
            .unmappable
            .iter()
            .find(|entry| entry.attributes.iter().any(|(entity, listed)| *listed == attribute && kind.is_a(*entity)))
    }

    fn is_mapped(&self, id: Id) -> bool {
        match self.fates[id.index()] {
            Fate::Became(_) => true,
            Fate::Failed => false,
            _ => self.read[id.index()] & READ != 0,
        }
    }

    /// For each instance that no rule has read, the entry that accounts for it.
    fn declarations(&self) -> Vec<Option<&'a Unmappable>> {
        let source = self.source;
        let by_kind: Vec<_> = source.kinds.iter().map(|(_, kind)| self.declaration(kind)).collect();
        let is_open = |id: Id| !self.is_mapped(id) && !matches!(self.fates[id.index()], Fate::Failed);
        let mut declared: Vec<_> =
            source.ids().map(|id| by_kind[source.instance(id).kind.index()].filter(|_| is_open(id))).collect();
        // What only a `deep` entry's instances refer to goes with them. Each instance counts its other referrers down.
        let mut waiting: Vec<Id> =
            source.ids().filter(|id| declared[id.index()].is_some_and(|entry| entry.deep)).collect();
        let mut others = rustc_hash::FxHashMap::<Id, usize>::default();
        let is_shallow = |id: Id| {
            by_kind[source.instance(id).kind.index()].is_some_and(|entry| !entry.deep && !entry.lost) && is_open(id)
        };
        while let Some(id) = waiting.pop() {
            let entry = declared[id.index()];
            let mut release = |child: Id| {
                if is_open(child) && declared[child.index()].is_none() {
                    let left = others
                        .entry(child)
                        .or_insert_with(|| source.referrers(child).filter(|(other, _)| !is_shallow(*other)).count());
                    *left = left.saturating_sub(1);
                    if *left == 0 {
                        declared[child.index()] = entry;
                        waiting.push(child);
                    }
                }
            };
            source.instance(id).values.iter().for_each(|value| value.each_ref(&mut release));
        }
        declared
    }

    pub(super) fn report(&mut self) -> Flow<Report> {
        let (source, declared) = (self.source, self.declarations());
        let mut counts = vec![[0; 2]; source.kinds.len()];
        let mut unread: Vec<Vec<usize>> = source.kinds.iter().map(|(_, kind)| vec![0; kind.slots.len()]).collect();
        let mut lost = BTreeMap::<&str, (Id, usize, &Unmappable)>::new();
        for id in source.ids() {
            let (instance, mapped) = (source.instance(id), self.is_mapped(id));
            match declared[id.index()] {
                Some(entry) if !entry.lost => continue,
                Some(entry) => lost.entry(&entry.id).or_insert((id, 0, entry)).1 += 1,
                None if matches!(self.fates[id.index()], Fate::NoRule { wanted } if wanted || !mapped) => {
                    self.say_why_not(id)?
                }
                None => {}
            }
            counts[instance.kind.index()][usize::from(mapped)] += 1;
            for (slot, (count, value)) in unread[instance.kind.index()].iter_mut().zip(&instance.values).enumerate() {
                *count += usize::from(mapped && self.read[id.index()] & slot_bit(slot) == 0 && says_something(value));
            }
        }
        for (first, count, entry) in lost.into_values() {
            let others = if count > 1 { format!(" and {} more", count - 1) } else { String::new() };
            let message = format!("{}{others}: left out: {}", self.describe(first), entry.because);
            let instance = Some(source.instance(first).number);
            self.notes.push(Note { severity: Severity::Warning, instance, rule: Some(entry.id.to_string()), message });
        }
        let mut report = Report::default();
        self.tallies.values().flatten().for_each(|name| *report.counts.entry(name.to_string()).or_default() += 1);
        for (id, kind) in source.kinds.iter() {
            let [unmapped, mapped] = counts[id.index()];
            report.unmapped.extend((unmapped > 0).then(|| (kind.name.clone(), unmapped)));
            report.mapped.extend((mapped > 0).then(|| (kind.name.clone(), mapped)));
            for (slot, &count) in unread[id.index()].iter().enumerate().filter(|(_, count)| **count > 0) {
                let name = format!("{}.{}", kind.name, source.schema.attribute(kind.slots[slot].attribute).name);
                match self.attribute_declaration(kind, slot) {
                    Some(entry) if !entry.lost => {}
                    Some(entry) => self.note(
                        Severity::Warning,
                        None,
                        SAME_NAME,
                        &format!("{count} of {name} dropped: {}", entry.because),
                    ),
                    None => drop(report.unread.insert(name, count)),
                }
            }
        }
        report.notes = std::mem::take(&mut self.notes);
        Ok(report)
    }

    /// Rules were there for the instance, and none matched.
    fn say_why_not(&mut self, id: Id) -> Flow<()> {
        if let Some((rule, reason)) = self.reasons(id)?.pop() {
            self.note(Severity::Warning, Some(id), rule, &format!("left out: no rule takes it, because {reason}"));
        }
        Ok(())
    }
}
