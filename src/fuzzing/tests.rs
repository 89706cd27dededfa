use super::*;
use crate::rules::files::RuleFiles;

/// Runs `check` on `count` damaged copies of `text`, with one to three faults each, and shows the copy that fails.
fn damaged(text: &str, count: u64, damage: fn(&str, u64) -> String, check: fn(&[u8])) {
    for seed in 0..count {
        let text =
            (0..=seed % 3).fold(text.to_owned(), |text, round| damage(&text, 3 * seed + round + text.len() as u64));
        assert!(std::panic::catch_unwind(|| check(text.as_bytes())).is_ok(), "this input fails:\n{text}");
    }
}

#[test]
fn damaged_fixtures_give_valid_output_or_a_refusal() {
    let files = RuleFiles::built_in();
    let fixtures: Vec<_> = files.iter().filter(|file| file.split().0.ends_with("/fixtures")).collect();
    assert!(!fixtures.is_empty());
    fixtures.iter().for_each(|fixture| damaged(&fixture.text().unwrap(), 12, damage_values, convert));
}

#[test]
fn a_damaged_or_cut_file_is_read_or_refused() {
    let text = include_str!("../../tests/data/orchard.stp");
    damaged(text, 300, damage_values, read_step);
    damaged(text, 300, damage_lines, read_step);
    (0..text.len()).for_each(|end| read_step(&text.as_bytes()[..end]));
}

#[test]
fn a_damaged_schema_is_read_or_refused() {
    damaged(include_str!("../../tests/data/orchard.exp"), 300, damage_lines, read_express);
}

#[test]
fn damaged_rules_give_valid_output_or_a_refusal() {
    damaged(include_str!("../../tests/data/orchard-rules/harvest/common/plants.yaml"), 300, damage_lines, load_rules);
}
