//! The warnings of `stepmap rules check`, and whose line a message blames.

use std::path::Path;
use std::process::Command;

use serde_json::Value;
use stepmap::{Hooks, Translator};

use crate::sandbox::Sandbox;

const OWN: &str = "orchard-rules/harvest/common/own.yaml";

/// A form with a record for its value, and a rule that reads through it. The lines that follow are steps, from line 12.
const SIZES: &str = "\
- id: size
  form: size
  only: from_orchard
  value: {title: $name, tree: $tree}
  orchard: {tree: {name: $name, this: $tree}}

- id: measured
  role: measured
  only: to_market
  orchard: {tree: {this: $size as size}}
  to_market:
";

/// `line: message` of each warning on the small mapping with one more file.
fn warnings(rules: &str) -> Vec<String> {
    let sandbox = Sandbox::new();
    sandbox.write(OWN, rules);
    let found: Value = serde_json::from_str(&sandbox.run("rules check orchard-rules --json", 0)).unwrap();
    let own =
        found["warnings"].as_array().unwrap().iter().filter(|one| one["file"].as_str().unwrap().ends_with("own.yaml"));
    own.map(|one| format!("{}: {}", one["line"], one["message"].as_str().unwrap())).collect()
}

fn of_condition(expression: &str) -> Vec<String> {
    warnings(&format!("{SIZES}    when: \"{expression}\"\n"))
}

fn over_built_in(rules: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("mine")).unwrap();
    sandbox.write("mine/house.yaml", rules);
    sandbox
}

#[test]
fn the_built_in_rules_have_no_warnings() {
    Sandbox::new().run("rules check --strict", 0);
}

#[test]
fn the_page_of_values_is_current() {
    let output = Command::new(env!("CARGO_BIN_EXE_stepmap")).args(["rules", "values"]).output().unwrap();
    let page = std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/values.md")).unwrap();
    assert!(page == output.stdout, "run `cargo run -- rules values > docs/values.md`");
}

#[test]
fn an_expression_is_held_against_the_values_that_reach_it() {
    for (expression, expected) in [
        ("size.titel", "12: `size` has no field `titel`"),
        ("size['titel']", "12: `size` has no field `titel`"),
        ("[size] | sort(attribute='titel')", "12: an item here has no field `titel`"),
        ("merge(size, {'a': 1}).b", "12: this value has no field `b`"),
        ("size.tree.name", "12: `size.tree` is an instance, whose `name` only a pattern can read"),
        ("size.title.first", "12: `size.title` has no field `first`: it is text"),
        ("size.title.startswith('a')", "12: there is no method `startswith`"),
        ("[size.title] | map('uper')", "12: there is no filter `uper`"),
        ("axes(size.title).orign", "12: this value (Frame) has no field `orign`"),
        ("point_in({'orign': size.title}, [0])", "12: the argument of `point_in` (Frame) has no field `orign`"),
    ] {
        assert_eq!(of_condition(expression), [expected]);
    }
}

#[test]
fn nothing_is_said_of_what_may_be_right() {
    let sound = "size.title and (size or {'a': 1}).a and {size.title: 1}.b and merge(size, {'c': 1}).c";
    assert_eq!(of_condition(sound), [""; 0]);
}

#[test]
fn a_value_is_held_against_its_declaration() {
    let declared = |fields| warnings(&format!("{SIZES}    when: size\n- {{fields: Size, form: size, are: {fields}}}"));
    assert_eq!(declared("{title: text, tree: instance}"), [""; 0]);
    assert_eq!(declared("{name: text, tree: instance}"), ["4: the form `size` (Size) has no field `title`"]);
    assert_eq!(declared("{title: txet, tree: any}"), ["13: there is no type `txet`"]);
}

#[test]
fn a_step_is_unused_only_if_no_option_uses_it() {
    assert_eq!(warnings(&format!("{SIZES}    titel: size.title\n")), ["12: nothing uses `titel` after this step"]);
    assert_eq!(warnings(&format!("{SIZES}    title: size.title\n    when: [heading == 'Sale', title]\n")), [""; 0]);
}

#[test]
fn a_key_that_its_own_layer_overrides_is_found() {
    let found = warnings(&format!("{SIZES}    a: 1\n    when: a\n- amends: measured\n  to_market: {{a: 2}}\n"));
    assert!(found.len() == 1 && found[0].starts_with("12: `a` is overridden in its own layer"), "{found:?}");
}

#[test]
fn a_table_must_say_that_it_is_many_to_one() {
    let table = |more| {
        let steps = "    $size.title: $kind as kinds\n    when: kind\n";
        warnings(&format!("{SIZES}{steps}- table: kinds\n  rows:\n    - [a, plum]\n    - [b, Plum]\n{more}"))
    };
    assert_eq!(table(""), ["17: the table `kinds` cannot be read backwards: 'Plum' gives 'a', and never 'b'"]);
    assert_eq!(table("  many_to_one: true\n"), [""; 0]);
}

#[test]
fn a_missing_layer_is_a_warning_that_strict_counts() {
    let sandbox = Sandbox::new();
    sandbox.edit("orchard-rules/harvest/mapping.yaml", "[common]", "[comon, common]");
    sandbox.says("rules check orchard-rules", 0, "mapping.yaml:6: the layer `comon` is not there");
    sandbox.says("rules check orchard-rules --strict", 1, "did you mean `common`?");
    sandbox.says("convert in.stp -o out.stp --rules orchard-rules", 0, "the layer `comon` is not there");
}

#[test]
fn json_holds_the_errors_too() {
    let sandbox = Sandbox::new();
    sandbox.write(OWN, format!("{SIZES}    when: szie\n"));
    let output = sandbox.command("rules check orchard-rules --json").output().unwrap();
    let found: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(
        (&found["errors"][0]["line"], &found["errors"][0]["help"]),
        (&12.into(), &"did you mean `size`?".into())
    );
}

#[test]
fn a_misspelt_field_of_a_built_in_form_is_found_and_a_new_one_can_be_declared() {
    let sandbox = over_built_in("- amends: section\n  value: {mirored: $mirrored}\n");
    sandbox.says("rules check mine --strict", 1, "did you mean `mirrored`?");
    sandbox.write("mine/more.yaml", "- fields: Section\n  are: {mirored: flag}\n");
    sandbox.run("rules check mine --strict", 0);
}

#[test]
fn a_message_blames_the_line_that_upset_a_built_in_one() {
    let sandbox = over_built_in("- option: mine\n  default: 1\n- amends: node\n  cis2:\n    node: {node_name: _}\n");
    sandbox.says("rules check mine", 2, "house.yaml:5: this upsets rules/cis2-ifc/");
    sandbox.write("mine/house.yaml", "- fields: Thing\n  form: frame\n  are: {size: number}\n");
    sandbox.says("rules check mine", 0, "house.yaml:2: this upsets rules/cis2-ifc/");
}

#[test]
fn a_programs_hook_has_the_fields_of_its_arguments() {
    #[derive(serde::Deserialize)]
    struct Label {
        text: String,
    }
    let sandbox = Sandbox::new();
    sandbox.write(OWN, format!("{SIZES}    when: \"shout({{'txet': size.title}})\"\n"));
    let mut hooks = Hooks::new();
    hooks.register("shout(label)", "In capitals.", |label: Label| Ok(label.text.to_uppercase()));
    let warnings = Translator::with(&[sandbox.path("orchard-rules")], &hooks).unwrap().warnings();
    assert!(warnings.iter().any(|warning| warning.advice() == Some("did you mean `text`?")), "{warnings:?}");
}
