//! What one mapping can use of another's rule file: all that is said of the side that they share.

use super::node::{Content, Node};

/// The file without the lender's other side. `foreign` is that side's name.
pub(crate) fn borrow(file: &Node, foreign: &str) -> Node {
    let entries = file.items().iter().filter_map(|entry| borrow_entry(entry, foreign));
    file.with(Content::List(entries.collect()))
}

fn borrow_entry(entry: &Node, foreign: &str) -> Option<Node> {
    let is_foreign = |word: &str| ["", "from_", "to_"].iter().any(|prefix| word.strip_prefix(prefix) == Some(foreign));
    let mut pairs = entry.pairs()?.to_vec();
    pairs.retain(|(key, _)| !is_foreign(&key.text));
    if let Some((_, only)) = pairs.iter_mut().find(|(key, _)| &*key.text == "only") {
        let kept = only.items().iter().filter(|word| !word.text().is_some_and(is_foreign)).cloned();
        *only = only.with(Content::List(kept.collect()));
    }
    let entry = entry.with_pairs(pairs);
    // These speak of the two schemas together.
    ["lost", "identity", "identifiers"].iter().all(|kind| entry.get(kind).is_none()).then_some(entry)
}

/// Whether a borrowed rule, with all that it inherits, is of use: a case of a form, or defaults, on the shared side.
pub(super) fn is_usable(rule: &Node, sides: &[String; 2]) -> bool {
    let serves_none = rule.get("only").is_some_and(|only| only.items().is_empty());
    let has_side = sides.iter().any(|side| rule.get(side).is_some());
    has_side && !serves_none && (rule.get("form").is_some() || rule.get("defaults").is_some())
}
