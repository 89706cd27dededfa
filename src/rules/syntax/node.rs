//! A rule file as a tree, each node of which remembers where it was written.

use std::sync::Arc;

/// A place in a rule file. Its line is worked out only when someone asks.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Spot {
    pub file: u32,
    /// How many nodes and keys come before it in the file.
    pub ordinal: u32,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Node {
    pub spot: Spot,
    pub content: Content,
}

#[derive(Debug, Clone, Default)]
pub(crate) enum Content {
    #[default]
    Null,
    Bool(bool),
    Int(i64),
    Real(f64),
    Text(Arc<str>),
    List(Arc<[Node]>),
    Map(Arc<[Pair]>),
}

pub(crate) type Pair = (Key, Node);

#[derive(Debug, Clone)]
pub(crate) struct Key {
    pub spot: Spot,
    pub text: Arc<str>,
}

impl Key {
    /// The key without the label in brackets that lets it stand twice.
    pub fn unlabelled(&self) -> &str {
        match self.text.strip_suffix(')').and_then(|text| text.rsplit_once(" (")) {
            Some((key, _)) => key,
            None => &self.text,
        }
    }
}

impl Node {
    pub fn with(&self, content: Content) -> Self {
        Self { spot: self.spot, content }
    }

    pub fn with_pairs(&self, pairs: Vec<Pair>) -> Self {
        self.with(Content::Map(pairs.into()))
    }

    pub fn from_text(spot: Spot, text: &str) -> Self {
        Self { spot, content: Content::Text(text.into()) }
    }

    pub fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Text(text) => Some(text),
            _ => None,
        }
    }

    /// A scalar as an expression or a name would spell it.
    pub fn spelling(&self) -> Option<String> {
        match &self.content {
            Content::Null => Some("none".into()),
            Content::Bool(flag) => Some(flag.to_string()),
            Content::Int(int) => Some(int.to_string()),
            Content::Real(real) => Some(format!("{real:?}")),
            Content::Text(text) => Some(text.to_string()),
            Content::List(_) | Content::Map(_) => None,
        }
    }

    pub fn pairs(&self) -> Option<&[Pair]> {
        match &self.content {
            Content::Map(pairs) => Some(pairs),
            _ => None,
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.pairs()?.iter().find(|(name, _)| &*name.text == key).map(|(_, node)| node)
    }

    /// A list's items; anything else is a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.content {
            Content::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.content, Content::Null)
    }
}

/// A fault in a rule file, before its line is known.
#[derive(Debug, Clone)]
pub(crate) struct Mistake {
    pub spot: Spot,
    pub message: String,
    pub advice: Option<String>,
}

pub(crate) type Checked<T> = Result<T, Mistake>;

impl Spot {
    pub fn mistake(self, message: impl Into<String>) -> Mistake {
        Mistake { spot: self, message: message.into(), advice: None }
    }
}

impl Mistake {
    pub fn advise(mut self, advice: impl Into<String>) -> Self {
        self.advice = Some(advice.into());
        self
    }

    pub fn suggest<'a>(self, wrong: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match crate::error::nearest(wrong, candidates) {
            Some(name) => self.advise(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}
