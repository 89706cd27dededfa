//! Steps: what runs between matching and building, put in an order in which each has its variables.

use super::entity::entity;
use super::expressions::template_pieces;
use super::patterns::Place;
use super::scope::{Binding, Sort};
use super::{Compiler, Mode, keys};
use crate::rules::expression::scan;
use crate::rules::pattern::{Action, Item, Pattern, Step, Tone, Variable};
use crate::rules::syntax::{Checked, Content, Key, Node, PREVIOUS, Pair};
use crate::value::Name;

const TONES: [(&str, Tone); 5] =
    [("count", Tone::Count), ("note", Tone::Note), ("warn", Tone::Warn), ("fail", Tone::Fail), ("stop", Tone::Stop)];

/// What a step's key says.
enum Phrase<'a> {
    When,
    Say {
        tone: Tone,
        over: Option<(&'a str, &'a str)>,
        condition: Option<&'a str>,
    },
    Let(&'a str),
    /// A variable, and the field of it that is set.
    Field(&'a str, &'a str),
    Map {
        result: &'a str,
        index: Option<&'a str>,
        item: &'a str,
        over: &'a str,
    },
    Find(&'a str),
    Match(&'a str),
    /// With whether an instance that cannot be read is passed over.
    Among(keys::Loop<'a>, bool),
    Gather(keys::Loop<'a>),
    Split(Vec<&'a str>),
    Make(&'a str),
    Add(&'a str),
    First(&'a str),
}

struct Waiting<'a> {
    key: &'a Key,
    node: &'a Node,
    phrase: Phrase<'a>,
    needs: Vec<String>,
    gives: Vec<String>,
}

fn phrase(key: &Key) -> Checked<Phrase<'_>> {
    let (word, rest) = key.unlabelled().split_once(' ').unwrap_or((key.unlabelled(), ""));
    let one = |words| keys::plain_variables(words, key.spot).map(|names| names[0]);
    let whole_rest = key.text.split_once(' ').map_or("", |(_, rest)| rest);
    let over = whole_rest.split_once(" in ").map_or("", |(_, over)| over);
    Ok(match (word, rest.split_whitespace().collect::<Vec<_>>().as_slice()) {
        ("when", []) => Phrase::When,
        _ if let Some((_, tone)) = TONES.iter().find(|(name, _)| *name == word) => {
            let over = whole_rest.strip_prefix("for ").and_then(|words| words.split_once(" in "));
            let condition = whole_rest.strip_prefix("if ");
            if !rest.is_empty() && over.is_none() && condition.is_none() {
                return Err(key.spot.mistake(format!("write `{word}`, `{word} if CONDITION` or `{word} for x in xs`")));
            }
            Phrase::Say { tone: *tone, over, condition }
        }
        (_, []) if word.starts_with('$') => Phrase::Match(word),
        (_, []) if keys::is_name(word) => Phrase::Let(word),
        (_, [])
            if let Some((name, field)) = word.split_once('.')
                && [name, field].into_iter().all(keys::is_name) =>
        {
            Phrase::Field(name, field)
        }
        (_, ["for", item, "in", ..]) if keys::is_name(word) && keys::is_name(item) => {
            Phrase::Map { result: word, index: None, item, over }
        }
        (_, ["for", index, item, "in", ..])
            if let Some(index) = index.strip_suffix(',')
                && [word, index, item].into_iter().all(keys::is_name) =>
        {
            Phrase::Map { result: word, index: Some(index), item, over }
        }
        ("find", [name]) => Phrase::Find(one(name)?),
        ("each" | "every", [.., "among", _]) => Phrase::Among(keys::each(rest, key.spot)?, word == "each"),
        ("gather", [.., "by"]) => Phrase::Gather(keys::each(rest, key.spot)?),
        ("split", _) => Phrase::Split(keys::plain_variables(rest, key.spot)?),
        ("make", [name]) => Phrase::Make(one(name)?),
        ("add", ["to", name]) => Phrase::Add(one(name).map(|_| *name)?),
        ("first", [name]) => Phrase::First(one(name)?),
        _ => {
            return Err(key
                .spot
                .mistake(format!("`{}` is not a step", key.text))
                .advise("see Steps in docs/rule-language.md"));
        }
    })
}

fn names_in_expression(text: &str) -> Vec<String> {
    scan(text).variables.into_iter().map(String::from).collect()
}

/// Every variable that a pattern mentions, in its keys and expressions too.
pub(super) fn names_in_pattern(node: &Node, names: &mut Vec<String>) {
    let mut in_text = |text: &str| match text.strip_prefix('=').or_else(|| text.strip_prefix("if ")) {
        Some(source) => names.extend(names_in_expression(source)),
        None => names.extend(keys::mentioned(text).map(String::from)),
    };
    match &node.content {
        Content::Text(text) => in_text(text),
        Content::List(items) => items.iter().for_each(|item| names_in_pattern(item, names)),
        Content::Map(pairs) => {
            pairs.iter().for_each(|(key, _)| in_text(&key.text));
            pairs.iter().for_each(|(_, value)| names_in_pattern(value, names));
        }
        _ => {}
    }
}

fn waiting((key, node): &Pair) -> Checked<Waiting<'_>> {
    let phrase = phrase(key)?;
    let mut in_pattern = Vec::new();
    names_in_pattern(node, &mut in_pattern);
    let in_value = || node.text().map_or_else(|| in_pattern.clone(), names_in_expression);
    let owned = |names: &[&str]| names.iter().map(|name| name.trim_start_matches('$').to_owned()).collect::<Vec<_>>();
    let (mut needs, gives): (Vec<String>, _) = match &phrase {
        Phrase::When => (node.items().iter().filter_map(Node::text).flat_map(names_in_expression).collect(), vec![]),
        Phrase::Say { over, condition, .. } => {
            let pieces = node.text().and_then(template_pieces).unwrap_or_default();
            let sources =
                pieces.into_iter().filter_map(|(_, source)| source).chain(*condition).chain(over.map(|(_, over)| over));
            (
                sources
                    .flat_map(names_in_expression)
                    .filter(|name| over.is_none_or(|(item, _)| name != item))
                    .collect(),
                vec![],
            )
        }
        Phrase::Field(name, _) => ([in_value(), owned(&[name])].concat(), owned(&[name])),
        Phrase::Let(name) | Phrase::First(name) => (in_value(), owned(&[name])),
        Phrase::Map { result, index, item, over } => {
            let outer = in_value().into_iter().filter(|name| name != item && Some(name.as_str()) != *index);
            (outer.chain(names_in_expression(over)).collect(), owned(&[result]))
        }
        Phrase::Match(subject) => (keys::mentioned(subject).map(String::from).collect(), in_pattern),
        Phrase::Among(each, _) => (vec![], owned(&[each.list])),
        Phrase::Gather(each) => ([in_value(), owned(&each.items)].concat(), owned(&[each.list])),
        Phrase::Split(names) => (in_value(), owned(names)),
        Phrase::Make(name) | Phrase::Find(name) => (in_pattern, owned(&[name])),
        Phrase::Add(name) => ([in_pattern, owned(&[name])].concat(), vec![]),
    };
    if needs.iter().any(|name| name == PREVIOUS) {
        needs.extend(gives.iter().cloned());
    }
    Ok(Waiting { key, node, phrase, needs, gives })
}

/// Whatever else needs a record is to see it with the fields that an amendment sets.
fn fields_after_their_records(steps: &mut Vec<Waiting>) {
    let fields: Vec<Waiting> = steps.extract_if(.., |step| matches!(step.phrase, Phrase::Field(..))).collect();
    for field in fields {
        let gives_it =
            |step: &Waiting| matches!(step.phrase, Phrase::Let(_) | Phrase::Field(..)) && step.gives == field.gives;
        steps.insert(steps.iter().rposition(gives_it).map_or(0, |place| place + 1), field);
    }
}

impl Compiler<'_> {
    /// `None` if a condition on options rules the rule out.
    pub(super) fn steps(&mut self, written: &[Pair]) -> Checked<Option<Vec<Step>>> {
        let mut waiting: Vec<Waiting> =
            written.iter().filter(|(_, node)| node.text() != Some("_")).map(waiting).collect::<Checked<_>>()?;
        fields_after_their_records(&mut waiting);
        let (mut steps, mut possible) = (Vec::new(), true);
        while !waiting.is_empty() {
            let is_ready = |index: &usize| {
                let blocks = |(position, other): (usize, &Waiting), name: &String| {
                    other.gives.contains(name)
                        && (position < *index || position > *index && self.scope.find_bound(name).is_none())
                };
                !waiting[*index].needs.iter().any(|name| waiting.iter().enumerate().any(|other| blocks(other, name)))
            };
            let mut ready = (0..waiting.len()).filter(is_ready);
            let next = ready.clone().find(|index| matches!(waiting[*index].phrase, Phrase::When)).or(ready.next());
            let Waiting { key, node, phrase, .. } = waiting.remove(next.unwrap_or(0));
            if let Phrase::Field(name, field) = phrase {
                steps.extend(self.set_field(name, field, key, node)?.map(|action| Step { spot: key.spot, action }));
                continue;
            }
            if !matches!(phrase, Phrase::When) {
                steps.push(Step { spot: key.spot, action: self.action(phrase, key, node)? });
                continue;
            }
            for condition in node.items() {
                let condition = self.expression_in(condition)?;
                match condition.constant() {
                    Some(holds) => possible &= holds.map_err(|cause| condition.spot.mistake(cause))?.is_true(),
                    None => steps.push(Step { spot: condition.spot, action: Action::When(condition) }),
                }
            }
        }
        Ok(possible.then_some(steps))
    }

    fn assign(&mut self, name: &str) -> Variable {
        self.scope.bind(name.trim_start_matches('$'), Binding::Bound(Sort::Unknown))
    }

    /// `name.field: value`. The field's value, as it was and as it is to be, waits in a variable of its own.
    fn set_field(&mut self, name: &str, field: &str, key: &Key, node: &Node) -> Checked<[Action; 3]> {
        const WAITING: &str = "_field";
        let text = |text: String| Node::from_text(key.spot, &text);
        let before = self.computed(&text(format!("${name}.{field}")))?;
        let before = Action::Let(self.assign(WAITING), before);
        let after = self.action(Phrase::Let(WAITING), key, node)?;
        let merged = self.computed(&text(format!("merge({name}, {{'{field}': {WAITING}}})")))?;
        Ok([before, after, Action::Let(self.assign(name), merged)])
    }

    /// A scalar is an expression; a list or a map is a value pattern.
    fn computed(&mut self, node: &Node) -> Checked<Pattern> {
        match node.spelling() {
            Some(text) if text.starts_with(['$', '=']) => self.pattern(node, &Place::value(Mode::Build)),
            Some(text) => self.pattern(&Node::from_text(node.spot, &format!("={text}")), &Place::value(Mode::Build)),
            None => self.pattern(node, &Place::value(Mode::Build)),
        }
    }

    fn with_item<T>(&mut self, name: &str, compile: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<(Variable, T)> {
        let item = self.scope.shadow(name);
        self.assign(name);
        let compiled = compile(self)?;
        self.scope.hide(&[item]);
        Ok((item, compiled))
    }

    fn action(&mut self, phrase: Phrase, key: &Key, node: &Node) -> Checked<Action> {
        let spot = key.spot;
        Ok(match phrase {
            Phrase::When => Action::When(self.expression_in(node)?),
            Phrase::Say { tone, over: Some((item, over)), .. } => {
                let over = self.expression(over, spot)?;
                let (item, text) = self.with_item(item, |this| this.template(node))?;
                Action::Say { tone, over: Some((item, over.into())), condition: None, text }
            }
            Phrase::Say { tone, condition, .. } => {
                let condition = condition.map(|text| self.condition(text, spot)).transpose()?;
                Action::Say { tone, over: None, condition, text: self.template(node)? }
            }
            Phrase::Find(name) => {
                let wrong = || node.spot.mistake("write `find $y: $x as NAME`, with a form or a table");
                let (subject, through) = node.text().and_then(|text| text.rsplit_once(" as ")).ok_or_else(wrong)?;
                let subject = self.variable(subject.trim(), node.spot, &Place::value(Mode::Build))?;
                if self.scope.find_bound(name).is_some() {
                    self.scope.shadow(name);
                }
                let (found, place) = (Node::from_text(spot, &format!("${name}")), Place::side(Mode::Match));
                let place = Place { scaled: true, ..place };
                let read = self.guarded(|this| this.through_if_fits(through.trim(), &found, node.spot, &place))?;
                Action::Match { subject, pattern: Pattern::Maybe(Box::new(read)) }
            }
            Phrase::Let(name) | Phrase::Field(name, _) => {
                self.scope.previous = self.scope.find_bound(name);
                let value = self.computed(node);
                self.scope.previous = None;
                let value = value?;
                Action::Let(self.assign(name), value)
            }
            Phrase::First(name) => {
                let value = self.expression_in(node)?;
                Action::First(self.assign(name), value)
            }
            Phrase::Make(name) => {
                let made = self.pattern(node, &Place::side(Mode::Build))?;
                Action::Let(self.assign(name), made)
            }
            Phrase::Add(word) => {
                let place = Place::side(Mode::Build);
                let subject = self.variable(word, spot, &place)?;
                Action::Add { subject, members: self.members(&[], node, &place)? }
            }
            Phrase::Map { result, index, item, over } => {
                let over = self.expression(over, spot)?;
                let body = |this: &mut Self| this.with_item(item, |this| this.computed(node));
                let (index, (item, body)) = match index {
                    Some(index) => self.with_item(index, body).map(|(index, rest)| (Some(index), rest))?,
                    None => (None, body(self)?),
                };
                Action::Map { result: self.assign(result), index, item, over, body }
            }
            Phrase::Match(word) => {
                let subject = self.variable(word, spot, &Place::value(Mode::Build))?;
                Action::Match {
                    subject,
                    pattern: self.pattern(node, &Place { scaled: true, ..Place::side(Mode::Match) })?,
                }
            }
            Phrase::Among(phrase, lenient) => {
                let entity = entity(self.schema(Mode::Match), phrase.rest.trim_start_matches("among").trim(), spot)?;
                let body = |this: &mut Self| this.referrer(entity, spot, node, &Place::side(Mode::Match));
                Action::Among { entity, lenient, each: self.each(&phrase, spot, Mode::Match, body)? }
            }
            Phrase::Gather(phrase) => {
                let slot = |name: &&str| match self.scope.find_bound(name) {
                    Some(slot) => Ok((Name::of_rule(name), slot)),
                    None => Err(self.scope.unbound(name, spot, &self.direction(), std::iter::empty())),
                };
                let item = Item(phrase.items.iter().map(slot).collect::<Checked<_>>()?);
                Action::Gather { item, key: self.computed(node)?, list: self.assign(phrase.list) }
            }
            Phrase::Split(names) => {
                let over = self.computed(node)?;
                Action::Split {
                    over,
                    item: Item(names.iter().map(|name| (Name::of_rule(name), self.assign(name))).collect()),
                }
            }
        })
    }
}
