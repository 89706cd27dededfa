//! The page of what maps to what follows the rules.

use std::path::Path;
use std::process::Command;

#[test]
fn the_mapping_page_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut command = Command::new(env!("CARGO_BIN_EXE_stepmap"));
    let output = command.args(["rules", "table", "--rules", "rules"]).current_dir(root).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert!(
        std::fs::read(root.join("docs/mapping.md")).unwrap() == output.stdout,
        "run `cargo run -- rules table --rules rules > docs/mapping.md`"
    );
}
