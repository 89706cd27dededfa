//! A digest of all that an instance says and refers to, which numbering and order do not change.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::model::Model;
use crate::rules::identity::Layout;
use crate::schema::{AttributeId, Collection};
use crate::value::digest::{mix, of_text};
use crate::value::{Id, Value};

/// Reals that differ by much less than this differ by the rounding of arithmetic.
const RESOLUTION: f64 = 1e-5;

/// Where between two steps a real is rounded up. Sizes such as 1/64 inch fall just on a half.
const ROUNDING: f64 = 0.381_966;

pub(super) struct Contents<'a> {
    model: &'a Model,
    layout: &'a Layout,
    known: FxHashMap<Id, u128>,
    /// Instances to digest, each with whether those that it refers to are done.
    stack: Vec<(Id, bool)>,
}

impl<'a> Contents<'a> {
    /// An instance with a `stated` GUID is that GUID, whatever else it says.
    pub fn new(model: &'a Model, layout: &'a Layout, stated: impl Iterator<Item = (Id, u128)>) -> Self {
        Self { model, layout, known: stated.map(|(id, guid)| (id, mix(guid, 0))).collect(), stack: Vec::new() }
    }

    pub fn counts(&self, attribute: AttributeId) -> bool {
        attribute != self.layout.attribute && !self.layout.volatile.contains(&attribute)
    }

    /// It does not recurse, since references may run deeper than the stack.
    pub fn digest(&mut self, value: &Value) -> u128 {
        let model = self.model;
        value.each_ref(&mut |id| self.stack.push((id, false)));
        while let Some((id, is_ready)) = self.stack.pop() {
            if is_ready {
                self.known.insert(id, self.of_instance(id));
            } else if let Entry::Vacant(entry) = self.known.entry(id) {
                // This is what a cycle finds when it comes back here.
                entry.insert(0);
                self.stack.push((id, true));
                for (value, slot) in model.instance(id).values.iter().zip(&model.kind(id).slots) {
                    if self.counts(slot.attribute) {
                        value.each_ref(&mut |other| self.stack.push((other, false)));
                    }
                }
            }
        }
        self.of_value(value)
    }

    fn of_instance(&self, id: Id) -> u128 {
        let (schema, kind) = (&self.model.schema, self.model.kind(id));
        let slots = self.model.instance(id).values.iter().zip(&kind.slots);
        let digests = slots.filter(|(_, slot)| self.counts(slot.attribute)).map(|(value, slot)| {
            let collection = || schema.aggregate(&schema.attribute(slot.attribute).ty).map(|many| many.collection);
            match value {
                Value::List(items) if matches!(collection(), Some(Collection::Set | Collection::Bag)) => {
                    items.iter().map(|item| self.of_value(item)).fold(0, u128::wrapping_add)
                }
                _ => self.of_value(value),
            }
        });
        if self.layout.unordered.iter().any(|entity| kind.is_a(*entity)) {
            digests.fold(0, u128::wrapping_add)
        } else {
            digests.fold(of_text(&kind.name), mix)
        }
    }

    fn of_value(&self, value: &Value) -> u128 {
        match value.untyped() {
            Value::Ref(id) => self.known[id],
            Value::List(items) => items.iter().map(|item| self.of_value(item)).fold(1, mix),
            Value::Bool(flag) => mix(2, u128::from(*flag)),
            Value::Int(int) => mix(3, *int as u128),
            Value::Real(real) => mix(4, (real / RESOLUTION + ROUNDING).floor().to_bits().into()),
            other => other.as_str().map_or(0, of_text),
        }
    }
}
