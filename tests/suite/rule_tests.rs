//! `stepmap rules test`: snapshots, expectations and round trips.

use std::fs;

use crate::sandbox::Sandbox;

const PLANTS: &str = "orchard-rules/harvest/common/plants.yaml";
const FIXTURE: &str = "orchard-rules/harvest/fixtures/row.stp";
const SALE: &str = "orchard-rules/snapshots/harvest__row__market_heading-Sale.snap";

fn comment(sandbox: &Sandbox, text: &str) {
    sandbox.edit(FIXTURE, "HEADER;", &format!("/* {text} */\nHEADER;"));
}

/// The lines below a run's heading.
fn findings(said: &str) -> String {
    said.lines().filter_map(|line| line.strip_prefix("  ")).collect::<Vec<_>>().join("\n")
}

fn json(sandbox: &Sandbox, words: &str, status: i32) -> serde_json::Value {
    serde_json::from_str(&sandbox.run(&format!("rules test {words} --json"), status)).unwrap()
}

#[test]
fn a_small_change_gives_a_small_diff_that_can_be_accepted() {
    let sandbox = Sandbox::new();
    sandbox.says("rules test orchard-rules", 0, "Every rule is reached by a fixture.\n2 passed, 0 failed");
    sandbox.edit(PLANTS, "[Fresh, Sale]", "[Ripe, Sale]");
    let said = sandbox.run("rules test orchard-rules", 1);
    let changed: Vec<&str> = said.lines().filter(|line| line.starts_with(['+', '-'])).collect();
    assert_eq!(changed, ["-   heading: 'Fresh'", "+   heading: 'Ripe'"]);
    sandbox.says("rules test orchard-rules --only Sale", 0, "1 passed, 0 failed");
    sandbox.says("rules test orchard-rules --update", 0, "1 passed, 0 failed, 1 updated");
    sandbox.run("rules test orchard-rules", 0);
    sandbox.says("rules test orchard-rules --only rwo", 2, "did you mean `row`?");
}

#[test]
fn unreached_rules_and_stale_snapshots_are_listed() {
    let sandbox = Sandbox::new();
    sandbox.edit(FIXTURE, "; market heading=Sale", "");
    sandbox.edit(FIXTURE, "BUSH('Schw\\X2\\00E4\\X0\\bische Quitte',#2,*,7)", "TREE('plum',#2,$,1.,$,$)");
    let said = sandbox.run("rules test orchard-rules --update", 0);
    assert!(said.contains("plants.yaml: bush\n") && said.contains("heading-Sale.snap, which no run gives"), "{said}");
    assert!(!sandbox.run("rules test orchard-rules", 0).contains("stale"));
}

#[test]
fn a_snapshot_of_format_1_is_compared_and_moves_on_with_update() {
    let sandbox = Sandbox::new();
    sandbox.write(SALE, sandbox.read("format-1.snap"));
    sandbox.edit(SALE, "-- unread: 1 ROW.watered", "-- unmapped: 3 SPOT");
    sandbox.says("rules test orchard-rules", 0, "2 passed");
    sandbox.edit(SALE, "pieces: 7", "pieces: 8");
    sandbox.says("rules test orchard-rules", 1, "-       pieces: 8\n+       pieces: 7\n");
    sandbox.says("rules test orchard-rules --update", 0, "1 passed, 0 failed, 1 updated");
    sandbox.edit(SALE, "== snapshot format 2", "== snapshot format 3");
    sandbox.says("rules test orchard-rules", 2, "cannot read snapshot format 3");
}

#[test]
fn a_later_folder_keeps_only_the_snapshots_that_it_changes() {
    let sandbox = Sandbox::new();
    fs::create_dir_all(sandbox.path("mine/harvest/common")).unwrap();
    sandbox.write("mine/harvest/common/ripe.yaml", "- {option: heading, values: [Ripe, Sale]}");
    let results = json(&sandbox, "orchard-rules mine", 1);
    assert_eq!((&results["passed"], &results["runs"][1]["verdict"]), (&1.into(), &"failed".into()));
    assert!(results["runs"][1]["diff"].as_str().unwrap().contains("+   heading: 'Ripe'"));
    sandbox.run("rules test orchard-rules mine --update", 0);
    assert_eq!(fs::read_dir(sandbox.path("mine/snapshots")).unwrap().count(), 1);
    sandbox.run("rules test orchard-rules mine", 0);
    sandbox.run("rules test orchard-rules", 0);
}

#[test]
fn expectations_stand_in_for_a_snapshot() {
    let sandbox = Sandbox::new();
    fs::remove_dir_all(sandbox.path("orchard-rules/snapshots")).unwrap();
    comment(
        &sandbox,
        "expect: 'old pear' is a ware; 'old pear' is not a bundle\n there are 2 sapling; a note says no trunk",
    );
    comment(&sandbox, "expect: 'old pear' has stands_on.at [0, 49.2125984]; \"it's new\" has no delivery");
    comment(&sandbox, "expect in heading=Sale: Sale is an offer; Sale has wares.pieces 7");
    comment(&sandbox, "expect in orchard: there is one bush; 'old pear' has sown AUTUMN");
    sandbox.says("rules test orchard-rules --update", 0, "2 passed, 0 failed, 0 updated");
    comment(&sandbox, "expect in orchard: it has a snapshot");
    sandbox.says("rules test orchard-rules", 1, "harvest__row__market_orchard (");
    sandbox.says("rules test orchard-rules --update", 0, "1 passed, 0 failed, 1 updated");
}

#[test]
fn an_unmet_expectation_says_what_was_found() {
    let sandbox = Sandbox::new();
    comment(&sandbox, "expect: 'old pear' is a bundle; 'old paer' is not a bundle; there is no sticker; it is refused");
    comment(&sandbox, "expect: 'old pear' has delivery EARLY; 'old pear' has no grith; nothing is lost");
    insta::assert_snapshot!(findings(&sandbox.run("rules test orchard-rules --only Sale --update", 1)), @r"
    'old pear' is a bundle: it is sapling
    'old paer' is not a bundle: nothing is called 'old paer'; did you mean `old pear`?
    there is no sticker: the output has 1
    it is refused: it is converted
    'old pear' has delivery EARLY: it has LATE
    'old pear' has no grith: sapling has no attribute `grith`; did you mean `girth`?
    nothing is lost: the report has GRAFTED+TREE.bears, GRAFTED+TREE.crown, ROW.watered
    ");
    comment(&sandbox, "expect: pears are nice");
    sandbox.says("rules test orchard-rules", 2, "row.stp:5: `pears are nice` is no expectation");
    sandbox.edit(FIXTURE, "expect: pears are nice", "expect in shop: nothing is lost");
    sandbox.says("rules test orchard-rules", 2, "no run of this fixture has `shop`");
}

#[test]
fn a_round_trip_lists_what_is_neither_declared_nor_reported() {
    let sandbox = Sandbox::new();
    let trip = "rules test orchard-rules --round-trip --only Sale";
    sandbox.edit(PLANTS, "trunk: girth / 3", "trunk: girth / 2");
    insta::assert_snapshot!(findings(&sandbox.run(trip, 1)), @r"
    #3 tree 'old pear', trunk: 2 returns as 3
    #5 grafted+tree 'it\'s new', its entity: grafted+tree returns as tree
    ");

    let declared = "- {round_trip: grafts, orchard: [grafted.its entity], because: It sells as a tree.}
- {round_trip: trunks, when: heading == 'Fresh', orchard: [tree.trunk], because: The tape stretches.}\n";
    sandbox.write("orchard-rules/harvest/common/trips.yaml", declared);
    sandbox.says(trip, 1, "trunk: 2 returns as 3");
    let results = json(&sandbox, "orchard-rules --round-trip --only market_orchard", 0);
    let changes = results["runs"][0]["changes"].as_array().unwrap();
    assert!(changes.iter().any(|change| change["attribute"] == "trunk" && change["known"] == "trunks"), "{results}");

    comment(&sandbox, "returns changed: #3 because it has grown");
    sandbox.says(trip, 0, "1 passed");
    sandbox.edit("orchard-rules/harvest/common/trips.yaml", "tree.trunk", "tree.trunc");
    sandbox.says(trip, 2, "did you mean `trunk`?");
}
