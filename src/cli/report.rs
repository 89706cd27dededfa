//! The file that `--report` writes: JSON, or a page for the model's author.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;

use minijinja::{Environment, Value, context};
use serde::Serialize;

use super::{files, summary};
use crate::takeoff::in_mark_order;
use crate::{Error, Note, Report};

/// What came of one input.
#[derive(Serialize)]
pub(super) struct Entry {
    file: String,
    output: Option<String>,
    error: Option<String>,
    pub report: Option<Report>,
}

impl Entry {
    pub fn converted(input: &Path, output: &Path, report: Report) -> Self {
        let output = (!files::is_standard(output)).then(|| files::name(output));
        Self { file: files::name(input), output, error: None, report: Some(report) }
    }

    pub fn failed(input: &Path, error: &Error) -> Self {
        Self { file: files::name(input), output: None, error: Some(error.message().into()), report: None }
    }
}

pub(super) fn is_page(path: &Path) -> bool {
    matches!(files::extension(path).as_str(), "html" | "htm")
}

pub(super) fn write_json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value).map_err(io::Error::from).and_then(|()| writeln!(out))
}

pub(super) fn write_page(entries: &[Entry], out: &mut dyn Write) -> io::Result<()> {
    let mut entries: Vec<_> = entries.iter().collect();
    let gravity = |report: &Report| (report.has_losses(), report.notes.iter().map(|note| note.severity).max());
    entries.sort_by_key(|entry| entry.report.as_ref().map(|report| Reverse(gravity(report))));
    let models: Value = entries.into_iter().map(model).collect();
    let context = context! { models, version => env!("CARGO_PKG_VERSION") };
    // The template's name turns the escaping of HTML on.
    let page = Environment::new().render_named_str("report.html", include_str!("report.html"), context);
    writeln!(out, "{}", page.map_err(io::Error::other)?)
}

fn model(entry: &Entry) -> Value {
    let none = Report::default();
    let report = entry.report.as_ref().unwrap_or(&none);
    let tally = |counts: &BTreeMap<String, usize>| {
        let mut counts: Vec<_> = counts.iter().collect();
        counts.sort_by_key(|(_, count)| Reverse(**count));
        counts.into_iter().map(|(name, count)| context! { name => name.as_str(), count => *count }).collect::<Value>()
    };
    // The page is sent away, and the sender's folders are no business of its reader.
    let name = |path: &str| Path::new(path).file_name().map(|name| name.to_string_lossy().into_owned());
    context! {
        file => name(&entry.file),
        output => entry.output.as_deref().and_then(name),
        error => entry.error.as_deref(),
        losses => summary::losses(report),
        groups => summary::grouped(&report.notes).iter().map(|notes| group(notes)).collect::<Value>(),
        counts => tally(&report.counts),
        unmapped => tally(&report.unmapped),
        unread => tally(&report.unread),
    }
}

/// Like notes, in a row for each mark and wording.
fn group(notes: &[&Note]) -> Value {
    let mut rows: BTreeMap<_, Vec<Value>> = BTreeMap::new();
    for note in notes {
        let (subject, text) = subject_and_text(note);
        let mark = note.mark.as_deref();
        let item = context! { subject, guid => note.guid.as_deref() };
        rows.entry((mark.is_none(), mark.map(in_mark_order), mark, text)).or_default().push(item);
    }
    let title = subject_and_text(notes[0]).1;
    let varies = rows.keys().any(|(.., text)| *text != title);
    let rows = rows.into_iter().map(|((_, _, mark, text), things)| {
        context! { mark, text, things => things.into_iter().collect::<Value>() }
    });
    context! {
        severity => summary::label(notes[0].severity).0,
        count => notes.len(),
        rows => rows.collect::<Value>(),
        title,
        varies,
    }
}

/// `#12 TREE 'pear'`, and what is said of it.
fn subject_and_text(note: &Note) -> (&str, &str) {
    let message = note.message.as_str();
    let has_name = message.split(": ").next().is_some_and(|subject| subject.contains(" '"));
    let after_name = message.find("': ").filter(|_| has_name).map(|at| at + 1);
    match after_name.or(message.find(": ")).filter(|_| message.starts_with('#')) {
        Some(end) => (&message[..end], &message[end + 2..]),
        None => ("", message),
    }
}
