//! The target model while it is being made. Nothing is ever taken back: what no result needs is swept away at the end.

use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;

use super::naming::Naming;
use super::trace::Credit;
use crate::model::{KindId, Kinds};
use crate::schema::{AttributeId, Kind, Schema};
use crate::value::digest::{self, Digester};
use crate::value::{Id, List, Value};
use crate::{Result, limits};

pub(super) const NONE: u32 = u32::MAX;

#[derive(Debug)]
pub(super) struct Made {
    pub kind: KindId,
    pub values: Box<[Value]>,
    /// The rule that made it, and the source instance that was in hand.
    pub rule: u32,
    pub origin: u32,
    /// The newest `via` on it.
    pub attachment: u32,
    /// It has all that its schema requires, and its rule has not failed.
    pub sound: bool,
    /// It is the main result of its origin.
    pub is_result: bool,
    /// The slot that lists the anchors of equal `via`s.
    pub members: Option<u8>,
}

/// A `via`: the referrer lives as long as the anchor does.
#[derive(Debug, Clone, Copy)]
pub(super) struct Attachment {
    pub anchor: Id,
    pub referrer: Id,
    pub attribute: AttributeId,
    /// The one before it on the same anchor.
    next: u32,
}

#[derive(Debug, Default)]
pub(super) struct Draft {
    pub kinds: Kinds,
    pub instances: Vec<Made>,
    /// For each instance: see [`Naming`].
    pub names: Vec<u128>,
    pub naming: Naming,
    pub attachments: Vec<Attachment>,
    /// Empty unless the run is asked for them.
    pub credits: Vec<Credit>,
    /// The results of rules that fire for every instance.
    pub roots: Vec<Value>,
    /// An instance has failed after it was made, so others may refer to it.
    pub has_casualties: bool,
    /// Something was made that might have come out otherwise, had the rules fired in another order.
    pub is_order_dependent: bool,
    /// The `via`s that equal ones join, by their names.
    merged: FxHashMap<u128, Id>,
    /// For each kind, the digest of its name.
    kind_names: Vec<u128>,
    digester: Digester,
    most: usize,
}

impl Index<Id> for Draft {
    type Output = Made;

    fn index(&self, id: Id) -> &Made {
        &self.instances[id.index()]
    }
}

impl IndexMut<Id> for Draft {
    fn index_mut(&mut self, id: Id) -> &mut Made {
        &mut self.instances[id.index()]
    }
}

impl Draft {
    pub fn new(most: usize) -> Self {
        Self { most, ..Self::default() }
    }

    pub fn kind(&self, id: Id) -> &Kind {
        self.kinds.get(self[id].kind)
    }

    pub fn digest<'v>(&mut self, purpose: u128, values: impl IntoIterator<Item = &'v Value>) -> u128 {
        self.digester.digest(purpose, values, &|id| self.names[id.index()])
    }

    /// No more will be made.
    pub fn forget(&mut self) {
        self.merged = FxHashMap::default();
    }

    pub fn allocate(&mut self, kind: KindId, rule: usize, origin: Option<Id>) -> Result<Id> {
        if self.instances.len() >= self.most {
            return Err(limits::passed("the number of instances made", self.most));
        }
        let values = self
            .kinds
            .get(kind)
            .slots
            .iter()
            .map(|slot| if slot.derived { Value::Derived } else { Value::Null })
            .collect();
        while self.kind_names.len() <= kind.index() {
            self.kind_names.push(digest::of_text(&self.kinds.get(KindId(self.kind_names.len() as u32)).name));
        }
        self.names.push(self.naming.next(kind, self.kind_names[kind.index()]));
        let origin = origin.map_or(NONE, |id| id.index() as u32);
        self.instances.push(Made {
            kind,
            values,
            rule: rule as u32,
            origin,
            attachment: NONE,
            sound: false,
            is_result: false,
            members: None,
        });
        Ok(Id::new(self.instances.len() - 1))
    }

    pub fn attachments_of(&self, anchor: Id) -> impl Iterator<Item = &Attachment> {
        std::iter::successors(self.attachments.get(self[anchor].attachment as usize), |newer| {
            self.attachments.get(newer.next as usize)
        })
    }

    /// Whether this referrer, or any, refers to the anchor through the attribute.
    pub fn is_attached(&self, anchor: Id, attribute: AttributeId, referrer: Option<Id>) -> bool {
        self.attachments_of(anchor)
            .any(|known| known.attribute == attribute && referrer.is_none_or(|id| known.referrer == id))
    }

    pub fn attach(&mut self, referrer: Id, attribute: AttributeId, anchor: Id) {
        let next = std::mem::replace(&mut self.instances[anchor.index()].attachment, self.attachments.len() as u32);
        self.attachments.push(Attachment { anchor, referrer, attribute, next });
    }

    fn slot_for(&self, referrer: Id, attribute: AttributeId) -> Result<usize, String> {
        self.kind(referrer)
            .slot(attribute)
            .ok_or_else(|| format!("a `via` has made {}, which is not its entity", self.kind(referrer).name))
    }

    /// Makes a new instance refer to the anchor. With `merges`, an equal one made earlier takes its place and is given.
    pub fn anchor(&mut self, id: Id, attribute: AttributeId, anchor: Id, merges: bool) -> Result<Option<Id>, String> {
        let slot = self.slot_for(id, attribute)?;
        if !merges {
            self[id].values[slot] = Value::Made(anchor);
            self.attach(id, attribute, anchor);
            return Ok(None);
        }
        let values = std::mem::take(&mut self[id].values);
        let key = self.digest(self.kind_names[self[id].kind.index()].wrapping_add(slot as u128), &values);
        if let Some(&earlier) = self.merged.get(&key).filter(|earlier| self[**earlier].sound) {
            if id.index() + 1 == self.instances.len() {
                self.instances.pop();
                self.names.pop();
                while self.credits.pop_if(|credit| credit.instance == id).is_some() {}
            }
            self.attach(earlier, attribute, anchor);
            return Ok(Some(earlier));
        }
        (self[id].values, self.names[id.index()]) = (values, key);
        self[id].values[slot] = [Value::Made(anchor)].into_iter().collect();
        self[id].members = u8::try_from(slot).ok();
        self.merged.insert(key, id);
        self.attach(id, attribute, anchor);
        Ok(None)
    }

    /// Makes an instance that is complete already refer to the anchor too.
    pub fn point_at(
        &mut self,
        referrer: Id,
        attribute: AttributeId,
        anchor: Id,
        schema: &Schema,
    ) -> Result<(), String> {
        let (slot, declared) = (self.slot_for(referrer, attribute)?, schema.attribute(attribute));
        self.is_order_dependent = true;
        let value = &mut self[referrer].values[slot];
        match schema.aggregate(&declared.ty) {
            Some(_) => {
                *value = value.as_list().unwrap_or_default().iter().cloned().chain([Value::Made(anchor)]).collect()
            }
            None if value.is_null() => *value = Value::Made(anchor),
            None => return Err(format!("a `via` finds {} taken already", declared.name)),
        }
        self.attach(referrer, attribute, anchor);
        Ok(())
    }

    /// Checks that nothing mandatory is missing. A list that may be empty is.
    pub fn seal(&mut self, id: Id, schema: &Schema) -> Result<(), String> {
        let made = &mut self.instances[id.index()];
        let kind = self.kinds.get(made.kind);
        for (value, slot) in made.values.iter_mut().zip(&kind.slots).filter(|(value, _)| matches!(value, Value::Null)) {
            let attribute = schema.attribute(slot.attribute);
            if attribute.optional {
                continue;
            }
            match schema.aggregate(&attribute.ty) {
                Some(many) if many.least == 0 => *value = Value::List(List::default()),
                _ => return Err(format!("{}.{} needs a value", kind.name, attribute.name)),
            }
        }
        made.sound = true;
        Ok(())
    }
}
