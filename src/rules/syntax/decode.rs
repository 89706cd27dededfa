//! Nodes into the structs of the syntax, with each fault tied to its spot.

use std::cell::Cell;
use std::fmt;

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{self, Deserialize, Deserializer, IntoDeserializer, Visitor};

use super::node::{Checked, Content, Key, Node, Spot};

/// `also_known` are keys that the caller has taken out already, to suggest for a misspelt one.
pub(crate) fn decode<'de, T: Deserialize<'de>>(node: &'de Node, also_known: &[String]) -> Checked<T> {
    T::deserialize(node).map_err(|fault| {
        let mistake = fault.spot.unwrap_or(node.spot).mistake(fault.message);
        let Some((key, expected)) = fault.unknown_key else { return mistake };
        let known: Vec<&str> = expected.iter().copied().chain(also_known.iter().map(String::as_str)).collect();
        mistake.advise(format!("the keys here are {}", known.join(", "))).suggest(&key, known)
    })
}

#[derive(Debug)]
pub(crate) struct Fault {
    spot: Option<Spot>,
    message: String,
    unknown_key: Option<(String, &'static [&'static str])>,
}

impl Fault {
    fn at(mut self, spot: Spot) -> Self {
        self.spot.get_or_insert(spot);
        self
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Fault {}

impl de::Error for Fault {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self { spot: None, message: message.to_string(), unknown_key: None }
    }

    fn unknown_field(key: &str, expected: &'static [&'static str]) -> Self {
        Self { unknown_key: Some((key.into(), expected)), ..Self::custom(format!("unknown key `{key}`")) }
    }
}

/// serde has no way to hand a whole node to a field, so it goes around by this name and this cell.
const WHOLE_NODE: &str = "stepmap::Node";

thread_local! {
    static HANDED_OVER: Cell<Option<Node>> = const { Cell::new(None) };
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_unit_struct(WHOLE_NODE, de::IgnoredAny)?;
        HANDED_OVER.take().ok_or_else(|| de::Error::custom("a node comes only from a rule file"))
    }
}

impl schemars::JsonSchema for Node {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Pattern".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        true.into()
    }
}

impl<'de> Deserializer<'de> for &'de Node {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        let value = match &self.content {
            Content::Null => visitor.visit_unit(),
            Content::Bool(flag) => visitor.visit_bool(*flag),
            Content::Int(int) => visitor.visit_i64(*int),
            Content::Real(real) => visitor.visit_f64(*real),
            Content::Text(text) => visitor.visit_borrowed_str(text),
            Content::List(items) => SeqDeserializer::new(items.iter()).deserialize_any(visitor),
            Content::Map(pairs) => visitor.visit_map(MapDeserializer::new(pairs.iter().map(|(key, node)| (key, node)))),
        };
        value.map_err(|fault: Fault| fault.at(self.spot))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_some(self)
    }

    /// Where a list is wanted, one item may stand alone.
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        SeqDeserializer::new(self.items().iter()).deserialize_any(visitor).map_err(|fault: Fault| fault.at(self.spot))
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Fault> {
        let Some(word) = self.text() else { return self.deserialize_any(visitor) };
        visitor.visit_enum(word.into_deserializer()).map_err(|fault: Fault| fault.at(self.spot))
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(self, name: &'static str, visitor: V) -> Result<V::Value, Fault> {
        if name == WHOLE_NODE {
            HANDED_OVER.set(Some(self.clone()));
        }
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf
        unit newtype_struct tuple tuple_struct map struct identifier ignored_any
    }
}

impl<'de> Deserializer<'de> for &'de Key {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_borrowed_str(&self.text).map_err(|fault: Fault| fault.at(self.spot))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

impl<'de> IntoDeserializer<'de, Fault> for &'de Node {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> IntoDeserializer<'de, Fault> for &'de Key {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
