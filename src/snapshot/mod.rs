//! Tests of rules: what they make of their fixtures, as text that people read and compare.

mod diff;
mod expectation;
mod fixture;
mod format;
mod old_tree;
mod outline;
mod round_trip;
mod run;
mod spelling;
mod store;
mod tree;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicUsize, Ordering};

pub(crate) use diff::diff;
pub(crate) use fixture::{Run, mappings_under_test, runs};
pub(crate) use format::{Format, Snapshot};
pub(crate) use round_trip::{Change, Trip};
pub(crate) use store::{FOLDER, Store, built_in};

use crate::Result;
use crate::engine::join;
use crate::rules::Library;

/// What one run gave.
pub(crate) struct Taken {
    pub snapshot: Snapshot,
    /// Where an output breaks its schema. No snapshot excuses that.
    pub faults: String,
    /// Each expectation that does not hold, with what was found.
    pub unmet: Vec<String>,
    pub is_refused: bool,
    /// The file and the id of each rule that fired.
    fired: BTreeSet<(String, String)>,
}

/// The ids of the rules that fired in no run, by file.
pub(crate) fn unreached(
    library: &Library,
    mappings: &[&str],
    results: &[Taken],
) -> Result<BTreeMap<String, BTreeSet<String>>> {
    let fired: BTreeSet<_> = results.iter().flat_map(|taken| &taken.fired).collect();
    let mut files = BTreeMap::<String, BTreeSet<String>>::new();
    for leg in library.legs().filter(|leg| leg.source == 0 && mappings.contains(&leg.mapping.name.as_str())) {
        let (sources, entries) = library.entries(leg, &[])?;
        let rules = entries.rules.iter().map(|rule| (sources.file(rule.spot).to_owned(), rule.body.id.clone()));
        for (file, id) in rules.filter(|rule| !fired.contains(rule)) {
            files.entry(file).or_default().insert(id);
        }
    }
    Ok(files)
}

/// Does `work` for each item, on all cores. The threads are not rayon's: one of those that waited for its conversion
/// would start another on the same stack, and so on until that was spent.
pub(crate) fn on_all_cores<I: Sync, T: Send>(items: &[I], work: impl Fn(&I) -> Result<T> + Sync) -> Result<Vec<T>> {
    let next = AtomicUsize::new(0);
    let take_next = || {
        let place = next.fetch_add(1, Ordering::Relaxed);
        Some((place, work(items.get(place)?)))
    };
    let mut results: Vec<_> = std::thread::scope(|scope| {
        let start = |_| scope.spawn(|| std::iter::from_fn(take_next).collect::<Vec<_>>());
        let threads: Vec<_> = (0..rayon::current_num_threads()).map(start).collect();
        threads.into_iter().flat_map(join).collect()
    });
    results.sort_by_key(|(place, _)| *place);
    results.into_iter().map(|(_, taken)| taken).collect()
}

#[cfg(test)]
mod tests;
