//! What forms have read and written and what expressions have given, so that equal work is not done twice.

use std::rc::Rc;

use minijinja::Value as Jinja;
use rustc_hash::FxHashMap;

use super::copy::Plans;
use super::fault::Flow;
use super::firing::Groups;
use super::ledger::Receipt;
use super::referrers::Referrers;
use crate::model::{KindId, Model};
use crate::rules::RuleSet;
use crate::rules::ruleset::Role;
use crate::schema::{AttributeId, EntityId};
use crate::value::digest::halves;
use crate::value::{Id, Value};

#[derive(Debug)]
pub(super) struct Caches {
    pub read: Read,
    pub written: Written,
    pub evaluated: Evaluated,
    pub globals: Vec<GlobalState>,
    /// For each quantity, its factor.
    pub scales: Vec<Option<f64>>,
    /// For each rule with a `gather`.
    pub groups: FxHashMap<usize, Rc<Groups>>,
    /// The referrers that a `via` wants, of instances that very many refer to.
    pub crowds: FxHashMap<(Id, EntityId, AttributeId), Referrers>,
    /// For each source kind and role, the rules that could match.
    pub candidates: Vec<Vec<Vec<usize>>>,
    /// For each source kind, whether a `dependent` entry lists it.
    pub dependent: Vec<bool>,
    /// For each source kind and target kind, the aspects that could apply.
    pub aspects: FxHashMap<(KindId, KindId), Rc<[usize]>>,
    /// For each target kind, its defaults.
    pub defaults: Vec<Option<Rc<[usize]>>>,
    pub copying: Plans,
}

impl Caches {
    pub fn new(rules: &RuleSet, source: &Model) -> Self {
        let fitting =
            |kind, role: &Role| role.rules.iter().copied().filter(|rule| rules.could_take(*rule, kind)).collect();
        let candidates = |(_, kind)| rules.roles.iter().map(|role| fitting(kind, role)).collect();
        Self {
            read: Read::default(),
            written: Written::default(),
            evaluated: Evaluated::new(rules.costly_expressions),
            globals: vec![GlobalState::Untried; rules.globals.len()],
            scales: vec![None; rules.quantities.len()],
            groups: FxHashMap::default(),
            crowds: FxHashMap::default(),
            candidates: source.kinds.iter().map(candidates).collect(),
            dependent: source.kinds.iter().map(|(_, kind)| rules.is_dependent(kind)).collect(),
            aspects: FxHashMap::default(),
            defaults: Vec::new(),
            copying: Plans::default(),
        }
    }
}

#[derive(Debug, Clone)]
pub(super) enum GlobalState {
    Untried,
    Underway,
    /// As a plain value, unless it is a function, and as expressions see it.
    Known(Value, Jinja),
}

/// What a form gave, and its entries in the ledger.
#[derive(Debug, Clone)]
pub(super) struct Cached {
    pub result: Flow<Option<Value>>,
    pub receipt: Receipt,
}

/// By the digest of what was written. Nearly all are one instance and an empty receipt, which takes little room.
#[derive(Debug, Default)]
pub(super) struct Written {
    instances: FxHashMap<[u64; 2], Id>,
    others: FxHashMap<u128, Cached>,
}

impl Written {
    pub fn get(&self, key: u128) -> Option<Cached> {
        let instance = self
            .instances
            .get(&halves(key))
            .map(|id| Cached { result: Ok(Some(Value::Made(*id))), receipt: Receipt::default() });
        instance.or_else(|| self.others.get(&key).cloned())
    }

    pub fn insert(&mut self, key: u128, cached: Cached) {
        match cached {
            Cached { result: Ok(Some(Value::Made(id))), receipt } if receipt.is_empty() => {
                self.instances.insert(halves(key), id);
            }
            other => drop(self.others.insert(key, other)),
        }
    }
}

/// A form, and the source instance that it reads.
type Key = (u32, Id);

pub(super) enum Reading {
    New,
    Underway,
    Done(Cached),
}

#[derive(Debug)]
struct Entry {
    /// `None` while it is being read.
    cached: Option<Cached>,
    pinned: bool,
    used_lately: bool,
}

/// Most values are used by one part and its neighbours alone, so what has not been used lately is forgotten.
#[derive(Debug, Default)]
pub(super) struct Read {
    entries: FxHashMap<Key, Entry>,
    /// How many were left when it was last thinned out.
    survivors: usize,
}

impl Read {
    const LEAST_GROWTH: usize = 2048;

    pub fn begin(&mut self, key: Key) -> Reading {
        let mut reading = Reading::New;
        let found = |entry: &mut Entry| {
            entry.used_lately = true;
            reading = entry.cached.clone().map_or(Reading::Underway, Reading::Done);
        };
        self.entries.entry(key).and_modify(found).or_insert(Entry { cached: None, pinned: false, used_lately: false });
        reading
    }

    pub fn end(&mut self, key: Key, cached: Cached, pinned: bool) {
        self.entries.insert(key, Entry { cached: Some(cached), pinned, used_lately: false });
    }

    /// Only between two instances, when nothing is being read.
    pub fn thin_out(&mut self) {
        if self.entries.len() > 2 * self.survivors + Self::LEAST_GROWTH {
            self.entries.retain(|_, entry| entry.pinned || std::mem::take(&mut entry.used_lately));
            self.survivors = self.entries.len();
        }
    }
}

/// The latest results of expressions, by the digest of their inputs. Equal parts ask the same of the same hooks.
#[derive(Debug)]
pub(super) struct Evaluated {
    results: Vec<(u128, Value)>,
    /// For each expression, how many more misses than hits it may have before its results are no longer kept.
    credit: Vec<i32>,
}

impl Evaluated {
    const SIZE: usize = 4096;
    const FIRST_CREDIT: i32 = 256;
    /// A hit saves about as much as this many misses cost.
    const HIT: i32 = 4;

    pub fn new(expressions: usize) -> Self {
        Self { results: vec![(0, Value::Null); Self::SIZE], credit: vec![Self::FIRST_CREDIT; expressions] }
    }

    pub fn pays_for(&self, expression: usize) -> bool {
        self.credit[expression] > 0
    }

    pub fn get(&mut self, expression: usize, key: u128) -> Option<Value> {
        let (known, result) = &self.results[key as usize % Self::SIZE];
        let credit = &mut self.credit[expression];
        *credit = credit.saturating_add(if *known == key { Self::HIT } else { -1 });
        (*known == key).then(|| result.clone())
    }

    pub fn insert(&mut self, key: u128, result: Value) {
        self.results[key as usize % Self::SIZE] = (key, result);
    }
}
