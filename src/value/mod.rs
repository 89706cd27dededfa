//! The values that instances hold and that rules pass around.

mod compare;
mod de;
pub(crate) mod digest;
pub(crate) mod guid;
mod list;
mod name;
mod ser;
pub(crate) mod types;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

pub(crate) use arcstr::ArcStr as Str;

pub(crate) use de::from_value;
pub(crate) use list::List;
pub(crate) use name::{Name, lasting};
pub(crate) use ser::to_value;

/// An instance's place in its model.
pub(crate) type Id = petgraph::graph::NodeIndex<u32>;

#[derive(Debug, Clone, Default)]
pub(crate) enum Value {
    /// `$`
    #[default]
    Null,
    /// `*`
    Derived,
    Bool(bool),
    Int(i64),
    Real(f64),
    /// An instance of the model that holds this value; in a rule, of the source model.
    Ref(Id),
    /// An instance that the running rules have made.
    Made(Id),
    Text(Str),
    /// An enumeration item in capitals, without its dots. The unknown logical is `U`.
    Enum(Str),
    /// The hexadecimal digits of a binary.
    Binary(Str),
    /// A value that carries the name of its defined type, as one in a select must.
    Typed(Arc<Typed>),
    List(List),
    /// What stood here is unusable, for this reason. It costs whatever reads it.
    Broken(Str),
    /// Named fields. Only rules and hooks make these.
    Record(Arc<Record>),
}

const _: () = assert!(size_of::<Value>() <= 16 && size_of::<Name>() <= 16);

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Typed {
    /// In capitals.
    pub name: Str,
    pub value: Value,
}

/// Its fields, and its digest once that has been asked for.
#[derive(Debug, Clone, Default)]
pub(crate) struct Record(pub Vec<(Name, Value)>, OnceLock<[u64; 2]>);

impl Record {
    pub fn fields_mut(&mut self) -> &mut Vec<(Name, Value)> {
        self.1.take();
        &mut self.0
    }

    pub fn get(&self, field: &str) -> Option<&Value> {
        self.0.iter().find(|(name, _)| name.is(field)).map(|(_, value)| value)
    }
}

impl Value {
    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    pub fn list(items: impl ExactSizeIterator<Item = Value>) -> Self {
        Self::List(List::of(items))
    }

    pub fn record(fields: Vec<(Name, Value)>) -> Self {
        Self::Record(Arc::new(Record(fields, OnceLock::new())))
    }

    pub fn typed(name: Str, value: Value) -> Self {
        Self::Typed(Arc::new(Typed { name, value }))
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null | Self::Derived)
    }

    /// The value without the names of its defined types.
    pub fn untyped(&self) -> &Value {
        let mut value = self;
        while let Self::Typed(typed) = value {
            value = &typed.value;
        }
        value
    }

    pub fn as_str(&self) -> Option<&str> {
        match self.untyped() {
            Self::Text(text) | Self::Enum(text) | Self::Binary(text) => Some(text),
            _ => None,
        }
    }

    pub fn as_f64(&self) -> Option<f64> {
        match self.untyped() {
            Self::Real(real) => Some(*real),
            Self::Int(int) => Some(*int as f64),
            _ => None,
        }
    }

    pub fn as_list(&self) -> Option<&[Value]> {
        match self.untyped() {
            Self::List(items) => Some(items),
            _ => None,
        }
    }

    /// A record's field. Anything else has none.
    pub fn field(&self, name: &str) -> &Value {
        match self {
            Self::Record(record) => record.get(name).unwrap_or(&Value::Null),
            _ => &Value::Null,
        }
    }

    /// A field of a field, and so on.
    pub fn follow(&self, fields: &[Name]) -> &Value {
        fields.iter().fold(self, |value, field| value.field(field.as_str()))
    }

    /// Calls `visit` for each instance that this value refers to.
    pub fn each_ref(&self, visit: &mut impl FnMut(Id)) {
        match self {
            Self::Ref(id) => visit(*id),
            Self::List(items) => items.iter().for_each(|item| item.each_ref(visit)),
            Self::Typed(typed) => typed.value.each_ref(visit),
            _ => {}
        }
    }
}

/// Adding zero makes the two zeros one.
fn real_bits(real: f64) -> u64 {
    (real + 0.0).to_bits()
}

/// Strict equality, fit for a key: the same variant and the same content.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        use Value::*;
        match (self, other) {
            (Null, Null) | (Derived, Derived) => true,
            (Bool(a), Bool(b)) => a == b,
            (Int(a), Int(b)) => a == b,
            (Real(a), Real(b)) => real_bits(*a) == real_bits(*b),
            (Text(a), Text(b)) | (Enum(a), Enum(b)) | (Binary(a), Binary(b)) | (Broken(a), Broken(b)) => a == b,
            (Typed(a), Typed(b)) => a == b,
            (List(a), List(b)) => std::ptr::eq(&**a, &**b) || **a == **b,
            (Ref(a), Ref(b)) | (Made(a), Made(b)) => a == b,
            (Record(a), Record(b)) => Arc::ptr_eq(a, b) || a.0 == b.0,
            _ => false,
        }
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Null | Self::Derived => state.write_u8(0),
            Self::Bool(flag) => state.write_u8(1 + u8::from(*flag)),
            Self::Int(int) => state.write_i64(*int),
            // Round numbers differ in their high bits alone, which a multiplying hash would lose.
            Self::Real(real) => state.write_u64(real_bits(*real) ^ (real_bits(*real) >> 32)),
            Self::Text(text) | Self::Enum(text) | Self::Binary(text) | Self::Broken(text) => text.hash(state),
            Self::Typed(typed) => typed.hash(state),
            Self::List(items) => items.hash(state),
            Self::Ref(id) | Self::Made(id) => id.hash(state),
            Self::Record(record) => record.0.iter().for_each(|(_, value)| value.hash(state)),
        }
    }
}

impl FromIterator<Value> for Value {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Self {
        Self::List(items.into_iter().collect())
    }
}

/// For messages. An instance's number is its model's to tell, so a reference shows none.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.show(f, &|_| "an instance".into())
    }
}

impl Value {
    /// Writes the value as a rule would spell it, with `instance` naming references.
    pub fn show(&self, out: &mut dyn fmt::Write, instance: &dyn Fn(&Value) -> String) -> fmt::Result {
        const MOST_ITEMS: usize = 12;
        match self {
            Self::Null | Self::Derived => out.write_str("none"),
            Self::Bool(flag) => write!(out, "{flag}"),
            Self::Int(int) => write!(out, "{int}"),
            Self::Real(real) => write!(out, "{real:?}"),
            Self::Text(text) => write!(out, "'{text}'"),
            Self::Enum(text) | Self::Binary(text) => out.write_str(text),
            Self::Broken(cause) => write!(out, "<{cause}>"),
            Self::Ref(_) | Self::Made(_) => out.write_str(&instance(self)),
            Self::Typed(typed) => {
                write!(out, "{}(", typed.name)?;
                typed.value.show(out, instance)?;
                out.write_char(')')
            }
            Self::List(items) => {
                out.write_char('[')?;
                for (index, item) in items.iter().take(MOST_ITEMS).enumerate() {
                    out.write_str(if index == 0 { "" } else { ", " })?;
                    item.show(out, instance)?;
                }
                out.write_str(if items.len() > MOST_ITEMS { ", ...]" } else { "]" })
            }
            Self::Record(record) => {
                out.write_char('{')?;
                for (index, (name, value)) in record.0.iter().filter(|(_, value)| !value.is_null()).enumerate() {
                    write!(out, "{}{name}: ", if index == 0 { "" } else { ", " })?;
                    value.show(out, instance)?;
                }
                out.write_char('}')
            }
        }
    }
}
