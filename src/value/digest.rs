//! A value as 128 bits, which stand for it as a key: equal values give equal digests on every machine.

use xxhash_rust::xxh3::xxh3_128;

use super::{Id, Value};

/// Holds its buffer from one digest to the next.
#[derive(Debug, Default)]
pub(crate) struct Digester(Vec<u8>);

impl Digester {
    /// `purpose` keeps apart the keys of different tables, and `name_of` tells made instances apart.
    pub fn digest<'v>(
        &mut self,
        purpose: u128,
        values: impl IntoIterator<Item = &'v Value>,
        name_of: &impl Fn(Id) -> u128,
    ) -> u128 {
        self.0.clear();
        self.0.extend_from_slice(&purpose.to_le_bytes());
        for value in values {
            self.add(value, name_of);
        }
        xxh3_128(&self.0)
    }

    fn word(&mut self, tag: u8, word: u64) {
        let mut bytes = [tag; 9];
        bytes[1..].copy_from_slice(&word.to_le_bytes());
        self.0.extend_from_slice(&bytes);
    }

    /// No UTF-8 text holds the closing byte.
    fn text(&mut self, tag: u8, text: &str) {
        self.0.push(tag);
        self.0.extend_from_slice(text.as_bytes());
        self.0.push(0xff);
    }

    fn add(&mut self, value: &Value, name_of: &impl Fn(Id) -> u128) {
        match value {
            Value::Null | Value::Derived => self.0.push(b'$'),
            Value::Bool(flag) => self.0.push(if *flag { b'T' } else { b'F' }),
            Value::Int(int) => self.word(b'i', *int as u64),
            // Adding zero makes the two zeros one.
            Value::Real(real) => self.word(b'r', (real + 0.0).to_bits()),
            Value::Text(text) | Value::Enum(text) => self.text(b's', text),
            Value::Binary(text) | Value::Broken(text) => self.text(b'b', text),
            Value::Ref(id) => self.word(b'#', id.index() as u64),
            Value::Made(id) => {
                self.0.push(b'm');
                self.0.extend_from_slice(&name_of(*id).to_le_bytes());
            }
            Value::Typed(typed) => {
                self.text(b't', &typed.name);
                self.add(&typed.value, name_of);
            }
            Value::List(items) => {
                self.0.push(b'[');
                items.iter().for_each(|item| self.add(item, name_of));
                self.0.push(b']');
            }
            Value::Record(record) => {
                let [low, high] = *record.1.get_or_init(|| {
                    let start = self.0.len();
                    for (name, field) in &record.0 {
                        self.text(b':', name.as_str());
                        self.add(field, name_of);
                    }
                    let digest = xxh3_128(&self.0[start..]);
                    self.0.truncate(start);
                    halves(digest)
                });
                self.word(b'{', low);
                self.word(b'}', high);
            }
        }
    }
}

/// Takes less room beside other fields, since it needs less alignment.
pub(crate) fn halves(digest: u128) -> [u64; 2] {
    [digest as u64, (digest >> 64) as u64]
}

/// Two numbers as one digest.
pub(crate) fn mix(first: u128, second: u128) -> u128 {
    let mut bytes = [0; 32];
    bytes[..16].copy_from_slice(&first.to_le_bytes());
    bytes[16..].copy_from_slice(&second.to_le_bytes());
    xxh3_128(&bytes)
}

pub(crate) fn of_text(text: &str) -> u128 {
    xxh3_128(text.as_bytes())
}
