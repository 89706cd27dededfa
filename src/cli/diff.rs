//! `stepmap diff`

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use super::console::{Colour, Console, one_line};
use super::{Outcome, RuleFolders, files};
use crate::scene::diff::{Change, compare};
use crate::scene::{Scene, counted};
use crate::takeoff::in_mark_order;
use crate::{Error, ErrorKind, Result, Settings};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap diff monday.stp friday.stp
  stepmap diff frame.stp frame.ifc --tolerance 1 --json

Exit status: 0 no difference; 1 they differ; 2 could not run.")]
pub(super) struct Args {
    /// The older model, or - for standard input
    old: PathBuf,
    /// The newer model, of the same schema or another
    new: PathBuf,
    /// How far a surface or a node may lie from where it was
    #[arg(long, value_name = "MM", default_value_t = 0.5, value_parser = positive)]
    tolerance: f64,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    rules: RuleFolders,
    /// Set an option of the mapping, such as up=y. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = super::setting)]
    set: Vec<(String, String)>,
    /// Print the differences as JSON
    #[arg(long)]
    json: bool,
}

fn positive(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| number.is_finite() && *number > 0.0).ok_or("it must be a number above 0")
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    if files::is_standard(&args.old) && files::is_standard(&args.new) {
        return Err(Error::new(ErrorKind::Usage, "only one of the models can come from standard input"));
    }
    let progress = console.progress(3).with_message("reading");
    let (translator, settings) = (args.rules.translator()?, Settings { target: None, options: args.set });
    let read = |path: &Path| {
        let input = translator.read(args.decoding.read_text(path)?, &files::name(path))?;
        Scene::read_to_compare(&translator, &input, &settings).inspect(|_| progress.inc(1))
    };
    let (old, new) = rayon::join(|| read(&args.old), || read(&args.new));
    progress.set_message("comparing");
    let difference = compare(&old?, &new?, args.tolerance);
    drop(progress);

    if args.json {
        console.print_json(&difference)?;
    } else {
        console.print_coloured(listing(&difference.changes), colour)?;
        for (path, missing) in [&args.old, &args.new].into_iter().zip(&difference.not_read) {
            warn_of(missing, &format!("not compared in {}", files::name(path)), console);
        }
        warn_of(&difference.without_shape, "without a shape, so compared by axes and section name alone", console);
        console.print(format_args!(
            "{}, {} unchanged. Not compared: {}.",
            counted(difference.changes.len(), "difference", "differences"),
            difference.unchanged,
            difference.not_compared.join(", ")
        ))?;
    }
    Ok(Outcome::findings_if(!difference.changes.is_empty()))
}

/// By mark, and then what has none. Pieces of one mark that changed alike share a line.
fn listing(changes: &[Change]) -> String {
    let mut lines: BTreeMap<_, Vec<&Change>> = BTreeMap::new();
    for (at, one) in changes.iter().enumerate() {
        let mark = one.mark.as_deref().map(in_mark_order);
        let unmarked = mark.is_none().then_some(at);
        lines.entry((unmarked, mark, one.change, one.what, &one.name, &one.detail)).or_default().push(one);
    }
    let mut text = String::new();
    for alike in lines.values() {
        let Change { change, what, name, mark, old, new, detail, .. } = alike[0];
        let mark = mark.iter().filter(|mark| *mark != name).map(|mark| format!("mark {mark}"));
        let numbers = [old, new].into_iter().flatten().map(|number| format!("#{number}"));
        let more = (alike.len() > 1).then(|| format!("and {} more", alike.len() - 1));
        let known_by = mark.chain(numbers).chain(more).collect::<Vec<_>>().join(", ");
        let known_by = if known_by.is_empty() { known_by } else { format!(" ({known_by})") };
        let change = format!("{change:?}").to_lowercase();
        let _ = writeln!(text, "{}", one_line(&format!("{change:9}{what} '{name}'{known_by}: {detail}")));
    }
    text
}

fn colour(line: &str) -> Option<Colour> {
    match line.split(' ').next()? {
        "added" => Some(Colour::Green),
        "removed" | "mirrored" => Some(Colour::Red),
        "moved" | "resized" | "changed" => Some(Colour::Yellow),
        _ => None,
    }
}

/// Lists the first few things that a command could not take in.
pub(super) fn warn_of(things: &[String], what: &str, console: &Console) {
    const MOST_SHOWN: usize = 5;
    if !things.is_empty() {
        let mut lines: Vec<_> = things.iter().take(MOST_SHOWN).map(|thing| one_line(thing)).collect();
        lines.extend((things.len() > MOST_SHOWN).then(|| format!("and {} more", things.len() - MOST_SHOWN)));
        console.say_as("warning", Colour::Yellow, format_args!("{what}:\n  {}", lines.join("\n  ")));
    }
}
