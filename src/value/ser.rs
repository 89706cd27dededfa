//! A hook's result as a rule's value.

use serde::de::value::Error;
use serde::ser::{self, Error as _, Serialize};
use smallvec::SmallVec;

use super::{Name, Value};

/// A struct becomes a record, and an enum a record of one field or a bare word.
pub(crate) fn to_value<T: Serialize + ?Sized>(value: &T) -> Result<Value, String> {
    value.serialize(Serializer).map_err(|error| error.to_string())
}

struct Serializer;

/// A list or a record on its way, and the enum variant that holds it, if one does.
struct Open<Items> {
    variant: Option<&'static str>,
    items: Items,
}

type OpenList = Open<SmallVec<[Value; 4]>>;
type OpenRecord = Open<Vec<(Name, Value)>>;

fn open_list(variant: Option<&'static str>, length: usize) -> Result<OpenList, Error> {
    Ok(Open { variant, items: SmallVec::with_capacity(length) })
}

fn open_record(variant: Option<&'static str>, length: usize) -> Result<OpenRecord, Error> {
    Ok(Open { variant, items: Vec::with_capacity(length) })
}

fn tagged(variant: Option<&'static str>, value: Value) -> Value {
    match variant {
        Some(variant) => Value::record(vec![(Name::Static(variant), value)]),
        None => value,
    }
}

macro_rules! scalars {
    ($($method:ident($($argument:ident: $type:ty),*) => $value:expr;)*) => {
        $(fn $method(self, $($argument: $type),*) -> Result<Value, Error> { Ok($value) })*
    };
}

impl ser::Serializer for Serializer {
    type Ok = Value;
    type Error = Error;
    type SerializeSeq = OpenList;
    type SerializeTuple = OpenList;
    type SerializeTupleStruct = OpenList;
    type SerializeTupleVariant = OpenList;
    type SerializeMap = OpenRecord;
    type SerializeStruct = OpenRecord;
    type SerializeStructVariant = OpenRecord;

    scalars! {
        serialize_bool(flag: bool) => Value::Bool(flag);
        serialize_i8(int: i8) => Value::Int(int.into());
        serialize_i16(int: i16) => Value::Int(int.into());
        serialize_i32(int: i32) => Value::Int(int.into());
        serialize_i64(int: i64) => Value::Int(int);
        serialize_u8(int: u8) => Value::Int(int.into());
        serialize_u16(int: u16) => Value::Int(int.into());
        serialize_u32(int: u32) => Value::Int(int.into());
        serialize_u64(int: u64) => Value::Int(int.try_into().map_err(Error::custom)?);
        serialize_f32(real: f32) => Value::Real(real.into());
        serialize_f64(real: f64) => Value::Real(real);
        serialize_char(letter: char) => Value::text(&letter.to_string());
        serialize_str(text: &str) => Value::text(text);
        serialize_bytes(bytes: &[u8]) => bytes.iter().map(|byte| Value::Int((*byte).into())).collect();
        serialize_none() => Value::Null;
        serialize_unit() => Value::Null;
        serialize_unit_struct(_name: &'static str) => Value::Null;
        serialize_unit_variant(_name: &'static str, _index: u32, variant: &'static str) => Value::text(variant);
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Value, Error> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Result<Value, Error> {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Result<Value, Error> {
        Ok(tagged(Some(variant), value.serialize(self)?))
    }

    fn serialize_seq(self, length: Option<usize>) -> Result<OpenList, Error> {
        open_list(None, length.unwrap_or(0))
    }

    fn serialize_tuple(self, length: usize) -> Result<OpenList, Error> {
        open_list(None, length)
    }

    fn serialize_tuple_struct(self, _: &'static str, length: usize) -> Result<OpenList, Error> {
        open_list(None, length)
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        length: usize,
    ) -> Result<OpenList, Error> {
        open_list(Some(variant), length)
    }

    fn serialize_map(self, length: Option<usize>) -> Result<OpenRecord, Error> {
        open_record(None, length.unwrap_or(0))
    }

    fn serialize_struct(self, _: &'static str, length: usize) -> Result<OpenRecord, Error> {
        open_record(None, length)
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        length: usize,
    ) -> Result<OpenRecord, Error> {
        open_record(Some(variant), length)
    }
}

macro_rules! lists {
    ($($kind:ident::$method:ident),*) => {$(
        impl ser::$kind for OpenList {
            type Ok = Value;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Error> {
                self.items.push(item.serialize(Serializer)?);
                Ok(())
            }

            fn end(self) -> Result<Value, Error> {
                Ok(tagged(self.variant, Value::list(self.items.into_iter())))
            }
        }
    )*};
}

lists!(
    SerializeSeq::serialize_element,
    SerializeTuple::serialize_element,
    SerializeTupleStruct::serialize_field,
    SerializeTupleVariant::serialize_field
);

macro_rules! records {
    ($($kind:ident),*) => {$(
        impl ser::$kind for OpenRecord {
            type Ok = Value;
            type Error = Error;

            fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Result<(), Error> {
                self.items.push((Name::Static(name), value.serialize(Serializer)?));
                Ok(())
            }

            fn end(self) -> Result<Value, Error> {
                Ok(tagged(self.variant, Value::record(self.items)))
            }
        }
    )*};
}

records!(SerializeStruct, SerializeStructVariant);

impl ser::SerializeMap for OpenRecord {
    type Ok = Value;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        let key = key.serialize(Serializer)?;
        let name = key.as_str().map_or_else(|| key.to_string().as_str().into(), Name::from);
        self.items.push((name, Value::Null));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        if let Some((_, slot)) = self.items.last_mut() {
            *slot = value.serialize(Serializer)?;
        }
        Ok(())
    }

    fn end(self) -> Result<Value, Error> {
        Ok(Value::record(self.items))
    }
}
