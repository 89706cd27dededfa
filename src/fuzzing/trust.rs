//! Holds the report against the output, on every fixture, by changing the input and converting it again.

use std::collections::BTreeSet;
use std::ops::Range;

use regex_lite::Regex;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::written;
use crate::engine::RunOptions;
use crate::rules::ruleset::Harm;
use crate::step::Text;
use crate::translator::{Input, Plan};
use crate::value::{Id, Value};
use crate::{Conversion, Settings, Severity, Translator, snapshot};

/// A fixture, with the first conversion that it asks for.
struct Case<'a> {
    name: &'a str,
    text: String,
    translator: &'a Translator,
    plan: &'a Plan,
    input: Input,
    clean: Conversion,
}

impl Case<'_> {
    fn convert(&self, text: &str) -> Option<(Input, Conversion)> {
        convert(self.translator, self.plan, text)
    }

    /// The place of each record after its `=`, by its instance number.
    fn records(&self) -> Vec<(u64, Range<usize>)> {
        let record = Regex::new(r"(?m)^#(\d+) ?= ?((?:'[^']*'|[^;'])*);").unwrap();
        let place = |found: regex_lite::Captures| (found[1].parse().unwrap(), found.get(2).unwrap().range());
        record.captures_iter(&self.text).map(place).collect()
    }

    fn with(&self, place: &Range<usize>, new: &str) -> String {
        [&self.text[..place.start], new, &self.text[place.end..]].concat()
    }
}

fn convert(translator: &Translator, plan: &Plan, text: &str) -> Option<(Input, Conversion)> {
    let input = translator.read(Text::decode(text.into(), "input").ok()?, "input").ok()?;
    let conversion = translator.run(&input, plan, RunOptions { stable: true, ..RunOptions::default() }).ok()?;
    Some((input, conversion))
}

/// What `check` finds in all fixtures.
fn in_all_fixtures(check: impl Fn(&Case) -> Vec<String>) -> Vec<String> {
    let translator = Translator::new().unwrap();
    let mappings = snapshot::mappings_under_test(&translator.library);
    let (mut seen, mut plans, mut found) = (BTreeSet::new(), std::collections::HashMap::new(), Vec::new());
    for run in snapshot::runs(&translator.library, &mappings).unwrap() {
        if !run.settings.is_empty() || !seen.insert(&run.fixture.path) {
            continue;
        }
        let text = run.fixture.text().unwrap().into_owned();
        let Ok(schema) = translator.identify(&Text::decode(text.clone().into(), "").unwrap(), "") else { continue };
        let settings = Settings { target: run.targets.first().cloned(), options: Vec::new() };
        let plan = plans
            .entry((schema.0, settings.target.clone()))
            .or_insert_with(|| translator.plan(schema.0, &settings).unwrap());
        let Some((input, clean)) = convert(&translator, plan, &text) else { continue };
        let case = Case { name: &run.fixture.path, text, translator: &translator, plan, input, clean };
        found.extend(check(&case).into_iter().map(|finding| format!("{}: {finding}", case.name)));
    }
    assert!(seen.len() > 40);
    found
}

/// A few, chosen by a seed. `STEPMAP_SAMPLE` asks for more.
fn sample<T: std::fmt::Debug>(mut all: Vec<T>) -> Vec<T> {
    all.sort_by_cached_key(|one| xxh3_64_with_seed(format!("{one:?}").as_bytes(), 1));
    all.truncate(std::env::var("STEPMAP_SAMPLE").ok().and_then(|count| count.parse().ok()).unwrap_or(20));
    all
}

fn warnings(conversion: &Conversion) -> BTreeSet<&str> {
    let grave = conversion.report().notes.iter().filter(|note| note.severity > Severity::Info);
    grave.map(|note| note.message.as_str()).collect()
}

/// Whether the change breaks the schema, in an attribute whose blank no rule has declared to mean nothing.
fn is_damage(case: &Case, damaged: &Input, number: u64) -> bool {
    let (model, rules) = (&damaged.model, &case.plan.legs[0]);
    let id = model.find(number).unwrap();
    let (kind, before) = (model.kind(id), &case.input.model.instance(id).values);
    // The report says already that it is not carried.
    if !case.clean.traces[0].carried[id.index()] && case.clean.report().unmapped.contains_key(&kind.name) {
        return false;
    }
    let mut changed = model.instance(id).values.iter().enumerate().filter(|(slot, value)| **value != before[*slot]);
    changed.any(|(slot, value)| {
        let Some(attribute) = kind.slots.get(slot).map(|slot| model.schema.attribute(slot.attribute)) else {
            return false;
        };
        let is_harmless = match rules.harm_of_blank(kind, slot) {
            Some(harm) => harm == Harm::Harmless,
            None => rules.attribute_declaration(kind, slot).is_some_and(|entry| !entry.lost),
        };
        let is_harmless = is_harmless || rules.same_name && rules.may_be_unstated(kind, slot);
        let is_allowed = match value {
            Value::Null => attribute.optional,
            Value::Ref(other) => model.kind(*other).fits(&model.schema, &attribute.ty),
            _ => false,
        };
        let is_unread = case.clean.report().unread.contains_key(&format!("{}.{}", kind.name, attribute.name));
        !(is_harmless || is_allowed || is_unread)
    })
}

#[test]
fn a_damaged_value_changes_nothing_or_gets_a_warning() {
    let token = Regex::new(r"'[^']*'|#\d+|-?\d+\.\d*(?:E[-+]?\d+)?|\.[A-Z_]+\.").unwrap();
    let silent = in_all_fixtures(|case| {
        let stranger =
            if case.input.schema == "cis2" { "CALENDAR_DATE(2000,1,1)" } else { "IFCACTORROLE(.OWNER.,$,$)" };
        let added = |text: String| text.replacen("DATA;", &format!("DATA;#999998={stranger};"), 1);
        let Some((_, clean)) = case.convert(&added(case.text.clone())) else { return vec!["refused".into()] };
        let mut damages = Vec::new();
        for (number, record) in case.records() {
            for value in token.find_iter(&case.text[record.clone()]).filter(|value| !value.as_str().starts_with('\'')) {
                let news = if value.as_str().starts_with('#') { &["$", "#999999", "#999998"][..] } else { &["$"] };
                let place = record.start + value.start()..record.start + value.end();
                damages.extend(news.iter().map(|new| (number, place.clone(), *new)));
            }
        }
        let is_silent = |(number, place, new): &(u64, Range<usize>, &str)| {
            case.convert(&added(case.with(place, new))).is_some_and(|(input, damaged)| {
                is_damage(case, &input, *number)
                    && warnings(&damaged).is_subset(&warnings(&clean))
                    && written(&damaged.model) != written(&clean.model)
            })
        };
        let tell = |(number, place, new)| format!("{new} for {} in #{number}", &case.text[place]);
        sample(damages).into_iter().filter(is_silent).map(tell).collect()
    });
    assert!(silent.is_empty(), "{}", silent.join("\n"));
}

/// Marks the mapped instances that are joined to these by mapped instances.
fn join(case: &Case, mut waiting: Vec<Id>, is_joined: &mut [bool]) {
    let (model, carried) = (&case.input.model, &case.clean.traces[0].carried);
    while let Some(id) = waiting.pop() {
        if carried[id.index()] && !std::mem::replace(&mut is_joined[id.index()], true) {
            model.instance(id).values.iter().for_each(|value| value.each_ref(&mut |other| waiting.push(other)));
            // A referrer that has a referrer itself is a thing of its own, and no statement about this one.
            let statements = model.referrers(id).filter(|(other, _)| model.referrers(*other).next().is_none());
            waiting.extend(statements.map(|(other, _)| other));
        }
    }
}

/// An output instance knows the input instance that was in hand when it was made, and the report counts what a rule
/// takes and makes nothing of. Any other mapped instance must be joined to one of those, or else the output must change
/// when it is taken away.
#[test]
fn each_mapped_instance_led_to_something_in_the_output() {
    let idle = in_all_fixtures(|case| {
        let (model, carried) = (&case.input.model, &case.clean.traces[0].carried);
        let in_hand = case.clean.traces[0].origins.iter().filter_map(|origin| origin.instance()).collect();
        let mut is_joined = vec![false; model.len()];
        join(case, in_hand, &mut is_joined);
        let (mut idle, mut counted) = (Vec::new(), Vec::new());
        for (number, record) in case.records() {
            let id = model.find(number).unwrap();
            // A unit holds for the whole model, and one of factor 1 changes no number.
            let name = &model.kind(id).name;
            if is_joined[id.index()] || name.contains("UNIT") || !case.clean.report().mapped.contains_key(name) {
                continue;
            }
            let Some((_, without)) = case.convert(&case.with(&record, "GONE()")) else { continue };
            if without.report().counts != case.clean.report().counts {
                counted.push(id);
                model.instance(id).values.iter().for_each(|value| value.each_ref(&mut |other| counted.push(other)));
            } else if carried[id.index()]
                && written(&without.model) == written(&case.clean.model)
                && warnings(&without) == warnings(&case.clean)
            {
                idle.push((id, format!("#{number}={}", &case.text[record])));
            }
        }
        join(case, counted, &mut is_joined);
        idle.into_iter().filter(|(id, _)| !is_joined[id.index()]).map(|(_, record)| record).collect()
    });
    assert!(idle.is_empty(), "{}", idle.join("\n"));
}
