//! Finds what each instance of the fixture has returned as.
//!
//! The traces pair what rules fired for, and references lead from those to what they hold. An instance that nothing
//! refers to, such as a relationship, is found through the instances that it refers to.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Origin;
use super::compare::{Comparer, Comparison, Difference, Part, kinship};
use super::side::Side;
use crate::rules::ruleset::Changing;
use crate::value::{Id, Value};

/// Of the instances that came of one in the fixture, that which is most like it.
pub(super) fn by_origin(old: &Side, new: &Side, returned: impl Iterator<Item = (Id, Origin)>) -> FxHashMap<Id, Id> {
    let mut best = FxHashMap::default();
    for (id, origin) in returned {
        let is_of_its_entity = old.model.kind(origin.id).leaves.iter().any(|leaf| new.model.kind(id).is_a(*leaf));
        let kinship = kinship(old, origin.id, new, id);
        if is_of_its_entity || (origin.is_result && kinship > 0) {
            let rank = (is_of_its_entity, origin.is_result, kinship, old.name(origin.id) == new.name(id), Reverse(id));
            best.entry(origin.id).and_modify(|other| *other = rank.max(*other)).or_insert(rank);
        }
    }
    best.into_iter().map(|(origin, (.., Reverse(id)))| (origin, id)).collect()
}

/// Each difference, and whether it lies within an instance that got a warning.
pub(super) fn differences(comparer: Comparer) -> Vec<(Difference, bool)> {
    let (old, known) = (comparer.old, comparer.known);
    let mut partners: Vec<(Id, Id)> = comparer.partners.iter().map(|(old, new)| (*old, *new)).collect();
    // What several hold is excused only if each of them got a warning.
    partners.sort_by_key(|(id, _)| (known.is_warned(*id), *id));
    let stands_alone = |id: &Id| old.model.referrers(*id).next().is_none() && !comparer.partners.contains_key(id);
    let mut waiting: Vec<Id> = old.model.ids().filter(stands_alone).collect();
    let mut walk = Walk { comparer, seen: FxHashSet::default(), returned: FxHashMap::default(), found: Vec::new() };
    walk.take_pairs(partners.into_iter().rev().map(|pair| (pair, false)).collect());
    loop {
        let count = waiting.len();
        waiting.retain(|id| !walk.find_by_references(*id));
        if waiting.len() == count {
            break;
        }
    }
    waiting.into_iter().for_each(|id| walk.find_anywhere(id));
    walk.found
}

struct Walk<'a> {
    comparer: Comparer<'a>,
    seen: FxHashSet<(Id, Id)>,
    /// Each instance that is paired so far, with all that it has returned as.
    returned: FxHashMap<Id, Vec<Id>>,
    found: Vec<(Difference, bool)>,
}

impl Walk<'_> {
    fn take_pairs(&mut self, mut waiting: Vec<((Id, Id), bool)>) {
        while let Some(((old, new), is_warned)) = waiting.pop() {
            if self.seen.insert((old, new)) {
                self.returned.entry(old).or_default().push(new);
                let (comparison, is_warned) =
                    (self.comparer.instances(old, new), is_warned || self.comparer.known.is_warned(old));
                self.found.extend(comparison.differences.iter().map(|difference| (difference.clone(), is_warned)));
                waiting.extend(comparison.pairs.iter().map(|pair| (*pair, is_warned)));
            }
        }
    }

    fn take(&mut self, comparison: Comparison, is_warned: bool) {
        self.found.extend(comparison.differences.into_iter().map(|difference| (difference, is_warned)));
        self.take_pairs(comparison.pairs.into_iter().map(|pair| (pair, is_warned)).collect());
    }

    /// Looks among what refers to the counterparts of what this refers to. A relationship may return in several
    /// pieces, so each item of its list is looked for by itself. False if it refers to nothing that is paired yet.
    fn find_by_references(&mut self, id: Id) -> bool {
        let (old, new, known) = (self.comparer.old, self.comparer.new, self.comparer.known);
        if known.entry_for(id).is_some() || known.is_left_out(id) {
            return false;
        }
        let Some((slot, anchors)) = self.anchors(id) else { return false };
        let attribute = old.model.kind(id).slots[slot].attribute;
        let others: Vec<Id> = targets(old.values(id)).into_iter().filter(|target| !anchors.contains(target)).collect();
        let is_warned = known.is_warned(id) || others.iter().any(|other| known.is_warned(*other));
        let named = others.iter().find(|other| old.name(**other).is_some());
        let with = named.map_or(String::new(), |other| format!(", with {},", old.describe(*other)));
        for anchor in anchors.into_iter().filter(|id| !known.is_left_out(*id) && known.entry_for(*id).is_none()) {
            let counterparts = self.returned.get(&anchor).into_iter().flatten();
            let referrers = counterparts.flat_map(|other| new.model.referrers(*other));
            let candidates = referrers.filter(|(other, at)| new.model.kind(*other).slot(attribute) == Some(*at));
            let is_warned = is_warned || known.is_warned(anchor);
            match self.nearest(id, candidates.map(|(other, _)| other).collect(), Some(slot)) {
                Some(comparison) => self.take(comparison, is_warned),
                None => {
                    let was = old.describe(anchor) + &with;
                    let declared = known.entry_for_part(id, Changing::Attribute(attribute));
                    self.found.push((Difference { id, part: Part::Slot(slot), was, now: None, declared }, is_warned));
                }
            }
        }
        true
    }

    /// The attribute that ties an instance to what is paired, and the instances there. It prefers one that leads to
    /// what a rule fired for, since a unit or an owner ties it to everything, and then a list.
    fn anchors(&self, id: Id) -> Option<(usize, Vec<Id>)> {
        let model = self.comparer.old.model;
        let slots = self.comparer.old.values(id).iter().enumerate().filter_map(|(slot, value)| {
            let all = targets(std::slice::from_ref(value));
            let paired = all.iter().filter(|target| self.returned.contains_key(*target));
            let fewest_users = paired.clone().map(|target| model.referrers(*target).count()).min()?;
            let has_partner = paired.clone().any(|target| self.comparer.partners.contains_key(target));
            Some(((has_partner, value.as_list().is_some(), Reverse(fewest_users)), slot, all))
        });
        slots.max_by_key(|(rank, ..)| *rank).map(|(_, slot, all)| (slot, all))
    }

    fn find_anywhere(&mut self, id: Id) {
        let (old, new, known) = (self.comparer.old, self.comparer.new, self.comparer.known);
        let is_warned =
            known.is_warned(id) || targets(old.values(id)).into_iter().any(|target| known.is_warned(target));
        let is_alike = |other: &Id| old.model.kind(id).leaves.iter().any(|leaf| new.model.kind(*other).is_a(*leaf));
        let candidates = new.model.ids().filter(is_alike).filter(|_| !known.is_left_out(id)).collect();
        match self.nearest(id, candidates, None) {
            Some(comparison) => self.take(comparison, is_warned),
            None => {
                let declared = known.entry_for(id);
                self.found
                    .push((Difference { id, part: Part::Whole, was: String::new(), now: None, declared }, is_warned));
            }
        }
    }

    fn nearest(&mut self, id: Id, candidates: Vec<Id>, except: Option<usize>) -> Option<Comparison> {
        let tried = candidates.into_iter().map(|other| self.comparer.attributes(id, other, except));
        tried.filter(Comparer::is_match).min_by_key(|comparison| comparison.distance)
    }
}

fn targets(values: &[Value]) -> Vec<Id> {
    let mut all = Vec::new();
    values.iter().for_each(|value| value.each_ref(&mut |id| all.push(id)));
    all
}
