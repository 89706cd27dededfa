//! `--strict` fails when something is lost or in doubt, and only then. The report says which part it is.

use serde_json::Value;

use crate::sandbox::Sandbox;

const PORTAL: &str = include_str!("../../samples/portal.stp");
const LOSSES: &str = include_str!("../../rules/cis2-ifc/fixtures/losses.ifc");

fn with(model: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("model", model);
    sandbox
}

fn with_rules(sandbox: &Sandbox, rules: &str) {
    std::fs::create_dir_all(sandbox.path("mine")).unwrap();
    sandbox.write("mine/house.yaml", rules);
}

/// What a strict conversion says, and its report.
#[track_caller]
fn strictly(sandbox: &Sandbox, words: &str, status: i32) -> (String, Value) {
    let said = sandbox.run(&format!("convert {words} -o out --strict --report report.json"), status);
    (said, serde_json::from_str(&sandbox.read("report.json")).unwrap())
}

#[track_caller]
fn note_on<'a>(report: &'a Value, name: &str) -> &'a Value {
    let is_it = |note: &&Value| note["severity"] != "info" && note["message"].as_str().unwrap().contains(name);
    report["notes"].as_array().unwrap().iter().find(is_it).unwrap_or_else(|| panic!("no note on {name}: {report}"))
}

#[test]
fn a_part_that_a_condition_passes_over_is_unmapped_and_named_in_both_directions() {
    let sandbox = with(PORTAL);
    sandbox.run("convert model -o model.ifc --strict", 0);
    strictly(&sandbox, "model.ifc", 0);
    with_rules(&sandbox, "- amends: located-part\n  when: name != 'Gusset C1'\n");
    for (input, entity) in [("model", "LOCATED_PART_MARKED"), ("model.ifc", "IFCPLATE")] {
        let (said, report) = strictly(&sandbox, &format!("{input} --rules mine"), 1);
        assert!(
            said.contains("'Gusset C1' (mark p3): left out: no rule takes it, because `name != 'Gusset C1'`"),
            "{said}"
        );
        assert_eq!((&note_on(&report, "Gusset C1")["mark"], &report["unmapped"][entity]), (&"p3".into(), &1.into()));
    }
}

#[test]
fn a_missing_parent_never_puts_a_part_at_the_origin() {
    let sandbox = with(PORTAL);
    sandbox.edit("model", "(#95)COORD_SYSTEM_CHILD(#28)", "(#95)COORD_SYSTEM_CHILD($)");
    let (_, report) = strictly(&sandbox, "model", 1);
    let message = note_on(&report, "'Gusset C1': left out")["message"].as_str().unwrap();
    assert!(message.contains("parent_coord_system is missing"), "{message}");
    assert!(!sandbox.read("out").contains("Gusset C1"));
}

#[test]
fn a_link_to_the_wrong_entity_is_a_warning_and_a_blank_name_is_not() {
    let sandbox = with(PORTAL);
    sandbox.edit("model", "'holes',$,#105,#101,#97", "$,$,#105,#101,#97");
    strictly(&sandbox, "model", 0);
    sandbox.edit("model", "#105,#101,#97", "#105,#101,#2");
    let (_, report) = strictly(&sandbox, "model", 1);
    note_on(&report, "its modified_part is #2 STRUCTURE 'Portal', which is no located_part");
}

#[test]
fn a_support_with_a_type_and_no_value_is_not_taken_as_free_in_silence() {
    let sandbox = with(include_str!("../../samples/portal-analysis.stp"));
    sandbox.run("convert model -o model.ifc --to ifc4", 0);
    sandbox.write("model.ifc", sandbox.read("model.ifc").replacen("IFCBOOLEAN(.T.),", "IFCBOOLEAN($),", 1));
    note_on(&strictly(&sandbox, "model.ifc", 1).1, "TranslationalStiffnessX");
}

#[test]
fn the_report_holds_the_losses_and_nothing_else() {
    let (said, report) = strictly(&with(LOSSES), "model", 1);
    let names = |table: &str| report[table].as_object().unwrap().keys().cloned().collect::<Vec<_>>();
    assert_eq!(
        names("unmapped"),
        ["IFCEXTRUDEDAREASOLID", "IFCMEMBER", "IFCPRESENTATIONLAYERASSIGNMENT", "IFCSTYLEDITEM"]
    );
    assert_eq!((names("unread"), &report["unmapped"]["IFCSTYLEDITEM"]), (vec!["IFCPROJECT.Phase".into()], &1.into()));
    let strut = note_on(&report, "Strut");
    assert_eq!((&strut["mark"], &strut["guid"]), (&"s14".into(), &"0Losses000000000000030".into()));
    let last = "--strict fails: 1 instance lost, 3 warnings, 4 instances unmapped, 1 attribute value not carried";
    assert_eq!(said.lines().last(), Some(last));
}

#[test]
fn a_number_that_is_none_costs_its_own_value_in_any_spelling() {
    let spellings =
        ["-1.#IND", "1.#INF00E+000", "1.#QNAN", "-nan(ind)", "nan(0x7ff8) ", "NaNQ", "+Inf", "inf.0", "*****"];
    for spelling in spellings {
        let sandbox = Sandbox::new();
        sandbox.edit("in.stp", "#6=", &format!("#9=TREE('odd',#1,$,{spelling},$,$);#6="));
        sandbox.says("validate in.stp --rules orchard-rules", 1, "7 instances, 1 fault");
    }
}

#[test]
fn the_code_page_can_be_named() {
    // The second byte of the first character is a backslash, and the line ends within the next.
    let (before, after) = PORTAL.split_once("Gusset C1").unwrap();
    let sandbox = with("");
    sandbox.write("model", [before.as_bytes(), b"\x95\x5c\x96\n\xca", after.as_bytes()].concat());
    sandbox.says("convert model -o out", 0, "--encoding");
    sandbox.run("convert model -o out --strict --encoding shift_jis", 0);
    assert!(sandbox.read("out").contains(r"'\X2\88689762\X0\'"));
    sandbox.says("explain model 表面 --encoding cp932", 0, "located-part");
    sandbox.says("convert model -o out --strict --encoding utf-8", 1, "some bytes are not UTF-8");
    sandbox.says("inspect model --encoding klingon", 2, "name a code page");
}

#[test]
fn the_limits_on_expressions_hold() {
    let sandbox = with(PORTAL);
    let name_by = |expression: &str| format!("- amends: located-part\n  to_ifc: {{name: {expression} | string}}\n");
    with_rules(&sandbox, &name_by(&format!("({})", ["number"; 20_000].join(" + "))));
    sandbox.says("convert model -o out --rules mine", 2, "1000 words and signs");
    // The second is an operator that only minijinja itself evaluates.
    for sign in ["+", "//"] {
        let doubling = |n| format!("- function: f{n}(x)\n  is: f{0}(x + 1) {sign} f{0}(x * 1)\n", n + 1);
        let functions: String = (0..40).map(doubling).collect();
        with_rules(&sandbox, &format!("{functions}- function: f40(x)\n  is: 1\n{}", name_by("f0(number)")));
        sandbox.says("convert model -o out --rules mine", 2, "1000000 operations");
    }
}
