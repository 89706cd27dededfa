//! What becomes of a source instance: which rule takes it, once for each role.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Engine;
use super::building::Purpose;
use super::fault::{Fault, Flow};
use super::frames::Subject;
use super::ledger::{Mark, Outcome};
use super::steps::Progress;
use super::sweep::each_made;
use super::trace::SAME_NAME;
use crate::Severity;
use crate::rules::pattern::{Action, Pattern, Step, Tone};
use crate::value::digest;
use crate::value::{Id, Value};

/// The instances that one `gather` takes: each with the first of its group, and each first with the group's items.
#[derive(Debug, Default)]
pub(super) struct Groups {
    leader: FxHashMap<Id, Id>,
    items: FxHashMap<Id, Vec<Value>>,
}

/// What trying the rules on an instance comes to.
pub(super) enum Taken {
    /// `always`: the result is kept even if nothing refers to it.
    By {
        result: Value,
        always: bool,
    },
    /// By a rule that says that it becomes nothing.
    LeftOut,
    OnlyOnDemand,
    /// `by_user`: a rule matched but for a step in a user's folder.
    ByNone {
        by_user: bool,
    },
}

/// Why a rule did not take an instance.
pub(super) struct Reason {
    pub rule: usize,
    pub text: String,
    /// What did not hold is a step in a user's folder.
    pub is_users: bool,
}

const PROGRESS_INTERVAL: usize = 8192;

impl<'a> Engine<'a> {
    pub(super) fn fire_all(&mut self) -> Flow<()> {
        let outcome = self.fire_stretch();
        self.tell_reached(self.options.reached);
        self.ledger.release(|| self.draft.living());
        outcome
    }

    fn fire_stretch(&mut self) -> Flow<()> {
        for &rule in &self.rules.once {
            let result = self.run_alone(rule).map_err(|fault| self.fatal(fault))?;
            self.draft.roots.push(result);
        }
        let roles_that_fire = |((_, kind), roles): (_, &Vec<Vec<usize>>)| {
            let fires = |role: &usize| {
                *role == 0 && self.is_always_copied(kind)
                    || roles[*role].iter().any(|rule| !self.rules.rules[*rule].on_demand)
            };
            (0..roles.len()).filter(fires).collect()
        };
        let roles: Vec<Vec<usize>> =
            self.source.kinds.iter().zip(&self.caches.candidates).map(roles_that_fire).collect();
        let stretch = self.shard.stretch(self.source.len());
        for id in stretch.clone().map(Id::new) {
            self.caches.read.thin_out();
            for &role in &roles[self.source.instance(id).kind.index()] {
                if matches!(self.ledger.outcome(id, role), Outcome::Untried) && (role > 0 || self.stands_alone(id)) {
                    self.fire(id, role, false)?;
                }
            }
            if let Some(progress) = self.options.progress.filter(|_| id.index() % PROGRESS_INTERVAL == 0) {
                progress(id.index() - stretch.start, stretch.len());
            }
        }
        Ok(())
    }

    /// A dependent instance waits for what refers to it, and goes if that does.
    fn stands_alone(&self, id: Id) -> bool {
        !self.is_dependent(id) || self.source.referrers(id).next().is_none()
    }

    /// What the instance becomes in this role.
    pub(super) fn translate(&mut self, id: Id, role: usize) -> Flow<Value> {
        if let Outcome::Untried = self.ledger.outcome(id, role) {
            self.fire(id, role, true)?;
        }
        match self.ledger.outcome(id, role) {
            Outcome::Became(result) => Ok(result.clone()),
            Outcome::LeftOut => Ok(Value::Null),
            Outcome::Underway(Some(result)) => Ok(Value::Made(*result)),
            Outcome::Underway(None) => {
                self.draft.is_order_dependent = true;
                Err(self.failure("it depends on itself").about(id))
            }
            Outcome::NoRule { wanted } => {
                *wanted = true;
                Err(Fault::left_out(id))
            }
            Outcome::Untried | Outcome::Failed => Err(Fault::left_out(id)),
        }
    }

    /// Makes `made` the result of the instance, unless it has one.
    pub(super) fn claim(&mut self, id: Id, role: usize, made: Id) -> bool {
        let Outcome::Underway(result @ None) = self.ledger.outcome(id, role) else { return false };
        *result = Some(made);
        self.draft[made].is_result = role == 0;
        true
    }

    /// Fails only if the whole run must stop.
    fn fire(&mut self, id: Id, role: usize, demanded: bool) -> Flow<()> {
        let role_name = if role == 0 { 0 } else { digest::of_text(&self.rules.roles[role].name) };
        self.owned_by(role_name.wrapping_add(self.source.instance(id).number.into()), |engine| {
            engine.settle(id, role, demanded)
        })
    }

    fn settle(&mut self, id: Id, role: usize, demanded: bool) -> Flow<()> {
        *self.ledger.outcome(id, role) = Outcome::Underway(None);
        let subject = Subject { instance: Some(id), being_read: None };
        let outer = std::mem::replace(&mut self.frames.subject, subject);
        let (mark, mut tried) = (self.ledger.mark(), SAME_NAME);
        let taken = self.unexplained(|engine| engine.try_rules(id, role, demanded, &mut tried));
        self.frames.subject = outer;
        let outcome = match taken {
            Ok(Taken::By { result, always }) => {
                self.keep(&result, mark, always && (role > 0 || self.stands_alone(id)));
                self.publish(mark, Some(id));
                Outcome::Became(result)
            }
            Ok(Taken::LeftOut) => {
                let remarks = self.ledger.take_remarks(mark);
                // A role that only counts the instance does not account for it.
                let warns = remarks.iter().any(|remark| remark.tone == Tone::Warn);
                self.ledger.dismiss(mark, Some(id).filter(|_| !warns));
                self.tell(remarks, Some(id));
                Outcome::LeftOut
            }
            Ok(Taken::OnlyOnDemand) => Outcome::Untried,
            Ok(Taken::ByNone { by_user }) => Outcome::NoRule { wanted: by_user && role == 0 },
            Err(fault) if fault.stops() => return Err(fault),
            Err(fault) => {
                self.ledger.dismiss(mark, Some(id));
                self.give_up(id, role, &fault, tried);
                Outcome::Failed
            }
        };
        self.ledger.roll_back(mark);
        *self.ledger.outcome(id, role) = outcome;
        Ok(())
    }

    /// What a rule has read counts if its result is in the output. Only that of a root is sure to be.
    fn keep(&mut self, result: &Value, mark: Mark, is_root: bool) {
        let mut first = None;
        each_made(result, &mut |made| first = first.or(Some(made)));
        match first {
            Some(made) if !is_root => self.ledger.hold(mark, made),
            _ => self.ledger.commit(mark),
        }
        self.draft.roots.extend(is_root.then(|| result.clone()));
    }

    fn give_up(&mut self, id: Id, role: usize, fault: &Fault, tried: usize) {
        if let Outcome::Underway(Some(result)) = *self.ledger.outcome(id, role) {
            (self.draft[result].sound, self.draft.has_casualties) = (false, true);
        }
        if let Some(count) = self.ledger.totals.firings.get_mut(tried) {
            *count += 1;
        }
        self.ledger.totals.flaws_told.extend(fault.flaw());
        let what =
            if role == 0 { "left out".into() } else { format!("its {} was left out", self.rules.roles[role].name) };
        self.note(
            Severity::Error,
            Some(id),
            fault.rule().unwrap_or(tried),
            &format!("{what}: {}", self.cause(fault, Some(id))),
        );
    }

    fn candidates_for(&self, id: Id, role: usize) -> SmallVec<[usize; 8]> {
        SmallVec::from_slice(&self.caches.candidates[self.source.instance(id).kind.index()][role])
    }

    fn try_rules(&mut self, id: Id, role: usize, demanded: bool, tried: &mut usize) -> Flow<Taken> {
        let mut by_user = false;
        for index in self.candidates_for(id, role) {
            *tried = index;
            let rule = &self.rules.rules[index];
            if rule.on_demand && !demanded {
                match self.probe(index, id, |_, progress| Ok(progress.holds().then_some(()))) {
                    Ok(None) => continue,
                    Err(fault) if fault.stops() => return Err(fault),
                    _ => return Ok(Taken::OnlyOnDemand),
                }
            }
            let (mark, attached) = (self.ledger.mark(), self.draft.attachments.len());
            if let Some(result) = self.within(index, |engine| engine.apply(id, role, &mut by_user))? {
                let adds = self.draft.attachments.len() > attached
                    && rule.steps.iter().any(|step| matches!(step.action, Action::Add { .. }));
                return Ok(match rule.target {
                    Pattern::Constant(Value::Null) if !adds => Taken::LeftOut,
                    _ => Taken::By { result, always: !rule.on_demand },
                });
            }
            self.ledger.roll_back(mark);
        }
        *tried = SAME_NAME;
        if role == 0 && self.rules.same_name { self.copy(id) } else { Ok(Taken::ByNone { by_user }) }
    }

    /// Applies the rule of the frame in hand. `None` if it does not match.
    fn apply(&mut self, id: Id, role: usize, by_user: &mut bool) -> Flow<Option<Value>> {
        let rule = &self.rules.rules[self.frames.rule];
        if !self.matches(&rule.source, &Value::Ref(id))? {
            return Ok(None);
        }
        let mut progress = self.run_steps(&rule.steps)?;
        if let Progress::Paused([Step { action: Action::Gather { list, .. }, .. }, rest @ ..]) = progress {
            let groups = self.groups_of(self.frames.rule, role)?;
            if let Some(&leader) = groups.leader.get(&id).filter(|leader| **leader != id) {
                return self.translate(leader, role).map(Some);
            }
            self.set(*list, groups.items.get(&id).into_iter().flatten().cloned().collect());
            progress = self.run_steps(rest)?;
        }
        *by_user |= self.is_users(&progress);
        let result = self.conclude(progress, Purpose { root: Some((id, role)), anchor: None })?;
        Ok(result.filter(|_| self.fired(Some(id))))
    }

    fn is_users(&self, progress: &Progress) -> bool {
        matches!(progress, Progress::Mismatch(step) if self.rules.sources.is_users(*step))
    }

    /// If the rule's pattern matches, what `then` makes of its steps. Nothing counts as read or said.
    fn probe<T>(
        &mut self,
        index: usize,
        id: Id,
        then: impl FnOnce(&mut Self, Progress<'a>) -> Flow<Option<T>>,
    ) -> Flow<Option<T>> {
        let (rule, mark) = (&self.rules.rules[index], self.ledger.mark());
        let outer = self.frames.subject.instance.replace(id);
        // What a probe makes is never used, and must not take the names of what is.
        let owner = digest::mix(self.frames.work.into(), self.shard.index as u128);
        let probe = |engine: &mut Self| {
            if !engine.matches(&rule.source, &Value::Ref(id))? {
                return Ok(None);
            }
            let progress = engine.run_steps(&rule.steps)?;
            then(engine, progress)
        };
        let result = self.owned_by(owner, |engine| engine.within(index, probe));
        self.frames.subject.instance = outer;
        self.ledger.roll_back(mark);
        result
    }

    fn groups_of(&mut self, rule: usize, role: usize) -> Flow<Rc<Groups>> {
        if let Some(groups) = self.caches.groups.get(&rule) {
            return Ok(groups.clone());
        }
        let (mut groups, mut leaders) = (Groups::default(), FxHashMap::default());
        for id in self.source.ids() {
            if let Some((key, item)) = self.membership(rule, role, id)? {
                let leader = *leaders.entry(key).or_insert(id);
                groups.leader.insert(id, leader);
                groups.items.entry(leader).or_default().push(item);
            }
        }
        Ok(self.caches.groups.entry(rule).or_insert(Rc::new(groups)).clone())
    }

    /// The key and the item that an instance gives a `gather`, if that rule is the one to take it.
    fn membership(&mut self, rule: usize, role: usize, id: Id) -> Flow<Option<(Value, Value)>> {
        let candidates = self.candidates_for(id, role);
        let Some(position) = candidates.iter().position(|candidate| *candidate == rule) else { return Ok(None) };
        for &candidate in &candidates[..=position] {
            let found = self.probe(candidate, id, |engine, progress| match progress {
                Progress::Paused([Step { action: Action::Gather { item, key, .. }, .. }, ..]) if candidate == rule => {
                    Ok(Some(Some((engine.build(key, Purpose::default())?, engine.pack(item)))))
                }
                progress => Ok(progress.holds().then_some(None)),
            });
            match found {
                Ok(None) => {}
                Err(fault) if fault.stops() => return Err(fault),
                // An instance that fails here fails again in its own turn, and gets its note then.
                found => return Ok(found.ok().flatten().flatten()),
            }
        }
        Ok(None)
    }

    /// Each rule that could have taken the instance, and why it did not.
    pub(super) fn reasons(&mut self, id: Id) -> Flow<Vec<Reason>> {
        let mut reasons = Vec::new();
        for rule in self.candidates_for(id, 0) {
            self.frames.miss = Some(None);
            let mut is_users = false;
            let matched = self.probe(rule, id, |engine, progress| {
                is_users = engine.is_users(&progress);
                Ok(progress.holds().then_some(()))
            });
            let text = match (matched, self.frames.miss.take().flatten()) {
                (Err(fault), _) if fault.stops() => return Err(fault),
                (Err(fault), _) => self.cause(&fault, Some(id)),
                (Ok(Some(())), _) if self.rules.rules[rule].on_demand => {
                    "it matches, but fires only for an instance that something refers to".into()
                }
                (Ok(Some(())), _) => "it matches".into(),
                (Ok(None), reason) => reason.unwrap_or_else(|| "its pattern does not match".into()),
            };
            reasons.push(Reason { rule, text, is_users });
        }
        Ok(reasons)
    }
}
