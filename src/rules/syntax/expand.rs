//! Fragments and `for` rows, which replace text before anything is checked.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use super::node::{Checked, Content, Key, Node, Pair, Spot};

const DEEPEST_FRAGMENT: usize = 32;
const MOST_EXPANSIONS: usize = 100_000;

type Arguments<'a> = [(&'a str, Node)];

/// The entry once for each of its `for` rows, or as it is.
pub(super) fn repeat(entry: &Node) -> Checked<Vec<Node>> {
    let is_rows = |key: &Key| &*key.text == "for" || key.text.starts_with("for <");
    let pairs = entry.pairs().unwrap_or_default();
    let Some(position) = pairs.iter().position(|(key, _)| is_rows(key)) else { return Ok(vec![entry.clone()]) };
    let mut rest = pairs.to_vec();
    let (key, rows) = rest.remove(position);
    let (template, names) = (entry.with_pairs(rest), placeholders(&key.text));
    let one = |row: &Node| match row.pairs() {
        Some(columns) if names.is_empty() => {
            substitute(&template, &columns.iter().map(|(name, node)| (&*name.text, node.clone())).collect::<Vec<_>>())
        }
        None if names.is_empty() => Err(row.spot.mistake("a row of `for` is a map from columns to values")),
        _ => substitute(&template, &bind(&names, row)?),
    };
    let mut entries = Vec::new();
    for row in rows.items() {
        let Node { content, .. } = one(row)?;
        entries.extend(repeat(&Node { spot: row.spot, content })?);
        if entries.len() > MOST_EXPANSIONS {
            return Err(key.spot.mistake(format!("`for` makes more than the limit of {MOST_EXPANSIONS} entries")));
        }
    }
    Ok(entries)
}

fn placeholders(text: &str) -> Vec<&str> {
    text.split_whitespace().filter_map(|word| word.strip_prefix('<')?.strip_suffix('>')).collect()
}

fn bind<'a>(names: &[&'a str], row: &Node) -> Checked<Vec<(&'a str, Node)>> {
    match names {
        [name] => Ok(vec![(name, row.clone())]),
        _ if row.items().len() == names.len() => Ok(names.iter().copied().zip(row.items().iter().cloned()).collect()),
        _ => Err(row.spot.mistake(format!("this row needs {} values: {}", names.len(), names.join(", ")))),
    }
}

fn argument<'a>(arguments: &'a Arguments, name: &str) -> Option<&'a Node> {
    arguments.iter().rfind(|(parameter, _)| *parameter == name).map(|(_, node)| node)
}

fn substitute_text(text: &str, spot: Spot, arguments: &Arguments) -> Checked<String> {
    let mut pieces = text.split('<');
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>').and_then(|(name, rest)| Some((name, argument(arguments, name)?, rest))) {
            Some((name, node, rest)) => {
                let spelling = node.spelling();
                result += &spelling.ok_or_else(|| {
                    spot.mistake(format!("`<{name}>` is a list or a map, so it cannot be part of a text"))
                })?;
                result += rest;
            }
            None => result.extend(["<", piece]),
        }
    }
    Ok(result)
}

fn substitute(node: &Node, arguments: &Arguments) -> Checked<Node> {
    Ok(match &node.content {
        Content::Text(text) if text.contains('<') => {
            let whole = text.strip_prefix('<').and_then(|text| argument(arguments, text.strip_suffix('>')?));
            match whole {
                Some(argument) => argument.clone(),
                None => Node::from_text(node.spot, &substitute_text(text, node.spot, arguments)?),
            }
        }
        Content::List(items) => {
            let mut result = Vec::with_capacity(items.len());
            for item in items.iter() {
                match item.pairs() {
                    Some([(key, body)]) if let Some(copies) = unroll(key, body, arguments)? => result.extend(copies),
                    _ => result.push(substitute(item, arguments)?),
                }
            }
            node.with(Content::List(result.into()))
        }
        Content::Map(pairs) => {
            let mut result = Vec::with_capacity(pairs.len());
            for (key, value) in pairs.iter() {
                if let Some(copies) = unroll(key, value, arguments)? {
                    copies.iter().try_for_each(|copy| splice(copy, &mut result))?;
                } else if let Some(spliced) = placeholders(&key.text)
                    .first()
                    .filter(|_| value.is_null())
                    .and_then(|name| argument(arguments, name))
                    .filter(|node| node.pairs().is_some())
                {
                    splice(spliced, &mut result)?;
                } else if key.text.contains('<') {
                    let text = substitute_text(&key.text, key.spot, arguments)?.into();
                    result.push((Key { spot: key.spot, text }, substitute(value, arguments)?));
                } else {
                    result.push((key.clone(), substitute(value, arguments)?));
                }
            }
            node.with_pairs(result)
        }
        _ => node.clone(),
    })
}

fn splice(map: &Node, into: &mut Vec<Pair>) -> Checked<()> {
    into.extend_from_slice(
        map.pairs().ok_or_else(|| map.spot.mistake("only a map can stand among the keys of a map"))?,
    );
    Ok(())
}

/// `for <name> <value> in <argument>: body` gives the body once for each key or item of the argument.
fn unroll(key: &Key, body: &Node, arguments: &Arguments) -> Checked<Option<Vec<Node>>> {
    if !key.text.starts_with("for <") {
        return Ok(None);
    }
    let names = placeholders(&key.text);
    let Some((Some(over), names)) = names.split_last().map(|(over, names)| (argument(arguments, over), names)) else {
        return Ok(None);
    };
    let as_row =
        |(key, value): &Pair| value.with(Content::List([Node::from_text(key.spot, &key.text), value.clone()].into()));
    let rows = over.pairs().map_or_else(|| over.items().to_vec(), |pairs| pairs.iter().map(as_row).collect());
    let copy = |row: &Node| substitute(body, &[arguments, &bind(names, row)?].concat());
    rows.iter().map(copy).collect::<Checked<_>>().map(Some)
}

/// `name(a b)` as its name and its words. Quotes keep a word with spaces whole.
pub(crate) fn call(text: &str) -> Option<(&str, Vec<&str>)> {
    let (name, mut rest) = text.strip_suffix(')')?.split_once('(')?;
    let mut words = Vec::new();
    loop {
        rest = rest.trim_start_matches([' ', ',']);
        let (word, after) = match rest.chars().next() {
            None => return Some((name, words)),
            Some(quote @ ('\'' | '"')) => rest[1..].split_once(quote)?,
            Some(_) => rest.split_once([' ', ',']).unwrap_or((rest, "")),
        };
        words.push(word);
        rest = after;
    }
}

fn scalar(word: &str, spot: Spot) -> Node {
    let is_number = word.starts_with(|first: char| first.is_ascii_digit() || first == '-');
    let content = match (word, word.parse(), word.parse()) {
        ("null", ..) => Content::Null,
        ("true" | "false", ..) => Content::Bool(word == "true"),
        (_, Ok(int), _) => Content::Int(int),
        (_, _, Ok(real)) if is_number => Content::Real(real),
        _ => Content::Text(word.into()),
    };
    Node { spot, content }
}

#[derive(Default)]
pub(super) struct Fragments {
    by_name: FxHashMap<String, (Vec<String>, Node)>,
    expansions: Cell<usize>,
}

impl Fragments {
    pub fn define(&mut self, signature: &str, body: Node) {
        let (name, parameters) = call(signature).unwrap_or((signature, Vec::new()));
        self.by_name.insert(name.into(), (parameters.into_iter().map(String::from).collect(), body));
    }

    pub fn expand(&self, node: &Node) -> Checked<Node> {
        Ok(self.expand_within(node, 0)?.unwrap_or_else(|| node.clone()))
    }

    /// `None` if the node holds no fragment.
    fn expand_within(&self, node: &Node, depth: usize) -> Checked<Option<Node>> {
        match &node.content {
            Content::Text(text) => self.instantiate(text, node.spot, None, depth),
            Content::List(items) => {
                let mut result: Option<Vec<Node>> = None;
                for (index, item) in items.iter().enumerate() {
                    if let Some(expanded) = self.expand_within(item, depth)? {
                        result.get_or_insert_with(|| items.to_vec())[index] = expanded;
                    }
                }
                Ok(result.map(|items| node.with(Content::List(items.into()))))
            }
            Content::Map(pairs) => {
                let (mut result, mut changed) = (Vec::with_capacity(pairs.len()), false);
                for (key, value) in pairs.iter() {
                    match self.instantiate(key.unlabelled(), key.spot, Some(value), depth)? {
                        Some(expanded) if pairs.len() == 1 => return Ok(Some(expanded)),
                        Some(expanded) => {
                            splice(&expanded, &mut result)?;
                            changed = true;
                        }
                        None => {
                            let expanded = self.expand_within(value, depth)?;
                            changed |= expanded.is_some();
                            result.push((key.clone(), expanded.unwrap_or_else(|| value.clone())));
                        }
                    }
                }
                Ok(changed.then(|| node.with_pairs(result)))
            }
            _ => Ok(None),
        }
    }

    fn instantiate(&self, text: &str, spot: Spot, last: Option<&Node>, depth: usize) -> Checked<Option<Node>> {
        let Some((parameters, body)) = text.split_once('(').and_then(|(name, _)| self.by_name.get(name)) else {
            return Ok(None);
        };
        let Some((name, words)) = call(text) else { return Ok(None) };
        self.expansions.set(self.expansions.get() + 1);
        if depth > DEEPEST_FRAGMENT || self.expansions.get() > MOST_EXPANSIONS {
            return Err(spot.mistake(format!("the fragment `{name}` passes the limit of {DEEPEST_FRAGMENT} levels or {MOST_EXPANSIONS} uses: does it use itself?")));
        }
        let mut values: Vec<Node> = words.iter().map(|word| scalar(word, spot)).collect();
        let is_empty =
            |node: &Node| node.is_null() || node.pairs().is_some_and(<[_]>::is_empty) || node.text() == Some("_");
        values.extend(last.filter(|node| values.len() < parameters.len() || !is_empty(node)).cloned());
        if values.len() != parameters.len() {
            return Err(spot.mistake(format!(
                "`{name}({})` is given {} arguments",
                parameters.join(" "),
                values.len()
            )));
        }
        let body = substitute(body, &parameters.iter().map(String::as_str).zip(values).collect::<Vec<_>>())?;
        Ok(Some(self.expand_within(&body, depth + 1)?.unwrap_or(body)))
    }
}
