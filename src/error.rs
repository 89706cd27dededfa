//! The one error type: what went wrong, where, and what to try.

use std::fmt;

/// The result of anything that can stop a run.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Which part of the work an [`Error`] comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read or written.
    Io,
    /// A model is not ISO 10303-21, or cannot be understood as a whole.
    Input,
    /// A schema is unknown or malformed.
    Schema,
    /// A rule, or data beside the rules, is wrong.
    Rule,
    /// An option or argument is wrong.
    Usage,
    /// A stated limit was passed.
    Limit,
}

/// A fault that stops a run. Its text gives the file, the line and the cause.
#[derive(Debug, Clone)]
pub struct Error(Box<Details>);

#[derive(Debug, Clone)]
struct Details {
    kind: ErrorKind,
    message: String,
    file: Option<String>,
    line: Option<usize>,
    excerpt: Option<Excerpt>,
    advice: Option<String>,
    /// Other faults that were found at the same time.
    others: Vec<Error>,
}

#[derive(Debug, Clone)]
struct Excerpt {
    text: String,
    caret: usize,
}

/// Characters shown on either side of the spot: a whole model may stand on one line.
const EXCERPT_REACH: usize = 70;

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            file: None,
            line: None,
            excerpt: None,
            advice: None,
            others: Vec::new(),
        }))
    }

    pub(crate) fn io(path: &std::path::Path, cause: &std::io::Error) -> Self {
        Self::new(ErrorKind::Io, cause.to_string()).in_file(path.display().to_string())
    }

    /// Names the file, unless one is named already.
    pub(crate) fn in_file(mut self, file: impl Into<String>) -> Self {
        self.0.file.get_or_insert_with(|| file.into());
        self
    }

    pub(crate) fn at_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    /// Shows the line's text with a mark under `column`, counted in characters from 1.
    pub(crate) fn showing(mut self, line_text: &str, column: usize) -> Self {
        let spot = column.saturating_sub(1);
        let skipped = spot.saturating_sub(EXCERPT_REACH);
        let visible = line_text.chars().skip(skipped).take(2 * EXCERPT_REACH);
        let text = visible.map(|c| if c.is_control() { ' ' } else { c }).collect();
        self.0.excerpt = Some(Excerpt { text, caret: spot - skipped });
        self
    }

    pub(crate) fn followed_by(mut self, other: Self) -> Self {
        self.0.others.push(other);
        self
    }

    pub(crate) fn advise(mut self, advice: impl Into<String>) -> Self {
        self.0.advice = Some(advice.into());
        self
    }

    /// Advises the candidate that is nearest to a misspelt name, if any is near.
    pub(crate) fn suggest<'a>(self, wrong: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match nearest(wrong, candidates) {
            Some(name) => self.advise(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// Which part of the work failed.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without its place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to try, if anything is known.
    pub fn advice(&self) -> Option<&str> {
        self.0.advice.as_deref()
    }

    /// This fault, and those that were found with it.
    pub(crate) fn each(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.0.others)
    }

    /// The file at fault, if one is.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }
}

/// The candidate most like `wrong`, ignoring case.
pub(crate) fn nearest<'a>(wrong: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wrong = wrong.to_lowercase();
    let likeness = |name: &str| strsim::normalized_damerau_levenshtein(&wrong, &name.to_lowercase());
    let scored = candidates.into_iter().map(|name| (likeness(name), name)).filter(|(score, _)| *score >= 0.45);
    scored.max_by(|a, b| a.0.total_cmp(&b.0).then_with(|| b.1.cmp(a.1))).map(|(_, name)| name)
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { message, file, line, excerpt, advice, .. } = &*self.0;
        match (file, line) {
            (Some(file), Some(line)) => write!(f, "{file}:{line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(message)?;
        if let Some(Excerpt { text, caret }) = excerpt {
            write!(f, "\n  | {}\n  | {:caret$}^", text.trim_end(), "")?;
        }
        if let Some(advice) = advice {
            write!(f, "\n  help: {advice}")?;
        }
        self.0.others.iter().try_for_each(|other| write!(f, "\n{other}"))
    }
}

impl std::error::Error for Error {}
