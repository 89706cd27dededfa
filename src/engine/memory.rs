//! What forms have read and written and what expressions have given, so that equal work is not done twice.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::fault::{Flow, Remark};
use crate::value::digest::halves;
use crate::value::{Id, Value};

/// What a form gave, and what it said, which is said again to each instance that uses it.
#[derive(Debug, Clone)]
pub(super) struct Remembered {
    pub result: Flow<Option<Value>>,
    pub remarks: Option<Rc<Vec<Remark>>>,
}

/// By the digest of what was written. Nearly all are one instance and no remark, which takes little room.
#[derive(Debug, Default)]
pub(super) struct Written {
    instances: FxHashMap<[u64; 2], Id>,
    others: FxHashMap<u128, Remembered>,
}

impl Written {
    pub fn get(&self, key: u128) -> Option<Remembered> {
        let instance =
            self.instances.get(&halves(key)).map(|id| Remembered { result: Ok(Some(Value::Made(*id))), remarks: None });
        instance.or_else(|| self.others.get(&key).cloned())
    }

    pub fn insert(&mut self, key: u128, remembered: Remembered) {
        match remembered {
            Remembered { result: Ok(Some(Value::Made(id))), remarks: None } => {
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
    Done(Remembered),
}

#[derive(Debug)]
struct Entry {
    /// `None` while it is being read.
    remembered: Option<Remembered>,
    lasting: bool,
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
            reading = entry.remembered.clone().map_or(Reading::Underway, Reading::Done);
        };
        self.entries.entry(key).and_modify(found).or_insert(Entry {
            remembered: None,
            lasting: false,
            used_lately: false,
        });
        reading
    }

    pub fn end(&mut self, key: Key, remembered: Remembered, lasting: bool) {
        self.entries.insert(key, Entry { remembered: Some(remembered), lasting, used_lately: false });
    }

    /// Only between two instances, when nothing is being read.
    pub fn thin_out(&mut self) {
        if self.entries.len() > 2 * self.survivors + Self::LEAST_GROWTH {
            self.entries.retain(|_, entry| entry.lasting || std::mem::take(&mut entry.used_lately));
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
