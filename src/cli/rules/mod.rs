//! `stepmap rules`

mod check;
mod export;
mod list;
mod show;
mod table;
mod test;
mod values;

use std::path::PathBuf;

use super::console::Console;
use super::{Outcome, RuleFolders};
use crate::{Result, Translator};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// List the rules, options, forms, types and hooks, with their help
    #[command(after_help = "Examples:\n  stepmap rules list options\n  stepmap rules list bolt --rules my-rules")]
    List {
        /// Only what mentions this, in its heading, its name, its help or its patterns
        word: Option<String>,
        #[command(flatten)]
        rules: RuleFolders,
    },
    /// Print a rule as it runs, after all merging, with the file and line of each key
    Show(show::Args),
    /// Print the fields of the plain values, and each hook's types, as a Markdown page
    #[command(after_help = "Example:\n  stepmap rules values --rules my-rules > values.md")]
    Values {
        #[command(flatten)]
        rules: RuleFolders,
    },
    /// Print what maps to what, and the assumed readings, as a Markdown page
    #[command(after_help = "Example:\n  stepmap rules table --rules my-rules > mapping.md")]
    Table {
        #[command(flatten)]
        rules: RuleFolders,
    },
    /// Write the built-in rules to a folder, with their fixtures, snapshots and JSON Schemas
    #[command(after_help = "Example:\n  stepmap rules export my-rules")]
    Export {
        /// The folder, which need not exist
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// Overwrite files that have been changed
        #[arg(long)]
        force: bool,
    },
    /// Check every rule against its schemas, in both directions, and warn of likely mistakes
    Check(check::Args),
    /// Run the fixtures against their snapshots, and list the rules that none reaches
    Test(test::Args),
}

pub(super) fn run(command: Command, console: &Console) -> Result<Outcome> {
    match command {
        Command::List { word, rules } => list::run(&rules.translator()?.library, word.as_deref(), console)?,
        Command::Show(args) => show::run(args, console)?,
        Command::Values { rules } => values::run(&rules.translator()?.library, console)?,
        Command::Table { rules } => table::run(&rules.translator()?.library, console)?,
        Command::Export { folder, force } => export::run(&Translator::new()?.library, &folder, force, console)?,
        Command::Check(args) => return check::run(args, console),
        Command::Test(args) => return test::run(args, console),
    }
    Ok(Outcome::Done)
}
