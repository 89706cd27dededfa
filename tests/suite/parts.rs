//! Cardinal point and hand, there and back.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use stepmap::{Settings, Translator};

/// Each section entity with its attributes after `mirrored`: #10 is a depth, #11 a width, #12 and #13 thicknesses.
const SECTIONS: [(&str, &str); 6] = [
    ("ANGLE", "#10,#11,#12,$,$,$"),
    ("CHANNEL", "#10,#11,#12,#13,$,$,$"),
    ("I_TYPE", "#10,#11,#12,#13,$,$,$,$"),
    ("T_TYPE", "#10,#11,#12,#13,$,$,$,$"),
    ("RECTANGLE_HOLLOW", "#10,#11,$,#12,$"),
    ("CIRCLE_HOLLOW", "#10,#12"),
];

#[derive(Debug, Clone)]
struct Case {
    section: (&'static str, &'static str),
    sizes: [f64; 4],
    cardinal: u8,
    mirrored: bool,
    x: [f64; 3],
    version: &'static str,
    option: (&'static str, &'static str),
}

fn cases(
    sections: &[(&'static str, &'static str)],
    options: &[(&'static str, &'static str)],
) -> impl Strategy<Value = Case> + use<> {
    let sizes = [120.0..400.0, 50.0..110.0, 4.0..9.0, 10.0..14.0];
    let x = [0.1..1.0, -1.0..1.0, -1.0..1.0];
    let version = select(vec!["ifc2x3", "ifc4", "ifc4x3"]);
    (select(sections.to_vec()), sizes, 1..=19u8, any::<bool>(), x, version, select(options.to_vec())).prop_map(
        |(section, sizes, cardinal, mirrored, x, version, option)| Case {
            section,
            sizes,
            cardinal,
            mirrored,
            x,
            version,
            option,
        },
    )
}

impl Case {
    fn placing(&self) -> String {
        format!("{},.{}.", self.cardinal, if self.mirrored { 'T' } else { 'F' })
    }

    fn model(&self) -> String {
        let length = |(number, size): (usize, f64)| {
            format!("#{number}=POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE({size:.1}),#1);\n")
        };
        let lengths: String = (10..).zip(self.sizes.into_iter().chain([3000.0])).map(length).collect();
        let ((entity, sizes), placing, [a, b, c]) = (self.section, self.placing(), self.x);
        format!(
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
            FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));ENDSEC;DATA;
            #1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
            #2=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#1));
            #3=CARTESIAN_POINT('',(1200.,-300.,4500.));
            #4=DIRECTION('',({a:.6},{b:.6},{c:.6}));
            #5=DIRECTION('',(0.,0.6,0.8));
            #6=AXIS2_PLACEMENT_3D('',#3,#5,#4);
            #7=COORD_SYSTEM_CARTESIAN_3D('','',$,3,#6);
            {lengths}
            #20=SECTION_PROFILE_{entity}(1,'S',$,$,{placing},{sizes});
            #21=PART_PRISMATIC_SIMPLE(2,'',$,$,.ROLLED.,$,#20,#14,$,$);
            #22=ASSEMBLY_DESIGN(3,'M',$,$,$,$,.T.,.T.,(),());
            #23=DESIGN_PART('P',#21,(#22),(#7));
            ENDSEC;END-ISO-10303-21;"
        )
    }
}

/// Converts each case to IFC, edits that, and expects the same kind of section, placed alike, to come back.
fn check(cases: impl Strategy<Value = Case>, edit: fn(String) -> String, placing: fn(&Case) -> String) {
    let translator = Translator::new().unwrap();
    let convert = |text: String, settings: Settings| {
        let mut out = Vec::new();
        translator.convert(text.into_bytes(), "model", &settings).unwrap().write(&mut out).unwrap();
        String::from_utf8(out).unwrap()
    };
    let config = Config { cases: 48, rng_seed: RngSeed::Fixed(2009), failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&cases, |case| {
        let ifc = convert(case.model(), Settings::new().to(case.version).set(case.option.0, case.option.1));
        let back = convert(edit(ifc), Settings::new().to("cis2"));
        let sections: Vec<&str> = back.lines().filter(|line| line.contains("SECTION_PROFILE")).collect();
        let (entity, placing) = (format!("SECTION_PROFILE_{}(", case.section.0), placing(&case));
        prop_assert!(
            matches!(sections[..], [only] if only.contains(&entity) && only.contains(&placing)),
            "{sections:?}"
        );
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn cardinal_point_and_hand_come_back_from_every_encoding() {
    let options =
        [("mapped", "true"), ("mapped", "false"), ("mirror", "derived"), ("geometry", "outline"), ("geometry", "brep")];
    check(cases(&SECTIONS, &options), |ifc| ifc, |case| format!(",{},", case.placing()));
}

/// No two of an unequal angle's cardinal points coincide, so its solid must tell them. Its hand follows from the end
/// that it starts at, which equal pieces must agree on.
#[test]
fn an_angles_solid_alone_gives_its_cardinal_point() {
    let cases = cases(&SECTIONS[..1], &[("mirror", "portable"), ("mirror", "derived")]);
    check(cases, |ifc| ifc.replace("'Stepmap_", "'Other_"), |case| format!(",{},.", case.cardinal));
}

#[test]
fn one_hole_of_a_layout_that_misses_its_part_is_noted() {
    let moved = include_str!("../../samples/portal.stp").replace("(0.,0.,-35.)", "(0.,0.,-3500.)");
    let conversion = Translator::new().unwrap().convert(moved.into(), "", &Settings::new()).unwrap();
    assert!(conversion.report().notes.iter().any(|note| note.message.ends_with("a hole misses the part")));
}
