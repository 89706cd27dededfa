//! An expression that only passes values on, such as `a.b or hook(c)`, is a plain copy and need not go through minijinja.

use std::fmt;

use smallvec::SmallVec;

use super::scan::tokens;
use super::{Input, Trouble, hook_cause};
use crate::Hooks;
use crate::hooks::Hook;
use crate::value::{Name, Value, lasting};

pub(crate) enum Shortcut {
    /// An input, or a field of it.
    Path(Input, Box<[Name]>),
    Call(String, Hook, Vec<Shortcut>),
    Record(Vec<(Name, Shortcut)>),
    IsNone(Box<Shortcut>),
    Not(Box<Shortcut>),
    /// The first if its truth is this, else the second: `or` and `and`.
    Either(bool, Box<[Shortcut; 2]>),
    /// The condition, and the two outcomes.
    If(Box<[Shortcut; 3]>),
}

impl fmt::Debug for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Shortcut")
    }
}

/// Takes the few forms above, and gives `None` for anything else. minijinja has accepted the text already.
struct Reader<'a> {
    words: &'a [&'a str],
    inputs: &'a [(String, Input)],
    hooks: &'a Hooks,
}

impl Reader<'_> {
    fn next(&mut self) -> Option<&str> {
        self.words.split_off_first().copied()
    }

    fn takes(&mut self, word: &str) -> bool {
        self.words.first() == Some(&word) && self.next().is_some()
    }

    fn choice(&mut self) -> Option<Shortcut> {
        let then = self.chain(true)?;
        if !self.takes("if") {
            return Some(then);
        }
        let condition = self.chain(true)?;
        self.takes("else").then(|| Some(Shortcut::If(Box::new([condition, then, self.choice()?]))))?
    }

    fn chain(&mut self, is_or: bool) -> Option<Shortcut> {
        let first = if is_or { self.chain(false) } else { self.negation() }?;
        if self.takes(if is_or { "or" } else { "and" }) {
            Some(Shortcut::Either(is_or, Box::new([first, self.chain(is_or)?])))
        } else {
            Some(first)
        }
    }

    fn negation(&mut self) -> Option<Shortcut> {
        if self.takes("not") {
            return Some(Shortcut::Not(Box::new(self.negation()?)));
        }
        let value = self.value()?;
        if !self.takes("is") {
            return Some(value);
        }
        let (negated, test) = (self.takes("not"), Shortcut::IsNone(Box::new(value)));
        self.takes("none").then(|| if negated { Shortcut::Not(Box::new(test)) } else { test })
    }

    fn items<T>(&mut self, close: &str, item: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = Vec::new();
        while !self.takes(close) {
            items.push(if items.is_empty() || self.takes(",") { item(self) } else { None }?);
        }
        Some(items)
    }

    fn value(&mut self) -> Option<Shortcut> {
        let word = self.words.split_off_first().copied()?;
        let constant = |value| Some(Shortcut::Path(Input::Constant(value), Box::default()));
        match word {
            "none" => constant(Value::Null),
            "true" | "false" => constant(Value::Bool(word == "true")),
            _ if let Some(text) = quoted(word) => constant(Value::Text(lasting(text))),
            "(" => self.choice().filter(|_| self.takes(")")),
            "{" => {
                let field = |reader: &mut Self| {
                    Some((Name::of_rule(quoted(reader.next()?)?), reader.takes(":").then(|| reader.choice())??))
                };
                // minijinja keeps a map's keys in order.
                let mut fields = self.items("}", field)?;
                fields.sort_by(|a, b| a.0.as_str().cmp(b.0.as_str()));
                fields.is_sorted_by(|a, b| a.0 != b.0).then_some(Shortcut::Record(fields))
            }
            _ if self.takes("(") => {
                let is_function = self.inputs.iter().any(|(name, _)| *name == super::call_name(word));
                let hook = self.hooks.get(word).filter(|_| !is_function)?.clone();
                Some(Shortcut::Call(word.into(), hook, self.items(")", Self::choice)?))
            }
            _ => {
                let (mut fields, (_, input)) = (Vec::new(), self.inputs.iter().find(|(name, _)| name == word)?);
                while self.takes(".") {
                    fields.push(Name::of_rule(self.next().filter(|field| field.starts_with(char::is_alphabetic))?));
                }
                Some(Shortcut::Path(input.clone(), fields.into()))
            }
        }
    }
}

fn quoted(word: &str) -> Option<&str> {
    word.strip_prefix('\'')?.strip_suffix('\'').filter(|text| !text.contains('\\'))
}

impl Shortcut {
    pub(super) fn of(text: &str, inputs: &[(String, Input)], hooks: &Hooks) -> Option<Self> {
        let words: Vec<&str> = tokens(text).into_iter().map(|(_, word)| word).collect();
        let mut reader = Reader { words: &words, inputs, hooks };
        reader.choice().filter(|_| reader.words.is_empty())
    }

    /// `input` gives a variable's or a global's value.
    pub fn evaluate<'v>(&'v self, input: &impl Fn(&'v Input) -> &'v Value) -> Result<Value, Trouble> {
        Ok(match self {
            Self::Path(from, fields) => match input(from).follow(fields).untyped() {
                Value::Enum(word) | Value::Binary(word) => Value::Text(word.clone()),
                Value::Derived | Value::Broken(_) => Value::Null,
                plain => plain.clone(),
            },
            Self::Call(name, hook, arguments) => {
                let mut values = SmallVec::<[Value; 4]>::new();
                for argument in arguments {
                    values.push(argument.evaluate(input)?);
                }
                (hook.call)(&values).map_err(|cause| Trouble::Refused(hook_cause(name, cause)))?
            }
            Self::Record(fields) => {
                let mut record = Vec::with_capacity(fields.len());
                for (name, field) in fields {
                    record.push((name.clone(), field.evaluate(input)?));
                }
                Value::record(record)
            }
            Self::IsNone(value) => Value::Bool(value.evaluate(input)?.is_null()),
            Self::Not(value) => Value::Bool(!value.evaluate(input)?.is_true()),
            Self::Either(stops_at, pair) => match pair[0].evaluate(input)? {
                first if first.is_true() == *stops_at => first,
                _ => pair[1].evaluate(input)?,
            },
            Self::If(parts) => parts[if parts[0].evaluate(input)?.is_true() { 1 } else { 2 }].evaluate(input)?,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Language, scan};
    use super::*;
    use crate::rules::syntax::Spot;

    #[test]
    fn a_shortcut_gives_what_minijinja_gives() {
        let mut hooks = Hooks::new();
        hooks.register("pair(a, b)", "", |a: Option<f64>, b: Option<f64>| Ok((a, b)));
        let record = Value::record(vec![("x".into(), Value::Real(2.5)), ("word".into(), Value::Enum("UP".into()))]);
        let values = [
            Value::Null,
            Value::Bool(false),
            Value::Int(0),
            Value::text(""),
            Value::text("t"),
            Value::List(Default::default()),
            record,
        ];
        let texts = [
            "a",
            "a.x",
            "a.word",
            "a.x.y",
            "a or b",
            "a and b",
            "not a or b",
            "not (a or b)",
            "a and not b or 'c'",
            "a is none",
            "a.y is not none",
            "not a is none",
            "a if b else none",
            "a if a else b if b else true",
            "pair(a.x, b.x or none)",
            "{'z': a, 'k': b.x}",
        ];
        for (text, a, b) in texts.iter().flat_map(|text| {
            values.iter().flat_map(|a| values.iter().map(move |b| (a, b))).map(move |(a, b)| (text, a, b))
        }) {
            let inputs = vec![("a".into(), Input::Constant(a.clone())), ("b".into(), Input::Constant(b.clone()))];
            let expression =
                Language::new(&hooks).compile(text, Spot::default(), scan(text).rewritten, inputs).unwrap();
            fn constant(input: &Input) -> &Value {
                if let Input::Constant(value) = input { value } else { unreachable!() }
            }
            let short = expression.shortcut.as_ref().expect(text).evaluate(&constant).ok();
            assert_eq!(short, expression.constant().unwrap().ok(), "{text} with {a} and {b}");
        }
    }
}
