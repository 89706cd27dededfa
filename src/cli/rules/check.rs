//! `stepmap rules check`

use rayon::prelude::*;

use crate::cli::Outcome;
use crate::cli::console::Console;
use crate::rules::{Leg, Library, differences};
use crate::{Error, Result, snapshot};

/// Loads each pair both ways. Loading stops at a mistake, so each pair and direction shows at most one.
pub(super) fn run(library: &Library, console: &Console) -> Result<Outcome> {
    let mappings = snapshot::mappings_under_test(library);
    let legs: Vec<Leg> = library.legs().filter(|leg| mappings.contains(&leg.mapping.name.as_str())).collect();
    let results: Vec<Result<Loaded>> = legs.par_iter().map(|leg| load(library, *leg)).collect();
    let mut errors: Vec<Error> = Vec::new();
    for (leg, result) in legs.iter().zip(results) {
        let outcome = result.as_ref().map_or("does not load".into(), |loaded| format!("{} rules", loaded.rules));
        console.print(format_args!("{}, {} to {}: {outcome}", leg.mapping.name, leg.from(), leg.to()))?;
        for difference in result.iter().flat_map(|loaded| &loaded.unsettled) {
            console.print(format_args!("  unsettled: {difference}"))?;
        }
        let is_new =
            |error: &Error| errors.iter().all(|known| (known.file(), known.line()) != (error.file(), error.line()));
        errors.extend(result.err().filter(is_new));
    }
    let Some(last) = errors.pop() else { return Ok(Outcome::Done) };
    errors.iter().for_each(|error| console.error(error));
    Err(last)
}

struct Loaded {
    /// How many serve the leg.
    rules: usize,
    /// In a same-name mapping, the differences between the schemas that no rule speaks of.
    unsettled: Vec<String>,
}

/// The layers that other commands add to the pair's own are loaded too.
fn load(library: &Library, leg: Leg) -> Result<Loaded> {
    let rules = library.compile(leg, &[], &[])?;
    let extra: Vec<&str> = leg.pair.scene.iter().map(String::as_str).collect();
    if !extra.is_empty() {
        library.compile(leg, &[], &extra)?;
    }
    Ok(Loaded { rules: rules.rules.len(), unsettled: differences(&rules) })
}
