//! Translates between EXPRESS schemas by YAML rules.
#![allow(dead_code)]

mod catalogue;
#[doc(hidden)]
pub mod cli;
mod encoding;
mod engine;
mod error;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod geometry;
mod hooks;
mod limits;
mod model;
mod report;
mod rules;
mod scene;
mod schema;
mod snapshot;
mod step;
mod translator;
mod value;

pub use error::{Error, ErrorKind, Result};
pub use hooks::{HookFunction, Hooks};
pub use report::{Note, Report, Severity};
pub use translator::{Conversion, Settings, Translator};
