//! A pattern into a value, from the variables in hand.

use smallvec::SmallVec;

use super::Engine;
use super::fault::Flow;
use super::forms::Way;
use crate::rules::coerce::Coercion;
use crate::rules::pattern::{Each, Guarded, Pattern, Use};
use crate::schema::{AttributeId, Type};
use crate::value::{Id, Value};

/// What the outermost instance of a pattern is for.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Purpose {
    /// It is what this source instance becomes in this role.
    pub root: Option<(Id, usize)>,
    /// It refers to this instance through this attribute.
    pub anchor: Option<(Id, AttributeId)>,
}

type Items = SmallVec<[Value; 8]>;

fn holds_source_instance(value: &Value) -> bool {
    match value.untyped() {
        Value::Ref(_) => true,
        Value::List(items) => items.iter().any(holds_source_instance),
        _ => false,
    }
}

impl<'a> Engine<'a> {
    pub(super) fn build(&mut self, pattern: &'a Pattern, purpose: Purpose) -> Flow<Value> {
        let plain = Purpose::default();
        Ok(match pattern {
            Pattern::Constant(constant) => constant.clone(),
            Pattern::Get(variable, fields) => self.get(*variable).follow(fields).clone(),
            Pattern::Expression(expression) => self.evaluate(expression)?,
            Pattern::Translated(inner) => self.build(inner, plain).and_then(|value| self.translate_all(value, 0))?,
            Pattern::Role(role, inner) => {
                self.build(inner, plain).and_then(|value| self.translate_all(value, *role))?
            }
            Pattern::Scaled(quantity, inner) => {
                let value = self.build(inner, purpose)?;
                self.scale(&value, *quantity, Way::Out)?.unwrap_or(value)
            }
            Pattern::Entity(entity) => Value::Made(self.build_instance(entity, purpose)?),
            Pattern::Typed(id, inner) => match self.build(inner, plain)? {
                Value::Null => Value::Null,
                value => {
                    let value = self.fit(value, &Type::Named(*id)).map_err(|cause| self.failure(cause))?;
                    Value::typed(self.rules.target.named_type(*id).capitals.clone(), value)
                }
            },
            Pattern::AnyTyped(patterns) => {
                match (self.build(&patterns[0], plain)?.as_str(), self.build(&patterns[1], plain)?) {
                    (Some(name), value) if !value.is_null() => {
                        Value::typed(name.to_ascii_uppercase().into(), value.untyped().clone())
                    }
                    (_, value) => value,
                }
            }
            Pattern::Record(fields) => {
                let mut built = Vec::with_capacity(fields.len());
                for (name, field) in fields {
                    built.push((name.clone(), self.build(field, plain)?));
                }
                Value::record(built)
            }
            Pattern::List(patterns) => self.build_list(patterns, purpose)?,
            Pattern::Each(each) => {
                let mut items = Items::new();
                if self.build_each(each, purpose, &mut items)? { Value::list(items.drain(..)) } else { Value::Null }
            }
            Pattern::Maybe(guarded) if self.has_any_value(&guarded.uses) => {
                self.unless_left_out(|engine| engine.build(&guarded.pattern, purpose))?.unwrap_or_default()
            }
            Pattern::Either(alternatives) => {
                let is_given =
                    |alternative: &&Guarded| alternative.uses.iter().all(|used| !self.value_of(used).is_null());
                let chosen = alternatives.iter().find(is_given).or(alternatives.last());
                chosen.map_or(Ok(Value::Null), |alternative| self.build(&alternative.pattern, purpose))?
            }
            Pattern::If(condition, branches) => {
                let holds = self.evaluate(condition)?.is_true();
                self.build(&branches[usize::from(!holds)], purpose)?
            }
            Pattern::Both(patterns) if let Some(first) = patterns.first() => self.build(first, purpose)?,
            Pattern::Form { form, soft, inner } => match self.build(inner, plain)? {
                Value::Null => Value::Null,
                value => match self.write_form(*form, &value, purpose)? {
                    Some(written) => written,
                    None if *soft => Value::Null,
                    None => {
                        return Err(self.failure(format!(
                            "no rule writes {} as `{}`",
                            self.show_briefly(&value),
                            self.rules.forms[*form].name
                        )));
                    }
                },
            },
            Pattern::Table { table, soft, inner } => {
                self.build(inner, plain).and_then(|value| self.look_up(*table, &value, 0, *soft))?.unwrap_or_default()
            }
            Pattern::AttributeOf(name, inner) => self.build(inner, plain).map(|made| self.attribute_of(&made, name))?,
            Pattern::Shared(_, guarded) if purpose.anchor.is_some() => self.build(&guarded.pattern, purpose)?,
            Pattern::Shared(number, guarded) => {
                let salt = self.rules.rules[self.frames.rule].salt.wrapping_add(*number as u128);
                let frame = self.frames.variables();
                let key = self
                    .draft
                    .digest(salt, guarded.uses.iter().map(|(variable, fields)| frame[*variable].follow(fields)));
                self.once(key, |engine| {
                    engine
                        .owned_by(key, |engine| engine.build(&guarded.pattern, plain).map(|built| Some((true, built))))
                })?
                .unwrap_or_default()
            }
            _ => Value::Null,
        })
    }

    /// A pattern with no variables has nothing to lack.
    pub(super) fn has_any_value(&self, uses: &[Use]) -> bool {
        let has_value = |value: &Value| !value.is_null() && value.as_list().is_none_or(|items| !items.is_empty());
        uses.is_empty() || uses.iter().any(|used| has_value(self.value_of(used)))
    }

    fn value_of(&self, (variable, fields): &Use) -> &Value {
        self.get(*variable).follow(fields)
    }

    fn build_list(&mut self, patterns: &'a [Pattern], purpose: Purpose) -> Flow<Value> {
        let mut items = Items::new();
        for pattern in patterns {
            if let Pattern::Each(each) = pattern {
                self.build_each(each, purpose, &mut items)?;
                continue;
            }
            let may_be_absent = matches!(pattern, Pattern::Maybe(_) | Pattern::If(..) | Pattern::Anything);
            items.extend(self.build_item(pattern, purpose)?.filter(|item| !(may_be_absent && item.is_null())));
        }
        Ok(Value::list(items.drain(..)))
    }

    /// An item drops out of its list if it needs an instance that was left out; a rule's own result does not.
    fn build_item(&mut self, pattern: &'a Pattern, purpose: Purpose) -> Flow<Option<Value>> {
        let build = |engine: &mut Self| engine.build(pattern, purpose);
        if purpose.root.is_some() { build(self).map(Some) } else { self.unless_left_out(build) }
    }

    /// Whether there was a list to go through.
    fn build_each(&mut self, each: &'a Each, purpose: Purpose, items: &mut Items) -> Flow<bool> {
        let list = self.build(&each.list, Purpose::default())?;
        for item in self.items_of(&list)? {
            self.unpack(&each.item, item);
            items.extend(self.build_item(&each.body, purpose)?);
        }
        Ok(!list.is_null())
    }

    pub(super) fn items_of<'v>(&self, list: &'v Value) -> Flow<&'v [Value]> {
        match list.as_list() {
            None if !list.is_null() => Err(self.failure(format!("{} is not a list", self.show_briefly(list)))),
            items => Ok(items.unwrap_or_default()),
        }
    }

    /// The value with each source instance replaced by what it becomes.
    pub(super) fn translate_all(&mut self, value: Value, role: usize) -> Flow<Value> {
        match &value {
            Value::Ref(id) => self.translate(*id, role),
            _ if !holds_source_instance(&value) => Ok(value),
            Value::Typed(typed) => Ok(Value::typed(typed.name.clone(), self.translate_all(typed.value.clone(), role)?)),
            _ => {
                let mut items = Items::new();
                for item in value.as_list().unwrap_or_default() {
                    items.extend(self.unless_left_out(|engine| engine.translate_all(item.clone(), role))?);
                }
                Ok(Value::list(items.drain(..)))
            }
        }
    }

    fn attribute_of(&mut self, made: &Value, name: &str) -> Value {
        match made {
            Value::Made(id) => {
                let slot = self.draft.kind(*id).slot_named(&self.rules.target, name);
                let value = slot.map_or(Value::Null, |slot| self.draft[*id].values[slot].clone());
                self.draft.is_order_dependent |= value.is_null() && !self.draft[*id].sound;
                value
            }
            Value::List(several) => several
                .iter()
                .map(|made| self.attribute_of(made, name))
                .find(|value| !value.is_null())
                .unwrap_or_default(),
            _ => Value::Null,
        }
    }

    pub(super) fn fit(&self, value: Value, ty: &Type) -> Result<Value, String> {
        Coercion { schema: &self.rules.target, kind_of: &|id| Some(self.draft.kind(id)) }.fit(value, ty)
    }
}
