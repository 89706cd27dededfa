//! Tests that use stepmap from outside, in one binary so that it links once.

mod analysis;
mod batches;
mod checking_commands;
mod convert_command;
mod examples;
mod house_rules;
mod identity;
mod language;
mod mapping_page;
mod parts;
mod revisions;
mod rule_checks;
mod rule_commands;
mod rule_tests;
mod rule_tracing;
mod sandbox;
mod takeoff;
mod trust;
mod units;
