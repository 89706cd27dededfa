//! What goes wrong in a run, and what rules have to say.

use std::fmt::Write;
use std::rc::Rc;
use std::sync::Arc;

use super::Engine;
use super::flaws::Flaw;
use super::ledger::{Mark, Remark};
use super::trace::SAME_NAME;
use crate::rules::pattern::Tone;
use crate::value::{Id, Value};
use crate::{Error, ErrorKind, Note, Severity};

pub(super) type Flow<T> = Result<T, Fault>;

#[derive(Debug, Clone)]
pub(super) struct Fault(Rc<Cause>);

#[derive(Debug, Clone)]
enum Cause {
    /// The instance in hand cannot be built. `about` is the instance that was being read.
    Failed {
        rule: usize,
        about: Option<Id>,
        message: String,
        flaw: Option<Flaw>,
    },
    /// This source instance became nothing that could be referred to.
    LeftOut(Id),
    Stop(Error),
}

impl Fault {
    pub fn stop(error: Error) -> Self {
        Self(Rc::new(Cause::Stop(error)))
    }

    pub fn left_out(id: Id) -> Self {
        Self(Rc::new(Cause::LeftOut(id)))
    }

    pub fn stops(&self) -> bool {
        matches!(*self.0, Cause::Stop(_))
    }

    pub fn is_left_out(&self) -> bool {
        matches!(*self.0, Cause::LeftOut(_))
    }

    /// Names the instance that was being read, unless a nearer one is named.
    pub fn about(mut self, id: Id) -> Self {
        if let Cause::Failed { about: None, .. } = *self.0
            && let Cause::Failed { about, .. } = Rc::make_mut(&mut self.0)
        {
            *about = Some(id);
        }
        self
    }

    pub fn rule(&self) -> Option<usize> {
        if let Cause::Failed { rule, .. } = *self.0 { Some(rule) } else { None }
    }

    /// The damaged value that is its cause.
    pub fn flaw(&self) -> Option<Flaw> {
        if let Cause::Failed { flaw, .. } = *self.0 { flaw } else { None }
    }

    pub fn into_error(self) -> Error {
        match Rc::unwrap_or_clone(self.0) {
            Cause::Stop(error) => error,
            Cause::Failed { message, .. } => Error::new(ErrorKind::Input, message),
            Cause::LeftOut(_) => Error::new(ErrorKind::Input, "an instance that the whole model needs was left out"),
        }
    }
}

impl Engine<'_> {
    pub(super) fn failure(&self, message: impl Into<String>) -> Fault {
        Fault(Rc::new(Cause::Failed { rule: self.frames.rule, about: None, message: message.into(), flaw: None }))
    }

    pub(super) fn failure_by_flaw(&self, flaw: Flaw, message: String) -> Fault {
        Fault(Rc::new(Cause::Failed { rule: self.frames.rule, about: Some(flaw.0), message, flaw: Some(flaw) }))
    }

    pub(super) fn remark(&mut self, tone: Tone, text: impl Into<Arc<str>>) {
        self.ledger.remark(Remark { tone, rule: self.frames.rule, text: text.into(), flaw: None });
    }

    /// `None`, with a warning, for what needs an instance that was left out.
    pub(super) fn unless_left_out<T>(&mut self, build: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<Option<T>> {
        let result = build(self);
        let Some(&Cause::LeftOut(id)) = result.as_ref().err().map(|fault| &*fault.0) else { return result.map(Some) };
        let is_ignored = self.rules.entity_declaration(self.source.kind(id)).is_some_and(|entry| !entry.lost);
        // The same-name copy names the attribute itself.
        if !is_ignored && self.frames.rule != SAME_NAME {
            self.remark(Tone::Warn, format!("it goes without {}, which was left out", self.describe(id)));
        }
        Ok(None)
    }

    /// `#12 ENTITY 'name'`
    pub(super) fn describe(&self, id: Id) -> String {
        const LONGEST_LABEL: usize = 80;
        let (instance, kind) = (self.source.instance(id), self.source.kind(id));
        let slots = self.rules.labels.iter().filter_map(|label| kind.slot_named(&self.source.schema, label));
        let mut text = format!("#{} {}", instance.number, kind.name);
        if let Some(label) =
            slots.filter_map(|slot| instance.values.get(slot)?.as_str()).find(|label| !label.is_empty())
        {
            let _ = write!(text, " '{label:.LONGEST_LABEL$}'");
        }
        text
    }

    /// A value as a rule would spell it, with its instances named.
    pub(super) fn show(&self, value: &Value) -> String {
        let instance = |value: &Value| match value {
            Value::Ref(id) => self.describe(*id),
            Value::Made(id) => format!("a new {}", self.draft.kind(*id).name),
            _ => String::new(),
        };
        let mut text = String::new();
        let _ = value.show(&mut text, &instance);
        text
    }

    /// As [`Engine::show`], cut to what a note has room for.
    pub(super) fn show_briefly(&self, value: &Value) -> String {
        let text = self.show(value);
        text.char_indices().nth(160).map_or_else(|| text.clone(), |(end, _)| format!("{}...", &text[..end]))
    }

    /// Why `subject` failed.
    pub(super) fn cause(&self, fault: &Fault, subject: Option<Id>) -> String {
        match &*fault.0 {
            Cause::Failed { about: Some(id), message, .. } if Some(*id) != subject => {
                format!("{}: {message}", self.describe(*id))
            }
            Cause::Failed { message, .. } => message.clone(),
            Cause::LeftOut(id) => format!("it needs {}, which was left out", self.describe(*id)),
            Cause::Stop(error) => error.to_string(),
        }
    }

    /// A fault that the whole run depends on.
    pub(super) fn fatal(&self, fault: Fault) -> Fault {
        if fault.stops() {
            return fault;
        }
        let error = Error::new(ErrorKind::Input, self.cause(&fault, None));
        Fault::stop(match *fault.0 {
            Cause::Failed { about: Some(id), .. } | Cause::LeftOut(id) if self.source.instance(id).line > 0 => {
                error.at_line(self.source.instance(id).line as usize)
            }
            Cause::Failed { rule, .. } if rule < self.rules.rules.len() => {
                error.advise(format!("the rule is `{}`, at {}", self.rules.rules[rule].id, self.rules.place(rule)))
            }
            _ => error,
        })
    }

    pub(super) fn note(&mut self, severity: Severity, subject: Option<Id>, rule: usize, text: &str) {
        let message = subject.map_or_else(|| text.into(), |id| format!("{}: {text}", self.describe(id)));
        let note = Note::new(severity, subject.map(|id| self.source.instance(id).number), message);
        self.ledger
            .totals
            .notes
            .push(Note { rule: self.rules.rules.get(rule).map(|rule| rule.id.to_string()), ..note });
    }

    /// Turns the remarks made since `mark` into notes on `subject`.
    pub(super) fn publish(&mut self, mark: Mark, subject: Option<Id>) {
        let remarks = self.ledger.take_remarks(mark);
        self.tell(remarks, subject);
    }

    pub(super) fn tell(&mut self, remarks: Vec<Remark>, subject: Option<Id>) {
        let mut said = rustc_hash::FxHashSet::default();
        for Remark { tone, rule, mut text, flaw } in remarks {
            if let Some(flaw) = flaw {
                self.ledger.totals.flaws_told.insert(flaw);
                text = format!("{}, {text}", self.describe_flaw(flaw, subject)).into();
            }
            match tone {
                Tone::Count => self.ledger.totals.counts.entry(self.draft.naming.owner()).or_default().push(text),
                _ if !said.insert(text.clone()) => {}
                Tone::Note => self.note(Severity::Info, subject, rule, &text),
                _ => self.note(Severity::Warning, subject, rule, &text),
            }
        }
    }

    /// Keeps the first reason for a failure to match, if one is wanted.
    pub(super) fn missed(&mut self, reason: impl FnOnce(&Self) -> String) -> bool {
        if let Some(None) = self.frames.miss {
            self.frames.miss = Some(Some(reason(self)));
        }
        false
    }

    /// What failed to match so far was no loss.
    pub(super) fn forget_miss(&mut self) {
        if let Some(reason) = &mut self.frames.miss {
            *reason = None;
        }
    }
}
