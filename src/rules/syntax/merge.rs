//! One rule over another, for `extends` and `amends`.

use super::node::{Content, Key, Node, Pair};
use crate::schema::{EntityId, Schema};

/// In a step, the value that its variable had before.
pub(crate) const PREVIOUS: &str = "previous";

/// What the keys of a map are, which decides how two maps join.
#[derive(Clone, Copy)]
enum Level<'a> {
    /// Entities and keywords. Those of a rule's own side may add up to a complex instance.
    Pattern {
        schema: &'a Schema,
        outermost: bool,
    },
    Attributes(&'a Schema),
    Record,
    Steps,
}

pub(super) fn merge_rules(under: &Node, over: &Node, sides: &[String; 2], schemas: [&Schema; 2]) -> Node {
    let mut pairs = under.pairs().unwrap_or_default().to_vec();
    for (key, value) in over.pairs().unwrap_or_default() {
        let earlier = pairs.iter().position(|(name, _)| name.text == key.text);
        let joined = earlier.map(|index| &pairs[index].1).and_then(|earlier| match &*key.text {
            "when" | "extends" => Some(value.with(Content::List([earlier.items(), value.items()].concat().into()))),
            "value" => Some(merge(earlier, value, Level::Record)),
            name if name == "let" || name.starts_with("to_") || name.starts_with("from_") => {
                Some(merge(earlier, value, Level::Steps))
            }
            name => {
                let side = sides.iter().position(|side| side == name)?;
                Some(merge(earlier, value, Level::Pattern { schema: schemas[side], outermost: true }))
            }
        });
        put(&mut pairs, earlier, key, value, joined);
    }
    over.with_pairs(pairs)
}

fn put(pairs: &mut Vec<Pair>, earlier: Option<usize>, key: &Key, value: &Node, joined: Option<Node>) {
    let pair = (key.clone(), joined.unwrap_or_else(|| value.clone()));
    match earlier {
        Some(index) if value.text() == Some("_") => drop(pairs.remove(index)),
        Some(index) => pairs[index] = pair,
        None => pairs.push(pair),
    }
}

fn merge(under: &Node, over: &Node, level: Level) -> Node {
    let (Some(earlier_pairs), Some(later_pairs)) = (under.pairs(), over.pairs()) else { return over.clone() };
    if let Level::Pattern { schema, outermost } = level {
        let related = later_pairs
            .iter()
            .any(|(later, _)| earlier_pairs.iter().any(|(key, _)| narrower(schema, key, later).is_some()));
        let all_entities = earlier_pairs.iter().chain(later_pairs).all(|(key, _)| names_entities(schema, key));
        if !(related || outermost && all_entities) {
            return over.clone();
        }
    }
    let mut pairs = earlier_pairs.to_vec();
    for (later, value) in later_pairs {
        let same = pairs.iter().rposition(|(key, _)| key.text == later.text).map(|index| (index, later.clone()));
        if let (Level::Steps, Some((index, _))) = (level, &same)
            && mentions_previous(value)
        {
            pairs.insert(index + 1, (later.clone(), value.clone()));
            continue;
        }
        let earlier = match level {
            Level::Steps if later.unlabelled() == "when" && value.text() != Some("_") => None,
            Level::Pattern { schema, .. } => same.or_else(|| {
                pairs
                    .iter()
                    .enumerate()
                    .find_map(|(index, (key, _))| Some((index, narrower(schema, key, later)?.clone())))
            }),
            _ => same,
        };
        let joined = earlier
            .as_ref()
            .zip(inner_level(level, later))
            .map(|((index, _), inner)| merge(&pairs[*index].1, value, inner));
        put(
            &mut pairs,
            earlier.as_ref().map(|(index, _)| *index),
            earlier.as_ref().map_or(later, |(_, key)| key),
            value,
            joined,
        );
    }
    over.with_pairs(pairs)
}

/// A step that says `previous` follows the one that it would otherwise replace.
fn mentions_previous(node: &Node) -> bool {
    let within =
        |text: &str| text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').any(|word| word == PREVIOUS);
    match &node.content {
        Content::Text(text) => within(text),
        Content::List(items) => items.iter().any(mentions_previous),
        Content::Map(pairs) => pairs.iter().any(|(key, node)| within(&key.text) || mentions_previous(node)),
        _ => false,
    }
}

fn inner_level<'a>(level: Level<'a>, key: &Key) -> Option<Level<'a>> {
    match level {
        Level::Pattern { schema, .. } if names_entities(schema, key) => Some(Level::Attributes(schema)),
        Level::Pattern { .. } | Level::Attributes(_)
            if ["as ", "is ", "maybe as ", "try as "].iter().any(|words| key.text.starts_with(words)) =>
        {
            Some(Level::Record)
        }
        Level::Attributes(_)
            if key.text.contains("via ")
                || key.text.starts_with("if ")
                || matches!(key.unlabelled(), "read" | "write") =>
        {
            Some(level)
        }
        Level::Pattern { schema, .. } | Level::Attributes(schema) => Some(Level::Pattern { schema, outermost: false }),
        Level::Record => Some(level),
        Level::Steps => None,
    }
}

fn entities(schema: &Schema, text: &str) -> Option<Vec<EntityId>> {
    text.split('|').map(|name| schema.find_entity(name.trim())).collect()
}

fn names_entities(schema: &Schema, key: &Key) -> bool {
    &*key.text == "any" || entities(schema, key.text.strip_prefix("maybe ").unwrap_or(&key.text)).is_some()
}

/// Of two keys that stand for one instance, the one that says more.
fn narrower<'a>(schema: &Schema, earlier: &'a Key, later: &'a Key) -> Option<&'a Key> {
    let within = |narrow: &Key, wide: &Key| match (entities(schema, &narrow.text), entities(schema, &wide.text)) {
        (Some(narrow), Some(wide)) => {
            narrow.iter().all(|entity| wide.iter().any(|ancestor| schema.is_a(*entity, *ancestor)))
        }
        (narrow, _) => narrow.is_some() && &*wide.text == "any",
    };
    if earlier.text == later.text || within(later, earlier) {
        Some(later)
    } else {
        within(earlier, later).then_some(earlier)
    }
}
