//! Snapshot files, in the format of the insta crate.

use std::fs;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::Run;
use super::format::Snapshot;
use crate::{Result, encoding};

/// Where snapshots stand in a rule folder.
pub(crate) const FOLDER: &str = "snapshots";
const EXTENSION: &str = ".snap";

static BUILT_IN: Dir<'static> = include_dir!("$CARGO_MANIFEST_DIR/snapshots");

/// The snapshots of the built-in fixtures: each file's name and content.
pub(crate) fn built_in() -> impl Iterator<Item = (&'static str, &'static [u8])> {
    let files = BUILT_IN.files().filter_map(|file| Some((file.path().to_str()?, file.contents())));
    files.filter(|(name, _)| name.ends_with(EXTENSION))
}

/// The snapshots of one rule folder.
pub(crate) struct Store {
    pub folder: PathBuf,
}

impl Store {
    /// They stand within the rule folder, or beside one that is called `rules`, as in this project.
    pub fn of(rules: &Path) -> Self {
        let (within, beside) = (rules.join(FOLDER), rules.with_file_name(FOLDER));
        let is_beside = rules.ends_with("rules") && !within.is_dir() && beside.is_dir();
        Self { folder: if is_beside { beside } else { within } }
    }

    pub fn path(&self, run: &Run) -> PathBuf {
        self.folder.join(format!("{}{EXTENSION}", run.name))
    }

    /// What a run should give: by the last of `stores` that has it, or for a built-in fixture by the built-in snapshot.
    pub fn expected(stores: &[Self], run: &Run) -> Result<Option<Snapshot>> {
        let own = stores.iter().rev().find_map(|store| Some((store.path(run), fs::read(store.path(run)).ok()?)));
        let built_in = BUILT_IN.get_file(format!("{}{EXTENSION}", run.name)).filter(|_| run.fixture.folder == 0);
        let found = own.or_else(|| built_in.map(|file| (file.path().into(), file.contents().into())));
        let read = |(path, bytes): (PathBuf, Vec<u8>)| {
            let text = encoding::decode(bytes);
            let body = text.split_once("\n---\n").map_or(text.as_str(), |(_, body)| body);
            Snapshot::parse(body).map_err(|error| error.in_file(path.display().to_string()))
        };
        found.map(read).transpose()
    }

    /// The file that holds `text` as a run's snapshot.
    pub fn content(run: &Run, text: &str) -> String {
        format!("---\nsource: {:?}\n---\n{text}", run.fixture.path)
    }

    /// The snapshots that belong to one of `mappings`, and to none of `runs`.
    pub fn stale(&self, runs: &[Run], mappings: &[&str]) -> Vec<PathBuf> {
        let files = fs::read_dir(&self.folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let is_stale = |path: &PathBuf| {
            path.to_string_lossy().ends_with(EXTENSION) && !runs.iter().any(|run| self.path(run) == *path)
        };
        let is_tested = |path: &PathBuf| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            name.split_once("__").is_some_and(|(mapping, _)| mappings.contains(&mapping))
        };
        let mut stale: Vec<PathBuf> = files.filter(is_tested).filter(is_stale).collect();
        stale.sort();
        stale
    }
}
