//! What becomes of a source instance: which rule takes it, once for each role.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Engine;
use super::building::Carry;
use super::fault::{Fault, Flow};
use super::steps::Progress;
use super::trace::SAME_NAME;
use crate::Severity;
use crate::rules::pattern::{Action, Step};
use crate::value::digest;
use crate::value::{Id, Value};

#[derive(Debug, Clone)]
pub(super) enum Fate {
    Untried,
    /// With its result, once that has a place and others can refer to it.
    Underway(Option<Id>),
    Became(Value),
    Failed,
    /// `wanted`: something has referred to it all the same.
    NoRule {
        wanted: bool,
    },
}

/// The instance in hand.
#[derive(Debug, Default)]
pub(super) struct Subject {
    pub instance: Option<Id>,
    /// The instance that a form is reading for it.
    pub being_read: Option<Id>,
}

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
    OnlyOnDemand,
    ByNone,
}

const PROGRESS_INTERVAL: usize = 8192;

impl<'a> Engine<'a> {
    pub(super) fn fire_all(&mut self) -> Flow<()> {
        let outcome = self.fire_stretch();
        self.tell_reached();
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
        let roles: Vec<Vec<usize>> = self.source.kinds.iter().zip(&self.candidates).map(roles_that_fire).collect();
        let stretch = self.shard.stretch(self.source.len());
        for id in stretch.clone().map(Id::new) {
            self.read_forms.thin_out();
            for &role in &roles[self.source.instance(id).kind.index()] {
                if matches!(self.fate(id, role), Fate::Untried) && (role > 0 || self.stands_alone(id)) {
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

    fn fate(&mut self, id: Id, role: usize) -> &mut Fate {
        if role == 0 { &mut self.fates[id.index()] } else { self.role_fates.entry((role, id)).or_insert(Fate::Untried) }
    }

    /// What the instance becomes in this role.
    pub(super) fn translate(&mut self, id: Id, role: usize) -> Flow<Value> {
        if let Fate::Untried = self.fate(id, role) {
            self.fire(id, role, true)?;
        }
        match self.fate(id, role) {
            Fate::Became(result) => Ok(result.clone()),
            Fate::Underway(Some(result)) => Ok(Value::Made(*result)),
            Fate::Underway(None) => {
                self.draft.is_order_dependent = true;
                Err(self.failure("it depends on itself").about(id))
            }
            Fate::NoRule { wanted } => {
                *wanted = true;
                Err(Fault::left_out(id))
            }
            Fate::Untried | Fate::Failed => Err(Fault::left_out(id)),
        }
    }

    /// Makes `made` the result of the instance, unless it has one.
    pub(super) fn claim(&mut self, id: Id, role: usize, made: Id) -> bool {
        let Fate::Underway(result @ None) = self.fate(id, role) else { return false };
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
        *self.fate(id, role) = Fate::Underway(None);
        let subject = Subject { instance: Some(id), being_read: None };
        let outer = std::mem::replace(&mut self.subject, subject);
        let (reading, remarks, mut tried) = (self.reading.len(), self.remarks.len(), SAME_NAME);
        let taken = self.unexplained(|engine| engine.try_rules(id, role, demanded, &mut tried));
        self.subject = outer;
        self.count_as_read(reading);
        let fate = match taken {
            Ok(Taken::By { result, always }) => {
                self.publish(remarks, Some(id));
                let is_kept = always && (role > 0 || self.stands_alone(id));
                self.draft.roots.extend(is_kept.then(|| result.clone()));
                Fate::Became(result)
            }
            Ok(Taken::OnlyOnDemand) => Fate::Untried,
            Ok(Taken::ByNone) => Fate::NoRule { wanted: false },
            Err(fault) if fault.stops() => return Err(fault),
            Err(fault) => {
                self.give_up(id, role, &fault, tried);
                Fate::Failed
            }
        };
        self.remarks.truncate(remarks);
        *self.fate(id, role) = fate;
        Ok(())
    }

    fn give_up(&mut self, id: Id, role: usize, fault: &Fault, tried: usize) {
        if let Fate::Underway(Some(result)) = *self.fate(id, role) {
            (self.draft[result].sound, self.draft.has_casualties) = (false, true);
        }
        if let Some(count) = self.firings.get_mut(tried) {
            *count += 1;
        }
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
        SmallVec::from_slice(&self.candidates[self.source.instance(id).kind.index()][role])
    }

    fn try_rules(&mut self, id: Id, role: usize, demanded: bool, tried: &mut usize) -> Flow<Taken> {
        for index in self.candidates_for(id, role) {
            *tried = index;
            let rule = &self.rules.rules[index];
            if rule.on_demand && !demanded {
                match self.probe(index, id, |_, _| Ok(())) {
                    Ok(None) => continue,
                    Err(fault) if fault.stops() => return Err(fault),
                    _ => return Ok(Taken::OnlyOnDemand),
                }
            }
            let (reading, remarks) = (self.reading.len(), self.remarks.len());
            if let Some(result) = self.within(index, |engine| engine.apply(id, role))? {
                return Ok(Taken::By { result, always: !rule.on_demand });
            }
            self.reading.truncate(reading);
            self.remarks.truncate(remarks);
        }
        *tried = SAME_NAME;
        if role == 0 && self.rules.same_name { self.copy(id) } else { Ok(Taken::ByNone) }
    }

    /// Applies the rule of the frame in hand. `None` if it does not match.
    fn apply(&mut self, id: Id, role: usize) -> Flow<Option<Value>> {
        let rule = &self.rules.rules[self.rule];
        if !self.matches(&rule.source, &Value::Ref(id))? {
            return Ok(None);
        }
        let mut progress = self.run_steps(&rule.steps)?;
        if let Progress::Paused([Step { action: Action::Gather { list, .. }, .. }, rest @ ..]) = progress {
            let groups = self.groups_of(self.rule, role)?;
            if let Some(&leader) = groups.leader.get(&id).filter(|leader| **leader != id) {
                return self.translate(leader, role).map(Some);
            }
            self.set(*list, groups.items.get(&id).into_iter().flatten().cloned().collect());
            progress = self.run_steps(rest)?;
        }
        let result = self.conclude(progress, Carry { root: Some((id, role)), anchor: None })?;
        Ok(result.filter(|_| self.fired(Some(id))))
    }

    /// Whether the rule matches, and if so what `then` makes of its bindings. Nothing counts as read or said.
    fn probe<T>(
        &mut self,
        index: usize,
        id: Id,
        then: impl FnOnce(&mut Self, Progress<'a>) -> Flow<T>,
    ) -> Flow<Option<T>> {
        let (rule, reading, remarks) = (&self.rules.rules[index], self.reading.len(), self.remarks.len());
        let outer = self.subject.instance.replace(id);
        // What a probe makes is never used, and must not take the names of what is.
        let owner = digest::mix(self.work.into(), self.shard.index as u128);
        let probe = |engine: &mut Self| {
            if !engine.matches(&rule.source, &Value::Ref(id))? {
                return Ok(None);
            }
            match engine.run_steps(&rule.steps)? {
                Progress::Mismatch => Ok(None),
                progress => then(engine, progress).map(Some),
            }
        };
        let result = self.owned_by(owner, |engine| engine.within(index, probe));
        self.subject.instance = outer;
        self.reading.truncate(reading);
        self.remarks.truncate(remarks);
        result
    }

    fn groups_of(&mut self, rule: usize, role: usize) -> Flow<Rc<Groups>> {
        if let Some(groups) = self.groups.get(&rule) {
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
        Ok(self.groups.entry(rule).or_insert(Rc::new(groups)).clone())
    }

    /// The key and the item that an instance gives a `gather`, if that rule is the one to take it.
    fn membership(&mut self, rule: usize, role: usize, id: Id) -> Flow<Option<(Value, Value)>> {
        let candidates = self.candidates_for(id, role);
        let Some(position) = candidates.iter().position(|candidate| *candidate == rule) else { return Ok(None) };
        for &candidate in &candidates[..=position] {
            let found = self.probe(candidate, id, |engine, progress| match progress {
                Progress::Paused([Step { action: Action::Gather { item, key, .. }, .. }, ..]) if candidate == rule => {
                    Ok(Some((engine.build(key, Carry::default())?, engine.pack(item))))
                }
                _ => Ok(None),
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
    pub(super) fn reasons(&mut self, id: Id) -> Flow<Vec<(usize, String)>> {
        let mut reasons = Vec::new();
        for rule in self.candidates_for(id, 0) {
            self.miss = Some(None);
            let matched = self.probe(rule, id, |_, _| Ok(()));
            let reason = match (matched, self.miss.take().flatten()) {
                (Err(fault), _) if fault.stops() => return Err(fault),
                (Err(fault), _) => self.cause(&fault, Some(id)),
                (Ok(Some(())), _) if self.rules.rules[rule].on_demand => {
                    "it matches, but fires only for an instance that something refers to".into()
                }
                (Ok(Some(())), _) => "it matches".into(),
                (Ok(None), reason) => reason.unwrap_or_else(|| "its pattern does not match".into()),
            };
            reasons.push((rule, reason));
        }
        Ok(reasons)
    }
}
