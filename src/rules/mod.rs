//! Rule folders to checked, compiled rules: `syntax` reads them and `compile` holds them against the schemas.
//! `check` looks for what loads, but is likely a mistake.

pub(crate) mod check;
pub(crate) mod coerce;
mod compile;
mod differences;
pub(crate) mod expression;
pub(crate) mod files;
pub(crate) mod identity;
pub(crate) mod json_schema;
pub(crate) mod layout;
mod library;
pub(crate) mod manifest;
mod namesakes;
pub(crate) mod pattern;
pub(crate) mod ruleset;
pub(crate) mod syntax;
mod table_files;

pub(crate) use differences::differences;
pub(crate) use library::{Leg, Library, Mapping};
pub(crate) use ruleset::RuleSet;
