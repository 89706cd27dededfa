//! The operators, filters and tests of a shortcut, for their usual operands. `None` leaves the rest to minijinja.

use std::cmp::Ordering;

use minijinja::machinery::ast::BinOpKind;

use crate::value::{Name, Value};

pub(super) type Unary = fn(&Value) -> Option<Value>;
pub(super) type Binary = fn(&Value, &Value) -> Option<Value>;

/// A longer list or text is made by minijinja, which keeps count of the work.
const LONGEST: usize = 1000;

/// A value as it comes back from minijinja.
pub(super) fn plain(value: &Value) -> Value {
    match value.untyped() {
        Value::Enum(word) | Value::Binary(word) => Value::Text(word.clone()),
        Value::Derived | Value::Broken(_) => Value::Null,
        plain => plain.clone(),
    }
}

fn list_of<'a>(items: impl IntoIterator<Item = &'a Value>) -> Value {
    items.into_iter().map(plain).collect()
}

/// An integer, too, if a real holds it exactly.
fn real(value: &Value) -> Option<f64> {
    value.as_f64().filter(|real| matches!(value, Value::Real(_)) || real.abs() < 1e15)
}

pub(super) fn not(value: &Value) -> Option<Value> {
    Some(Value::Bool(!value.is_true()))
}

pub(super) fn negative(value: &Value) -> Option<Value> {
    match value {
        Value::Int(int) => int.checked_neg().map(Value::Int),
        _ => Some(Value::Real(-value.as_f64()?)),
    }
}

pub(super) fn range(count: &Value) -> Option<Value> {
    let Value::Int(count) = *count else { return None };
    (count <= LONGEST as i64).then(|| (0..count).map(Value::Int).collect())
}

pub(super) fn filter(name: &str) -> Option<Unary> {
    Some(match name {
        "length" => |list| Some(Value::Int(list.as_list()?.len() as i64)),
        "list" => |list| Some(list_of(list.as_list()?)),
        "select" => |list| Some(list_of(list.as_list()?.iter().filter(|item| item.is_true()))),
        "first" => |value| match value {
            Value::Record(record) => record.0.first().map(|(name, _)| Value::text(name.as_str())),
            _ => value.as_list()?.first().map(plain),
        },
        "abs" => |number| if let Value::Real(real) = number { Some(Value::Real(real.abs())) } else { None },
        "lower" => |text| Some(Value::text(&text.as_str()?.to_lowercase())),
        "upper" => |text| Some(Value::text(&text.as_str()?.to_uppercase())),
        _ => return None,
    })
}

pub(super) fn test(name: &str) -> Option<Unary> {
    Some(match name {
        "none" => |value| Some(Value::Bool(value.is_null())),
        "string" => |value| Some(Value::Bool(value.as_str().is_some())),
        "boolean" => |value| Some(Value::Bool(matches!(value, Value::Bool(_)))),
        "false" => |value| Some(Value::Bool(matches!(value, Value::Bool(false)))),
        "number" => |value| Some(Value::Bool(matches!(value, Value::Int(_) | Value::Real(_) | Value::Bool(_)))),
        _ => return None,
    })
}

/// A test that takes an argument.
pub(super) fn test_against(name: &str) -> Option<Binary> {
    match name {
        "eq" => binary(BinOpKind::Eq),
        "in" => binary(BinOpKind::In),
        "startingwith" => Some(|text, start| Some(Value::Bool(text.as_str()?.starts_with(start.as_str()?)))),
        _ => None,
    }
}

/// What a filter does with one field of each record of a list.
pub(crate) enum ByField {
    Map,
    Sort,
    /// Keeps the records for which the test gives this.
    Keep(bool, Unary),
    KeepAgainst(bool, Binary),
}

impl ByField {
    pub(super) fn apply(&self, list: &Value, field: &[Name], argument: &Value) -> Option<Value> {
        let items = list.as_list().filter(|items| items.len() <= LONGEST)?;
        let fields = items.iter().map(|item| matches!(item, Value::Record(_)).then(|| plain(item.follow(field))));
        let keep = |wanted: bool, test: &dyn Fn(&Value) -> Option<Value>| {
            let mut kept = Vec::new();
            for (item, field) in items.iter().zip(fields.clone()) {
                kept.extend((test(&field?)?.is_true() == wanted).then(|| item.clone()));
            }
            Some(Value::List(kept.into()))
        };
        match *self {
            Self::Map => fields.collect(),
            Self::Sort if items.len() < 2 => Some(list_of(items)),
            Self::Sort => {
                let keys = fields.map(|field| real(&field?).filter(|key| !key.is_nan()).map(|key| key + 0.0));
                let mut keyed: Vec<_> = keys.zip(items).map(|(key, item)| Some((key?, item))).collect::<Option<_>>()?;
                keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
                Some(list_of(keyed.into_iter().map(|(_, item)| item)))
            }
            Self::Keep(wanted, test) => keep(wanted, &test),
            Self::KeepAgainst(wanted, test) => keep(wanted, &|field| test(field, argument)),
        }
    }
}

/// `holder[key]`
pub(super) fn item(holder: &Value, key: &Value) -> Option<Value> {
    match (holder, key) {
        (Value::Record(_) | Value::Null, Value::Text(name)) => Some(plain(holder.field(name))),
        (Value::List(items), Value::Int(index)) => items.get(place(*index, items.len())?).map(plain),
        _ => None,
    }
}

/// `list[start:]`
pub(super) fn tail(list: &Value, start: &Value) -> Option<Value> {
    let (Value::List(items), Value::Int(start)) = (list, start) else { return None };
    items.get(place(*start, items.len())?..).map(list_of)
}

/// `list[:stop]`
pub(super) fn head(list: &Value, stop: &Value) -> Option<Value> {
    let (Value::List(items), Value::Int(stop)) = (list, stop) else { return None };
    items.get(..place(*stop, items.len())?).map(list_of)
}

/// A negative index counts from the end.
fn place(index: i64, length: usize) -> Option<usize> {
    usize::try_from(if index < 0 { index + length as i64 } else { index }).ok()
}

/// `{key: value}`
pub(super) fn tagged(key: &Value, value: &Value) -> Option<Value> {
    let Value::Text(key) = key else { return None };
    Some(Value::record(vec![(Name::Shared(key.clone()), value.clone())]))
}

pub(super) fn binary(sign: BinOpKind) -> Option<Binary> {
    Some(match sign {
        BinOpKind::Eq => |a, b| equal(a, b).map(Value::Bool),
        BinOpKind::Ne => |a, b| equal(a, b).map(|equal| Value::Bool(!equal)),
        BinOpKind::Lt => |a, b| ordered(a, b, Ordering::is_lt),
        BinOpKind::Lte => |a, b| ordered(a, b, Ordering::is_le),
        BinOpKind::Gt => |a, b| ordered(a, b, Ordering::is_gt),
        BinOpKind::Gte => |a, b| ordered(a, b, Ordering::is_ge),
        BinOpKind::In => |wanted, list| {
            let found = |found, item| Some(found || equal(wanted, &plain(item))?);
            list.as_list()?.iter().try_fold(false, found).map(Value::Bool)
        },
        BinOpKind::Add => |a, b| match a.as_list().zip(b.as_list()) {
            Some((a, b)) => (a.len() + b.len() <= LONGEST).then(|| list_of(a.iter().chain(b))),
            None => arithmetic(a, b, i64::checked_add, |a, b| a + b),
        },
        BinOpKind::Sub => |a, b| arithmetic(a, b, i64::checked_sub, |a, b| a - b),
        BinOpKind::Mul => |a, b| arithmetic(a, b, i64::checked_mul, |a, b| a * b),
        BinOpKind::Div => |a, b| Some(Value::Real(real(a)? / real(b).filter(|b| *b != 0.0)?)),
        BinOpKind::Concat => |a, b| {
            let (a, b) = a.as_str().zip(b.as_str())?;
            (a.len() + b.len() <= LONGEST).then(|| Value::text(&[a, b].concat()))
        },
        _ => return None,
    })
}

fn arithmetic(a: &Value, b: &Value, whole: fn(i64, i64) -> Option<i64>, other: fn(f64, f64) -> f64) -> Option<Value> {
    match (a, b) {
        (Value::Int(a), Value::Int(b)) => whole(*a, *b).map(Value::Int),
        _ => Some(Value::Real(other(real(a)?, real(b)?))),
    }
}

fn ordered(a: &Value, b: &Value, holds: fn(Ordering) -> bool) -> Option<Value> {
    Some(Value::Bool(holds(real(a)?.partial_cmp(&real(b)?)?)))
}

/// To minijinja a missing field is not `none`, and here the two look alike.
fn equal(a: &Value, b: &Value) -> Option<bool> {
    match (a, b) {
        (Value::Null, Value::Null) => None,
        (Value::Null | Value::Text(_), _) | (_, Value::Null | Value::Text(_)) | (Value::Bool(_), Value::Bool(_)) => {
            Some(a == b)
        }
        _ => Some(real(a)? == real(b)?),
    }
}
