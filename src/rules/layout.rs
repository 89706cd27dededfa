//! Which files a pair's layers stand for, and in which order they load.

use super::files::{ROOT_MANIFEST, RuleFile, RuleFiles};

/// The folder of what a user's file needs beside it, if it was copied before its layer had topics.
const UPGRADES: &str = "upgrades";

/// One item of a pair's `layers`: `common`, `common/*` or `other-mapping:common/*`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Layer<'a> {
    /// The mapping that it is borrowed from.
    pub lender: Option<&'a str>,
    /// From the top of the rule folder.
    pub folder: String,
    /// The folders directly within it belong to it too.
    has_topics: bool,
}

impl<'a> Layer<'a> {
    pub fn new(mapping: &str, written: &'a str) -> Self {
        let (lender, path) = written.split_once(':').map_or((None, written), |(lender, path)| (Some(lender), path));
        let name = path.strip_suffix("/*");
        let folder = format!("{}/{}", lender.unwrap_or(mapping), name.unwrap_or(path));
        Self { lender, folder, has_topics: name.is_some() }
    }

    /// The rule files directly in a user's folder.
    pub fn top() -> Self {
        Self { lender: None, folder: String::new(), has_topics: false }
    }

    fn mapping(&self) -> &str {
        self.folder.split('/').next().unwrap_or_default()
    }

    /// Whether the file is one that this layer may load with a user's.
    pub fn has_upgrade(&self, file: &RuleFile) -> bool {
        self.has_topics && file.split().0.split_once('/') == Some((self.mapping(), UPGRADES))
    }

    pub fn holds(&self, file: &RuleFile) -> bool {
        let folder = file.split().0;
        let is_topic = self.has_topics && folder.rsplit_once('/').is_some_and(|(above, _)| above == self.folder);
        file.is_yaml() && file.path != ROOT_MANIFEST && (folder == self.folder || is_topic)
    }

    /// Its files, in groups: each that a later rule folder adds may replace entries of those before it.
    ///
    /// Topics only sort the files for their readers. Files load in the order of their names, and a later folder's file
    /// takes the place of one of its name in any topic.
    pub fn files<'f>(&self, all: &'f RuleFiles) -> Vec<Vec<&'f RuleFile>> {
        let mut files: Vec<(usize, &RuleFile)> = Vec::new();
        for file in all.iter().filter(|file| self.holds(file)) {
            let is_replaced = |(_, earlier): &&mut (usize, &RuleFile)| {
                self.has_topics && earlier.folder < file.folder && earlier.split().1 == file.split().1
            };
            match files.iter_mut().find(is_replaced) {
                Some((added_by, earlier)) => {
                    let (added_by, is_from_before_topics) = (*added_by, file.split().0 == self.folder);
                    *earlier = file;
                    let upgrade = all.get(&format!("{}/{UPGRADES}/{}", self.mapping(), file.split().1));
                    files.extend(upgrade.filter(|_| is_from_before_topics).map(|upgrade| (added_by, upgrade)));
                }
                None => files.push((file.added_by, file)),
            }
        }
        files.sort_by_key(|(added_by, file)| (*added_by, file.split().1));
        files.chunk_by(|a, b| a.0 == b.0).map(|group| group.iter().map(|(_, file)| *file).collect()).collect()
    }
}
