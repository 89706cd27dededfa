//! Which rule read and made each instance.

use super::draft::{Draft, NONE};
use super::fault::Flow;
use super::ledger::Outcome;
use super::{Engine, Listener};
use crate::rules::pattern::{Action, Pattern};
use crate::rules::ruleset::Rule;
use crate::rules::syntax::Spot;
use crate::value::{Id, Value};

/// Stands for a rule's index where the same-name copy is at work.
pub(super) const SAME_NAME: usize = u32::MAX as usize;

#[derive(Debug, Default)]
pub(crate) struct Trace {
    /// For each instance of the target.
    pub origins: Vec<Origin>,
    /// For each instance of the source, whether something in the output came of it.
    pub carried: Vec<bool>,
    /// By instance. Empty unless the run is asked for them.
    pub credits: Vec<Credit>,
    pub explanation: Explanation,
}

/// The line that wrote one value of the target.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Credit {
    pub instance: Id,
    pub slot: usize,
    pub rule: usize,
    pub spot: Spot,
    /// The step that worked the value out, if one did.
    pub step: Option<Spot>,
}

/// Where a made instance comes from.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Origin {
    rule: u32,
    instance: u32,
    /// It is what the source instance became, and not a piece of that.
    pub is_result: bool,
}

impl Origin {
    pub(super) fn new(rule: u32, instance: u32, is_result: bool) -> Self {
        Self { rule, instance, is_result }
    }

    /// The rule that made it; none for a same-name copy.
    pub fn rule(self) -> Option<usize> {
        (self.rule != NONE).then_some(self.rule as usize)
    }

    /// The source instance that was in hand.
    pub fn instance(self) -> Option<Id> {
        (self.instance != NONE).then(|| Id::new(self.instance as usize))
    }
}

/// What happened to the watched instance.
#[derive(Debug, Default)]
pub(crate) struct Explanation {
    /// Each rule, aspect and case of a form that fired for it, with its bindings.
    pub fired: Vec<(usize, Vec<(String, String)>)>,
    /// Each rule that read it as a part of its pattern, with the instance that was in hand.
    pub read_by: Vec<(usize, Option<Id>)>,
    /// If no rule took it: each that could have, and why it did not.
    pub passed_over: Vec<(usize, String)>,
    /// The other rules and aspects on its entity that did not fire, and why.
    pub not_fired: Vec<(usize, String)>,
    /// The reason of the `ignore` or `lost` entry that lists its entity.
    pub declared: Option<String>,
}

impl Draft {
    /// Each with its instance's place in the finished model, and in that order.
    pub(super) fn credits_of_living(&self) -> Vec<Credit> {
        if self.credits.is_empty() {
            return Vec::new();
        }
        let mut places = (0..).map(Id::new);
        let places: Vec<_> = self.living().iter().map(|alive| if *alive { places.next() } else { None }).collect();
        let placed = |credit: &Credit| Some(Credit { instance: (*places.get(credit.instance.index())?)?, ..*credit });
        let mut credits: Vec<Credit> = self.credits.iter().filter_map(placed).collect();
        credits.sort_by_key(|credit| credit.instance);
        credits
    }
}

/// The step that gives the variable which a pattern writes.
fn step_behind(rule: &Rule, pattern: &Pattern) -> Option<Spot> {
    match pattern {
        Pattern::Get(variable, _) => rule.step_that_gives(*variable),
        Pattern::Translated(inner) | Pattern::Scaled(_, inner) | Pattern::Typed(_, inner) => step_behind(rule, inner),
        Pattern::Form { inner, .. } | Pattern::Table { inner, .. } => step_behind(rule, inner),
        Pattern::Maybe(inner) => step_behind(rule, &inner.pattern),
        _ => None,
    }
}

impl Engine<'_> {
    /// Records that the rule in hand has written this value.
    pub(super) fn credit(&mut self, instance: Id, slot: usize, pattern: &Pattern, spot: Spot) {
        if self.options.credits {
            let (rule, step) = (self.frames.rule, step_behind(&self.rules.rules[self.frames.rule], pattern));
            self.draft.credits.push(Credit { instance, slot, rule, spot, step });
        }
    }

    /// The rules of each role, and the aspects, that are on its entity and did not fire.
    fn not_fired(&mut self, id: Id) -> Vec<(usize, String)> {
        let (rules, kind) = (self.rules, self.source.kind(id));
        let Explanation { fired, passed_over, .. } = &self.explanation;
        let fired: Vec<usize> = fired.iter().map(|(rule, _)| *rule).collect();
        let told: Vec<usize> = passed_over.iter().map(|(rule, _)| *rule).chain(fired.iter().copied()).collect();
        let became_something = matches!(self.ledger.totals.outcomes[id.index()], Outcome::Became(_));
        let mut found = Vec::new();
        for (peers, are_aspects) in rules.roles.iter().map(|role| (&role.rules, false)).chain([(&rules.aspects, true)])
        {
            let winner = peers.iter().find(|rule| fired.contains(rule));
            for &rule in peers.iter().filter(|rule| !told.contains(rule) && rules.rules[**rule].could_match(kind)) {
                let why = self.mismatch(rule, id).unwrap_or_else(|| match winner {
                    _ if are_aspects && !became_something => "it matches, but no rule made anything to add to".into(),
                    _ if are_aspects => "it matches, but what was made is not of its entity, or cannot take it".into(),
                    Some(winner) => format!("it matches, but `{}` comes first", rules.rules[*winner].id),
                    None if rules.rules[rule].on_demand => "it matches, but nothing refers to its result".into(),
                    None => "it matches, but its result could not be made".into(),
                });
                found.push((rule, why));
            }
        }
        found
    }

    /// Why the rule does not match, or fails. It leaves no mark on the report or on what was made.
    fn mismatch(&mut self, index: usize, id: Id) -> Option<String> {
        let (rule, mark) = (&self.rules.rules[index], self.ledger.mark());
        let harmless = rule.steps.iter().take_while(|step| !matches!(step.action, Action::Add { .. })).count();
        let outer = self.frames.subject.instance.replace(id);
        self.frames.miss = Some(None);
        let holds = self.owned_by(self.frames.work.into(), |engine| {
            engine.within(index, |engine| {
                Ok(engine.matches(&rule.source, &Value::Ref(id))? && engine.run_steps(&rule.steps[..harmless])?.holds())
            })
        });
        self.frames.subject.instance = outer;
        self.ledger.roll_back(mark);
        match (holds, self.frames.miss.take().flatten()) {
            (Err(fault), _) => Some(format!("it fails: {}", self.cause(&fault, Some(id)))),
            (Ok(true), _) => None,
            (Ok(false), reason) => Some(reason.unwrap_or_else(|| "its pattern does not match".into())),
        }
    }

    /// Records that the rule of the frame in hand has fired for this instance. Always true.
    pub(super) fn fired(&mut self, instance: Option<Id>) -> bool {
        self.ledger.totals.firings[self.frames.rule] += 1;
        if instance.is_some()
            && instance == self.options.watch
            && self.explanation.fired.iter().all(|(rule, _)| *rule != self.frames.rule)
        {
            let rule = &self.rules.rules[self.frames.rule];
            let named = rule.outer_variables.iter().map(|slot| (&rule.variables[*slot], self.get(*slot)));
            let bindings =
                named.filter(|(name, _)| !name.starts_with('_')).map(|(name, value)| (name.clone(), self.show(value)));
            self.explanation.fired.push((self.frames.rule, bindings.collect()));
        }
        true
    }

    pub(super) fn tell_reached(&self, listener: Option<Listener>) {
        let Some(reached) = listener else { return };
        for (rule, _) in self.rules.rules.iter().zip(&self.ledger.totals.firings).filter(|(_, count)| **count > 0) {
            reached(self.rules.sources.file(rule.spot), &rule.id);
        }
    }

    /// Notes a rule whose pattern has just matched the watched instance.
    pub(super) fn seen(&mut self, id: Id) {
        const MOST_READERS: usize = 20;
        let (reader, known) = ((self.frames.rule, self.frames.subject.instance), &mut self.explanation.read_by);
        if self.options.watch == Some(id) && known.len() < MOST_READERS && !known.contains(&reader) {
            known.push(reader);
        }
    }

    pub(super) fn explain_watched(&mut self) -> Flow<()> {
        let Some(id) = self.options.watch else { return Ok(()) };
        if !matches!(self.ledger.totals.outcomes[id.index()], Outcome::Became(_) | Outcome::LeftOut) {
            self.explanation.passed_over =
                self.reasons(id)?.into_iter().map(|reason| (reason.rule, reason.text)).collect();
        }
        // Trying a rule must not count as its having fired or read.
        let (fired, read_by) = (self.explanation.fired.len(), self.explanation.read_by.len());
        self.explanation.not_fired = self.not_fired(id);
        self.explanation.fired.truncate(fired);
        self.explanation.read_by.truncate(read_by);
        let Explanation { fired, read_by, .. } = &mut self.explanation;
        read_by.retain(|(rule, subject)| {
            *subject != Some(id) && self.ledger.totals.firings[*rule] > 0 && fired.iter().all(|(own, _)| own != rule)
        });
        self.explanation.declared =
            self.rules.entity_declaration(self.source.kind(id)).map(|entry| entry.because.clone());
        Ok(())
    }
}
