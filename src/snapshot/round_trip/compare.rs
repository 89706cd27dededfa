//! Compares an instance of the fixture with one that has returned, and with it all that the two refer to.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::known::Known;
use super::side::Side;
use crate::rules::ruleset::Changing;
use crate::schema::{Collection, Type};
use crate::snapshot::spelling::entity;
use crate::value::{Id, Value};

/// The share by which a number may differ.
const TOLERANCE: f64 = 1e-6;
/// A comparison looks no further through references. What lies beyond gets a comparison of its own.
const DEEPEST: usize = 48;
/// What another entity adds to the distance, even where that is declared.
const OTHER_ENTITY: usize = 1 << 10;
/// What another name adds to the distance. With any further difference, it is another thing.
const OTHER_NAME: usize = 1 << 20;

#[derive(Clone)]
pub(super) struct Difference {
    pub id: Id,
    pub part: Part,
    pub was: String,
    /// None if it does not return.
    pub now: Option<String>,
    /// The entry that declares it.
    pub declared: Option<String>,
}

/// The part of an instance that differs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Whole,
    Entity,
    Slot(usize),
}

impl Part {
    pub fn slot(self) -> Option<usize> {
        if let Self::Slot(slot) = self { Some(slot) } else { None }
    }

    pub fn name(self, side: &Side, id: Id) -> Option<String> {
        match self {
            Self::Whole => None,
            Self::Entity => Some("its entity".into()),
            Self::Slot(slot) => {
                Some(side.model.schema.attribute(side.model.kind(id).slots[slot].attribute).name.clone())
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Comparison {
    pub differences: Vec<Difference>,
    /// The instances that the two refer to, each with its counterpart.
    pub pairs: Vec<(Id, Id)>,
    /// How unlike they are, with those.
    pub distance: usize,
}

impl Comparison {
    fn differ(&mut self, difference: Difference) {
        self.distance += usize::from(difference.declared.is_none());
        self.differences.push(difference);
    }

    fn absorb(&mut self, other: Self) {
        self.differences.extend(other.differences);
        self.pairs.extend(other.pairs);
        self.distance = self.distance.saturating_add(other.distance);
    }
}

pub(super) struct Comparer<'a> {
    pub old: &'a Side<'a>,
    pub new: &'a Side<'a>,
    /// What the rules made of an instance, on both ways.
    pub partners: &'a FxHashMap<Id, Id>,
    pub known: &'a Known<'a>,
    done: FxHashMap<(Id, Id), Rc<Comparison>>,
    depth: usize,
}

impl<'a> Comparer<'a> {
    pub fn new(old: &'a Side, new: &'a Side, partners: &'a FxHashMap<Id, Id>, known: &'a Known) -> Self {
        Self { old, new, partners, known, done: FxHashMap::default(), depth: 0 }
    }

    pub fn instances(&mut self, old: Id, new: Id) -> Rc<Comparison> {
        if let Some(done) = self.done.get(&(old, new)) {
            return done.clone();
        }
        if self.depth > DEEPEST {
            return Rc::default();
        }
        // A ring of references ends at this empty comparison.
        self.done.insert((old, new), Rc::default());
        self.depth += 1;
        let comparison = Rc::new(self.attributes(old, new, None));
        self.depth -= 1;
        self.done.insert((old, new), comparison.clone());
        comparison
    }

    /// All but the slot `except`.
    pub fn attributes(&mut self, id: Id, other: Id, except: Option<usize>) -> Comparison {
        let (old, new, mut all) = (self.old, self.new, Comparison::default());
        let (kind, other_kind) = (old.model.kind(id), new.model.kind(other));
        if self.known.entry_for(id).is_some() {
            return all;
        }
        if old.meanings.contains_key(&id) && new.meanings.contains_key(&other) {
            return self.values((id, Part::Whole), &Value::Ref(id), &Value::Ref(other), None);
        }
        let is_other_entity = !kind.leaves.iter().all(|leaf| other_kind.is_a(*leaf));
        if is_other_entity {
            all.distance += OTHER_ENTITY;
            let (was, now) = (entity(old.model, id), Some(entity(new.model, other)));
            let declared = self.known.entry_for_part(id, Changing::Entity);
            all.differ(Difference { id, part: Part::Entity, was, now, declared });
        }
        for (slot, value) in old.values(id).iter().enumerate().filter(|(slot, _)| Some(*slot) != except) {
            let attribute = old.model.schema.attribute(kind.slots[slot].attribute);
            let place = other_kind.slot(kind.slots[slot].attribute);
            let place = place.or_else(|| other_kind.slot_named(&new.model.schema, &attribute.name));
            // What the other entity has no place for is a part of that one difference.
            if is_other_entity && place.is_none() {
                continue;
            }
            let now = place.and_then(|place| new.values(other).get(place)).unwrap_or(&Value::Null);
            let found = self.values((id, Part::Slot(slot)), value, now, Some(&attribute.ty));
            match self.known.entry_for_part(id, Changing::Attribute(kind.slots[slot].attribute)) {
                None => all.absorb(found),
                Some(_) if found.distance == 0 => {}
                declared => all.differ(Difference { declared, ..self.difference((id, Part::Slot(slot)), value, now) }),
            }
        }
        if all.distance > 0 && old.name(id).zip(new.name(other)).is_some_and(|(a, b)| a.trim() != b.trim()) {
            all.distance = all.distance.saturating_add(OTHER_NAME);
        }
        all
    }

    /// Whether they are alike enough to be one thing, where nothing else says so.
    pub fn is_match(comparison: &Comparison) -> bool {
        comparison.distance <= OTHER_NAME + 1
    }

    fn difference(&self, (id, part): (Id, Part), was: &Value, now: &Value) -> Difference {
        let now = (!self.new.is_blank(now)).then(|| self.new.show(now));
        Difference { id, part, was: self.old.show(was), now, declared: None }
    }

    fn values(&mut self, at: (Id, Part), was: &Value, now: &Value, ty: Option<&'a Type>) -> Comparison {
        let (old, mut all) = (self.old, Comparison::default());
        let many = ty.and_then(|ty| old.model.schema.aggregate(ty));
        let is_same = match (was.untyped(), now.untyped()) {
            _ if old.is_blank(was) => true,
            (Value::Ref(a), Value::Ref(b)) => self.references(*a, *b, &mut all),
            (Value::Ref(a), _) => self.known.is_left_out(*a) || self.known.entry_for(*a).is_some(),
            (Value::List(items), _)
                if many.is_some_and(|many| matches!(many.collection, Collection::Set | Collection::Bag)) =>
            {
                return self.sets(at, items, now.as_list().unwrap_or_default());
            }
            (Value::List(a), Value::List(b)) if a.len() == b.len() && a.iter().any(holds_instance) => {
                for (a, b) in a.iter().zip(b.iter()) {
                    all.absorb(self.values(at, a, b, many.map(|many| &many.item)));
                }
                true
            }
            (Value::List(items), _) if items.iter().any(holds_instance) => {
                return self.sets(at, items, now.as_list().unwrap_or_default());
            }
            (Value::Text(a), Value::Text(b)) => a.trim() == b.trim(),
            (a, b) => a.is_near(b, TOLERANCE),
        };
        if !is_same {
            all.differ(self.difference(at, was, now));
        }
        all
    }

    /// Whether the two can stand for each other. What differs within them is added to `all`.
    fn references(&mut self, a: Id, b: Id, all: &mut Comparison) -> bool {
        if let Some((was, now)) = self.old.meanings.get(&a).zip(self.new.meanings.get(&b)) {
            return was.is_near(now, TOLERANCE);
        }
        let partner = self.partners.get(&a);
        if partner == Some(&b) || self.known.entry_for(a).is_some() {
            return true;
        }
        if kinship(self.old, a, self.new, b) == 0 {
            return false;
        }
        let distance = self.instances(a, b).distance;
        if let Some(&own) = partner {
            // It has returned as another instance, so only an equal of that will do.
            return distance == 0
                || (self.instances(a, own).distance == distance && self.new.name(own) == self.new.name(b));
        }
        all.pairs.push((a, b));
        // What many share, such as an owner, says little about which of them this is.
        let is_common = self.old.name(a).is_none() && self.old.model.referrers(a).nth(1).is_some();
        all.distance = all.distance.saturating_add(if is_common { distance.min(1) } else { distance });
        true
    }

    /// Each item is compared with the nearest that has returned. More may return than went.
    fn sets(&mut self, at: (Id, Part), was: &[Value], now: &[Value]) -> Comparison {
        let (mut all, mut left) = (Comparison::default(), Vec::from_iter(now));
        let mut unequal = Vec::new();
        for item in was {
            let is_equal = |(place, other): (usize, &&Value)| {
                Some((place, self.values(at, item, other, None))).filter(|(_, found)| found.distance == 0)
            };
            match left.iter().enumerate().find_map(is_equal) {
                Some((place, found)) if matches!(item, Value::Ref(id) if self.known.entry_for(*id).is_none()) => {
                    left.remove(place);
                    all.absorb(found);
                }
                Some(_) => {}
                None => unequal.push(item),
            }
        }
        for item in unequal {
            let missing = self.values(at, item, &Value::Null, None);
            // Two items that were equal may return as one.
            let is_there =
                missing.distance == 0 || now.iter().any(|other| self.values(at, item, other, None).distance == 0);
            let tried = left.iter().map(|other| self.values(at, item, other, None));
            let nearest = tried
                .filter(|found| found.differences.is_empty() && Self::is_match(found))
                .min_by_key(|found| found.distance);
            if !is_there {
                all.absorb(nearest.unwrap_or(missing));
            }
        }
        all
    }
}

fn holds_instance(value: &Value) -> bool {
    let mut found = false;
    value.each_ref(&mut |_| found = true);
    found
}

/// How many entities, with their supertypes, the two instances have in common.
pub(super) fn kinship(old: &Side, a: Id, new: &Side, b: Id) -> usize {
    old.model.kind(a).lineage.iter().filter(|entity| new.model.kind(b).is_a(**entity)).count()
}
