//! The formats of a snapshot. A stored one is compared in the format that it was written in.

use super::{old_tree, tree};
use crate::model::Model;
use crate::{Error, ErrorKind, Result};

/// The start of the first line, from format 2 on.
const MARK: &str = "== snapshot format ";

/// In format 1 these count what no rule read. A report counts what was not carried, so the two cannot be compared.
const RECOUNTED: [&str; 2] = ["-- unmapped: ", "-- unread: "];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    One,
    Two,
}

impl Format {
    /// What new snapshots are written in.
    pub const CURRENT: Self = Self::Two;

    /// `model` is linked. The first of `name_attributes` that has text names an instance.
    pub(super) fn tree(self, model: &Model, name_attributes: &[String]) -> String {
        match self {
            Self::One => old_tree::tree(model, name_attributes),
            Self::Two => tree::tree(model, name_attributes),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Snapshot {
    pub format: Format,
    /// The lines that are compared.
    pub text: String,
}

impl Snapshot {
    pub(super) fn new(format: Format, body: &str) -> Self {
        let text = match format {
            Format::One => {
                let is_compared = |line: &&str| !RECOUNTED.iter().any(|start| line.starts_with(start));
                body.split_inclusive('\n').filter(is_compared).collect()
            }
            Format::Two => format!("{MARK}2\n{body}"),
        };
        Self { format, text: text.trim_end().to_owned() + "\n" }
    }

    /// Reads what a file holds below its heading.
    pub(super) fn parse(text: &str) -> Result<Self> {
        match text.strip_prefix(MARK).map(|rest| rest.split_once('\n').unwrap_or((rest, ""))) {
            None => Ok(Self::new(Format::One, text)),
            Some(("2", body)) => Ok(Self::new(Format::Two, body)),
            Some((other, _)) => {
                let error = Error::new(ErrorKind::Usage, format!("this stepmap cannot read snapshot format {other}"));
                Err(error.advise("use a later stepmap, or remove the file and write it anew with --update"))
            }
        }
    }
}
