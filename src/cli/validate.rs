//! `stepmap validate`

use std::path::PathBuf;

use super::console::{Colour, Console};
use super::{Outcome, RuleFolders, files, schema};
use crate::error::Result;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap validate frame.ifc
  stepmap validate part.stp --schema ap203.exp --json")]
pub(super) struct Args {
    /// The model, or - for standard input
    file: PathBuf,
    /// Check against this schema or .exp file [default: the schema that the header names]
    #[arg(long)]
    schema: Option<String>,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    rules: RuleFolders,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let progress = console.progress(2).with_message("reading");
    let text = args.decoding.read_text(&args.file)?;
    let translator = args.rules.translator()?;
    let schema = match &args.schema {
        Some(given) => schema::load(given, &translator)?,
        None => schema::load(translator.identify(&text, &files::name(&args.file))?.0, &translator)?,
    };
    progress.inc(1);
    progress.set_message("checking");
    let validation = text.validate(schema)?;
    drop(progress);
    if args.json {
        console.print_json(&validation)?;
    } else {
        console.print_coloured(&validation, |line| (!line.starts_with(' ')).then_some(Colour::Yellow))?;
        let faults: usize = validation.findings.iter().map(|finding| finding.count).sum();
        let (name, schema, instances) = (files::name(&args.file), &validation.schema, validation.instances);
        console.print(format_args!("{name}: {schema}, {instances} instances, {faults} faults"))?;
        console.say(format_args!("Not checked: {}.", validation.not_checked.join("; ")));
    }
    Ok(Outcome::findings_if(!validation.valid))
}
