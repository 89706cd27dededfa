//! Random frames keep the force and moment of each load case through IFC and back.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use glam::{DMat3, DVec3};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use stepmap::{Settings, Translator};

#[derive(Debug, Clone)]
struct Member {
    /// From the last node to a new one.
    run: DVec3,
    z: DVec3,
    eccentricity: Option<DVec3>,
    loads: Vec<Load>,
}

#[derive(Debug, Clone)]
struct Load {
    case: usize,
    kind: Kind,
    local: bool,
    /// Shares of the member's length.
    from: f64,
    to: f64,
    /// Force and moment, at the start and at the end.
    values: [[DVec3; 2]; 2],
}

#[derive(Debug, Clone, Copy)]
enum Kind {
    Nodal,
    Concentrated,
    Uniform,
    Trapezoidal,
}

fn vector(size: f64) -> impl Strategy<Value = DVec3> {
    // Zeros make level and plumb members, which have rules of their own.
    prop::array::uniform3(prop_oneof![1 => Just(0.0), 2 => -size..size]).prop_map(DVec3::from_array)
}

fn load() -> impl Strategy<Value = Load> {
    let kind = prop::sample::select(&[Kind::Nodal, Kind::Concentrated, Kind::Uniform, Kind::Trapezoidal][..]);
    let values = prop::array::uniform2(prop::array::uniform2(vector(50.0)));
    (0..3_usize, kind, any::<bool>(), 0.0..0.45, 0.55..1.0, values)
        .prop_map(|(case, kind, local, from, to, values)| Load { case, kind, local, from, to, values })
}

fn member() -> impl Strategy<Value = Member> {
    (vector(8.0), vector(1.0), prop::option::of(vector(0.1)), prop::collection::vec(load(), 1..4))
        .prop_map(|(run, z, eccentricity, loads)| Member { run, z, eccentricity, loads })
        .prop_filter("a member has a length and an orientation", |member| member.run.cross(member.z).length() > 1.0)
}

/// A CIS/2 file in metres and kilonewtons.
#[derive(Default)]
struct Writer(Vec<String>);

impl Writer {
    fn add(&mut self, record: impl Into<String>) -> String {
        self.0.push(format!("#{}={};\n", self.0.len() + 1, record.into()));
        format!("#{}", self.0.len())
    }

    fn triple(&mut self, entity: &str, xyz: DVec3) -> String {
        self.add(format!("{entity}('',({:.12},{:.12},{:.12}))", xyz.x, xyz.y, xyz.z))
    }

    fn measures(&mut self, kind: &str, unit: &str, xyz: DVec3) -> String {
        xyz.to_array()
            .map(|value| self.add(format!("{kind}_MEASURE_WITH_UNIT({kind}_MEASURE({value:.12}),{unit})")))
            .join(",")
    }

    fn force(&mut self, [force, moment]: [DVec3; 2]) -> String {
        let (force, moment) = (self.measures("FORCE", "#2", force), self.measures("MOMENT", "#5", moment));
        self.add(format!("APPLIED_LOAD_STATIC_FORCE('',{force},{moment})"))
    }

    fn node(&mut self, at: DVec3) -> String {
        let point = self.triple("CARTESIAN_POINT", at);
        self.add(format!("NODE('',{point},$,#7)"))
    }

    fn load(&mut self, load: &Load, node: &str, element: &str, length: f64) {
        let (case, first) = (10 + load.case, self.force(load.values[0]));
        let on = format!("#{case},'',$,{element},$,$,$,.{}_LOAD.", if load.local { "LOCAL" } else { "GLOBAL" });
        let at = self.triple("CARTESIAN_POINT", DVec3::X * length * load.from);
        let record = match load.kind {
            Kind::Nodal => format!("LOAD_NODE(#{case},'',$,{node},{first})"),
            Kind::Concentrated => format!("LOAD_ELEMENT_CONCENTRATED({on},{at},{first})"),
            Kind::Uniform | Kind::Trapezoidal => {
                let last = self.force(load.values[usize::from(matches!(load.kind, Kind::Trapezoidal))]);
                let along = self.triple("DIRECTION", DVec3::X);
                let vector = self.add(format!("VECTOR('',{along},{:.12})", length * (load.to - load.from)));
                let line = self.add(format!("LINE('',{at},{vector})"));
                format!("LOAD_ELEMENT_DISTRIBUTED_CURVE_LINE({on},.TRUE_LENGTH.,{first},{last},{line})")
            }
        };
        self.add(record);
    }
}

const PREAMBLE: [&str; 12] = [
    "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))",
    "(FORCE_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.NEWTON.))",
    "DERIVED_UNIT_ELEMENT(#2,1.)",
    "DERIVED_UNIT_ELEMENT(#1,1.)",
    "MOMENT_UNIT((#3,#4))",
    "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''))",
    "ANALYSIS_MODEL('',$,.SPACE_FRAME.,$,3)",
    "SECTION_PROFILE(1,'IPE200',$,$,10,.F.)",
    "PHYSICAL_ACTION_PERMANENT(.STATIC.,.FIXED_ACTION.,.DIRECT_ACTION.,$,$,(),(),.DEAD.)",
    "LOAD_CASE('A',$,(),#9)",
    "LOAD_CASE('B',$,(),#9)",
    "LOAD_CASE('C',$,(),#9)",
];

fn written(members: &[Member]) -> String {
    let mut file = Writer::default();
    PREAMBLE.iter().for_each(|record| drop(file.add(*record)));
    let mut at = DVec3::new(1.0, 2.0, 3.0);
    let mut start = file.node(at);
    for member in members {
        at += member.run;
        let (end, z) = (file.node(at), file.triple("DIRECTION", member.z));
        let element = file.add(format!("ELEMENT_CURVE_SIMPLE('',$,#7,1,$,#8,{z})"));
        let eccentricity = member.eccentricity.map_or("$".into(), |offset| {
            let offsets = file.measures("LENGTH", "#1", offset);
            file.add(format!("ELEMENT_ECCENTRICITY('',{offsets})"))
        });
        file.add(format!("ELEMENT_NODE_CONNECTIVITY(1,'Start Node',{start},{element},{eccentricity},$)"));
        file.add(format!("ELEMENT_NODE_CONNECTIVITY(2,'End Node',{end},{element},$,$)"));
        member.loads.iter().for_each(|load| file.load(load, &end, &element, member.run.length()));
        start = end;
    }
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n\
         FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));\nENDSEC;\nDATA;\n{}ENDSEC;\nEND-ISO-10303-21;\n",
        file.0.concat()
    )
}

/// A CIS/2 file as words: each record's entity, then its values with lists flattened. It shares no code with stepmap.
struct Records<'a> {
    words: BTreeMap<&'a str, Vec<&'a str>>,
    /// Metres and kilonewtons in one of the file's units, which here go together.
    unit: f64,
}

impl<'a> Records<'a> {
    fn new(text: &'a str, unit: f64) -> Self {
        let words = |record: &'a str| record.split(['(', ')', ',', ';']).filter(|word| !word.is_empty()).collect();
        let records = text.lines().filter_map(|line| line.split_once('='));
        Self { words: records.map(|(name, record)| (name, words(record))).collect(), unit }
    }

    fn last(&self, name: &str) -> f64 {
        self.words[name].last().unwrap().parse().unwrap()
    }

    fn triple(&self, name: &str) -> DVec3 {
        DVec3::from_array([2, 3, 4].map(|word| self.words[name][word].parse().unwrap()))
    }

    fn node(&self, name: &str) -> DVec3 {
        self.triple(self.words[name][2]) * self.unit
    }

    fn force(&self, name: &str) -> [DVec3; 2] {
        let value = |word: usize| self.words.get(self.words[name][word]).map_or(0.0, |words| words[2].parse().unwrap());
        let [force, moment] = [[2, 3, 4], [5, 6, 7]].map(|words| DVec3::from_array(words.map(value)));
        [force * self.unit, moment * self.unit * self.unit]
    }

    fn axes(&self, element: &str) -> (DVec3, DMat3) {
        let [start, end] = ["1", "2"].map(|number| {
            let is_end = |words: &&Vec<&str>| {
                words[0] == "ELEMENT_NODE_CONNECTIVITY" && words[1] == number && words[4] == element
            };
            self.node(self.words.values().find(is_end).unwrap()[3])
        });
        let x = (end - start).normalize();
        let z = self.triple(self.words[element][7]).reject_from(x).normalize();
        (start, DMat3::from_cols(x, z.cross(x), z))
    }

    /// The load as forces at points. Simpson's rule is exact for a trapezoid and its moment.
    fn point_forces(&self, load: &[&str]) -> Vec<(DVec3, [DVec3; 2])> {
        if load[0] == "LOAD_NODE" {
            return vec![(self.node(load[4]), self.force(load[5]))];
        }
        let (origin, axes) = self.axes(load[4]);
        let place = |point: &str| origin + axes * self.triple(point) * self.unit;
        let force =
            |name: &str| self.force(name).map(|part| if load[8] == ".LOCAL_LOAD." { axes * part } else { part });
        if load[0] == "LOAD_ELEMENT_CONCENTRATED" {
            return vec![(place(load[9]), force(load[10]))];
        }
        let (line, first, last) = (&self.words[load[12]], force(load[10]), force(load[11]));
        let (length, way) = (self.last(line[3]), axes * self.triple(self.words[line[3]][2]));
        let sample = |(share, weight): (f64, f64)| {
            let parts = [0, 1].map(|part| first[part].lerp(last[part], share) * length * weight / 6.0);
            (place(line[2]) + way * share * length * self.unit, parts)
        };
        [(0.0, 1.0), (0.5, 4.0), (1.0, 1.0)].map(sample).into()
    }

    /// Each case's force, and its moment about the origin.
    fn totals(&self) -> BTreeMap<&'a str, [DVec3; 2]> {
        let mut totals = BTreeMap::<_, [DVec3; 2]>::new();
        for load in self.words.values().filter(|words| words[0] == "LOAD_NODE" || words[0].starts_with("LOAD_ELEMENT"))
        {
            let total = totals.entry(self.words[load[1]][1]).or_default();
            for (at, [force, moment]) in self.point_forces(load) {
                *total = [total[0] + force, total[1] + moment + at.cross(force)];
            }
        }
        totals
    }
}

fn converted(text: String, settings: Settings) -> String {
    static TRANSLATOR: LazyLock<Translator> = LazyLock::new(|| Translator::new().unwrap());
    let mut out = Vec::new();
    TRANSLATOR.convert(text.into(), "frame", &settings).unwrap().write(&mut out).unwrap();
    String::from_utf8(out).unwrap()
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(2009), failure_persistence: None, ..Config::default() })]

    #[test]
    fn load_cases_keep_their_totals(
        members in prop::collection::vec(member(), 1..6),
        version in prop::sample::select(&["ifc2x3", "ifc4", "ifc4x3"][..]),
        up in prop::sample::select(&["z", "y"][..]),
    ) {
        let source = written(&members);
        let there = converted(source.clone(), Settings::new().to(version).set("up", up));
        let back = converted(there, Settings::new().to("cis2").set("up", up));
        let (expected, found) = (Records::new(&source, 1.0).totals(), Records::new(&back, 0.001).totals());
        prop_assert!(!expected.is_empty() && expected.keys().eq(found.keys()));
        for (expected, found) in expected.values().flatten().zip(found.values().flatten()) {
            prop_assert!(expected.abs_diff_eq(*found, 1e-4), "{found}, not {expected}");
        }
    }
}
