//! Where each source instance stands at the end of a run: carried, accounted for, or neither.

use rustc_hash::FxHashMap;

use super::ledger::{Outcome, READ, Totals};
use crate::model::Model;
use crate::rules::RuleSet;
use crate::rules::ruleset::Unmappable;
use crate::value::{Id, Value};

#[derive(Debug, Clone, Copy)]
pub(super) enum Standing<'a> {
    /// Something in the output came of it.
    Carried,
    /// A rule says that it becomes nothing.
    LeftOut,
    /// It belongs to what was left out on purpose, or it was read for what failed.
    Dismissed,
    /// By an `ignore` or a `lost` entry.
    Declared(&'a Unmappable),
    Failed,
    Unmapped,
}

pub(super) fn standings<'a>(rules: &'a RuleSet, source: &Model, totals: &Totals) -> Vec<Standing<'a>> {
    let by_kind: Vec<_> = source.kinds.iter().map(|(_, kind)| rules.entity_declaration(kind)).collect();
    let own = |id: Id| {
        let (carried, declared) = (totals.carried[id.index()], by_kind[source.instance(id).kind.index()]);
        match totals.outcomes[id.index()] {
            Outcome::Failed => Standing::Failed,
            Outcome::LeftOut => Standing::LeftOut,
            // Its own rules passed it over, and the others only saw that it is there.
            Outcome::NoRule { .. } if carried == READ => declared.map_or(Standing::Unmapped, Standing::Declared),
            _ if carried & READ != 0 => Standing::Carried,
            _ if totals.dismissed[id.index()] => Standing::Dismissed,
            _ => declared.map_or(Standing::Unmapped, Standing::Declared),
        }
    };
    let mut spread = Spread { source, totals, standings: source.ids().map(own).collect(), holders: <_>::default() };
    spread.from_left_out();
    spread.from_deep_entries();
    spread.standings
}

/// Passes a standing on to what belongs to its instances alone.
struct Spread<'a, 'm> {
    source: &'m Model,
    totals: &'m Totals,
    standings: Vec<Standing<'a>>,
    /// For each instance that has been reached, the referrers that may still want it.
    holders: FxHashMap<Id, Vec<Id>>,
}

impl Spread<'_, '_> {
    fn is_gone(&self, id: Id) -> bool {
        matches!(self.standings[id.index()], Standing::LeftOut | Standing::Dismissed)
    }

    /// An instance that rules have passed over is never covered by another's reason: it gets a note of its own.
    fn can_go(&self, id: Id) -> bool {
        match self.standings[id.index()] {
            Standing::Unmapped => !matches!(self.totals.outcomes[id.index()], Outcome::NoRule { .. }),
            Standing::Declared(_) => true,
            _ => false,
        }
    }

    /// Nothing refers to it, so it is there to say something of what it refers to.
    fn is_relation(&self, id: Id) -> bool {
        self.source.referrers(id).next().is_none()
    }

    fn children(&self, id: Id) -> Vec<Id> {
        let mut children = Vec::new();
        self.source.instance(id).values.iter().for_each(|value| value.each_ref(&mut |child| children.push(child)));
        children
    }

    /// Whether all that `holds` the instance has come to be `gone`.
    fn is_free(&mut self, id: Id, holds: impl Fn(&Self, Id, usize) -> bool, gone: impl Fn(&Self, Id) -> bool) -> bool {
        let all =
            || self.source.referrers(id).filter(|(other, slot)| holds(self, *other, *slot)).map(|(other, _)| other);
        let mut holders = match self.holders.get(&id) {
            Some(_) => self.holders.remove(&id).unwrap_or_default(),
            None => all().collect(),
        };
        while holders.pop_if(|other| gone(self, *other)).is_some() {}
        holders.is_empty() || self.holders.insert(id, holders).is_some()
    }

    /// What only left-out instances refer to goes with them, and so does what is said only of them.
    fn from_left_out(&mut self) {
        let source = self.source;
        let is_root = |id: &Id| matches!(self.standings[id.index()], Standing::LeftOut);
        let mut waiting: Vec<Id> = source.ids().filter(is_root).collect();
        let mut reached = vec![false; if waiting.is_empty() { 0 } else { source.len() }];
        // For each slot of a relation, how many of its references are left.
        let mut left = FxHashMap::<(Id, usize), usize>::default();
        let holds = |this: &Self, other: Id, slot: usize| {
            let only_lists = matches!(source.instance(other).values[slot], Value::List(_)) && this.is_relation(other);
            !only_lists && !matches!(this.standings[other.index()], Standing::Declared(_) if this.is_relation(other))
        };
        while let Some(id) = waiting.pop() {
            if std::mem::replace(&mut reached[id.index()], true) {
                continue;
            }
            let first = waiting.len();
            for child in self.children(id) {
                if self.is_gone(child) || self.can_go(child) && self.is_free(child, holds, Self::is_gone) {
                    waiting.push(child);
                }
            }
            for (other, slot) in source.referrers(id).filter(|(other, _)| self.is_relation(*other)) {
                let count = left.entry((other, slot)).or_insert_with(|| count_references(source, other, slot));
                *count = count.saturating_sub(1);
                if self.is_gone(other) || *count == 0 && self.can_go(other) {
                    waiting.push(other);
                }
            }
            for &gone in &waiting[first..] {
                if !self.is_gone(gone) {
                    self.standings[gone.index()] = Standing::Dismissed;
                }
            }
        }
        self.holders.clear();
    }

    /// What only a `deep` entry's instances refer to goes with them.
    fn from_deep_entries(&mut self) {
        let is_deep =
            |this: &Self, id: Id| matches!(this.standings[id.index()], Standing::Declared(entry) if entry.deep);
        let holds = |this: &Self, other: Id, _| match this.standings[other.index()] {
            Standing::Declared(entry) => entry.deep || entry.lost,
            _ => !this.is_gone(other),
        };
        let mut waiting: Vec<Id> = self.source.ids().filter(|id| is_deep(self, *id)).collect();
        while let Some(id) = waiting.pop() {
            for child in self.children(id) {
                if matches!(self.standings[child.index()], Standing::Unmapped) && self.is_free(child, holds, is_deep) {
                    self.standings[child.index()] = self.standings[id.index()];
                    waiting.push(child);
                }
            }
        }
    }
}

fn count_references(source: &Model, id: Id, slot: usize) -> usize {
    let mut count = 0;
    source.instance(id).values[slot].each_ref(&mut |_| count += 1);
    count
}
