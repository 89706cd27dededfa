//! What a plain value may be, as a hook's Rust types or a `fields` entry say.

use std::collections::BTreeMap;
use std::fmt;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Type {
    Any,
    Number,
    Text,
    Flag,
    Instance,
    /// Just this text.
    Word(String),
    List(Box<Type>),
    Record(Vec<(String, Type)>),
    Either(Vec<Type>),
    Named(String),
}

/// What each [`Type::Named`] stands for.
#[derive(Debug, Clone, Default)]
pub(crate) struct Types(pub BTreeMap<String, Type>);

impl Types {
    /// What is said under one name adds up.
    pub fn add(&mut self, name: &str, more: Type) {
        let sum = match self.0.remove(name) {
            Some(known) => known.with(more),
            None => more,
        };
        self.0.insert(name.into(), sum);
    }
}

impl Type {
    /// Its alternatives: itself, unless it is an `Either`.
    pub fn cases(&self) -> &[Type] {
        if let Self::Either(cases) = self { cases } else { std::slice::from_ref(self) }
    }

    /// Two records join field by field, and anything else gives alternatives.
    fn with(self, more: Self) -> Self {
        match (self, more) {
            (Self::Record(mut fields), Self::Record(more)) => {
                for (name, ty) in more {
                    match fields.iter_mut().find(|(known, _)| *known == name) {
                        Some((_, known)) => *known = known.clone().with(ty),
                        None => fields.push((name, ty)),
                    }
                }
                Self::Record(fields)
            }
            (known, more) if known == more => known,
            (known, more) => {
                let new = more.cases().iter().filter(|case| !known.cases().contains(case));
                Self::Either(known.cases().iter().chain(new).cloned().collect())
            }
        }
    }
}

/// As a `fields` entry spells it.
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => f.write_str("any"),
            Self::Number => f.write_str("number"),
            Self::Text => f.write_str("text"),
            Self::Flag => f.write_str("flag"),
            Self::Instance => f.write_str("instance"),
            Self::Word(word) => write!(f, "'{word}'"),
            Self::List(item) => write!(f, "[{item}]"),
            Self::Record(fields) => {
                let fields: Vec<String> = fields.iter().map(|(name, ty)| format!("{name}: {ty}")).collect();
                write!(f, "{{{}}}", fields.join(", "))
            }
            Self::Either(cases) => f.write_str(&cases.iter().map(Self::to_string).collect::<Vec<_>>().join(" or ")),
            Self::Named(name) => f.write_str(name),
        }
    }
}
