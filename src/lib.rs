//! Translates between EXPRESS schemas by YAML rules.
#![allow(dead_code)]

mod catalogue;
#[doc(hidden)]
pub mod cli;
mod encoding;
mod error;
mod geometry;
mod hooks;
mod limits;
mod model;
mod report;
mod schema;
mod step;
mod value;

pub use error::{Error, ErrorKind, Result};
pub use hooks::{HookFunction, Hooks};
pub use report::{Note, Severity};
