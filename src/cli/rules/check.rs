//! `stepmap rules check`

use rayon::prelude::*;

use crate::cli::Outcome;
use crate::cli::console::Console;
use crate::rules::{Leg, Library};
use crate::{Error, Result, snapshot};

/// Loads each pair both ways. Loading stops at a mistake, so each pair and direction shows at most one.
pub(super) fn run(library: &Library, console: &Console) -> Result<Outcome> {
    let mappings = snapshot::mappings_under_test(library);
    let legs: Vec<Leg> = library.legs().filter(|leg| mappings.contains(&leg.mapping.name.as_str())).collect();
    let results: Vec<Result<usize>> = legs.par_iter().map(|leg| load(library, *leg)).collect();
    let mut errors: Vec<Error> = Vec::new();
    for (leg, result) in legs.iter().zip(results) {
        let outcome = result.as_ref().map_or("does not load".into(), |rules| format!("{rules} rules"));
        console.print(format_args!("{}, {} to {}: {outcome}", leg.mapping.name, leg.from(), leg.to()))?;
        let is_new =
            |error: &Error| errors.iter().all(|known| (known.file(), known.line()) != (error.file(), error.line()));
        errors.extend(result.err().filter(is_new));
    }
    let Some(last) = errors.pop() else { return Ok(Outcome::Done) };
    errors.iter().for_each(|error| console.error(error));
    Err(last)
}

/// How many rules serve the leg. The layers that other commands add to the pair's own are loaded too.
fn load(library: &Library, leg: Leg) -> Result<usize> {
    let rules = library.compile(leg, &[], &[])?.rules.len();
    let extra: Vec<&str> = leg.pair.scene.iter().map(String::as_str).collect();
    if !extra.is_empty() {
        library.compile(leg, &[], &extra)?;
    }
    Ok(rules)
}
