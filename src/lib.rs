//! Translates between EXPRESS schemas by YAML rules: CIS/2 to IFC and back, and one IFC version to another.
//!
//! ```text
//! bytes ─ step ─▶ Model ─ engine ─▶ Model ─ step ─▶ bytes
//!          ▲                ▲  │ └──▶ Trace ─▶ Report
//!       Schema ─▶ rules ────┘  └─ Hooks (plain values in and out)
//! ```
//!
//! A [`Translator`] holds the rules. It turns a model into a [`Conversion`], which has the new model and a [`Report`].
//!
//! ```
//! use stepmap::{Settings, Translator};
//!
//! let settings = Settings::new().to("ifc4").set("mapped", "false");
//! let conversion = Translator::new()?.convert_file("samples/portal.stp".as_ref(), &settings)?;
//! assert!(!conversion.report().has_losses());
//!
//! let mut ifc = Vec::new();
//! conversion.write(&mut ifc)?;
//! assert!(String::from_utf8(ifc)?.contains("IFCBEAM("));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Translator::with`] lays rule folders over the built-in rules, and adds [`Hooks`] for them to call.
#![warn(missing_docs)]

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
mod identity;
mod limits;
mod model;
mod report;
mod rules;
mod scene;
mod schema;
mod snapshot;
mod spreadsheet;
mod step;
mod takeoff;
mod translator;
mod value;

pub use error::{Error, ErrorKind, Result};
pub use hooks::{HookFunction, Hooks};
pub use report::{Note, Report, Severity};
pub use translator::{Conversion, Settings, Translator};
