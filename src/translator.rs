//! The library's front door: read a model, find the rules that lead to the target, run them.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::engine::{self, RunOptions, Trace};
use crate::model::Model;
use crate::rules::{Leg, Library, RuleSet, check};
use crate::step::{self, Text};
use crate::value::Id;
use crate::{Error, ErrorKind, Hooks, Note, Report, Result, Severity, identity, snapshot};

/// Converts models by the built-in rules, and by any that are laid over them.
pub struct Translator {
    pub(crate) library: Library,
}

/// What to convert to, and with which options.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    pub(crate) target: Option<String>,
    pub(crate) options: Vec<(String, String)>,
}

/// A converted model, and the report on it.
pub struct Conversion {
    pub(crate) model: Model,
    pub(crate) report: Report,
    /// One for each leg of the route.
    pub(crate) traces: Vec<Trace>,
    /// Freeing the input and the rules takes time, which need not delay the writing.
    _spent: Option<(Model, Plan)>,
}

/// A model as it was read.
pub(crate) struct Input {
    pub model: Model,
    /// As a message names it.
    pub file: String,
    /// The short name of its schema.
    pub schema: String,
    /// What the reader forgave.
    pub notes: Vec<Note>,
}

/// The rules of each leg from one schema to another.
pub(crate) struct Plan {
    pub legs: Vec<RuleSet>,
    /// The short name of the last schema.
    pub target: String,
}

impl Settings {
    /// The input schema's default target, and every option's default.
    pub fn new() -> Self {
        Self::default()
    }

    /// Converts to this schema, such as `cis2` or `ifc4`.
    pub fn to(mut self, schema: &str) -> Self {
        self.target = Some(schema.into());
        self
    }

    /// Sets an option that the rules declare, such as `geometry`.
    pub fn set(mut self, option: &str, value: &str) -> Self {
        self.options.push((option.into(), value.into()));
        self
    }
}

impl Conversion {
    /// What was carried, and what was not.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// Writes the model as ISO 10303-21 text. The same input, rules and settings give the same bytes.
    pub fn write(&self, out: &mut dyn Write) -> std::io::Result<()> {
        step::write(&self.model, out)
    }

    /// The input instance that was in hand when this one was made.
    pub(crate) fn origin(&self, id: Id) -> Option<Id> {
        origin(&self.traces, id)
    }
}

fn origin(traces: &[Trace], id: Id) -> Option<Id> {
    traces.iter().rev().try_fold(id, |id, trace| trace.origins[id.index()].instance())
}

impl Translator {
    /// With the built-in rules and hooks alone.
    pub fn new() -> Result<Self> {
        Self::with(&[], &Hooks::new())
    }

    /// With each of `folders` laid over the built-in rules in turn, and with `hooks` beside the built-in ones.
    pub fn with(folders: &[PathBuf], hooks: &Hooks) -> Result<Self> {
        Library::open(folders, hooks).map(|library| Self { library })
    }

    /// Converts the model in a file. Its schema is the one that its header names.
    pub fn convert_file(&self, path: &Path, settings: &Settings) -> Result<Conversion> {
        self.convert(step::read_file(path)?, &path.display().to_string(), settings)
    }

    /// Converts a model in memory. `name` stands for it in errors.
    pub fn convert(&self, bytes: Vec<u8>, name: &str, settings: &Settings) -> Result<Conversion> {
        self.convert_text(Text::decode(bytes, name)?, name, settings, RunOptions::default())
    }

    /// Checks every rule against the schemas of every pair, in both directions.
    pub fn check(&self) -> Result<()> {
        self.library.legs().try_for_each(|leg| self.library.compile(leg, &[], &[]).map(drop))
    }

    /// What loads, but is likely a mistake, in the folders that are laid over the built-in rules.
    pub fn warnings(&self) -> Vec<Error> {
        if !self.library.files.iter().any(|file| file.folder > 0 && file.is_yaml()) {
            return Vec::new();
        }
        check::warnings(&self.library, &snapshot::mappings_under_test(&self.library), false)
    }

    pub(crate) fn convert_text(
        &self,
        text: Text,
        file: &str,
        settings: &Settings,
        options: RunOptions,
    ) -> Result<Conversion> {
        let (schema, _) = self.identify(&text, file)?;
        let (plan, input) = rayon::join(|| self.plan(schema, settings), || self.read(text, file));
        let (plan, input) = (plan?, input?);
        let conversion = self.run(&input, &plan, options)?;
        Ok(Conversion { _spent: Some((input.model, plan)), ..conversion })
    }

    /// The short name of the text's schema, and a note if the header names a variant of it.
    pub(crate) fn identify(&self, text: &Text, file: &str) -> Result<(&str, Option<Note>)> {
        let named = text.header()?.schema;
        let Some((schema, exact)) = self.library.schema_of_header(&named)? else {
            let known = self.library.schemas.values().map(|known| known.header()).collect::<Result<Vec<_>>>()?;
            let error =
                Error::new(ErrorKind::Schema, format!("there is no schema for `{named:.200}`, which the header names"));
            let advice = format!(
                "stepmap knows {}. For another, name its .exp file in the stepmap.yaml of a rule folder that maps it, and give that folder to --rules",
                known.join(", ")
            );
            return Err(error.in_file(file).at_line(text.schema_line()).advise(advice));
        };
        let message =
            format!("the header names {named}, which is read as {}", self.library.schema(schema)?.1.header()?);
        Ok((schema, (!exact).then_some(Note::new(Severity::Info, None, message))))
    }

    pub(crate) fn read(&self, text: Text, file: &str) -> Result<Input> {
        let (schema, variant) = self.identify(&text, file)?;
        let (model, notes) = text.read(self.library.schema(schema)?.1.load()?)?;
        Ok(Input { model, file: file.into(), schema: schema.into(), notes: variant.into_iter().chain(notes).collect() })
    }

    pub(crate) fn plan(&self, from: &str, settings: &Settings) -> Result<Plan> {
        let library = &self.library;
        let target =
            settings.target.as_ref().or(library.schema(from)?.1.manifest.default_target.as_ref()).map(String::as_str);
        let target = target.or_else(|| library.legs().find(|leg| leg.from() == from).map(|leg| leg.to()));
        let (target, _) =
            library.schema(target.ok_or_else(|| Error::new(ErrorKind::Usage, format!("no mapping reads {from}")))?)?;
        // A mistake in a user's rule is told at once, whichever direction it lies in.
        let has_user_rules = library.files.iter().any(|file| file.folder > 0 && file.is_yaml());
        let compile = |leg: Leg| {
            let other_way = || {
                leg.reversed()
                    .filter(|_| has_user_rules)
                    .map(|back| library.compile(back, &settings.options, &[]))
                    .transpose()
            };
            let (rules, other_way) = rayon::join(|| library.compile(leg, &settings.options, &[]), other_way);
            rules.and_then(|rules| other_way.map(|_| rules))
        };
        let mut legs = library.route(from, target)?.into_iter().map(compile).collect::<Result<Vec<_>>>()?;
        if legs.is_empty() {
            legs.push(library.identity(from)?);
        }
        let declared = || legs.iter().flat_map(|leg| &leg.options).map(|(name, _)| name.as_str());
        if let Some((name, _)) = settings.options.iter().find(|(name, _)| declared().all(|known| known != name)) {
            let error =
                Error::new(ErrorKind::Usage, format!("the rules from {from} to {target} have no option `{name}`"));
            return Err(error.advise("`stepmap rules list` shows the options").suggest(name, declared()));
        }
        Ok(Plan { legs, target: target.into() })
    }

    /// Only the first leg watches an instance.
    pub(crate) fn run(&self, input: &Input, plan: &Plan, options: RunOptions) -> Result<Conversion> {
        let mut report = Report { notes: input.notes.clone(), ..Report::default() };
        let (mut between, mut traces) = (None::<Model>, Vec::new());
        for rules in &plan.legs {
            between.iter_mut().for_each(Model::link);
            let options = RunOptions { watch: options.watch.filter(|_| between.is_none()), ..options };
            let mut run = engine::run(rules, between.as_ref().unwrap_or(&input.model), options)
                .map_err(|error| error.in_file(&input.file))?;
            if let Some(identifiers) = rules.identifiers.as_ref().filter(|_| !options.stable) {
                identity::settle(identifiers, between.as_ref().unwrap_or(&input.model), &mut run.model);
            }
            if let Some(between) = &between {
                run.report.mapped.clear();
                point_at_input(&mut run.report.notes, between, &traces, &input.model);
            }
            report.append(run.report);
            traces.push(run.trace);
            between = Some(run.model);
        }
        if let Some(first) = plan.legs.first() {
            engine::identify_subjects(first, &input.model, &mut report.notes, options)?;
        }
        let mut model = between.ok_or_else(|| Error::new(ErrorKind::Usage, "there is nothing to convert by"))?;
        let (_, target) = self.library.schema(&plan.target)?;
        model.header.schema = target.header()?;
        model.header.description.clone_from(&target.manifest.description);
        model.header.preprocessor = "stepmap".into();
        Ok(Conversion { model, report, traces, _spent: None })
    }
}

/// A later leg's notes name instances that the user never sees, so each is traced back to the input.
fn point_at_input(notes: &mut [Note], between: &Model, traces: &[Trace], input: &Model) {
    if notes.is_empty() {
        return;
    }
    let places: rustc_hash::FxHashMap<u64, Id> = between.ids().map(|id| (between.instance(id).number, id)).collect();
    for note in notes {
        let own = note.instance.take();
        note.instance =
            own.and_then(|number| origin(traces, *places.get(&number)?)).map(|id| input.instance(id).number);
        let rest = own.and_then(|number| note.message.strip_prefix(&format!("#{number} "))).unwrap_or(&note.message);
        let subject = note.instance.map_or(String::new(), |number| format!("#{number} "));
        note.message = format!("{subject}(in {}) {rest}", between.schema.name);
    }
}
