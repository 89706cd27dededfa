//! Translates between EXPRESS schemas by YAML rules.
#![allow(dead_code)]

mod catalogue;
mod error;
mod geometry;
mod hooks;
mod model;
mod report;
mod schema;
mod value;

pub use error::{Error, ErrorKind, Result};
pub use hooks::{HookFunction, Hooks};
pub use report::{Note, Severity};
