//! Fixtures, and the runs that their first comment asks for: `/* runs: TARGET BACK; TARGET option=value */`.

use super::expectation::Expectation;
use crate::error::{Error, ErrorKind, Result};
use crate::rules::Library;
use crate::rules::files::{ROOT_MANIFEST, RuleFile};

const FIXTURES: &str = "fixtures";
const RUNS: &str = "runs:";
const EXPECT: &str = "expect";
const CHANGING: &str = "returns changed:";

/// One fixture, taken through one or more conversions.
pub(crate) struct Run<'a> {
    /// Also the name of its snapshot.
    pub name: String,
    pub fixture: &'a RuleFile,
    /// None at all means the default target.
    pub targets: Vec<String>,
    pub settings: Vec<(String, String)>,
    /// Each with the place, among the targets, of the output that it is about.
    pub expectations: Vec<(usize, Expectation)>,
    /// The numbers of the instances that the fixture says do not return as they are.
    pub changing: Vec<u64>,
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
            let (text, first) = (fixture.text()?, runs.len());
            runs.extend(asked(&text).split(';').map(|asked| Run::new(format!("{prefix}{stem}"), fixture, asked)));
            for (line, comment) in comments(&text) {
                let own = &mut runs[first..];
                let read = expect(comment, own).and_then(|()| excuse(comment, own));
                read.map_err(|error| error.in_file(&fixture.shown).at_line(line))?;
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

/// Each with the line that it starts on.
fn comments(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let pieces = text.split("/*").scan(1, |line, piece| {
        let start = std::mem::replace(line, *line + piece.matches('\n').count());
        Some((start, piece.split("*/").next()?.trim()))
    });
    pieces.skip(1)
}

fn asked(text: &str) -> &str {
    comments(text).find_map(|(_, comment)| comment.strip_prefix(RUNS)).unwrap_or_default().trim_end_matches(';')
}

/// Gives the sentences of `expect: ..` to every run, and those of `expect in WORDS: ..` to the runs with these words.
fn expect(comment: &str, runs: &mut [Run]) -> Result<()> {
    let Some((head, sentences)) = comment.split_once(':') else { return Ok(()) };
    let head: Vec<&str> = head.split_whitespace().collect();
    let words = match &head[..] {
        [EXPECT] => &[][..],
        [EXPECT, "in", words @ ..] => words,
        _ => return Ok(()),
    };
    let expectations = Expectation::parse_all(sentences)?;
    let mut is_used = false;
    for run in runs {
        if let Some(output) = run.output_for(words) {
            run.expectations.extend(expectations.iter().map(|expectation| (output, expectation.clone())));
            is_used = true;
        }
    }
    if is_used {
        return Ok(());
    }
    let error = Error::new(ErrorKind::Rule, format!("no run of this fixture has `{}`", words.join(" ")));
    Err(error.advise("a comment such as `/* runs: TARGET option=value */` lists its runs"))
}

/// Reads `returns changed: #12 #13 because ..`.
fn excuse(comment: &str, runs: &mut [Run]) -> Result<()> {
    let Some(rest) = comment.strip_prefix(CHANGING) else { return Ok(()) };
    let number = |word: &str| word.trim_end_matches(',').strip_prefix('#')?.parse().ok();
    let numbers = rest.split_once("because").and_then(|(list, _)| list.split_whitespace().map(number).collect());
    let numbers: Vec<u64> =
        numbers.ok_or_else(|| Error::new(ErrorKind::Rule, "write `returns changed: #12 #13 because REASON`"))?;
    runs.iter_mut().for_each(|run| run.changing.extend(&numbers));
    Ok(())
}

impl<'a> Run<'a> {
    fn new(stem: String, fixture: &'a RuleFile, asked: &str) -> Self {
        let mut run = Self {
            name: stem,
            fixture,
            targets: Vec::new(),
            settings: Vec::new(),
            expectations: Vec::new(),
            changing: Vec::new(),
        };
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

    /// If the run has all these words: the place of the last target among them, or else of its first.
    fn output_for(&self, words: &[&str]) -> Option<usize> {
        words.iter().try_fold(0, |output, word| match word.split_once('=') {
            Some((option, value)) => self.settings.contains(&(option.into(), value.into())).then_some(output),
            None => self.targets.iter().position(|target| target == word),
        })
    }

    /// Expectations stand in for a snapshot, unless they ask for one.
    pub fn needs_snapshot(&self) -> bool {
        self.expectations.is_empty() || self.expectations.iter().any(|(_, expectation)| expectation.asks_for_snapshot())
    }
}
