//! Rows under named columns, as JSON, as CSV and as text.

use std::fmt;
use std::io::{self, Write};

use serde::{Serialize, Serializer};

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub(super) enum Cell {
    Empty,
    Text(String),
    Count(usize),
    Number(f64),
}

#[derive(Debug)]
pub(crate) struct Table {
    pub(super) columns: Vec<&'static str>,
    pub(super) rows: Vec<Vec<Cell>>,
}

impl Cell {
    pub fn text(text: Option<&str>) -> Self {
        text.filter(|text| !text.is_empty()).map_or(Self::Empty, |text| Self::Text(text.into()))
    }

    pub fn rounded(number: Option<f64>, places: i32) -> Self {
        let scale = 10f64.powi(places);
        number.map_or(Self::Empty, |number| Self::Number((number * scale).round() / scale))
    }

    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Count(count) => Some(count as f64),
            Self::Number(number) => Some(number),
            Self::Empty | Self::Text(_) => None,
        }
    }

    /// A spreadsheet would run a text that starts like a formula, so that gets an apostrophe.
    fn for_spreadsheet(&self) -> String {
        match self {
            Self::Text(text) if text.trim_start().starts_with(['=', '+', '-', '@']) => format!("'{text}"),
            other => other.to_string(),
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Text(text) => f.write_str(text),
            Self::Count(count) => count.fmt(f),
            Self::Number(number) => number.fmt(f),
        }
    }
}

impl Table {
    /// Spaces part the names of the columns.
    pub(super) fn new(columns: &'static str, rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        Self { columns: columns.split_whitespace().collect(), rows: rows.into_iter().collect() }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// The byte order mark tells Excel that it is UTF-8. Where semicolons part the cells, decimals take a comma.
    pub fn write_csv(&self, out: &mut dyn Write, semicolons: bool) -> io::Result<()> {
        out.write_all("\u{feff}".as_bytes())?;
        let mut builder = csv::WriterBuilder::new();
        builder.delimiter(if semicolons { b';' } else { b',' }).terminator(csv::Terminator::CRLF);
        let mut writer = builder.from_writer(Vec::new());
        writer.write_record(&self.columns)?;
        let spelt = |cell: &Cell| match cell {
            Cell::Number(number) if semicolons => number.to_string().replace('.', ","),
            other => other.for_spreadsheet(),
        };
        self.rows.iter().try_for_each(|row| writer.write_record(row.iter().map(spelt)))?;
        out.write_all(&writer.into_inner().map_err(|failure| failure.into_error())?)
    }
}

/// A list of rows, each with its fields in the order of the columns.
impl Serialize for Table {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        struct Row<'a>(&'a [&'static str], &'a [Cell]);
        impl Serialize for Row<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.0.iter().zip(self.1))
            }
        }
        serializer.collect_seq(self.rows.iter().map(|row| Row(&self.columns, row)))
    }
}

/// Aligned columns, with numbers to the right and to as many places as any in their column has.
impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = vec![String::new(); self.rows.len() + 1];
        for (at, heading) in self.columns.iter().enumerate() {
            let cells = || self.rows.iter().map(|row| &row[at]);
            let decimals = |number: f64| number.to_string().split_once('.').map_or(0, |(_, digits)| digits.len());
            let places = cells().filter_map(Cell::number).map(decimals).max();
            let spelt = |cell: &Cell| match cell.number().zip(places) {
                Some((number, places)) => format!("{number:.places$}"),
                None => cell.to_string().replace('\n', "\\n"),
            };
            let texts: Vec<_> = std::iter::once(heading.to_string()).chain(cells().map(spelt)).collect();
            let width = texts.iter().map(|text| text.chars().count()).max().unwrap_or(0).min(60);
            for (line, text) in lines.iter_mut().zip(texts) {
                *line += &if places.is_some() { format!("{text:>width$}  ") } else { format!("{text:width$}  ") };
            }
        }
        lines.iter().try_for_each(|line| writeln!(f, "{}", line.trim_end()))
    }
}
