//! `stepmap convert`

use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;

use super::console::{Colour, Console};
use super::files::{self, Output};
use super::report::{self, Entry};
use super::{Outcome, RuleFolders, batch, summary};
use crate::engine::RunOptions;
use crate::{Conversion, Error, ErrorKind, Result, Settings, Translator};

/// Steps of the progress bar: reading takes the first quarter, and writing the last eighth.
const STEPS: [u64; 3] = [250, 875, 1000];

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap convert frame.stp -o frame.ifc
  stepmap convert frame.stp -o frame.ifczip --to ifc4 --set geometry=brep
  stepmap convert frame.ifc -o frame.stp --rules my-rules --report report.json --strict
  stepmap convert *.ifc -o converted/ --report report.html
  cat old.ifc | stepmap convert - -o - --to ifc4x3 > new.ifc")]
pub(super) struct Args {
    /// The model, plain or packed, or - for standard input. Its header tells its schema. Several go to a folder
    #[arg(required = true, value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    /// The file to write, a folder that ends in /, or - for standard output. A name that ends in .ifczip, .zip or .gz is packed
    #[arg(short, long)]
    pub output: PathBuf,
    /// cis2, ifc2x3, ifc4, ifc4x3, ifc2x2, ifc2x or one of your own [default: ifc2x3 for CIS/2, cis2 for IFC]
    #[arg(long, value_name = "SCHEMA")]
    to: Option<String>,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    pub rules: RuleFolders,
    /// Set an option of the mapping; `stepmap rules list options` shows them. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = super::setting)]
    set: Vec<(String, String)>,
    /// Write the full account of what was carried and what was not: a page if the name ends in .html, else JSON
    #[arg(long, value_name = "FILE")]
    pub report: Option<PathBuf>,
    /// Exit with 1 if anything was lost. The output is written all the same
    #[arg(long)]
    pub strict: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let is_folder = args.output.to_string_lossy().ends_with(std::path::is_separator);
    let (false, [input]) = (is_folder, &args.inputs[..]) else {
        if is_folder || args.output.is_dir() {
            return batch::run(&args, console);
        }
        let error = Error::new(ErrorKind::Usage, "several models go to a folder").in_file(files::name(&args.output));
        return Err(error.advise("end its name in /"));
    };
    let output = Output::new(&args.output, &[input])?;
    let report_output = args.report.as_deref().map(|path| Output::new(path, &[input])).transpose()?;
    if report_output.as_ref().is_some_and(|report| report.is_same_as(&output)) {
        return Err(Error::new(ErrorKind::Usage, "the output and the report cannot go to one place"));
    }
    let translator = args.rules.translator()?;
    console.warn_of(|| translator.warnings());

    let (conversion, bar) = args.convert(&translator, input, console)?;
    let (name, report) = (files::name(input), conversion.report());
    let written = if files::is_standard(&args.output) { "standard output".into() } else { files::name(&args.output) };
    let write_report = |out: &mut dyn Write| {
        if args.report.as_deref().is_some_and(report::is_page) {
            report::write_page(&[Entry::converted(input, &args.output, report.clone())], out)
        } else {
            report::write_json(report, out)
        }
    };
    // Both are complete before either takes an old file's place.
    let staged_report = report_output.map(|output| output.stage(write_report)).transpose()?;
    let staged = output.stage(|out| write_packed(&conversion, &args.output, out))?;
    staged_report.into_iter().chain([staged]).try_for_each(files::Staged::commit)?;
    drop(bar);

    console.say(format_args!(
        "{name} -> {written}: {}, {} instances",
        conversion.model.header.schema,
        conversion.model.len()
    ));
    if let Some(remark) = misleading_name(&args.output, &conversion) {
        console.say_as("note", Colour::Cyan, remark);
    }
    summary::say(report, args.report.is_some(), console);
    let outcome = Outcome::findings_if(args.strict && report.has_losses());
    if outcome == Outcome::Findings {
        console.fail("--strict fails", summary::losses(report));
    }
    // The program ends here, and freeing a large model piece by piece would only delay that.
    std::mem::forget((conversion, translator));
    Ok(outcome)
}

impl Args {
    /// Converts one model. The bar stands at its writing, until it is dropped.
    pub fn convert(
        &self,
        translator: &Translator,
        input: &Path,
        console: &Console,
    ) -> Result<(Conversion, ProgressBar)> {
        let bar = console.progress(STEPS[2]).with_message("reading");
        let progress = |done: usize, all: usize| {
            bar.set_message("converting");
            bar.set_position(STEPS[0] + (STEPS[1] - STEPS[0]) * done as u64 / all.max(1) as u64);
        };
        let settings = Settings { target: self.to.clone(), options: self.set.clone() };
        let options = RunOptions { progress: Some(&progress), ..RunOptions::default() };
        let text = self.decoding.read_text(input)?;
        let conversion = translator.convert_text(text, &files::name(input), &settings, options)?;
        bar.set_message("writing");
        bar.set_position(STEPS[1]);
        Ok((conversion, bar))
    }
}

/// What the name of a file in the output's schema ends in.
pub(super) fn usual_extension(conversion: &Conversion) -> &'static str {
    if conversion.model.header.schema.to_ascii_lowercase().starts_with("ifc") { "ifc" } else { "stp" }
}

/// A remark, if the output's name promises another kind of file.
fn misleading_name(output: &Path, conversion: &Conversion) -> Option<String> {
    let advice = match files::extension(output).as_str() {
        "csv" | "tsv" | "xls" | "xlsx" | "ods" => "`stepmap takeoff` writes a list of parts",
        "html" | "htm" | "glb" | "gltf" | "obj" | "stl" => "`stepmap view` writes a page or a glTF file",
        "json" => "--report writes the report as JSON",
        "xml" | "ifcxml" | "pdf" | "dxf" | "dwg" | "nc" | "nc1" | "sdnf" | "kss" => "stepmap writes no such format",
        "ifc" | "ifczip" if usual_extension(conversion) != "ifc" => "--to chooses the schema",
        _ => return None,
    };
    let (name, schema) = (files::name(output), &conversion.model.header.schema);
    Some(format!("{name} is a STEP file in {schema}, whatever its name says; {advice}"))
}

fn write_packed(conversion: &Conversion, path: &Path, out: &mut dyn Write) -> io::Result<()> {
    let extension = files::extension(path);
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
