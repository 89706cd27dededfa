//! `stepmap diff` as a revision report: one edit of the sample, and the lines that it gives.

use crate::sandbox::Sandbox;

fn with_portal() -> Sandbox {
    let sandbox = Sandbox::new();
    for name in ["old.stp", "new.stp"] {
        sandbox.write(name, include_str!("../../samples/portal.stp"));
    }
    sandbox
}

#[track_caller]
fn assert_revision(from: &str, to: &str, expected: &[&str]) {
    let sandbox = with_portal();
    sandbox.edit("new.stp", from, to);
    sandbox.run("convert new.stp -o new.ifc", 0);
    for new in ["new.stp", "new.ifc"] {
        let said = sandbox.run(&format!("diff old.stp {new}"), 1);
        assert!(expected.iter().all(|words| said.contains(words)), "{said}");
        assert!(said.contains(" unchanged. Not compared: properties"), "{said}");
    }
}

#[test]
fn another_grade_is_a_difference_of_each_part() {
    assert_revision("'S355JR'", "'S235JR'", &["(mark c1, #36, ", "grade: S355JR to S235JR", "32 differences"]);
}

#[test]
fn another_mark_changes_the_quantity_of_the_old_one() {
    assert_revision("#30,'p1'", "#30,'p9'", &["mark: p1 to p9", "mark 'p1': quantity: 4 to 3", "2 differences"]);
}

#[test]
fn a_part_may_change_its_assembly() {
    assert_revision("#65,#30,'p1'", "#65,#111,'p1'", &["assembly: C1 to C2", "1 difference,"]);
}

#[test]
fn a_length_and_a_section_are_given_old_beside_new() {
    assert_revision("MEASURE(1720.)", "MEASURE(1750.)", &["length: 1720 to 1750 mm"]);
    assert_revision("'IPE300'", "'G300'", &["section: IPE300 to G300"]);
}

#[test]
fn another_spelling_of_a_section_is_no_difference() {
    let sandbox = with_portal();
    sandbox.edit("new.stp", "'L80x80x8'", "'L 80*80X8'");
    sandbox.run("diff old.stp new.stp", 0);
}

#[test]
fn a_hole_and_a_cut_say_how_far_they_moved() {
    assert_revision("(0.,-140.,-140.)", "(0.,-143.,-144.)", &["round hole at (", "): moved 5 mm", "4 differences"]);
    assert_revision("MEASURE(13.)", "MEASURE(15.)", &["diameter 26 to 30 mm"]);
    assert_revision("MEASURE(30.)", "MEASURE(35.)", &["top notch at the start: depth 30 to 35 mm"]);
}

#[test]
fn the_bolts_of_a_joint_are_one_line() {
    assert_revision("'M20x60',$,$,'8.8'", "'M20x60',$,$,'10.9'", &["6 bolts, grade: 8.8 to 10.9", "4 differences"]);
    assert_revision("'8.8',#64,#203", "'8.8',#64,#21", &["6 bolts, length: 60 to 70 mm"]);
    assert_revision("#44,#45),#208", "#44),#208", &["removed  bolt '6 M20'", "1 bolt, 20 x 60 mm"]);
}

#[test]
fn a_bolt_group_is_the_same_as_its_single_bolts() {
    let sandbox = Sandbox::new();
    sandbox.write("groups.ifc", include_str!("../../rules/cis2-ifc/fixtures/foreign-joints.ifc"));
    sandbox.run("convert groups.ifc -o single.stp", 0);
    let found = sandbox.command("diff groups.ifc single.stp --json").output().unwrap();
    let found: serde_json::Value = serde_json::from_slice(&found.stdout).unwrap();
    let is_of_bolts = |change: &serde_json::Value| change["what"] == "bolt" || change["change"] == "added";
    assert!(!found["changes"].as_array().unwrap().iter().any(is_of_bolts), "{found}");
}
