//! Units that are missing, doubled or contradicted, and values and openings that come to nothing.

use stepmap::{Settings, Severity, Translator};

const UNLABELLED: &str = include_str!("../../rules/cis2-ifc/fixtures/units-unlabelled.ifc");
const TWO_PROJECTS: &str = include_str!("../../rules/cis2-ifc/fixtures/units-two-projects.ifc");
const PROPERTIES: &str = include_str!("../../rules/cis2-ifc/fixtures/units-of-properties.ifc");
const IN_DOUBT: &str = include_str!("../../rules/cis2-ifc/fixtures/units-in-doubt.stp");
const ANGLES: &str = include_str!("../../rules/cis2-ifc/fixtures/angles-in-degrees.ifc");
const OPENINGS: &str = include_str!("../../rules/cis2-ifc/fixtures/openings-that-miss.ifc");
const PORTAL: &str = include_str!("../../samples/portal.stp");

/// The output, and what the report says: the remarks, and all that is graver.
struct Converted {
    text: String,
    remarks: Vec<String>,
    warnings: Vec<String>,
}

fn attempt(model: &str) -> stepmap::Result<Converted> {
    let conversion = Translator::new()?.convert(model.into(), "model", &Settings::new())?;
    let notes = |info: bool| {
        let notes = conversion.report().notes.iter().filter(|note| (note.severity == Severity::Info) == info);
        notes.map(|note| note.message.clone()).collect()
    };
    let (remarks, warnings, mut out) = (notes(true), notes(false), Vec::new());
    conversion.write(&mut out).unwrap();
    Ok(Converted { text: String::from_utf8(out).unwrap(), remarks, warnings })
}

fn convert(model: &str) -> Converted {
    attempt(model).unwrap()
}

#[track_caller]
fn edited(model: &str, from: &str, to: &str) -> String {
    assert!(model.contains(from), "the model lacks {from}");
    model.replace(from, to)
}

impl Converted {
    /// Each number that follows `before`.
    fn numbers(&self, before: &str) -> Vec<f64> {
        let number = |rest: &str| rest.split([')', ',']).next()?.parse().ok();
        self.text.split(before).skip(1).filter_map(number).collect()
    }

    #[track_caller]
    fn has(&self, before: &str, wanted: f64) {
        let found = self.numbers(before);
        assert!(found.iter().any(|number| (number / wanted - 1.0).abs() < 1e-3), "no {wanted} in {found:?}");
    }

    #[track_caller]
    fn has_length(&self, millimetres: f64) {
        self.has("LENGTH_MEASURE(", millimetres);
    }

    fn warns(&self, words: &[&str]) -> bool {
        self.warnings.iter().any(|warning| words.iter().all(|word| warning.contains(word)))
    }
}

#[test]
fn projects_are_refused_only_if_their_length_units_differ() {
    assert!(attempt(TWO_PROJECTS).err().unwrap().to_string().contains("different length units"));
    let alike = convert(&edited(TWO_PROJECTS, ".CENTI.", ".MILLI."));
    alike.has_length(500.0);
    assert!(!alike.warns(&["unit"]));
    assert!(convert(&edited(TWO_PROJECTS, "$,#18)", "$,$)")).warns(&["a project declares no length unit"]));
}

#[test]
fn a_length_unit_that_is_assumed_or_chosen_is_named() {
    let with_units = |units| convert(&edited(UNLABELLED, "((#4,#5,#6))", units));
    for (units, length, said) in [
        ("((#4))", 508.0, "does not say what it measures"),
        ("((#5))", 20_000.0, "taken as metres"),
        ("((#1,#4))", 20.0, "more than one LENGTHUNIT"),
    ] {
        let converted = with_units(units);
        converted.has_length(length);
        assert!(converted.warns(&[said]), "{:?}", converted.warnings);
    }
    assert!(convert(&edited(UNLABELLED, "#3,$,'inch'", "#3,.LENGTHUNIT.,'foot'")).warns(&["does not fit its name"]));
    assert!(convert(&edited(UNLABELLED, ".FORCEUNIT.,$", ".MASSUNIT.,$")).warns(&["measures something else"]));
}

#[test]
fn a_cis2_context_has_one_length_unit() {
    assert!(convert(IN_DOUBT).text.contains("(500.,-300.,0.)"));
    let refusal = attempt(&edited(IN_DOUBT, "((#1,#2))", "((#1,#4,#2))")).err().unwrap();
    assert!(refusal.to_string().contains("more than one length unit"));
}

#[test]
fn degrees_that_are_declared_as_radians_give_the_right_shapes() {
    let converted = convert(ANGLES);
    for length in [100.0 * 20_f64.to_radians(), 100.0 * 90_f64.to_radians(), 1000.0 * 5_f64.to_radians()] {
        converted.has_length(length);
    }
    converted.has("RATIO_MEASURE(", 5_f64.to_radians().tan());
    for name in ["'bend'", "'sweep'", "'channel'", "'quadrant'"] {
        assert!(converted.warns(&[name, "taken in degrees"]), "{name}");
    }
    assert!(!converted.warns(&["'quarter turn'"]));
    let converted = convert(IN_DOUBT);
    converted.has("IFCPLANEANGLEMEASURE(", 30_f64.to_radians());
    assert!(converted.warns(&["'mitred'", "degrees"]) && converted.warns(&["'bent'", "degrees"]));
}

#[test]
fn radians_that_are_declared_as_degrees_do_too() {
    let degree =
        "#3=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);#4=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453293),#2);
        #5=IFCCONVERSIONBASEDUNIT(#3,.PLANEANGLEUNIT.,'DEGREE',#4);#10=IFCUNITASSIGNMENT((#1,#5));";
    let converted = convert(&edited(ANGLES, "#10=IFCUNITASSIGNMENT((#1,#2));", degree));
    converted.has_length(100.0 * 90_f64.to_radians());
    assert!(converted.warns(&["'quarter turn'", "taken in radians"]) && !converted.warns(&["taken in degrees"]));
}

#[test]
fn a_gap_in_a_curve_is_measured() {
    let converted = convert(ANGLES);
    assert!(converted.warns(&["'short arc'", "15.5 mm"]) && converted.warns(&["'short arc'", "10.4 mm"]));
    assert!(!converted.warns(&["'quadrant'", "miss"]));
    assert!(convert(IN_DOUBT).warns(&["'bent'", "50 mm"]));
}

#[test]
fn a_units_offset_says_where_its_scale_starts() {
    let kelvins = convert(PROPERTIES).numbers("TEMPERATURE_MEASURE(");
    assert!(!kelvins.is_empty() && kelvins.iter().all(|kelvin| (kelvin - 293.15).abs() < 1e-6), "{kelvins:?}");
    let odd = convert(&edited(PROPERTIES, "'Grad',#34,273.15", "'Celsius',#34,-100."));
    odd.has("TEMPERATURE_MEASURE(", 120.0);
    assert!(odd.warns(&["Celsius does not fit its name"]));
}

#[test]
fn the_models_unit_decides_the_sizes_in_a_name() {
    let converted = convert(IN_DOUBT);
    assert!(converted.text.contains(",1.5,80.)") && !converted.warns(&["PL1.5x80"]));
    assert!(converted.text.contains(",9.525)") && converted.warns(&["RB0.75", "inches"]));
}

#[test]
fn a_value_that_is_no_number_costs_its_own_property() {
    let converted = convert(PROPERTIES);
    assert!(converted.text.contains("'F3'") && converted.text.contains("'Sawn'") && !converted.text.contains("Pitch"));
    assert!(converted.warns(&["'flat'", "Pitch"]) && converted.warns(&["'flat'", "Girth"]));
    let converted = convert(IN_DOUBT);
    assert!(converted.text.contains("'North'") && converted.warns(&["'shim'", "Pitch"]));
}

#[test]
fn a_part_whose_carried_size_is_no_number_is_recognised() {
    let ifc = convert(PORTAL).text;
    let line = ifc.lines().find(|line| line.contains("('web',")).unwrap();
    let damaged = format!("{}(1.#IND),$);", line.rsplit_once('(').unwrap().0);
    let (whole, converted) = (convert(&ifc), convert(&edited(&ifc, line, &damaged)));
    assert_eq!(converted.text.matches("LOCATED_PART").count(), whole.text.matches("LOCATED_PART").count());
    assert!(converted.warns(&["recognised from its solid"]));
}

#[test]
fn an_opening_that_misses_its_part_cuts_nothing() {
    let is_noted = |converted: &Converted| converted.remarks.iter().any(|remark| remark.contains("misses the part"));
    let converted = convert(OPENINGS);
    assert_eq!(converted.text.matches("=LOCATED_FEATURE").count(), 1);
    assert!(is_noted(&converted) && converted.warnings.is_empty());
    let moved = edited(&edited(OPENINGS, "(10.,0.,500.)", "(-10.,0.,500.)"), "1400.", "700.");
    assert!(!is_noted(&convert(&moved)));
}
