//! The command line: a thin shell over the library, with a file for each command.

mod batch;
mod console;
mod convert;
mod diff;
mod explain;
mod files;
mod inspect;
mod report;
mod rules;
mod schema;
mod summary;
mod takeoff;
mod validate;
mod view;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::{Hooks, Result, Translator};
use console::Console;

const EXAMPLES: &str = "\
Examples:
  stepmap convert frame.stp -o frame.ifc            CIS/2 to IFC2X3
  stepmap convert frame.ifc -o frame.stp            IFC to CIS/2
  stepmap convert old.ifc -o new.ifc --to ifc4x3    One IFC version to another
  stepmap view frame.stp -o frame.html              Look at a model
  stepmap takeoff frame.ifc -o parts.csv            List its parts
  stepmap rules export my-rules                     Start to change the rules

Exit status: 0 done, perhaps with notes; 1 findings; 2 could not run.";

/// Translates steel models between CIS/2 and IFC, and any EXPRESS schemas, by rules that you can edit.
#[derive(Parser)]
#[command(name = "stepmap", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print errors and results only: no progress, no summary
    #[arg(short, long, global = true, display_order = 100)]
    quiet: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Convert a model to another schema
    Convert(convert::Args),
    /// Check a model against its schema
    Validate(validate::Args),
    /// Say what a model holds
    Inspect(inspect::Args),
    /// List the parts, assemblies, bolts or holes of a model, with their weights
    Takeoff(takeoff::Args),
    /// Draw a model, as a web page or as glTF
    View(view::Args),
    /// Compare two models: their parts, bolts, members and loads
    Diff(diff::Args),
    /// Show which rule takes an instance, and what it makes
    Explain(explain::Args),
    /// List, export, check and test the rules
    #[command(subcommand)]
    Rules(rules::Command),
    /// Import an EXPRESS schema, or look an entity up
    #[command(subcommand)]
    Schema(schema::Command),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  stepmap completions bash > ~/.local/share/bash-completion/completions/stepmap")]
    Completions {
        /// The shell that will run it
        shell: clap_complete::Shell,
    },
}

#[derive(clap::Args)]
struct RuleFolders {
    /// Lay a folder of rules over the built-in ones. May be repeated
    #[arg(long = "rules", value_name = "DIR")]
    folders: Vec<PathBuf>,
}

impl RuleFolders {
    fn translator(&self) -> Result<Translator> {
        Translator::with(&self.folders, &Hooks::new())
    }
}

/// Reads the `KEY=VALUE` of `--set`.
fn setting(text: &str) -> Result<(String, String), String> {
    let (key, value) = text.split_once('=').ok_or("write it as KEY=VALUE, such as geometry=brep")?;
    Ok((key.trim().into(), value.trim().into()))
}

/// How a command ended, from best to worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Done,
    Findings,
    /// It could not run on one of its inputs, and has said why.
    Failed,
}

impl Outcome {
    fn findings_if(found: bool) -> Self {
        if found { Self::Findings } else { Self::Done }
    }
}

/// Runs the command that the program's arguments name.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    let console = Console::new(cli.quiet);
    match run(cli.command, &console) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Findings) => ExitCode::from(1),
        Ok(Outcome::Failed) => ExitCode::from(2),
        Err(error) => {
            console.error(&error);
            ExitCode::from(2)
        }
    }
}

fn run(command: Command, console: &Console) -> Result<Outcome> {
    match command {
        Command::Convert(args) => convert::run(args, console),
        Command::Validate(args) => validate::run(args, console),
        Command::Inspect(args) => inspect::run(args, console),
        Command::Takeoff(args) => takeoff::run(args, console),
        Command::View(args) => view::run(args, console),
        Command::Diff(args) => diff::run(args, console),
        Command::Explain(args) => explain::run(args, console),
        Command::Rules(command) => rules::run(command, console),
        Command::Schema(command) => schema::run(command, console),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "stepmap", &mut script);
            console.print(String::from_utf8_lossy(&script)).map(|()| Outcome::Done)
        }
    }
}
