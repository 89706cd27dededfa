//! `stepmap rules test`

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use serde::Serialize;

use crate::cli::Outcome;
use crate::cli::console::{Colour, Console, one_line};
use crate::cli::files::Output;
use crate::snapshot::{self, Change, Format, Run, Snapshot, Store, Taken, Trip};
use crate::{Error, ErrorKind, Hooks, Result, Translator};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap rules test my-rules                 See what a change does
  stepmap rules test my-rules --only plate    The runs whose names hold `plate`
  stepmap rules test my-rules --update        Accept the new results
  stepmap rules test my-rules --round-trip    See what does not come back")]
pub(in crate::cli) struct Args {
    /// Rule folders, each laid over those before it [default: the built-in rules]
    #[arg(value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// Write the results as the new snapshots, in the last folder
    #[arg(long, requires = "folders")]
    update: bool,
    /// Only the runs whose names hold this text. May be repeated
    #[arg(long, value_name = "NAME")]
    only: Vec<String>,
    /// Take each fixture there and back, and list the values that return changed
    #[arg(long, conflicts_with = "update")]
    round_trip: bool,
    /// Print the results as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Default, Serialize)]
struct Results {
    passed: usize,
    failed: usize,
    updated: usize,
    runs: Vec<RunResult>,
    /// Snapshots that no run gives.
    stale: Vec<String>,
    /// The ids of the rules that no fixture reaches, by file. It takes all runs to tell.
    unreached: Option<BTreeMap<String, BTreeSet<String>>>,
}

#[derive(Default, Serialize)]
struct RunResult {
    name: String,
    fixture: String,
    verdict: Verdict,
    /// The model was refused, and so gave no output.
    refused: bool,
    /// A snapshot was stored before this test.
    has_snapshot: bool,
    /// The snapshot file that was written.
    written: Option<String>,
    diff: Option<String>,
    /// Where an output breaks its schema.
    faults: Option<String>,
    /// The expectations that do not hold.
    unmet: Vec<String>,
    /// What a round trip changed, known or not.
    changes: Vec<Change>,
}

#[derive(Default, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    #[default]
    Passed,
    Updated,
    Failed,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let translator = Translator::with(&args.folders, &Hooks::new())?;
    let test = if args.round_trip { test_round_trips } else { test_snapshots };
    let mut results = test(&args, &translator, console)?;
    let count = |wanted| results.runs.iter().filter(|run| run.verdict == wanted).count();
    [results.passed, results.failed, results.updated] = [Verdict::Passed, Verdict::Failed, Verdict::Updated].map(count);
    if args.json {
        console.print_json(&results)?;
    } else {
        results.print(&args, console)?;
    }
    Ok(Outcome::findings_if(results.failed > 0))
}

fn test_snapshots(args: &Args, translator: &Translator, console: &Console) -> Result<Results> {
    let mappings = snapshot::mappings_under_test(&translator.library);
    let all = snapshot::runs(&translator.library, &mappings)?;
    let stores: Vec<Store> = args.folders.iter().map(|folder| Store::of(folder)).collect();
    let with_snapshot = |run| Ok((run, Store::expected(&stores, run)?));
    let chosen = choose(&all, &args.only)?.into_iter().map(with_snapshot).collect::<Result<Vec<_>>>()?;

    let bar = console.progress(chosen.len() as u64).with_message("testing");
    let taken = snapshot::on_all_cores(&chosen, |(run, expected)| {
        let format = expected.as_ref().filter(|_| !args.update).map_or(Format::CURRENT, |stored| stored.format);
        run.take(translator, format).inspect(|_| bar.inc(1))
    })?;
    drop(bar);

    let mut results = Results::default();
    for ((run, expected), taken) in chosen.iter().zip(&taken) {
        results.runs.push(judge(run, expected.as_ref(), taken, stores.last().filter(|_| args.update))?);
    }
    if args.only.is_empty() {
        for path in stores.last().map(|store| store.stale(&all, &mappings)).unwrap_or_default() {
            if args.update {
                fs::remove_file(&path).map_err(|cause| Error::io(&path, &cause))?;
            }
            results.stale.push(path.display().to_string());
        }
        results.unreached = Some(snapshot::unreached(&translator.library, &mappings, &taken)?);
    }
    Ok(results)
}

fn test_round_trips(args: &Args, translator: &Translator, console: &Console) -> Result<Results> {
    let all = snapshot::runs(&translator.library, &snapshot::mappings_under_test(&translator.library))?;
    let chosen = choose(&all, &args.only)?;
    let bar = console.progress(chosen.len() as u64).with_message("testing");
    let runs = snapshot::on_all_cores(&chosen, |run| {
        let Trip { changes, faults, is_refused } = run.round_trip(translator).inspect(|_| bar.inc(1))?;
        let passes = faults.is_empty() && changes.iter().all(|change| change.known.is_some());
        let verdict = if passes { Verdict::Passed } else { Verdict::Failed };
        Ok(RunResult { verdict, refused: is_refused, changes, ..RunResult::of(run, &faults) })
    })?;
    Ok(Results { runs, ..Results::default() })
}

fn choose<'r, 'a>(all: &'r [Run<'a>], only: &[String]) -> Result<Vec<&'r Run<'a>>> {
    let is_named = |run: &Run, text: &String| run.name.contains(text) || run.fixture.shown.ends_with(text);
    if let Some(text) = only.iter().find(|text| !all.iter().any(|run| is_named(run, text))) {
        let stems = all.iter().flat_map(|run| run.name.split("__"));
        return Err(Error::new(ErrorKind::Usage, format!("no run has `{text}` in its name")).suggest(text, stems));
    }
    Ok(all.iter().filter(|run| only.is_empty() || only.iter().any(|text| is_named(run, text))).collect())
}

/// A snapshot that differs is written to `update`, if that is given.
fn judge(run: &Run, expected: Option<&Snapshot>, taken: &Taken, update: Option<&Store>) -> Result<RunResult> {
    let mut result = RunResult {
        refused: taken.is_refused,
        has_snapshot: expected.is_some(),
        unmet: taken.unmet.clone(),
        ..RunResult::of(run, &taken.faults)
    };
    let differs = expected.map_or(run.needs_snapshot(), |expected| *expected != taken.snapshot);
    match update {
        Some(store) if differs => {
            fs::create_dir_all(&store.folder).map_err(|cause| Error::io(&store.folder, &cause))?;
            let (path, content) = (store.path(run), Store::content(run, &taken.snapshot.text));
            Output::new(&path, &[])?.write(|out| out.write_all(content.as_bytes()))?;
            (result.verdict, result.written) = (Verdict::Updated, Some(path.display().to_string()));
        }
        None if differs => {
            result.diff = Some(snapshot::diff(expected.map_or("", |expected| &expected.text), &taken.snapshot.text));
        }
        _ => {}
    }
    if result.diff.is_some() || result.faults.is_some() || !result.unmet.is_empty() {
        result.verdict = Verdict::Failed;
    }
    Ok(result)
}

impl RunResult {
    fn of(run: &Run, faults: &str) -> Self {
        let faults = (!faults.is_empty()).then(|| faults.into());
        Self { name: run.name.clone(), fixture: run.fixture.shown.clone(), faults, ..Self::default() }
    }

    fn print(&self, console: &Console) -> Result<()> {
        let run = format!("{} ({})", self.name, self.fixture);
        if let Some(path) = &self.written {
            console.print(format_args!("updated {path}{}", if self.refused { ", as a refusal" } else { "" }))?;
        }
        if let Some(diff) = &self.diff {
            let heading = if self.has_snapshot { "differs from its snapshot" } else { "has no snapshot yet" };
            console.print_coloured(format_args!("{run} {heading}\n{diff}\n"), diff_colour)?;
        }
        if let Some(faults) = &self.faults {
            console.print(format_args!("{run} gives output that breaks its schema:\n{faults}\n"))?;
        }
        let unknown = self.changes.iter().filter(|change| change.known.is_none());
        let lines: String = unknown.map(|change| format!("  {}\n", one_line(&change.to_string()))).collect();
        if !lines.is_empty() {
            console.print(format_args!("{run} returns changed:\n{lines}\n"))?;
        }
        if !self.unmet.is_empty() {
            console.print(format_args!("{run} is not as expected:\n  {}\n\n", self.unmet.join("\n  ")))?;
        }
        Ok(())
    }
}

impl Results {
    fn print(&self, args: &Args, console: &Console) -> Result<()> {
        self.runs.iter().try_for_each(|run| run.print(console))?;
        for path in &self.stale {
            console
                .print(format_args!("{} {path}, which no run gives", if args.update { "removed" } else { "stale" }))?;
        }
        if let Some(files) = &self.unreached {
            let none = files.is_empty();
            console.print(if none {
                "Every rule is reached by a fixture."
            } else {
                "Rules that no fixture reaches:"
            })?;
            for (file, ids) in files {
                console.print(format_args!("  {file}: {}", Vec::from_iter(ids.iter().cloned()).join(", ")))?;
            }
        }
        let changes = || self.runs.iter().flat_map(|run| &run.changes);
        let known = changes().filter(|change| change.known.is_some()).count();
        if known > 0 {
            console.print(format_args!("Changes that are declared or reported, which --json lists: {known}"))?;
        }
        let updated = if args.update { format!(", {} updated", self.updated) } else { String::new() };
        console.print(format_args!("{} passed, {} failed{updated}", self.passed, self.failed))?;
        if !args.folders.is_empty() && self.runs.iter().any(|run| run.diff.is_some()) {
            console.say("If the new results are right, accept them with --update.");
        }
        if changes().count() > known {
            console.say("If a value cannot come back, declare that in a `round_trip` entry.");
        }
        Ok(())
    }
}

fn diff_colour(line: &str) -> Option<Colour> {
    match line.chars().next()? {
        '+' => Some(Colour::Green),
        '-' => Some(Colour::Red),
        '@' => Some(Colour::Cyan),
        ' ' => None,
        _ => Some(Colour::Yellow),
    }
}
