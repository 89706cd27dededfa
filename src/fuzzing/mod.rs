//! What must hold for any bytes at all. The targets in `fuzz/` and the tests on random damage share it.

mod conversions;
mod damage;
mod readers;

pub use conversions::{convert, load_rules};
pub use damage::{damage_lines, damage_values};
pub use readers::{read_express, read_step};

use crate::Error;
use crate::model::Model;

fn written(model: &Model) -> Vec<u8> {
    let mut bytes = Vec::new();
    crate::step::write(model, &mut bytes).expect("a model that can be written");
    bytes
}

fn check_refusal(error: &Error) {
    assert!(error.file().is_some(), "a refusal that names no file: {error}");
}

#[cfg(test)]
mod tests;
#[cfg(test)]
mod trust;
