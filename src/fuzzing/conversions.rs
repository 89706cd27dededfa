//! The rule loader, and whole conversions.

use std::collections::BTreeMap;
use std::fs;
use std::sync::{Arc, LazyLock, Mutex};

use super::{check_refusal, written};
use crate::engine::RunOptions;
use crate::step::Text;
use crate::translator::Plan;
use crate::{Conversion, Hooks, Result, Settings, Translator};

const ORCHARD_RULES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/orchard-rules");

/// A rule file is refused with its place; or it converts a model there and back to what fits the schemas.
pub fn load_rules(bytes: &[u8]) {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let layer = folder.path().join("harvest/common");
    fs::create_dir_all(&layer).and_then(|()| fs::write(layer.join("plants.yaml"), bytes)).expect("room for a file");
    let there_and_back = || {
        let translator = Translator::with(&[ORCHARD_RULES.into(), folder.path().into()], &Hooks::new())?;
        let there =
            translator.convert(include_bytes!("../../tests/data/orchard.stp").into(), "input", &Settings::new())?;
        translator.convert(checked(&there), "output", &Settings::new()).map(|back| checked(&back))
    };
    there_and_back().err().iter().for_each(check_refusal);
}

/// A model is refused; or the built-in rules make something of it that fits the target's schema.
pub fn convert(bytes: &[u8]) {
    static TRANSLATOR: LazyLock<Translator> = LazyLock::new(|| Translator::new().expect("sound rules"));
    static PLANS: Mutex<BTreeMap<(String, &str), Arc<Plan>>> = Mutex::new(BTreeMap::new());
    let run = || -> Result<()> {
        let input = TRANSLATOR.read(Text::decode(bytes.into(), "input")?, "input")?;
        // The input's length chooses, so that the bytes alone repeat a run.
        let targets: Vec<&str> =
            ["cis2", "ifc2x3", "ifc4"].into_iter().filter(|target| *target != input.schema).collect();
        let key = (input.schema.clone(), targets[bytes.len() % targets.len()]);
        let known = PLANS.lock().expect("no panic under the lock").get(&key).cloned();
        let plan = known
            .unwrap_or_else(|| Arc::new(TRANSLATOR.plan(&key.0, &Settings::new().to(key.1)).expect("sound rules")));
        PLANS.lock().expect("no panic under the lock").insert(key, plan.clone());
        TRANSLATOR.run(&input, &plan, RunOptions::default()).map(|conversion| drop(checked(&conversion)))
    };
    run().err().iter().for_each(check_refusal);
}

/// The output, which must fit its schema.
fn checked(conversion: &Conversion) -> Vec<u8> {
    let (bytes, schema) = (written(&conversion.model), &conversion.model.schema);
    let validation = Text::decode(bytes.clone(), "output").and_then(|text| text.validate(schema.clone()));
    let validation = validation.expect("an output that can be read");
    assert!(validation.valid, "the output breaks {}:\n{validation}", schema.name);
    bytes
}
