//! Rule files to entries: a later layer replaces, amends or disables what an earlier one said.

use rustc_hash::FxHashMap;
use serde::de::DeserializeOwned;

use super::borrow::is_usable;
use super::decode::decode;
use super::entries::{Amendment, Entries, Entry, FragmentEntry, Merged, RuleEntry, Sides};
use super::expand::{Fragments, repeat};
use super::merge::merge_rules;
use super::node::{Checked, Node, Pair};
use crate::schema::Schema;

const KINDS: &[&str] = &[
    "id",
    "amends",
    "disable",
    "table",
    "option",
    "global",
    "function",
    "fragment",
    "fields",
    "quantities",
    "ignore",
    "lost",
    "blanks",
    "round_trip",
    "renamed",
    "dependent",
    "enumerations",
    "identifiers",
    "identity",
];

/// Keys that say something of a rule itself, and so are not inherited.
const OWN_KEYS: [&str; 5] = ["id", "abstract", "doc", "assumes", "extends"];

const DEEPEST_INHERITANCE: usize = 32;

struct Written {
    kind: &'static str,
    layer: usize,
    is_borrowed: bool,
    node: Node,
}

struct Layers<'a> {
    sides: &'a [String; 2],
    schemas: [&'a Schema; 2],
    side_keys: Vec<String>,
    /// A disabled entry leaves a gap.
    entries: Vec<Option<Written>>,
    by_name: FxHashMap<(&'static str, String), usize>,
    amendments: Vec<Amendment>,
}

/// A rule file's tree.
pub(crate) struct Parsed {
    pub layer: usize,
    /// It is another mapping's.
    pub is_borrowed: bool,
    pub node: Node,
}

/// What the entries are gathered for.
pub(crate) struct Context<'a> {
    pub sides: &'a [String; 2],
    pub schemas: [&'a Schema; 2],
    /// The short names of those, and of all that there are.
    pub names: &'a [String; 2],
    pub known_names: Vec<&'a str>,
}

impl Context<'_> {
    /// The entry without its `schemas`. `None` if this pair has none of them.
    fn select(&self, entry: Node) -> Checked<Option<Node>> {
        let Some(wanted) = entry.get("schemas") else { return Ok(Some(entry)) };
        let mut counts = false;
        for node in wanted.items() {
            let name = name_in(node)?;
            if !self.known_names.contains(&name) {
                let mistake = node.spot.mistake(format!("there is no schema `{name}`"));
                return Err(mistake.suggest(name, self.known_names.iter().copied()));
            }
            counts |= self.names.iter().any(|own| own.eq_ignore_ascii_case(name));
        }
        let rest = entry.pairs().unwrap_or_default().iter().filter(|(key, _)| &*key.text != "schemas");
        Ok(counts.then(|| entry.with_pairs(rest.cloned().collect())))
    }
}

/// `files` are in the order they load.
pub(crate) fn gather(files: &[Parsed], context: &Context) -> Checked<Entries> {
    let Context { sides, schemas, .. } = *context;
    let (mut written, mut fragments) = (Vec::new(), Fragments::default());
    let mut all = Entries { layer_of_file: files.iter().map(|file| file.layer).collect(), ..Entries::default() };
    for Parsed { layer, is_borrowed, node: file } in files.iter().filter(|file| !file.node.is_null()) {
        if file.pairs().is_some() {
            return Err(file.spot.mistake("a rule file is a list: each entry starts with `- `"));
        }
        for node in file.items().iter().map(repeat).collect::<Checked<Vec<_>>>()?.into_iter().flatten() {
            let Some(node) = context.select(node)? else { continue };
            match kind_of(&node)? {
                "fragment" => {
                    decode(&node, &[]).map(|entry: FragmentEntry| fragments.define(&entry.fragment, entry.is))?;
                    all.merged.push(merged("fragment", &node));
                }
                kind => written.push(Written { kind, layer: *layer, is_borrowed: *is_borrowed, node }),
            }
        }
    }
    // An amendment may stand in a file that loads before the rule's own.
    written.sort_by_key(|entry| (entry.layer, matches!(entry.kind, "amends" | "disable")));
    let side_keys =
        ["", "from_", "to_"].iter().flat_map(|prefix| sides.iter().map(move |side| format!("{prefix}{side}")));
    let mut layers = Layers {
        sides,
        schemas,
        side_keys: side_keys.collect(),
        entries: vec![],
        by_name: FxHashMap::default(),
        amendments: vec![],
    };
    for entry in written {
        let node = if entry.kind == "function" { entry.node } else { fragments.expand(&entry.node)? };
        layers.add(Written { node, ..entry })?;
    }
    layers.finish(all)
}

fn kind_of(entry: &Node) -> Checked<&'static str> {
    let Some((first, _)) = entry.pairs().and_then(<[_]>::first) else {
        return Err(entry.spot.mistake("an entry is a map, such as `- id: my-rule`"));
    };
    KINDS.iter().copied().find(|kind| *kind == &*first.text).ok_or_else(|| {
        let mistake = first.spot.mistake(format!("an entry cannot start with `{}`", first.text));
        mistake
            .advise(format!("its first key is one of {}", KINDS.join(", ")))
            .suggest(&first.text, KINDS.iter().copied())
    })
}

fn name_in(node: &Node) -> Checked<&str> {
    let text = node.text().ok_or_else(|| node.spot.mistake("a name is text"))?;
    Ok(text.split('(').next().unwrap_or(text))
}

fn merged(kind: &'static str, node: &Node) -> Merged {
    let name = node.get(kind).and_then(|name| name_in(name).ok());
    Merged { kind, name: name.unwrap_or_default().into(), node: node.clone() }
}

impl Layers<'_> {
    fn add(&mut self, entry: Written) -> Checked<()> {
        let Some(((_, name), rest)) = entry.node.pairs().and_then(<[_]>::split_first) else { return Ok(()) };
        match entry.kind {
            "disable" => {
                for name in name.items() {
                    let index = self.find(name, KINDS)?;
                    self.entries[index] = None;
                }
            }
            "amends" => {
                for name in name.items() {
                    let index = self.find(name, KINDS)?;
                    if let Some(earlier) = &mut self.entries[index] {
                        let merged =
                            merge_rules(&earlier.node, &entry.node.with_pairs(rest.to_vec()), self.sides, self.schemas);
                        let before = earlier.node.clone();
                        earlier.node = earlier.node.with(merged.content);
                        self.amendments.push(Amendment { spot: entry.node.spot, before, after: earlier.node.clone() });
                    }
                }
            }
            "fields" => self.entries.push(Some(entry)),
            kind => {
                let index = *self.by_name.entry((kind, name_in(name)?.into())).or_insert(self.entries.len());
                match self.entries.get_mut(index) {
                    Some(Some(earlier)) if earlier.layer == entry.layer => {
                        return Err(name.spot.mistake(format!("`{}` stands twice in one layer", name_in(name)?)));
                    }
                    Some(earlier) => *earlier = Some(entry),
                    None => self.entries.push(Some(entry)),
                }
            }
        }
        Ok(())
    }

    fn find(&self, name: &Node, kinds: &[&'static str]) -> Checked<usize> {
        let text = name_in(name)?;
        let indexes = kinds.iter().filter_map(|kind| self.by_name.get(&(*kind, text.into())).copied());
        indexes.into_iter().find(|index| self.entries[*index].is_some()).ok_or_else(|| {
            let known = self.by_name.keys().map(|(_, name)| name.as_str()).filter(|name| *name != text);
            name.spot.mistake(format!("there is no rule `{text}`")).suggest(text, known)
        })
    }

    fn inherit(&self, rule: &Node, depth: usize) -> Checked<Node> {
        let Some(parents) = rule.get("extends") else { return Ok(rule.clone()) };
        if depth > DEEPEST_INHERITANCE {
            return Err(parents.spot.mistake("this rule extends itself"));
        }
        let mut merged = rule.with_pairs(Vec::new());
        for name in parents.items() {
            let Some(parent) = &self.entries[self.find(name, &["id"])?] else { continue };
            let parent = self.inherit(&parent.node, depth + 1)?;
            let passed_on =
                parent.pairs().unwrap_or_default().iter().filter(|(key, _)| !OWN_KEYS.contains(&&*key.text));
            merged = merge_rules(&merged, &parent.with_pairs(passed_on.cloned().collect()), self.sides, self.schemas);
        }
        Ok(merge_rules(&merged, rule, self.sides, self.schemas))
    }

    fn decode<T: DeserializeOwned>(&self, node: &Node, layer: usize) -> Checked<Entry<T>> {
        let (mut sides, mut rest) = (Sides::default(), Vec::<Pair>::new());
        for (key, value) in node.pairs().unwrap_or_default() {
            match self.side_keys.iter().position(|name| name == &*key.text) {
                Some(index @ 0..2) => sides.patterns[index] = Some(value.clone()),
                Some(index @ 2..4) => sides.after_reading[index - 2] = Some(value.clone()),
                Some(index) => sides.before_writing[index - 4] = Some(value.clone()),
                None => rest.push((key.clone(), value.clone())),
            }
        }
        Ok(Entry {
            spot: node.spot,
            layer,
            is_borrowed: false,
            body: decode(&node.with_pairs(rest), &self.side_keys)?,
            sides,
        })
    }

    fn finish(self, mut all: Entries) -> Checked<Entries> {
        for Written { kind, layer, is_borrowed, node } in self.entries.iter().flatten() {
            let node = &if *kind == "id" { self.inherit(node, 0)? } else { node.clone() };
            all.merged.push(merged(kind, node));
            match *kind {
                "id" if *is_borrowed && !is_usable(node, self.sides) => {}
                "id" => {
                    let rule: Entry<RuleEntry> = self.decode(node, *layer)?;
                    all.rules.extend((!rule.body.is_abstract).then_some(Entry { is_borrowed: *is_borrowed, ..rule }));
                }
                "table" => all.tables.push(self.decode(node, *layer)?),
                "fields" => all.fields.push(self.decode(node, *layer)?),
                "option" => all.options.push(self.decode(node, *layer)?),
                "global" => all.globals.push(self.decode(node, *layer)?),
                "function" => all.functions.push(self.decode(node, *layer)?),
                "quantities" => all.quantities.push(self.decode(node, *layer)?),
                "ignore" => all.ignored.push(self.decode(node, *layer)?),
                "round_trip" => all.round_trips.push(self.decode(node, *layer)?),
                "blanks" => all.blanks.push(self.decode(node, *layer)?),
                "renamed" => all.renamed.push(self.decode(node, *layer)?),
                "dependent" => all.dependent.push(self.decode(node, *layer)?),
                "enumerations" => all.enumerations.push(self.decode(node, *layer)?),
                "identifiers" => all.identifiers.push(self.decode(node, *layer)?),
                "identity" => all.identities.push(self.decode(node, *layer)?),
                _ => all.lost.push(self.decode(node, *layer)?),
            }
        }
        Ok(Entries { amendments: self.amendments, ..all })
    }
}
