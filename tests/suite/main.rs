//! Tests that use stepmap from outside, in one binary so that it links once.

mod analysis;
mod convert_command;
mod language;
mod mapping_page;
mod rule_commands;
mod sandbox;

mod parts;
