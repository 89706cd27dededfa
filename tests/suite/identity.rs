//! Derived GUIDs: what a revision leaves alone keeps its own, and no two things share one.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use regex_lite::{Captures, Regex};
use stepmap::{Hooks, Settings, Translator};

/// Each GUID with its entity and name.
type Guids = BTreeMap<String, String>;

const HALL: &str = "ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('hall.stp','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));
ENDSEC;
DATA;
#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#2=STRUCTURE(1,'Structure',$);
#3=SECTION_PROFILE(2,'IPE200',$,$,5,.F.);
#4=POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(4000.),#1);
#5=PART_PRISMATIC_SIMPLE(3,'',$,$,.ROLLED.,$,#3,#4,$,$);
#6=POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(900.),#1);
#7=PART_PRISMATIC_SIMPLE(4,'',$,$,.ROLLED.,$,#3,#6,$,$);
#8=ASSEMBLY_MANUFACTURING(5,'',$,$,$,$,$,$,$,$);
#10=CARTESIAN_POINT('',(0.,0.,3000.));
#11=AXIS2_PLACEMENT_3D('',#10,$,$);
#12=COORD_SYSTEM_CARTESIAN_3D('','',$,3,#11);
#13=LOCATED_ASSEMBLY(6,'A1',$,#12,$,#8,#2);
";

/// A model of one assembly, with these parts: name, stock and place along y.
fn hall(parts: &[(&str, u32, u32)]) -> String {
    let mut text = HALL.to_owned();
    for ((name, stock, y), n) in parts.iter().zip(10..) {
        text += &format!(
            "#{n}1=CARTESIAN_POINT('',(0.,{y}.,0.));\n#{n}2=AXIS2_PLACEMENT_3D('',#{n}1,$,$);\n\
             #{n}3=(COORD_SYSTEM('','',$,3)COORD_SYSTEM_CARTESIAN_3D(#{n}2)COORD_SYSTEM_CHILD(#12));\n\
             #{n}4=LOCATED_PART({n},'{name}',$,#{n}3,#{stock},#13);\n"
        );
    }
    text + "ENDSEC;\nEND-ISO-10303-21;\n"
}

const PARTS: [(&str, u32, u32); 4] = [("beam", 5, 0), ("stub", 7, 500), ("stub", 7, 1000), ("stub", 7, 1500)];

fn file(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "the model lacks {from}");
    text.replace(from, to)
}

fn written(translator: &Translator, text: &str, settings: &Settings) -> stepmap::Result<String> {
    let mut out = Vec::new();
    translator.convert(text.into(), "model", settings)?.write(&mut out).unwrap();
    Ok(String::from_utf8(out).unwrap())
}

fn convert(text: &str, settings: &Settings) -> String {
    static TRANSLATOR: LazyLock<Translator> = LazyLock::new(|| Translator::new().unwrap());
    written(&TRANSLATOR, text, settings).unwrap()
}

/// No GUID may stand twice.
fn guids_in(output: &str) -> Guids {
    let record = Regex::new(r"=(\w+)\('([0-3][\w$]{21}|[0-9a-f-]{36})',[#$]\d*,(?:'([^']*)')?").unwrap();
    let mut guids = Guids::new();
    for found in record.captures_iter(output) {
        let what = format!("{} {}", &found[1], found.get(3).map_or("", |name| name.as_str()));
        assert_eq!(guids.insert(found[2].into(), what), None);
    }
    assert!(!guids.is_empty());
    guids
}

fn guids_as(text: &str, schema: &str) -> Guids {
    guids_in(&convert(text, &Settings::new().to(schema)))
}

fn guids(text: &str) -> Guids {
    guids_as(text, "ifc4")
}

fn pinned(text: &str, project: &str) -> Guids {
    guids_in(&convert(text, &Settings::new().to("ifc4").set("project_id", project)))
}

/// What has a GUID that the other model lacks.
fn only_in<'a>(one: &'a Guids, other: &Guids) -> Vec<&'a str> {
    let mut things: Vec<_> = one.iter().filter(|(guid, _)| !other.contains_key(*guid)).map(|(_, it)| &**it).collect();
    things.sort_unstable();
    things
}

/// The same without types, property sets and their relationships, which stand for what they say.
fn objects_only_in<'a>(one: &'a Guids, other: &Guids) -> Vec<&'a str> {
    let is_definition = |what: &str| ["TYPE ", "PROPERT", "QUANTITY "].iter().any(|word| what.contains(word));
    only_in(one, other).into_iter().filter(|what| !is_definition(what)).collect()
}

fn share_none(one: &Guids, other: &Guids) -> bool {
    one.keys().all(|guid| !other.contains_key(guid))
}

fn renumbered(text: &str) -> String {
    let number = |found: &Captures| format!("#{}", 900_000 - found[1].parse::<u32>().unwrap());
    Regex::new(r"#(\d+)").unwrap().replace_all(text, number).into()
}

fn reversed(text: &str) -> String {
    let (head, rest) = text.split_once("DATA;").unwrap();
    let (data, tail) = rest.rsplit_once("ENDSEC;").unwrap();
    let records: Vec<&str> = data.split_inclusive(";\n").collect();
    format!("{head}DATA;\n{}ENDSEC;{tail}", records.into_iter().rev().collect::<String>())
}

#[test]
fn renumbering_keeps_every_guid() {
    for (path, schema) in [
        ("samples/portal.stp", "ifc2x3"),
        ("samples/portal-analysis.stp", "ifc2x3"),
        ("rules/cis2-ifc/fixtures/design.stp", "ifc4"),
        ("rules/cis2-ifc/fixtures/analysis-loads.stp", "ifc4"),
    ] {
        let (before, after) = (guids_as(&file(path), schema), guids_as(&renumbered(&file(path)), schema));
        assert_eq!([only_in(&before, &after), only_in(&after, &before)].concat(), [""; 0], "{path}");
    }
}

#[test]
fn reordering_keeps_every_guid() {
    for (path, schema) in [
        ("samples/portal.stp", "ifc4"),
        ("rules/cis2-ifc/fixtures/joints.stp", "ifc4"),
        ("rules/cis2-ifc/fixtures/analysis-loads.stp", "ifc2x3"),
        ("rules/cis2-ifc/fixtures/foreign-joints.ifc", "cis2"),
        ("rules/ifc-versions/fixtures/analysis-ifc4.ifc", "ifc2x3"),
        ("rules/ifc-versions/fixtures/objects-ifc4.ifc", "ifc2x"),
    ] {
        let text = file(path);
        // Where two relationships are merged, which of their stated GUIDs stays depends on the order.
        let derived =
            |text: &str| guids_as(text, schema).into_iter().filter(|(guid, _)| !text.contains(guid)).collect();
        let (before, after): (Guids, Guids) = (derived(&text), derived(&renumbered(&reversed(&text))));
        assert_eq!([only_in(&before, &after), only_in(&after, &before)].concat(), [""; 0], "{path}");
    }
}

#[test]
fn adding_or_deleting_a_part_keeps_all_other_guids() {
    let before = guids(&hall(&PARTS));
    for (part, added) in [(("cleat", 7, 200), "IFCMEMBER cleat"), (("stub", 7, 200), "IFCMEMBER stub")] {
        let after = guids(&hall(&[&[part], &PARTS[..]].concat()));
        assert_eq!(only_in(&before, &after), [""; 0]);
        assert_eq!(objects_only_in(&after, &before), [added]);
    }
}

#[test]
fn a_part_keeps_its_guid_when_its_length_and_so_its_class_change() {
    let (before, after) = (guids(&hall(&PARTS)), guids(&edited(&hall(&PARTS), "(4000.)", "(800.)")));
    assert_eq!(objects_only_in(&before, &after), [""; 0]);
}

#[test]
fn a_place_counts_only_among_namesakes() {
    let before = guids(&hall(&PARTS));
    let moved = |from, to| guids(&edited(&hall(&PARTS), from, to));
    assert_eq!(moved("(0.,0.,0.)", "(0.,50.,0.)"), before);
    assert_eq!(moved("(0.,0.,3000.)", "(0.1,70.3,6000.7)"), before);
    assert_eq!(only_in(&before, &moved("(0.,500.,0.)", "(0.,550.,0.)")), ["IFCMEMBER stub"]);
}

#[test]
fn a_part_without_a_name_is_not_disturbed_by_a_second() {
    let (one, two) = (hall(&[("beam", 5, 0), ("", 7, 500)]), hall(&[("beam", 5, 0), ("", 7, 100), ("", 7, 500)]));
    assert_eq!(only_in(&guids(&one), &guids(&two)), [""; 0]);
}

#[test]
fn parts_that_nothing_tells_apart_share_no_guid() {
    let found = guids(&hall(&[("beam", 5, 0), ("stub", 7, 500), ("stub", 7, 500), ("stub", 7, 500)]));
    assert_eq!(found.values().filter(|what| *what == "IFCMEMBER stub").count(), 3);
}

#[test]
fn bolts_keep_their_guids_when_the_parts_change() {
    let text = file("samples/portal.stp");
    let (before, after) = (guids(&text), guids(&edited(&text, "MEASURE(1720.)", "MEASURE(1721.)")));
    assert!(before.values().any(|what| what.starts_with("IFCMECHANICALFASTENER ")));
    assert_eq!(objects_only_in(&before, &after), [""; 0]);
}

#[test]
fn objects_have_the_same_guids_in_each_version() {
    let text = file("samples/portal.stp");
    let (old, new) = (guids_as(&text, "ifc2x3"), guids_as(&text, "ifc4x3"));
    assert!(objects_only_in(&old, &new).iter().all(|what| what.starts_with("IFCREL")));
}

#[test]
fn a_project_is_known_by_its_name_or_else_by_its_header() {
    let model = |name: &str, file: &str| {
        guids(&edited(&edited(&hall(&PARTS), "'Structure'", &format!("'{name}'")), "hall.stp", file))
    };
    let keys = |guids: Guids| guids.into_keys().collect::<BTreeSet<_>>();
    assert!(share_none(&model("Structure", "hall.stp"), &model("Structure", "annex.stp")));
    assert!(share_none(&model("Hall", "out.stp"), &model("Annex", "out.stp")));
    assert_eq!(keys(model("Hall", "tender.stp")), keys(model("HALL rev B", "built.stp")));
    assert_eq!(keys(model("Structure", "hall.stp")), keys(model("Default Project", "jobs/Hall_v2.STP")));
}

#[test]
fn nameless_projects_are_told_apart_by_places() {
    let one = edited(&hall(&PARTS), "hall.stp", "");
    let (one, other) = (guids(&one), guids(&edited(&one, "(0.,0.,3000.)", "(0.,0.,4000.)")));
    assert!(only_in(&one, &other).contains(&"IFCBEAM beam"));
}

#[test]
fn project_id_pins_and_separates() {
    let (text, renamed) = (hall(&PARTS), edited(&hall(&PARTS), "'Structure'", "'Hall'"));
    assert!(pinned(&text, "4711").keys().eq(pinned(&renamed, "4711").keys()));
    assert!(share_none(&pinned(&text, "4711"), &pinned(&text, "4712")));
}

#[test]
fn stated_guids_are_kept_there_and_back() {
    let ifc = convert(&hall(&PARTS), &Settings::new().to("ifc4"));
    let again = guids_in(&convert(&convert(&ifc, &Settings::new().to("cis2")), &Settings::new().to("ifc4")));
    let before = guids_in(&ifc);
    // CIS/2 has no place for these.
    let is_added = |what: &&str| what.starts_with("IFCREL") || what.ends_with("Default storey");
    assert!(objects_only_in(&before, &again).iter().all(is_added));
}

#[test]
fn a_guid_that_the_source_states_is_not_derived_again() {
    let uuid = |text: &str| {
        let cis2 = convert(&convert(text, &Settings::new().to("ifc4")), &Settings::new().to("cis2"));
        let part = Regex::new(r"(#\d+)=LOCATED_PART\(\d+,'beam'").unwrap().captures(&cis2).unwrap()[1].to_owned();
        Regex::new(&format!(r"ITEM\(('[^']*'),\$,{part},")).unwrap().captures(&cis2).unwrap()[1].to_owned()
    };
    let text = hall(&PARTS);
    let claim = format!("#9=MANAGED_DATA_ITEM({},$,#114,(),.T.);\n#10=", uuid(&text));
    let (before, after) = (guids(&text), guids(&edited(&text, "#10=", &claim)));
    let (guid, _) = before.iter().find(|(_, what)| *what == "IFCBEAM beam").unwrap();
    assert_eq!(after[guid], "IFCMEMBER stub");
}

#[test]
fn what_migration_adds_keeps_its_guid_in_a_revision() {
    let text = file("rules/ifc-versions/fixtures/objects-ifc4.ifc");
    let (stated, before) = (guids_as(&text, "ifc4"), guids_as(&text, "ifc2x3"));
    assert!(!only_in(&before, &stated).is_empty());
    let revised = edited(&text, "DATA;", "DATA;\n#800000=IFCCHIMNEY('0000000000000000chimne',$,'Flue',$,$,$,$,$,$);");
    assert_eq!(only_in(&before, &guids_as(&revised, "ifc2x3")), [""; 0]);
}

fn hall_with_rules(rules: &str) -> stepmap::Result<String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("house.yaml"), rules).unwrap();
    let translator = Translator::with(&[folder.path().into()], &Hooks::new())?;
    written(&translator, &hall(&PARTS), &Settings::new())
}

#[test]
fn a_guid_that_a_rule_gives_is_kept() {
    let rules = "- amends: assembly\n  ifc: {IfcElementAssembly: {GlobalId: \"= derived_guid('works', 7)\"}}\n";
    let output = hall_with_rules(rules).unwrap();
    assert_eq!(guids_in(&output)["1zSj5W$cH2jglWDUH0fB30"], "IFCELEMENTASSEMBLY A1");
}

/// Users track these, so no release may change them.
#[test]
fn derived_guids_are_the_same_in_every_release() {
    assert_eq!(guids(&hall(&PARTS))["0Enfz2CD99LhJeMtsk7IZW"], "IFCBEAM beam");
}

#[test]
fn a_mistake_in_a_path_is_found_when_the_rules_load() {
    for (path, expected) in [
        ("ObjectPlacement > Relative", "has no attribute `Relative`"),
        ("Name > Tag", "`Tag` follows a step that gives no instance"),
        ("via IfcRelAggregates", "write `Entity.Attribute`"),
    ] {
        let error =
            hall_with_rules(&format!("- identity: beam\n  ifc: {{entity: IfcBeam, name: {path}}}\n")).err().unwrap();
        assert!(error.to_string().contains(expected), "{error}");
    }
}
