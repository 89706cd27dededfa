//! A pattern against a source value, binding variables as it goes.

use std::sync::Arc;

use smallvec::SmallVec;

use super::Engine;
use super::fault::Flow;
use super::forms::Way;
use super::ledger::{READ, slot_bit};
use crate::rules::pattern::{Each, EntityPattern, Guarded, Item, Leaf, Member, Pattern, Variable};
use crate::value::{Id, Name, Value};

type Saved = SmallVec<[Value; 6]>;

fn set_field(holder: &mut Value, fields: &[Name], value: Value) {
    let Some((first, rest)) = fields.split_first() else { return *holder = value };
    if !matches!(holder, Value::Record(_)) {
        *holder = Value::record(Vec::new());
    }
    if let Value::Record(record) = holder {
        let known = Arc::make_mut(record).fields_mut();
        let position = known.iter().position(|(name, _)| name == first).unwrap_or_else(|| {
            known.push((first.clone(), Value::Null));
            known.len() - 1
        });
        set_field(&mut known[position].1, rest, value);
    }
}

fn damage(value: &Value) -> Option<&str> {
    match value {
        Value::Broken(cause) => Some(cause),
        Value::List(items) => items.iter().find_map(damage),
        _ => None,
    }
}

impl<'a> Engine<'a> {
    pub(super) fn matches(&mut self, pattern: &'a Pattern, value: &Value) -> Flow<bool> {
        if let (Value::Broken(cause), false) = (value, matches!(pattern, Pattern::Anything)) {
            return Err(self.failure(&**cause));
        }
        Ok(match pattern {
            Pattern::Constant(constant) => constant.is_like(value),
            Pattern::Bind(variable, fields) => {
                if let Some(cause) = damage(value) {
                    return Err(self.failure(cause));
                }
                let value = if value.is_null() { Value::Null } else { value.clone() };
                set_field(&mut self.frames.variables_mut()[*variable], fields, value);
                true
            }
            Pattern::Get(variable, fields) => self.get(*variable).follow(fields).agrees_with(value),
            Pattern::Scaled(quantity, inner) => match self.scale(value, *quantity, Way::In)? {
                Some(scaled) => self.matches(inner, &scaled)?,
                None => self.matches(inner, value)?,
            },
            Pattern::Entity(entity) => matches!(value, Value::Ref(id) if self.matches_instance(entity, *id)?),
            Pattern::Typed(wanted, inner) => {
                let (schema, Value::Typed(typed)) = (&self.rules.source, value) else { return Ok(false) };
                let is_wanted = schema.named_type(*wanted).capitals == typed.name
                    || schema.find_type(&typed.name).is_some_and(|id| schema.aliases(id).any(|alias| alias == *wanted));
                is_wanted && self.matches(inner, &typed.value)?
            }
            Pattern::AnyTyped(patterns) => {
                let (schema, Value::Typed(typed)) = (&self.rules.source, value) else { return Ok(false) };
                let name = schema.find_type(&typed.name).map_or(&*typed.name, |id| &schema.named_type(id).name);
                self.matches(&patterns[0], &Value::text(name))? && self.matches(&patterns[1], &typed.value)?
            }
            Pattern::Record(fields) => self.matches_record(fields, value)?,
            Pattern::List(patterns) => matches!(value.as_list(), Some(items) if self.matches_list(patterns, items)?),
            Pattern::Including(patterns) => self.includes(patterns, value.as_list().unwrap_or_default())?,
            Pattern::Each(each) => match value.as_list() {
                Some(items) => self.matches_each(each, items, true)?,
                None => value.is_null() && self.matches(&each.list, value)?,
            },
            Pattern::Maybe(guarded) => {
                value.is_null() || self.optional(|engine| engine.attempt_guarded(guarded, value))?
            }
            Pattern::Try(guarded) => self.tries(guarded, value)?,
            Pattern::Either(alternatives) => {
                for alternative in alternatives {
                    if self.attempt_guarded(alternative, value)? {
                        self.forget_miss();
                        return Ok(true);
                    }
                }
                false
            }
            Pattern::Both(patterns) => {
                for pattern in patterns {
                    if !self.matches(pattern, value)? {
                        return Ok(false);
                    }
                }
                true
            }
            Pattern::Not(inner) => self.misses(|engine| engine.matches(inner, value))?,
            Pattern::Peek(inner) => self.peek(inner, value)?,
            Pattern::Form { inner, .. } if value.is_null() => self.matches(inner, &Value::Null)?,
            Pattern::Form { form, soft, inner } => match self.read_form(*form, value)? {
                Some(read) => self.matches(inner, &read)?,
                None if *soft => false,
                None => return Err(self.unreadable(*form, value)),
            },
            Pattern::Table { table, soft, inner } => {
                matches!(self.look_up(*table, value, 1, *soft)?, Some(read) if self.matches(inner, &read)?)
            }
            _ => true,
        })
    }

    /// A record of one field is a tag, so that field must be there.
    fn matches_record(&mut self, fields: &'a [(Name, Pattern)], value: &Value) -> Flow<bool> {
        let Value::Record(record) = value else { return Ok(false) };
        for (name, pattern) in fields {
            let field = record.get(name.as_str());
            if field.is_none() && fields.len() == 1 || !self.matches(pattern, field.unwrap_or(&Value::Null))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn matches_list(&mut self, patterns: &'a [Pattern], mut items: &[Value]) -> Flow<bool> {
        for (position, pattern) in patterns.iter().enumerate() {
            let count = if let Pattern::Each(_) = pattern {
                items.len().saturating_sub(patterns.len() - position - 1)
            } else {
                1
            };
            let Some((taken, rest)) = items.split_at_checked(count) else { return Ok(false) };
            let matched = match pattern {
                Pattern::Each(each) => self.matches_each(each, taken, true)?,
                _ => self.matches(pattern, &taken[0])?,
            };
            if !matched {
                return Ok(false);
            }
            items = rest;
        }
        Ok(items.is_empty())
    }

    fn includes(&mut self, patterns: &'a [Guarded], items: &[Value]) -> Flow<bool> {
        'patterns: for guarded in patterns {
            let (wanted, optional) = match &guarded.pattern {
                Pattern::Each(each) if self.matches_each(each, items, false)? => continue,
                Pattern::Each(_) => return Ok(false),
                Pattern::Maybe(inner) => (&**inner, true),
                _ => (guarded, false),
            };
            for item in items {
                if self.unexplained(|engine| engine.attempt_guarded(wanted, item))? {
                    continue 'patterns;
                }
            }
            if !optional {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn matches_each(&mut self, each: &'a Each, items: &[Value], all: bool) -> Flow<bool> {
        self.collect(each, items.iter(), all, |engine, item| engine.matches(&each.body, item))
    }

    /// Binds the list of an `each` to the items that pass `test`. With `all`, one that does not is no match.
    pub(super) fn collect<T>(
        &mut self,
        each: &'a Each,
        items: impl Iterator<Item = T>,
        all: bool,
        test: impl Fn(&mut Self, T) -> Flow<bool>,
    ) -> Flow<bool> {
        let before = self.save(&each.common);
        let (mut found, mut agreed) = (SmallVec::<[Value; 8]>::new(), None::<Saved>);
        let agree = |engine: &Self, first: &Saved| {
            each.common.iter().zip(first).all(|(variable, value)| engine.get(*variable).agrees_with(value))
        };
        for item in items {
            each.item.0.iter().for_each(|(_, variable)| self.set(*variable, Value::Null));
            self.restore(&each.common, &before);
            if self.attempt(&[], |engine| {
                Ok(test(engine, item)? && agreed.as_ref().is_none_or(|first| agree(engine, first)))
            })? {
                agreed.get_or_insert_with(|| self.save(&each.common));
                found.push(self.pack(&each.item));
            } else if all {
                return Ok(false);
            }
        }
        self.forget_miss();
        self.restore(&each.common, agreed.as_ref().unwrap_or(&before));
        self.matches(&each.list, &Value::list(found.drain(..)))
    }

    pub(super) fn pack(&self, item: &Item) -> Value {
        match &item.0[..] {
            [(_, only)] => self.get(*only).clone(),
            several => Value::record(
                several.iter().map(|(name, variable)| (name.clone(), self.get(*variable).clone())).collect(),
            ),
        }
    }

    pub(super) fn unpack(&mut self, item: &Item, value: &Value) {
        match &item.0[..] {
            [(_, only)] => self.set(*only, value.clone()),
            several => {
                several.iter().for_each(|(name, variable)| self.set(*variable, value.field(name.as_str()).clone()))
            }
        }
    }

    pub(super) fn save(&self, variables: &[Variable]) -> Saved {
        variables.iter().map(|variable| self.get(*variable).clone()).collect()
    }

    fn restore(&mut self, variables: &[Variable], saved: &Saved) {
        variables.iter().zip(saved).for_each(|(variable, value)| self.set(*variable, value.clone()));
    }

    /// If `test` does not match, it is as if it had not been tried.
    pub(super) fn attempt(&mut self, variables: &[Variable], test: impl FnOnce(&mut Self) -> Flow<bool>) -> Flow<bool> {
        let (saved, mark) = (self.save(variables), self.ledger.mark());
        let matched = test(self)?;
        if !matched {
            self.restore(variables, &saved);
            self.ledger.roll_back(mark);
        }
        Ok(matched)
    }

    fn attempt_guarded(&mut self, guarded: &'a Guarded, value: &Value) -> Flow<bool> {
        self.attempt(&guarded.variables, |engine| engine.matches(&guarded.pattern, value))
    }

    /// Always a match. What the pattern has to say, and why it fails, is for another rule to report.
    fn tries(&mut self, guarded: &'a Guarded, value: &Value) -> Flow<bool> {
        let (saved, mark) = (self.save(&guarded.variables), self.ledger.mark());
        match self.optional(|engine| engine.attempt_guarded(guarded, value)) {
            Err(fault) if fault.stops() => return Err(fault),
            Err(_) => {
                self.restore(&guarded.variables, &saved);
                self.ledger.roll_back(mark);
            }
            Ok(_) => drop(self.ledger.take_remarks(mark)),
        }
        Ok(true)
    }

    /// What does not match in `work` is no reason for a miss.
    pub(super) fn unexplained<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let miss = self.frames.miss.take();
        let result = work(self);
        self.frames.miss = miss;
        result
    }

    /// Always a match.
    pub(super) fn optional(&mut self, test: impl FnOnce(&mut Self) -> Flow<bool>) -> Flow<bool> {
        self.unexplained(test).map(|_| true)
    }

    fn peek(&mut self, pattern: &'a Pattern, value: &Value) -> Flow<bool> {
        let mark = self.ledger.mark();
        let matched = self.matches(pattern, value);
        self.ledger.roll_back_own_reads(mark, self.frames.depth);
        matched
    }

    /// Whether `test` does not match. Nothing that it reads or says counts.
    pub(super) fn misses(&mut self, test: impl FnOnce(&mut Self) -> Flow<bool>) -> Flow<bool> {
        let mark = self.ledger.mark();
        let matched = self.unexplained(test)?;
        self.ledger.roll_back(mark);
        Ok(!matched)
    }

    fn matches_instance(&mut self, pattern: &'a EntityPattern, id: Id) -> Flow<bool> {
        let kind = self.source.kind(id);
        if !pattern.leaves.iter().all(|leaf| leaf.optional.is_some() || leaf.admits(kind)) {
            return Ok(false);
        }
        let mut slots = READ;
        for leaf in pattern.leaves.iter().filter(|leaf| leaf.admits(kind)) {
            let matched = match &leaf.optional {
                Some(variables) => {
                    self.may_match(variables, &mut slots, |engine, slots| engine.matches_leaf(leaf, id, slots))
                }
                None => self.matches_leaf(leaf, id, &mut slots),
            };
            if !matched.map_err(|fault| fault.about(id))? {
                return Ok(false);
            }
        }
        self.ledger.read(id, slots, self.frames.depth);
        self.seen(id);
        Ok(true)
    }

    /// Always a match. The slots that `test` reads count only if it matches.
    fn may_match(
        &mut self,
        variables: &[Variable],
        slots: &mut u64,
        test: impl FnOnce(&mut Self, &mut u64) -> Flow<bool>,
    ) -> Flow<bool> {
        let mut more = *slots;
        if self.unexplained(|engine| engine.attempt(variables, |engine| test(engine, &mut more)))? {
            *slots = more;
        }
        Ok(true)
    }

    fn matches_leaf(&mut self, leaf: &'a Leaf, id: Id, slots: &mut u64) -> Flow<bool> {
        if let Some(class) = &leaf.class {
            let (kind, schema) = (self.source.kind(id), &self.rules.source);
            let own = kind.leaves.iter().find(|own| leaf.entities.iter().any(|entity| schema.is_a(**own, *entity)));
            let name = own.or(kind.leaves.first()).map_or(&kind.name, |entity| &schema.entity(*entity).name);
            if !self.matches(class, &Value::text(name))? {
                return Ok(false);
            }
        }
        self.matches_members(&leaf.members, id, slots)
    }

    fn matches_members(&mut self, members: &'a [Member], id: Id, slots: &mut u64) -> Flow<bool> {
        let (instance, kind, flaws) = (self.source.instance(id), self.source.kind(id), self.flaws.in_instance(id));
        for member in members {
            let matched = match member {
                Member::Attribute { attribute, pattern, spot } => {
                    let slot = attribute.iter().find_map(|attribute| kind.slot(*attribute));
                    let value = slot.and_then(|slot| instance.values.get(slot)).unwrap_or(&Value::Null);
                    if let Some(slot) = slot.filter(|slot| flaws & slot_bit(*slot) != 0)
                        && !matches!(pattern, Pattern::Anything)
                    {
                        self.meet_flaw((id, slot))?;
                    }
                    // An instance that a `maybe` passes over is reported as that. A plain value has only its slot.
                    if let Pattern::Maybe(guarded) = pattern
                        && matches!(value.untyped(), Value::Real(_) | Value::Int(_) | Value::Enum(_) | Value::Bool(_))
                    {
                        let is_read = self.unexplained(|engine| engine.attempt_guarded(guarded, value))?;
                        *slots |= slot.filter(|_| is_read).map_or(0, slot_bit);
                        continue;
                    }
                    *slots |= slot.map_or(0, slot_bit);
                    self.matches(pattern, value)?
                        || self.missed(|engine| {
                            let name = &engine.rules.source.attribute(attribute[0]).name;
                            format!(
                                "{name} of #{} is {}{}",
                                instance.number,
                                engine.show_briefly(value),
                                engine.at(*spot)
                            )
                        })
                }
                Member::This(pattern) => self.matches(pattern, &Value::Ref(id))?,
                Member::Number(pattern) => self.matches(pattern, &Value::Int(instance.number as i64))?,
                Member::Via(via) => self.matches_via(via, id)?,
                Member::Group { members, variables, .. } => {
                    self.may_match(variables, slots, |engine, slots| engine.matches_members(members, id, slots))?
                }
            };
            if !matched {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
