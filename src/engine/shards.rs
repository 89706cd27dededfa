//! A large model is run as several shards at once, whose drafts are then joined by the names of their instances.
//!
//! Each shard fires the rules for a stretch of the source, and makes on demand whatever those refer to. The number of
//! shards depends on the model alone, so the output does not depend on the machine.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::draft::{Draft, NONE};
use super::fault::Fault;
use super::flaws::Flaws;
use super::ledger::Totals;
use super::sweep::replace_made;
use super::{Engine, Run, RunOptions, deep_thread, join};
use crate::Result;
use crate::model::Model;
use crate::rules::RuleSet;
use crate::value::{Id, Value};

#[derive(Debug, Clone, Copy)]
pub(super) struct Shard {
    pub index: usize,
    pub count: usize,
}

/// What a shard has made and found.
struct Yield {
    draft: Draft,
    totals: Totals,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 0, count: 1 };

    /// A same-name copy is too cheap to gain by shards, and an explanation must see the whole run.
    pub fn count_for(rules: &RuleSet, source: &Model, options: &RunOptions) -> usize {
        match source.len() {
            _ if rules.same_name || options.watch.is_some() || options.credits => 1,
            0..20_000 => 1,
            20_000..4_000_000 => 2,
            _ => 4,
        }
    }

    pub fn stretch(self, length: usize) -> Range<usize> {
        length * self.index / self.count..length * (self.index + 1) / self.count
    }
}

/// `None` if what one shard did depends on what another did, so that the model must be run as a whole.
pub(super) fn run(
    rules: &RuleSet,
    source: &Model,
    flaws: &Flaws,
    options: RunOptions,
    count: usize,
) -> Result<Option<Run>> {
    let fire = |index| {
        let progress = options.progress.filter(|_| index == 0);
        let mut engine = Engine::new(rules, source, flaws, RunOptions { progress, ..options }, Shard { index, count });
        engine.fire_all().map_err(Fault::into_error).map(|()| engine)
    };
    std::thread::scope(|scope| {
        let spawn = |index| deep_thread(scope, move || fire(index).map(Engine::into_yield));
        let others = (1..count).map(spawn).collect::<Result<Vec<_>>>()?;
        let mut first = fire(0)?;
        first.forget();
        let mut places = FxHashMap::default();
        for other in others {
            first.draft.index_names(&mut places);
            if !first.absorb(join(other)?, &places) {
                return Ok(None);
            }
        }
        drop(places);
        first.finish().map(Some).map_err(Fault::into_error)
    })
}

impl Engine<'_> {
    fn into_yield(self) -> Yield {
        let Self { mut draft, ledger, .. } = { self };
        draft.forget();
        Yield { draft, totals: ledger.totals }
    }

    /// Frees what was remembered for the sake of speed.
    fn forget(&mut self) {
        (self.caches.read, self.caches.written) = Default::default();
        self.draft.forget();
    }

    fn absorb(&mut self, other: Yield, places: &FxHashMap<u128, Id>) -> bool {
        let is_order_dependent = self.draft.is_order_dependent || other.draft.is_order_dependent;
        if is_order_dependent || self.ledger.totals.conflicts_with(&other.totals) {
            return false;
        }
        self.draft.absorb(other.draft, places);
        self.ledger.totals.absorb(other.totals);
        true
    }
}

impl Draft {
    fn index_names(&self, places: &mut FxHashMap<u128, Id>) {
        places.reserve(self.instances.len().saturating_sub(places.len()));
        for (index, name) in self.names.iter().enumerate().filter(|(index, _)| self.instances[*index].sound) {
            places.entry(*name).or_insert(Id::new(index));
        }
    }

    /// Appends the other's instances, but for those whose names are among `known`.
    fn absorb(&mut self, mut other: Draft, known: &FxHashMap<u128, Id>) {
        let own = self.instances.len();
        let mut places: Vec<u32> =
            other.names.par_iter().map(|name| known.get(name).map_or(NONE, |id| id.index() as u32)).collect();
        places.iter_mut().filter(|place| **place == NONE).zip(own as u32..).for_each(|(place, next)| *place = next);
        let moved = |id: Id| Id::new(places[id.index()] as usize);
        let kinds: Vec<_> = (0..other.kinds.len())
            .map(|kind| self.kinds.add(Arc::clone(other.kinds.get(crate::model::KindId(kind as u32)))))
            .collect();
        other.instances.par_iter_mut().for_each(|made| {
            made.values.iter_mut().for_each(|value| replace_made(value, &|id| Value::Made(moved(id))));
            (made.kind, made.attachment) = (kinds[made.kind.index()], NONE);
        });
        for ((made, name), &place) in other.instances.into_iter().zip(other.names).zip(&places) {
            match self.instances.get_mut(place as usize) {
                // Another rule may have added to the instance in the other shard alone.
                Some(twin) => twin
                    .values
                    .iter_mut()
                    .zip(made.values)
                    .filter(|(own, _)| matches!(own, Value::Null))
                    .for_each(|(own, added)| *own = added),
                None => {
                    self.instances.push(made);
                    self.names.push(name);
                }
            }
        }
        for attachment in other.attachments {
            let (anchor, referrer) = (moved(attachment.anchor), moved(attachment.referrer));
            if anchor.index() >= own || !self.is_attached(anchor, attachment.attribute, Some(referrer)) {
                self.attach(referrer, attachment.attribute, anchor);
            }
        }
        other.roots.iter_mut().for_each(|root| replace_made(root, &|id| Value::Made(moved(id))));
        self.roots.extend(other.roots);
        self.has_casualties |= other.has_casualties;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::step::{self, Text};
    use crate::{Settings, Translator};

    fn written(run: &Run) -> Vec<u8> {
        let mut bytes = Vec::new();
        step::write(&run.model, &mut bytes).unwrap();
        bytes
    }

    #[test]
    fn shards_give_the_bytes_and_the_report_of_a_whole_run() {
        let (translator, options) = (Translator::new().unwrap(), RunOptions { stable: true, ..RunOptions::default() });
        for sample in
            [&include_bytes!("../../samples/portal.stp")[..], include_bytes!("../../samples/portal-analysis.stp")]
        {
            let mut bytes = sample.to_vec();
            for target in ["ifc4", "cis2"] {
                let input = translator.read(Text::decode(bytes, "sample").unwrap(), "sample").unwrap();
                let rules = &translator.plan(&input.schema, &Settings::new().to(target)).unwrap().legs[0];
                let whole = crate::engine::run(rules, &input.model, options).unwrap();
                let flaws = Flaws::of(rules, &input.model);
                let sharded =
                    crate::engine::on_deep_stack(|| run(rules, &input.model, &flaws, options, 3)).unwrap().unwrap();
                bytes = written(&whole);
                assert!(written(&sharded) == bytes, "to {target}");
                assert_eq!(sharded.report, whole.report);
            }
        }
    }
}
