//! The variables, the depth and the work of the rules under way.

use super::Engine;
use super::fault::{Fault, Flow};
use super::trace::SAME_NAME;
use crate::limits;
use crate::rules::pattern::Variable;
use crate::value::{Id, Value};

/// The instance in hand.
#[derive(Debug, Default)]
pub(super) struct Subject {
    pub instance: Option<Id>,
    /// The instance that a form is reading for it.
    pub being_read: Option<Id>,
}

#[derive(Debug)]
pub(super) struct Frames {
    /// All frames, end to end. That of `rule` starts at `base`.
    slots: Vec<Value>,
    base: usize,
    pub rule: usize,
    pub depth: usize,
    /// How many frames there have been.
    pub work: u64,
    pub subject: Subject,
    /// While a failure to match is being explained: the first reason found.
    pub miss: Option<Option<String>>,
}

/// The frame to go back to.
struct Outer {
    base: usize,
    rule: usize,
}

impl Frames {
    pub fn new() -> Self {
        Self { slots: Vec::new(), base: 0, rule: SAME_NAME, depth: 0, work: 0, subject: Subject::default(), miss: None }
    }

    /// Those of the innermost rule.
    pub fn variables(&self) -> &[Value] {
        &self.slots[self.base..]
    }

    pub fn variables_mut(&mut self) -> &mut [Value] {
        &mut self.slots[self.base..]
    }

    fn enter(&mut self, rule: usize, variables: usize) -> Outer {
        let outer = Outer { base: self.base, rule: self.rule };
        (self.base, self.rule) = (self.slots.len(), rule);
        self.slots.resize(self.base + variables, Value::Null);
        self.depth += 1;
        self.work += 1;
        outer
    }

    fn leave(&mut self, outer: Outer) {
        self.slots.truncate(self.base);
        (self.base, self.rule) = (outer.base, outer.rule);
        self.depth -= 1;
    }
}

impl Engine<'_> {
    /// Runs `work` in a new frame of this rule, or of the same-name copy.
    pub(super) fn within<T>(&mut self, rule: usize, work: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        if self.frames.depth >= limits::RULE_DEPTH {
            let place = self.frames.subject.instance.map_or(String::new(), |id| format!(" at {}", self.describe(id)));
            let what = format!("the depth of references and rules{place}");
            return Err(Fault::stop(limits::passed(&what, limits::RULE_DEPTH)));
        }
        if self.frames.work >= limits::most_rules_tried(self.source.len()) {
            return Err(Fault::stop(limits::passed("the number of rules tried", self.frames.work)));
        }
        let outer = self.frames.enter(rule, self.rules.rules.get(rule).map_or(0, |rule| rule.variables.len()));
        let result = work(self);
        self.frames.leave(outer);
        result
    }

    pub(super) fn get(&self, variable: Variable) -> &Value {
        &self.frames.slots[self.frames.base + variable]
    }

    pub(super) fn set(&mut self, variable: Variable, value: Value) {
        self.frames.slots[self.frames.base + variable] = value;
    }
}
