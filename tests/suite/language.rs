//! The rule language on two toy schemas. Each file in `tests/language/cases` is a test, with a snapshot.
//!
//! A case is a rule file. It converts `depot.stp`, and the result back unless a rule is `only: to_stock`. In it,
//! `# set: option=value` sets an option, `# show: unread` adds that tally to the snapshot, and `# file: PATH` starts
//! another file, such as `toy/mapping.yaml`.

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

/// The instances and the report, and the whole file for the way back.
fn convert(translator: &Translator, model: Vec<u8>, case: &str) -> stepmap::Result<(String, Vec<u8>)> {
    let options = case.lines().filter_map(|line| line.strip_prefix("# set: ")?.split_once('='));
    let settings = options.fold(Settings::new(), |settings, (option, value)| settings.set(option, value));
    let conversion = translator.convert(model, "model.stp", &settings)?;
    let (mut file, report) = (Vec::new(), conversion.report());
    conversion.write(&mut file).unwrap();
    let text = String::from_utf8_lossy(&file);
    let mut lines: Vec<String> = text.lines().filter(|line| line.starts_with('#')).map(String::from).collect();
    lines.extend(report.notes.iter().map(|note| format!("{:?}: {}", note.severity, note.message)));
    lines.push(format!("unmapped: {:?}", report.unmapped));
    lines.extend(case.contains("# show: unread").then(|| format!("unread: {:?}", report.unread)));
    lines.extend((!report.counts.is_empty()).then(|| format!("counts: {:?}", report.counts)));
    Ok((lines.join("\n"), file))
}

fn lay_out(data: &Path, case: &str, top: &Path) {
    for name in ["depot.exp", "stock.exp", "depot.stp"] {
        fs::copy(data.join(name), top.join(name)).unwrap();
    }
    let case = format!("toy/rules/case.yaml\n{case}");
    let own = case.split("\n# file: ").map(|file| file.split_once('\n').unwrap_or((file, "")));
    for (name, content) in [("stepmap.yaml", ROOT), ("toy/mapping.yaml", MAPPING)].into_iter().chain(own) {
        fs::create_dir_all(top.join(name).parent().unwrap()).unwrap();
        fs::write(top.join(name), content).unwrap();
    }
}

fn outcome(data: &Path, case: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let top = folder.path();
    lay_out(data, case, top);
    let both_ways = Translator::with(&[top.into()], &Hooks::new()).and_then(|translator| {
        let (there, file) = convert(&translator, fs::read(top.join("depot.stp")).unwrap(), case)?;
        let is_one_way = case.contains("only: to_stock");
        let back = if is_one_way { String::new() } else { convert(&translator, file, case)?.0 };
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
