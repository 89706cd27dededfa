//! `stepmap inspect`

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use serde::Serialize;

use super::console::{Colour, Console, one_line};
use super::{Outcome, RuleFolders, files};
use crate::Result;
use crate::model::Model;
use crate::scene::Facts;
use crate::schema::Schema;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap inspect frame.stp
  stepmap inspect frame.ifc --json")]
pub(super) struct Args {
    /// The model, of any schema, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    rules: RuleFolders,
    /// Print it as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Inspection {
    file: String,
    schema: String,
    /// The originating system and the preprocessor, as the header names them.
    exporter: Vec<String>,
    written: String,
    instances: usize,
    #[serde(flatten)]
    facts: Facts,
    entities: BTreeMap<String, usize>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let progress = console.progress(2).with_message("reading");
    let (name, text, translator) =
        (files::name(&args.file), args.decoding.read_text(&args.file)?, args.rules.translator()?);
    let schema = text.header()?.schema;
    let (model, facts) = if translator.library.schema_of_header(&schema)?.is_some() {
        let input = translator.read(text, &name)?;
        progress.inc(1);
        let facts = Facts::read(&translator, &input).map_err(|error| error.to_string());
        (input.model, facts)
    } else {
        (text.read(Arc::new(Schema::empty(&schema)))?.0, Err(format!("there is no schema for `{schema:.200}`")))
    };
    drop(progress);
    let facts = facts.unwrap_or_else(|cause| {
        console.say_as("note", Colour::Cyan, format_args!("only its header and its entities are shown: {cause}"));
        Facts::default()
    });
    let inspection = Inspection::new(name, &model, facts);
    if args.json { console.print_json(&inspection) } else { console.print(&inspection) }.map(|()| Outcome::Done)
}

impl Inspection {
    fn new(file: String, model: &Model, facts: Facts) -> Self {
        let header = &model.header;
        let mut exporter =
            [&header.originating_system, &header.preprocessor].map(|name| name.trim().to_string()).to_vec();
        exporter.retain(|name| !name.is_empty());
        exporter.dedup();
        let mut counts = vec![0; model.kinds.iter().count()];
        model.ids().for_each(|id| counts[model.instance(id).kind.index()] += 1);
        let mut entities = BTreeMap::new();
        for ((_, kind), count) in model.kinds.iter().zip(counts).filter(|(_, count)| *count > 0) {
            *entities.entry(kind.name.to_string()).or_default() += count;
        }
        let (schema, written) = (header.schema.clone(), header.time_stamp.trim().into());
        Self { file, schema, exporter, written, instances: model.len(), facts, entities }
    }
}

impl fmt::Display for Inspection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn joined<T: AsRef<str>>(words: impl IntoIterator<Item = T>, separator: &str) -> String {
            words.into_iter().map(|word| word.as_ref().to_string()).collect::<Vec<_>>().join(separator)
        }
        let Facts { model, units, counts, sections } = &self.facts;
        let units = units.iter().map(|(quantity, names)| format!("{quantity}: {}", joined(names, " and ")));
        let rows = [
            ("File", self.file.clone()),
            ("Schema", self.schema.clone()),
            ("Exporter", joined(&self.exporter, "; ")),
            ("Written", self.written.clone()),
            ("Units", joined(units, ", ")),
            ("Model", joined(model, ", ")),
        ];
        for (label, value) in rows.iter().filter(|(_, value)| !value.is_empty()) {
            writeln!(f, "{label:10}{}", one_line(value))?;
        }
        let mut list = |title: &str, mut rows: Vec<(usize, String)>| {
            rows.sort_by(|a, b| b.0.cmp(&a.0).then_with(|| a.1.cmp(&b.1)));
            if !rows.is_empty() {
                writeln!(f, "\n{title}")?;
            }
            rows.iter().try_for_each(|(count, what)| writeln!(f, "{count:8}  {}", one_line(what)))
        };
        let plain =
            |counts: &BTreeMap<String, usize>| counts.iter().map(|(what, count)| (*count, what.clone())).collect();
        list("Contents", plain(counts))?;
        let users: std::collections::BTreeSet<_> = sections.values().flat_map(BTreeMap::keys).collect();
        for user in users {
            let rows = sections.iter().filter_map(|(name, uses)| Some((*uses.get(user)?, name.clone())));
            list(&format!("Sections of {user}"), rows.collect())?;
        }
        list(&format!("Entities ({} instances)", self.instances), plain(&self.entities))
    }
}
