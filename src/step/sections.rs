//! The exchange structure (ISO 10303-21, clause 5.5): a header, data sections and an end.

use std::ops::Range;

use super::findings::{Fault, Findings, Spot};
use super::statements::{Statements, after_separators};
use super::syntax::{Parameter, Shape, Tree};
use super::text::signature;
use super::{Text, strings};
use crate::error::{Error, Result};
use crate::limits;
use crate::model::Header;

const END: &str = "END-ISO-10303-21";

/// Where an instance is written.
#[derive(Debug, Clone, Copy)]
pub(super) struct Record {
    pub number: u64,
    start: u32,
    end: u32,
}

impl Record {
    pub fn span(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Text {
    /// What the file says of itself. Nothing after the header is looked at.
    pub fn header(&self) -> Result<Header> {
        self.header_section(&mut Statements::new(&self.chars, self.start), &mut Findings::default())
    }

    /// The header, and the records of all data sections in the order of their numbers.
    pub(super) fn sections(&self, findings: &mut Findings) -> Result<(Header, Vec<Record>)> {
        let mut statements = Statements::new(&self.chars, self.start);
        let header = self.header_section(&mut statements, findings)?;
        let mut records = Vec::new();
        if let Err(error) = self.data_sections(&mut statements, &mut records, findings) {
            // A stray apostrophe makes statements end in the wrong places, and the record that holds it says so best.
            let recent = &records[records.len().saturating_sub(100)..];
            let earlier = recent.iter().find_map(|record| Tree::default().instance(self, record.span()).err());
            return Err(earlier.unwrap_or(error));
        }
        if !records.is_sorted_by(|a, b| a.number < b.number) {
            records.sort_by_key(|record| record.number);
            self.settle_duplicates(&mut records, findings)?;
        }
        Ok((header, records))
    }

    fn header_section(&self, statements: &mut Statements, findings: &mut Findings) -> Result<Header> {
        let opening = self.next(statements)?;
        if !self.is_keyword(&opening, "HEADER") {
            return Err(self.refuse("expected `HEADER;`", opening.start));
        }
        let (mut header, mut tree, mut malformed) = (Header::default(), Tree::default(), None);
        loop {
            let span = self.next(statements).map_err(|error| malformed.clone().unwrap_or(error))?;
            if self.is_keyword(&span, "ENDSEC") && !header.schema.is_empty() {
                return Ok(header);
            }
            if ["ENDSEC", "DATA"].iter().any(|word| self.is_keyword(&span, word))
                || self.chars[span.clone()].starts_with('#')
            {
                let cause =
                    if header.schema.is_empty() { "names no schema in FILE_SCHEMA" } else { "has no `ENDSEC;`" };
                return Err(malformed.unwrap_or_else(|| self.refuse(format!("the header {cause}"), span.start)));
            }
            match tree.header_entity(self, span.clone()) {
                Ok(entity) => self.fill(&mut header, entity, span.start)?,
                Err(error) => {
                    findings.add(Fault::HeaderEntity, Spot::line(self.line_at(span.start)));
                    // One bad entry is a writer's slip. After two, nothing here can be trusted.
                    if let Some(first) = malformed.replace(error) {
                        return Err(first);
                    }
                }
            }
        }
    }

    fn fill(&self, header: &mut Header, entity: Parameter, offset: usize) -> Result<()> {
        let Shape::Record(name, parameters) = entity.shape() else { return Ok(()) };
        let mut values = parameters.map(texts);
        let mut list = || values.next().unwrap_or_default();
        match name.to_ascii_uppercase().as_str() {
            "FILE_DESCRIPTION" => header.description = list(),
            "FILE_NAME" => {
                (header.name, header.time_stamp) = (list().concat(), list().concat());
                (header.author, header.organization) = (list(), list());
                (header.preprocessor, header.originating_system) = (list().concat(), list().concat());
                header.authorization = list().concat();
            }
            "FILE_SCHEMA" => {
                for written in list() {
                    let name = written.split('{').next().unwrap_or_default().trim();
                    if header.schema.is_empty() {
                        header.schema = name.chars().take(200).collect();
                    } else if !name.is_empty() && !header.schema.eq_ignore_ascii_case(name) {
                        let message =
                            format!("the header names more than one schema: {} and {name:.200}", header.schema);
                        return Err(self.refuse(message, offset));
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn data_sections(
        &self,
        statements: &mut Statements,
        records: &mut Vec<Record>,
        findings: &mut Findings,
    ) -> Result<()> {
        loop {
            let start = after_separators(&self.chars, statements.at);
            if self.chars.get(start..start + END.len()).is_some_and(|word| word.eq_ignore_ascii_case(END)) {
                return self.postscript(start + END.len(), findings);
            }
            let opening = self.next(statements)?;
            if !self.is_keyword(&opening, "DATA") {
                return Err(self.refuse(format!("expected `DATA;` or `{END};`"), opening.start));
            }
            Tree::default().header_entity(self, opening)?;
            loop {
                let span = self.next(statements)?;
                match self.chars[span.clone()].strip_prefix('#') {
                    Some(rest) => records.push(self.record(rest, span)?),
                    None if self.is_keyword(&span, "ENDSEC") => {
                        break Tree::default().header_entity(self, span).map(drop)?;
                    }
                    None if span.len() == 1 => {}
                    None => return Err(self.refuse("syntax error: expected an instance or `ENDSEC;`", span.start)),
                }
            }
        }
    }

    fn record(&self, after_hash: &str, span: Range<usize>) -> Result<Record> {
        let digits = &after_hash[..after_hash.bytes().take_while(u8::is_ascii_digit).count()];
        match digits.parse() {
            Ok(number) => Ok(Record { number, start: span.start as u32, end: span.end as u32 }),
            Err(_) if digits.is_empty() => Err(self.refuse("syntax error: expected a number after `#`", span.start)),
            Err(_) => Err(self.place(limits::passed("the instance number", u64::MAX), span.start)),
        }
    }

    fn postscript(&self, mut at: usize, findings: &mut Findings) -> Result<()> {
        at = after_separators(&self.chars, at);
        at = after_separators(&self.chars, at + usize::from(self.chars[at..].starts_with(';')));
        let rest = &self.chars[at..];
        if let Some(second) = signature(rest) {
            return Err(self.refuse("the file holds more than one model", at + second.start).advise("split it here"));
        }
        if rest.strip_prefix('#').is_some_and(|number| number.starts_with(|c: char| c.is_ascii_digit())) {
            return Err(self.refuse(format!("instances stand after `{END};`"), at));
        }
        if !rest.is_empty() {
            findings.add(Fault::Postscript, Spot::line(self.line_at(at)));
        }
        Ok(())
    }

    fn settle_duplicates(&self, records: &mut Vec<Record>, findings: &mut Findings) -> Result<()> {
        for pair in records.windows(2).filter(|pair| pair[0].number == pair[1].number) {
            let (number, first, again) = (pair[0].number, pair[0].span(), pair[1].span());
            if self.chars[first.clone()] != self.chars[again.clone()] {
                let message = format!(
                    "duplicate instance number: #{number} is also defined at line {}",
                    self.line_at(first.start)
                );
                return Err(self.refuse(message, again.start));
            }
            findings.add(Fault::RepeatedRecord, Spot { instance: Some(number), line: self.line_at(again.start) });
        }
        records.dedup_by_key(|record| record.number);
        Ok(())
    }

    fn is_keyword(&self, span: &Range<usize>, keyword: &str) -> bool {
        let mut words = self.chars[span.clone()].split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        words.next().is_some_and(|word| word.eq_ignore_ascii_case(keyword))
    }

    fn next(&self, statements: &mut Statements) -> Result<Range<usize>> {
        statements.next().ok_or_else(|| self.unfinished(statements.at))
    }

    /// Why the statement at `start` has no end.
    fn unfinished(&self, start: usize) -> Error {
        let rest = start..self.chars.len();
        let ending = self.chars.ceil_char_boundary(rest.end.saturating_sub(200).max(start));
        if !self.chars[ending..].to_ascii_uppercase().contains(END) {
            return self.refuse(format!("the file is cut short: it ends before `{END};`"), rest.end);
        }
        let mut tree = Tree::default();
        let parsed = match self.chars.as_bytes()[start] {
            b'/' => return self.refuse("syntax error: this comment is never closed", start),
            b'#' => tree.instance(self, rest),
            _ => tree.header_entity(self, rest),
        };
        parsed.err().unwrap_or_else(|| self.refuse("syntax error: this statement has no end", start))
    }
}

/// The strings in a header's value, whether or not they stand in a list.
fn texts(parameter: Parameter) -> Vec<String> {
    match parameter.shape() {
        Shape::Scalar(token) if token.starts_with('\'') => vec![strings::decode(token, None).0.trim().to_owned()],
        Shape::Scalar(_) => vec![],
        Shape::List(items) | Shape::Record(_, items) => items.flat_map(texts).collect(),
    }
}
