//! What the docs and `examples/` show is what stepmap does.

use std::path::Path;

use stepmap::{Hooks, Settings, Translator};

use crate::sandbox::Sandbox;

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples");
const CARDS: &str = include_str!("../../examples/recipes/card-book/fixtures/tea.stp");

fn convert(translator: &Translator, model: &str) -> String {
    let conversion = translator.convert(model.into(), "model", &Settings::new()).unwrap();
    assert!(!conversion.report().has_losses(), "{:?}", conversion.report());
    let mut text = Vec::new();
    conversion.write(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

fn instances(model: &str) -> &str {
    model.split_once("DATA;\n").unwrap().1.split_once("ENDSEC;").unwrap().0
}

#[test]
fn the_worked_example_converts_both_ways_as_the_docs_say() {
    let translator = Translator::with(&[Path::new(EXAMPLES).join("recipes")], &Hooks::new()).unwrap();
    let book = convert(&translator, CARDS);
    assert_eq!(instances(&convert(&translator, &book)), instances(CARDS));

    let page = include_str!("../../docs/rule-language.md");
    for shown in
        [include_str!("../../examples/recipes/card-book/rules/recipes.yaml"), instances(CARDS), instances(&book)]
    {
        assert!(page.contains(shown), "docs/rule-language.md should show\n{shown}");
    }
}

#[test]
fn the_worked_example_has_its_snapshot() {
    let mut command = Sandbox::new().command("rules test recipes");
    let output = command.current_dir(EXAMPLES).output().unwrap();
    assert!(output.status.success() && String::from_utf8_lossy(&output.stdout).contains("1 passed"), "{output:?}");
}

#[test]
fn a_registered_hook_is_called_by_a_rule() {
    let folders = ["recipes", "hook"].map(|folder| Path::new(EXAMPLES).join(folder));
    let without = Translator::with(&folders, &Hooks::new()).unwrap().convert(CARDS.into(), "cards", &Settings::new());
    assert!(without.err().unwrap().message().contains("to_nearest"));

    let mut hooks = Hooks::new();
    hooks.register("to_nearest(number, step)", "", |number: f64, step: f64| Ok((number / step).round() * step));
    assert!(convert(&Translator::with(&folders, &hooks).unwrap(), CARDS).contains("AMOUNT(#3,115.)"));
}

#[test]
fn the_tutorials_edit_changes_the_names() {
    let (before, after) = ("    name: item_name or mark\n", "    name: mark or item_name\n");
    let page = include_str!("../../docs/tutorial.md");
    assert!(page.contains(&format!("-{before}+{after}")));

    let sandbox = Sandbox::new();
    sandbox.write("portal.stp", include_str!("../../samples/portal.stp"));
    sandbox.run("rules export my-rules", 0);
    sandbox.edit("my-rules/cis2-ifc/common/parts/parts.yaml", before, after);
    sandbox.run("convert portal.stp -o portal.ifc --rules my-rules", 0);
    assert!(!sandbox.read("portal.ifc").contains("'Beam B2'"));
    sandbox.says("diff portal.stp portal.ifc", 0, "0 differences");
}
