//! A Rust type's fields, found by listening to what its `Deserialize` asks for.
//!
//! No value is made: a probe leads the type along a path, and stops it with what it asks for at the end.

use std::fmt;

use serde::de::value::StrDeserializer;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, Visitor};

use crate::value::types::{Type, Types};

/// Types without a name of their own could nest without end.
const LONGEST_PATH: usize = 32;

/// Stands for one Rust type.
#[derive(Clone, Copy)]
pub(crate) struct Probe(fn(&[&'static str]) -> Asked);

type Names = &'static [&'static str];

#[derive(Debug)]
enum Asked {
    Plain(Type),
    Nothing,
    List,
    Struct(Option<&'static str>, Names),
    Enum(&'static str, Names),
}

impl Probe {
    pub const ANY: Self = Self(|_| Asked::Plain(Type::Any));

    pub fn of<T: Deserialize<'static>>() -> Self {
        Self(|path| T::deserialize(Path(path)).err().unwrap_or(Asked::Plain(Type::Any)))
    }

    /// Each struct and enum that it meets goes into `types`.
    pub fn describe(self, types: &mut Types) -> Type {
        self.at(&[], &mut Vec::new(), types)
    }

    fn at(self, path: &[&'static str], met: &mut Vec<(&str, Names)>, types: &mut Types) -> Type {
        let asked = if path.len() < LONGEST_PATH { self.0(path) } else { Asked::Plain(Type::Any) };
        if let Asked::Struct(Some(name), parts) | Asked::Enum(name, parts) = asked {
            if met.contains(&(name, parts)) {
                return Type::Named(name.into());
            }
            met.push((name, parts));
        }
        let mut below = |turn: &'static str| self.at(&[path, &[turn]].concat(), met, types);
        let (name, ty) = match asked {
            Asked::Plain(ty) => (None, ty),
            Asked::Nothing => (None, Type::Any),
            Asked::List => (None, Type::List(Box::new(below("")))),
            Asked::Struct(name, fields) => {
                (name, Type::Record(fields.iter().map(|field| (field.to_string(), below(field))).collect()))
            }
            Asked::Enum(name, variants) => {
                let case = |variant: &&'static str| match self.0(&[path, &[*variant]].concat()) {
                    Asked::Nothing => Type::Word(variant.to_string()),
                    _ => Type::Record(vec![(variant.to_string(), below(variant))]),
                };
                (Some(name), Type::Either(variants.iter().map(case).collect()))
            }
        };
        let Some(name) = name else { return ty };
        types.add(name, ty);
        Type::Named(name.into())
    }
}

impl fmt::Display for Asked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self:?}")
    }
}

impl std::error::Error for Asked {}

impl de::Error for Asked {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self::Plain(Type::Any)
    }
}

/// The fields and variants that are still to be entered. A list's item has no name.
#[derive(Clone, Copy)]
struct Path<'a>(&'a [&'static str]);

impl Path<'_> {
    fn next(self) -> StrDeserializer<'static, Asked> {
        StrDeserializer::new(self.0[0])
    }

    fn rest(self) -> Self {
        Self(&self.0[1..])
    }

    fn go_on<T>(self, at_end: Asked, enter: impl FnOnce(Self) -> Result<T, Asked>) -> Result<T, Asked> {
        if self.0.is_empty() { Err(at_end) } else { enter(self) }
    }
}

macro_rules! plain {
    ($ty:expr => $($method:ident)*) => {
        $(fn $method<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Asked> {
            Err(Asked::Plain($ty))
        })*
    };
}

impl<'de> Deserializer<'de> for Path<'_> {
    type Error = Asked;

    plain!(Type::Any => deserialize_any);
    plain!(Type::Flag => deserialize_bool);
    plain!(Type::Text => deserialize_char deserialize_str deserialize_string);
    plain!(Type::Number => deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_f32);
    plain!(Type::Number => deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_f64);

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Asked> {
        visitor.visit_some(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Asked> {
        self.go_on(Asked::List, |path| visitor.visit_seq(path))
    }

    /// A later item cannot be reached without making the first.
    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, _: V) -> Result<V::Value, Asked> {
        Err(Asked::Plain(Type::List(Box::new(Type::Any))))
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(self, name: &'static str, _: usize, _: V) -> Result<V::Value, Asked> {
        let item = if name.starts_with("DVec") { Type::Number } else { Type::Any };
        Err(Asked::Plain(Type::List(Box::new(item))))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: Names,
        visitor: V,
    ) -> Result<V::Value, Asked> {
        self.go_on(Asked::Struct(Some(name), fields), |path| visitor.visit_map(path))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: Names,
        visitor: V,
    ) -> Result<V::Value, Asked> {
        self.go_on(Asked::Enum(name, variants), |path| visitor.visit_enum(path))
    }

    serde::forward_to_deserialize_any! { bytes byte_buf unit unit_struct newtype_struct map identifier ignored_any }
}

impl<'de> de::SeqAccess<'de> for Path<'_> {
    type Error = Asked;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Asked> {
        seed.deserialize(self.rest()).and(Err(Asked::Plain(Type::Any)))
    }
}

impl<'de> de::MapAccess<'de> for Path<'_> {
    type Error = Asked;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Asked> {
        seed.deserialize(self.next()).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Asked> {
        seed.deserialize(self.rest()).and(Err(Asked::Plain(Type::Any)))
    }
}

impl<'de> de::EnumAccess<'de> for Path<'_> {
    type Error = Asked;
    type Variant = Self;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self), Asked> {
        Ok((seed.deserialize(self.next())?, self.rest()))
    }
}

impl<'de> de::VariantAccess<'de> for Path<'_> {
    type Error = Asked;

    fn unit_variant(self) -> Result<(), Asked> {
        Err(Asked::Nothing)
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Asked> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Asked> {
        self.deserialize_tuple(length, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, fields: Names, visitor: V) -> Result<V::Value, Asked> {
        self.go_on(Asked::Struct(None, fields), |path| visitor.visit_map(path))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(serde::Deserialize)]
    #[serde(rename_all = "snake_case")]
    #[expect(dead_code, reason = "only its declaration is read")]
    enum Tree {
        Stump,
        Fork { at: glam::DVec3, limbs: Vec<Tree>, label: Option<String> },
    }

    #[test]
    fn a_type_that_holds_itself_is_described_once() {
        let mut types = Types::default();
        assert_eq!(Probe::of::<Vec<Tree>>().describe(&mut types).to_string(), "[Tree]");
        assert_eq!(types.0["Tree"].to_string(), "'stump' or {fork: {at: [number], limbs: [Tree], label: text}}");
    }
}
