//! A report in a few lines, the gravest first.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::console::{Colour, Console};
use crate::{Note, Report, Severity};

const MOST_GROUPS: usize = 12;
const MOST_NAMES: usize = 6;
const LONGEST_NOTE: usize = 300;

/// `is_saved`: the whole report has gone to a file.
pub(super) fn say(report: &Report, is_saved: bool, console: &Console) {
    say_counts(report, console);
    let groups = grouped(&report.notes);
    for (note, count) in groups.iter().take(MOST_GROUPS).map(|group| (group[0], group.len())) {
        let (label, colour) = label(note.severity);
        let message = with_mark(note).replace('\n', " ");
        let cut = if message.chars().nth(LONGEST_NOTE).is_some() { "..." } else { "" };
        let more = if count > 1 { format!(" (and {} more like it)", count - 1) } else { String::new() };
        console.say_as(label, colour, format_args!("{message:.LONGEST_NOTE$}{cut}{more}"));
    }
    if groups.len() > MOST_GROUPS {
        console.say(format_args!("... and {} more notes", groups[MOST_GROUPS..].iter().map(Vec::len).sum::<usize>()));
    }
    if !report.unmapped.is_empty() {
        let total: usize = report.unmapped.values().sum();
        console.say_as(
            "unmapped",
            Colour::Yellow,
            format_args!("{total} in all: {}", most_frequent(&report.unmapped, MOST_NAMES)),
        );
    }
    if !report.unread.is_empty() {
        console.say_as("attributes not carried", Colour::Yellow, most_frequent(&report.unread, MOST_NAMES / 2));
    }
    let is_short = report.notes.len() > groups.len().min(MOST_GROUPS)
        || report.unmapped.len() > MOST_NAMES
        || report.unread.len() > MOST_NAMES / 2;
    if is_short && !is_saved {
        console.say("--report FILE.json lists them all.");
    }
}

pub(super) fn say_counts(report: &Report, console: &Console) {
    if !report.counts.is_empty() {
        console.say(format_args!("  {}", most_frequent(&report.counts, usize::MAX)));
    }
}

pub(super) fn label(severity: Severity) -> (&'static str, Colour) {
    match severity {
        Severity::Error => ("lost", Colour::Red),
        Severity::Warning => ("warning", Colour::Yellow),
        Severity::Info => ("note", Colour::Cyan),
    }
}

/// Why `--strict` fails.
pub(super) fn losses(report: &Report) -> String {
    let notes = |severity| report.notes.iter().filter(|note| note.severity == severity).count();
    let counts = [
        (notes(Severity::Error), "instance", " lost"),
        (notes(Severity::Warning), "warning", ""),
        (report.unmapped.values().sum(), "instance", " unmapped"),
        (report.unread.values().sum(), "attribute value", " not carried"),
    ];
    let phrase = |(count, noun, rest): &(usize, &str, &str)| {
        (*count > 0).then(|| format!("{count} {noun}{}{rest}", if *count == 1 { "" } else { "s" }))
    };
    counts.iter().filter_map(phrase).collect::<Vec<_>>().join(", ")
}

/// `#12 TREE 'pear' (mark P4): ...`
fn with_mark(note: &Note) -> String {
    let message = &note.message;
    let Some(mark) = note.mark.as_ref().filter(|mark| !message.contains(&format!("'{mark}'"))) else {
        return message.clone();
    };
    let has_name = message.split(": ").next().is_some_and(|subject| subject.contains(" '"));
    let end = if has_name { message.find("': ").map(|at| at + 1) } else { message.find(": ") };
    let (subject, rest) = message.split_at(end.filter(|_| message.starts_with('#')).unwrap_or(message.len()));
    format!("{subject} (mark {mark}){rest}")
}

/// Groups of like notes, the gravest first and then the largest.
pub(super) fn grouped(notes: &[Note]) -> Vec<Vec<&Note>> {
    let (mut groups, mut places) = (Vec::new(), FxHashMap::default());
    for note in notes {
        let place = *places.entry((note.severity, &note.rule, gist(&note.message))).or_insert(groups.len());
        if place == groups.len() {
            groups.push(Vec::new());
        }
        groups[place].push(note);
    }
    groups.sort_by_key(|group| Reverse((group[0].severity, group.len())));
    groups
}

/// A message's words in lower case: all but its names, numbers and entities.
fn gist(message: &str) -> String {
    let unquoted = message.split(" '").map(|piece| piece.split_once('\'').map_or(piece, |(_, after)| after));
    let words = unquoted.flat_map(str::split_whitespace);
    words.filter(|word| !word.contains(|c: char| c.is_uppercase() || c.is_ascii_digit())).collect()
}

fn most_frequent(counts: &BTreeMap<String, usize>, most: usize) -> String {
    let mut counts: Vec<_> = counts.iter().collect();
    counts.sort_by_key(|(_, count)| Reverse(**count));
    let mut parts: Vec<String> = counts.iter().take(most).map(|(name, count)| format!("{count} {name:.100}")).collect();
    parts.extend((counts.len() > most).then(|| format!("and {} more kinds", counts.len() - most)));
    parts.join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn notes_that_differ_in_names_and_numbers_are_one_group_and_the_gravest_leads() {
        let note = |severity, message: &str| Note::new(severity, None, message.into());
        let notes = [
            note(Severity::Info, "#1 TREE 'old pear': grafted at 2 m"),
            note(Severity::Error, "#3 TREE: it has no place"),
            note(Severity::Info, "#2 BUSH 'quince': grafted at 0.5 m"),
            note(Severity::Info, "#2 BUSH 'quince': pruned"),
        ];
        assert_eq!(grouped(&notes), [vec![&notes[1]], vec![&notes[0], &notes[2]], vec![&notes[3]]]);
    }
}
