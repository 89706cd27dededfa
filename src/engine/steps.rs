//! The steps between matching and building, and the expressions in them.

use std::fmt::Write;

use super::Engine;
use super::building::Purpose;
use super::caches::GlobalState;
use super::fault::{Fault, Flow};
use crate::Severity;
use crate::rules::expression::{Expression, Globals, Input, Inputs, Template, Trouble, start_counting, to_jinja};
use crate::rules::pattern::{Action, Step, Tone};
use crate::rules::ruleset::Global;
use crate::rules::syntax::Spot;
use crate::value::Value;

pub(super) enum Progress<'a> {
    /// This step did not hold.
    Mismatch(Spot),
    Done,
    /// At a `gather` or a `split`, which is the first of these steps.
    Paused(&'a [Step]),
}

impl Progress<'_> {
    pub fn holds(&self) -> bool {
        !matches!(self, Self::Mismatch(_))
    }
}

impl<'a> Engine<'a> {
    pub(super) fn run_steps(&mut self, steps: &'a [Step]) -> Flow<Progress<'a>> {
        for (position, step) in steps.iter().enumerate() {
            if let Action::Gather { .. } | Action::Split { .. } = step.action {
                return Ok(Progress::Paused(&steps[position..]));
            }
            if !self.run_step(step)? {
                return Ok(Progress::Mismatch(step.spot));
            }
        }
        Ok(Progress::Done)
    }

    /// Runs the rest of a rule whose source side has matched. `None` if a condition does not hold.
    pub(super) fn conclude(&mut self, progress: Progress<'a>, purpose: Purpose) -> Flow<Option<Value>> {
        match progress {
            Progress::Done => self.build(&self.rules.rules[self.frames.rule].target, purpose).map(Some),
            Progress::Paused([Step { action: Action::Split { item, over }, .. }, rest @ ..]) => {
                let (list, frame, mut results) =
                    (self.build(over, Purpose::default())?, self.frames.variables().to_vec(), Vec::new());
                for value in self.items_of(&list)? {
                    self.frames.variables_mut().clone_from_slice(&frame);
                    self.unpack(item, value);
                    let progress = self.run_steps(rest)?;
                    let splits_again = matches!(progress, Progress::Paused(_));
                    match self.conclude(progress, purpose)? {
                        Some(Value::List(inner)) if splits_again => results.extend_from_slice(&inner),
                        result => results.extend(result),
                    }
                }
                Ok(Some(Value::List(results.into())))
            }
            Progress::Mismatch(_) | Progress::Paused(_) => Ok(None),
        }
    }

    fn run_step(&mut self, step: &'a Step) -> Flow<bool> {
        let plain = Purpose::default();
        match &step.action {
            Action::Let(variable, pattern) => {
                let value = self.build(pattern, plain)?;
                self.set(*variable, value);
            }
            Action::Add { subject, members } => {
                let made = self.build(subject, plain)?;
                self.add_to(&made, members)?;
            }
            Action::First(variable, expression) => {
                let (value, subject) = (self.evaluate(expression)?, self.frames.subject.instance);
                let key = self.digest(std::ptr::from_ref(step).addr() as u128, &value);
                let owner =
                    if value.is_null() { subject } else { *self.ledger.totals.firsts.entry(key).or_insert(subject) };
                self.set(*variable, if owner == subject { value } else { Value::Null });
            }
            Action::Map { result, index, item, over, body } => {
                let (list, mut results) = (self.evaluate(over)?, Vec::new());
                for (value, count) in self.items_of(&list)?.iter().zip(0..) {
                    index.iter().for_each(|index| self.set(*index, Value::Int(count)));
                    self.set(*item, value.clone());
                    results.extend(Some(self.build(body, plain)?).filter(|value| !value.is_null()));
                }
                self.set(*result, Value::List(results.into()));
            }
            Action::When(condition) => {
                let holds = self.evaluate(condition)?.is_true();
                return Ok(holds
                    || self.missed(|engine| format!("`{}` does not hold{}", condition.text, engine.at(step.spot))));
            }
            Action::Match { subject, pattern } => {
                let value = self.build(subject, plain)?;
                let matched = self.matches(pattern, &value)?;
                return Ok(matched
                    || self.missed(|engine| {
                        format!("{} does not match{}", engine.show_briefly(&value), engine.at(step.spot))
                    }));
            }
            Action::Among { entity, each, lenient } => {
                let source = self.source;
                let wanted: Vec<bool> = source.kinds.iter().map(|(_, kind)| kind.is_a(*entity)).collect();
                let count = if wanted.contains(&true) { source.len() } else { 0 };
                let instances = source.ids().take(count).filter(|id| wanted[source.instance(*id).kind.index()]);
                return self.collect(each, instances, false, |engine, id| {
                    match engine.matches(&each.body, &Value::Ref(id)) {
                        Err(fault) if *lenient && !fault.stops() => {
                            let text = format!("passed over: {}", engine.cause(&fault, Some(id)));
                            engine.note(Severity::Warning, Some(id), engine.frames.rule, &text);
                            engine.ledger.totals.flaws_told.extend(fault.flaw());
                            Ok(false)
                        }
                        other => other,
                    }
                });
            }
            Action::Say { tone, over: Some((item, over)), text, .. } => {
                let list = self.evaluate(over)?;
                for value in self.items_of(&list)? {
                    self.set(*item, value.clone());
                    self.say(*tone, text)?;
                }
            }
            Action::Say { tone, condition, text, .. } => {
                if condition
                    .as_ref()
                    .map_or(Ok(true), |condition| self.evaluate(condition).map(|value| value.is_true()))?
                {
                    self.say(*tone, text)?;
                }
            }
            Action::Gather { .. } | Action::Split { .. } => {}
        }
        Ok(true)
    }

    fn say(&mut self, tone: Tone, template: &'a Template) -> Flow<()> {
        let mut text = String::new();
        for (words, expression) in &template.0 {
            text += words;
            match expression.as_ref().map(|expression| self.evaluate(expression)).transpose()? {
                Some(Value::Text(words)) => text += &words,
                Some(Value::Real(real)) => drop(write!(text, "{}", format!("{real:.5e}").parse().unwrap_or(real))),
                Some(value) => text += &self.show_briefly(&value),
                None => {}
            }
        }
        match tone {
            Tone::Fail => return Err(self.failure(text.trim())),
            Tone::Stop => return Err(self.fatal(self.about_what_is_read(self.failure(text.trim())))),
            _ => self.remark(tone, text.trim()),
        }
        Ok(())
    }

    pub(super) fn inputs_of(&mut self, expression: &Expression, variables: bool) -> Flow<Inputs> {
        let mut inputs = Inputs::new();
        for input in &expression.inputs {
            inputs.push(match input {
                Input::Variable(variable) if variables => to_jinja(self.get(*variable)),
                Input::Variable(_) => to_jinja(&Value::Null),
                Input::Constant(value) => to_jinja(value),
                Input::Global(global) => {
                    self.global(*global)?;
                    if let GlobalState::Known(_, seen) = &self.caches.globals[*global] {
                        seen.clone()
                    } else {
                        to_jinja(&Value::Null)
                    }
                }
            });
        }
        Ok(inputs)
    }

    pub(super) fn evaluate(&mut self, expression: &Expression) -> Flow<Value> {
        let Some(number) = expression.costly.filter(|number| self.caches.evaluated.pays_for(*number)) else {
            return self.compute(expression);
        };
        let frame = self.frames.variables();
        let key = self.draft.digest(number as u128, expression.variables().map(|variable| &frame[variable]));
        match self.caches.evaluated.get(number, key) {
            Some(result) => Ok(result),
            None => self.compute(expression).inspect(|result| self.caches.evaluated.insert(key, result.clone())),
        }
    }

    fn compute(&mut self, expression: &Expression) -> Flow<Value> {
        for input in &expression.inputs {
            if let Input::Global(global) = input
                && !matches!(self.caches.globals[*global], GlobalState::Known(..))
            {
                self.global(*global)?;
            }
        }
        start_counting();
        let result = match expression.shortcut.as_ref().map(|shortcut| shortcut.evaluate(self.frames.variables(), self))
        {
            Some(Ok(value)) => return Ok(value),
            Some(Err(Some(trouble))) => Err(trouble),
            Some(Err(None)) | None => expression.evaluate(self.inputs_of(expression, true)?),
        };
        result.map_err(|trouble| match trouble {
            Trouble::Refused(cause) => self.failure(cause),
            Trouble::TooMuch(cause) => Fault::stop(self.rules.sources.error(expression.spot.mistake(cause))),
            Trouble::Wrong(cause) => self.failure(format!("`{}` has no value: {cause}", expression.text)),
        })
    }

    /// Finding a line is slow, so only an explanation gives one.
    pub(super) fn at(&self, spot: Spot) -> String {
        if self.options.watch.is_some() { format!(" ({})", self.rules.sources.place(spot)) } else { String::new() }
    }
}

impl Globals for Engine<'_> {
    fn value(&self, global: usize) -> &Value {
        if let GlobalState::Known(value, _) = &self.caches.globals[global] { value } else { &Value::Null }
    }

    fn body(&self, function: usize) -> Option<&Expression> {
        let Global::Function(function) = &self.rules.globals[function] else { return None };
        Some(&function.body)
    }
}
