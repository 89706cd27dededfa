//! Where each source instance stands at the end of a run: carried, accounted for, or neither.

use rustc_hash::FxHashMap;

use super::ledger::{Outcome, READ, Totals};
use crate::model::Model;
use crate::rules::RuleSet;
use crate::rules::ruleset::Unmappable;
use crate::schema::Kind;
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
    let if_unused = |(_, kind)| rules.unmappable.iter().find(|entry| entry.unused && entry.lists(kind));
    let if_unused: Vec<_> = source.kinds.iter().map(if_unused).collect();
    let own = |id: Id| {
        let (carried, kind) = (totals.carried[id.index()], source.instance(id).kind.index());
        let declared = by_kind[kind].or_else(|| if_unused[kind].filter(|_| source.referrers(id).next().is_none()));
        let rest = match totals.dismissed[id.index()] {
            true => Standing::Dismissed,
            false => declared.map_or(Standing::Unmapped, Standing::Declared),
        };
        match totals.outcomes[id.index()] {
            Outcome::Failed => Standing::Failed,
            Outcome::LeftOut => Standing::LeftOut,
            // Its own rules passed it over, and the others only saw that it is there.
            Outcome::NoRule { wanted } if wanted || carried == READ => rest,
            _ if carried & READ != 0 => Standing::Carried,
            _ => rest,
        }
    };
    let mut spread = Spread { source, totals, standings: source.ids().map(own).collect(), holders: <_>::default() };
    spread.follow_left_out();
    spread.follow_deep_entries(rules);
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

impl<'a> Spread<'a, '_> {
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
    fn follow_left_out(&mut self) {
        let source = self.source;
        let is_root = |id: &Id| matches!(self.standings[id.index()], Standing::LeftOut);
        let mut waiting: Vec<Id> = source.ids().filter(is_root).collect();
        let mut reached = vec![false; if waiting.is_empty() { 0 } else { source.len() }];
        // For each slot of a relation, how many of its references are left.
        let mut left = FxHashMap::<(Id, usize), usize>::default();
        while let Some(id) = waiting.pop() {
            if std::mem::replace(&mut reached[id.index()], true) {
                continue;
            }
            // What is only said of a child does not hold it. Another user of it, like this one, does.
            let holds = |this: &Self, other: Id, slot: usize| {
                let is_statement = matches!(source.instance(other).values[slot], Value::List(_))
                    || matches!(this.standings[other.index()], Standing::Declared(_));
                !(is_statement && this.is_relation(other)) || source.instance(other).kind == source.instance(id).kind
            };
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

    /// What only a `deep` entry's instances refer to goes with them, and so does what only ignored attributes hold.
    fn follow_deep_entries(&mut self, rules: &'a RuleSet) {
        let source = self.source;
        let ignored = |(_, kind): (_, &Kind)| {
            let entry = |slot| rules.attribute_declaration(kind, slot).filter(|entry| !entry.lost);
            (0..kind.slots.len()).map(entry).collect()
        };
        let ignored: Vec<Vec<Option<&Unmappable>>> = source.kinds.iter().map(ignored).collect();
        let ignoring = |this: &Self, id: Id, slot: usize| {
            let entry = *ignored[source.instance(id).kind.index()].get(slot)?;
            let was_read = matches!(this.standings[id.index()], Standing::Carried | Standing::Dismissed);
            entry.filter(|_| was_read)
        };
        let holds = |this: &Self, other: Id, slot| match this.standings[other.index()] {
            Standing::Declared(entry) => entry.deep || entry.lost,
            _ => !this.is_gone(other) && ignoring(this, other, slot).is_none(),
        };
        let is_deep = |id: &Id| matches!(self.standings[id.index()], Standing::Declared(entry) if entry.deep);
        let mut waiting: Vec<Id> = source.ids().filter(is_deep).collect();
        let mut followed = vec![false; source.len()];
        for id in source.ids() {
            if let Standing::Unmapped = self.standings[id.index()]
                && let Some(entry) = source.referrers(id).find_map(|(other, slot)| ignoring(self, other, slot))
                && self.is_free(id, holds, |_, _| false)
            {
                self.standings[id.index()] = Standing::Declared(entry);
                waiting.push(id);
            }
        }
        while let Some(id) = waiting.pop() {
            followed[id.index()] = true;
            for child in self.children(id) {
                let is_unmapped = matches!(self.standings[child.index()], Standing::Unmapped);
                if is_unmapped && self.is_free(child, holds, |_, other| followed[other.index()]) {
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
