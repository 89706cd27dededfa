//! What was read, what was made of it, and what rules had to say.
//!
//! Reads and remarks are provisional at first. A match that fails rolls them back, and a rule that makes something
//! commits them. So what a form reads counts only when a rule that used the form fires.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::flaws::Flaw;
use crate::Note;
use crate::rules::pattern::Tone;
use crate::value::{Id, Value};

/// A pattern has matched the instance. The lower bits stand for its slots.
pub(super) const READ: u64 = 1 << 63;

/// The last slots of a very wide entity share a bit.
pub(super) fn slot_bit(slot: usize) -> u64 {
    1 << slot.min(62)
}

/// What became of a source instance.
#[derive(Debug, Clone)]
pub(super) enum Outcome {
    Untried,
    /// With its result, once that has a place and others can refer to it.
    Underway(Option<Id>),
    Became(Value),
    /// A rule says that it becomes nothing.
    LeftOut,
    Failed,
    /// `wanted`: something has referred to it all the same, or only a condition of the user's kept a rule from it.
    NoRule {
        wanted: bool,
    },
}

/// A note before it is known to count, and whose it is.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Remark {
    pub tone: Tone,
    pub rule: usize,
    pub text: Arc<str>,
    /// The damaged value that it is about.
    pub flaw: Option<Flaw>,
}

#[derive(Debug)]
enum Entry {
    /// By the pattern of the rule at this depth.
    Read {
        id: Id,
        depth: u16,
        slots: u64,
    },
    Cached(Rc<Reads>),
}

/// The reads behind a cached result. They are committed once, however often it is used.
#[derive(Debug)]
struct Reads {
    /// The instance that the form was reading.
    instance: Option<Id>,
    entries: RefCell<Vec<Entry>>,
    is_dismissed: Cell<bool>,
}

/// The entries that a cached result keeps, to replay them for each rule that uses it.
#[derive(Debug, Clone, Default)]
pub(super) struct Receipt {
    reads: Option<Rc<Reads>>,
    remarks: Option<Rc<Vec<Remark>>>,
}

impl Receipt {
    pub fn is_empty(&self) -> bool {
        self.reads.is_none() && self.remarks.is_none()
    }
}

/// A place in the provisional entries.
#[derive(Debug, Clone, Copy)]
pub(super) struct Mark {
    entries: usize,
    remarks: usize,
}

/// All that counts. It holds nothing that is tied to a thread, so shards can pool theirs.
#[derive(Debug, Default)]
pub(super) struct Totals {
    /// For each source instance.
    pub outcomes: Vec<Outcome>,
    /// For each source instance, [`READ`] and a bit for each slot that went into the output.
    pub carried: Vec<u64>,
    /// For each source instance, whether it was read for something that failed or was left out on purpose.
    pub dismissed: Vec<bool>,
    pub notes: Vec<Note>,
    /// What `count` steps have said, by the owner that they said it for.
    pub counts: FxHashMap<u128, Vec<Arc<str>>>,
    /// How often each rule has fired.
    pub firings: Vec<u32>,
    /// By the digest of a `first` step and a value: the instance that had it first.
    pub firsts: FxHashMap<u128, Option<Id>>,
    /// The damaged values that a pattern has met, each with the instance that was in hand.
    pub flaws_met: FxHashMap<Flaw, Option<Id>>,
    pub flaws_told: FxHashSet<Flaw>,
}

#[derive(Debug, Default)]
pub(super) struct Ledger {
    pub totals: Totals,
    role_outcomes: FxHashMap<(usize, Id), Outcome>,
    entries: Vec<Entry>,
    remarks: Vec<Remark>,
    /// The reads of results that are kept only if something refers to them, end to end, and each such result.
    held: Vec<Entry>,
    held_for: Vec<(Id, u32)>,
}

impl Ledger {
    pub fn new(instances: usize, rules: usize) -> Self {
        let totals = Totals {
            outcomes: vec![Outcome::Untried; instances],
            carried: vec![0; instances],
            dismissed: vec![false; instances],
            firings: vec![0; rules],
            ..Totals::default()
        };
        Self { totals, ..Self::default() }
    }

    pub fn outcome(&mut self, id: Id, role: usize) -> &mut Outcome {
        match role {
            0 => &mut self.totals.outcomes[id.index()],
            _ => self.role_outcomes.entry((role, id)).or_insert(Outcome::Untried),
        }
    }

    pub fn read(&mut self, id: Id, slots: u64, depth: usize) {
        self.entries.push(Entry::Read { id, depth: depth as u16, slots });
    }

    pub fn remark(&mut self, remark: Remark) {
        self.remarks.push(remark);
    }

    pub fn mark(&self) -> Mark {
        Mark { entries: self.entries.len(), remarks: self.remarks.len() }
    }

    /// It is as if nothing had been read or said since `mark`.
    pub fn roll_back(&mut self, mark: Mark) {
        self.entries.truncate(mark.entries);
        self.remarks.truncate(mark.remarks);
    }

    /// Rolls back what the rule at this depth has read by its own pattern. What its forms have read stays.
    pub fn roll_back_own_reads(&mut self, mark: Mark, depth: usize) {
        let is_own = |entry: &mut Entry| matches!(entry, Entry::Read { depth: own, .. } if *own == depth as u16);
        self.entries.extract_if(mark.entries.., is_own).for_each(drop);
    }

    /// Takes out what was said since `mark`.
    pub fn take_remarks(&mut self, mark: Mark) -> Vec<Remark> {
        self.remarks.split_off(mark.remarks)
    }

    /// What was read since `mark` has gone into the output.
    pub fn commit(&mut self, mark: Mark) {
        self.entries.drain(mark.entries..).for_each(|entry| self.totals.carry(entry));
    }

    /// As [`Ledger::commit`], once `result` turns out to be in the output.
    pub fn hold(&mut self, mark: Mark, result: Id) {
        self.held_for.push((result, (self.entries.len() - mark.entries) as u32));
        self.held.extend(self.entries.drain(mark.entries..));
    }

    /// Commits what was held for the results that are in the output. The others went with what failed.
    pub fn release(&mut self, living: impl FnOnce() -> Vec<bool>) {
        if self.held_for.is_empty() {
            return;
        }
        let (living, mut held) = (living(), std::mem::take(&mut self.held).into_iter());
        for (result, count) in std::mem::take(&mut self.held_for) {
            for entry in held.by_ref().take(count as usize) {
                if living[result.index()] { self.totals.carry(entry) } else { self.totals.dismiss(&entry) }
            }
        }
    }

    /// If nothing comes of what was read since `mark`, a note or a rule has said why. That does not cover `except`.
    pub fn dismiss(&mut self, mark: Mark, except: Option<Id>) {
        let before = except.map(|id| (id, self.totals.dismissed[id.index()]));
        self.entries[mark.entries..].iter().for_each(|entry| self.totals.dismiss(entry));
        if let Some((id, was)) = before {
            self.totals.dismissed[id.index()] = was;
        }
    }

    /// The entries since `mark`, for a cache to keep. They stay in the ledger too.
    pub fn receipt(&mut self, mark: Mark, instance: Option<Id>) -> Receipt {
        let mut remarks = self.remarks[mark.remarks..].to_vec();
        remarks.dedup();
        let entries = self.entries.split_off(mark.entries);
        let reads = (!entries.is_empty())
            .then(|| Rc::new(Reads { instance, entries: entries.into(), is_dismissed: false.into() }));
        self.entries.extend(reads.clone().map(Entry::Cached));
        Receipt { reads, remarks: (!remarks.is_empty()).then(|| Rc::new(remarks)) }
    }

    pub fn replay(&mut self, receipt: Receipt) {
        self.entries.extend(receipt.reads.filter(|reads| !reads.entries.borrow().is_empty()).map(Entry::Cached));
        self.remarks.extend(receipt.remarks.iter().flat_map(|remarks| remarks.iter().cloned()));
    }

    /// Whether the slot has been read, by a rule that has fired or by one that is under way.
    pub fn has_read(&self, id: Id, slot: usize) -> bool {
        fn among(entries: &[Entry], wanted: Id, bit: u64) -> bool {
            entries.iter().rev().any(|entry| match entry {
                Entry::Read { id, slots, .. } => *id == wanted && slots & bit != 0,
                Entry::Cached(reads) => reads.instance == Some(wanted) && among(&reads.entries.borrow(), wanted, bit),
            })
        }
        self.totals.carried[id.index()] & slot_bit(slot) != 0 || among(&self.entries, id, slot_bit(slot))
    }
}

impl Totals {
    fn carry(&mut self, entry: Entry) {
        match entry {
            Entry::Read { id, slots, .. } => self.carried[id.index()] |= slots,
            Entry::Cached(reads) => reads.entries.take().into_iter().for_each(|entry| self.carry(entry)),
        }
    }

    fn dismiss(&mut self, entry: &Entry) {
        match entry {
            Entry::Read { id, slots, .. } => self.dismissed[id.index()] |= slots & READ != 0,
            Entry::Cached(reads) if reads.is_dismissed.replace(true) => {}
            Entry::Cached(reads) => reads.entries.borrow().iter().for_each(|entry| self.dismiss(entry)),
        }
    }

    /// Whether a `first` step had another first instance there, so that the two cannot be pooled.
    pub fn conflicts_with(&self, other: &Self) -> bool {
        other.firsts.iter().any(|(key, first)| self.firsts.get(key).is_some_and(|own| own != first))
    }

    /// Adds what a later shard has found.
    pub fn absorb(&mut self, other: Self) {
        for (own, outcome) in self.outcomes.iter_mut().zip(other.outcomes) {
            match (&*own, outcome) {
                (_, Outcome::Untried) => {}
                // Its result has a place in the other shard's draft alone.
                (Outcome::Untried | Outcome::NoRule { wanted: false }, Outcome::Became(_)) => {
                    *own = Outcome::Became(Value::Null);
                }
                (Outcome::Untried | Outcome::NoRule { wanted: false }, outcome) => *own = outcome,
                _ => {}
            }
        }
        self.carried.iter_mut().zip(other.carried).for_each(|(own, more)| *own |= more);
        self.dismissed.iter_mut().zip(other.dismissed).for_each(|(own, more)| *own |= more);
        self.firings.iter_mut().zip(other.firings).for_each(|(own, more)| *own += more);
        self.firsts.extend(other.firsts);
        self.counts.extend(other.counts);
        self.flaws_told.extend(other.flaws_told);
        for (flaw, subject) in other.flaws_met {
            self.flaws_met.entry(flaw).or_insert(subject);
        }
        let known: FxHashSet<&Note> = self.notes.iter().collect();
        let new: Vec<Note> = other.notes.into_iter().filter(|note| !known.contains(note)).collect();
        self.notes.extend(new);
    }
}
