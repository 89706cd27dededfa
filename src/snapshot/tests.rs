use std::sync::Arc;

use super::{Format, mappings_under_test, on_all_cores, runs, unreached};
use crate::step::Text;
use crate::{Translator, schema};

const ORCHARD: &str = include_str!("../../tests/data/orchard.stp");

fn orchard_tree(format: Format, text: &str) -> String {
    let schema = schema::from_express(include_str!("../../tests/data/orchard.exp"), "").unwrap();
    let (model, _) = Text::decode(text.into(), "").unwrap().read(Arc::new(schema)).unwrap();
    format.tree(&model, &["name".into()])
}

#[test]
fn built_in_fixtures_reach_every_rule_and_give_their_snapshots() {
    let translator = Translator::new().unwrap();
    let mappings = mappings_under_test(&translator.library);
    let runs = runs(&translator.library, &mappings).unwrap();
    let taken = on_all_cores(&runs, |run| run.take(&translator, Format::CURRENT)).unwrap();
    assert!(!runs.is_empty());
    insta::with_settings!({snapshot_path => "../../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
        for (run, taken) in runs.iter().zip(&taken) {
            assert_eq!(taken.faults, "", "{}", run.name);
            assert_eq!(taken.unmet, [""; 0], "{}", run.name);
            if run.needs_snapshot() {
                insta::assert_snapshot!(run.name.as_str(), taken.snapshot.text);
            }
        }
    });
    assert_eq!(unreached(&translator.library, &mappings, &taken).unwrap(), Default::default());
}

#[test]
fn format_1_is_as_it_was_released() {
    insta::assert_snapshot!(orchard_tree(Format::One, ORCHARD), @r"
    &bush 'Schwäbische Quitte'(name: 'Schwäbische Quitte', place: spot([-2.5, 4, 1e-7]), stems: 7)
    row
      plants:
        - *tree 'old pear'
        - *bush 'Schwäbische Quitte'
        - grafted+tree(stock: *tree 'old pear', name: 'it\'s new', place: spot([-2.5, 4, 1e-7]), crown: 3.5, bears: U)
      remarks: [label('north'), positive_height(6), span([1, 2]), tally(3), *bush 'Schwäbische Quitte']
      yields: [none, [1, 2.5]]
      watered: true
      tag: 0FF
    &tree 'old pear'(name: 'old pear', place: spot([0, 1250]), sown: AUTUMN, trunk: 2)
    ");
}

#[test]
fn a_longer_name_moves_nothing() {
    let name = "a pear tree whose name sorts first, and is far too long for the line that it stands on";
    let renamed = orchard_tree(Format::CURRENT, &ORCHARD.replace("old pear", name));
    assert_eq!(renamed, orchard_tree(Format::CURRENT, ORCHARD).replace("old pear", name));
}

#[test]
fn numbers_do_not_show() {
    let renumbered = ORCHARD.replace("#1", "#91").replace("#2", "#82").replace("#6", "#1");
    assert_eq!(orchard_tree(Format::CURRENT, &renumbered), orchard_tree(Format::CURRENT, ORCHARD));
}

#[test]
fn rings_and_long_chains_are_cut() {
    let link = |n: usize| format!("#{}=GRAFTED('',#1,$,#{});", n + 10, (n + 1) % 5000 + 10);
    let text =
        orchard_tree(Format::CURRENT, &ORCHARD.replace("#6=", &((0..5000).map(link).collect::<String>() + "#6=")));
    assert_eq!(text.matches("stock:").count(), 5001);
    assert!(text.lines().all(|line| line.len() <= 120));
}
