//! What loads, but is likely a mistake. These are warnings, so that a folder that once loaded still does.

mod blame;
mod declared;
mod expressions;
mod fields;
mod inferred;
mod layers;
mod tables;
mod values;
mod words;

use std::collections::BTreeMap;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

pub(super) use self::blame::blame;
pub(crate) use self::declared::Declared;
pub(crate) use self::values::form_values;
use self::values::{Asked, Checked};
pub(crate) use self::words::words;
use super::syntax::entries::Entries;
use super::syntax::{Mistake, Sources, Spot};
use super::{Leg, Library};
use crate::{Error, Result};

/// A spot that means the same in every leg: the file's name, and the place in it.
type Place<'a> = (&'a str, u32);

/// What one leg has to say.
struct Findings {
    checked: Checked,
    entries: Entries,
    sources: Sources,
}

/// The warnings of these mappings, by file and line. A leg that does not load has none.
pub(crate) fn warnings(library: &Library, mappings: &[&str], with_scenes: bool) -> Vec<Error> {
    let mut runs: Vec<(Leg, Vec<&str>)> = Vec::new();
    for leg in library.legs().filter(|leg| mappings.contains(&leg.mapping.name.as_str())) {
        runs.push((leg, Vec::new()));
        if with_scenes && !leg.pair.scene.is_empty() {
            runs.push((leg, leg.pair.scene.iter().map(String::as_str).collect()));
        }
    }
    let (mut legs, mut unchecked) = (Vec::new(), None);
    let found: Vec<_> = runs.par_iter().map(|(leg, extra)| Findings::of(library, *leg, extra)).collect();
    for ((leg, extra), found) in runs.iter().zip(found) {
        match found {
            Ok(findings) => legs.push(findings),
            // A fault that only some option's value reaches must not turn the checks off in silence.
            Err(fault) if unchecked.is_none() && library.compile(*leg, &[], extra).is_ok() => unchecked = Some(fault),
            Err(_) => {}
        }
    }
    let has_own = library.files.iter().any(|file| file.folder > 0);
    let mut mistakes: Vec<(&Findings, Mistake)> = Vec::new();
    mistakes.extend(legs.iter().flat_map(|leg| leg.checked.mistakes.iter().map(move |mistake| (leg, mistake.clone()))));
    // A line may serve one direction or one schema alone, so these take the word of all legs.
    if legs.len() == runs.len() {
        mistakes.extend(fields_nowhere(&legs));
        // A built-in step that a user's amendment leaves idle does no harm.
        mistakes.extend(unused_steps(&legs).filter(|(leg, step)| !leg.sources.is_built_in(step.spot) || !has_own));
    }
    let (mut seen, mut warnings) = (FxHashSet::default(), BTreeMap::new());
    for (leg, mistake) in mistakes.into_iter().filter(|(leg, mistake)| seen.insert(leg.place(mistake.spot))) {
        let mistake = blame(mistake, &leg.entries, &leg.sources);
        if !leg.sources.is_built_in(mistake.spot) || !has_own {
            // One line of a user's may upset many built-in ones.
            warnings.entry(leg.place(mistake.spot)).or_insert_with(|| leg.sources.error(mistake));
        }
    }
    layers::missing(library, mappings).into_iter().chain(unchecked).chain(warnings.into_values()).collect()
}

impl Findings {
    fn of(library: &Library, leg: Leg, extra_layers: &[&str]) -> Result<Self> {
        let (rules, entries) = library.compile_for_any_options(leg, extra_layers)?;
        let (declared, mistakes) = Declared::new(&library.hooks, &entries);
        let mut checked = values::check(&rules, &entries, &library.hooks, &declared);
        checked.mistakes.extend(mistakes);
        checked.mistakes.extend(tables::ambiguous(&rules, &entries, &checked.tables));
        checked.mistakes.extend(layers::overridden(&entries, &rules.sources));
        Ok(Self { checked, entries, sources: rules.sources })
    }

    fn place(&self, spot: Spot) -> Place<'_> {
        (self.sources.file(spot), spot.ordinal)
    }

    fn field<'a>(&'a self, (spot, name): &'a Asked) -> (Place<'a>, &'a str) {
        (self.place(*spot), name)
    }
}

fn fields_nowhere(legs: &[Findings]) -> impl Iterator<Item = (&Findings, Mistake)> {
    let found: FxHashSet<_> =
        legs.iter().flat_map(|leg| leg.checked.found.iter().map(|found| leg.field(found))).collect();
    let doubts = legs.iter().flat_map(|leg| leg.checked.doubts.iter().map(move |doubt| (leg, doubt)));
    doubts
        .filter(move |(leg, (asked, _))| !found.contains(&leg.field(asked)))
        .map(|(leg, (_, mistake))| (leg, mistake.clone()))
}

fn unused_steps(legs: &[Findings]) -> impl Iterator<Item = (&Findings, Mistake)> {
    let steps = || legs.iter().flat_map(|leg| leg.checked.steps.iter().map(move |step| (leg, step)));
    let used: FxHashSet<Place> =
        steps().filter(|(_, step)| step.is_used).map(|(leg, step)| leg.place(step.spot)).collect();
    steps().filter(move |(leg, step)| !used.contains(&leg.place(step.spot))).map(|(leg, step)| {
        let mistake = step.spot.mistake(format!("nothing uses `{}` after this step", step.name));
        (leg, mistake.advise(step.advice.as_deref().unwrap_or("`stepmap rules show ID` prints the rule that runs")))
    })
}
