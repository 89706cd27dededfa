//! `stepmap convert A B C -o DIR/`

use std::fs;
use std::path::{Path, PathBuf};

use super::console::Console;
use super::convert::{Args, usual_extension};
use super::files::{self, Output};
use super::report::{self, Entry};
use super::{Outcome, summary};
use crate::scene::counted;
use crate::{Error, ErrorKind, Report, Result, Translator};

struct Batch<'a> {
    args: &'a Args,
    inputs: Vec<&'a Path>,
    translator: Translator,
    report: Option<Output>,
    /// Each file that is written, and its input.
    written: Vec<(PathBuf, &'a Path)>,
}

pub(super) fn run(args: &Args, console: &Console) -> Result<Outcome> {
    let inputs: Vec<&Path> = args.inputs.iter().map(PathBuf::as_path).collect();
    if inputs.iter().any(|input| files::is_standard(input)) {
        return Err(Error::new(ErrorKind::Usage, "standard input has no name to take in a folder"));
    }
    let translator = args.rules.translator()?;
    console.warn_of(|| translator.warnings());
    fs::create_dir_all(&args.output).map_err(|cause| Error::io(&args.output, &cause))?;
    let report = args.report.as_deref().map(|path| Output::new(path, &inputs)).transpose()?;

    let mut batch = Batch { args, inputs, translator, report, written: Vec::new() };
    let mut entries = Vec::new();
    for input in &args.inputs {
        entries.push(batch.convert(input, console).unwrap_or_else(|error| {
            let error = if error.file().is_none() { error.in_file(files::name(input)) } else { error };
            console.error(&error);
            Entry::failed(input, &error)
        }));
    }
    if let Some((path, output)) = args.report.as_deref().zip(batch.report) {
        let is_page = report::is_page(path);
        output
            .write(|out| if is_page { report::write_page(&entries, out) } else { report::write_json(&entries, out) })?;
    }
    Ok(sum_up(&entries, args, console))
}

impl<'a> Batch<'a> {
    fn convert(&mut self, input: &'a Path, console: &Console) -> Result<Entry> {
        let (conversion, bar) = self.args.convert(&self.translator, input, console)?;
        let path = self.args.output.join(format!("{}.{}", stem(input), usual_extension(&conversion)));
        let refuse = |message: String| Err(Error::new(ErrorKind::Usage, message).in_file(files::name(input)));
        // Many file systems do not tell capitals from small letters.
        let is_taken = |(other, _): &&(PathBuf, &Path)| other.as_os_str().eq_ignore_ascii_case(&path);
        if let Some((_, earlier)) = self.written.iter().find(is_taken) {
            return refuse(format!("{} is the output of {} already", path.display(), earlier.display()));
        }
        let output = Output::new(&path, &self.inputs)?;
        if self.report.as_ref().is_some_and(|report| report.is_same_as(&output)) {
            return refuse("the output and the report cannot go to one place".into());
        }
        output.write(|out| conversion.write(out))?;
        drop(bar);

        let losses = summary::losses(conversion.report());
        let losses = if losses.is_empty() { "nothing lost" } else { &losses };
        console.say(format_args!("{} -> {}: {losses}", input.display(), path.display()));
        let entry = Entry::converted(input, &path, conversion.report);
        self.written.push((path, input));
        Ok(entry)
    }
}

/// `frame`, of `frame.ifc` and of `frame.ifc.gz`.
fn stem(input: &Path) -> String {
    let is_packed = matches!(files::extension(input).as_str(), "gz" | "zip");
    let unpacked = if is_packed { input.with_extension("") } else { input.into() };
    unpacked.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The last line, and the worst of the outcomes.
fn sum_up(entries: &[Entry], args: &Args, console: &Console) -> Outcome {
    let failed = entries.iter().filter(|entry| entry.report.is_none()).count();
    let lossy = entries.iter().filter(|entry| entry.report.as_ref().is_some_and(Report::has_losses)).count();
    let files = counted(entries.len(), "file", "files");
    let whole = entries.len() - failed - lossy;
    let line = format!("{files}: {whole} converted whole, {lossy} with losses, {failed} not converted");
    if lossy > 0 && args.report.is_none() {
        console.say("--report FILE.html lists the losses.");
    }
    if failed > 0 {
        console.fail("error", line);
        Outcome::Failed
    } else if args.strict && lossy > 0 {
        console.fail("--strict fails", line);
        Outcome::Findings
    } else {
        console.say(line);
        Outcome::Done
    }
}
