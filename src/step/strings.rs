//! Strings and their control directives (ISO 10303-21, clause 6.3.3).

use std::borrow::Cow;
use std::io::Write;

use encoding_rs::Encoding;
use pest::Parser;

use super::syntax::{Grammar, Rule};

/// The parts of ISO 8859 that `\PA\` to `\PI\` choose. The first and the last are given by their Windows supersets.
const ALPHABETS: [&Encoding; 9] = {
    use encoding_rs::*;
    [WINDOWS_1252, ISO_8859_2, ISO_8859_3, ISO_8859_4, ISO_8859_5, ISO_8859_6, ISO_8859_7, ISO_8859_8, WINDOWS_1254]
};

/// What a string token says, and whether it has a backslash that starts no directive. Writers escape the bytes
/// of their own code page as if they were Latin-1, so those are read by `encoding` where the user has named one.
pub(super) fn decode<'a>(token: &'a str, encoding: Option<&'static Encoding>) -> (Cow<'a, str>, bool) {
    let content = &token[1..token.len() - 1];
    let has_directive = memchr::memchr2(b'\\', b'\'', content.as_bytes()).is_some();
    let parsed = has_directive.then(|| Grammar::parse(Rule::string_content, content).ok()?.next()).flatten();
    let Some(pieces) = parsed.map(pest::iterators::Pair::into_inner) else { return (content.into(), false) };
    // A writer that leaves one backslash bare escapes none, so its `\\` is two of them, as a network path starts.
    let is_path = pieces.clone().any(|piece| matches!(piece.as_rule(), Rule::bare | Rule::drive));
    let mut text = String::with_capacity(content.len());
    let own = encoding.unwrap_or(ALPHABETS[0]);
    let (mut alphabet, mut pieces) = (own, pieces.peekable());
    // A character may take several escaped bytes.
    let mut bytes = Vec::new();
    while let Some(piece) = pieces.next() {
        let written = piece.as_str();
        let more_follow = pieces.peek().is_some_and(|next| next.as_rule() == piece.as_rule());
        let mut push_byte = |alphabet: &'static Encoding, byte| {
            bytes.push(byte);
            if !more_follow || alphabet.is_single_byte() {
                text.push_str(&alphabet.decode_without_bom_handling(&std::mem::take(&mut bytes)).0);
            }
        };
        match piece.as_rule() {
            Rule::apostrophe => text.push('\''),
            Rule::backslash if !is_path => text.push('\\'),
            Rule::print_control if !is_path => {}
            Rule::alphabet if !is_path => alphabet = ALPHABETS[usize::from(written.as_bytes()[2] - b'A')],
            Rule::page => push_byte(alphabet, written.as_bytes()[3] | 0x80),
            Rule::arbitrary => match u8::from_str_radix(&written[3..], 16) {
                Ok(byte) if byte >= 0x80 || !is_path => push_byte(own, byte),
                _ => text.push_str(written),
            },
            Rule::extended2 => {
                let chars = char::decode_utf16(code_units(written, 4).map(|unit| unit as u16));
                text.extend(chars.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
            }
            Rule::extended4 => {
                text.extend(
                    code_units(written, 8).map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)),
                );
            }
            _ => text.push_str(written),
        }
    }
    (text.into(), is_path)
}

/// The numbers between `\X2\` or `\X4\` and `\X0\`.
fn code_units(directive: &str, width: usize) -> impl Iterator<Item = u32> + '_ {
    (4..directive.len() - 4)
        .step_by(width)
        .filter_map(move |at| u32::from_str_radix(&directive[at..at + width], 16).ok())
}

/// Writes a string token in printable ASCII.
pub(super) fn encode(text: &str, out: &mut Vec<u8>) {
    out.push(b'\'');
    let mut open_width = 0;
    for c in text.chars() {
        let width = match c {
            ' '..='~' => 0,
            '\0'..='\u{ffff}' => 4,
            _ => 8,
        };
        if width != open_width {
            out.extend(if open_width == 0 { &b""[..] } else { b"\\X0\\" });
            out.extend(match width {
                0 => &b""[..],
                4 => b"\\X2\\",
                _ => b"\\X4\\",
            });
            open_width = width;
        }
        match c {
            '\'' | '\\' => out.extend([c as u8; 2]),
            ' '..='~' => out.push(c as u8),
            _ => drop(write!(out, "{:0width$X}", u32::from(c))),
        }
    }
    out.extend(if open_width == 0 { &b"'"[..] } else { b"\\X0\\'" });
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn directives_are_decoded() {
        for (written, meant) in [
            (r"'it''s \\'", r"it's \"),
            (r"'St\X\FCtze St\S\|tze St\X2\00fc\X0\tze'", "Stütze Stütze Stütze"),
            (r"'\S\'4'", "§4"),
            (r"'\PB\\S\9\PG\\S\a'", "šα"),
            (r"'\X4\0001F3D7\X0\\X2\D83CDFD7\X0\'", "🏗🏗"),
            (r"'one\N\two'", "onetwo"),
        ] {
            assert_eq!(decode(written, None), (meant.into(), false));
        }
    }

    #[test]
    fn escaped_bytes_are_of_the_code_page_that_is_named() {
        assert_eq!(decode(r"'\X\B8\X\D6\X\C1\X\BA 1'", Some(encoding_rs::GBK)).0, "钢梁 1");
        assert_eq!(decode(r"'\S\A\S\`\S\k\S\j\S\`'", Some(encoding_rs::WINDOWS_1251)).0, "Балка");
    }

    #[test]
    fn paths_keep_their_backslashes() {
        for path in [r"D:\steel\N\frame.stp", r"\\office\jobs\X\12\", r"C:\S\hall", r"C:\jobs\PA\2009"] {
            assert_eq!(decode(&format!("'{path}'"), None), (path.into(), true));
        }
        assert_eq!(decode(r"'C:\Br\X2\00FC\X0\cke\new'", None).0, r"C:\Brücke\new");
    }
}
