//! Text from bytes, however an editor saved them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of a rule file, a catalogue or a schema: UTF-8, UTF-16 or Windows-1252, with any line ends made `\n`.
pub(crate) fn decode(bytes: Vec<u8>) -> String {
    let (bytes, _) = without_mark(bytes);
    let mut text = String::from_utf8(bytes).unwrap_or_else(|error| {
        let mut text = String::new();
        Legacy::of(error.as_bytes()).append(error.as_bytes(), &mut text);
        text
    });
    text.truncate(text.trim_end_matches(['\u{1a}', '\0']).len());
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// The bytes with no byte-order mark and UTF-16 turned into UTF-8, and the encoding that they showed.
pub(crate) fn without_mark(mut bytes: Vec<u8>) -> (Vec<u8>, Option<&'static Encoding>) {
    let unmarked = match bytes.as_slice() {
        [1..=127, 0, 1..=127, 0, ..] => Some((UTF_16LE, 0)),
        [0, 1..=127, 0, 1..=127, ..] => Some((UTF_16BE, 0)),
        _ => None,
    };
    let Some((encoding, mark)) = Encoding::for_bom(&bytes).or(unmarked) else { return (bytes, None) };
    if encoding == UTF_8 {
        bytes.drain(..mark);
    } else {
        bytes = encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned().into_bytes();
    }
    // A tool that adds a mark without looking leaves two.
    if bytes.starts_with("\u{feff}".as_bytes()) {
        bytes.drain(..3);
    }
    (bytes, Some(encoding))
}

/// How to read bytes that are not UTF-8 throughout.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Legacy {
    Windows1252,
    /// UTF-8, into which some Windows-1252 was pasted.
    Mixed,
}

impl Legacy {
    /// A few pairs of Windows-1252 letters are UTF-8 by chance, so the majority decides.
    pub fn of(bytes: &[u8]) -> Self {
        let (mut valid, mut invalid) = (0, 0);
        for chunk in bytes.utf8_chunks() {
            valid += chunk.valid().bytes().filter(|byte| *byte >= 0xC0).count();
            invalid += chunk.invalid().len();
        }
        if valid >= invalid { Self::Mixed } else { Self::Windows1252 }
    }

    pub fn append(self, bytes: &[u8], text: &mut String) {
        match self {
            Self::Windows1252 => text.push_str(&WINDOWS_1252.decode_without_bom_handling(bytes).0),
            Self::Mixed => bytes.utf8_chunks().for_each(|chunk| {
                text.push_str(chunk.valid());
                Self::Windows1252.append(chunk.invalid(), text);
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_way_to_save_gives_one_text() {
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
        for bytes in [
            b"\xEF\xBB\xBFTr\xC3\xA4ger\r\n\xC3\x98\x1a".to_vec(),
            b"Tr\xE4ger\r\xD8".to_vec(),
            b"Tr\xC3\xA4ger\n\xD8".to_vec(),
            utf16("\u{feff}Träger\r\nØ", u16::to_le_bytes),
            utf16("\u{feff}Träger\nØ", u16::to_be_bytes),
            utf16("Träger\nØ", u16::to_le_bytes),
        ] {
            assert_eq!(decode(bytes), "Träger\nØ");
        }
    }

    #[test]
    fn letters_that_are_utf8_by_chance_follow_the_rest() {
        assert_eq!(decode(b"\xD8\xBE bolt, Tr\xE4ger, St\xFCtze".to_vec()), "Ø¾ bolt, Träger, Stütze");
    }
}
