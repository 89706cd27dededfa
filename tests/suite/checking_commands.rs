//! inspect, diff, view and explain, on the samples.

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

fn with_samples() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("portal.stp", include_str!("../../samples/portal.stp"));
    sandbox.write("shed.stp", include_str!("../../samples/portal-analysis.stp"));
    sandbox
}

fn json_of(sandbox: &Sandbox, words: &str, status: i32) -> Value {
    serde_json::from_str(&sandbox.run(&format!("{words} --json --quiet"), status)).unwrap()
}

/// `change what name: detail` for each difference between a sample and the same with one edit.
fn changes(sample: &str, from: &str, to: &str) -> Vec<String> {
    let sandbox = with_samples();
    sandbox.write("new.stp", sandbox.read(sample));
    sandbox.edit("new.stp", from, to);
    let found = json_of(&sandbox, &format!("diff {sample} new.stp"), 1);
    let words = |change: &Value| {
        let [change, what, name, detail] =
            ["change", "what", "name", "detail"].map(|key| change[key].as_str().unwrap());
        format!("{change} {what} {name}: {detail}")
    };
    found["changes"].as_array().unwrap().iter().map(words).collect()
}

#[test]
fn inspect_counts_alike_in_both_schemas() {
    let sandbox = with_samples();
    sandbox.run("convert portal.stp -o portal.ifc", 0);
    for file in ["portal.stp", "portal.ifc"] {
        let found = json_of(&sandbox, &format!("inspect {file}"), 0);
        assert_eq!(found["counts"], json!({"assemblies": 10, "bolts": 64, "parts": 32}), "{file}");
        assert_eq!(found["sections"]["L80x80x8"], json!({"parts": 12}), "{file}");
        assert_eq!(found["units"]["length"], json!(["millimetre"]), "{file}");
    }
    let found = json_of(&sandbox, "inspect shed.stp", 0);
    assert_eq!((&found["model"], &found["counts"]["load cases"]), (&json!(["analysis"]), &json!(2)));
    assert_eq!(found["entities"]["NODE"], 5);
}

#[test]
fn inspect_takes_a_file_of_an_unknown_schema_and_view_says_why_it_cannot() {
    let sandbox = Sandbox::new();
    sandbox.says("inspect in.stp", 0, "2  SPOT");
    sandbox.says("inspect in.stp --rules orchard-rules", 0, "2  SPOT");
    sandbox.says("view in.stp -o in.html --rules orchard-rules", 2, "no rules say what a model in");
}

#[test]
fn a_conversion_changes_nothing_that_diff_compares() {
    let sandbox = with_samples();
    for (sample, settings) in [("portal.stp", "--to ifc4 --set geometry=brep"), ("shed.stp", "--to ifc4x3")] {
        sandbox.run(&format!("convert {sample} -o out.ifc {settings}"), 0);
        let found = json_of(&sandbox, &format!("diff {sample} out.ifc"), 0);
        assert!(found["unchanged"].as_u64() >= Some(13) && found["not_read"] == json!([[], []]), "{found}");
    }
}

#[test]
fn diff_names_a_part_of_the_other_hand() {
    let found = changes("portal.stp", "'L70x70x7',$,$,1,.F.", "'L70x70x7',$,$,1,.T.");
    assert!(found.len() == 1 && found[0].starts_with("mirrored part Brace V1"), "{found:?}");
}

#[test]
fn diff_names_each_part_whose_cope_is_deeper() {
    let found = changes("portal.stp", "MEASURE(30.)", "MEASURE(35.)");
    assert!(found.len() == 3 && found.iter().all(|line| line.starts_with("resized part Beam B")), "{found:?}");
}

#[test]
fn diff_gives_loads_factors_and_supports() {
    let force = changes("shed.stp", "FORCE_MEASURE(12.)", "FORCE_MEASURE(15.)");
    assert_eq!(force, ["changed load Wind on west eave: (12, 0, 0) kN to (15, 0, 0) kN"]);
    let line_load = changes("shed.stp", "#42,$,$,$,.GLOBAL_LOAD.,.TRUE", "#42,$,$,$,.GLOBAL_LOAD.,.PROJECTED");
    assert_eq!(line_load, ["changed load Roof on east rafter: (0, 0, -19.5) kN to (0, 0, -18) kN"]);
    assert_eq!(changes("shed.stp", "(1.5,#80", "(1.4,#80"), ["changed factor Wind in Storm: 1.5 to 1.4"]);
    let support = changes("shed.stp", "#14,#16", "#14,$");
    assert_eq!(support, ["changed node east foot: support: fixed x y z to free"]);
}

#[test]
fn diff_says_what_it_could_not_compare() {
    let sandbox = with_samples();
    sandbox.edit("shed.stp", "IPE360", "NOSUCH360");
    sandbox.says("diff shed.stp shed.stp", 0, "west rafter");
}

#[test]
fn gltf_has_each_part_in_metres_with_y_up() {
    let sandbox = with_samples();
    sandbox.run("view portal.stp -o portal.glb", 0);
    let bytes = std::fs::read(sandbox.path("portal.glb")).unwrap();
    let word = |at: usize| u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!((&bytes[..4], word(8)), (&b"glTF"[..], bytes.len()));
    let document: Value = serde_json::from_slice(&bytes[20..20 + word(12)]).unwrap();
    let nodes = document["nodes"].as_array().unwrap();
    assert_eq!(nodes.iter().filter(|node| node["mesh"].is_u64()).count(), 32 + 64);
    assert_eq!(nodes[0]["matrix"].as_array().unwrap()[8..11], [0.0, 1.0, 0.0]);

    let column = nodes.iter().find(|node| node["name"] == "Column C1").unwrap();
    let primitive = &document["meshes"][column["mesh"].as_u64().unwrap() as usize]["primitives"][0];
    let points = &document["accessors"][primitive["attributes"]["POSITION"].as_u64().unwrap() as usize];
    let length = points["max"][0].as_f64().unwrap() - points["min"][0].as_f64().unwrap();
    assert!((length - 1.72).abs() < 1e-6, "{length}");
    sandbox.says("view portal.stp -o portal.gltf", 2, ".html or .glb");
}

#[test]
fn explain_gives_the_rule_its_bindings_and_its_result() {
    let found = json_of(&with_samples(), "explain shed.stp ridge", 0);
    let rule = found["fired"].as_array().unwrap().iter().find(|rule| rule["rule"] == "node").unwrap();
    assert!(rule["bindings"].as_array().unwrap().contains(&json!(["name", "'ridge'"])), "{rule}");
    let (file, line) = rule["place"].as_str().unwrap().rsplit_once(':').unwrap();
    let text = std::fs::read_to_string(std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(file)).unwrap();
    assert_eq!(text.lines().nth(line.parse::<usize>().unwrap() - 1), Some("- id: node"));
    assert_eq!(found["made"][0]["entity"], "IFCSTRUCTURALPOINTCONNECTION");
}

#[test]
fn explain_gives_the_condition_that_failed() {
    let sandbox = with_samples();
    std::fs::create_dir(sandbox.path("mine")).unwrap();
    sandbox.write("mine/low.yaml", "- amends: load-combination\n  when: name != 'Storm'\n");
    sandbox.says("explain shed.stp #80 --rules mine", 0, "name != 'Storm'");
}

#[test]
fn a_missing_file_or_instance_gets_the_nearest() {
    let sandbox = with_samples();
    sandbox.says("explain shed.stp #25", 2, "the nearest is #24 NODE");
    sandbox.says("explain shed.stp rigde", 2, "did you mean `ridge`?");
    sandbox.says("diff shed.stp protal.stp", 2, "did you mean `portal.stp`?");
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let sandbox = with_samples();
    sandbox.write("old.stp", sandbox.read("shed.stp"));
    for name in ["ridge", "IPE360", "stepmap sample"] {
        sandbox.edit("shed.stp", &format!("'{name}'"), r"'\X\1B[2Jx\X\0Aforged'");
    }
    for (words, status) in [("inspect shed.stp", 0), ("explain shed.stp 22", 0), ("diff old.stp shed.stp", 1)] {
        let said = sandbox.run(words, status);
        assert!(said.contains("forged") && !said.contains('\x1b') && !said.contains("\nforged"), "{said}");
    }
}
