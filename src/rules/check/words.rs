//! The text of an entry, for finding the line on which a word stands.

use crate::rules::syntax::{Content, Node, Spot};

/// A key or a text.
pub(crate) struct Words<'a> {
    pub spot: Spot,
    pub text: &'a str,
    pub is_key: bool,
}

/// In the order written. Values that are no text stand as empty ones.
pub(crate) fn words(node: &Node) -> Vec<Words<'_>> {
    fn collect<'a>(node: &'a Node, into: &mut Vec<Words<'a>>) {
        match &node.content {
            Content::List(items) => items.iter().for_each(|item| collect(item, into)),
            Content::Map(pairs) => {
                for (key, value) in pairs.iter() {
                    into.push(Words { spot: key.spot, text: &key.text, is_key: true });
                    collect(value, into);
                }
            }
            _ => into.push(Words { spot: node.spot, text: node.text().unwrap_or_default(), is_key: false }),
        }
    }
    let mut all = Vec::new();
    collect(node, &mut all);
    all
}

impl Words<'_> {
    /// Whether it holds this name, and not as a part of a longer one.
    pub fn mention(&self, name: &str) -> bool {
        let is_inner = |letter: char| letter.is_alphanumeric() || letter == '_';
        self.text.match_indices(name).any(|(start, _)| {
            !self.text[..start].ends_with(is_inner) && !self.text[start + name.len()..].starts_with(is_inner)
        })
    }
}
