//! Enumeration items in a same-name mapping: one that the target lacks, and one that it requires.

use super::Engine;
use super::copy::Place;
use crate::rules::pattern::Tone;
use crate::schema::Attribute;
use crate::value::{Id, Value};

impl<'a> Engine<'a> {
    /// An item that the target lacks becomes the `other` item, and is named in the slot that is there for that.
    pub(super) fn copy_item(&mut self, origin: Id, slot: usize, made: Id, place: Place) {
        let (rules, value) = (self.rules, &self.source.instance(origin).values[slot]);
        let from = rules.source.attribute(self.source.kind(origin).slots[slot].attribute);
        let (item, to) = (value.as_str().unwrap_or_default(), place.slot.map(|to| self.declared(made, to)));
        let is = |special: &Option<String>| special.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(item));
        let kept = to.and_then(|to| match rules.item_for(&from.ty, item, &to.ty) {
            Some(same) => Some(Value::Enum(same.clone())),
            None => self.fit(value.clone(), &to.ty).ok(),
        });
        let is_kept = kept.is_some();
        let other = || to.and_then(|to| rules.other_item(&to.ty)).filter(|_| !is(&rules.namesakes.blank));
        if let Some((to, written)) = place.slot.zip(kept.or_else(|| other().cloned().map(Value::Enum))) {
            self.draft[made].values[to] = written;
        }
        let is_other = is(&rules.namesakes.other);
        if is(&rules.namesakes.blank) || is_kept != is_other {
            return;
        }
        match place.naming.map(|naming| (naming, &self.draft[made].values[naming])) {
            Some((naming, Value::Null)) => {
                self.draft[made].values[naming] = Value::text(item);
                let name = &self.declared(made, naming).name;
                self.remark(Tone::Note, format!("its {}, {item}, is written as its {name}", from.name));
            }
            Some((_, name)) if name.as_str() == Some(item) => {}
            _ if is_other => {}
            _ => self.dropped(origin, slot, &format!("{} has no place for {item}", rules.target.name)),
        }
    }

    /// Gives the `blank` item to each mandatory enumeration that is still empty.
    pub(super) fn fill_blanks(&mut self, made: Id) {
        for slot in 0..self.draft[made].values.len() {
            if !matches!(self.draft[made].values[slot], Value::Null) {
                continue;
            }
            let attribute = self.declared(made, slot);
            if let Some(blank) = Some(attribute).filter(|it| !it.optional).and_then(|it| self.rules.blank_item(&it.ty))
            {
                self.draft[made].values[slot] = Value::Enum(blank.clone());
                let (name, schema) = (&attribute.name, &self.rules.target.name);
                self.remark(Tone::Note, format!("has no {name}, which {schema} requires; {blank} is written"));
            }
        }
    }

    fn declared(&self, made: Id, slot: usize) -> &'a Attribute {
        self.rules.target.attribute(self.draft.kind(made).slots[slot].attribute)
    }
}
