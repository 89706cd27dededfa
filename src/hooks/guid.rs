//! Registry that respell and derive globally unique identifiers.

use uuid::Uuid;
use xxhash_rust::xxh3::xxh3_128;

use super::Registry;
use crate::value::Value;
use crate::value::guid::{self, compress, expand};

pub(super) fn register(hooks: &mut Registry) {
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
        Ok(Value::text(&compress(guid::from_digest(digest(values)))))
    });
    let help = "A GUID of 22 characters that the `identity` entries replace, once the output is complete.";
    hooks.register_on_values("provisional_guid(seed, identity)", help, 2, |values| {
        // A snapshot's seed is zero. Nothing is replaced there, so its GUIDs carry no mark.
        let seed = values.first().and_then(Value::as_str).unwrap_or_default();
        let make = if seed.bytes().all(|digit| digit == b'0') { guid::from_digest } else { guid::provisional };
        Ok(Value::text(&compress(make(digest(values)))))
    });
}

fn digest(values: &[Value]) -> u128 {
    let mut bytes = Vec::with_capacity(64);
    values.iter().for_each(|value| spell(value, &mut bytes));
    xxh3_128(&bytes)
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
