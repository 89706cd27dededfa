//! Plain values in and out: forms, tables, globals and quantities.

use super::Engine;
use super::building::Purpose;
use super::caches::{Cached, GlobalState, Reading};
use super::fault::{Fault, Flow};
use crate::rules::expression::to_jinja;
use crate::rules::pattern::Tone;
use crate::rules::ruleset::{Global, Otherwise};
use crate::value::Value;

/// A reading that took more rules than this is remembered for the whole run.
const COSTLY_WORK: u64 = 1000;

/// Into the rules' units, or out of them.
#[derive(Debug, Clone, Copy)]
pub(super) enum Way {
    In,
    Out,
}

fn times(value: &Value, scale: &impl Fn(f64) -> f64) -> Value {
    match value {
        Value::List(items) => items.iter().map(|item| times(item, scale)).collect(),
        Value::Typed(typed) => Value::typed(typed.name.clone(), times(&typed.value, scale)),
        _ => value.as_f64().map_or_else(|| value.clone(), |number| Value::Real(scale(number))),
    }
}

impl<'a> Engine<'a> {
    /// `None` if no case matches.
    pub(super) fn read_form(&mut self, index: usize, value: &Value) -> Flow<Option<Value>> {
        let form = &self.rules.forms[index];
        let read = |engine: &mut Self| {
            Ok(engine.try_cases(&form.reading, value, Purpose::default(), None)?.map(|(_, value)| value))
        };
        let Value::Ref(id) = *value else { return read(self) };
        let key = (index as u32, id);
        if form.is_plain {
            return self.unexplained(read).map_err(|fault| fault.about(id));
        }
        match self.caches.read.begin(key) {
            Reading::New => {}
            Reading::Underway => return Err(self.failure(format!("its {} depends on itself", form.name)).about(id)),
            Reading::Done(cached) => return self.recall(cached),
        }
        let (mark, outer) = (self.ledger.mark(), self.frames.subject.being_read.replace(id));
        let (work, made) = (self.frames.work, self.draft.instances.len());
        let owner = form.salt.wrapping_add(id.index() as u128);
        let result = self.owned_by(owner, |engine| engine.unexplained(read)).map_err(|fault| fault.about(id));
        self.frames.subject.being_read = outer;
        // A form that reads an instance as nothing says that what it went through means nothing.
        if matches!(&result, Ok(Some(value)) if value.is_null() || value.as_list().is_some_and(<[_]>::is_empty)) {
            self.ledger.dismiss(mark, Some(id));
        }
        let pinned = self.frames.work - work > COSTLY_WORK || self.draft.instances.len() > made;
        let receipt = self.ledger.receipt(mark, Some(id));
        self.caches.read.end(key, Cached { result: result.clone(), receipt }, pinned);
        result
    }

    /// Says why no case reads the value.
    pub(super) fn unreadable(&mut self, form: usize, value: &Value) -> Fault {
        let (miss, form) = (self.frames.miss.replace(None), &self.rules.forms[form]);
        let mark = self.ledger.mark();
        let _ = self.try_cases(&form.reading, value, Purpose::default(), None);
        self.ledger.roll_back(mark);
        let reason = std::mem::replace(&mut self.frames.miss, miss)
            .flatten()
            .map_or(String::new(), |reason| format!(" ({reason})"));
        self.failure(format!("no rule reads {} as `{}`{reason}", self.show_briefly(value), form.name))
    }

    /// `None` if no case matches.
    pub(super) fn write_form(&mut self, form: usize, value: &Value, purpose: Purpose) -> Flow<Option<Value>> {
        let (rules, form) = (&self.rules.rules, &self.rules.forms[form]);
        if purpose.anchor.is_some() || !form.writing.iter().any(|case| rules[*case].shared) {
            return Ok(self.try_cases(&form.writing, value, purpose, None)?.map(|(_, written)| written));
        }
        let key = self.digest(form.salt, value);
        self.once(key, |engine| {
            Ok(engine
                .try_cases(&form.writing, value, purpose, Some(key))?
                .map(|(case, written)| (rules[case].shared, written)))
        })
    }

    /// What was written under this key before, or else what `write` gives, with whether it is to be shared.
    pub(super) fn once(
        &mut self,
        key: u128,
        write: impl FnOnce(&mut Self) -> Flow<Option<(bool, Value)>>,
    ) -> Flow<Option<Value>> {
        if let Some(cached) = self.caches.written.get(key) {
            return self.recall(cached);
        }
        let mark = self.ledger.mark();
        let Some((shared, written)) = write(self)? else { return Ok(None) };
        if shared {
            let receipt = self.ledger.receipt(mark, None);
            self.caches.written.insert(key, Cached { result: Ok(Some(written.clone())), receipt });
        }
        Ok(Some(written))
    }

    fn recall(&mut self, cached: Cached) -> Flow<Option<Value>> {
        self.ledger.replay(cached.receipt);
        cached.result
    }

    /// The first case that matches, and what it gives. A shared one owns what it makes by the value's `digest`.
    fn try_cases(
        &mut self,
        cases: &[usize],
        value: &Value,
        purpose: Purpose,
        digest: Option<u128>,
    ) -> Flow<Option<(usize, Value)>> {
        let instance = if let Value::Ref(id) = value { Some(*id) } else { None };
        for &case in cases {
            let rule = &self.rules.rules[case];
            if !rule.roots.is_empty() && !instance.is_some_and(|id| rule.could_match(self.source.kind(id))) {
                continue;
            }
            if rule.tag.as_ref().is_some_and(|tag| value.follow(tag).is_null()) {
                continue;
            }
            // What is shared belongs to no one instance.
            let purpose = Purpose { root: purpose.root.filter(|_| !rule.shared), ..purpose };
            let mark = self.ledger.mark();
            let result = self.within(case, |engine| {
                if !engine.matches(&rule.source, value)? {
                    return Ok(None);
                }
                let rest = |engine: &mut Self| {
                    let progress = engine.run_steps(&rule.steps)?;
                    Ok(engine.conclude(progress, purpose)?.filter(|_| engine.fired(instance)))
                };
                match digest.filter(|_| rule.shared) {
                    Some(digest) => engine.owned_by(digest ^ rule.salt, rest),
                    None => rest(engine),
                }
            });
            if let Some(found) = result.inspect_err(|_| self.ledger.totals.firings[case] += 1)? {
                return Ok(Some((case, found)));
            }
            self.ledger.roll_back(mark);
        }
        Ok(None)
    }

    /// The other cell of the first row that has `value` in `column`. `None` only if `soft`.
    pub(super) fn look_up(&mut self, table: usize, value: &Value, column: usize, soft: bool) -> Flow<Option<Value>> {
        let table = &self.rules.tables[table];
        match (table.rows.iter().find(|row| row[column].is_like(value)), &table.otherwise) {
            (Some(row), _) => Ok(Some(row[1 - column].clone())),
            _ if value.is_null() => Ok(Some(Value::Null)),
            (_, Otherwise::Same) => Ok(Some(value.clone())),
            (_, Otherwise::Nothing) => Ok(Some(Value::Null)),
            (_, Otherwise::Row(row)) => {
                if !row[column].is_like(value) {
                    self.remark(
                        Tone::Warn,
                        format!("the {} {value} has no counterpart, and becomes {}", table.name, row[1 - column]),
                    );
                }
                Ok(Some(row[1 - column].clone()))
            }
            _ if soft => Ok(None),
            _ => Err(self.failure(format!("{} is not a known {}", self.show_briefly(value), table.name))),
        }
    }

    /// Works the global out, unless it is known.
    pub(super) fn global(&mut self, index: usize) -> Flow<()> {
        let global = &self.rules.globals[index];
        match (&self.caches.globals[index], global) {
            (GlobalState::Known(..), _) => return Ok(()),
            (GlobalState::Underway, Global::Computed(rule)) => {
                let rule = &self.rules.rules[*rule];
                return Err(Fault::stop(
                    self.rules.sources.error(rule.spot.mistake(format!("the global `{}` depends on itself", rule.id))),
                ));
            }
            _ => self.caches.globals[index] = GlobalState::Underway,
        }
        let (value, function) = match global {
            Global::Seed => {
                (Value::text(&format!("{:032x}", if self.options.stable { 0 } else { self.source.fingerprint })), None)
            }
            Global::Function(function) => (Value::Null, Some(function.close(self.inputs_of(&function.body, false)?))),
            Global::Computed(rule) => (self.run_alone(*rule).map_err(|fault| self.fatal(fault))?, None),
        };
        let seen = function.unwrap_or_else(|| to_jinja(&value));
        self.caches.globals[index] = GlobalState::Known(value, seen);
        Ok(())
    }

    /// Runs a rule that has no source side, with no instance in hand.
    pub(super) fn run_alone(&mut self, rule: usize) -> Flow<Value> {
        let (subject, mark) = (std::mem::take(&mut self.frames.subject), self.ledger.mark());
        let result = self.owned_by(self.rules.rules[rule].salt, |engine| {
            let result = engine.unexplained(|engine| engine.try_cases(&[rule], &Value::Null, Purpose::default(), None));
            engine.ledger.commit(mark);
            engine.publish(mark, None);
            result
        });
        self.frames.subject = subject;
        Ok(result?.map_or(Value::Null, |(_, value)| value))
    }

    pub(super) fn about_what_is_read(&self, fault: Fault) -> Fault {
        match self.frames.subject.being_read.or(self.frames.subject.instance) {
            Some(id) => fault.about(id),
            None => fault,
        }
    }

    /// By the given quantity, or else by the type that each value carries. `None` if nothing changes.
    pub(super) fn scale(&mut self, value: &Value, quantity: Option<usize>, way: Way) -> Flow<Option<Value>> {
        let quantity = match (quantity, value) {
            (_, Value::Null | Value::Derived | Value::Ref(_) | Value::Made(_)) => None,
            (None, Value::Typed(typed)) => {
                let schema = [&self.rules.source, &self.rules.target][way as usize];
                schema.find_type(&typed.name).and_then(|id| self.rules.quantity_of[way as usize][usize::from(id.0)])
            }
            (None, Value::List(items)) if items.iter().any(|item| matches!(item, Value::Typed(_))) => {
                let scaled = items.iter().map(|item| Ok(self.scale(item, None, way)?.unwrap_or_else(|| item.clone())));
                return scaled.collect::<Flow<Value>>().map(Some);
            }
            (quantity, _) => quantity,
        };
        let factor = quantity.map_or(Ok(1.0), |quantity| self.factor(quantity))?;
        Ok((factor != 1.0).then(|| match way {
            Way::In => times(value, &|number| number * factor),
            Way::Out => times(value, &|number| number / factor),
        }))
    }

    fn factor(&mut self, index: usize) -> Flow<f64> {
        if let Some(factor) = self.caches.scales[index] {
            return Ok(factor);
        }
        let quantity = &self.rules.quantities[index];
        let value = self.evaluate(&quantity.scale).map_err(|fault| self.fatal(fault))?;
        let factor = value.as_f64().filter(|factor| factor.is_finite() && *factor > 0.0);
        let mistake = || quantity.spot.mistake(format!("a scale is a number above 0, and this input makes it {value}"));
        Ok(*self.caches.scales[index].insert(factor.ok_or_else(|| Fault::stop(self.rules.sources.error(mistake())))?))
    }
}
