//! What a conversion carried, and what it did not.

use std::collections::BTreeMap;

use serde::Serialize;

/// The account of one conversion. Entity names are in capitals, and a complex instance joins its own with `+`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// How many instances of each entity went into the output, or were left out by a rule that says so.
    pub mapped: BTreeMap<String, usize>,
    /// How many instances of each entity were not carried, and are not declared meaningless.
    pub unmapped: BTreeMap<String, usize>,
    /// For each `ENTITY.attribute`, how many mapped instances have a value there that was not carried.
    pub unread: BTreeMap<String, usize>,
    /// What the rules counted, such as the parts that came out parametric.
    pub counts: BTreeMap<String, usize>,
    /// What was forgiven, assumed, approximated or left out.
    pub notes: Vec<Note>,
}

impl Report {
    /// Whether an instance or an attribute was not carried, or a note is more than information.
    pub fn has_losses(&self) -> bool {
        !self.unmapped.is_empty()
            || !self.unread.is_empty()
            || self.notes.iter().any(|note| note.severity > Severity::Info)
    }

    pub(crate) fn append(&mut self, later: Report) {
        let tallies = [&mut self.mapped, &mut self.unmapped, &mut self.unread, &mut self.counts];
        for (tally, more) in tallies.into_iter().zip([later.mapped, later.unmapped, later.unread, later.counts]) {
            more.into_iter().for_each(|(name, count)| *tally.entry(name).or_default() += count);
        }
        self.notes.extend(later.notes);
    }
}

/// How much a [`Note`] matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Something was assumed or forgiven, and nothing was lost.
    Info,
    /// Something was lost or approximated.
    Warning,
    /// An instance was left out.
    Error,
}

/// A remark on one instance, or on the whole input.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct Note {
    /// How much it matters.
    pub severity: Severity,
    /// The instance's number in the input.
    pub instance: Option<u64>,
    /// The instance's piece mark or assembly mark.
    pub mark: Option<String>,
    /// The instance's GUID, if the input states one, as IFC spells it.
    pub guid: Option<String>,
    /// The id of the rule that made the remark.
    pub rule: Option<String>,
    /// What happened.
    pub message: String,
}

impl Note {
    pub(crate) fn new(severity: Severity, instance: Option<u64>, message: String) -> Self {
        Self { severity, instance, mark: None, guid: None, rule: None, message }
    }
}
