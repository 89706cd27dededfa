//! The rows of a CSV file, as a spreadsheet saves it.

use crate::{Error, ErrorKind, Result};

pub(crate) const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];

/// A row that is not empty.
pub(crate) struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

/// The heading and the rows under it. `heading` is its line, counted from 0. No row has more cells than the heading.
pub(crate) fn rows(text: &str, heading: usize, delimiter: u8) -> Result<Vec<Row>> {
    let text = text.splitn(heading + 1, '\n').last().unwrap_or_default();
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(delimiter).has_headers(false).flexible(true).trim(csv::Trim::All);
    let (mut rows, mut line, mut counted) = (Vec::<Row>::new(), heading + 1, 0);
    for row in reader.from_reader(text.as_bytes()).into_records() {
        let row = row.map_err(|cause| Error::new(ErrorKind::Rule, cause.to_string()))?;
        let start = row.position().map_or(0, |position| position.byte() as usize);
        let start = start + text.as_bytes()[start..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted..start]).count();
        counted = start;
        if rows.first().is_some_and(|heading| row.iter().skip(heading.cells.len()).any(|cell| !cell.is_empty())) {
            return Err(Error::new(ErrorKind::Rule, "the row has more cells than there are columns").at_line(line));
        }
        if !row.iter().all(str::is_empty) {
            rows.push(Row { line, cells: row.iter().map(String::from).collect() });
        }
    }
    Ok(rows)
}

pub(crate) fn cells(line: &str, delimiter: u8) -> impl Iterator<Item = &str> {
    line.split(char::from(delimiter)).map(|cell| cell.trim().trim_matches('"').trim())
}

/// For a file whose columns are not known: the line of its heading, counted from 0, and its delimiter. The delimiter is
/// the one that parts the most lines, and the heading is the first line that it parts. A title may stand above.
pub(crate) fn find_heading(text: &str) -> (usize, u8) {
    let parts = |line: &str, delimiter| cells(line, delimiter).filter(|cell| !cell.is_empty()).count() >= 2;
    // Of equals the last wins, and a comma is the likeliest to be part of a text or a number.
    let count = |delimiter: &u8| text.lines().filter(|line| parts(line, *delimiter)).count();
    let delimiter = DELIMITERS.into_iter().max_by_key(count).unwrap_or(b',');
    (text.lines().position(|line| parts(line, delimiter)).unwrap_or(0), delimiter)
}
