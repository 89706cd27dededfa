//! A file's characters with the line ends taken out, and the way back to its lines.

use encoding_rs::Encoding;

use super::container;
use super::findings::{Fault, Findings, Spot, Subject};
use super::statements::after_separators;
use crate::encoding::{self, Legacy};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;

const SIGNATURE: &str = "ISO-10303-21";
/// How far into a file its signature may stand.
const PREAMBLE_BYTES: usize = 64 << 10;

/// An exchange file that is ready to be parsed.
#[derive(Debug)]
pub(crate) struct Text {
    pub(super) file: String,
    /// Line ends mean nothing in ISO 10303-21, even within a word or a string.
    pub(super) chars: String,
    /// Where the first statement after the signature may start.
    pub(super) start: usize,
    pub(super) findings: Findings,
    /// The code page that the user has named.
    pub(super) encoding: Option<&'static Encoding>,
    lines: Vec<Line>,
}

/// A line that is not empty.
#[derive(Debug, Clone, Copy)]
struct Line {
    start: u32,
    number: u32,
}

impl Text {
    /// Unpacks and decodes a file, and refuses what is not ISO 10303-21. `file` names it in errors.
    pub fn decode(bytes: Vec<u8>, file: &str) -> Result<Self> {
        Self::decode_as(bytes, file, None)
    }

    /// As [`Text::decode`], for a file in this encoding. A byte-order mark knows better.
    pub fn decode_as(bytes: Vec<u8>, file: &str, encoding: Option<&'static Encoding>) -> Result<Self> {
        let refuse = |message: &str| Error::new(ErrorKind::Input, message).in_file(file);
        let (mut bytes, marked) = encoding::without_mark(container::unpack(bytes).map_err(|e| e.in_file(file))?);
        if bytes.len() as u64 > limits::INPUT_BYTES {
            return Err(limits::too_large("the text's size").in_file(file));
        }
        if bytes.iter().all(|byte| byte.is_ascii_whitespace() || matches!(byte, 0 | 0x1a)) {
            return Err(refuse("the file is empty"));
        }
        if is_xml(&bytes) {
            return Err(refuse("this is XML, and only ISO 10303-21 text is read")
                .at_line(1)
                .advise("export the model as a STEP file (.ifc or .stp)"));
        }
        let opening = String::from_utf8_lossy(&bytes[..bytes.len().min(PREAMBLE_BYTES)]).into_owned();
        let foreign = || {
            let error = refuse("this is not an ISO 10303-21 file: it does not start with `ISO-10303-21;`");
            error.at_line(1).showing(opening.lines().next().unwrap_or_default(), 1)
        };
        signature(&opening.replace(['\r', '\n'], "")).ok_or_else(foreign)?;

        let mut findings = Findings::default();
        if let Some(encoding) = marked {
            let fault = if encoding == encoding_rs::UTF_8 { Fault::ByteOrderMark } else { Fault::Utf16 };
            findings.add(fault, Spot::line(1));
        }
        let mut lines = join_lines(&mut bytes);
        let chars = match encoding.filter(|_| marked.is_none()) {
            Some(encoding) => transcode_from(encoding, &bytes, &mut lines, &mut findings),
            None => String::from_utf8(bytes).unwrap_or_else(|error| {
                findings.add(Fault::Windows1252, Spot::line(line_at(&lines, error.utf8_error().valid_up_to())));
                let legacy = Legacy::of(error.as_bytes());
                transcode(error.as_bytes(), &mut lines, |line, _, chars| legacy.append(line, chars))
            }),
        };
        if u32::try_from(chars.len()).is_err() {
            return Err(limits::too_large("the text's size").in_file(file));
        }
        let signature = signature(&chars).ok_or_else(foreign)?;
        if after_separators(&chars, 0) < signature.start {
            findings.add(Fault::Preamble, Spot::line(1));
        }
        Ok(Self { file: file.into(), chars, start: signature.end, findings, encoding, lines })
    }

    /// Where the header names its schema.
    pub fn schema_line(&self) -> usize {
        let start = self.chars.as_bytes().windows(11).position(|word| word.eq_ignore_ascii_case(b"FILE_SCHEMA"));
        self.line_at(start.unwrap_or(0)) as usize
    }

    pub(super) fn line_at(&self, offset: usize) -> u32 {
        line_at(&self.lines, offset)
    }

    /// Gives the error this file's name, and the line and the spot at `offset`.
    pub(super) fn place(&self, error: Error, offset: usize) -> Error {
        let next = self.lines.partition_point(|line| line.start as usize <= offset);
        let boundary =
            |index: usize| self.lines.get(index).map(|line| self.chars.floor_char_boundary(line.start as usize));
        let start = boundary(next.saturating_sub(1)).unwrap_or(0);
        let end = boundary(next).unwrap_or(self.chars.len());
        let column = self.chars.get(start..offset).map_or(0, |before| before.chars().count()) + 1;
        error.in_file(&self.file).at_line(self.line_at(offset) as usize).showing(&self.chars[start..end], column)
    }

    pub(super) fn refuse(&self, message: impl Into<String>, offset: usize) -> Error {
        self.place(Error::new(ErrorKind::Input, message), offset)
    }
}

pub(super) fn is_xml(bytes: &[u8]) -> bool {
    bytes.trim_ascii_start().starts_with(b"<")
}

/// Where `ISO-10303-21;` stands, after any comments or other text.
pub(super) fn signature(text: &str) -> Option<std::ops::Range<usize>> {
    let ends_at = |start: usize| {
        let word = text.get(start..start + SIGNATURE.len()).filter(|word| word.eq_ignore_ascii_case(SIGNATURE))?;
        let is_closing =
            start.checked_sub(4).and_then(|at| text.get(at..start)).is_some_and(|w| w.eq_ignore_ascii_case("END-"));
        let end = after_separators(text, start + word.len());
        (text[end..].starts_with(';') && !is_closing).then_some(start..end + 1)
    };
    ends_at(after_separators(text, 0)).or_else(|| (0..text.len().min(PREAMBLE_BYTES)).find_map(ends_at))
}

fn line_at(lines: &[Line], offset: usize) -> u32 {
    let next = lines.partition_point(|line| line.start as usize <= offset);
    lines.get(next.saturating_sub(1)).map_or(1, |line| line.number)
}

fn join_lines(bytes: &mut Vec<u8>) -> Vec<Line> {
    let mut lines = Vec::new();
    let (mut from, mut to, mut number) = (0, 0, 1);
    while from < bytes.len() {
        let end = memchr::memchr2(b'\n', b'\r', &bytes[from..]).map_or(bytes.len(), |length| from + length);
        let next = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
        if end > from {
            lines.push(Line { start: to as u32, number });
            bytes.copy_within(from..end, to);
            to += end - from;
        }
        (from, number) = (next, number + 1);
    }
    bytes.truncate(to);
    lines
}

/// Decodes a line at a time, since each moves the starts of those after it.
fn transcode(bytes: &[u8], lines: &mut [Line], mut append: impl FnMut(&[u8], u32, &mut String)) -> String {
    let mut chars = String::with_capacity(bytes.len() + bytes.len() / 64);
    for index in 0..lines.len() {
        let end = lines.get(index + 1).map_or(bytes.len(), |next| next.start as usize);
        let start = std::mem::replace(&mut lines[index].start, chars.len() as u32);
        append(&bytes[start as usize..end], lines[index].number, &mut chars);
    }
    chars
}

/// One decoder serves all lines, since a writer may end a line within a character.
fn transcode_from(encoding: &'static Encoding, bytes: &[u8], lines: &mut [Line], findings: &mut Findings) -> String {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    transcode(bytes, lines, |line, number, chars| {
        let mut decoded = String::with_capacity(decoder.max_utf8_buffer_length(line.len()).unwrap_or(0));
        if let (_, _, true) = decoder.decode_to_string(line, &mut decoded, false) {
            let cause = format!("some bytes are not {}, and are replaced", encoding.name());
            findings.add_damage(Fault::Undecodable, Subject::File, Spot::line(number), &cause.into());
        }
        chars.push_str(&decoded);
    })
}
