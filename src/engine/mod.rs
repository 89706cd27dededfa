//! Runs compiled rules over a model: match, build, trace.

mod accounts;
mod building;
mod copy;
mod draft;
mod fault;
mod firing;
mod forms;
mod instances;
mod items;
mod matching;
mod memory;
mod naming;
mod referrers;
mod shards;
mod steps;
mod sweep;
mod trace;

use std::rc::Rc;
use std::sync::Arc;
use std::thread::{Scope, ScopedJoinHandle};

use rustc_hash::FxHashMap;

pub(crate) use trace::{Explanation, Trace};

use self::draft::Draft;
use self::fault::{Fault, Flow, Remark};
use self::firing::{Fate, Groups, Subject};
use self::forms::GlobalState;
use self::referrers::Referrers;
use self::shards::Shard;
use crate::model::{KindId, Model};
use crate::rules::RuleSet;
use crate::rules::ruleset::Role;
use crate::schema::{AttributeId, EntityId};
use crate::value::{Id, Value};
use crate::{Error, ErrorKind, Note, Report, Result, limits};

/// How one run differs from the usual.
#[derive(Default, Clone, Copy)]
pub(crate) struct RunOptions<'a> {
    /// Derived identifiers and serial numbers do not depend on the input, so that a snapshot changes little.
    pub stable: bool,
    /// Explain what happens to this instance.
    pub watch: Option<Id>,
    /// Told now and then how many instances are done, of how many.
    pub progress: Option<&'a (dyn Fn(usize, usize) + Sync)>,
    /// Told the file and the id of each rule that fired, even if the run then stops.
    pub reached: Option<Listener<'a>>,
}

type Listener<'a> = &'a (dyn Fn(&str, &str) + Sync);

pub(crate) struct Run {
    /// Not linked yet.
    pub model: Model,
    pub report: Report,
    pub trace: Trace,
}

pub(crate) fn run(rules: &RuleSet, source: &Model, options: RunOptions) -> Result<Run> {
    on_deep_stack(|| {
        let count = Shard::count_for(rules, source, &options);
        if count > 1
            && let Some(run) = shards::run(rules, source, options, count)?
        {
            return Ok(run);
        }
        let mut engine = Engine::new(rules, source, options, Shard::WHOLE);
        engine.fire_all().and_then(|()| engine.finish()).map_err(Fault::into_error)
    })
}

/// Reads plain values out of a model, and makes nothing.
pub(crate) struct Reader<'a>(Engine<'a>);

/// Lends `work` a reader of `source`.
pub(crate) fn read<T: Send>(
    rules: &RuleSet,
    source: &Model,
    work: impl FnOnce(&mut Reader) -> Result<T> + Send,
) -> Result<T> {
    on_deep_stack(|| work(&mut Reader(Engine::new(rules, source, RunOptions::default(), Shard::WHOLE))))
}

impl Reader<'_> {
    /// The form's value, or why there is none, for each instance that one of its cases matches.
    pub fn all(&mut self, form: &str) -> Result<Vec<(Id, Result<Value, String>)>> {
        let (rules, source, engine) = (self.0.rules, self.0.source, &mut self.0);
        let Some(form) = rules.forms.iter().position(|known| known.name == form) else { return Ok(Vec::new()) };
        let wanted = |(_, kind)| rules.forms[form].reading.iter().any(|case| rules.rules[*case].could_match(kind));
        let wanted: Vec<bool> = source.kinds.iter().map(wanted).collect();
        let mut found = Vec::new();
        for id in source.ids().filter(|id| wanted[source.instance(*id).kind.index()]) {
            match engine.read_form(form, &Value::Ref(id)) {
                Ok(value) => found.extend(value.map(|value| (id, Ok(value)))),
                Err(fault) if fault.stops() => return Err(fault.into_error()),
                Err(fault) => found.push((id, Err(engine.cause(&fault, Some(id))))),
            }
            engine.remarks.clear();
            engine.read_forms.thin_out();
        }
        Ok(found)
    }
}

fn on_deep_stack<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    if rayon::current_thread_index().is_none() {
        return std::thread::scope(|scope| join(deep_thread(scope, work)?));
    }
    // The work uses rayon too, and would wait for ever on a pool whose threads were all waiting here.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(limits::ENGINE_STACK).build();
    pool.map_err(no_thread)?.install(work)
}

fn no_thread(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Limit, format!("cannot start a thread: {cause}"))
}

/// Rules recurse as deep as references do, which is further than a thread's usual stack allows.
fn deep_thread<'s, T: Send + 's>(
    scope: &'s Scope<'s, '_>,
    work: impl FnOnce() -> T + Send + 's,
) -> Result<ScopedJoinHandle<'s, T>> {
    let thread = std::thread::Builder::new().stack_size(limits::ENGINE_STACK).spawn_scoped(scope, work);
    thread.map_err(no_thread)
}

pub(crate) fn join<T>(thread: ScopedJoinHandle<T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// What `count` steps have said, by the owner that they said it for.
type Tallies = FxHashMap<u128, Vec<Arc<str>>>;

struct Engine<'a> {
    rules: &'a RuleSet,
    source: &'a Model,
    options: RunOptions<'a>,
    shard: Shard,
    draft: Draft,

    /// The frames of the rules under way, end to end. That of `rule` starts at `base`.
    slots: Vec<Value>,
    base: usize,
    rule: usize,
    depth: usize,
    /// How many frames there have been.
    work: u64,
    /// The instance in hand.
    subject: Subject,

    /// What became of each source instance, and of some in other roles.
    fates: Vec<Fate>,
    role_fates: FxHashMap<(usize, Id), Fate>,
    /// For each source kind and role, the rules that could match.
    candidates: Vec<Vec<Vec<usize>>>,
    /// For each source kind and target kind, the aspects that could apply.
    aspects: FxHashMap<(KindId, KindId), Rc<[usize]>>,
    /// For each target kind, its defaults.
    defaults: Vec<Option<Rc<[usize]>>>,
    copying: copy::Plans,
    /// For each source kind, whether a `dependent` entry lists it.
    dependent: Vec<bool>,
    groups: FxHashMap<usize, Rc<Groups>>,
    read_forms: memory::Read,
    written: memory::Written,
    evaluated: memory::Evaluated,
    /// The referrers that a `via` wants, of instances that very many refer to.
    crowds: FxHashMap<(Id, EntityId, AttributeId), Referrers>,
    /// By the digest of a `first` step and a value: the instance that had it first.
    firsts: FxHashMap<u128, Option<Id>>,
    globals: Vec<GlobalState>,
    scales: Vec<Option<f64>>,
    /// How often each rule has fired.
    firings: Vec<u32>,

    /// Slots that the rules under way have read. They count once their rule has matched.
    reading: Vec<(Id, u64)>,
    /// For each source instance, a bit for each slot that was read, and [`accounts::READ`].
    read: Vec<u64>,
    /// What the rules under way have said. It counts once the instance in hand is built.
    remarks: Vec<Remark>,
    notes: Vec<Note>,
    tallies: Tallies,
    /// While a failure to match is being explained: the first reason found.
    miss: Option<Option<String>>,
    explanation: Explanation,
}

impl<'a> Engine<'a> {
    fn new(rules: &'a RuleSet, source: &'a Model, options: RunOptions<'a>, shard: Shard) -> Self {
        let fitting =
            |kind, role: &Role| role.rules.iter().copied().filter(|rule| rules.could_take(*rule, kind)).collect();
        Self {
            rules,
            source,
            options,
            shard,
            draft: Draft::new(limits::most_instances_made(source.len())),
            slots: Vec::new(),
            base: 0,
            rule: trace::SAME_NAME,
            depth: 0,
            work: 0,
            subject: Subject::default(),
            fates: vec![Fate::Untried; source.len()],
            role_fates: FxHashMap::default(),
            candidates: source
                .kinds
                .iter()
                .map(|(_, kind)| rules.roles.iter().map(|role| fitting(kind, role)).collect())
                .collect(),
            aspects: FxHashMap::default(),
            defaults: Vec::new(),
            copying: copy::Plans::default(),
            dependent: source.kinds.iter().map(|(_, kind)| rules.is_dependent(kind)).collect(),
            groups: FxHashMap::default(),
            read_forms: memory::Read::default(),
            written: memory::Written::default(),
            evaluated: memory::Evaluated::new(rules.costly_expressions),
            crowds: FxHashMap::default(),
            firsts: FxHashMap::default(),
            globals: vec![GlobalState::Untried; rules.globals.len()],
            scales: vec![None; rules.quantities.len()],
            firings: vec![0; rules.rules.len()],
            reading: Vec::new(),
            read: vec![0; source.len()],
            remarks: Vec::new(),
            notes: Vec::new(),
            tallies: Tallies::default(),
            miss: None,
            explanation: Explanation::default(),
        }
    }

    fn finish(mut self) -> Flow<Run> {
        self.bury_dependents();
        self.explain_watched()?;
        let report = self.report()?;
        let Self { draft, explanation, rules, source, .. } = { self };
        let (model, origins) = draft.into_model(rules, source);
        Ok(Run { model, report, trace: Trace { origins, explanation } })
    }

    /// Runs `work` in a new frame of this rule.
    fn within<T>(&mut self, rule: usize, work: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        self.descend()?;
        self.work += 1;
        if self.work > limits::most_rules_tried(self.source.len()) {
            self.depth -= 1;
            return Err(Fault::stop(limits::passed("the number of rules tried", self.work - 1)));
        }
        let (base, outer) =
            (std::mem::replace(&mut self.base, self.slots.len()), std::mem::replace(&mut self.rule, rule));
        self.slots.resize(self.base + self.rules.rules[rule].variables.len(), Value::Null);
        let result = work(self);
        self.slots.truncate(self.base);
        (self.base, self.rule) = (base, outer);
        self.depth -= 1;
        result
    }

    fn descend(&mut self) -> Flow<()> {
        if self.depth >= limits::RULE_DEPTH {
            let place = self.subject.instance.map_or(String::new(), |id| format!(" at {}", self.describe(id)));
            return Err(Fault::stop(limits::passed(
                &format!("the depth of references and rules{place}"),
                limits::RULE_DEPTH,
            )));
        }
        self.depth += 1;
        Ok(())
    }

    fn get(&self, variable: usize) -> &Value {
        &self.slots[self.base + variable]
    }

    fn set(&mut self, variable: usize, value: Value) {
        self.slots[self.base + variable] = value;
    }
}
