//! `stepmap rules test`

use std::fs;
use std::path::PathBuf;

use crate::cli::Outcome;
use crate::cli::console::{Colour, Console};
use crate::cli::files::Output;
use crate::rules::Library;
use crate::snapshot::{self, Run, Store, Taken};
use crate::{Error, ErrorKind, Hooks, Result, Translator};

/// Lines of one snapshot's diff that are shown.
const LONGEST_DIFF: usize = 80;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap rules test my-rules                 See what a change does
  stepmap rules test my-rules --only plate    The runs whose names hold `plate`
  stepmap rules test my-rules --update        Accept the new results")]
pub(in crate::cli) struct Args {
    /// A rule folder [default: the built-in rules]
    #[arg(value_name = "DIR")]
    folder: Option<PathBuf>,
    /// Write the results as the new snapshots
    #[arg(long, requires = "folder")]
    update: bool,
    /// Only the runs whose names hold this text. May be repeated
    #[arg(long, value_name = "NAME")]
    only: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Passed,
    Updated,
    Failed,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let translator = Translator::with(args.folder.as_slice(), &Hooks::new())?;
    let mappings = snapshot::mappings_under_test(&translator.library);
    let all = snapshot::runs(&translator.library, &mappings)?;
    let chosen = choose(&all, &args.only)?;

    let bar = console.progress(chosen.len() as u64).with_message("testing");
    let results = snapshot::take_all(&chosen, &translator, || bar.inc(1))?;
    drop(bar);

    let store = args.folder.as_deref().map(Store::of);
    let judge = |(run, taken): (&&Run, &Taken)| judge(run, taken, store.as_ref(), args.update, console);
    let verdicts = chosen.iter().zip(&results).map(judge).collect::<Result<Vec<_>>>()?;
    if args.only.is_empty() {
        for path in store.iter().flat_map(|store| store.stale(&all, &mappings)) {
            if args.update {
                fs::remove_file(&path).map_err(|cause| Error::io(&path, &cause))?;
            }
            console.print(format_args!(
                "{} {}, which no run gives",
                if args.update { "removed" } else { "stale" },
                path.display()
            ))?;
        }
        console.print(unreached(&translator.library, &mappings, &results)?)?;
    }
    let count = |wanted| verdicts.iter().filter(|verdict| **verdict == wanted).count();
    let updated = if args.update { format!(", {} updated", count(Verdict::Updated)) } else { String::new() };
    console.print(format_args!("{} passed, {} failed{updated}", count(Verdict::Passed), count(Verdict::Failed)))?;
    if count(Verdict::Failed) > 0 && !args.update && store.is_some() {
        console.say("If the new results are right, accept them with --update.");
    }
    Ok(Outcome::findings_if(count(Verdict::Failed) > 0))
}

fn choose<'r, 'a>(all: &'r [Run<'a>], only: &[String]) -> Result<Vec<&'r Run<'a>>> {
    let is_named = |run: &Run, text: &String| run.name.contains(text) || run.fixture.shown.ends_with(text);
    if let Some(text) = only.iter().find(|text| !all.iter().any(|run| is_named(run, text))) {
        let stems = all.iter().flat_map(|run| run.name.split("__"));
        return Err(Error::new(ErrorKind::Usage, format!("no run has `{text}` in its name")).suggest(text, stems));
    }
    Ok(all.iter().filter(|run| only.is_empty() || only.iter().any(|text| is_named(run, text))).collect())
}

fn judge(run: &Run, taken: &Taken, store: Option<&Store>, update: bool, console: &Console) -> Result<Verdict> {
    let expected = Store::expected(store, run);
    let (name, fixture) = (&run.name, &run.fixture.shown);
    let verdict = match store.filter(|_| update) {
        _ if expected.as_ref() == Some(&taken.text) => Verdict::Passed,
        Some(store) => {
            fs::create_dir_all(&store.folder).map_err(|cause| Error::io(&store.folder, &cause))?;
            let path = store.path(run);
            Output::new(&path, &[])?.write(|out| out.write_all(Store::content(run, &taken.text).as_bytes()))?;
            let refusal = if taken.text.contains("== refused") { ", as a refusal" } else { "" };
            console.print(format_args!("updated {}{refusal}", path.display()))?;
            Verdict::Updated
        }
        None => {
            let heading = if expected.is_some() { "differs from its snapshot" } else { "has no snapshot yet" };
            let diff = diff(expected.as_deref().unwrap_or_default(), &taken.text);
            console.print_coloured(format_args!("{name} ({fixture}) {heading}\n{diff}\n"), diff_colour)?;
            Verdict::Failed
        }
    };
    if taken.faults.is_empty() {
        return Ok(verdict);
    }
    console.print(format_args!("{name} ({fixture}) gives output that breaks its schema:\n{}\n", taken.faults))?;
    Ok(Verdict::Failed)
}

/// Each hunk is headed by the instance at the margin that it lies in.
fn diff(old: &str, new: &str) -> String {
    let diff = similar::TextDiff::from_lines(old, new);
    let (new_lines, mut lines) = (new.lines().collect::<Vec<_>>(), Vec::new());
    for hunk in diff.grouped_ops(2) {
        let start = hunk.first().map_or(0, |op| op.new_range().start);
        let above = new_lines.iter().take(start + 1).rfind(|line| !line.starts_with(' '));
        lines.push(format!("@@ {:.100}", above.unwrap_or(&"")));
        let changes = hunk.iter().flat_map(|op| diff.iter_changes(op));
        lines.extend(changes.map(|change| format!("{} {}", change.tag(), change.value().trim_end())));
    }
    let more = lines.len().saturating_sub(LONGEST_DIFF);
    lines.truncate(LONGEST_DIFF);
    lines.extend((more > 0).then(|| format!("@@ and {more} more lines")));
    lines.iter().map(|line| format!("{line}\n")).collect()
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

/// The rules that fired in no run, by file.
fn unreached(library: &Library, mappings: &[&str], results: &[Taken]) -> Result<String> {
    let files = snapshot::unreached(library, mappings, results)?;
    let lines = files.into_iter().map(|(file, ids)| format!("  {file}: {}\n", Vec::from_iter(ids).join(", ")));
    let lines: String = lines.collect();
    Ok(if lines.is_empty() {
        "Every rule is reached by a fixture.".into()
    } else {
        format!("Rules that no fixture reaches:\n{lines}")
    })
}
