//! The rule language on two toy schemas. Each file in `tests/language/cases` is a test, with a snapshot.

use std::fs;
use std::path::Path;

use stepmap::{Hooks, Settings, Translator};

const ROOT: &str = "format: 1
schemas:
  depot: {file: depot.exp}
  stock: {file: stock.exp}
";
const MAPPING: &str = "format: 1
sides: [depot, stock]
labels: [name, Name]
pairs: [{schemas: [depot, stock], layers: [rules]}]
";

/// The instances and the notes, and the whole file for the way back.
fn convert(translator: &Translator, model: Vec<u8>) -> stepmap::Result<(String, Vec<u8>)> {
    let conversion = translator.convert(model, "model.stp", &Settings::new())?;
    let mut file = Vec::new();
    conversion.write(&mut file).unwrap();
    let text = String::from_utf8_lossy(&file);
    let instances = text.lines().filter(|line| line.starts_with('#')).map(String::from);
    let notes = conversion.report().notes.iter().map(|note| format!("{:?}: {}", note.severity, note.message));
    let unmapped = format!("unmapped: {:?}", conversion.report().unmapped);
    Ok((instances.chain(notes).chain([unmapped]).collect::<Vec<_>>().join("\n"), file))
}

fn outcome(data: &Path, rules: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let top = folder.path();
    fs::create_dir_all(top.join("toy/rules")).unwrap();
    for (name, content) in [("stepmap.yaml", ROOT), ("toy/mapping.yaml", MAPPING), ("toy/rules/case.yaml", rules)] {
        fs::write(top.join(name), content).unwrap();
    }
    for schema in ["depot.exp", "stock.exp"] {
        fs::copy(data.join(schema), top.join(schema)).unwrap();
    }
    let translator = Translator::with(&[top.into()], &Hooks::new()).unwrap();
    let both_ways = convert(&translator, fs::read(data.join("depot.stp")).unwrap()).and_then(|(there, file)| {
        let back = if rules.contains("only: to_stock") { String::new() } else { convert(&translator, file)?.0 };
        Ok(format!("{there}\n\n{back}"))
    });
    both_ways.unwrap_or_else(|error| error.to_string().replace(&top.display().to_string(), "").replace('\\', "/"))
}

#[test]
fn each_case_gives_its_snapshot() {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/language");
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(data.join("snapshots"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let _settings = settings.bind_to_scope();
    for case in fs::read_dir(data.join("cases")).unwrap().map(|entry| entry.unwrap().path()) {
        let name = case.file_stem().unwrap().to_str().unwrap();
        insta::assert_snapshot!(name, outcome(&data, &fs::read_to_string(&case).unwrap()));
    }
}
