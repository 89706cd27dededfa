use std::collections::BTreeSet;

use super::differences;
use super::samples::Samples;
use crate::rules::Leg;
use crate::schema::Kind;
use crate::step::Text;
use crate::{Hooks, Settings, Severity, Translator};

fn same_name_legs(translator: &Translator) -> Vec<Leg<'_>> {
    translator.library.legs().filter(|leg| leg.mapping.manifest.same_name).collect()
}

fn all_differences(translator: &Translator) -> Vec<String> {
    let of_leg = |leg| differences(&translator.library.compile(leg, &[], &[]).unwrap());
    same_name_legs(translator).into_iter().flat_map(of_leg).collect()
}

#[test]
fn the_built_in_rules_settle_every_difference() {
    assert_eq!(all_differences(&Translator::new().unwrap()), [""; 0]);
}

const FIRST: &str = "SCHEMA first;
    TYPE colour = ENUMERATION OF (red, green); END_TYPE;
    TYPE holder = SELECT (shelf, box); END_TYPE;
    ENTITY shelf; END_ENTITY;
    ENTITY box; END_ENTITY;
    ENTITY crate; END_ENTITY;
    ENTITY book;
      title: OPTIONAL STRING; isbn: STRING; cover: colour; pages: REAL; place: holder; authors: LIST [1:?] OF STRING;
    END_ENTITY;
    END_SCHEMA;";

const SECOND: &str = "SCHEMA second;
    TYPE colour = ENUMERATION OF (red); END_TYPE;
    ENTITY shelf; END_ENTITY;
    ENTITY box ABSTRACT SUPERTYPE; END_ENTITY;
    ENTITY carton; END_ENTITY;
    ENTITY book;
      title: STRING; code: STRING; cover: colour; pages: INTEGER; place: shelf; authors: LIST [1:3] OF STRING;
    END_ENTITY;
    END_SCHEMA;";

/// From the first schema to the second.
fn differences_under(rules: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir_all(folder.path().join("books/all")).unwrap();
    let mapping = "{format: 1, sides: [a, b], same_name: true, pairs: [{schemas: [first, second], layers: [all]}]}";
    for (path, text) in [
        ("stepmap.yaml", "{format: 1, schemas: {first: {file: first.exp}, second: {file: second.exp}}}"),
        ("first.exp", FIRST),
        ("second.exp", SECOND),
        ("books/mapping.yaml", mapping),
        ("books/all/books.yaml", rules),
    ] {
        std::fs::write(folder.path().join(path), text).unwrap();
    }
    let library = Translator::with(&[folder.path().into()], &Hooks::new()).unwrap().library;
    let leg = library.legs().find(|leg| leg.from() == "first").unwrap();
    differences(&library.compile(leg, &[], &[]).unwrap())
}

#[test]
fn each_kind_of_difference_is_listed() {
    let expected = [
        "book.authors becomes LIST [1:3] OF STRING, which cannot hold a list of more than 3",
        "book.code needs a value that the source may lack",
        "book.cover becomes colour, which cannot hold colour.GREEN",
        "book.isbn has no place",
        "book.pages becomes INTEGER, which cannot hold REAL",
        "book.place becomes shelf, which cannot hold box",
        "book.title needs a value that the source may lack",
        "crate is missing",
    ];
    assert_eq!(differences_under("- {renamed: boxes, rows: [[box, carton]]}"), expected);
    assert!(differences_under("[]").contains(&"box is abstract".into()));
}

#[test]
fn each_kind_of_entry_settles_one() {
    let rules = "
- {renamed: names, rows: [[crate, carton], [book.isbn, book.code], [colour.green, colour.red]]}
- {id: box, a: {box: {}}, b: {carton: {}}, only: to_b}
- {id: pages, aspect: true, only: to_b, a: {book: {pages: $count}}, b: {book: {pages: = count | round}}}
- {id: title, defaults: true, b: {book: {title: Untitled}}}
- {lost: authors, a: [book.authors], because: Three are enough.}";
    assert_eq!(differences_under(rules), [""; 0]);
}

/// Instances that stand for nothing in the other version, and that no note need mention.
fn is_meaningless(rules: &crate::rules::RuleSet, kind: &Kind) -> bool {
    rules.unmappable.iter().any(|entry| !entry.lost && entry.entities.iter().any(|entity| kind.is_a(*entity)))
}

/// These become an instance that they refer to, or an attribute of one, and so nothing is made for them.
const ABSORBED: [&str; 9] = [
    "IFCAPPLIEDVALUERELATIONSHIP",
    "IFCCLASSIFICATIONITEMRELATIONSHIP",
    "IFCCSGSOLID",
    "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
    "IFCMATERIALCONSTITUENT",
    "IFCMATERIALPROFILE",
    "IFCMATERIALPROFILESETUSAGE",
    "IFCMATERIALPROFILESETUSAGETAPERING",
    "IFCMATERIALPROFILEWITHOFFSETS",
];

/// What is wrong with the migration of a least and a full instance of every entity.
fn faults_of(translator: &Translator, leg: Leg) -> Vec<String> {
    let rules = translator.library.compile(leg, &[], &[]).unwrap();
    let schema = &rules.source;
    let mut samples = Samples::new(schema);
    let entities = schema.entity_ids().filter(|entity| !schema.entity(*entity).is_abstract);
    let wanted = entities.flat_map(|entity| [(entity, false), (entity, true)]);
    let numbers: Vec<_> = wanted.map(|(entity, full)| (entity, full, samples.add(entity, full))).collect();
    let file = samples.into_file(&translator.library.schema(leg.from()).unwrap().1.header().unwrap());
    let input = translator.read(Text::decode(file.into(), "samples").unwrap(), "samples").unwrap();
    assert_eq!(input.notes, []);

    let plan = translator.plan(leg.from(), &Settings::new().to(leg.to())).unwrap();
    let conversion = translator.run(&input, &plan, Default::default()).unwrap();
    let mut written = Vec::new();
    conversion.write(&mut written).unwrap();
    let validation = Text::decode(written.clone(), "output").unwrap().validate(rules.target.clone()).unwrap();
    let mut faults: Vec<String> = validation.to_string().lines().map(String::from).collect();

    let origins = conversion.model.ids().filter_map(|id| conversion.origin(id));
    let carried: BTreeSet<u64> = origins.map(|id| input.model.instance(id).number).collect();
    let losses = conversion.report.notes.iter().filter(|note| note.severity > Severity::Info);
    let reported: BTreeSet<u64> = losses.filter_map(|note| note.instance).collect();
    let element = schema.find_entity("IfcElement").unwrap();
    for (entity, full, number) in numbers.into_iter().filter(|(.., number)| !carried.contains(number)) {
        let kind = Kind::new(schema, &[entity]);
        let is_reported = reported.contains(&number) || conversion.report.unmapped.contains_key(&kind.name);
        let is_absorbed = ABSORBED.contains(&kind.name.as_str()) && conversion.report.mapped.contains_key(&kind.name);
        // A least instance may say nothing that could be carried.
        if kind.is_a(element) || full && !is_reported && !is_absorbed && !is_meaningless(&rules, &kind) {
            faults.push(format!("{} is gone", kind.name));
        }
    }
    faults.iter().map(|fault| format!("{} to {}: {fault}", leg.from(), leg.to())).collect()
}

#[test]
fn every_entity_migrates_to_each_neighbour_or_is_reported() {
    let translator = Translator::new().unwrap();
    let legs = same_name_legs(&translator);
    assert_eq!(legs.len(), 12);
    assert_eq!(legs.into_iter().flat_map(|leg| faults_of(&translator, leg)).collect::<Vec<_>>(), [""; 0]);
}
