//! Which rule read and made each instance.

use super::draft::NONE;
use super::fault::Flow;
use super::ledger::Outcome;
use super::{Engine, Listener};
use crate::value::Id;

/// Stands for a rule's index where the same-name copy is at work.
pub(super) const SAME_NAME: usize = u32::MAX as usize;

#[derive(Debug, Default)]
pub(crate) struct Trace {
    /// For each instance of the target.
    pub origins: Vec<Origin>,
    /// For each instance of the source, whether something in the output came of it.
    #[cfg_attr(not(test), expect(dead_code, reason = "tests hold it against the output"))]
    pub carried: Vec<bool>,
    pub explanation: Explanation,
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
    /// The reason of the `ignore` or `lost` entry that lists its entity.
    pub declared: Option<String>,
}

impl Engine<'_> {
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
        let Explanation { fired, read_by, .. } = &mut self.explanation;
        read_by.retain(|(rule, subject)| {
            *subject != Some(id) && self.ledger.totals.firings[*rule] > 0 && fired.iter().all(|(own, _)| own != rule)
        });
        self.explanation.declared =
            self.rules.entity_declaration(self.source.kind(id)).map(|entry| entry.because.clone());
        Ok(())
    }
}
