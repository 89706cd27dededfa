//! Which line did what: `rules show`, `rules list WORD` and `explain`.

use serde_json::Value;

use crate::sandbox::Sandbox;

const HOUSE: &str = "\
- amends: located-part
  ifc: {IfcElement: {properties(House_Paint): {Paint: {IfcLabel: $paint}}}}
  to_ifc: {paint: \"'grey'\"}

- id: tag-braces
  aspect: true
  only: to_ifc
  cis2: {located_part_marked: {piece_mark: $mark}}
  when: mark is startingwith('br')
  ifc: {IfcElement: {Description: A brace}}

- id: latecomer
  only: to_ifc
  priority: -5
  cis2: {located_part: {}}
  ifc: null
";

fn house() -> Sandbox {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("mine")).unwrap();
    sandbox.write("mine/house.yaml", HOUSE);
    sandbox.write("portal.stp", include_str!("../../samples/portal.stp"));
    sandbox
}

fn explain(sandbox: &Sandbox, what: &str) -> Value {
    serde_json::from_str(&sandbox.run(&format!("explain portal.stp {what} --rules mine --json"), 0)).unwrap()
}

#[test]
fn show_gives_the_merged_rule_as_yaml_with_the_place_of_each_key() {
    let sandbox = house();
    let said = sandbox.run("rules show located-part --rules mine", 0);
    let place_of = |key: &str| said.lines().find(|line| line.trim_start().starts_with(key)).unwrap();
    assert!(place_of("paint:").ends_with("house.yaml:3"), "{said}");
    assert!(place_of("piece_mark:").contains("# rules/cis2-ifc/"), "{said}");
    let rule: serde_yaml::Value = serde_yaml::from_str(&said).unwrap();
    assert_eq!((&rule[0]["id"], &rule[0]["to_ifc"]["paint"]), (&"located-part".into(), &"'grey'".into()));
    sandbox.says("rules show located-prat", 2, "did you mean `located-part`?");
}

#[test]
fn list_finds_attributes_and_shows_fields() {
    let sandbox = Sandbox::new();
    sandbox.says("rules list piece_mark", 0, "In its patterns: piece_mark");
    sandbox.says("rules list profile_of", 0, "(Section) -> Profile");
}

#[test]
fn explain_lists_a_users_rules_that_did_not_fire_first() {
    let found = explain(&house(), "36");
    let told = |index: usize| format!("{} {}", found["not_fired"][index]["rule"], found["not_fired"][index]["remark"]);
    assert_eq!(told(0), r#""latecomer" "it matches, but `located-part` comes first""#);
    assert!(told(1).starts_with("\"tag-braces\"") && told(1).contains("startingwith('br')"), "{}", told(1));
}

#[test]
fn an_instance_of_the_output_is_traced_to_its_lines_and_its_source() {
    let sandbox = house();
    let output = sandbox.run("convert portal.stp -o - --rules mine --quiet", 0);
    let number = |text: &str| output.lines().find(|line| line.contains(text)).unwrap().split('=').next().unwrap();
    let found = explain(&sandbox, &format!("--made {}", number("IFCPROPERTYSINGLEVALUE('Paint'")));
    let writers = found["output"]["written_by"].as_array().unwrap();
    let value = writers.iter().find(|writer| writer["attribute"] == "NominalValue").unwrap();
    assert!(value["place"].as_str().unwrap().ends_with("house.yaml:2"), "{value}");
    assert!(value["step"].as_str().unwrap().ends_with("house.yaml:3"), "{value}");
    assert!(found["instance"]["entity"].as_str().unwrap().contains("LOCATED_PART"));
    sandbox.says("explain portal.stp --made 999999", 2, "the nearest is");
}
