//! `stepmap schema`

use std::path::PathBuf;

use super::Outcome;
use super::console::Console;
use super::files::{self, Output};
use crate::error::Result;
use crate::{encoding, schema};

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
}

pub(super) fn run(command: Command, console: &Console) -> Result<Outcome> {
    match command {
        Command::Import { file, output } => {
            let output = Output::new(&output, &[&file])?;
            let schema = schema::from_express(&encoding::decode(files::read(&file)?), &files::name(&file))?;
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
