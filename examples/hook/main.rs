//! Registers a hook, which the rule beside this file calls: `cargo run --example hook`

use std::path::Path;

use stepmap::{Hooks, Settings, Translator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut hooks = Hooks::new();
    hooks.register("to_nearest(number, step)", "The nearest multiple of a step.", |number: f64, step: f64| {
        if step > 0.0 { Ok((number / step).round() * step) } else { Err("a step must be above 0".to_string()) }
    });

    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let translator = Translator::with(&[examples.join("recipes"), examples.join("hook")], &hooks)?;
    let cards = examples.join("recipes/card-book/fixtures/tea.stp");
    translator.convert_file(&cards, &Settings::new())?.write(&mut std::io::stdout())?;
    Ok(())
}
