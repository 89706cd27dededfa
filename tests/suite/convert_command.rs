//! `stepmap convert`: where it reads and writes, what it says, and what survives a failure.

use std::fs::{self, File};
use std::process::Stdio;

use crate::sandbox::Sandbox;

const CONVERT: &str = "convert --rules orchard-rules";

/// A model whose output fills any pipe.
fn enlarge(sandbox: &Sandbox) {
    let trees: String = (10..20_000).map(|n| format!("#{n}=TREE('tree {n}',#1,$,2.,$,$);\n")).collect();
    sandbox.edit("in.stp", "#6=", &(trees + "#6="));
}

#[test]
fn files_and_standard_streams_give_the_same_bytes() {
    let sandbox = Sandbox::new();
    sandbox.says(&format!("{CONVERT} in.stp -o out.stp"), 0, "in.stp -> out.stp: MARKET, 7 instances");
    let piped = sandbox
        .command(&format!("{CONVERT} - -o - --quiet"))
        .stdin(File::open(sandbox.path("in.stp")).unwrap())
        .output()
        .unwrap();
    assert_eq!((String::from_utf8(piped.stdout).unwrap(), piped.stderr), (sandbox.read("out.stp"), vec![]));
}

#[test]
fn a_packed_output_holds_the_model_and_is_read_again() {
    let sandbox = Sandbox::new();
    for name in ["out.stp", "out.ifcZIP", "out.stp.gz"] {
        sandbox.run(&format!("{CONVERT} in.stp -o {name}"), 0);
        sandbox.says(&format!("validate --rules orchard-rules {name}"), 0, "7 instances, 0 faults");
    }
    let mut archive = zip::ZipArchive::new(File::open(sandbox.path("out.ifcZIP")).unwrap()).unwrap();
    assert_eq!(std::io::read_to_string(archive.by_name("out.ifc").unwrap()).unwrap(), sandbox.read("out.stp"));
    assert!(fs::read(sandbox.path("out.stp.gz")).unwrap().starts_with(b"\x1f\x8b"));
}

#[test]
fn damage_costs_one_part_and_fails_a_strict_run() {
    let sandbox = Sandbox::new();
    sandbox.says(&format!("{CONVERT} in.stp -o out.stp --strict"), 1, "fails: 6 attribute values not carried");
    sandbox.edit("in.stp", "#2,*,7", "#44,*,7");
    sandbox.says(&format!("{CONVERT} in.stp -o out.stp --strict --report out.json"), 1, "refers to #44");
    let output = sandbox.read("out.stp");
    assert!(output.contains("old pear") && output.contains("OFFER") && !output.contains("BUNDLE"), "{output}");
    let report: serde_json::Value = serde_json::from_str(&sandbox.read("out.json")).unwrap();
    let is_loss = |note: &serde_json::Value| note["severity"] == "error" && note["instance"] == 4;
    assert!(report["notes"].as_array().unwrap().iter().any(is_loss), "{report}");
    assert_eq!((&report["unmapped"]["BUSH"], &report["mapped"]["TREE"]), (&1.into(), &1.into()));
}

#[test]
fn like_notes_are_one_line() {
    let sandbox = Sandbox::new();
    let trees: String = (10..60).map(|n| format!("#{n}=TREE('{n}',#1,$,$,$,$);")).collect();
    sandbox.edit("in.stp", "#6=", &(trees + "#6="));
    let said = sandbox.run(&format!("{CONVERT} in.stp -o out.stp"), 0);
    assert!(said.contains("has no trunk (and 49 more like it)") && said.lines().count() < 8, "{said}");
}

#[test]
fn text_from_a_file_stays_text() {
    let sandbox = Sandbox::new();
    sandbox.edit("in.stp", "it''s new", r"{{ 6 * 7 }} $name \X\1B[2J\X2\009B\X0\");
    let said = sandbox.run(&format!("{CONVERT} in.stp -o out.stp"), 0);
    assert!(said.contains(r"{{ 6 * 7 }} $name \u{1b}[2J\u{9b} has no trunk"), "{said}");
    assert!(sandbox.read("out.stp").contains(r"'{{ 6 * 7 }} $name \X2\001B\X0\[2J\X2\009B\X0\'"));
}

#[test]
fn mistakes_are_named_and_spare_every_file() {
    let sandbox = Sandbox::new();
    sandbox.write("out.stp", "old");
    sandbox.write("cut.stp", &sandbox.read("in.stp")[..300]);
    fs::hard_link(sandbox.path("in.stp"), sandbox.path("same.stp")).unwrap();
    let (input, files) = (sandbox.read("in.stp"), sandbox.files());
    for (words, cause) in [
        ("cut.stp -o out.stp", "cut short"),
        ("in.spt -o out.stp", "did you mean `in.stp`?"),
        ("in.stp -o ./in.stp", "never overwritten"),
        ("in.stp -o out.stp --report in.stp", "never overwritten"),
        ("in.stp -o out.stp --report ./out.stp", "cannot go to one place"),
        ("in.stp -o out.stp --report nowhere/out.json", "folder does not exist"),
        ("in.stp -o orchard-rules", "this is a folder"),
        ("in.stp -o out.stp --to markt", "did you mean `market`?"),
        ("in.stp -o out.stp --set heading", "KEY=VALUE"),
        ("in.stp -o out.stp --set heding=Sale", "did you mean `heading`?"),
        #[cfg(unix)]
        ("in.stp -o same.stp", "never overwritten"),
    ] {
        sandbox.says(&format!("{CONVERT} {words}"), 2, cause);
    }
    assert_eq!((sandbox.read("in.stp"), sandbox.read("out.stp"), sandbox.files()), (input, "old".into(), files));
}

#[test]
fn an_input_past_the_limit_is_refused_unread() {
    let sandbox = Sandbox::new();
    File::create(sandbox.path("huge.stp")).unwrap().set_len(1_500_000_001).unwrap();
    sandbox.says("convert huge.stp -o out.stp", 2, "past the limit of 1500 MB");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::new();
    enlarge(&sandbox);
    for words in [&format!("{CONVERT} in.stp -o -"), "schema show ifc4"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let closed = || Stdio::from(writer.try_clone().unwrap());
        assert!(sandbox.command(words).stdout(closed()).stderr(closed()).status().unwrap().success(), "{words}");
    }
}

#[cfg(unix)]
#[test]
fn the_old_output_survives_a_full_disk() {
    let sandbox = Sandbox::new();
    enlarge(&sandbox);
    sandbox.write("out.stp", "old");
    let files = sandbox.files();
    let said = sandbox.shell(&format!("ulimit -f 100; $STEPMAP {CONVERT} in.stp -o out.stp"), 2);
    assert!(said.starts_with("error: out.stp: "), "{said}");
    assert_eq!((sandbox.read("out.stp"), sandbox.files()), ("old".into(), files));
}

#[cfg(unix)]
#[test]
fn the_old_report_survives_an_interrupt() {
    let sandbox = Sandbox::new();
    enlarge(&sandbox);
    sandbox.write("out.json", "old");
    let files = sandbox.files();
    // No one empties the pipe, so the program waits with the report written and not yet in place.
    let mut command = sandbox.command(&format!("{CONVERT} in.stp -o - --report out.json"));
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let mut pipe = child.stdout.take().unwrap();
    std::io::Read::read_exact(&mut pipe, &mut [0]).unwrap();
    assert_ne!(sandbox.files(), files);
    sandbox.shell(&format!("kill -TERM {}", child.id()), 0);
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!((sandbox.read("out.json"), sandbox.files()), ("old".into(), files));
}

#[cfg(unix)]
#[test]
fn an_output_keeps_its_link_and_its_permissions() {
    let sandbox = Sandbox::new();
    let setup = "echo old >real.stp; chmod 640 real.stp; ln -s real.stp out.stp";
    let said = sandbox.shell(&format!("{setup}; $STEPMAP {CONVERT} -q in.stp -o out.stp; ls -l out.stp real.stp"), 0);
    assert!(
        said.starts_with('l') && said.contains("-rw-r-----") && sandbox.read("real.stp").contains("OFFER"),
        "{said}"
    );
    sandbox.shell(&format!("$STEPMAP {CONVERT} - -o in.stp <in.stp"), 2);
}

#[test]
fn a_scan_of_the_whole_model_passes_over_damage_unless_it_needs_every_instance() {
    let sandbox = Sandbox::new();
    let rules = "orchard-rules/harvest/common/plants.yaml";
    sandbox.edit(
        rules,
        "value: = 25.4",
        "from_orchard: {each $at in $all among plant: {place: $at}}\n  from_market: {all: []}\n  value: = all | length",
    );
    sandbox.edit("in.stp", "#2,*,7", "#44,*,7");
    let said = sandbox.run(&format!("{CONVERT} in.stp -o -"), 0);
    assert!(said.contains("SHELF((0.,625.))") && said.contains("passed over: place of #4 refers to #44"), "{said}");
    sandbox.edit(rules, "each $at", "every $at");
    sandbox.says(&format!("{CONVERT} in.stp -o -"), 2, "place of #4 refers to #44");
}
