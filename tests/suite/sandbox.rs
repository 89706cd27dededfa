//! Runs the program in a folder of its own, which holds a small model, `in.stp`, and its rules, `orchard-rules`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub struct Sandbox(tempfile::TempDir);

impl Sandbox {
    pub fn new() -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data"), sandbox.0.path());
        fs::rename(sandbox.path("orchard.stp"), sandbox.path("in.stp")).unwrap();
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn edit(&self, name: &str, from: &str, to: &str) {
        assert!(self.read(name).contains(from), "{name} lacks {from}");
        self.write(name, self.read(name).replace(from, to));
    }

    /// The names of the files at the top.
    pub fn files(&self) -> Vec<String> {
        let mut names: Vec<_> =
            fs::read_dir(self.0.path()).unwrap().map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_stepmap"));
        command.args(words.split_whitespace()).current_dir(self.0.path());
        command
    }

    /// Runs a line of the shell, in which `$STEPMAP` is the program.
    #[cfg(unix)]
    pub fn shell(&self, line: &str, status: i32) -> String {
        let mut shell = Command::new("sh");
        shell.args(["-c", line]).env("STEPMAP", env!("CARGO_BIN_EXE_stepmap")).current_dir(self.0.path());
        said(shell.output().unwrap(), status)
    }

    /// All that the program prints. It must exit with `status`.
    #[track_caller]
    pub fn run(&self, words: &str, status: i32) -> String {
        said(self.command(words).output().unwrap(), status)
    }

    #[track_caller]
    pub fn says(&self, words: &str, status: i32, expected: &str) {
        let said = self.run(words, status);
        assert!(said.contains(expected), "`{words}` should say `{expected}`:\n{said}");
    }
}

#[track_caller]
fn said(output: Output, status: i32) -> String {
    let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.code(), Some(status), "{said}");
    said
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.path() {
            folder if folder.is_dir() => copy(&folder, &to.join(entry.file_name())),
            file => drop(fs::copy(file, to.join(entry.file_name())).unwrap()),
        }
    }
}
