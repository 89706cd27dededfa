//! `stepmap rules`

mod check;
mod export;
mod list;
mod table;
mod test;

use std::path::PathBuf;

use super::console::Console;
use super::{Outcome, RuleFolders};
use crate::{Hooks, Result, Translator};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// List the rules, options and hooks, with their help
    #[command(after_help = "Examples:\n  stepmap rules list options\n  stepmap rules list bolt --rules my-rules")]
    List {
        /// Only what mentions this, in its heading, its name or its help
        word: Option<String>,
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
    /// Check every rule against its schemas, in both directions
    #[command(after_help = "Example:\n  stepmap rules check my-rules")]
    Check {
        /// Rule folders, each laid over those before it [default: the built-in rules]
        #[arg(value_name = "DIR")]
        folders: Vec<PathBuf>,
    },
    /// Run the fixtures against their snapshots, and list the rules that none reaches
    Test(test::Args),
}

pub(super) fn run(command: Command, console: &Console) -> Result<Outcome> {
    match command {
        Command::List { word, rules } => list::run(&rules.translator()?.library, word.as_deref(), console)?,
        Command::Table { rules } => table::run(&rules.translator()?.library, console)?,
        Command::Export { folder, force } => export::run(&Translator::new()?.library, &folder, force, console)?,
        Command::Check { folders } => return check::run(&Translator::with(&folders, &Hooks::new())?.library, console),
        Command::Test(args) => return test::run(args, console),
    }
    Ok(Outcome::Done)
}
