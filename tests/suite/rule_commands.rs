//! `stepmap rules`, `stepmap schema`, `stepmap validate` and the help.

use crate::sandbox::Sandbox;

const PLANTS: &str = "orchard-rules/harvest/common/plants.yaml";

#[test]
fn rules_are_read_as_windows_saves_them() {
    let sandbox = Sandbox::new();
    let text = sandbox.read(PLANTS).replace("Fresh", "Früh").replace('\n', "\r\n");
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf16, text.chars().map(|c| c as u8).collect()] {
        sandbox.write(PLANTS, bytes);
        sandbox.says("convert in.stp -o - --rules orchard-rules", 0, r"'Fr\X2\00FC\X0\h'");
    }
}

#[test]
fn check_names_the_place_of_a_mistake() {
    let sandbox = Sandbox::new();
    sandbox.says("rules check orchard-rules", 0, "harvest, market to orchard: ");
    sandbox.edit(PLANTS, "{pieces:", "{peices:");
    sandbox.says("rules check orchard-rules", 2, "plants.yaml:48: ");
    sandbox.says("rules check orchard-rules", 2, "did you mean `pieces`?");
}

#[test]
fn list_shows_rules_options_and_hooks_with_their_help() {
    let said = Sandbox::new().run("rules list --rules orchard-rules", 0);
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let lines: Vec<String> = said.lines().map(words).collect();
    for line in ["tree A tree is sold as a sapling.", "heading=Fresh|Sale What stands above an offer.", "Hooks"] {
        assert!(lines.contains(&line.into()), "{line}");
    }
    assert!(lines.iter().any(|line| line.starts_with("compress_guid(") && line.ends_with('.')));
}

#[test]
fn export_brings_all_along_and_spares_edits() {
    let sandbox = Sandbox::new();
    sandbox.run("rules export mine", 0);
    sandbox.says("rules export mine", 0, "Wrote 0 files");
    let names = |folder| std::fs::read_dir(sandbox.path(folder)).unwrap().count();
    assert!(names("mine/snapshots") >= names("mine/cis2-ifc/fixtures"));

    let file = "mine/cis2-ifc/common/units/units.yaml";
    let link = sandbox.read(file).lines().next().unwrap().split_once("$schema=").unwrap().1.to_owned();
    let schema: serde_json::Value =
        serde_json::from_str(&sandbox.read(&format!("mine/cis2-ifc/common/units/{link}"))).unwrap();
    let cases = schema["items"]["allOf"].as_array().unwrap();
    let rule = &cases.iter().find(|case| case["if"]["required"][0] == "id").unwrap()["then"];
    assert!(rule["additionalProperties"] == false && rule["properties"]["to_ifc"].is_object());
    assert!(schema["definitions"]["ifc"]["properties"]["IfcBeam"]["properties"]["Tag"].is_object());

    sandbox.write(file, "# mine");
    sandbox.says("rules export mine", 2, "would overwrite changes to cis2-ifc/common/units/units.yaml");
    assert_eq!(sandbox.read(file), "# mine");
    sandbox.says("rules export mine --force", 0, "Wrote 1 file");
}

#[test]
fn a_schema_is_imported_and_shown() {
    let sandbox = Sandbox::new();
    sandbox.run("schema import orchard.exp -o orchard-rules/orchard.dict", 0);
    sandbox.edit("orchard-rules/stepmap.yaml", "../orchard.exp", "orchard.dict");
    insta::assert_snapshot!(sandbox.run("schema show orchard BUSH --rules orchard-rules", 0), @r"
    ENTITY bush

    Attributes
       1  name   label           from plant
       2  place  spot            from plant
       3  sown   DERIVED season  from plant
       4  stems  tally

    Supertypes, the nearest first
      plant

    Referred to by
      grafted.stock: plant
      row.plants: SET [1:?] OF plant
      row.remarks: LIST [0:?] OF remark
    ");
    sandbox.says("schema show orchard.exp plant", 0, "Subtypes\n  tree  bush  grafted\n");
    sandbox.says("schema show orchard.exp season", 0, "SPRING  AUTUMN");
    sandbox.says("schema show ifc4 IfcBaem", 2, "did you mean `IfcBeam`?");
}

#[test]
fn validate_groups_findings_and_says_what_it_does_not_check() {
    let sandbox = Sandbox::new();
    sandbox.says("validate in.stp --schema orchard.exp", 0, "Not checked: WHERE rules");
    sandbox.says("validate in.stp", 2, "ORCHARD");
    sandbox.edit("in.stp", ",#2,", ",#6,");
    let words = "validate in.stp --rules orchard-rules";
    sandbox.says(words, 1, "wrong entity\n       2 x ROW in plant.place (spot): line 11 (#4), line 12 (#5)\n");
    let json: serde_json::Value = serde_json::from_str(&sandbox.run(&format!("{words} --json"), 1)).unwrap();
    assert_eq!((&json["valid"], &json["findings"][0]["places"][1]["line"]), (&false.into(), &12.into()));
}

#[test]
fn each_command_has_examples_and_completes() {
    let sandbox = Sandbox::new();
    let commands = ["", "convert", "validate", "completions", "schema import", "schema show"];
    for command in commands.into_iter().chain(["rules list", "rules export", "rules check", "rules test"]) {
        sandbox.says(&format!("{command} --help"), 0, &format!("  stepmap {command}"));
    }
    sandbox.says("completions bash", 0, "--strict");
}
