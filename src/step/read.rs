//! Reads all records, a batch on each thread, into one model.

use std::collections::hash_map::Entry;
use std::sync::{Arc, Mutex, PoisonError};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Text;
use super::findings::{Fault, Findings, Spot};
use super::fingerprint::Fingerprint;
use super::fit::Fitter;
use super::instances::{Builder, Layout};
use super::sections::Record;
use super::syntax::{DECIMAL_COMMA, Tree};
use crate::error::Result;
use crate::model::{Instance, Kinds, Model};
use crate::report::Note;
use crate::schema::Schema;
use crate::value::Id;

/// Records in a batch. It is fixed, so that the result does not depend on the number of threads.
const BATCH: usize = 4096;
/// Batches between two looks for an error.
const ROUND: usize = 128;

/// Where each instance number stands in the model.
pub(super) enum Places {
    /// By number, where numbers lie close together.
    Table(Vec<u32>),
    /// The numbers, in order.
    Sorted(Vec<u64>),
}

impl Places {
    const NOWHERE: u32 = u32::MAX;

    fn new(records: &[Record]) -> Self {
        let highest = records.last().map_or(0, |record| record.number);
        if highest > 16 * records.len() as u64 {
            return Self::Sorted(records.iter().map(|record| record.number).collect());
        }
        let mut table = vec![Self::NOWHERE; highest as usize + 1];
        records.iter().zip(0..).for_each(|(record, place)| table[record.number as usize] = place);
        Self::Table(table)
    }

    pub fn find(&self, number: u64) -> Option<Id> {
        let place = match self {
            Self::Table(table) => *table.get(usize::try_from(number).ok()?).filter(|p| **p != Self::NOWHERE)? as usize,
            Self::Sorted(numbers) => numbers.binary_search(&number).ok()?,
        };
        Some(Id::new(place))
    }
}

#[derive(Default)]
struct Batch {
    instances: Vec<Instance>,
    findings: Findings,
    fingerprint: u128,
    pointed_reals: usize,
}

impl Batch {
    fn append(&mut self, later: Self) {
        self.instances.extend(later.instances);
        self.findings.merge(later.findings);
        self.fingerprint = self.fingerprint.wrapping_add(later.fingerprint);
        self.pointed_reals += later.pointed_reals;
    }
}

impl Text {
    /// The model, linked and in the order of its instance numbers, with notes on what was forgiven or is damaged.
    pub fn read(self, schema: Arc<Schema>) -> Result<(Model, Vec<Note>)> {
        let (mut model, findings) = self.read_unlinked(schema)?;
        model.link();
        Ok((model, findings.notes()))
    }

    pub(super) fn read_unlinked(self, schema: Arc<Schema>) -> Result<(Model, Findings)> {
        let mut all = Batch { findings: self.findings.clone(), ..Batch::default() };
        let (header, records) = self.sections(&mut all.findings)?;
        let (places, kinds) = (Places::new(&records), Mutex::default());
        all.instances.reserve_exact(records.len());
        for round in records.chunks(ROUND * BATCH) {
            let first = all.instances.len();
            let read =
                |tree: &mut _, (index, batch)| self.batch(batch, first + index * BATCH, tree, &schema, &places, &kinds);
            for batch in round.par_chunks(BATCH).enumerate().map_init(Tree::default, read).collect::<Vec<_>>() {
                all.append(batch?);
            }
        }
        // Where commas are the rule, some cannot be seen: `(1,5)` is a fine pair of numbers.
        if let Some((count, spot)) = all.findings.totals().get(&Fault::DecimalComma)
            && *count > all.pointed_reals
        {
            let start =
                records.iter().find(|record| Some(record.number) == spot.instance).map_or(0, |r| r.span().start);
            return Err(self.refuse("numbers are written with a decimal comma", start).advise(DECIMAL_COMMA));
        }
        drop((self, records, places));
        let kinds = in_order_of_use(&kinds.into_inner().unwrap_or_else(PoisonError::into_inner), &mut all.instances);
        let mut model = Model::new(schema, header, kinds, all.instances, all.fingerprint);
        model.exact = true;
        Ok((model, all.findings))
    }

    fn batch<'a>(
        &'a self,
        records: &[Record],
        first: usize,
        tree: &mut Tree<'a>,
        schema: &Schema,
        places: &Places,
        kinds: &Mutex<Kinds>,
    ) -> Result<Batch> {
        let mut builder = Builder::new(Fitter::new(schema, places, self.encoding), kinds);
        let mut fingerprint = Fingerprint::default();
        let mut instances = Vec::<Instance>::with_capacity(records.len());
        // Many records say the same as an earlier one. If that had no fault, its values serve again.
        let mut faultless =
            FxHashMap::<&str, (usize, Arc<Layout>, usize)>::with_capacity_and_hasher(BATCH, <_>::default());
        for (record, place) in records.iter().zip(first..) {
            let (number, start) = (record.number, record.span().start);
            let line = self.line_at(start);
            builder.fitter.spot = Spot { instance: Some(number), line };
            let said = self.chars[record.span()][1..].trim_start_matches(|c: char| c.is_ascii_digit());
            let (layout, values) = match faultless.entry(said) {
                Entry::Occupied(known) => {
                    let (earlier, layout, pointed_reals) = known.into_mut();
                    builder.fitter.pointed_reals += *pointed_reals;
                    (layout.clone(), instances[*earlier].values.clone())
                }
                Entry::Vacant(new) => {
                    let (faults, pointed_reals) = (builder.fitter.findings.count, builder.fitter.pointed_reals);
                    let body = tree.instance(self, record.span())?;
                    let (layout, values) = builder.build(body).map_err(|error| self.place(error, start))?;
                    if builder.fitter.findings.count == faults {
                        new.insert((instances.len(), layout.clone(), builder.fitter.pointed_reals - pointed_reals));
                    }
                    (layout, values)
                }
            };
            fingerprint.add(place, &layout.kind.name, &values);
            instances.push(Instance { number, line, kind: layout.id, values });
        }
        let Fitter { findings, pointed_reals, .. } = builder.fitter;
        Ok(Batch { instances, findings, fingerprint: fingerprint.sum, pointed_reals })
    }
}

/// Numbers the kinds by their first instances, whichever thread met them first.
fn in_order_of_use(found: &Kinds, instances: &mut [Instance]) -> Kinds {
    let (mut kinds, mut renumbered) = (Kinds::default(), vec![None; found.len()]);
    for instance in instances {
        let old = instance.kind;
        instance.kind = *renumbered[old.index()].get_or_insert_with(|| kinds.add(found.get(old).clone()));
    }
    kinds
}
