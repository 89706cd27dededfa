//! Fixtures, and the runs that their first comment asks for: `/* runs: TARGET BACK; TARGET option=value */`.

use crate::error::{Error, ErrorKind, Result};
use crate::rules::Library;
use crate::rules::files::{ROOT_MANIFEST, RuleFile};

const FIXTURES: &str = "fixtures";
const MARK: &str = "runs:";

/// One fixture, taken through one or more conversions.
pub(crate) struct Run<'a> {
    /// Also the name of its snapshot.
    pub name: String,
    pub fixture: &'a RuleFile,
    /// None at all means the default target.
    pub targets: Vec<String>,
    pub settings: Vec<(String, String)>,
}

/// The mappings that users' folders bear on; if that is none, all.
pub(crate) fn mappings_under_test(library: &Library) -> Vec<&str> {
    let bears_on = |file: &RuleFile, mapping: &str| match file.path.split_once('/') {
        None => file.is_yaml() && file.path != ROOT_MANIFEST && mapping == library.default_mapping,
        Some((top, _)) => {
            top == mapping || ([FIXTURES, "catalogues"].contains(&top) && mapping == library.default_mapping)
        }
    };
    let is_tested = |mapping: &&str| library.files.iter().any(|file| file.folder > 0 && bears_on(file, mapping));
    let all = library.mappings.iter().map(|mapping| mapping.name.as_str());
    let tested: Vec<&str> = all.clone().filter(is_tested).collect();
    if tested.is_empty() { all.collect() } else { tested }
}

/// The runs of these mappings' fixtures, and of those in a `fixtures` folder at the top, by name.
pub(crate) fn runs<'a>(library: &'a Library, mappings: &[&str]) -> Result<Vec<Run<'a>>> {
    let folders = mappings.iter().map(|mapping| (format!("{mapping}/{FIXTURES}"), format!("{mapping}__")));
    let mut runs = Vec::new();
    for (folder, prefix) in folders.chain([(FIXTURES.into(), String::new())]) {
        for fixture in library.files.in_folder(&folder).filter(|file| !file.path.ends_with(".md")) {
            let file_name = fixture.split().1;
            let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
            for asked in asked(&fixture.text()?).split(';') {
                runs.push(Run::new(format!("{prefix}{stem}"), fixture, asked));
            }
        }
    }
    runs.sort_by(|a, b| a.name.cmp(&b.name));
    if let Some([first, second]) = runs.windows(2).find(|pair| pair[0].name == pair[1].name) {
        let message = format!("its run `{}` has the name of one of {}", second.name, first.fixture.shown);
        return Err(Error::new(ErrorKind::Rule, message).in_file(&second.fixture.shown));
    }
    Ok(runs)
}

fn asked(text: &str) -> &str {
    let comments = text.split("/*").skip(1).filter_map(|rest| rest.split("*/").next());
    comments.filter_map(|comment| comment.trim().strip_prefix(MARK)).next().unwrap_or_default().trim_end_matches(';')
}

impl<'a> Run<'a> {
    fn new(stem: String, fixture: &'a RuleFile, asked: &str) -> Self {
        let mut run = Self { name: stem, fixture, targets: Vec::new(), settings: Vec::new() };
        for (index, word) in asked.split_whitespace().enumerate() {
            match word.split_once('=') {
                Some((option, value)) => run.settings.push((option.into(), value.into())),
                None => run.targets.push(word.into()),
            }
            // The name becomes a file's, so nothing that a path gives meaning to may pass.
            run.name += if index == 0 { "__" } else { "_" };
            run.name.extend(word.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '-' }));
        }
        run
    }
}
