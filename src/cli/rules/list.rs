//! `stepmap rules list`

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;

use super::values;
use crate::cli::console::{Colour, Console};
use crate::error::{Error, ErrorKind, Result};
use crate::rules::check::{Declared, form_values, words};
use crate::rules::syntax::entries::{Merged, OptionEntry, RuleEntry};
use crate::rules::syntax::{Node, Spot};
use crate::rules::{Leg, Library};

const NAME_WIDTH: usize = 36;

#[derive(Default)]
struct Row {
    name: String,
    help: String,
    /// More lines, under the help.
    details: Vec<String>,
    /// The entities and attributes of its patterns.
    patterns: BTreeSet<String>,
}

type Section = (String, Vec<Row>);

impl Row {
    fn new(name: String, help: &str) -> Self {
        Self { name, help: help.trim().replace('\n', " "), ..Self::default() }
    }

    /// None unless it, or its heading, mentions the word.
    fn lines(&self, heading: &str, word: &str) -> Vec<String> {
        let mentions = |text: &&str| text.to_lowercase().contains(word);
        let mut details: Vec<&str> = self.details.iter().map(String::as_str).collect();
        let named = self.patterns.iter().map(String::as_str).filter(mentions).collect::<Vec<_>>().join(", ");
        let in_patterns = format!("In its patterns: {named}");
        if ![heading, &self.name, &self.help].iter().chain(&details).any(mentions) {
            if named.is_empty() {
                return Vec::new();
            }
            details.push(&in_patterns);
        }
        let texts = Some(self.help.as_str()).filter(|help| !help.is_empty() || details.is_empty());
        let names = std::iter::once(self.name.as_str()).chain(std::iter::repeat(""));
        let line = |(name, text)| format!("  {name:NAME_WIDTH$} {text}").trim_end().to_owned();
        names.zip(texts.into_iter().chain(details)).map(line).collect()
    }
}

/// Prints rules by file, then options, forms, types and hooks. With a `word`, only those that mention it.
pub(super) fn run(library: &Library, word: Option<&str>, console: &Console) -> Result<()> {
    let (mut sections, declared) = (entries(library)?, values::declared(library)?);
    sections.extend(forms(library));
    let types = declared.types.0.iter().map(|(name, ty)| Row {
        details: values::rows(ty),
        ..Row::new(name.clone(), declared.docs.get(name).map_or("", String::as_str))
    });
    sections.push(("Types".into(), types.collect()));
    let hooks = library.hooks.iter().map(|(name, hook)| Row {
        details: values::hook_types(&declared, name).into_iter().collect(),
        ..Row::new(hook.signature.clone(), &hook.help)
    });
    sections.push(("Hooks".into(), hooks.collect()));
    let lower = word.unwrap_or_default().to_lowercase();
    let mut lines = Vec::new();
    for (heading, rows) in &sections {
        let mut found = rows.iter().flat_map(|row| row.lines(heading, &lower)).peekable();
        lines.extend(found.peek().map(|_| format!("\n{heading}")));
        lines.extend(found);
    }
    if lines.is_empty() {
        let names = sections.iter().flat_map(|(_, rows)| rows).filter_map(|row| row.name.split([' ', '(', '=']).next());
        return Err(
            Error::new(ErrorKind::Usage, format!("no rule, option or hook mentions `{lower}`")).suggest(&lower, names)
        );
    }
    console.print_coloured(lines.join("\n").trim_start(), |line| {
        (!line.starts_with(' ') && !line.is_empty()).then_some(Colour::Cyan)
    })
}

/// A section for each mapping, with the value of each of its forms.
fn forms(library: &Library) -> Vec<Section> {
    let of_leg = |leg: &Leg| {
        let (rules, entries) = library.compile_for_any_options(*leg, &[]).ok()?;
        let (declared, _) = Declared::new(&library.hooks, &entries);
        Some((leg.mapping.name.clone(), form_values(&rules, &entries, &library.hooks, &declared)))
    };
    let mut mappings = BTreeMap::<String, BTreeMap<String, String>>::new();
    for (mapping, forms) in library.legs().collect::<Vec<_>>().par_iter().filter_map(of_leg).collect::<Vec<_>>() {
        for (form, value) in forms {
            // Each direction may know a part of it, and the fullest is shown.
            let (known, value) =
                (mappings.entry(mapping.clone()).or_default().entry(form).or_default(), value.to_string());
            if value.len() > known.len() {
                *known = value;
            }
        }
    }
    let rows =
        |forms: BTreeMap<String, String>| forms.into_iter().map(|(form, value)| Row::new(form, &value)).collect();
    mappings
        .into_iter()
        .map(|(mapping, forms)| (format!("Forms of {mapping}, with their values"), rows(forms)))
        .collect()
}

/// The names in the keys of a rule's sides, or in the lists of any other entry.
fn names_in(entry: &Merged, sides: &[String; 2]) -> Vec<String> {
    let nodes = sides.iter().map(String::as_str).chain(["rows"]).filter_map(|key| entry.node.get(key));
    let texts = nodes.flat_map(words).filter(|words| words.is_key || entry.kind != "id").map(|words| words.text);
    texts.flat_map(|text| text.split([' ', '|'])).filter(|name| !name.starts_with('$')).map(String::from).collect()
}

/// A section for each rule file, then one for each mapping's options.
fn entries(library: &Library) -> Result<Vec<Section>> {
    let (mut files, mut options) = (BTreeMap::<String, Vec<Row>>::new(), BTreeMap::<String, Vec<Row>>::new());
    let add = |rows: &mut Vec<Row>, row: Row| match rows.iter_mut().find(|known| known.name == row.name) {
        Some(known) => known.patterns.extend(row.patterns),
        None => rows.push(row),
    };
    for leg in library.legs().filter(|leg| leg.source == 0) {
        let (sources, entries) = library.entries(leg, &[])?;
        let mut list = |spot: Spot, name: String, doc: Option<&String>, assumes: Option<&String>| {
            let help = doc.cloned().into_iter().chain(assumes.map(|reading| format!("Assumes: {reading}")));
            let own = entries.merged.iter().filter(|merged| merged.node.spot == spot && name.starts_with(&merged.name));
            let patterns = own.flat_map(|merged| names_in(merged, &leg.mapping.manifest.sides)).collect();
            let row = Row { patterns, ..Row::new(name, &help.collect::<Vec<_>>().join(" ")) };
            add(files.entry(sources.file(spot).into()).or_default(), row);
        };
        for rule in &entries.rules {
            list(rule.spot, rule_name(&rule.body), rule.body.doc.as_ref(), rule.body.assumes.as_ref());
        }
        for table in &entries.tables {
            list(
                table.spot,
                format!("{} (table)", table.body.table),
                table.body.doc.as_ref(),
                table.body.assumes.as_ref(),
            );
        }
        for global in &entries.globals {
            list(
                global.spot,
                format!("{} (global)", global.body.global),
                global.body.doc.as_ref(),
                global.body.assumes.as_ref(),
            );
        }
        for function in &entries.functions {
            list(
                function.spot,
                function.body.function.clone(),
                function.body.doc.as_ref(),
                function.body.assumes.as_ref(),
            );
        }
        for renamed in &entries.renamed {
            list(renamed.spot, format!("{} (renamed)", renamed.body.renamed), renamed.body.doc.as_ref(), None);
        }
        for identity in &entries.identities {
            list(identity.spot, format!("{} (identity)", identity.body.identity), identity.body.doc.as_ref(), None);
        }
        for ignored in &entries.ignored {
            list(ignored.spot, format!("{} (ignored)", ignored.body.ignore), Some(&ignored.body.because), None);
        }
        for lost in &entries.lost {
            list(lost.spot, format!("{} (lost)", lost.body.lost), Some(&lost.body.because), None);
        }
        for trip in &entries.round_trips {
            list(trip.spot, format!("{} (round trip)", trip.body.round_trip), Some(&trip.body.because), None);
        }
        for blanks in &entries.blanks {
            list(blanks.spot, format!("{} (blanks)", blanks.body.blanks), Some(&blanks.body.because), None);
        }
        for option in &entries.options {
            let heading = format!("Options of {}, for --set (the default first)", leg.mapping.name);
            add(
                options.entry(heading).or_default(),
                Row::new(option_name(&option.body), option.body.doc.as_deref().unwrap_or_default()),
            );
        }
    }
    Ok(files.into_iter().chain(options).collect())
}

fn rule_name(rule: &RuleEntry) -> String {
    let kinds = [(!rule.form.is_empty(), "form"), (rule.aspect, "aspect"), (rule.defaults, "defaults")];
    let kind = kinds.into_iter().filter(|(is, _)| *is).map(|(_, kind)| kind);
    let traits: Vec<&str> = kind.chain(rule.only.iter().filter_map(Node::text)).collect();
    if traits.is_empty() { rule.id.clone() } else { format!("{} ({})", rule.id, traits.join(", ")) }
}

fn option_name(option: &OptionEntry) -> String {
    let mut values: Vec<String> = Vec::new();
    for value in option.default.iter().chain(&option.values).filter_map(Node::spelling) {
        values.extend((!values.contains(&value)).then_some(value));
    }
    format!("{}={}{}", option.option, values.join("|"), if option.values.is_empty() { "|..." } else { "" })
}
