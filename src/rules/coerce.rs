//! A value into the shape that an attribute's type asks for, or why it has none.

use rustc_hash::FxHashSet;

use crate::schema::{Aggregate, Collection, Definition, Kind, Schema, Type};
use crate::value::{Id, Value};

pub(crate) struct Coercion<'a> {
    pub schema: &'a Schema,
    /// The kind of a made instance.
    pub kind_of: &'a dyn Fn(Id) -> Option<&'a Kind>,
}

/// Whether a constant could stand where `ty` is declared.
pub(crate) fn constant(schema: &Schema, value: Value, ty: &Type) -> Result<Value, String> {
    Coercion { schema, kind_of: &|_| None }.fit(value, ty)
}

impl Coercion<'_> {
    /// `none` stays `none`, and so becomes an empty list that may not be empty.
    pub fn fit(&self, value: Value, ty: &Type) -> Result<Value, String> {
        let underlying = self.schema.underlying(ty);
        match (underlying, value) {
            (_, Value::Null | Value::Derived) => Ok(Value::Null),
            (_, Value::Broken(cause)) => Err(cause.to_string()),
            (_, Value::Real(real)) if !real.is_finite() => Err(format!("{real} is not a number that a file can hold")),
            (Type::Aggregate(many), value) => self.fit_list(value, many),
            (Type::Real | Type::Number, value @ Value::Real(_))
            | (Type::Integer | Type::Number, value @ Value::Int(_))
            | (Type::Boolean | Type::Logical, value @ Value::Bool(_))
            | (Type::String, value @ Value::Text(_))
            | (Type::Binary, value @ Value::Binary(_)) => Ok(value),
            (_, Value::Made(id)) if self.allows(id, ty) => Ok(Value::Made(id)),
            (Type::Real, Value::Int(int)) => Ok(Value::Real(int as f64)),
            (Type::Integer, Value::Real(real)) if real.fract() == 0.0 && real.abs() < 9e15 => {
                Ok(Value::Int(real as i64))
            }
            (Type::String, Value::Enum(item)) => Ok(Value::Text(item)),
            (Type::String, value @ (Value::Int(_) | Value::Real(_))) => Ok(Value::text(&value.to_string())),
            (Type::Logical, Value::Enum(word) | Value::Text(word)) if word.eq_ignore_ascii_case("U") => {
                Ok(Value::Enum("U".into()))
            }
            // A rule may make several instances of one: the reference takes the first that fits.
            (_, Value::List(ref items))
                if let Some(first) =
                    items.iter().find(|item| matches!(item, Value::Made(id) if self.allows(*id, ty))) =>
            {
                Ok(first.clone())
            }
            (_, Value::List(items)) if items.is_empty() => Ok(Value::Null),
            (Type::Named(id), value) => match &self.schema.named_type(*id).definition {
                Definition::Select(_) => self.fit_select(value, underlying),
                _ => self.fit_item(value, ty),
            },
            (_, Value::Typed(typed)) => self.fit(typed.value.clone(), ty),
            (_, value) => Err(self.misfit(&value, ty)),
        }
    }

    pub fn allows(&self, id: Id, ty: &Type) -> bool {
        (self.kind_of)(id).is_some_and(|kind| kind.fits(self.schema, ty))
    }

    fn misfit(&self, value: &Value, ty: &Type) -> String {
        let mut shown = String::new();
        let instance = |value: &Value| match value {
            Value::Made(id) if let Some(kind) = (self.kind_of)(*id) => format!("an instance of {}", kind.name),
            _ => "an instance".into(),
        };
        let _ = value.show(&mut shown, &instance);
        format!("{shown} does not fit {}", self.schema.spell(ty))
    }

    fn fit_item(&self, value: Value, ty: &Type) -> Result<Value, String> {
        let word = match value {
            Value::Bool(flag) => Some(if flag { "T" } else { "F" }),
            _ => value.as_str(),
        };
        let items = self.schema.enumeration(ty).unwrap_or_default();
        let item = word.and_then(|word| items.iter().find(|item| item.eq_ignore_ascii_case(word)));
        item.map(|item| Value::Enum(item.clone())).ok_or_else(|| self.misfit(&value, ty))
    }

    fn fit_select(&self, value: Value, select: &Type) -> Result<Value, String> {
        if let Value::Typed(typed) = &value
            && let Some(id) = self.schema.find_type(&typed.name)
            && self.schema.allows_typed(select, id)
        {
            let inner = self.fit(typed.value.clone(), &Type::Named(id))?;
            return Ok(match inner {
                Value::Null => Value::Null,
                _ if inner == typed.value => value,
                _ => Value::typed(typed.name.clone(), inner),
            });
        }
        // A value with no type of its own takes the select's, if that leaves no choice.
        let mut fitting = Vec::new();
        if !matches!(value, Value::Typed(_) | Value::Made(_)) {
            self.members_that_fit(&value, select, &mut fitting);
        }
        match (fitting.pop(), fitting.is_empty()) {
            (Some(only), true) => Ok(only),
            (Some(_), false) => Err(format!("{value} needs a type to stand in {}", self.schema.spell(select))),
            (None, _) => Err(self.misfit(&value, select)),
        }
    }

    fn members_that_fit(&self, value: &Value, select: &Type, fitting: &mut Vec<Value>) {
        for member in self.schema.select(select).unwrap_or_default() {
            match member {
                _ if self.schema.select(member).is_some() => self.members_that_fit(value, member, fitting),
                Type::Named(id)
                    if let Ok(inner) = self.fit(value.clone(), member)
                        && value.as_f64().is_some() == inner.as_f64().is_some() =>
                {
                    fitting.push(Value::typed(self.schema.named_type(*id).capitals.clone(), inner));
                }
                _ => {}
            }
        }
    }

    fn fit_list(&self, value: Value, many: &Aggregate) -> Result<Value, String> {
        let items = value.as_list().unwrap_or(std::slice::from_ref(&value));
        let item_type = self.schema.underlying(&many.item);
        let fits_as_it_is = |item: &Value| match (item, item_type) {
            (Value::Real(real), Type::Real) => real.is_finite(),
            (Value::Int(_), Type::Integer) => true,
            (Value::Made(id), _) => {
                (items.len() == 1 || many.collection != Collection::Set) && self.allows(*id, item_type)
            }
            _ => false,
        };
        let list = if matches!(value, Value::List(_)) && items.iter().all(fits_as_it_is) {
            value.clone()
        } else {
            let mut fitted = Vec::with_capacity(items.len());
            self.fit_items(items, many, false, &mut fitted)?;
            if many.collection == Collection::Set && fitted.len() > 1 {
                let mut seen = FxHashSet::default();
                fitted.retain(|item| !matches!(item, Value::Made(id) if !seen.insert(*id)));
            }
            Value::List(fitted.into())
        };
        match list.as_list().map_or(0, <[_]>::len) {
            0 if many.least > 0 => Ok(Value::Null),
            count if count < many.least => Err(format!("a list of {count} is too short: it needs {}", many.least)),
            count if many.most.is_some_and(|most| count > most) => Err(format!("a list of {count} is too long")),
            _ => Ok(list),
        }
    }

    /// A list within the list is what one instance became: those of its items that fit are spliced in.
    fn fit_items(
        &self,
        items: &[Value],
        many: &Aggregate,
        spliced: bool,
        fitted: &mut Vec<Value>,
    ) -> Result<(), String> {
        for item in items {
            match item {
                Value::List(several) if self.schema.aggregate(&many.item).is_none() => {
                    self.fit_items(several, many, true, fitted)?
                }
                Value::Made(id) if spliced && !self.allows(*id, &many.item) => {}
                _ => fitted.extend(
                    Some(self.fit(item.clone(), &many.item)?).filter(|item| many.optional_items || !item.is_null()),
                ),
            }
        }
        Ok(())
    }
}
