use super::{from_dictionary, from_express};

const ORCHARD: &str = include_str!("../../tests/data/orchard.exp");

const DICTIONARY: &str = "\
stepmap-dictionary 1
schema orchard
type label STRING
type height REAL
type positive_height height
type tally INTEGER
type span ARRAY[2:2]height
enumeration season SPRING AUTUMN WINTER
enumeration any_season SPRING AUTUMN WINTER
select measure height tally span
select remark measure label plant
entity spot coordinates:LIST[2:3]height
abstract plant name:label place:spot sown:?season
entity tree <plant trunk:?positive_height crown:?positive_height bears:?LOGICAL
entity bush <plant *plant.sown stems:tally
entity grafted <plant stock:?plant
entity row plants:SET[1:?]plant remarks:?LIST[0:?]remark yields:?ARRAY[2:2]?LIST[0:?]NUMBER watered:?BOOLEAN tag:?BINARY
";

#[test]
fn a_dictionary_holds_what_the_schema_declares() {
    assert_eq!(from_express(ORCHARD, "").unwrap().to_dictionary(), DICTIONARY);
    assert_eq!(from_dictionary(DICTIONARY, "").unwrap().to_dictionary(), DICTIONARY);
}

#[test]
fn a_shared_supertype_gives_its_attributes_once() {
    let schema = from_dictionary(&format!("{DICTIONARY}entity espalier <tree <grafted wires:tally"), "").unwrap();
    let attributes = schema.attributes_of(schema.find_entity("ESPALIER").unwrap());
    let names: Vec<&str> = attributes.map(|id| schema.attribute(id).name.as_str()).collect();
    assert_eq!(names, ["name", "place", "sown", "trunk", "crown", "bears", "stock", "wires"]);
}

#[test]
fn a_bad_schema_is_refused_with_its_line_and_cause() {
    let deep = "(*".repeat(200_000);
    for (from, to, expected) in [
        (
            "place : spot;\n  sown",
            "place : sopt;\n  sown",
            "o.exp:28: `sopt` is not declared\n  help: did you mean `spot`?",
        ),
        ("stems : tally;", "stems : tally", "o.exp:43: expected"),
        ("ENTITY row;", "ENTITY Spot;", "o.exp:53: `Spot` is declared twice"),
        ("height = REAL", "height = positive_height", "o.exp:9: `height` rests on itself"),
        ("(height, tally, span)", "(height, remark)", "o.exp:18: `measure` rests on itself"),
        ("ENTITY spot;", "ENTITY spot SUBTYPE OF (spot);", "o.exp:21: `spot` rests on itself"),
        ("ENTITY spot;", "ENTITY spot SUBTYPE OF (label);", "o.exp:21: `label` is not an entity"),
        ("ENTITY spot;", "USE FROM field; ENTITY spot;", "o.exp:21: this schema takes declarations from another"),
        ("END_SCHEMA;", "", "the schema is cut short"),
        ("END_SCHEMA;", deep.as_str(), "past the limit"),
        (ORCHARD, "", "the file is empty"),
    ] {
        let error = from_express(&ORCHARD.replace(from, to), "o.exp").unwrap_err().to_string();
        assert!(error.contains(expected), "{error}\nshould hold: {expected}");
    }
}

#[test]
fn a_dictionary_of_another_format_is_refused() {
    let error = from_dictionary(&DICTIONARY.replace("dictionary 1", "dictionary 2"), "o.dict").unwrap_err();
    assert!(error.to_string().starts_with("o.dict:1: a dictionary starts with `stepmap-dictionary 1`"));
}
