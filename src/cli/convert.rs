//! `stepmap convert`

use std::path::PathBuf;

use super::console::Console;
use super::{Outcome, files};
use crate::engine::RunOptions;
use crate::error::Result;
use crate::{Hooks, Settings, Translator};

#[derive(clap::Args)]
pub(super) struct Args {
    input: PathBuf,
    #[arg(short)]
    output: PathBuf,
    #[arg(long)]
    to: Option<String>,
    #[arg(long)]
    rules: Vec<PathBuf>,
    #[arg(long)]
    set: Vec<String>,
    #[arg(long)]
    report: Option<PathBuf>,
    #[arg(long)]
    strict: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let output = files::Output::new(&args.output, &[&args.input])?;
    let options =
        args.set.iter().map(|text| text.split_once('=').unwrap_or((text, ""))).map(|(a, b)| (a.into(), b.into()));
    let settings = Settings { target: args.to, options: options.collect() };
    let translator = Translator::with(&args.rules, &Hooks::new())?;
    let conversion = translator.convert_text(
        files::read_text(&args.input)?,
        &files::name(&args.input),
        &settings,
        RunOptions::default(),
    )?;
    output.write(|out| conversion.write(out))?;
    let report = conversion.report();
    if let Some(path) = &args.report {
        files::Output::new(path, &[&args.input])?.write(|out| Ok(serde_json::to_writer_pretty(out, report)?))?;
    }
    for note in report.notes.iter().take(40) {
        console.say(format_args!("{:?} [{}] {}", note.severity, note.rule.as_deref().unwrap_or(""), note.message));
    }
    console.say(format_args!(
        "{} notes; {:?}\nunmapped: {:?}\nunread: {:?}",
        report.notes.len(),
        report.counts,
        report.unmapped,
        report.unread
    ));
    Ok(Outcome::findings_if(args.strict && report.has_losses()))
}
