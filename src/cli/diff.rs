//! `stepmap diff`

use std::fmt::Write;
use std::path::{Path, PathBuf};

use super::console::{Colour, Console, one_line};
use super::{Outcome, RuleFolders, files};
use crate::scene::diff::{Change, Difference, compare};
use crate::scene::{Depth, Scene, counted};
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
        Scene::read(&translator, &input, &settings, Depth::Shapes).inspect(|_| progress.inc(1))
    };
    let (old, new) = rayon::join(|| read(&args.old), || read(&args.new));
    progress.set_message("comparing");
    let difference = compare(&old?, &new?, args.tolerance);
    drop(progress);

    if args.json {
        console.print_json(&difference)?;
    } else {
        console.print_coloured(listing(&difference), colour)?;
        for (path, missing) in [&args.old, &args.new].into_iter().zip(&difference.not_read) {
            warn_of(missing, &format!("not compared in {}", files::name(path)), console);
        }
        warn_of(&difference.without_shape, "without a shape, so compared by axes and section name alone", console);
    }
    Ok(Outcome::findings_if(!difference.changes.is_empty()))
}

fn listing(difference: &Difference) -> String {
    let mut text = String::new();
    for Change { change, what, name, old, new, detail, .. } in &difference.changes {
        let numbers: Vec<_> = [old, new].into_iter().flatten().map(|number| format!("#{number}")).collect();
        let numbers = if numbers.is_empty() { String::new() } else { format!(" ({})", numbers.join(", ")) };
        let change = format!("{change:?}").to_lowercase();
        let _ = writeln!(text, "{}", one_line(&format!("{change:9}{what} '{name}'{numbers}: {detail}")));
    }
    text + &format!(
        "{}, {} unchanged",
        counted(difference.changes.len(), "difference", "differences"),
        difference.unchanged
    )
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
