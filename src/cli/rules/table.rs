//! `stepmap rules table`

use std::collections::{BTreeMap, BTreeSet};

use crate::cli::console::Console;
use crate::error::Result;
use crate::rules::syntax::entries::Sides;
use crate::rules::syntax::{Node, Spot};
use crate::rules::{Leg, Library, Mapping};
use crate::schema::Schema;

/// A rule, over all the pairs of its mapping.
#[derive(Default)]
struct Facts {
    topic: String,
    /// Where its sides are written, which the rows of one `for` share.
    origin: Vec<Option<Spot>>,
    /// For each side, the entities that it matches or builds.
    entities: [Vec<String>; 2],
    forms: Vec<String>,
    /// Whether it is compiled for runs from each side.
    runs_from: [bool; 2],
    /// The second schema of each pair that has it.
    versions: Vec<String>,
}

#[derive(Default)]
struct Survey {
    rules: Vec<(String, Facts)>,
    /// By topic, each reading with the first entry that assumes it.
    assumptions: BTreeMap<String, Vec<(String, String)>>,
}

/// Prints the default mapping as a Markdown page.
pub(super) fn run(library: &Library, console: &Console) -> Result<()> {
    let Some(mapping) = library.mappings.iter().find(|mapping| mapping.name == library.default_mapping) else {
        return Ok(());
    };
    let mut survey = Survey::default();
    for leg in library.legs().filter(|leg| std::ptr::eq(leg.mapping, mapping)) {
        survey.take(library, leg)?;
    }
    survey.rules.retain(|(_, facts)| facts.runs_from != [false; 2]);
    survey.rules.sort_by(|(_, a), (_, b)| a.topic.cmp(&b.topic));
    console.print(survey.page(mapping))
}

fn add<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

/// The ids of the rules that are compiled with the default options, or with any one option changed.
fn compiled_ids(library: &Library, leg: Leg, settings: &[(String, String)]) -> Result<BTreeSet<String>> {
    let mut ids = BTreeSet::new();
    for setting in std::iter::once(&[][..]).chain(settings.chunks(1)) {
        ids.extend(library.compile(leg, setting, &[])?.rules.iter().map(|rule| rule.id.to_string()));
    }
    Ok(ids)
}

impl Survey {
    fn take(&mut self, library: &Library, leg: Leg) -> Result<()> {
        let ((sources, entries), schemas) = (library.entries(leg, &[])?, library.schemas_of(leg.pair)?);
        let conditions: Vec<String> =
            entries.rules.iter().flat_map(|rule| conditions(&rule.body.when, &rule.sides)).collect();
        let tested = entries.options.iter().map(|entry| &entry.body).filter(|option| {
            conditions.iter().any(|condition| condition.split([' ', '(']).any(|word| word == option.option))
        });
        let settings: Vec<(String, String)> = tested
            .flat_map(|option| {
                option.values.iter().skip(1).filter_map(|value| Some((option.option.clone(), value.spelling()?)))
            })
            .collect();
        let compiled = compiled_ids(library, leg, &settings)?;
        let topic = |spot: Spot| sources.file(spot).rsplit(['/', '\\']).next().unwrap_or_default().replace(".yaml", "");
        for rule in &entries.rules {
            let place = self.rules.iter().position(|(id, _)| *id == rule.body.id).unwrap_or_else(|| {
                let origin = rule.sides.patterns.iter().map(|side| side.as_ref().map(|node| node.spot)).collect();
                let facts =
                    Facts { topic: topic(rule.spot), origin, forms: rule.body.form.clone(), ..Facts::default() };
                self.rules.push((rule.body.id.clone(), facts));
                self.rules.len() - 1
            });
            let facts = &mut self.rules[place].1;
            for ((pattern, schema), found) in rule.sides.patterns.iter().zip(&schemas).zip(&mut facts.entities) {
                pattern.iter().for_each(|pattern| outermost_entities(pattern, schema, found));
            }
            // The one instance of a form without a value is written, and never read.
            let is_single = !rule.body.form.is_empty() && rule.body.value.is_none();
            if compiled.contains(&rule.body.id) && !(is_single && rule.sides.patterns[1 - leg.source].is_none()) {
                facts.runs_from[leg.source] = true;
                add(&mut facts.versions, leg.pair.schemas[1].clone());
            }
        }
        let rules = entries.rules.iter().map(|entry| (entry.spot, &entry.body.id, &entry.body.assumes));
        let tables = entries.tables.iter().map(|entry| (entry.spot, &entry.body.table, &entry.body.assumes));
        let globals = entries.globals.iter().map(|entry| (entry.spot, &entry.body.global, &entry.body.assumes));
        let functions = entries.functions.iter().map(|entry| (entry.spot, &entry.body.function, &entry.body.assumes));
        for (spot, name, reading) in rules.chain(tables).chain(globals).chain(functions) {
            let Some(reading) = reading.as_ref().map(|text| text.trim().replace('\n', " ")) else { continue };
            let known = self.assumptions.entry(topic(spot)).or_default();
            if known.iter().all(|(_, other)| *other != reading) {
                known.push((name.clone(), reading));
            }
        }
        Ok(())
    }

    fn page(&self, mapping: &Mapping) -> String {
        let [first, second] = &mapping.manifest.sides;
        let count = |runs_from: [bool; 2]| self.rules.iter().filter(|(_, facts)| facts.runs_from == runs_from).count();
        let mut lines = vec![
            "# What maps to what\n".to_owned(),
            "`stepmap rules table` writes this page from the rules. `stepmap rules list WORD` says what a rule is for.\n".into(),
            format!(
                "{} rules serve both directions (↔), {} only {first} to {second} (→) and {} only {second} to {first} (←).",
                count([true, true]),
                count([true, false]),
                count([false, true])
            ),
            "A name in italics is a [form](rule-language.md#forms): a plain value, which other rules take to the other side.\n".into(),
            "## Assumed readings\n\nNo real file has confirmed these. Each is a rule that you can change.\n".into(),
            "| File | Entry | Reading |\n|---|---|---|".into(),
        ];
        for (topic, readings) in &self.assumptions {
            lines.extend(
                readings
                    .iter()
                    .map(|(name, reading)| format!("| {topic} | `{name}` | {} |", reading.replace('|', "\\|"))),
            );
        }
        lines.push(format!(
            "\n## Rules\n\n| File | Rule | {first} | | {second} | Versions |\n|---|---|---|---|---|---|"
        ));
        let alike = |(_, a): &(String, Facts), (_, b): &(String, Facts)| {
            (&a.topic, &a.origin, a.runs_from, &a.versions) == (&b.topic, &b.origin, b.runs_from, &b.versions)
        };
        lines.extend(self.rules.chunk_by(alike).map(|rules| row(rules, mapping.manifest.pairs.len())));
        lines.join("\n")
    }
}

fn conditions(when: &[Node], sides: &Sides) -> Vec<String> {
    let steps = sides.after_reading.iter().chain(&sides.before_writing).flatten().filter_map(|steps| steps.get("when"));
    when.iter().chain(steps.flat_map(Node::items)).filter_map(Node::spelling).collect()
}

/// Looks through `either`, `shared`, lists and the like, but not into attributes.
fn outermost_entities(pattern: &Node, schema: &Schema, found: &mut Vec<String>) {
    let Some(pairs) = pattern.pairs() else {
        let items = pattern.items().iter().filter(|item| item.pairs().is_some());
        return items.for_each(|item| outermost_entities(item, schema, found));
    };
    for (key, inner) in pairs.iter().filter(|(key, _)| !key.text.starts_with("as ") && &*key.text != "any") {
        let names = key.text.trim_start_matches("maybe ").split('|').map(str::trim);
        let entities: Vec<&str> = names.filter(|name| schema.find_entity(name).is_some()).collect();
        if entities.is_empty() {
            outermost_entities(inner, schema, found);
        }
        entities.into_iter().for_each(|name| add(found, name.to_owned()));
    }
}

/// Several rules are those of one `for`.
fn row(rules: &[(String, Facts)], pairs: usize) -> String {
    let Some((id, facts)) = rules.first() else { return String::new() };
    let side = |side: usize| {
        let (mut entities, mut forms) = (Vec::new(), Vec::new());
        for (_, facts) in rules {
            facts.entities[side].iter().for_each(|name| add(&mut entities, name.as_str()));
            facts.forms.first().into_iter().for_each(|form| add(&mut forms, form.as_str()));
        }
        if entities.is_empty() && !forms.is_empty() { format!("*{}*", forms.join(", ")) } else { entities.join(", ") }
    };
    let more = if rules.len() > 1 { format!(" and {} more", rules.len() - 1) } else { String::new() };
    let arrow = match facts.runs_from {
        [true, true] => '↔',
        [true, false] => '→',
        _ => '←',
    };
    let versions = if facts.versions.len() == pairs { "all".into() } else { facts.versions.join(", ") };
    format!("| {} | `{id}`{more} | {} | {arrow} | {} | {versions} |", facts.topic, side(0), side(1))
}
