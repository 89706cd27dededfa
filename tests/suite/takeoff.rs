//! `stepmap takeoff`, against values worked out from the sample's sizes.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

/// Kilograms in a cubic millimetre.
const STEEL: f64 = 7.85e-6;

fn with_portal() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("portal.stp", include_str!("../../samples/portal.stp"));
    sandbox
}

fn rows(sandbox: &Sandbox, words: &str) -> Vec<Value> {
    serde_json::from_str(&sandbox.run(&format!("takeoff {words} --json --quiet"), 0)).unwrap()
}

fn marked<'a>(rows: &'a [Value], mark: &str) -> &'a Value {
    rows.iter().find(|row| row["mark"] == mark).unwrap()
}

fn fields(row: &Value, names: &str) -> Value {
    names.split(' ').map(|name| row[name].clone()).collect()
}

fn total(rows: &[Value], column: &str) -> f64 {
    rows.iter().map(|row| row[column].as_f64().unwrap()).sum()
}

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    assert!((found.as_f64().unwrap() / expected - 1.0).abs() < 1e-4, "{found} should be {expected}");
}

#[test]
fn a_part_weighs_what_is_left_of_its_stock() {
    let parts = rows(&with_portal(), "portal.stp");
    let plate = marked(&parts, "p1");
    let sizes = "quantity section grade length_mm width_mm thickness_mm holes assemblies";
    assert_eq!(fields(plate, sizes), json!([4, "PL20x360", "S355JR", 360.0, 360.0, 20.0, 4, "C1, C2, C3, C4"]));
    assert_near(&plate["gross_weight_kg"], 360.0 * 360.0 * 20.0 * STEEL);
    assert_near(&plate["weight_kg"], (360.0 * 360.0 - 4.0 * PI * 13.0 * 13.0) * 20.0 * STEEL);
    let column = marked(&parts, "c1");
    assert_eq!(fields(column, "section length_mm"), json!(["HEB200", 1720.0]));
    assert_near(&column["gross_weight_kg"], (2.0 * 200.0 * 15.0 + 170.0 * 9.0) * 1720.0 * STEEL);
    assert_eq!(total(&parts, "quantity"), 32.0);
}

#[test]
fn a_model_and_its_conversion_have_the_same_lists() {
    let sandbox = with_portal();
    sandbox.run("convert portal.stp -o portal.ifc --to ifc4", 0);
    for subject in ["parts", "assemblies", "bolts", "holes"] {
        let [own, converted] = ["stp", "ifc"].map(|kind| rows(&sandbox, &format!("portal.{kind} --of {subject}")));
        assert!(!own.is_empty());
        assert_eq!(own, converted, "{subject}");
    }
}

#[test]
fn a_subset_is_listed_as_it_would_be_converted() {
    let parts = rows(&with_portal(), "portal.stp --set only_marks=p1,v1");
    assert_eq!(total(&parts, "quantity"), 5.0);
}

#[test]
fn assemblies_bolts_and_holes_add_up() {
    let sandbox = with_portal();
    let [parts, assemblies, bolts, holes] =
        ["parts", "assemblies", "bolts", "holes"].map(|subject| rows(&sandbox, &format!("portal.stp --of {subject}")));
    assert_near(&total(&assemblies, "total_weight_kg").into(), total(&parts, "total_weight_kg"));
    assert_eq!(fields(marked(&assemblies, "C1"), "section main_part parts"), json!(["HEB200", "c1", 3]));
    assert_eq!(total(&bolts, "quantity"), 64.0);
    let sizes = "kind quantity diameter_mm length_mm grade nuts washers place";
    assert_eq!(fields(bolts.last().unwrap(), sizes), json!(["bolt", 24, 20.0, 60.0, "8.8", 1, 1, "site"]));
    assert_eq!(fields(marked(&holes, "p1"), "quantity kind diameter_mm pieces"), json!([16, "round", 26.0, 4]));
}

#[test]
fn a_design_part_counts_in_each_of_its_places() {
    let sandbox = Sandbox::new();
    sandbox.write("places.stp", include_str!("../../rules/cis2-ifc/fixtures/design-places.stp"));
    sandbox.run("convert places.stp -o places.ifc", 0);
    let [own, converted] = ["places.stp", "places.ifc"].map(|file| total(&rows(&sandbox, file), "quantity"));
    assert!(own > 1.0 && own == converted, "{own} and {converted}");
}

#[test]
fn a_spreadsheet_gets_text_as_text_and_numbers_in_its_own_spelling() {
    let sandbox = with_portal();
    sandbox.edit("portal.stp", "'p1'", "'=1+1, \"x\"'");
    sandbox.says("takeoff portal.stp -o parts.csv", 0, "total");
    let text = sandbox.read("parts.csv");
    assert!(text.starts_with("\u{feff}mark,quantity,section,grade,length_mm,"), "{text}");
    assert!(text.contains("\r\n\"'=1+1, \"\"x\"\"\",4,PL20x360,S355JR,360,"), "{text}");
    sandbox.says("takeoff portal.stp -o - --decimal-comma", 0, ";20,347;");
}

#[test]
fn what_cannot_be_weighed_or_listed_is_said() {
    let sandbox = with_portal();
    sandbox.says("takeoff portal.stp -o portal.stp", 2, "never overwritten");
    sandbox.says("takeoff portal.stp --set raddi=catalogue", 2, "did you mean `radii`?");
    sandbox.says("takeoff in.stp --rules orchard-rules", 2, "no rules say what steel");
    sandbox.edit(
        "portal.stp",
        "SECTION_PROFILE_ANGLE(8,'L70x70x7',$,$,1,.F.,#21,#21,#22,$,$,$)",
        "SECTION_PROFILE(8,'ODD',$,$,1,.F.)",
    );
    sandbox.says("takeoff portal.stp", 0, "in no total of weights");
}

#[test]
fn inspect_names_plates_by_their_sizes_in_both_schemas() {
    let sandbox = with_portal();
    sandbox.run("convert portal.stp -o portal.ifc", 0);
    for file in ["portal.stp", "portal.ifc"] {
        sandbox.says(&format!("inspect {file}"), 0, "4  PL20x360");
    }
}
