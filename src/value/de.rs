//! A rule's value as a hook's argument.

use serde::de::value::{Error, MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{Deserialize, Deserializer, Error as _, IntoDeserializer, Visitor};

use super::{Record, Value};
use crate::limits;

/// A record's fields without a value count as absent, and an enum is a record of one field or a bare word.
pub(crate) fn from_value<'de, T: Deserialize<'de>>(value: &'de Value) -> Result<T, String> {
    if spare(value, limits::HOOK_ARGUMENT).is_none() {
        return Err(limits::passed("the size of a shape or list", limits::HOOK_ARGUMENT).message().into());
    }
    T::deserialize(value).map_err(|error| error.to_string())
}

/// What is left of `budget` after each list and record in the value. Shapes that each hold the next twice over are
/// small in a model, and would be endless here.
fn spare(value: &Value, budget: usize) -> Option<usize> {
    match value {
        Value::List(items) if matches!(items.first(), Some(Value::Real(_) | Value::Int(_))) => Some(budget),
        Value::List(items) => items.iter().try_fold(budget.checked_sub(1)?, |left, item| spare(item, left)),
        Value::Record(record) => {
            record.0.iter().try_fold(budget.checked_sub(1)?, |left, (_, field)| spare(field, left))
        }
        _ => Some(budget),
    }
}

fn fields(record: &Record) -> MapDeserializer<'_, impl Iterator<Item = (&str, &Value)>, Error> {
    MapDeserializer::new(
        record.0.iter().filter(|(_, value)| !value.is_null()).map(|(name, value)| (name.as_str(), value)),
    )
}

impl<'de> IntoDeserializer<'de, Error> for &'de Value {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for &'de Value {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self {
            Value::Null | Value::Derived => visitor.visit_unit(),
            Value::Bool(flag) => visitor.visit_bool(*flag),
            Value::Int(int) => visitor.visit_i64(*int),
            Value::Real(real) => visitor.visit_f64(*real),
            Value::Text(text) | Value::Enum(text) | Value::Binary(text) => visitor.visit_borrowed_str(text),
            Value::Typed(typed) => typed.value.deserialize_any(visitor),
            Value::List(items) => SeqDeserializer::new(items.iter()).deserialize_any(visitor),
            Value::Record(record) => visitor.visit_map(fields(record)),
            Value::Broken(cause) => Err(Error::custom(cause)),
            Value::Ref(_) | Value::Made(_) => Err(Error::custom("a hook takes plain values, not an instance")),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match (self, self.as_str()) {
            (Value::Record(record), _) => visitor.visit_enum(MapAccessDeserializer::new(fields(record))),
            (_, Some(word)) => {
                let variant = variants.iter().copied().find(|variant| variant.eq_ignore_ascii_case(word));
                visitor.visit_enum(variant.unwrap_or(word).into_deserializer())
            }
            _ => Err(Error::custom(format!("expected one of {}, found {self}", variants.join(", ")))),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf
        unit unit_struct seq tuple tuple_struct map struct identifier
    }
}
