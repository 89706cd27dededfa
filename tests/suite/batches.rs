//! `stepmap convert`: many models in one run, the report as a page, and names that mislead.

use crate::sandbox::Sandbox;

fn with_models() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("portal.stp", include_str!("../../samples/portal.stp"));
    sandbox.write("lossy.ifc", include_str!("../../rules/cis2-ifc/fixtures/losses.ifc"));
    sandbox.write("bad.stp", "not a model");
    sandbox
}

#[test]
fn a_batch_goes_on_past_a_bad_file_and_exits_with_the_worst_status() {
    let sandbox = with_models();
    let last = "3 files: 1 converted whole, 1 with losses, 1 not converted";
    sandbox.says("convert bad.stp portal.stp lossy.ifc -o out/ --strict --report all.json", 2, last);
    assert!(sandbox.read("out/portal.ifc").contains("IFCBEAM") && sandbox.path("out/lossy.stp").exists());
    let report: serde_json::Value = serde_json::from_str(&sandbox.read("all.json")).unwrap();
    assert!(report[0]["error"].is_string() && report[2]["report"]["notes"].is_array(), "{report}");
    sandbox.run("convert portal.stp lossy.ifc -o out --strict", 1);
    sandbox.run("convert portal.stp lossy.ifc -o out", 0);
}

#[test]
fn a_batch_overwrites_no_input_and_none_of_its_own_outputs() {
    let sandbox = with_models();
    sandbox.write("portal.p21", sandbox.read("portal.stp"));
    sandbox.says("convert portal.stp portal.p21 -o out/", 2, "is the output of portal.stp already");
    sandbox.write("portal.ifc", sandbox.read("lossy.ifc"));
    sandbox.says("convert portal.stp portal.ifc -o ./", 2, "never overwritten");
    assert_eq!(sandbox.read("portal.ifc"), sandbox.read("lossy.ifc"));
    sandbox.says("convert portal.stp lossy.ifc -o one.ifc", 2, "several models go to a folder");
}

#[test]
fn the_page_has_marks_and_the_gravest_first_and_no_name_is_markup() {
    let sandbox = with_models();
    let angle = "SECTION_PROFILE_ANGLE(8,'L70x70x7',$,$,1,.F.,#21,#21,#22,$,$,$)";
    sandbox.edit("portal.stp", angle, "SECTION_PROFILE(8,'<script>',$,$,$,.F.)");
    sandbox.run("convert portal.stp bad.stp -o out/ --report page.html", 2);
    let page = sandbox.read("page.html");
    assert!(page.contains("&lt;script&gt;") && !page.contains("<script>"), "{page}");
    let places = ["<h2>bad.stp", "<summary><span class=\"label warning", "<summary><span class=\"label note"];
    assert!(places.map(|words| page.find(words).unwrap()).is_sorted(), "{page}");
    sandbox.run("convert portal.stp -o portal.ifc --report page.html", 0);
    assert!(sandbox.read("page.html").contains("<tr><th>v1</th>"), "{page}");
}

#[test]
fn a_name_that_promises_another_format_gets_a_remark() {
    let sandbox = with_models();
    sandbox.says("convert portal.stp -o parts.csv", 0, "`stepmap takeoff`");
    sandbox.says("convert lossy.ifc -o newer.ifc", 0, "--to chooses the schema");
    assert!(!sandbox.run("convert portal.stp -o portal.ifc", 0).contains("whatever its name"));
}
