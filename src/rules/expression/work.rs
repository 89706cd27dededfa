//! The limits on an expression: how deep it may nest, and how much it may do with the functions that it calls.

use std::cell::Cell;

/// The most operations that one evaluation may take.
pub(super) const MOST_WORK: u64 = 1_000_000;

/// The longest chain of words and signs, counted through brackets. Parsing and evaluating recurse along it.
pub(super) const LONGEST_CHAIN: usize = 1000;

thread_local! {
    /// minijinja counts each function's body anew, so calls are counted here.
    static WORK: Cell<u64> = const { Cell::new(0) };
}

/// A rule starts to evaluate an expression.
pub(crate) fn start_counting() {
    WORK.set(0);
}

/// Whether the evaluation in hand can afford a call to a function of this many words and signs.
pub(super) fn afford(size: usize) -> bool {
    WORK.set(WORK.get() + size as u64);
    WORK.get() <= MOST_WORK
}

pub(super) fn too_much() -> String {
    format!("this expression passes the limit of {MOST_WORK} operations")
}

/// The items of a list stand side by side, so a comma starts a new chain.
pub(super) fn longest_chain<'a>(tokens: impl Iterator<Item = &'a str>) -> usize {
    let (mut starts, mut length, mut longest) = (Vec::new(), 0, 0);
    for token in tokens {
        length += 1;
        match token {
            "(" | "[" | "{" => starts.push(length),
            "," => length = starts.last().copied().unwrap_or(0),
            ")" | "]" | "}" => length = starts.pop().unwrap_or(length),
            _ => {}
        }
        longest = longest.max(length);
    }
    longest
}
