//! A hash of what a model says, which does not depend on how its file was saved.

use xxhash_rust::xxh3::xxh3_128_with_seed;

use crate::value::Value;

#[derive(Default)]
pub(super) struct Fingerprint {
    /// A sum, so that any split of the work gives the same.
    pub sum: u128,
    bytes: Vec<u8>,
}

impl Fingerprint {
    /// Adds the instance that stands at `place` in the model.
    pub fn add(&mut self, place: usize, kind: &str, values: &[Value]) {
        self.bytes.clear();
        self.text(kind);
        values.iter().for_each(|value| self.value(value));
        self.sum = self.sum.wrapping_add(xxh3_128_with_seed(&self.bytes, place as u64));
    }

    fn text(&mut self, text: &str) {
        self.bytes.push(b'\'');
        self.bytes.extend(text.as_bytes());
        self.bytes.push(0xff);
    }

    fn number(&mut self, mark: u8, bits: u64) {
        self.bytes.push(mark);
        self.bytes.extend(bits.to_le_bytes());
    }

    fn value(&mut self, value: &Value) {
        match value {
            Value::Bool(flag) => self.bytes.push(u8::from(*flag)),
            Value::Int(int) => self.number(b'.', (*int as f64).to_bits()),
            Value::Real(real) => self.number(b'.', (real + 0.0).to_bits()),
            Value::Text(text) | Value::Enum(text) | Value::Binary(text) => self.text(text),
            Value::Ref(id) => self.number(b'#', id.index() as u64),
            Value::Typed(typed) => {
                self.text(&typed.name);
                self.value(&typed.value);
            }
            Value::List(items) => {
                self.number(b'(', items.len() as u64);
                items.iter().for_each(|item| self.value(item));
            }
            _ => self.bytes.push(b'$'),
        }
    }
}
