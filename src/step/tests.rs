use std::io::Write;
use std::sync::{Arc, LazyLock};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Text, write};
use crate::model::{Header, Instance, Kinds, Model};
use crate::schema::{self, Schema};
use crate::value::{Id, Value};
use crate::{ErrorKind, Note, Result, Severity};

const CLEAN: &str = include_str!("../../tests/data/orchard.stp");

static SCHEMA: LazyLock<Arc<Schema>> =
    LazyLock::new(|| Arc::new(schema::from_express(include_str!("../../tests/data/orchard.exp"), "").unwrap()));

fn read(bytes: impl Into<Vec<u8>>) -> Result<(Model, Vec<Note>)> {
    Text::decode(bytes.into(), "in.stp")?.read(SCHEMA.clone())
}

fn written(model: &Model) -> String {
    let mut bytes = Vec::new();
    write(model, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn edited(from: &str, to: &str) -> String {
    assert!(CLEAN.contains(from), "{from}");
    CLEAN.replace(from, to)
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in members {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_clean_file_is_written_as_it_was_read() {
    let (model, notes) = read(CLEAN).unwrap();
    assert_eq!((written(&model).as_str(), notes), (CLEAN, vec![]));
    let users: Vec<u64> = model.referrers(model.find(3).unwrap()).map(|(id, _)| model.instance(id).number).collect();
    assert_eq!(users, [5, 6]);
    assert_eq!(model.instance(model.find(4).unwrap()).line, 11);
}

#[test]
fn a_file_of_an_unknown_schema_keeps_its_values() {
    let (model, _) = Text::decode(CLEAN.into(), "").unwrap().read(Arc::new(Schema::empty("X"))).unwrap();
    assert_eq!(written(&model), CLEAN);
}

/// Each gives the clean file's model, and a note with these words if any are given.
fn ordinary_forms() -> Vec<(Vec<u8>, &'static str)> {
    let raw = edited(r"\X2\00E4\X0\", "ä");
    let wrapped = |bytes: &[u8], width| bytes.chunks(width).collect::<Vec<_>>().join(&b"\r\n"[..]);
    let (head, rest) = CLEAN.split_once("#1=").map(|(head, _)| (head, &CLEAN[head.len()..])).unwrap();
    let (records, tail) = rest.split_at(rest.find("ENDSEC").unwrap());
    let reversed: String = records.split_inclusive('\n').rev().collect();
    let texts = [
        (format!("\u{feff}{CLEAN}"), "byte-order mark"),
        (raw.clone(), "not escaped"),
        (CLEAN.replace('\n', "\r") + "\x1a", ""),
        (CLEAN.replace('\n', ""), ""),
        (CLEAN.replace("=", " /* it's; #9=( */ = ").replace(",#", "\t, #").replace(");", " ) /**/ ;"), ""),
        (format!("/* ISO-10303-21; */\n{CLEAN}"), ""),
        (format!("Subject: Bob's model\n\n{CLEAN}-- \nBob"), "before `ISO"),
        (
            CLEAN
                .replace("TREE", "Tree")
                .replace("AUTUMN", "autumn")
                .replace("ENDSEC", "endsec")
                .replace("LABEL", "label"),
            "lower case",
        ),
        (format!("{head}{reversed}{tail}"), ""),
        (edited("#4=", "ENDSEC;\nDATA('more',('ORCHARD'));\n#4="), ""),
        (edited("#2=", "#1=SPOT((0.,1250.));\n#2="), "stands twice"),
        (edited("'ORCHARD'", "'ORCHARD { 1 0 4 }'"), ""),
        (edited("END-ISO-10303-21;", "END-ISO-10303-21"), ""),
        (
            edited("(0.,1250.)", "(0,1250)"),
            "an integer stands for a real: read as that number (2 times, first at line 8)",
        ),
        (edited("1250.", "0.125D+04"), "Fortran"),
        (edited("*,7)", "*,7.)"), "a real stands for an integer"),
        (edited("2.,$,$);", "2.);"), "too few values"),
        (edited("2.,$,$);", "2.,$,$,$);"), "too many values"),
        (edited("#2,$)", "#2,#0)"), "`#0`"),
        (edited("#4,#5)", "#4,#0,#5)"), "`#0`"),
        (edited("'old pear'", "'old pear     '"), "padded"),
        (edited("2.,$,$);", "HEIGHT(2.),$,$);"), "outside a select"),
        (edited("LABEL('north')", "'north'"), "does not name its type"),
        (edited("*,7", ".SPRING.,7"), "derived"),
        (edited(".T.", ".TRUE."), "spelt out"),
        (edited("(GRAFTED(#3)PLANT('it''s new',#2,$)", "(PLANT('it''s new',#2,$)GRAFTED(#3)"), "alphabetical"),
        (edited("PLANT('it''s new',#2,$)TREE(", "TREE('it''s new',#2,$,"), "inherited values"),
    ];
    let bytes = [
        ("\u{feff}".encode_utf16().chain(raw.encode_utf16()).flat_map(u16::to_le_bytes).collect(), "UTF-16"),
        (raw.encode_utf16().flat_map(u16::to_be_bytes).collect(), "UTF-16"),
        (
            encoding_rs::WINDOWS_1252.encode(&raw).0.into_owned(),
            "read as Windows-1252, unless --encoding names another (line 11)",
        ),
        (wrapped(CLEAN.as_bytes(), 7), ""),
        (wrapped(raw.as_bytes(), 1), "not escaped"),
        (gzip(CLEAN.as_bytes()), ""),
        (zip(&[("readme.txt", b"An ISO-10303-21 file"), ("../model.dat", CLEAN.as_bytes())]), ""),
        (gzip(&zip(&[("inner.gz", &gzip(CLEAN.as_bytes()))])), ""),
    ];
    texts.into_iter().map(|(text, note)| (text.into_bytes(), note)).chain(bytes).collect()
}

#[test]
fn ordinary_forms_give_the_clean_model_and_say_what_was_forgiven() {
    let clean = read(CLEAN).unwrap().0;
    for (bytes, words) in ordinary_forms() {
        let shown = String::from_utf8_lossy(&bytes).into_owned();
        let (model, notes) = read(bytes).unwrap_or_else(|error| panic!("{error}\n{shown}"));
        assert_eq!((written(&model).as_str(), model.fingerprint), (CLEAN, clean.fingerprint), "{shown}");
        assert!(notes.iter().all(|note| note.severity == Severity::Info), "{notes:?}");
        assert!(
            if words.is_empty() { notes.is_empty() } else { notes.iter().any(|note| note.message.contains(words)) },
            "{words}: {notes:?}"
        );
    }
}

#[test]
fn the_fingerprint_follows_content_and_not_numbers() {
    let fingerprint = |text: String| read(text).unwrap().0.fingerprint;
    assert_eq!(fingerprint(CLEAN.replace('#', "#900000000000000000")), fingerprint(CLEAN.into()));
    assert_ne!(fingerprint(edited("1250.", "1251.")), fingerprint(CLEAN.into()));
    assert_ne!(fingerprint(edited("'old pear',#1", "'old pear',#2")), fingerprint(CLEAN.into()));
}

#[test]
fn blanks_that_are_data_stay() {
    let text = edited("'north'", "' +2.9 '").replace("'old pear'", "' old pear'");
    assert_eq!(written(&read(text.clone()).unwrap().0), text);
}

#[test]
fn damage_breaks_one_value_and_names_its_cause() {
    for (from, to, number, cause) in [
        ("'old pear',#1", "'old pear',#77", 3, "place of #3 refers to #77, which is not in the file"),
        ("2.,$,$", "'tall',$,$", 3, "trunk of #3 is 'tall', which is not of the type positive_height"),
        ("2.,$,$", "-1.#IND,$,$", 3, "trunk of #3 is -1.#IND, which is not of the type positive_height"),
        ("2.,$,$", "#1,$,$", 3, "trunk of #3 is #1, which is not of the type positive_height"),
        (".AUTUMN.", ".MAY.", 3, "sown of #3 is .MAY., which is not of the type season"),
        ("*,7", "*,7.5", 4, "stems of #4 is 7.5, which is not of the type tally"),
        ("(0.,1250.)", "(0.,$)", 1, "coordinates of #1 has an empty item"),
        ("-2.5,4.", "-2,5,4.", 2, "coordinates of #2 has too many numbers: `-2,5` may have a decimal comma"),
        ("2.,$,$", "2,5,$,$", 3, "trunk of #3 has too many numbers: `2,5` may have a decimal comma"),
    ] {
        let (model, notes) = read(edited(from, to)).unwrap();
        let warnings: Vec<&Note> = notes.iter().filter(|note| note.severity == Severity::Warning).collect();
        assert!(
            matches!(warnings[..], [note] if note.instance == Some(number) && note.message.starts_with(cause)),
            "{notes:?}"
        );
        let is_broken = |id: &Id| format!("{:?}", model.instance(*id).values).contains("Broken");
        assert_eq!(model.ids().filter(is_broken).collect::<Vec<_>>(), [model.find(number).unwrap()]);
    }
}

#[test]
fn refusals_give_the_place_and_the_cause() {
    let deep = format!("{}{}", "(".repeat(100_000), ")".repeat(100_000));
    let texts = [
        (" \r\n".into(), "in.stp: the file is empty"),
        ("\u{feff}<?xml version=\"1.0\"?>".into(), "in.stp:1: this is XML"),
        ("name,length\n".into(), "in.stp:1: this is not an ISO 10303-21 file"),
        (CLEAN[..CLEAN.find("pear").unwrap()].into(), "in.stp:10: the file is cut short"),
        (edited("END-ISO-10303-21;\n", ""), "in.stp:14: the file is cut short"),
        (CLEAN.repeat(2), "in.stp:16: the file holds more than one model"),
        (edited("FILE_SCHEMA(('ORCHARD'));\n", ""), "in.stp:5: the header names no schema"),
        (edited("'ORCHARD'", "'ORCHARD','FIELD'"), "in.stp:5: the header names more than one schema"),
        (edited("#2=SPOT", "#1=SPOT"), "in.stp:9: duplicate instance number: #1 is also defined at line 8"),
        (edited("#2=", "#99999999999999999999="), "in.stp:9: the instance number is past the limit"),
        (edited("'old pear'", "'Bob's pear'"), "in.stp:10: syntax error: `s` cannot stand here"),
        (edited("1250.));", "1250.))"), "in.stp:9: syntax error: `#` cannot stand here"),
        (edited("1250.));", "1250.);"), "in.stp:8: syntax error: `;` cannot stand here"),
        (edited("#6=", "/* #6="), "in.stp:13: syntax error: this comment is never closed"),
        (edited("(0.,1250.)", &deep), "in.stp:8: the nesting of brackets is past the limit of 64"),
        (edited("(0.,1250.)", &deep[99_900..100_100]), "in.stp:8: the nesting of brackets is past the limit of 64"),
        (edited("GRAFTED(#3)", &"TREE()".repeat(101)), "in.stp:12: the number of parts in a complex instance"),
    ];
    let bytes = [
        (
            zip(&[("a.ifc", CLEAN.as_bytes()), ("b.ifc", CLEAN.as_bytes())]),
            "in.stp: the archive holds more than one model: `a.ifc` and `b.ifc`",
        ),
        (zip(&[("a.ifcxml", b"<ifcXML/>")]), "in.stp: the archive holds XML"),
        (zip(&[]), "in.stp: the archive holds no ISO 10303-21 model"),
        (gzip(CLEAN.as_bytes())[..100].to_vec(), "in.stp: the archive is damaged"),
        (
            (0..4).fold(CLEAN.into(), |bytes: Vec<u8>, _| gzip(&bytes)),
            "in.stp: the nesting of archives is past the limit of 3",
        ),
    ];
    for (bytes, start) in texts.into_iter().map(|(text, start): (String, _)| (text.into_bytes(), start)).chain(bytes) {
        let error = read(bytes).err().unwrap_or_else(|| panic!("not refused: {start}")).to_string();
        assert!(error.starts_with(start) && error.len() < 600, "{error}\nshould start with: {start}");
    }
}

#[test]
fn decimal_commas_throughout_are_refused() {
    let (head, _) = CLEAN.split_once("#1=").unwrap();
    for point in ["(1,5,2,25)", "(1,,2,)", "(1,E-5,2,0)"] {
        let error = read(format!("{head}#1=SPOT((1,5));#2=SPOT({point});ENDSEC;END-ISO-10303-21;")).unwrap_err();
        assert!(error.kind() == ErrorKind::Input && error.to_string().contains("decimal comma"), "{error}");
    }
}

#[test]
fn validation_sees_what_reading_forgives_and_more() {
    let validate = |text: String| Text::decode(text.into(), "").unwrap().validate(SCHEMA.clone()).unwrap();
    assert!(validate(edited("'old pear'", "'old pear  '")).valid);
    for (from, to, kind, subject, line) in [
        ("(0.,1250.)", "(0,1250.)", "an integer stands for a real", "spot.coordinates (LIST [2:3] OF height)", 8),
        ("(0.,1250.)", "(0.)", "too few or too many items", "spot.coordinates (LIST [2:3] OF height)", 8),
        ("SPAN((1.,2.))", "SPAN((1.))", "too few or too many items", "row.remarks (LIST [0:?] OF remark)", 13),
        ("'old pear',#1", "$,#1", "mandatory", "plant.name (label)", 10),
        ("'old pear',#1", "'old pear',#6", "wrong entity", "ROW in plant.place (spot)", 10),
        ("TALLY(3)", "DOUBLE(3.)", "select does not allow", "DOUBLE in row.remarks (LIST [0:?] OF remark)", 13),
        ("#6=", "#7=PLANT('x',#1,$);#6=", "abstract", "plant", 13),
        ("#6=", "#7=WEED();#6=", "no such entity", "WEED", 13),
        ("PLANT('it''s new',#2,$)", "", "leaves out a supertype", "GRAFTED+TREE", 12),
    ] {
        let findings = validate(edited(from, to)).findings;
        let [found] = &findings[..] else { panic!("{to}: {findings:?}") };
        assert!(found.kind.contains(kind), "{found:?}");
        assert_eq!((found.subject.as_deref(), found.places[0].line), (Some(subject), line));
    }
}

#[test]
fn any_number_of_threads_gives_the_same() {
    let record = |n: usize| match n % 9000 {
        0 => format!("#{}=WEED_{n}(#1,#999999);\n", n + 10),
        _ => format!("#{}=SPOT(({n},0.5));\n", n + 10),
    };
    let text = edited("#6=", &((0..30_000).map(record).collect::<String>() + "#6="));
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let (model, notes) = pool.install(|| read(text.clone())).unwrap();
        let kinds: Vec<String> = model.kinds.iter().map(|(_, kind)| kind.name.clone()).collect();
        (pool.install(|| written(&model)), model.fingerprint, kinds, notes)
    };
    assert!(on(1) == on(5));
}

fn any_value(instances: u32) -> impl Strategy<Value = Value> {
    let scalar = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::Bool),
        any::<i64>().prop_map(Value::Int),
        any::<u64>().prop_map(f64::from_bits).prop_filter("finite", |real| real.is_finite()).prop_map(Value::Real),
        (-99_999..99_999).prop_map(|n| Value::Real(f64::from(n) / 100.0)),
        prop::collection::vec(any::<char>(), 0..8)
            .prop_map(|text| Value::text(String::from_iter(text).trim_end_matches(' '))),
        "([\\\\'SX0;:/*é]|\\\\S\\\\|\\\\X2\\\\|C:){0,8}".prop_map(|text| Value::text(&text)),
        "[A-Z][A-Z0-9_]{7,9}".prop_map(|item| Value::Enum(item.into())),
        "[0-3][0-9A-F]{0,6}".prop_map(|digits| Value::Binary(digits.into())),
        (0..instances).prop_map(|place| Value::Ref(place.into())),
    ];
    scalar.prop_recursive(3, 16, 4, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Value::from_iter),
            ("[A-Z][A-Z_]{0,6}", inner).prop_map(|(name, value)| Value::typed(name.into(), value)),
        ]
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(10303), failure_persistence: None, ..Config::default() })]

    #[test]
    fn what_is_written_is_read_back(records in prop::collection::vec(prop::collection::vec(any_value(4), 0..5), 4)) {
        let (schema, mut kinds) = (Arc::new(Schema::empty("ANY")), Kinds::default());
        let kind = kinds.add(Arc::new(schema::Kind::unknown("THING")));
        let instance = |(values, number): (&Vec<Value>, u64)| Instance { number, line: 0, kind, values: values[..].into() };
        let mut model = Model::new(schema.clone(), Header::default(), kinds, records.iter().zip(1..).map(instance).collect(), 0);
        model.exact = true;
        let text = written(&model);
        prop_assert!(text.bytes().all(|byte| matches!(byte, b'\n' | b' '..=b'~')));
        let (again, _) = Text::decode(text.into(), "").unwrap().read(schema).unwrap();
        prop_assert_eq!(again.ids().map(|id| again.instance(id).values.to_vec()).collect::<Vec<_>>(), records);
    }
}
