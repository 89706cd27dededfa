//! `stepmap view`

use std::path::PathBuf;

use super::console::Console;
use super::files::{self, Output};
use super::{Outcome, RuleFolders};
use crate::scene::{Depth, Picture, Scene, gltf, page};
use crate::{Error, ErrorKind, Result, Settings};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap view frame.stp -o frame.html
  stepmap view frame.ifc -o frame.html --to ifc4x3    With the notes of that conversion
  stepmap view frame.ifc -o frame.glb")]
pub(super) struct Args {
    /// The model, or - for standard input
    file: PathBuf,
    /// The .html page or the .glb file to write, or - for standard output
    #[arg(short, long)]
    output: PathBuf,
    /// What to write [default: by the output's extension]
    #[arg(long)]
    format: Option<Format>,
    /// Show the notes of the conversion to this schema [default: ifc2x3 for CIS/2, cis2 for IFC]
    #[arg(long, value_name = "SCHEMA")]
    to: Option<String>,
    /// Do not convert the model just to get its notes, which is faster
    #[arg(long, conflicts_with = "to")]
    no_notes: bool,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    rules: RuleFolders,
    /// Set an option of the mapping. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = super::setting)]
    set: Vec<(String, String)>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// One page that needs no network
    Html,
    /// Binary glTF
    Glb,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let extension = args.output.extension().map(|extension| extension.to_string_lossy().to_ascii_lowercase());
    let format = match (args.format, extension.as_deref()) {
        (Some(format), _) => format,
        (None, Some("glb")) => Format::Glb,
        (None, Some("html" | "htm") | None) => Format::Html,
        (None, Some(_)) => {
            let error = Error::new(ErrorKind::Usage, "a view is a page or a binary glTF file");
            return Err(error
                .in_file(files::name(&args.output))
                .advise("end the name in .html or .glb, or give --format"));
        }
    };
    let output = Output::new(&args.output, &[&args.file])?;
    let depth = match format {
        Format::Glb => Depth::Shapes,
        Format::Html if args.no_notes => Depth::Properties,
        Format::Html => Depth::ConversionNotes,
    };

    let progress = console.progress(3).with_message("reading");
    let (name, translator) = (files::name(&args.file), args.rules.translator()?);
    let input = translator.read(args.decoding.read_text(&args.file)?, &name)?;
    progress.inc(1);
    progress.set_message("building");
    let scene = Scene::read(&translator, &input, &Settings { target: args.to, options: args.set }, depth)?;
    let missing = scene.not_read();
    let title = args.file.file_name().filter(|_| !files::is_standard(&args.file));
    let picture = Picture::new(scene, &title.map_or(name.as_str().into(), |title| title.to_string_lossy()));
    progress.inc(1);
    progress.set_message("writing");
    let bytes = match format {
        Format::Html => page::write(&picture).into_bytes(),
        Format::Glb => gltf::write(&picture)?,
    };
    output.write(|out| out.write_all(&bytes))?;
    drop(progress);
    console.say(format_args!("{name}: {}", picture.summary()));
    super::diff::warn_of(&missing, "not shown", console);
    Ok(Outcome::Done)
}
