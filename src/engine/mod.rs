//! Runs compiled rules over a model: match, build, trace.

mod building;
mod caches;
mod copy;
mod coverage;
mod draft;
mod fault;
mod firing;
mod flaws;
mod forms;
mod frames;
mod instances;
mod items;
mod ledger;
mod losses;
mod matching;
mod naming;
mod referrers;
mod shards;
mod steps;
mod subjects;
mod sweep;
mod trace;

use std::thread::{Scope, ScopedJoinHandle};

pub(crate) use subjects::identify_subjects;
pub(crate) use trace::{Explanation, Trace};

use self::caches::Caches;
use self::draft::Draft;
use self::fault::{Fault, Flow};
use self::flaws::Flaws;
use self::frames::Frames;
use self::ledger::Ledger;
use self::shards::Shard;
use crate::model::Model;
use crate::rules::RuleSet;
use crate::schema::Type;
use crate::value::{Id, Value};
use crate::{Error, ErrorKind, Report, Result, limits};

/// How one run differs from the usual.
#[derive(Default, Clone, Copy)]
pub(crate) struct RunOptions<'a> {
    /// Derived identifiers and serial numbers do not depend on the input, so that a snapshot changes little.
    pub stable: bool,
    /// Explain what happens to this instance.
    pub watch: Option<Id>,
    /// Keep the line that wrote each value.
    pub credits: bool,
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
        let (count, flaws) = (Shard::count_for(rules, source, &options), Flaws::of(rules, source));
        if count > 1
            && let Some(run) = shards::run(rules, source, &flaws, options, count)?
        {
            return Ok(run);
        }
        let mut engine = Engine::new(rules, source, &flaws, options, Shard::WHOLE);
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
    let flaws = Flaws::default();
    on_deep_stack(|| work(&mut Reader(Engine::new(rules, source, &flaws, RunOptions::default(), Shard::WHOLE))))
}

impl Reader<'_> {
    /// The form's value, or why there is none, for each instance that one of its cases matches.
    pub fn all(&mut self, form: &str) -> Result<Vec<(Id, Result<Value, String>)>> {
        let (rules, source) = (self.0.rules, self.0.source);
        let Some(form) = rules.form_named(form) else { return Ok(Vec::new()) };
        let wanted = |(_, kind)| rules.forms[form].reading.iter().any(|case| rules.rules[*case].could_match(kind));
        let wanted: Vec<bool> = source.kinds.iter().map(wanted).collect();
        let mut found = Vec::new();
        for id in source.ids().filter(|id| wanted[source.instance(*id).kind.index()]) {
            found.extend(self.one(form, id)?.map(|value| (id, value)));
        }
        Ok(found)
    }

    /// A value of this declared type, in the units that rules see.
    pub fn scaled(&mut self, value: &Value, ty: &Type) -> Result<Value> {
        let rules = self.0.rules;
        let mut types = std::iter::successors(Some(ty), |ty| rules.source.aggregate(ty).map(|many| &many.item));
        let quantity =
            types.find_map(|ty| if let Type::Named(id) = ty { rules.quantity_of[0][usize::from(id.0)] } else { None });
        let scaled = self.0.scale(value, quantity, forms::Way::In).map_err(Fault::into_error)?;
        Ok(scaled.unwrap_or_else(|| value.clone()))
    }

    /// As [`Reader::all`], for one instance.
    pub fn one(&mut self, form: usize, id: Id) -> Result<Option<Result<Value, String>>> {
        let (mark, engine) = (self.0.ledger.mark(), &mut self.0);
        let found = match engine.read_form(form, &Value::Ref(id)) {
            Ok(value) => value.map(Ok),
            Err(fault) if fault.stops() => return Err(fault.into_error()),
            Err(fault) => Some(Err(engine.cause(&fault, Some(id)))),
        };
        // Committing frees what the caches keep of the reads.
        engine.ledger.commit(mark);
        engine.ledger.roll_back(mark);
        engine.caches.read.thin_out();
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

struct Engine<'a> {
    rules: &'a RuleSet,
    source: &'a Model,
    flaws: &'a Flaws,
    options: RunOptions<'a>,
    shard: Shard,
    draft: Draft,
    ledger: Ledger,
    frames: Frames,
    caches: Caches,
    explanation: Explanation,
}

impl<'a> Engine<'a> {
    fn new(rules: &'a RuleSet, source: &'a Model, flaws: &'a Flaws, options: RunOptions<'a>, shard: Shard) -> Self {
        Self {
            rules,
            source,
            flaws,
            options,
            shard,
            draft: Draft::new(limits::most_instances_made(source.len())),
            ledger: Ledger::new(source.len(), rules.rules.len()),
            frames: Frames::new(),
            caches: Caches::new(rules, source),
            explanation: Explanation::default(),
        }
    }

    fn finish(mut self) -> Flow<Run> {
        self.bury_dependents();
        self.explain_watched()?;
        let (report, carried) = self.report()?;
        let Self { draft, explanation, rules, source, .. } = { self };
        let credits = draft.credits_of_living();
        let (model, origins) = draft.into_model(rules, source);
        Ok(Run { model, report, trace: Trace { origins, carried, credits, explanation } })
    }
}
