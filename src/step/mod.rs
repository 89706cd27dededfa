//! ISO 10303-21 text to instances and back. It reads leniently, says what it forgave, and writes strictly.
//!
//! ```text
//! bytes ─ container ─ text ─ sections ─ syntax (pest, a record at a time) ─ instances and fit ─▶ Model
//! ```

mod container;
mod findings;
mod fingerprint;
mod fit;
mod instances;
mod numbers;
mod read;
mod sections;
mod statements;
mod strings;
mod syntax;
mod text;
mod validate;
mod write;

pub(crate) use container::{read_file, read_stream};
pub(crate) use numbers::rounded;
pub(crate) use text::Text;
pub(crate) use write::write;

#[cfg(test)]
mod tests;
