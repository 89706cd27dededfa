//! `stepmap rules check`

use std::path::PathBuf;

use rayon::prelude::*;
use serde::Serialize;

use crate::cli::Outcome;
use crate::cli::console::{Colour, Console};
use crate::rules::{Leg, Library, check, differences};
use crate::{Error, Hooks, Result, Translator, snapshot};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  stepmap rules check my-rules\n  stepmap rules check --strict --json my-rules")]
pub(in crate::cli) struct Args {
    /// Rule folders, each laid over those before it [default: the built-in rules]
    #[arg(value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// Exit with 1 if there are warnings
    #[arg(long)]
    strict: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

/// One pair of schemas, taken one way.
#[derive(Serialize)]
struct Direction {
    mapping: String,
    from: String,
    to: String,
    /// How many serve it. None if they do not load.
    rules: Option<usize>,
    /// In a same-name mapping, the differences between the schemas that no rule handles.
    unsettled: Vec<String>,
}

#[derive(Default)]
struct Findings {
    directions: Vec<Direction>,
    errors: Vec<Error>,
    warnings: Vec<Error>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let mut findings = match Translator::with(&args.folders, &Hooks::new()) {
        Ok(translator) => Findings::of(&translator.library),
        Err(error) => Findings { errors: vec![error], ..Findings::default() },
    };
    if args.json {
        console.print_json(&findings.to_json())?;
    } else {
        findings.print(console)?;
    }
    let Some(last) = findings.errors.pop() else {
        return Ok(Outcome::findings_if(args.strict && !findings.warnings.is_empty()));
    };
    findings.errors.iter().for_each(|error| console.error(error));
    Err(last)
}

impl Findings {
    /// Loads each pair both ways.
    fn of(library: &Library) -> Self {
        let mappings = snapshot::mappings_under_test(library);
        let legs: Vec<Leg> = library.legs().filter(|leg| mappings.contains(&leg.mapping.name.as_str())).collect();
        let results: Vec<_> = legs.par_iter().map(|leg| load(library, *leg)).collect();
        let mut findings = Self { warnings: check::warnings(library, &mappings, true), ..Self::default() };
        for (leg, result) in legs.iter().zip(results) {
            let place = |error: &Error| (error.file().map(String::from), error.line());
            let (rules, unsettled) = match result {
                Ok((rules, unsettled)) => (Some(rules), unsettled),
                Err(error) => {
                    let is_new = findings.errors.iter().all(|known| place(known) != place(&error));
                    findings.errors.extend(is_new.then_some(error));
                    (None, Vec::new())
                }
            };
            let (mapping, from, to) = (leg.mapping.name.clone(), leg.from().into(), leg.to().into());
            findings.directions.push(Direction { mapping, from, to, rules, unsettled });
        }
        findings
    }

    fn print(&self, console: &Console) -> Result<()> {
        for Direction { mapping, from, to, rules, unsettled } in &self.directions {
            let outcome = rules.map_or("does not load".into(), |rules| format!("{rules} rules"));
            console.print(format_args!("{mapping}, {from} to {to}: {outcome}"))?;
            unsettled.iter().try_for_each(|difference| console.print(format_args!("  unsettled: {difference}")))?;
        }
        let colour = |line: &str| line.starts_with("warning").then_some(Colour::Yellow);
        self.warnings.iter().try_for_each(|warning| console.print_coloured(format_args!("warning: {warning}"), colour))
    }

    fn to_json(&self) -> serde_json::Value {
        let one = |error: &Error| serde_json::json!({"file": error.file(), "line": error.line(), "message": error.message(), "help": error.advice()});
        let all = |errors: &[Error]| errors.iter().flat_map(Error::each).map(one).collect::<Vec<_>>();
        serde_json::json!({"directions": self.directions, "errors": all(&self.errors), "warnings": all(&self.warnings)})
    }
}

/// The layers that other commands add to the pair's own are loaded too.
fn load(library: &Library, leg: Leg) -> Result<(usize, Vec<String>)> {
    let rules = library.compile(leg, &[], &[])?;
    let extra: Vec<&str> = leg.pair.scene.iter().map(String::as_str).collect();
    if !extra.is_empty() {
        library.compile(leg, &[], &extra)?;
    }
    Ok((rules.rules.len(), differences(&rules)))
}
