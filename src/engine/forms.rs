//! Plain values in and out: forms, tables, globals and quantities.

use std::collections::hash_map::Entry;
use std::rc::Rc;

use minijinja::Value as Jinja;

use super::Engine;
use super::building::Carry;
use super::fault::{Fault, Flow, Remark};
use super::firing::Subject;
use crate::rules::expression::to_jinja;
use crate::rules::pattern::Tone;
use crate::rules::ruleset::Global;
use crate::value::Value;

/// What a form gave, and what it said, which is said again to each instance that uses it.
#[derive(Debug, Clone)]
pub(super) struct Remembered {
    result: Flow<Option<Value>>,
    remarks: Option<Rc<Vec<Remark>>>,
}

#[derive(Debug, Clone)]
pub(super) enum GlobalState {
    Untried,
    Underway,
    Known(Jinja),
}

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
    pub(super) fn read_form(&mut self, form: usize, value: &Value) -> Flow<Option<Value>> {
        let cases = &self.rules.forms[form].reading;
        let read = |engine: &mut Self| Ok(engine.try_cases(cases, value, Carry::default())?.map(|(_, value)| value));
        let Value::Ref(id) = *value else { return read(self) };
        match self.read_forms.entry((form, id)) {
            Entry::Vacant(vacant) => drop(vacant.insert(None)),
            Entry::Occupied(known) => {
                return match known.get().clone() {
                    Some(remembered) => self.recall(remembered),
                    None => {
                        Err(self.failure(format!("its {} depends on itself", self.rules.forms[form].name)).about(id))
                    }
                };
            }
        }
        let (mark, outer) = (self.remarks.len(), self.subject.being_read.replace(id));
        let result = self.unexplained(read).map_err(|fault| fault.about(id));
        self.subject.being_read = outer;
        self.read_forms.insert((form, id), Some(self.remember(result.clone(), mark)));
        result
    }

    /// Says why no case reads the value.
    pub(super) fn unreadable(&mut self, form: usize, value: &Value) -> Fault {
        let (miss, form) = (self.miss.replace(None), &self.rules.forms[form]);
        let _ = self.try_cases(&form.reading, value, Carry::default());
        let reason =
            std::mem::replace(&mut self.miss, miss).flatten().map_or(String::new(), |reason| format!(" ({reason})"));
        self.failure(format!("no rule reads {} as `{}`{reason}", self.show_briefly(value), form.name))
    }

    /// `None` if no case matches.
    pub(super) fn write_form(&mut self, form: usize, value: &Value, carry: Carry) -> Flow<Option<Value>> {
        let (rules, cases) = (&self.rules.rules, &self.rules.forms[form].writing);
        let key =
            (carry.anchor.is_none() && cases.iter().any(|case| rules[*case].shared)).then(|| (form, value.clone()));
        if let Some(remembered) = key.as_ref().and_then(|key| self.written_forms.get(key)) {
            return self.recall(remembered.clone());
        }
        let mark = self.remarks.len();
        let Some((case, written)) = self.try_cases(cases, value, carry)? else { return Ok(None) };
        if let Some(key) = key.filter(|_| rules[case].shared) {
            self.written_forms.insert(key, self.remember(Ok(Some(written.clone())), mark));
        }
        Ok(Some(written))
    }

    fn remember(&self, result: Flow<Option<Value>>, mark: usize) -> Remembered {
        let mut remarks = self.remarks.get(mark..).unwrap_or_default().to_vec();
        remarks.dedup();
        Remembered { result, remarks: (!remarks.is_empty()).then(|| Rc::new(remarks)) }
    }

    fn recall(&mut self, remembered: Remembered) -> Flow<Option<Value>> {
        self.remarks.extend(remembered.remarks.iter().flat_map(|remarks| remarks.iter().cloned()));
        remembered.result
    }

    /// The first case that matches, and what it gives.
    fn try_cases(&mut self, cases: &[usize], value: &Value, carry: Carry) -> Flow<Option<(usize, Value)>> {
        let instance = if let Value::Ref(id) = value { Some(*id) } else { None };
        for &case in cases {
            let rule = &self.rules.rules[case];
            if !rule.roots.is_empty() && !instance.is_some_and(|id| rule.could_match(self.source.kind(id))) {
                continue;
            }
            // What is shared belongs to no one instance.
            let carry = Carry { root: carry.root.filter(|_| !rule.shared), ..carry };
            let (reading, remarks) = (self.reading.len(), self.remarks.len());
            let result = self.within(case, |engine| {
                if !engine.matches(&rule.source, value)? {
                    return Ok(None);
                }
                let progress = engine.run_steps(&rule.steps)?;
                Ok(engine.conclude(progress, carry)?.filter(|_| engine.fired(instance)))
            });
            if let Some(found) = result.inspect_err(|_| self.firings[case] += 1)? {
                self.count_as_read(reading);
                return Ok(Some((case, found)));
            }
            self.remarks.truncate(remarks);
            self.reading.truncate(reading);
        }
        Ok(None)
    }

    /// The other cell of the first row that has `value` in `column`. `None` only if `soft`.
    pub(super) fn look_up(&mut self, table: usize, value: &Value, column: usize, soft: bool) -> Flow<Option<Value>> {
        let table = &self.rules.tables[table];
        match (table.rows.iter().find(|row| row[column].is_like(value)), &table.otherwise) {
            (Some(row), _) => Ok(Some(row[1 - column].clone())),
            _ if value.is_null() => Ok(Some(Value::Null)),
            (_, Some(row)) => {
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

    pub(super) fn global(&mut self, index: usize) -> Flow<Jinja> {
        let global = &self.rules.globals[index];
        match (&self.globals[index], global) {
            (GlobalState::Known(value), _) => return Ok(value.clone()),
            (GlobalState::Underway, Global::Computed(rule)) => {
                let rule = &self.rules.rules[*rule];
                return Err(Fault::stop(
                    self.rules.sources.error(rule.spot.mistake(format!("the global `{}` depends on itself", rule.id))),
                ));
            }
            _ => self.globals[index] = GlobalState::Underway,
        }
        let value = match global {
            Global::Seed => {
                Jinja::from(format!("{:032x}", if self.options.stable { 0 } else { self.source.fingerprint }))
            }
            Global::Function(function) => function.close(self.inputs_of(&function.body, false)?),
            Global::Computed(rule) => to_jinja(&self.run_alone(*rule).map_err(|fault| self.fatal(fault))?),
        };
        self.globals[index] = GlobalState::Known(value.clone());
        Ok(value)
    }

    /// Runs a rule that has no source side, with no instance in hand.
    pub(super) fn run_alone(&mut self, rule: usize) -> Flow<Value> {
        let subject = std::mem::replace(&mut self.subject, Subject::new(None, 0, &self.rules.rules[rule].id));
        let mark = self.remarks.len();
        let result = self.unexplained(|engine| engine.try_cases(&[rule], &Value::Null, Carry::default()));
        self.subject = subject;
        self.publish(mark, None);
        Ok(result?.map_or(Value::Null, |(_, value)| value))
    }

    pub(super) fn about_what_is_read(&self, fault: Fault) -> Fault {
        match self.subject.being_read.or(self.subject.instance) {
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
        if let Some(factor) = self.scales[index] {
            return Ok(factor);
        }
        let quantity = &self.rules.quantities[index];
        let value = self.evaluate(&quantity.scale).map_err(|fault| self.fatal(fault))?;
        let factor = value.as_f64().filter(|factor| factor.is_finite() && *factor > 0.0);
        let mistake = || quantity.spot.mistake(format!("a scale is a number above 0, and this input makes it {value}"));
        Ok(*self.scales[index].insert(factor.ok_or_else(|| Fault::stop(self.rules.sources.error(mistake())))?))
    }
}
