//! Values into minijinja and out again. Lists and records cross without a copy.

use std::cmp::Ordering;
use std::sync::Arc;

use minijinja::value::{DynObject, Enumerator, Object, ObjectRepr, ValueKind};
use minijinja::{Error, ErrorKind, Value as Jinja};

use crate::value::{self, Name, Record, Value};

/// The most items that an expression may give as one list.
const LONGEST_LIST: usize = 50_000_000;

#[derive(Debug)]
struct List(value::List);

#[derive(Debug)]
struct Instance(Value);

pub(crate) fn to_jinja(value: &Value) -> Jinja {
    match value {
        Value::Null | Value::Derived | Value::Broken(_) => Jinja::from(()),
        Value::Bool(flag) => Jinja::from(*flag),
        Value::Int(int) => Jinja::from(*int),
        Value::Real(real) => Jinja::from(*real),
        Value::Text(text) | Value::Enum(text) | Value::Binary(text) => Jinja::from(text.as_str()),
        Value::Typed(typed) => to_jinja(&typed.value),
        Value::List(items) => Jinja::from_object(List(items.clone())),
        Value::Record(record) => Jinja::from_dyn_object(record.clone()),
        Value::Ref(_) | Value::Made(_) => Jinja::from_object(Instance(value.clone())),
    }
}

pub(crate) fn from_jinja(value: &Jinja) -> Result<Value, Error> {
    Ok(match value.kind() {
        ValueKind::Undefined | ValueKind::None => Value::Null,
        ValueKind::Bool => Value::Bool(value.is_true()),
        ValueKind::Number => match value.as_i64() {
            Some(int) if value.is_integer() => Value::Int(int),
            _ => Value::Real(value.clone().try_into()?),
        },
        ValueKind::String => value.as_str().map_or(Value::Null, Value::text),
        ValueKind::Map if let Some(record) = value.downcast_object() => Value::Record(record),
        ValueKind::Map => {
            let field = |key: Jinja| {
                Ok((
                    key.as_str().map_or_else(|| Name::from(&*key.to_string()), Name::from),
                    from_jinja(&value.get_item(&key)?)?,
                ))
            };
            Value::record(value.try_iter()?.map(field).collect::<Result<_, Error>>()?)
        }
        ValueKind::Seq if let Some(List(items)) = value.downcast_object_ref() => Value::List(items.clone()),
        ValueKind::Seq | ValueKind::Iterable if value.len().is_none_or(|length| length <= LONGEST_LIST) => {
            value.try_iter()?.take(LONGEST_LIST).map(|item| from_jinja(&item)).collect::<Result<_, _>>()?
        }
        _ if let Some(Instance(instance)) = value.downcast_object_ref() => instance.clone(),
        kind => return Err(Error::new(ErrorKind::InvalidOperation, format!("a rule cannot use this {kind}"))),
    })
}

impl Object for List {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Seq
    }

    fn get_value(self: &Arc<Self>, key: &Jinja) -> Option<Jinja> {
        self.0.get(key.as_usize()?).map(to_jinja)
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Seq(self.0.len())
    }
}

impl Object for Record {
    fn get_value(self: &Arc<Self>, key: &Jinja) -> Option<Jinja> {
        match key.as_str() {
            Some(name) => self.get_value_by_str(name),
            None => self.get_value_by_str(&key.to_string()),
        }
    }

    fn get_value_by_str(self: &Arc<Self>, key: &str) -> Option<Jinja> {
        self.get(key).map(to_jinja)
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Values(self.0.iter().map(|(name, _)| Jinja::from(name.as_str())).collect())
    }

    fn enumerator_len(self: &Arc<Self>) -> Option<usize> {
        Some(self.0.len())
    }
}

impl Instance {
    fn rank(&self) -> (bool, usize) {
        match self.0 {
            Value::Ref(id) => (false, id.index()),
            Value::Made(id) => (true, id.index()),
            _ => (false, 0),
        }
    }
}

impl Object for Instance {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn custom_cmp(self: &Arc<Self>, other: &DynObject) -> Option<Ordering> {
        Some(self.rank().cmp(&other.downcast_ref::<Self>()?.rank()))
    }
}
