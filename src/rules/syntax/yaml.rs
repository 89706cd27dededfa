//! YAML to nodes, and a node back to its line. The only module that uses serde_yaml.

use std::borrow::Cow;
use std::cell::Cell;
use std::fmt;

use rayon::prelude::*;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

use super::node::{Content, Key, Mistake, Node, Pair, Spot};
use crate::rules::files::RuleFile;
use crate::{Error, ErrorKind, Result};

/// The files that spots point into.
#[derive(Debug, Default)]
pub(crate) struct Sources(Vec<Source>);

#[derive(Debug)]
struct Source {
    shown: String,
    is_built_in: bool,
    /// It is laid over a mapping from another folder.
    is_users: bool,
    text: Cow<'static, str>,
}

impl Sources {
    /// The files' trees, in the same order.
    pub fn parse(files: &[&RuleFile]) -> Result<(Self, Vec<Node>)> {
        let lowest = files.iter().map(|file| file.folder).min();
        let parse = |(index, file): (usize, &&RuleFile)| {
            let source = Source {
                shown: file.shown.clone(),
                is_built_in: file.folder == 0,
                is_users: Some(file.folder) > lowest,
                text: file.text()?,
            };
            let node = source.walk(index as u32, None).map_err(|fault| source.syntax_error(&fault))?;
            Ok((source, node))
        };
        let parsed: Vec<Result<(Source, Node)>> = files.par_iter().enumerate().map(parse).collect();
        let (sources, nodes) = parsed.into_iter().collect::<Result<(Vec<_>, Vec<_>)>>()?;
        Ok((Self(sources), nodes))
    }

    /// `file:line`
    pub fn place(&self, spot: Spot) -> String {
        let source = &self.0[spot.file as usize];
        format!("{}:{}", source.shown, source.locate(spot).0)
    }

    pub fn file(&self, spot: Spot) -> &str {
        &self.0[spot.file as usize].shown
    }

    pub fn is_users(&self, spot: Spot) -> bool {
        self.0[spot.file as usize].is_users
    }

    pub fn is_built_in(&self, spot: Spot) -> bool {
        self.0[spot.file as usize].is_built_in
    }

    /// The users' files as they are written, read again.
    pub fn own_trees(&self) -> Vec<Node> {
        let own = self.0.iter().zip(0..).filter(|(source, _)| !source.is_built_in);
        own.filter_map(|(source, file)| source.walk(file, None).ok()).collect()
    }

    /// The first mistake, with the next few after it. One in a fragment or an inherited rule is told once.
    pub fn errors(&self, mistakes: Vec<Mistake>) -> Error {
        const MOST_TOLD: usize = 12;
        let mut told = rustc_hash::FxHashSet::default();
        let distinct = mistakes.into_iter().filter(|mistake| told.insert(mistake.spot));
        let errors = distinct.take(MOST_TOLD).map(|mistake| self.error(mistake));
        errors.reduce(Error::followed_by).unwrap_or_else(|| Error::new(ErrorKind::Rule, "the rules do not load"))
    }

    pub fn error(&self, mistake: Mistake) -> Error {
        let source = &self.0[mistake.spot.file as usize];
        let error = source.error(mistake.message, source.locate(mistake.spot));
        match mistake.advice {
            Some(advice) => error.advise(advice),
            None => error,
        }
    }
}

impl Source {
    fn walk(&self, file: u32, stop_at: Option<u32>) -> Result<Node, serde_yaml::Error> {
        let walk = Walk { file, next: Cell::new(0), stop_at };
        (&walk).deserialize(serde_yaml::Deserializer::from_str(&self.text))
    }

    /// serde_yaml tells the place of an error alone, so the file is read again with one raised at the spot.
    fn locate(&self, spot: Spot) -> (usize, usize) {
        let location = self.walk(spot.file, Some(spot.ordinal)).err().and_then(|fault| fault.location());
        location.map_or((1, 1), |location| (location.line(), location.column()))
    }

    fn syntax_error(&self, fault: &serde_yaml::Error) -> Error {
        let place = fault.location().map_or((1, 1), |location| (location.line(), location.column()));
        let error = self.error(format!("this is not valid YAML: {fault}"), place);
        match self.text.lines().nth(place.0 - 1) {
            Some(line) if line.trim_start_matches(' ').starts_with('\t') => {
                error.advise("indent with spaces, not tabs")
            }
            Some(line) if line.contains('\u{a0}') => error.advise("this line has a no-break space: type a plain one"),
            _ => error.advise("quote a value that holds `: `, or a comma or bracket inside {..} or [..]"),
        }
    }

    fn error(&self, message: String, (line, column): (usize, usize)) -> Error {
        let text = self.text.lines().nth(line - 1).unwrap_or_default();
        Error::new(ErrorKind::Rule, message).in_file(&self.shown).at_line(line).showing(text, column)
    }
}

struct Walk {
    file: u32,
    next: Cell<u32>,
    stop_at: Option<u32>,
}

impl Walk {
    fn spot<E: de::Error>(&self) -> Result<Spot, E> {
        let ordinal = self.next.replace(self.next.get() + 1);
        if self.stop_at == Some(ordinal) { Err(E::custom("here")) } else { Ok(Spot { file: self.file, ordinal }) }
    }

    fn scalar<E: de::Error>(&self, content: Content) -> Result<Node, E> {
        Ok(Node { spot: self.spot()?, content })
    }
}

impl<'de> DeserializeSeed<'de> for &Walk {
    type Value = Node;

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &Walk {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value, a list or a map, with no `!` tag")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        self.scalar(Content::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.scalar(Content::Null)
    }

    fn visit_bool<E: de::Error>(self, flag: bool) -> Result<Node, E> {
        self.scalar(Content::Bool(flag))
    }

    fn visit_i64<E: de::Error>(self, int: i64) -> Result<Node, E> {
        self.scalar(Content::Int(int))
    }

    fn visit_u64<E: de::Error>(self, int: u64) -> Result<Node, E> {
        self.scalar(int.try_into().map_or(Content::Real(int as f64), Content::Int))
    }

    fn visit_f64<E: de::Error>(self, real: f64) -> Result<Node, E> {
        self.scalar(Content::Real(real))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        self.scalar(Content::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let (spot, mut items) = (self.spot()?, Vec::new());
        while let Some(item) = list.next_element_seed(self)? {
            items.push(item);
        }
        Ok(Node { spot, content: Content::List(items.into()) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let (spot, mut pairs) = (self.spot()?, Vec::<Pair>::new());
        while let Some(key) = map.next_key_seed(self)? {
            let text = match key.content {
                Content::Text(text) => text,
                _ => key.spelling().ok_or_else(|| de::Error::custom("a key must be text"))?.into(),
            };
            if pairs.iter().any(|(earlier, _)| earlier.text == text) {
                return Err(de::Error::custom(format!("`{text}` stands twice in one map")));
            }
            pairs.push((Key { spot: key.spot, text }, map.next_value_seed(self)?));
        }
        Ok(Node { spot, content: Content::Map(pairs.into()) })
    }
}
