//! How loads differ. What a load case puts on each node or member counts, not how a file divides it into loads.

use std::collections::{BTreeMap, BTreeSet};

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::{Change, Verdict};
use crate::scene::analysis::Analysis;
use crate::scene::load::{GAUSS, Quantity};
use crate::scene::{Label, figures, triple};

/// The share by which a load may differ and still be the same.
const SAME: f64 = 1e-4;

/// The load case, the carrier's place in the list of both models' carriers, and what is applied.
type Slot<'a> = (&'a str, Option<usize>, Quantity);

/// Sums of forces, then of moments, each weighted by 1, x, y, z and r² about the carrier's centre.
#[derive(Default)]
struct Sums {
    weighted: [[DVec3; 5]; 2],
    /// The plain sums of the sizes, beside which a difference is large or small.
    sizes: [f64; 2],
}

impl Sums {
    fn differs(&self, other: &Sums, weights: std::ops::Range<usize>) -> bool {
        let apart = |kind: usize, weight: usize| self.weighted[kind][weight].distance(other.weighted[kind][weight]);
        let slack = |kind: usize| SAME * self.sizes[kind].max(other.sizes[kind]) + 1e-9;
        weights.into_iter().any(|weight| (0..2).any(|kind| apart(kind, weight) > slack(kind)))
    }

    fn words(&self, quantity: Quantity) -> String {
        let units = match quantity {
            Quantity::Force => [(1e-3, "kN"), (1e-6, "kNm")],
            Quantity::Displacement => [(1.0, "mm"), (1e3, "mrad")],
            Quantity::Temperature => [(1.0, "K"), (1.0, "K")],
        };
        let kinds = (0..2).filter(|kind| self.sizes[*kind] > 0.0);
        let words = kinds.map(|kind| format!("{} {}", triple(self.weighted[kind][0] * units[kind].0), units[kind].1));
        words.collect::<Vec<_>>().join(" and ")
    }
}

/// `places` gives each item's place in the list of both models' carriers.
fn sums<'a>(analysis: &'a Analysis, places: &[usize]) -> BTreeMap<Slot<'a>, Sums> {
    let carriers: FxHashMap<_, _> =
        analysis.items.iter().zip(places).map(|(item, at)| (item.label.key, (item, *at))).collect();
    let mut all: BTreeMap<Slot, Sums> = BTreeMap::new();
    for load in &analysis.loads {
        let (carrier, place) = load.on.and_then(|key| carriers.get(&key).copied()).unzip();
        let centre = carrier.map(|item| item.place.centre()).unwrap_or_default();
        let reach =
            carrier.iter().flat_map(|item| &item.place.points).map(|at| at.distance(centre)).fold(1e3, f64::max);
        let samples = load.samples(&GAUSS);
        for (case, factor) in load.cases() {
            let sums = all.entry((case, place, load.spread.quantity)).or_default();
            for sample in &samples {
                let at = (sample.at - centre) / reach;
                for (kind, value) in sample.value.map(|value| value * factor).into_iter().enumerate() {
                    sums.sizes[kind] += value.length() * sample.weight;
                    for (sum, by) in sums.weighted[kind].iter_mut().zip([1.0, at.x, at.y, at.z, at.length_squared()]) {
                        *sum += value * sample.weight * by;
                    }
                }
            }
        }
    }
    all.retain(|_, sums| sums.sizes != [0.0; 2]);
    all
}

/// `partners` gives, for each item of the new model, its place in the old one.
pub(super) fn compare(old: &Analysis, new: &Analysis, partners: &[Option<usize>]) -> Vec<Change> {
    let new_places = partners.iter().enumerate().map(|(at, partner)| partner.unwrap_or(old.items.len() + at));
    let before = sums(old, &(0..old.items.len()).collect::<Vec<_>>());
    let after = sums(new, &new_places.collect::<Vec<_>>());
    let carriers: Vec<&Label> = old.items.iter().chain(&new.items).map(|item| &item.label).collect();
    let mut changes = Vec::new();
    for (&(case, carrier, quantity), pair) in side_by_side(&before, &after) {
        let (verdict, detail) = match pair {
            (Some(a), Some(b)) if a.differs(b, 0..1) => {
                (Verdict::Changed, format!("{} to {}", a.words(quantity), b.words(quantity)))
            }
            (Some(a), Some(b)) if a.differs(b, 1..5) => {
                (Verdict::Changed, format!("still {}, but placed otherwise", b.words(quantity)))
            }
            (Some(a), None) => (Verdict::Removed, a.words(quantity)),
            (None, Some(b)) => (Verdict::Added, b.words(quantity)),
            _ => continue,
        };
        let name = carrier.map_or(case.into(), |at| format!("{case} on {}", carriers[at].mention()));
        changes.push(Change::named(verdict, "load", name, detail));
    }

    let words = |numbers: &[f64]| numbers.iter().map(|number| figures(*number)).collect::<Vec<_>>().join(", ");
    for (name, pair) in side_by_side(&old.factors, &new.factors) {
        let (verdict, detail) = match pair {
            (Some(a), Some(b)) if words(a) != words(b) => (Verdict::Changed, format!("{} to {}", words(a), words(b))),
            (Some(a), None) => (Verdict::Removed, words(a)),
            (None, Some(b)) => (Verdict::Added, words(b)),
            _ => continue,
        };
        changes.push(Change::named(verdict, "factor", name.clone(), detail));
    }
    changes
}

fn side_by_side<'a, K: Ord, V>(
    old: &'a BTreeMap<K, V>,
    new: &'a BTreeMap<K, V>,
) -> impl Iterator<Item = (&'a K, (Option<&'a V>, Option<&'a V>))> {
    let keys: BTreeSet<_> = old.keys().chain(new.keys()).collect();
    keys.into_iter().map(|key| (key, (old.get(key), new.get(key))))
}
