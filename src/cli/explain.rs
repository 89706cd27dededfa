//! `stepmap explain`

use std::fmt;
use std::path::PathBuf;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::console::{Colour, Console, one_line};
use super::{Outcome, RuleFolders, files};
use crate::engine::RunOptions;
use crate::model::Model;
use crate::rules::syntax::Spot;
use crate::translator::{Input, Plan};
use crate::value::{Id, Value};
use crate::{Conversion, Error, ErrorKind, Note, Result, Settings};

/// Without `--all`, a value is cut to this many characters, and a list of instances to this many rows.
const LONGEST_VALUE: usize = 160;
const MOST_MADE: usize = 12;
/// So many built-in rules that did not fire are shown. All of a user's are.
const MOST_NOT_FIRED: usize = 6;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap explain frame.stp '#12'
  stepmap explain frame.ifc 'Beam B2' --rules my-rules --all
  stepmap explain frame.stp --made '#163'")]
pub(super) struct Args {
    /// The model, or - for standard input
    file: PathBuf,
    /// An instance, by its number or its name. A shell needs quotes around '#12'
    #[arg(required_unless_present = "made")]
    instance: Option<String>,
    /// Start from this instance of the output, as `convert` writes it with the same options
    #[arg(long, value_name = "INSTANCE", conflicts_with = "instance")]
    made: Option<String>,
    /// The schema to convert to [default: ifc2x3 for CIS/2, cis2 for IFC]
    #[arg(long, value_name = "SCHEMA")]
    to: Option<String>,
    #[command(flatten)]
    decoding: files::Decoding,
    #[command(flatten)]
    rules: RuleFolders,
    /// Set an option of the mapping. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = super::setting)]
    set: Vec<(String, String)>,
    /// Show empty bindings too, long values whole, and every instance that was made or rule that was tried
    #[arg(long)]
    all: bool,
    /// Print all of it as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Default, Serialize)]
struct Account {
    /// The instance of the output that `--made` names.
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<Record>,
    /// None if that was made once for the whole model.
    instance: Option<Record>,
    line: Option<u32>,
    fired: Vec<Mention>,
    /// The rules that read it for another instance.
    read_by: Vec<Mention>,
    /// If no rule took it: those that came nearest.
    passed_over: Vec<Mention>,
    /// The other rules and aspects on its entity, a user's first.
    not_fired: Vec<Mention>,
    /// Why the rules say that it has no counterpart.
    declared: Option<String>,
    made: Vec<Record>,
    notes: Vec<Note>,
    #[serde(skip)]
    whole: bool,
}

#[derive(Serialize)]
struct Record {
    number: u64,
    entity: String,
    attributes: Vec<(String, String)>,
    /// The rule that made it.
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    written_by: Vec<Writer>,
}

/// What wrote one attribute.
#[derive(Serialize)]
struct Writer {
    attribute: String,
    rule: String,
    /// `file:line`
    place: String,
    /// That of the step that worked the value out.
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<String>,
}

/// Finding a line reads its file again, so each is found once.
type Places = FxHashMap<Spot, String>;

#[derive(Serialize)]
struct Mention {
    rule: String,
    /// `file:line`
    place: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    bindings: Vec<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    remark: Option<String>,
    #[serde(skip)]
    is_users: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Outcome> {
    let progress = console.progress(2).with_message("reading");
    let translator = args.rules.translator()?;
    let input = translator.read(args.decoding.read_text(&args.file)?, &files::name(&args.file))?;
    let plan = translator.plan(&input.schema, &Settings { target: args.to, options: args.set })?;
    progress.inc(1);
    progress.set_message("converting");
    let convert = |watch| translator.run(&input, &plan, RunOptions { watch, credits: true, ..RunOptions::default() });
    let account = match &args.made {
        Some(wanted) => {
            // Only a first run tells which instance to watch.
            let conversion = convert(None)?;
            let labels = &plan.legs[plan.legs.len() - 1].labels;
            let made = find(&conversion.model, wanted, labels).map_err(|error| error.in_file("the output"))?;
            let output = Some(Record::made(made, &plan, &conversion, &mut Places::default()));
            match conversion.origin(made) {
                Some(id) => Account { output, ..Account::new(&input, id, &plan, &convert(Some(id))?) },
                None => Account { output, ..Account::default() },
            }
        }
        None => {
            let wanted = args.instance.unwrap_or_default();
            let id = find(&input.model, &wanted, &plan.legs[0].labels).map_err(|error| error.in_file(&input.file))?;
            Account::new(&input, id, &plan, &convert(Some(id))?)
        }
    };
    drop(progress);
    let account = Account { whole: args.all, ..account };
    let heading = |line: &str| (!line.starts_with(' ')).then_some(Colour::Cyan);
    if args.json { console.print_json(&account) } else { console.print_coloured(&account, heading) }
        .map(|()| Outcome::Done)
}

/// `labels` are the attributes that hold a name.
fn find(model: &Model, wanted: &str, labels: &[String]) -> Result<Id> {
    let error = |message| Error::new(ErrorKind::Usage, message);
    let brief = |id: Id| format!("#{} {}", model.instance(id).number, model.kind(id).name);
    if let Ok(number) = wanted.trim().trim_start_matches('#').parse::<u64>() {
        let nearest = model.ids().min_by_key(|id| model.instance(*id).number.abs_diff(number));
        let missing = error(format!("there is no instance #{number}"));
        return match nearest {
            Some(id) if model.instance(id).number == number => Ok(id),
            Some(id) => Err(missing.advise(format!("the nearest is {}", brief(id)))),
            None => Err(missing),
        };
    }
    let slots = |kind: &crate::schema::Kind| labels.iter().find_map(|label| kind.slot_named(&model.schema, label));
    let slots: Vec<_> = model.kinds.iter().map(|(_, kind)| slots(kind)).collect();
    let name = |id: Id| model.instance(id).values.get(slots[model.instance(id).kind.index()]?)?.as_str();
    let named: Vec<Id> = model.ids().filter(|id| name(*id) == Some(wanted)).collect();
    match named[..] {
        [id] => Ok(id),
        [] => Err(error(format!("no instance is named `{wanted}`")).suggest(wanted, model.ids().filter_map(name))),
        _ => {
            let first: Vec<_> = named.iter().take(8).map(|id| brief(*id)).collect();
            let error = error(format!("{} instances are named `{wanted}`", named.len()));
            Err(error.advise(format!("give the number of one, such as {}", first.join(", "))))
        }
    }
}

impl Account {
    fn new(input: &Input, id: Id, plan: &Plan, conversion: &Conversion) -> Self {
        let (source, first, last) = (&input.model, &plan.legs[0], plan.legs.len() - 1);
        let explanation = &conversion.traces[0].explanation;
        let is_users = |rule: usize| {
            let rule = &first.rules[rule];
            rule.steps.iter().map(|step| step.spot).chain([rule.spot]).any(|spot| first.sources.is_users(spot))
        };
        let mention = |rule: usize, bindings: &[(String, String)], remark| Mention {
            rule: first.rules[rule].id.to_string(),
            place: first.place(rule),
            bindings: bindings.to_vec(),
            remark,
            is_users: is_users(rule),
        };
        let reasons = |reasons: &[(usize, String)]| {
            let mut mentions: Vec<_> =
                reasons.iter().map(|(rule, why)| mention(*rule, &[], Some(why.clone()))).collect();
            mentions.sort_by_key(|mention| !mention.is_users);
            mentions
        };
        let in_hand = |id: Id| format!("for #{} {}", source.instance(id).number, source.kind(id).name);
        let origin = |made: Id| conversion.traces[last].origins[made.index()];
        let mut made: Vec<Id> = conversion.model.ids().filter(|made| conversion.origin(*made) == Some(id)).collect();
        let own_rule =
            made.iter().map(|made| origin(*made)).find(|origin| origin.is_result).map(|origin| origin.rule());
        made.sort_by_key(|made| (!origin(*made).is_result, Some(origin(*made).rule()) != own_rule));
        let mut places = Places::default();
        let instance = source.instance(id);
        Self {
            output: None,
            instance: Some(Record::new(source, id)),
            line: Some(instance.line),
            // A rule finishes after the forms that it uses, so the last is the one that took the instance.
            fired: explanation.fired.iter().rev().map(|(rule, bindings)| mention(*rule, bindings, None)).collect(),
            read_by: explanation
                .read_by
                .iter()
                .map(|(rule, subject)| mention(*rule, &[], subject.map(in_hand)))
                .collect(),
            passed_over: reasons(&explanation.passed_over),
            not_fired: reasons(&explanation.not_fired),
            declared: explanation.declared.clone(),
            made: made.into_iter().map(|made| Record::made(made, plan, conversion, &mut places)).collect(),
            notes: conversion
                .report
                .notes
                .iter()
                .filter(|note| note.instance == Some(instance.number))
                .cloned()
                .collect(),
            whole: false,
        }
    }

    fn short(&self, value: &str) -> String {
        let end = value.char_indices().nth(LONGEST_VALUE).filter(|_| !self.whole);
        one_line(&end.map_or(value.into(), |(end, _)| format!("{}...", &value[..end])))
    }

    /// Each value on a line of its own, with the line that wrote it.
    fn write_made(&self, f: &mut fmt::Formatter<'_>, record: &Record) -> fmt::Result {
        let rule = record.rule.as_deref().unwrap_or_default();
        writeln!(f, "  #{} {}  by {rule}", record.number, record.entity)?;
        for (name, value) in &record.attributes {
            let text = format!("{name}: {}", self.short(value));
            let Some(writer) = record.written_by.iter().rfind(|writer| writer.attribute == *name) else {
                writeln!(f, "    {text}")?;
                continue;
            };
            let step = writer.step.as_ref().map_or(String::new(), |step| format!(", from {step}"));
            let other = if writer.rule == rule { String::new() } else { format!(" ({})", writer.rule) };
            writeln!(f, "    {text:44}  {}{step}{other}", writer.place)?;
        }
        Ok(())
    }

    fn write_mentions(&self, f: &mut fmt::Formatter<'_>, title: &str, mentions: &[Mention]) -> fmt::Result {
        if !mentions.is_empty() {
            writeln!(f, "\n{title}")?;
        }
        for Mention { rule, place, bindings, remark, .. } in mentions {
            writeln!(f, "  {rule}  {place}")?;
            remark.iter().try_for_each(|remark| writeln!(f, "    {}", one_line(remark)))?;
            let mut shown =
                bindings.iter().filter(|(_, value)| self.whole || !["none", "[]"].contains(&value.as_str()));
            shown.try_for_each(|(name, value)| writeln!(f, "    ${name} = {}", self.short(value)))?;
        }
        Ok(())
    }
}

impl Record {
    fn new(model: &Model, id: Id) -> Self {
        let (instance, kind) = (model.instance(id), model.kind(id));
        let number = |value: &Value| match value {
            Value::Ref(id) | Value::Made(id) => format!("#{}", model.instance(*id).number),
            _ => String::new(),
        };
        let attributes =
            kind.slots.iter().zip(&instance.values).filter(|(_, value)| !value.is_null()).map(|(slot, value)| {
                let mut text = String::new();
                let _ = value.show(&mut text, &number);
                (model.schema.attribute(slot.attribute).name.clone(), text)
            });
        Self {
            number: instance.number,
            entity: kind.name.to_string(),
            attributes: attributes.collect(),
            rule: None,
            written_by: Vec::new(),
        }
    }

    /// An instance of the output.
    fn made(id: Id, plan: &Plan, conversion: &Conversion, places: &mut Places) -> Self {
        let (model, last) = (&conversion.model, plan.legs.len() - 1);
        let (rules, trace) = (&plan.legs[last], &conversion.traces[last]);
        let mut place = |spot: Spot| places.entry(spot).or_insert_with(|| rules.sources.place(spot)).clone();
        let first = trace.credits.partition_point(|credit| credit.instance < id);
        let written_by =
            trace.credits[first..].iter().take_while(|credit| credit.instance == id).map(|credit| Writer {
                attribute: model.schema.attribute(model.kind(id).slots[credit.slot].attribute).name.clone(),
                rule: rules.rules[credit.rule].id.to_string(),
                place: place(credit.spot),
                step: credit.step.map(&mut place),
            });
        let rule = trace.origins[id.index()].rule().map_or("same name".into(), |rule| rules.rules[rule].id.to_string());
        Self { rule: Some(rule), written_by: written_by.collect(), ..Self::new(model, id) }
    }
}

impl fmt::Display for Account {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(output) = &self.output {
            writeln!(f, "In the output")?;
            self.write_made(f, output)?;
            writeln!(f)?;
        }
        let (Some(instance), Some(line)) = (&self.instance, self.line) else {
            return writeln!(f, "It is made once, for the whole model");
        };
        let lead = if self.output.is_some() { "It was made for " } else { "" };
        writeln!(f, "{lead}#{} {}, on line {line}", instance.number, instance.entity)?;
        instance.attributes.iter().try_for_each(|(name, value)| writeln!(f, "  {name}: {}", self.short(value)))?;
        self.write_mentions(f, "Rules that fired", &self.fired)?;
        self.write_mentions(f, "Rules that read it as part of a pattern", &self.read_by)?;
        self.write_mentions(f, "No rule made anything of it. The nearest", &self.passed_over)?;
        let users = self.not_fired.iter().filter(|mention| mention.is_users).count();
        let shown = self.not_fired.len().min(if self.whole { usize::MAX } else { users + MOST_NOT_FIRED });
        self.write_mentions(f, "Rules and aspects that did not fire", &self.not_fired[..shown])?;
        if shown < self.not_fired.len() {
            writeln!(f, "  and {} more, which --all shows", self.not_fired.len() - shown)?;
        }
        if self.fired.is_empty() && self.read_by.is_empty() && self.made.is_empty() {
            match &self.declared {
                Some(reason) => writeln!(f, "\nThe rules pass this entity over\n  {reason}")?,
                None if self.passed_over.is_empty() => writeln!(f, "\nNo rule takes this entity, and none read it")?,
                None => {}
            }
        }
        if !self.made.is_empty() {
            writeln!(f, "\nWhat was made")?;
        }
        let shown = if self.whole { self.made.len() } else { self.made.len().min(MOST_MADE) };
        self.made[..shown].iter().try_for_each(|record| self.write_made(f, record))?;
        if shown < self.made.len() {
            writeln!(f, "  and {} more, which --all shows", self.made.len() - shown)?;
        }
        if !self.notes.is_empty() {
            writeln!(f, "\nNotes")?;
        }
        self.notes.iter().try_for_each(|note| writeln!(f, "  {}", one_line(&note.message)))
    }
}
