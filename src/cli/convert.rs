//! `stepmap convert`

use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use super::console::Console;
use super::files::{self, Output};
use super::{Outcome, RuleFolders, summary};
use crate::engine::RunOptions;
use crate::{Conversion, Error, ErrorKind, Result, Settings};

/// Steps of the progress bar: reading takes the first quarter, and writing the last eighth.
const STEPS: [u64; 3] = [250, 875, 1000];

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap convert frame.stp -o frame.ifc
  stepmap convert frame.stp -o frame.ifczip --to ifc4 --set geometry=brep
  stepmap convert frame.ifc -o frame.stp --rules my-rules --report report.json --strict
  cat old.ifc | stepmap convert - -o - --to ifc4x3 > new.ifc")]
pub(super) struct Args {
    /// The model, plain or packed, or - for standard input. Its header tells its schema
    input: PathBuf,
    /// The file to write, or - for standard output. A name that ends in .ifczip, .zip or .gz is packed
    #[arg(short, long)]
    output: PathBuf,
    /// cis2, ifc2x3, ifc4, ifc4x3, ifc2x2, ifc2x or one of your own [default: ifc2x3 for CIS/2, cis2 for IFC]
    #[arg(long, value_name = "SCHEMA")]
    to: Option<String>,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    rules: RuleFolders,
    /// Set an option of the mapping; `stepmap rules list options` shows them. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = super::setting)]
    set: Vec<(String, String)>,
    /// Write the full account of what was carried and what was not
    #[arg(long, value_name = "FILE.json")]
    report: Option<PathBuf>,
    /// Exit with 1 if anything was lost. The output is written all the same
    #[arg(long)]
    strict: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let output = Output::new(&args.output, &[&args.input])?;
    let report_output = args.report.as_deref().map(|path| Output::new(path, &[&args.input])).transpose()?;
    if report_output.as_ref().is_some_and(|report| report.is_same_as(&output)) {
        return Err(Error::new(ErrorKind::Usage, "the output and the report cannot go to one place"));
    }
    let translator = args.rules.translator()?;
    console.warn_of(|| translator.warnings());

    let bar = console.progress(STEPS[2]).with_message("reading");
    let progress = |done: usize, all: usize| {
        bar.set_message("converting");
        bar.set_position(STEPS[0] + (STEPS[1] - STEPS[0]) * done as u64 / all.max(1) as u64);
    };
    let (settings, name) = (Settings { target: args.to, options: args.set }, files::name(&args.input));
    let options = RunOptions { progress: Some(&progress), ..RunOptions::default() };
    let conversion = translator.convert_text(args.decoding.read_text(&args.input)?, &name, &settings, options)?;

    bar.set_message("writing");
    bar.set_position(STEPS[1]);
    let report = conversion.report();
    let write_report = |out: &mut dyn Write| {
        serde_json::to_writer_pretty(&mut *out, report).map_err(io::Error::from).and_then(|()| writeln!(out))
    };
    // Both are complete before either takes an old file's place.
    let staged_report = report_output.map(|output| output.stage(write_report)).transpose()?;
    let staged = output.stage(|out| write_packed(&conversion, &args.output, out))?;
    staged_report.into_iter().chain([staged]).try_for_each(files::Staged::commit)?;
    drop(bar);

    let written = if files::is_standard(&args.output) { "standard output".into() } else { files::name(&args.output) };
    console.say(format_args!(
        "{name} -> {written}: {}, {} instances",
        conversion.model.header.schema,
        conversion.model.len()
    ));
    summary::say(report, args.report.is_some(), console);
    let outcome = Outcome::findings_if(args.strict && report.has_losses());
    if outcome == Outcome::Findings {
        console.fail("--strict fails", summary::losses(report));
    }
    // The program ends here, and freeing a large model piece by piece would only delay that.
    std::mem::forget((conversion, translator));
    Ok(outcome)
}

fn write_packed(conversion: &Conversion, path: &Path, out: &mut dyn Write) -> io::Result<()> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    if extension == "gz" {
        let mut packer = flate2::write::GzEncoder::new(out, flate2::Compression::default());
        conversion.write(&mut packer)?;
        return packer.finish().map(drop);
    }
    let Some(inner) = extension.strip_suffix("zip") else { return conversion.write(out) };
    // `frame.ifczip` and `frame.ifc.zip` hold `frame.ifc`.
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let member = match inner {
        "" if stem.contains('.') => stem.into_owned(),
        "" => format!("{stem}.stp"),
        inner => format!("{stem}.{inner}"),
    };
    // Some readers know no Zip64, so it is kept for models that may pass 4 GB.
    let options = zip::write::SimpleFileOptions::default().large_file(conversion.model.len() > 20_000_000);
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(member, options)?;
    conversion.write(&mut archive)?;
    out.write_all(archive.finish()?.get_ref())
}
