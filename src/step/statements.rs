//! Finds where each statement ends, so that statements can be parsed apart and in parallel.

use std::ops::Range;

use memchr::{memchr, memchr3, memmem};

/// The statements of a text, each from its first token to its semicolon.
pub(super) struct Statements<'a> {
    text: &'a str,
    /// Where the text that has not been yielded starts.
    pub at: usize,
}

impl<'a> Statements<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }
}

impl Iterator for Statements<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let bytes = self.text.as_bytes();
        self.at = after_separators(self.text, self.at);
        let mut at = self.at;
        loop {
            at += memchr3(b';', b'\'', b'/', &bytes[at..])? + 1;
            match bytes[at - 1] {
                b';' => return Some(std::mem::replace(&mut self.at, at)..at),
                b'\'' => at = after_string(bytes, at)?,
                _ if bytes.get(at) == Some(&b'*') => at = after_comment(bytes, at + 1)?,
                _ => {}
            }
        }
    }
}

/// The first place from `at` that is neither blank nor in a comment.
pub(super) fn after_separators(text: &str, mut at: usize) -> usize {
    let bytes = text.as_bytes();
    loop {
        match &bytes[at..] {
            [b' ' | b'\t' | b'\r' | b'\n' | 0x0c | 0x1a | 0, ..] => at += 1,
            [0xc2, 0xa0, ..] => at += 2,
            [b'/', b'*', ..] => match after_comment(bytes, at + 2) {
                Some(end) => at = end,
                None => return at,
            },
            _ => return at,
        }
    }
}

fn after_comment(bytes: &[u8], at: usize) -> Option<usize> {
    memmem::find(&bytes[at..], b"*/").map(|length| at + length + 2)
}

/// A doubled apostrophe reads as two strings, which is all one here.
fn after_string(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr(b'\'', &bytes[at..])? + 1;
        if !bytes[..at].ends_with(b"\\S\\'") {
            return Some(at);
        }
    }
}
