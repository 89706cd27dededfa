//! Mandatory values that are missing, and references to an instance of the wrong entity.
//!
//! The reader keeps these, since exporters write many that change nothing. One that a rule meets gets a warning.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Engine;
use super::fault::Flow;
use super::ledger::{Remark, slot_bit};
use super::trace::SAME_NAME;
use crate::Severity;
use crate::model::Model;
use crate::rules::RuleSet;
use crate::rules::pattern::Tone;
use crate::rules::ruleset::Harm;
use crate::schema::{Attribute, Type};
use crate::value::{Id, Value};

const EFFECT: &str = "so it is converted without that, and may be wrong";

/// A source instance, and its damaged slot.
pub(super) type Flaw = (Id, usize);

/// For each instance that has any, a bit for each damaged slot.
#[derive(Debug, Default)]
pub(super) struct Flaws(FxHashMap<Id, u64>);

impl Flaws {
    pub fn of(rules: &RuleSet, source: &Model) -> Self {
        let schema = &*source.schema;
        let matters = |(_, kind): (_, &crate::schema::Kind)| {
            let slots = kind.slots.iter().enumerate().filter(|(_, slot)| !slot.derived);
            let attributes = slots.map(|(place, slot)| (place, schema.attribute(slot.attribute)));
            // Text that is missing is written as missing, so nothing is made up for it.
            let matters = |(place, attribute): &(usize, &Attribute)| match rules.harm_of_blank(kind, *place) {
                Some(harm) => harm != Harm::Harmless,
                None if *schema.underlying(&attribute.ty) == Type::String => false,
                None => rules.attribute_declaration(kind, *place).is_none_or(|entry| entry.lost),
            };
            attributes.filter(matters).collect()
        };
        let by_kind: Vec<Vec<(usize, &Attribute)>> = source.kinds.iter().map(matters).collect();
        let damaged = |id: Id| {
            let instance = source.instance(id);
            let is_damaged = |(slot, attribute): &&(usize, &Attribute)| match &instance.values[*slot] {
                Value::Null => !attribute.optional,
                Value::Derived => true,
                value => stranger(source, value, &attribute.ty).is_some(),
            };
            let slots = by_kind[instance.kind.index()].iter().filter(is_damaged);
            let bits = slots.fold(0, |bits, (slot, _)| bits | slot_bit(*slot));
            (bits != 0).then_some((id, bits))
        };
        Self((0..source.len()).into_par_iter().map(Id::new).filter_map(damaged).collect())
    }

    pub fn in_instance(&self, id: Id) -> u64 {
        if self.0.is_empty() { 0 } else { self.0.get(&id).copied().unwrap_or(0) }
    }
}

/// The first instance in the value that may not stand there. One that the schema does not know is reported as that.
fn stranger(source: &Model, value: &Value, ty: &Type) -> Option<Id> {
    match value {
        Value::Ref(id) => {
            let kind = source.kind(*id);
            (!kind.fits(&source.schema, ty) && !kind.leaves.is_empty()).then_some(*id)
        }
        Value::List(items) if matches!(items.first(), Some(Value::Ref(_) | Value::List(_))) => {
            let many = source.schema.aggregate(ty)?;
            items.iter().find_map(|item| stranger(source, item, &many.item))
        }
        _ => None,
    }
}

impl Engine<'_> {
    /// A pattern is about to look at a damaged value.
    pub(super) fn meet_flaw(&mut self, flaw: Flaw) -> Flow<()> {
        let subject = self.frames.subject.instance;
        self.ledger.totals.flaws_met.entry(flaw).or_insert(subject);
        if self.rules.harm_of_blank(self.source.kind(flaw.0), flaw.1) == Some(Harm::Fatal) {
            return Err(self.failure_by_flaw(flaw, self.describe_flaw(flaw, Some(flaw.0))));
        }
        let text = EFFECT.into();
        self.ledger.remark(Remark { tone: Tone::Warn, rule: self.frames.rule, text, flaw: Some(flaw) });
        Ok(())
    }

    /// What is wrong, as it is said in a note on `subject`.
    pub(super) fn describe_flaw(&self, (id, slot): Flaw, subject: Option<Id>) -> String {
        let attribute = self.source.schema.attribute(self.source.kind(id).slots[slot].attribute);
        let place = match subject {
            Some(subject) if subject == id => format!("its {}", attribute.name),
            _ => format!("the {} of {}", attribute.name, self.describe(id)),
        };
        match stranger(self.source, &self.source.instance(id).values[slot], &attribute.ty) {
            Some(other) => {
                let ty = self.source.schema.aggregate(&attribute.ty).map_or(&attribute.ty, |many| &many.item);
                format!("{place} is {}, which is no {}", self.describe(other), self.source.schema.spell(ty))
            }
            None => format!("{place} is missing"),
        }
    }

    /// Warns of the damaged values that no note has named, because they made a pattern miss or hid a link.
    pub(super) fn tell_other_flaws(&mut self, is_left_out: impl Fn(Id) -> bool) {
        let slots = |(id, bits): (&Id, &u64)| {
            let (id, bits) = (*id, *bits);
            (0..self.source.kind(id).slots.len().min(62))
                .filter(move |slot| bits & slot_bit(*slot) != 0)
                .map(move |slot| (id, slot))
        };
        let mut flaws: Vec<Flaw> = self.flaws.0.iter().flat_map(slots).collect();
        flaws.sort_unstable();
        for flaw @ (id, slot) in flaws {
            let totals = &self.ledger.totals;
            if totals.flaws_told.contains(&flaw) {
                continue;
            }
            let is_link = self.rules.followed.contains(&self.source.kind(id).slots[slot].attribute);
            let (subject, effect) = match totals.flaws_met.get(&flaw) {
                Some(subject) => (subject.unwrap_or(id), EFFECT),
                None if is_link && !is_left_out(id) => (id, "so what it should belong to is converted without it"),
                None => continue,
            };
            let text = format!("{}, {effect}", self.describe_flaw(flaw, Some(subject)));
            self.note(Severity::Warning, Some(subject), SAME_NAME, &text);
        }
    }
}
