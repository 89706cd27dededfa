//! `stepmap takeoff`

use std::path::PathBuf;

use super::console::{Colour, Console};
use super::diff::warn_of;
use super::files::{self, Output};
use super::{Outcome, RuleFolders, report, summary};
use crate::scene::counted;
use crate::takeoff::{Subject, Takeoff};
use crate::{Error, ErrorKind, Result, Settings, Severity};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap takeoff frame.ifc                          Totals by section and grade
  stepmap takeoff frame.ifc -o parts.csv             The cut list too
  stepmap takeoff frame.stp --of bolts --json")]
pub(super) struct Args {
    /// The model, or - for standard input
    file: PathBuf,
    /// What to list
    #[arg(long, value_name = "WHAT", default_value = "parts")]
    of: Subject,
    /// Write the rows to this CSV file, or - for standard output. A name that ends in .json gives JSON
    #[arg(short, long)]
    output: Option<PathBuf>,
    /// Give the rows as JSON
    #[arg(long)]
    json: bool,
    /// Part the CSV's cells by semicolons, for a spreadsheet that has decimal commas
    #[arg(long, requires = "output", conflicts_with = "json")]
    decimal_comma: bool,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    rules: RuleFolders,
    /// Set an option of the mapping, as for convert. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = super::setting)]
    set: Vec<(String, String)>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let output = args.output.as_deref().map(|path| Output::new(path, &[&args.file])).transpose()?;
    let progress = console.progress(3).with_message("reading");
    let (name, translator) = (files::name(&args.file), args.rules.translator()?);
    let input = translator.read(args.decoding.read_text(&args.file)?, &name)?;
    progress.inc(1);
    let settings = Settings { target: None, options: args.set };
    if !settings.options.is_empty() {
        // A model that is read as it is meets no plan, which is what refuses an unknown option.
        translator.plan(&input.schema, &settings)?;
    }
    let Some(takeoff) = Takeoff::read(&translator, &input, &settings)? else {
        let error = Error::new(ErrorKind::Usage, format!("no rules say what steel a model in {} has", input.schema));
        return Err(error.in_file(name).advise("a mapping's `scene` layers need the form `takeoff-part`"));
    };
    progress.inc(1);
    progress.set_message("weighing");
    let list = takeoff.list(args.of);
    drop(progress);

    match args.output.as_deref().zip(output) {
        Some((path, output)) => {
            let is_json = args.json || files::extension(path) == "json";
            output.write(|out| {
                if is_json { report::write_json(&list, out) } else { list.write_csv(out, args.decimal_comma) }
            })?;
            if !files::is_standard(path) {
                console.print(list.totals(args.of))?;
                console.say(format_args!("{name} -> {}: {}", files::name(path), counted(list.len(), "row", "rows")));
            }
        }
        None if args.json => console.print_json(&list)?,
        None => console.print(list.totals(args.of))?,
    }
    warn_of(&list.without_weight(), "without a solid, and so in no total of weights", console);
    say_what_is_missing(&takeoff, console);
    Ok(Outcome::Done)
}

/// A list is trusted to be whole, so each loss is named, and so is what the rules have counted as left out.
fn say_what_is_missing(takeoff: &Takeoff, console: &Console) {
    let notes = |severity| takeoff.report.notes.iter().filter(move |note| note.severity == severity);
    let lost: Vec<_> = notes(Severity::Error).map(|note| note.message.clone()).collect();
    warn_of(&lost, "not listed", console);
    summary::say_counts(&takeoff.report, console);
    if takeoff.pieces.is_empty() {
        console.say_as("note", Colour::Cyan, "the model has no steel parts");
    }
    let warnings = notes(Severity::Warning).count();
    if warnings > 0 {
        let warnings = counted(warnings, "warning", "warnings");
        console.say_as("note", Colour::Cyan, format_args!("`stepmap convert` has {warnings} on this model"));
    }
}
