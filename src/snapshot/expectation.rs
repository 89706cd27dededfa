//! Sentences in a fixture that say what its output holds: `/* expect: 'old pear' is a sapling; there is no bundle */`.

use std::collections::BTreeSet;

use super::run::Stage;
use super::spelling::{entity, plain, quoted};
use crate::error::nearest;
use crate::model::Model;
use crate::schema::EntityId;
use crate::value::{Id, Value};
use crate::{Error, ErrorKind, Result, Severity};

const SENTENCES: &str = "write one of `NAME is a ENTITY`, `NAME is not a ENTITY`, `NAME has ATTRIBUTE VALUE`, \
    `NAME has no ATTRIBUTE`, `there are NUMBER ENTITY`, `a note says TEXT`, `nothing is lost`, `it is refused` and \
    `it has a snapshot`. Put quotes around a name that has spaces";

#[derive(Debug, Clone)]
pub(crate) struct Expectation {
    sentence: String,
    claim: Claim,
}

#[derive(Debug, Clone)]
enum Claim {
    Is { name: String, entity: String, holds: bool },
    Has { name: String, path: String, value: Option<String> },
    Count { number: usize, entity: String },
    Note(String),
    NothingLost,
    Refused,
    Snapshot,
}

/// Why a claim does not hold, if it does not.
type Verdict = Result<(), String>;

impl Expectation {
    /// Sentences end at a semicolon, or with their line.
    pub(super) fn parse_all(text: &str) -> Result<Vec<Self>> {
        let sentences = split_outside_quotes(text, |c| c == ';' || c == '\n');
        sentences.into_iter().map(Self::parse).collect()
    }

    fn parse(sentence: &str) -> Result<Self> {
        let words = split_outside_quotes(sentence, char::is_whitespace);
        let unreadable = || Error::new(ErrorKind::Rule, format!("`{sentence}` is no expectation")).advise(SENTENCES);
        let is = |name, entity: &str, holds| Claim::Is { name: unquoted(name), entity: entity.into(), holds };
        let claim = match &words[..] {
            ["nothing", "is", "lost"] => Claim::NothingLost,
            ["it", "is", "refused"] => Claim::Refused,
            ["it", "has", "a", "snapshot"] => Claim::Snapshot,
            ["a", "note", "says", text @ ..] if !text.is_empty() => Claim::Note(unquoted(&text.join(" "))),
            ["there", "is" | "are", number, entity] => {
                let number = match *number {
                    "no" => 0,
                    "one" => 1,
                    digits => digits.parse().map_err(|_| unreadable())?,
                };
                Claim::Count { number, entity: entity.to_string() }
            }
            [name, "is", "a" | "an", entity] => is(name, entity, true),
            [name, "is", "not", "a" | "an", entity] => is(name, entity, false),
            [name, "has", "no", path] => Claim::Has { name: unquoted(name), path: path.to_string(), value: None },
            [name, "has", path, value @ ..] if !value.is_empty() => {
                Claim::Has { name: unquoted(name), path: path.to_string(), value: Some(unquoted(&value.join(" "))) }
            }
            _ => return Err(unreadable()),
        };
        Ok(Self { sentence: sentence.into(), claim })
    }

    pub(super) fn asks_for_snapshot(&self) -> bool {
        matches!(self.claim, Claim::Snapshot)
    }

    /// The sentence and what was found instead, unless it holds. Without an output there is the cause of the refusal.
    pub(super) fn unmet(&self, stage: Result<&Stage, &str>) -> Option<String> {
        let verdict = match (&self.claim, stage) {
            (Claim::Snapshot, _) | (Claim::Refused, Err(_)) => Ok(()),
            (_, Err(cause)) => Err(format!("the model is refused: {cause}")),
            (claim, Ok(stage)) => claim.check(stage),
        };
        verdict.err().map(|found| format!("{}: {found}", self.sentence))
    }
}

impl Claim {
    fn check(&self, stage: &Stage) -> Verdict {
        let (model, report) = (&stage.output.model, stage.conversion.report());
        let unless = |holds: bool, found: String| if holds { Ok(()) } else { Err(found) };
        match self {
            Self::Is { name, entity: wanted, holds } => {
                let (wanted, found) = (find_entity(model, wanted)?, called(model, name)?);
                let is_so = found.iter().any(|id| model.kind(*id).is_a(wanted));
                unless(is_so == *holds, format!("it is {}", listed(found.iter().map(|id| entity(model, *id)))))
            }
            Self::Has { name, path, value } => {
                let found = follow(model, called(model, name)?, path)?;
                let holds =
                    value.as_ref().map_or(found.is_empty(), |text| found.iter().any(|own| is_spelt(model, own, text)));
                unless(holds, format!("it has {}", listed(found.iter().map(|value| spelt(model, value)))))
            }
            Self::Count { number, entity } => {
                let wanted = find_entity(model, entity)?;
                let count = model.ids().filter(|id| model.kind(*id).is_a(wanted)).count();
                unless(count == *number, format!("the output has {count}"))
            }
            Self::Note(text) => {
                let notes = || report.notes.iter().map(|note| &note.message);
                unless(notes().any(|note| note.contains(text)), format!("the notes are {}", listed(notes().cloned())))
            }
            Self::NothingLost => {
                let warnings = report.notes.iter().filter(|note| note.severity > Severity::Info);
                let losses =
                    report.unmapped.keys().chain(report.unread.keys()).chain(warnings.map(|note| &note.message));
                unless(!report.has_losses(), format!("the report has {}", listed(losses.cloned())))
            }
            Self::Refused => Err("it is converted".into()),
            Self::Snapshot => Ok(()),
        }
    }
}

fn find_entity(model: &Model, name: &str) -> Result<EntityId, String> {
    let schema = &model.schema;
    let known = schema.entities.iter().map(|entity| entity.name.as_str());
    schema.find_entity(name).ok_or_else(|| format!("{} has no entity `{name}`{}", schema.name, hint(name, known)))
}

/// The instances that have this text as an attribute: a name, a mark, a GUID.
fn called(model: &Model, name: &str) -> Result<Vec<Id>, String> {
    let texts = |id| {
        model
            .instance(id)
            .values
            .iter()
            .filter_map(|value| if let Value::Text(text) = value { Some(text.as_str()) } else { None })
    };
    let found: Vec<Id> = model.ids().filter(|id| texts(*id).any(|text| text == name)).collect();
    if found.is_empty() {
        return Err(format!("nothing is called {}{}", quoted(name), hint(name, model.ids().flat_map(texts))));
    }
    Ok(found)
}

/// The values that `Attribute.Attribute` leads to. A list stands for itself and for each of its items.
fn follow(model: &Model, start: Vec<Id>, path: &str) -> Result<Vec<Value>, String> {
    let mut values: Vec<Value> = start.into_iter().map(Value::Ref).collect();
    for name in path.split('.') {
        let mut holders = Vec::new();
        values.iter().for_each(|value| value.each_ref(&mut |id| holders.push(id)));
        let value = |id: &Id| model.instance(*id).values.get(model.kind(*id).slot_named(&model.schema, name)?).cloned();
        values = holders.iter().filter_map(value).collect();
        if values.is_empty() && !holders.is_empty() {
            let slots = holders.iter().flat_map(|id| &model.kind(*id).slots);
            let known = slots.map(|slot| model.schema.attribute(slot.attribute).name.as_str());
            let entities = listed(holders.iter().map(|id| entity(model, *id)));
            return Err(format!("{entities} has no attribute `{name}`{}", hint(name, known)));
        }
    }
    values.retain(|value| !value.is_null() && value.as_str() != Some(""));
    Ok(values)
}

fn is_spelt(model: &Model, value: &Value, text: &str) -> bool {
    const TOLERANCE: f64 = 1e-6;
    match (value.untyped(), text.parse()) {
        (Value::Text(own), _) => own == text,
        (number @ (Value::Int(_) | Value::Real(_)), Ok(wanted)) => number.is_near(&Value::Real(wanted), TOLERANCE),
        (Value::List(items), _) if items.iter().any(|item| is_spelt(model, item, text)) => true,
        (other, _) => spelt(model, other).replace(' ', "").eq_ignore_ascii_case(&text.replace(' ', "")),
    }
}

/// An instance is spelt by its entity.
fn spelt(model: &Model, value: &Value) -> String {
    match value.untyped() {
        Value::Ref(id) => entity(model, *id),
        Value::List(items) => format!("[{}]", Vec::from_iter(items.iter().map(|item| spelt(model, item))).join(", ")),
        other => plain(other, true),
    }
}

fn listed(texts: impl Iterator<Item = String>) -> String {
    let texts = Vec::from_iter(texts.collect::<BTreeSet<_>>());
    if texts.is_empty() { "none".into() } else { texts.join(", ") }
}

fn hint<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    nearest(wrong, known).map_or(String::new(), |near| format!("; did you mean `{near}`?"))
}

/// The pieces that are not blank. A quote opens only at the start of a word, so that `it's` needs none.
fn split_outside_quotes(text: &str, is_break: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut open, mut previous) = (None, ' ');
    let pieces = text.split(|c: char| {
        let before = std::mem::replace(&mut previous, c);
        match open {
            Some(quote) if c == quote => open = None,
            None if matches!(c, '\'' | '"') && (before.is_whitespace() || before == ';') => open = Some(c),
            _ => {}
        }
        open.is_none() && is_break(c)
    });
    pieces.map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

fn unquoted(text: &str) -> String {
    let within = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    within('\'').or_else(|| within('"')).unwrap_or(text).into()
}
