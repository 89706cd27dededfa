//! House rules need only the documented facts, and the examples do what the tutorial says.

use std::path::{Path, PathBuf};

use stepmap::{Hooks, Settings, Translator};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const PORTAL: &str = include_str!("../../samples/portal.stp");
const DESIGN: &str = include_str!("../../rules/cis2-ifc/fixtures/design.stp");

struct House {
    translator: Translator,
    _folder: Option<tempfile::TempDir>,
}

impl House {
    fn example(name: &str) -> Self {
        let folder = Path::new(ROOT).join("examples").join(name);
        Self { translator: Translator::with(&[folder], &Hooks::new()).unwrap(), _folder: None }
    }

    fn of(files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in files {
            let path = folder.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        let translator = Translator::with(&[PathBuf::from(folder.path())], &Hooks::new()).unwrap();
        Self { translator, _folder: Some(folder) }
    }

    /// The output, and whether anything was lost.
    fn try_convert(&self, model: &str, to: &str) -> (String, bool) {
        let conversion = self.translator.convert(model.into(), "model", &Settings::new().to(to)).unwrap();
        let mut text = Vec::new();
        conversion.write(&mut text).unwrap();
        (String::from_utf8(text).unwrap(), conversion.report().has_losses())
    }

    #[track_caller]
    fn convert(&self, model: &str, to: &str) -> String {
        let (text, has_losses) = self.try_convert(model, to);
        assert!(!has_losses);
        text
    }
}

#[track_caller]
fn line_with<'a>(model: &'a str, words: &str) -> &'a str {
    model.lines().find(|line| line.contains(words)).unwrap_or_else(|| panic!("no line has {words}"))
}

#[test]
fn a_company_set_is_read_back_and_not_doubled() {
    let house = House::example("house-rules/property-set");
    let there = house.convert(PORTAL, "ifc4");
    // The first column is an HEB200 of 1720 mm: 7530 mm2 with sharp corners, at 7850 kg/m3.
    assert!(there.contains("('Weight',$,IFCMASSMEASURE(101.67006),$)") && there.contains("IFCLABEL('S355JR')"));
    let back = house.convert(&there, "cis2");
    assert!(!back.contains("Shop_Part"));
    assert_eq!(house.convert(&back, "ifc4").matches("'Shop_Part'").count(), there.matches("'Shop_Part'").count());

    let edited = house.convert(&there.replace("('Mark',$,IFCLABEL('p3')", "('Mark',$,IFCLABEL('g9')"), "cis2");
    assert!(line_with(&edited, "'Gusset C1'").contains("'g9'"));
    assert!(house.try_convert(DESIGN, "ifc2x3").0.contains("'Shop_Part'"));
}

#[test]
fn a_firms_section_names_go_both_ways() {
    let house = House::example("house-rules/section-names");
    let there = house.convert(PORTAL, "ifc2x3");
    assert!(there.contains("'HE 200 B'") && there.contains("'IPE200'") && !there.contains("HEB200"));
    assert!(line_with(&house.convert(&there, "cis2"), "HEB200").contains("SECTION_PROFILE_I_TYPE"));
}

#[test]
fn a_misspelt_step_in_a_built_in_rule_is_found_in_either_direction() {
    for steps in ["to_ifc", "to_cis2"] {
        let rules = format!("- amends: located-part\n  {steps}: {{nmae: mark}}\n");
        let warnings = House::of(&[("cis2-ifc/common/house.yaml", &rules)]).translator.warnings();
        let messages: Vec<_> = warnings.iter().map(|warning| warning.message()).collect();
        assert_eq!(messages, ["nothing uses `nmae` after this step"]);
    }
}

#[test]
fn a_class_follows_the_mark() {
    let there = House::example("house-rules/class-by-mark").convert(PORTAL, "ifc4");
    let purlin = line_with(&there, "'Beam B2'");
    assert!(purlin.contains("IFCMEMBER(") && purlin.ends_with(".PURLIN.);"), "{purlin}");
    assert!(line_with(&there, "'Column C1'").contains("IFCCOLUMN(") && there.contains("IFCMEMBERTYPE("));
}

#[test]
fn a_classification_is_written_once_for_each_class() {
    let house = House::example("house-rules/classification");
    for version in ["ifc2x3", "ifc4"] {
        let there = house.convert(PORTAL, version);
        assert_eq!((there.matches("'21.10'").count(), there.matches("IFCRELASSOCIATESCLASS").count()), (1, 4));
        house.convert(&there, "cis2");
    }
}

#[test]
fn the_tutorial_shows_the_examples() {
    let page = include_str!("../../docs/tutorial.md");
    for folder in std::fs::read_dir(Path::new(ROOT).join("examples/house-rules")).unwrap() {
        for file in std::fs::read_dir(folder.unwrap().path()).unwrap().map(|file| file.unwrap().path()) {
            assert!(page.contains(&std::fs::read_to_string(&file).unwrap()), "{}", file.display());
        }
    }
}

#[test]
fn facts_can_be_changed_in_both_directions_and_amendments_add_up() {
    let rules = "- amends: [part, assembly]\n  to_ifc: {facts.name: facts.mark or previous}\n  \
                   to_cis2: {facts.mark: previous | upper}\n\
                 - amends: part\n  to_ifc: {facts.name: previous ~ '/' ~ facts.grade}\n\
                 - amends: bolt-layout\n  to_ifc: {facts.name: \"'M' ~ facts.diameter | int\"}\n";
    let house = House::of(&[("house.yaml", rules)]);
    let there = house.convert(PORTAL, "ifc4");
    assert!(line_with(&there, "'p3/S355JR'").contains("IFCPLATE(") && there.contains(",'M20',"));
    assert!(line_with(&house.convert(&there, "cis2"), "'p3/S355JR'").contains("'P3'"));
}

#[test]
fn the_tolerances_of_recognition_are_rules() {
    let meshes = include_str!("../../rules/cis2-ifc/fixtures/foreign-meshes.ifc");
    let faceted =
        |rules: &str| House::of(&[("house.yaml", rules)]).try_convert(meshes, "cis2").0.matches("SHELL(").count();
    let amended = |value: &str| faceted(&format!("- amends: recognition_tolerances\n  value: {value}\n"));
    assert!(amended("{triangles: 1}") > amended("{distance: 0.9}"));
}

#[test]
fn a_hook_answers_to_its_former_name() {
    let rules = "- amends: part\n  to_ifc:\n    facts.name: pick([[1, 2, 3]], [[1]]) == points_by_index([[1, 2, 3]], [[1]]) and 'same'\n";
    assert!(House::of(&[("house.yaml", rules)]).convert(PORTAL, "ifc4").contains("'same'"));
}

#[test]
fn an_alias_needs_no_dimensions() {
    let model = PORTAL.replace(
        "SECTION_PROFILE_I_TYPE(3,'HEB200',$,$,5,.F.,#4,#4,#5,#6,$,$,$,$)",
        "SECTION_PROFILE(3,'COL-20',$,$,5,.F.)",
    );
    let house = House::of(&[("catalogues/ours.csv", "name;aliases\nHEB200;COL-20\n")]);
    assert!(line_with(&house.try_convert(&model, "ifc4").0, "PROFILEDEF(.AREA.,'COL-20'").contains("200.,200.,9.,15."));
}

#[test]
fn a_file_from_before_the_topics_takes_the_place_of_its_namesake() {
    let roles = include_str!("../../rules/cis2-ifc/common/parts/roles.yaml").replace("type: COLUMN", "type: PILASTER");
    let roles = roles.replace("'type': 'COLUMN'", "'type': 'PILASTER'");
    let assemblies = include_str!("../../rules/cis2-ifc/common/parts/assemblies.yaml");
    let parts = include_str!("../../rules/cis2-ifc/common/parts/parts.yaml");
    let physical = include_str!("../../rules/cis2-ifc/common/analysis/analysis-physical.yaml");
    let house = House::of(&[
        ("cis2-ifc/common/roles.yaml", &roles),
        ("cis2-ifc/common/assemblies.yaml", assemblies),
        ("cis2-ifc/common/parts.yaml", parts),
        ("cis2-ifc/common/analysis-physical.yaml", physical),
    ]);
    let there = house.convert(PORTAL, "ifc4");
    assert!(line_with(&there, "'Column C1'").ends_with(".PILASTER.);"));
    assert!(line_with(&house.convert(&there, "cis2"), "'Column C1'").contains("'c1'"));
}

#[test]
fn a_one_way_mapping_borrows_the_reading_of_ifc() {
    let house = House::example("part-list");
    let list = house.try_convert(&house.convert(PORTAL, "ifc4"), "list").0;
    assert!(line_with(&list, "'Beam B2'").contains("ENTRY('Beam B2','IPE200',"));
    let back = house.translator.convert(list.into(), "list", &Settings::new().to("ifc4"));
    assert_eq!(back.err().unwrap().message(), "no mapping leads from list to ifc4");
}
