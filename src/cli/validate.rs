//! `stepmap validate`

use std::path::PathBuf;
use std::sync::Arc;

use super::console::{Colour, Console};
use super::{Outcome, files};
use crate::error::Result;
use crate::{encoding, schema};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap validate frame.ifc
  stepmap validate part.stp --schema ap203.exp --json")]
pub(super) struct Args {
    /// The model, or - for standard input
    file: PathBuf,
    /// Check against this EXPRESS file, and not the schema that the header names
    #[arg(long, value_name = "FILE.exp")]
    schema: PathBuf,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let progress = console.progress(2).with_message("reading");
    let text = files::read_text(&args.file)?;
    let schema =
        Arc::new(schema::from_express(&encoding::decode(files::read(&args.schema)?), &files::name(&args.schema))?);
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
