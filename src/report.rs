//! What a conversion carried, and what it did not.

use serde::Serialize;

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
    /// The id of the rule that made the remark.
    pub rule: Option<String>,
    /// What happened.
    pub message: String,
}
