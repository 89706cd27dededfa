//! `stepmap schema`

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::console::Console;
use super::files::{self, Output};
use super::{Outcome, RuleFolders};
use crate::schema::{self, Schema};
use crate::{Result, Translator, encoding};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Derive a dictionary, which loads faster, from an EXPRESS file
    #[command(after_help = "Example:\n  stepmap schema import IFC4.exp -o my-rules/schemas/ifc4.dict")]
    Import {
        /// The schema, in its long form
        #[arg(value_name = "FILE.exp")]
        file: PathBuf,
        /// Where the dictionary goes
        #[arg(short, long, value_name = "OUT", default_value = "-")]
        output: PathBuf,
    },
    /// Show an entity's attributes, supertypes and subtypes, and what refers to it
    #[command(after_help = "Examples:\n  stepmap schema show ifc4 ENTITY\n  stepmap schema show my-schema.exp")]
    Show {
        /// A name that --to takes, or an .exp file
        schema: String,
        /// An entity or a type [default: list them all]
        entity: Option<String>,
        #[command(flatten)]
        rules: RuleFolders,
    },
}

pub(super) fn run(command: Command, console: &Console) -> Result<Outcome> {
    match command {
        Command::Show { schema, entity, rules } => {
            let schema = load(&schema, &rules.translator()?)?;
            console.print(entity.map_or_else(|| Ok(schema.show_all()), |entity| schema.show(&entity))?)?;
        }
        Command::Import { file, output } => {
            let output = Output::new(&output, &[&file])?;
            let schema = read_express(&file)?;
            output.write(|out| out.write_all(schema.to_dictionary().as_bytes()))?;
            console.say(format_args!(
                "{}: {} entities, {} types",
                schema.name,
                schema.entities.len(),
                schema.types.len()
            ));
        }
    }
    Ok(Outcome::Done)
}

/// The schema of this short name or this name in headers, or in this EXPRESS file.
pub(super) fn load(name: &str, translator: &Translator) -> Result<Arc<Schema>> {
    if name.to_ascii_lowercase().ends_with(".exp") {
        return read_express(Path::new(name)).map(Arc::new);
    }
    let library = &translator.library;
    let by_header = |error| library.schema(library.schema_of_header(name)?.ok_or(error)?.0);
    library.schema(name).or_else(by_header)?.1.load()
}

fn read_express(file: &Path) -> Result<Schema> {
    schema::from_express(&encoding::decode(files::read(file)?), &files::name(file))
}
