//! Turns parameters into values of the types that the schema declares.

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use super::findings::{Fault, Findings, Spot, Subject};
use super::numbers::{self, Number};
use super::read::Places;
use super::strings;
use super::syntax::{Parameter, Parameters, Shape};
use crate::schema::{Aggregate, AttributeId, Collection, Definition, Schema, Type, TypeId};
use crate::value::Value;

pub(super) struct Fitter<'a> {
    pub schema: &'a Schema,
    pub findings: Findings,
    /// The instance in hand.
    pub spot: Spot,
    /// The attribute in hand; none in an instance of an unknown entity.
    pub attribute: Option<AttributeId>,
    /// How many reals had a decimal point.
    pub pointed_reals: usize,
    /// Text in a select is someone's data and not a name, so its blanks stay.
    verbatim: bool,
    /// The code page that the user has named.
    encoding: Option<&'static Encoding>,
    places: &'a Places,
    texts: FxHashMap<&'a str, Value>,
    selectable: FxHashMap<(TypeId, TypeId), bool>,
    /// The items of the lists that are being read, the innermost last.
    items: Vec<Value>,
}

impl<'a> Fitter<'a> {
    pub fn new(schema: &'a Schema, places: &'a Places, encoding: Option<&'static Encoding>) -> Self {
        let (findings, texts, selectable, items) = Default::default();
        Self {
            schema,
            findings,
            spot: Spot::line(0),
            attribute: None,
            pointed_reals: 0,
            verbatim: false,
            encoding,
            places,
            texts,
            selectable,
            items,
        }
    }

    pub fn forgive(&mut self, fault: Fault) {
        self.findings.add_about(fault, self.attribute.map_or(Subject::File, Subject::Attribute), self.spot);
    }

    /// The value that stands for one that is unusable. `predicate` goes on from the attribute's name.
    pub fn damage(&mut self, fault: Fault, predicate: std::fmt::Arguments) -> Value {
        let place = self.attribute.map_or("a value".into(), |id| self.schema.attribute(id).name.clone());
        let cause = format!("{place} of #{} {predicate}", self.spot.instance.unwrap_or_default()).into();
        self.findings.add_damage(fault, self.attribute.map_or(Subject::File, Subject::Attribute), self.spot, &cause);
        Value::Broken(cause)
    }

    pub fn check_case(&mut self, keyword: &str) {
        if keyword.bytes().any(|byte| byte.is_ascii_lowercase()) {
            self.findings.add(Fault::LowerCase, self.spot);
        }
    }

    pub fn fit(&mut self, parameter: Parameter<'_, 'a>, ty: &Type) -> Value {
        let schema = self.schema;
        let underlying = schema.underlying(ty);
        let fitted = match (parameter.shape(), underlying) {
            (Shape::Scalar("$"), _) => Some(Value::Null),
            (Shape::Scalar("*"), _) => self.forgiving(Fault::NotDerived, Value::Null),
            (Shape::Scalar(token), _) if token.starts_with('#') => {
                let value = self.reference(token);
                let takes_instance = matches!(underlying, Type::Entity(_)) || schema.select(underlying).is_some();
                (takes_instance || !matches!(value, Value::Ref(_))).then_some(value)
            }
            (Shape::Record(name, inner), _) => self.typed(name, inner, underlying),
            (_, Type::Named(id)) if schema.select(underlying).is_some() => self.untyped_in_select(parameter, *id),
            (Shape::List(items), Type::Aggregate(many)) => self.aggregate(items, many),
            (Shape::List(_), _) => None,
            (Shape::Scalar(token), _) => self.scalar(token, underlying),
        };
        fitted.unwrap_or_else(|| {
            let (written, expected) = (parameter.text(), schema.spell(ty));
            let more = if written.chars().nth(60).is_some() { "..." } else { "" };
            self.damage(Fault::WrongType, format_args!("is {written:.60}{more}, which is not of the type {expected}"))
        })
    }

    /// The value as it is written, where no type is declared.
    pub fn raw(&mut self, parameter: Parameter<'_, 'a>) -> Value {
        match parameter.shape() {
            Shape::List(items) => items.map(|item| self.raw(item)).collect(),
            Shape::Record(name, inner) => {
                let value = match only(inner.clone()) {
                    Some(value) => self.raw(value),
                    None => inner.map(|item| self.raw(item)).collect(),
                };
                Value::typed(name.to_ascii_uppercase().into(), value)
            }
            Shape::Scalar("$") => Value::Null,
            Shape::Scalar("*") => Value::Derived,
            Shape::Scalar(token) if token.starts_with('#') => self.reference(token),
            Shape::Scalar(token) => {
                let simple = [Type::String, Type::Binary, Type::Logical, Type::Number];
                let value = simple.iter().find_map(|ty| self.scalar(token, ty));
                let value = value.or_else(|| item(token).map(|item| Value::Enum(item.to_ascii_uppercase().into())));
                value.unwrap_or_else(|| {
                    self.damage(Fault::WrongType, format_args!("is {token:.60}, which is not a number"))
                })
            }
        }
    }

    fn forgiving(&mut self, fault: Fault, value: Value) -> Option<Value> {
        self.forgive(fault);
        Some(value)
    }

    fn reference(&mut self, token: &str) -> Value {
        let number = token[1..].parse().ok();
        match number.and_then(|number| self.places.find(number)) {
            Some(id) => Value::Ref(id),
            None if number == Some(0) => self.forgiving(Fault::ZeroReference, Value::Null).unwrap_or_default(),
            None => self.damage(Fault::Dangling, format_args!("refers to {token:.30}, which is not in the file")),
        }
    }

    fn scalar(&mut self, token: &'a str, ty: &Type) -> Option<Value> {
        match ty {
            Type::String if token.starts_with('\'') => Some(self.text(token)),
            Type::Binary if token.starts_with('"') => {
                Some(Value::Binary(token.trim_matches('"').to_ascii_uppercase().into()))
            }
            Type::Integer | Type::Real | Type::Number => self.number(token, ty),
            Type::Boolean | Type::Logical => self.logical(item(token)?, ty),
            Type::Named(_) => {
                let written = item(token)?;
                let found = self.schema.enumeration(ty)?.iter().find(|item| item.eq_ignore_ascii_case(written))?;
                self.check_case(written);
                Some(Value::Enum(found.clone()))
            }
            _ => None,
        }
    }

    fn number(&mut self, token: &str, ty: &Type) -> Option<Value> {
        let real = match numbers::parse(token)? {
            Number::Integer(whole) if *ty == Type::Real => {
                return self.forgiving(Fault::IntegerForReal, Value::Real(whole as f64));
            }
            Number::Integer(whole) => return Some(Value::Int(whole)),
            Number::Real(real) => {
                self.pointed_reals += 1;
                real
            }
            Number::LooseReal(real) => {
                self.pointed_reals += usize::from(token.contains('.'));
                self.forgive(Fault::LooseReal);
                real
            }
        };
        match ty {
            Type::Integer if real.fract() != 0.0 || real.abs() > 9e15 => None,
            Type::Integer => self.forgiving(Fault::RealForInteger, Value::Int(real as i64)),
            _ => Some(Value::Real(real)),
        }
    }

    fn logical(&mut self, written: &str, ty: &Type) -> Option<Value> {
        let is_word = |word: &&str| word.eq_ignore_ascii_case(written) || word[..1].eq_ignore_ascii_case(written);
        let word = ["TRUE", "FALSE", "UNKNOWN"].into_iter().find(is_word)?;
        self.check_case(written);
        if written.len() > 1 {
            self.forgive(Fault::SpeltLogical);
        }
        match word {
            "UNKNOWN" if *ty == Type::Boolean => self.forgiving(Fault::UnknownBoolean, Value::Enum("U".into())),
            "UNKNOWN" => Some(Value::Enum("U".into())),
            _ => Some(Value::Bool(word == "TRUE")),
        }
    }

    /// Equal strings are shared. Only those with no fault are, so that every fault is counted.
    fn text(&mut self, token: &'a str) -> Value {
        if let Some(known) = self.texts.get(token) {
            return known.clone();
        }
        let (decoded, has_bare_backslash) = strings::decode(token, self.encoding);
        let trimmed = if self.verbatim { &decoded } else { decoded.trim_end_matches(' ') };
        let value = Value::text(trimmed);
        let faults = [
            (has_bare_backslash, Fault::BareBackslash),
            (trimmed.len() < decoded.len(), Fault::Padding),
            (!token.is_ascii(), Fault::RawCharacters),
        ];
        faults.iter().filter(|(found, _)| *found).for_each(|(_, fault)| self.forgive(*fault));
        if !trimmed.ends_with(' ') && !faults.iter().any(|(found, _)| *found) {
            self.texts.insert(token, value.clone());
        }
        value
    }

    fn aggregate(&mut self, items: Parameters<'_, 'a>, many: &Aggregate) -> Option<Value> {
        if many.most.is_some_and(|most| items.clone().nth(most).is_some()) && self.takes_real(&many.item) {
            // No number of the list can be trusted to stand in its place.
            return self.decimal_comma(items);
        }
        let first = self.items.len();
        for item in items {
            let value = match self.fit(item, &many.item) {
                Value::Null if many.optional_items => Value::Null,
                Value::Null if matches!(many.collection, Collection::Set | Collection::Bag) => {
                    // Some writers mean an empty place by `#0`. By `$` they have lost what stood there.
                    if item.text() == "#0" {
                        continue;
                    }
                    self.damage(Fault::MissingItem, format_args!("has an empty item, which is left out"));
                    continue;
                }
                Value::Null => self.damage(Fault::WrongType, format_args!("has an empty item")),
                value => value,
            };
            self.items.push(value);
        }
        Some(Value::list(self.items.drain(first..)))
    }

    pub fn takes_real(&self, ty: &Type) -> bool {
        matches!(self.schema.underlying(ty), Type::Real | Type::Number)
    }

    /// The damage, if these surplus parameters look like reals that a comma has split.
    pub fn decimal_comma(&mut self, parameters: Parameters<'_, 'a>) -> Option<Value> {
        let is_whole = |text: &str| matches!(numbers::parse(text), Some(Number::Integer(_)));
        let is_fraction = |text: &str| text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains('.');
        let mut pairs = parameters.clone().zip(parameters.skip(1)).map(|(a, b)| (a.text(), b.text()));
        let (whole, fraction) = pairs.find(|(whole, fraction)| is_whole(whole) && is_fraction(fraction))?;
        let cause = format_args!("has too many numbers: `{whole},{fraction:.30}` may have a decimal comma");
        Some(self.damage(Fault::DecimalComma, cause))
    }

    fn typed(&mut self, name: &'a str, inner: Parameters<'_, 'a>, ty: &Type) -> Option<Value> {
        let schema = self.schema;
        let Some(parameter) = only(inner.clone()) else { return self.decimal_comma(inner) };
        self.check_case(name);
        let (Type::Named(select), Some(_)) = (ty, schema.select(ty)) else {
            self.forgive(Fault::TypedOutsideSelect);
            return Some(self.fit(parameter, ty));
        };
        let named = schema.find_type(name);
        self.verbatim = true;
        let value = match named {
            Some(id) => self.fit(parameter, &Type::Named(id)),
            None => self.raw(parameter),
        };
        self.verbatim = false;
        if named.is_some_and(|id| schema.select(&Type::Named(id)).is_some()) {
            // A select's own name adds nothing to the value within it.
            return self.forgiving(Fault::TypeNotInSelect, value);
        }
        let capitals =
            named.map_or_else(|| name.to_ascii_uppercase().into(), |id| schema.named_type(id).capitals.clone());
        let mut allows = |id| *self.selectable.entry((*select, id)).or_insert_with(|| schema.allows_typed(ty, id));
        if !named.is_some_and(&mut allows) {
            self.findings.add_about(Fault::TypeNotInSelect, Subject::Name(capitals.clone(), self.attribute), self.spot);
        }
        match value {
            Value::Null => self.forgiving(Fault::MissingValue, value),
            Value::Broken(_) => Some(value),
            value => Some(Value::typed(capitals, value)),
        }
    }

    /// It takes the one type of the select that could hold it. If there are several, it stays without.
    fn untyped_in_select(&mut self, parameter: Parameter<'_, 'a>, select: TypeId) -> Option<Value> {
        let mut holders = Vec::new();
        holders_of(self.schema, select, parameter.text(), &mut holders);
        let value = match holders[..] {
            [] => return None,
            [holder] => match self.fit(parameter, &Type::Named(holder)) {
                broken @ Value::Broken(_) => broken,
                value => Value::typed(self.schema.named_type(holder).capitals.clone(), value),
            },
            _ => self.raw(parameter),
        };
        self.forgiving(Fault::UntypedInSelect, value)
    }
}

/// Collects the first two types within `id` whose values are written like `token`.
fn holders_of(schema: &Schema, id: TypeId, token: &str, holders: &mut Vec<TypeId>) {
    let named = Type::Named(id);
    let holds = match schema.underlying(&named) {
        _ if holders.len() > 1 || holders.contains(&id) => false,
        Type::Integer | Type::Real | Type::Number => numbers::parse(token).is_some(),
        Type::Boolean | Type::Logical => matches!(token, ".T." | ".F." | ".U."),
        Type::String => token.starts_with('\''),
        Type::Binary => token.starts_with('"'),
        Type::Aggregate(_) => token.starts_with('('),
        Type::Entity(_) => false,
        Type::Named(constructed) => match &schema.named_type(*constructed).definition {
            Definition::Enumeration(items) => {
                item(token).is_some_and(|written| items.iter().any(|item| **item == *written))
            }
            Definition::Select(members) => {
                for member in members {
                    if let Type::Named(member) = member {
                        holders_of(schema, *member, token, holders);
                    }
                }
                false
            }
            Definition::Alias(_) => false,
        },
    };
    holders.extend(holds.then_some(id));
}

/// What stands between the dots of an enumeration token.
fn item(token: &str) -> Option<&str> {
    token.strip_prefix('.')?.strip_suffix('.')
}

fn only<'t, 'a>(mut parameters: Parameters<'t, 'a>) -> Option<Parameter<'t, 'a>> {
    parameters.next().filter(|_| parameters.next().is_none())
}
