//! All that a value may be at one place in a rule. Where that is not known it is anything, and nothing is said of it.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::rules::syntax::Spot;
use crate::schema::{self, Schema};
use crate::value::Value;
use crate::value::types::{Type, Types};

/// Records that hold each other twice over would grow without end.
const MOST_PARTS: usize = 2000;

pub(super) const NUMBER: u8 = 1;
pub(super) const TEXT: u8 = 2;
pub(super) const FLAG: u8 = 4;
pub(super) const INSTANCE: u8 = 8;
pub(super) const RECORD: u8 = 16;
const ANY: u8 = 32;

/// The default is `none` alone, which has every field.
#[derive(Clone, Default)]
pub(super) struct Inferred {
    kinds: u8,
    item: Option<Rc<Inferred>>,
    fields: Rc<BTreeMap<Rc<str>, Field>>,
    /// Declared types, which are opened only when needed, since they may hold themselves.
    named: Vec<Rc<str>>,
    parts: usize,
}

#[derive(Clone)]
pub(super) struct Field {
    pub value: Inferred,
    /// Where a rule wrote it, unless it is a declared one.
    pub origin: Option<Origin>,
}

/// A pattern has no spot of its own, so this is the nearest that has one, and the entry to search from there.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub spot: Spot,
    pub rule: Option<usize>,
}

impl Origin {
    /// Whether both are in one rule, or in one function.
    pub fn is_beside(self, other: Self) -> bool {
        self.rule == other.rule && (self.rule.is_some() || self.spot == other.spot)
    }
}

/// Each declared type, opened.
pub(super) struct Named(BTreeMap<Rc<str>, Inferred>);

impl Named {
    pub fn new(types: &Types) -> Self {
        let open = |name: &String| {
            let (mut whole, mut opened) = (Inferred::of_type(&Type::Named(name.clone())), 0);
            while let Some(next) = whole.named.get(opened).cloned() {
                whole = whole.or(&types.0.get(&*next).map_or(Inferred::any(), Inferred::of_type));
                opened += 1;
            }
            (name.as_str().into(), Inferred { named: Vec::new(), ..whole })
        };
        Self(types.0.keys().map(open).collect())
    }
}

impl Inferred {
    pub fn any() -> Self {
        Self::plain(ANY)
    }

    pub fn plain(kinds: u8) -> Self {
        Self { kinds, ..Self::default() }
    }

    pub fn list(item: Self) -> Self {
        Self { item: Some(Rc::new(item)), ..Self::default() }.counted()
    }

    pub fn record<'a>(fields: impl IntoIterator<Item = (&'a str, Self)>, origin: Option<Origin>) -> Self {
        let fields = fields.into_iter().map(|(name, value)| (name.into(), Field { value, origin })).collect();
        Self { kinds: RECORD, fields: Rc::new(fields), ..Self::default() }.counted()
    }

    pub fn any_of(cases: impl IntoIterator<Item = Self>) -> Self {
        cases.into_iter().fold(Self::default(), |all, case| all.or(&case))
    }

    pub fn of_type(ty: &Type) -> Self {
        match ty {
            Type::Any => Self::any(),
            Type::Number => Self::plain(NUMBER),
            Type::Text | Type::Word(_) => Self::plain(TEXT),
            Type::Flag => Self::plain(FLAG),
            Type::Instance => Self::plain(INSTANCE),
            Type::List(item) => Self::list(Self::of_type(item)),
            Type::Record(fields) => Self::record(fields.iter().map(|(name, ty)| (&**name, Self::of_type(ty))), None),
            Type::Either(cases) => Self::any_of(cases.iter().map(Self::of_type)),
            Type::Named(name) => Self { named: vec![name.as_str().into()], ..Self::default() },
        }
    }

    pub fn of_attribute(schema: &Schema, ty: &schema::Type) -> Self {
        use schema::Type::{Aggregate, Binary, Boolean, Entity, Integer, Logical, Named, Number, Real, String};
        let is_entity = |ty: &schema::Type| matches!(ty, Entity(_));
        match schema.underlying(ty) {
            Integer | Real | Number => Self::plain(NUMBER),
            Boolean | Logical => Self::plain(FLAG),
            String | Binary => Self::plain(TEXT),
            Entity(_) => Self::plain(INSTANCE),
            Aggregate(many) if !matches!(schema.underlying(&many.item), Aggregate(_)) => {
                Self::list(Self::of_attribute(schema, &many.item))
            }
            named if schema.enumeration(named).is_some() => Self::plain(TEXT),
            named if schema.select(named).is_some_and(|members| members.iter().all(is_entity)) => Self::plain(INSTANCE),
            Aggregate(_) | Named(_) => Self::any(),
        }
    }

    pub fn of_value(value: &Value, origin: Option<Origin>) -> Self {
        match value.untyped() {
            Value::Bool(_) => Self::plain(FLAG),
            Value::Int(_) | Value::Real(_) => Self::plain(NUMBER),
            Value::Text(_) | Value::Enum(_) | Value::Binary(_) => Self::plain(TEXT),
            Value::List(items) => Self::list(Self::any_of(items.iter().map(|item| Self::of_value(item, origin)))),
            Value::Record(record) => Self::record(
                record.0.iter().map(|(name, value)| (name.as_str(), Self::of_value(value, origin))),
                origin,
            ),
            _ => Self::default(),
        }
    }

    fn counted(self) -> Self {
        let inner = self.item.as_deref().into_iter().chain(self.fields.values().map(|field| &field.value));
        let parts = inner.map(|inner| 1 + inner.parts).sum();
        if parts > MOST_PARTS { Self::any() } else { Self { parts, ..self } }
    }

    /// Either of the two. A value that may be anything keeps its known fields, to hold them against a declaration.
    pub fn or(mut self, other: &Self) -> Self {
        self.kinds |= other.kinds;
        self.item = match (self.item, &other.item) {
            (Some(own), Some(other)) => Some(Rc::new(Rc::unwrap_or_clone(own).or(other))),
            (own, other) => own.or(other.clone()),
        };
        if self.fields.is_empty() {
            self.fields = other.fields.clone();
        } else if !Rc::ptr_eq(&self.fields, &other.fields) {
            for (name, more) in other.fields.iter() {
                let fields = Rc::make_mut(&mut self.fields);
                let field = match fields.remove(name) {
                    Some(own) => Field { value: own.value.or(&more.value), origin: own.origin.or(more.origin) },
                    None => more.clone(),
                };
                fields.insert(name.clone(), field);
            }
        }
        for name in &other.named {
            if !self.named.contains(name) {
                self.named.push(name.clone());
            }
        }
        self.counted()
    }

    /// Its fields, but for those that `later` has too, and the fields of that.
    pub fn merged(mut self, later: &Self) -> Self {
        Rc::make_mut(&mut self.fields).retain(|name, _| !later.fields.contains_key(name));
        self.or(later)
    }

    /// The items of a list, or else the value itself.
    pub fn spliced(&self, named: &Named) -> Self {
        let items = self.opened(named).item.as_deref().cloned().unwrap_or_default();
        items.or(&Self { item: None, ..self.clone() })
    }

    /// With what its declared types stand for.
    pub fn opened(&self, named: &Named) -> Self {
        let opened = self.named.iter().filter_map(|name| named.0.get(name));
        opened.fold(Self { named: Vec::new(), ..self.clone() }, Self::or)
    }

    /// Whether nothing can be said against it. It must be opened.
    pub fn is_vague(&self) -> bool {
        self.kinds & ANY != 0 || self.kinds == 0 && self.item.is_none()
    }

    /// Anything, if it may be anything.
    fn unknown_part(&self) -> Self {
        Self::plain(self.kinds & ANY)
    }

    /// `None` if it cannot have this field.
    pub fn field(&self, name: &str, named: &Named) -> Option<Self> {
        let whole = self.opened(named);
        match whole.fields.get(name) {
            Some(field) => Some(field.value.clone().or(&whole.unknown_part())),
            None => whole.is_vague().then(|| whole.unknown_part()),
        }
    }

    /// What going through it gives: a list's items, a record's names, a text's letters.
    pub fn item(&self, named: &Named) -> Self {
        let whole = self.opened(named);
        let text = Self::plain(if whole.kinds & (RECORD | TEXT) != 0 { TEXT } else { 0 });
        whole.item.as_deref().cloned().unwrap_or_default().or(&text).or(&whole.unknown_part())
    }

    /// An item or a field, whichever an index that is worked out may name.
    pub fn part(&self, named: &Named) -> Self {
        let whole = self.opened(named);
        let item = whole.item.as_deref().cloned().unwrap_or_default().or(&Self::plain(whole.kinds & (TEXT | ANY)));
        whole.fields.values().fold(item, |all, field| all.or(&field.value))
    }

    pub fn own_fields(&self) -> impl Iterator<Item = (&str, &Field)> {
        self.fields.iter().map(|(name, field)| (&**name, field))
    }

    pub fn own_item(&self) -> Option<&Self> {
        self.item.as_deref()
    }

    pub fn is(&self, kinds: u8) -> bool {
        self.kinds & kinds != 0
    }

    /// The names of its declared types.
    pub fn names(&self) -> Vec<&str> {
        self.named.iter().map(|name| &**name).collect()
    }

    /// As a declaration would say it, down to `depth` records.
    pub fn to_type(&self, depth: usize) -> Type {
        if self.is(ANY) && self.fields.is_empty() && self.named.is_empty() {
            return Type::Any;
        }
        let mut cases: Vec<Type> = self.named.iter().map(|name| Type::Named(name.to_string())).collect();
        if self.is(RECORD) {
            let Some(depth) = depth.checked_sub(1) else { return Type::Any };
            let fields = self.own_fields().map(|(name, field)| (name.to_owned(), field.value.to_type(depth)));
            cases.push(Type::Record(fields.collect()));
        }
        cases.extend(self.item.iter().map(|item| Type::List(Box::new(item.to_type(depth)))));
        let plain = [(NUMBER, Type::Number), (TEXT, Type::Text), (FLAG, Type::Flag), (INSTANCE, Type::Instance)];
        cases.extend(plain.into_iter().filter(|(kind, _)| self.is(*kind)).map(|(_, ty)| ty));
        if cases.len() > 1 { Type::Either(cases) } else { cases.pop().unwrap_or(Type::Any) }
    }
}
