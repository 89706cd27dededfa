//! Globally unique identifiers, in their long form and in that of 22 characters.

use uuid::{Builder, Uuid};

const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
const LENGTH: usize = 22;

/// The first 48 bits of a GUID that only holds the place of a lasting one.
const PROVISIONAL: u128 = 0x7374_6570_6d70;

pub(crate) fn from_digest(digest: u128) -> Uuid {
    Builder::from_random_bytes(digest.to_be_bytes()).into_uuid()
}

pub(crate) fn provisional(digest: u128) -> Uuid {
    from_digest((PROVISIONAL << 80) | (digest >> 48))
}

pub(crate) fn is_provisional(uuid: Uuid) -> bool {
    uuid.as_u128() >> 80 == PROVISIONAL
}

pub(crate) fn compress(uuid: Uuid) -> String {
    (0..LENGTH).rev().map(|place| char::from(DIGITS[(uuid.as_u128() >> (6 * place)) as usize % 64])).collect()
}

pub(crate) fn expand(guid: &str) -> Option<Uuid> {
    let add = |sum: u128, letter: u8| (sum >> 122 == 0).then_some((sum << 6) | u128::from(digit(letter)?));
    guid.bytes().try_fold(0, add).filter(|_| guid.len() == LENGTH).map(Uuid::from_u128)
}

fn digit(letter: u8) -> Option<u8> {
    match letter {
        b'0'..=b'9' => Some(letter - b'0'),
        b'A'..=b'Z' => Some(letter - b'A' + 10),
        b'a'..=b'z' => Some(letter - b'a' + 36),
        b'_' => Some(62),
        b'$' => Some(63),
        _ => None,
    }
}

/// Reads either form.
pub(crate) fn parse(text: &str) -> Option<Uuid> {
    if text.len() == LENGTH { expand(text) } else { Uuid::try_parse(text.trim()).ok() }
}

/// Writes the form that `other` has.
pub(crate) fn spell_like(uuid: Uuid, other: &str) -> String {
    if other.len() == LENGTH { compress(uuid) } else { uuid.hyphenated().to_string() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_forms_agree_at_the_ends_of_the_range() {
        assert_eq!(compress(Uuid::nil()), "0000000000000000000000");
        assert_eq!(compress(Uuid::max()), "3$$$$$$$$$$$$$$$$$$$$$");
        assert_eq!(expand("3$$$$$$$$$$$$$$$$$$$$$"), Some(Uuid::max()));
        assert_eq!(expand("0000000000000000000011"), Some(Uuid::from_u128(65)));
    }

    #[test]
    fn every_digit_is_read_as_it_is_written() {
        assert!(DIGITS.iter().zip(0..).all(|(letter, value)| digit(*letter) == Some(value)));
    }

    #[test]
    fn a_malformed_guid_has_no_long_form() {
        assert_eq!([expand("4000000000000000000000"), expand("000"), expand("000000000000000000000-")], [None; 3]);
    }
}
