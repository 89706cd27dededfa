//! The report: which instances and attributes were carried, and a note on those that rules passed over.

use std::collections::BTreeMap;

use super::Engine;
use super::coverage::{Standing, standings};
use super::fault::Flow;
use super::ledger::{Outcome, slot_bit};
use super::trace::SAME_NAME;
use crate::rules::ruleset::Unmappable;
use crate::value::{Id, Value};
use crate::{Note, Report, Severity};

impl Engine<'_> {
    /// The report, and for each source instance whether something in the output came of it.
    pub(super) fn report(&mut self) -> Flow<(Report, Vec<bool>)> {
        let (source, standings) = (self.source, standings(self.rules, self.source, &self.ledger.totals));
        let mut counts = vec![[0; 2]; source.kinds.len()];
        let mut unread: Vec<Vec<usize>> = source.kinds.iter().map(|(_, kind)| vec![0; kind.slots.len()]).collect();
        let mut lost = BTreeMap::<&str, (Id, usize, &Unmappable)>::new();
        for (id, &standing) in source.ids().zip(&standings) {
            let instance = source.instance(id);
            match (standing, &self.ledger.totals.outcomes[id.index()]) {
                (Standing::Declared(entry), _) if entry.lost => lost.entry(&entry.id).or_insert((id, 0, entry)).1 += 1,
                (Standing::Declared(_), _) => continue,
                (_, Outcome::NoRule { wanted: true }) | (Standing::Unmapped, Outcome::NoRule { .. }) => {
                    self.say_why_not(id)?
                }
                (Standing::Dismissed, _) => continue,
                _ => {}
            }
            let is_mapped = matches!(standing, Standing::Carried | Standing::LeftOut);
            counts[instance.kind.index()][usize::from(is_mapped)] += 1;
            if let Standing::Carried = standing {
                let carried = self.ledger.totals.carried[id.index()];
                for (slot, (count, value)) in unread[instance.kind.index()].iter_mut().zip(&instance.values).enumerate()
                {
                    *count += usize::from(carried & slot_bit(slot) == 0 && self.says_something(value, &standings));
                }
            }
        }
        self.tell_other_flaws(|id| matches!(standings[id.index()], Standing::LeftOut | Standing::Dismissed));
        for (first, count, entry) in lost.into_values() {
            let others = if count > 1 { format!(" and {} more", count - 1) } else { String::new() };
            let message = format!("{}{others}: left out: {}", self.describe(first), entry.because);
            let note = Note::new(Severity::Warning, Some(source.instance(first).number), message);
            self.ledger.totals.notes.push(Note { rule: Some(entry.id.to_string()), ..note });
        }
        let mut report = Report { unread: self.unread_attributes(&unread), ..Report::default() };
        for (id, kind) in source.kinds.iter() {
            let [unmapped, mapped] = counts[id.index()];
            report.unmapped.extend((unmapped > 0).then(|| (kind.name.clone(), unmapped)));
            report.mapped.extend((mapped > 0).then(|| (kind.name.clone(), mapped)));
        }
        for name in self.ledger.totals.counts.values().flatten() {
            *report.counts.entry(name.to_string()).or_default() += 1;
        }
        report.notes = std::mem::take(&mut self.ledger.totals.notes);
        Ok((report, standings.iter().map(|standing| matches!(standing, Standing::Carried)).collect()))
    }

    /// Whether anything is lost with the value.
    fn says_something(&self, value: &Value, standings: &[Standing]) -> bool {
        match value.untyped() {
            Value::Null | Value::Derived => false,
            Value::Text(text) => !text.is_empty(),
            Value::Enum(item) => !self.rules.is_unstated(item),
            Value::List(items) => items.iter().any(|item| self.says_something(item, standings)),
            Value::Ref(id) => !matches!(standings[id.index()], Standing::LeftOut),
            _ => true,
        }
    }

    /// `unread` counts for each kind and slot. Those that a `lost` entry lists get a note instead.
    fn unread_attributes(&mut self, unread: &[Vec<usize>]) -> BTreeMap<String, usize> {
        let (source, mut attributes) = (self.source, BTreeMap::new());
        for (id, kind) in source.kinds.iter() {
            for (slot, &count) in unread[id.index()].iter().enumerate().filter(|(_, count)| **count > 0) {
                let name = format!("{}.{}", kind.name, source.schema.attribute(kind.slots[slot].attribute).name);
                match self.rules.attribute_declaration(kind, slot) {
                    Some(entry) if !entry.lost => {}
                    Some(entry) => {
                        let text = format!("{count} of {name} dropped: {}", entry.because);
                        self.note(Severity::Warning, None, SAME_NAME, &text);
                    }
                    None => drop(attributes.insert(name, count)),
                }
            }
        }
        attributes
    }

    /// Rules were there for the instance, and none matched. The telling reason is a condition of the user's own, and
    /// else that of the most general rule.
    fn say_why_not(&mut self, id: Id) -> Flow<()> {
        let mut reasons = self.reasons(id)?;
        let users = reasons.iter().position(|reason| reason.is_users);
        if let Some(reason) = users.map(|place| reasons.remove(place)).or_else(|| reasons.pop()) {
            let text = format!("left out: no rule takes it, because {}", reason.text);
            self.note(Severity::Warning, Some(id), reason.rule, &text);
        }
        Ok(())
    }
}
