use super::*;

fn file(path: &str, bytes: &[u8]) -> DataFile {
    DataFile { path: path.into(), bytes: bytes.to_vec().into(), built_in: false }
}

fn built_in() -> Catalogues {
    let read = |name| {
        let path = format!("{}/rules/catalogues/{name}.csv", env!("CARGO_MANIFEST_DIR"));
        file(&path, &std::fs::read(&path).unwrap())
    };
    Catalogues::new(["aisc", "aisc-metric", "british", "european", "sized-names"].map(read).into()).unwrap()
}

#[test]
fn names_are_found_however_they_are_spelt() {
    let catalogues = built_in();
    let cases = [
        ("L4x3 1/2x5/16", 88.9, 101.6, 1449.1),
        ("L4X3-1/2X5/16", 88.9, 101.6, 1449.1),
        ("w12x22  ", 102.362, 312.42, 4130.6),
        ("W310X32.7", 102.0, 312.0, 4119.8),
        ("HE220B", 220.0, 220.0, 8826.0),
        ("HEB 220", 220.0, 220.0, 8826.0),
        ("UB178*102*19", 101.2, 177.8, 2376.6),
        ("178x102UB19", 101.2, 177.8, 2376.6),
        ("TS6X4X1/4", 101.6, 152.4, 3064.5),
        ("HSS3X.125", 76.2, 76.2, 727.2),
        ("PIPE-4-STD", 114.3, 114.3, 2045.9),
        ("PL1/2x10-7/8", 12.7, 276.225, 3508.1),
        ("PL1x10", 1.0, 10.0, 10.0),
        ("PL10x100", 10.0, 100.0, 1000.0),
        ("RB3/4", 19.05, 19.05, 284.6),
        ("Z200x70x2", 138.0, 200.0, 672.0),
        ("C200x75x20x2", 75.0, 200.0, 764.0),
        ("2L4X3X1/4X3/8LLBB", 161.925, 101.6, 2177.4),
        ("2L4X3X1/4SLBB", 203.2, 76.2, 2177.4),
    ];
    for (name, width, depth, area) in cases {
        let outlines = catalogues.find(name, Reading::default()).expect(name).outlines().unwrap();
        let (low, high) = crate::geometry::outline::bounds(outlines.iter().flat_map(|outline| &outline.outer));
        let found: f64 = outlines.iter().map(|outline| outline.area()).sum();
        assert!((high - low).abs_diff_eq(DVec2::new(width, depth), 1e-6), "{name}: {}", high - low);
        assert!((found / area - 1.0).abs() < 1e-3, "{name}: {found}");
    }
}

#[test]
fn the_models_unit_decides_and_any_other_is_a_guess() {
    let catalogues = built_in();
    let cases = [
        ("PL1.5x100", false, 100.0, None),
        ("PL1.5x100", true, 2540.0, None),
        ("PL1/2x10", false, 254.0, None),
        ("SHS20x20x0.8", false, 20.0, None),
        ("20x20x0.8SHS", false, 20.0, None),
        ("HSS6X4X.25", false, 152.4, None),
        ("IPE200", true, 200.0, None),
        ("RB3", false, 3.0, None),
        ("RB3", true, 76.2, None),
        ("RB0.75", false, 19.05, Some(Unit::Inches)),
        ("TS7X3X.3", false, 177.8, Some(Unit::Inches)),
        ("PL10x200", true, 200.0, Some(Unit::Millimetres)),
        ("L77x7", true, 77.0, Some(Unit::Millimetres)),
    ];
    for (name, inches, depth, guess) in cases {
        let size = catalogues.find(name, Reading { radii: false, inches }).expect(name).size().unwrap();
        assert!((size.y - depth).abs() < 1e-6, "{name}: {size}");
        assert_eq!(catalogues.guessed_unit(name, inches), guess, "{name}");
    }
}

#[test]
fn a_user_adds_prefixes_in_a_table() {
    let read = |text: &str| Catalogues::new(vec![file("mine.csv", text.as_bytes())]);
    let found =
        read("Prefixes;Kind;Sizes\nTUBO;circle;thickness depth\n").unwrap().find("Tubo 3x60", Reading::default());
    assert_eq!(found, Some(Shape::Circle { radius: 30.0, wall: Some(3.0) }));
    let fault = read("prefixes,kind,sizes\nW,angle,depth\n").err().unwrap().to_string();
    assert_eq!(fault, "mine.csv:2: the sizes of W lack `thickness`");
}

#[test]
fn an_unknown_name_has_no_shape() {
    let catalogues = built_in();
    for name in ["", "W12x23", "beam", "PL10", "L4x4x5", "2W12x22", "1/0", "..", "梁 12"] {
        assert_eq!(catalogues.find(name, Reading::default()), None, "{name}");
    }
}

#[test]
fn every_section_is_sound_with_its_radii_and_is_found_by_its_sizes() {
    let catalogues = built_in();
    for entry in &catalogues.index().entries {
        let outline = entry.shape(true).unwrap().outlines().unwrap().remove(0);
        assert!(outline.checked().is_ok(), "{}", entry.name);
    }
    let named = |name, hint| catalogues.name_of(&catalogues.find(name, Reading { radii: true, inches: false })?, hint);
    assert_eq!(named("HE220B", None).as_deref(), Some("HEB220"));
    assert_eq!(named("HE220B", Some("IPE200")).as_deref(), Some("HEB220"));
    assert_eq!(named("W12X22", Some("W310x32.7")).as_deref(), Some("W310x32.7"));
    assert_eq!(named("L77x33x4", None), None);
}

#[test]
fn the_models_own_catalogue_names_a_section_first() {
    let catalogues = built_in();
    let shape = catalogues.find("UB305x102x28", Reading::default()).unwrap();
    let used = catalogues.catalogues_of(Some(&["W8x10", "IPE200", "W14X26", "beam"].map(String::from)));
    assert_eq!(used, ["aisc", "european"]);
    assert_eq!(catalogues.name_among(&shape, &used).as_deref(), Some("W12X19"));
    assert_eq!(catalogues.name_among(&shape, &[]).as_deref(), Some("UB305x102x28"));
    assert_eq!(catalogues.neighbour("W12X19", &shape), None);
}

#[test]
fn other_spellings_are_the_same_section() {
    let catalogues = built_in();
    let pairs = [("W310X39", "W310X38.7"), ("INP 200", "IPN200"), ("L150/100/10", "L150x100x10"), ("R10", "D10")];
    for (one, other) in pairs {
        let [one, other] = [one, other].map(|name| catalogues.find(name, Reading::default()).expect(name));
        assert_eq!(one, other);
    }
}

#[test]
fn a_spreadsheets_file_is_read() {
    let text = "sep=;\r\nOur tubes, 2009\r\n\r\nUnit;Name;Kind;Depth;Thickness;Mass\r\nmm;Röhre 1;Circle;60,3;2,5;3\r\n;;;;;\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), encoding_rs::WINDOWS_1252.encode(text).0.into(), utf16] {
        let found = Catalogues::new(vec![file("mine.csv", &bytes)]).unwrap().find("RÖHRE-1", Reading::default());
        assert_eq!(found, Some(Shape::Circle { radius: 30.15, wall: Some(2.5) }));
    }
}

#[test]
fn a_fault_has_its_file_and_line() {
    let fault = |text: &str| Catalogues::new(vec![file("mine.csv", text.as_bytes())]).err().unwrap().to_string();
    assert_eq!(
        fault("name,kind,unit,depth\r\nA,circle,mm,5\r\n\r\nB,circle,mm,five\r\n"),
        "mine.csv:4: the depth of B is `five`, which is not a size"
    );
    let thousands = fault("Girders\nname;kind;unit;depth\nA;circle;mm;1.200\n");
    assert!(thousands.starts_with("mine.csv:3: the depth of A is `1.200`, which may have a thousands separator"));
    assert_eq!(fault(""), "mine.csv: the catalogue lists no section");
    assert!(fault("name,kind,unit,dpeth\n").starts_with("mine.csv:1: there is no column `dpeth`"));
}
