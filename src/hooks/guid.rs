//! Globally unique identifiers, in their long form and in that of 22 characters.

use uuid::{Builder, Uuid};
use xxhash_rust::xxh3::xxh3_128;

use super::Hooks;
use crate::value::Value;

const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
const LENGTH: usize = 22;

pub(super) fn register(hooks: &mut Hooks) {
    hooks.register(
        "compress_guid(uuid)",
        "A UUID in 22 characters, or none if it is malformed.",
        |text: Option<String>| Ok(text.and_then(|text| Uuid::try_parse(text.trim()).ok()).map(compress)),
    );
    hooks.register(
        "expand_guid(guid)",
        "A GUID of 22 characters as a UUID, or none if it is malformed.",
        |text: Option<String>| Ok(text.and_then(|text| expand(&text)).map(|uuid| uuid.hyphenated().to_string())),
    );
    let help = "A GUID of 22 characters that depends on these values alone.";
    hooks.register_on_values("derived_guid(seed, identity)", help, 6, |values| {
        let mut bytes = Vec::with_capacity(64);
        values.iter().for_each(|value| spell(value, &mut bytes));
        Ok(Value::text(&compress(Builder::from_random_bytes(xxh3_128(&bytes).to_be_bytes()).into_uuid())))
    });
}

/// The value as bytes that are the same on every machine.
fn spell(value: &Value, bytes: &mut Vec<u8>) {
    match value.untyped() {
        Value::Int(int) => bytes.extend(int.to_le_bytes()),
        Value::Real(real) => bytes.extend((real + 0.0).to_le_bytes()),
        Value::Bool(flag) => bytes.push(u8::from(*flag)),
        Value::Ref(id) | Value::Made(id) => bytes.extend((id.index() as u64).to_le_bytes()),
        Value::List(items) => items.iter().for_each(|item| spell(item, bytes)),
        Value::Record(record) => record.0.iter().for_each(|(_, field)| spell(field, bytes)),
        other => bytes.extend(other.as_str().unwrap_or_default().bytes()),
    }
    bytes.push(0xff);
}

fn compress(uuid: Uuid) -> String {
    (0..LENGTH).rev().map(|place| char::from(DIGITS[(uuid.as_u128() >> (6 * place)) as usize % 64])).collect()
}

fn expand(guid: &str) -> Option<Uuid> {
    let add = |sum: u128, letter: u8| {
        sum.checked_mul(64)?.checked_add(DIGITS.iter().position(|digit| *digit == letter)? as u128)
    };
    guid.bytes().try_fold(0, add).filter(|_| guid.len() == LENGTH).map(Uuid::from_u128)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_forms_agree_at_the_ends_of_the_range() {
        assert_eq!(compress(Uuid::nil()), "0000000000000000000000");
        assert_eq!(compress(Uuid::max()), "3$$$$$$$$$$$$$$$$$$$$$");
        assert_eq!(expand("0000000000000000000011"), Some(Uuid::from_u128(65)));
    }

    #[test]
    fn a_malformed_guid_has_no_long_form() {
        assert_eq!([expand("4000000000000000000000"), expand("000"), expand("000000000000000000000-")], [None; 3]);
    }
}
