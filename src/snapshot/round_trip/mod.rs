//! Takes a fixture there and back, and finds the values that return changed.

mod compare;
mod known;
mod pairing;
mod side;

use std::fmt;

use rustc_hash::FxHashMap;
use serde::Serialize;

use self::compare::{Comparer, Difference};
use self::known::Known;
use self::side::Side;
use super::Run;
use super::run::{Stage, is_refusal};
use crate::engine::RunOptions;
use crate::scene::diff::{self, Verdict};
use crate::scene::{Depth, Scene};
use crate::translator::Input;
use crate::value::Id;
use crate::{Result, Settings, Translator};

/// How far, in millimetres, a surface or a node may come back from where it was.
const TOLERANCE: f64 = 0.5;

#[derive(Default)]
pub(crate) struct Trip {
    pub changes: Vec<Change>,
    /// Where an output breaks its schema.
    pub faults: String,
    /// The fixture gives no output, so nothing can return.
    pub is_refused: bool,
}

/// A value of the fixture that does not return as it was.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Change {
    /// Its number in the fixture.
    pub instance: Option<u64>,
    /// Its entity and its name.
    pub subject: String,
    pub attribute: Option<String>,
    pub message: String,
    /// The id of the entry that declares it, or `fixture`, or `reported`.
    pub known: Option<String>,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let number = self.instance.map_or(String::new(), |number| format!("#{number} "));
        let attribute = self.attribute.as_ref().map_or(String::new(), |name| format!(", {name}"));
        write!(f, "{number}{}{attribute}: {}", self.subject, self.message)
    }
}

impl Run<'_> {
    /// To the run's first target and back, with its options.
    pub(crate) fn round_trip(&self, translator: &Translator) -> Result<Trip> {
        self.go_and_return(translator).map_err(|error| error.in_file(&self.fixture.shown))
    }

    fn go_and_return(&self, translator: &Translator) -> Result<Trip> {
        let convert = |input: &Input, target| self.convert(translator, input, target, RunOptions::default());
        let gone = self.read(translator).and_then(|fixture| Ok((convert(&fixture, self.targets.first())?, fixture)));
        let (there, fixture) = match gone {
            Err(error) if is_refusal(&error) => return Ok(Trip { is_refused: true, ..Trip::default() }),
            other => other?,
        };
        if translator.library.route(&there.plan.target, &fixture.schema).is_err() {
            return Ok(Trip { faults: there.faults, ..Trip::default() });
        }
        let back = match convert(&there.output, Some(&fixture.schema)) {
            Err(error) if is_refusal(&error) => {
                let (subject, message) =
                    ("the model".into(), format!("is refused on its way back: {}", error.message()));
                let changes = vec![Change { instance: None, subject, attribute: None, message, known: None }];
                return Ok(Trip { changes, faults: there.faults, is_refused: false });
            }
            other => other?,
        };
        let known = Known::new(&fixture, &there, &back);
        let mut changes = changed_values(&fixture, [&there, &back], &known)?;
        changes.extend(self.changed_scene(translator, &fixture, &back.output, &known)?);
        for change in changes.iter_mut().filter(|change| change.known.is_none()) {
            let is_listed = change.instance.is_some_and(|number| self.changing.contains(&number));
            change.known = is_listed.then(|| "fixture".into());
        }
        changes.sort();
        changes.dedup();
        Ok(Trip { changes, faults: there.faults + &back.faults, is_refused: false })
    }

    /// Shapes, places and loads have many spellings, so they are compared as `stepmap diff` does.
    fn changed_scene(&self, translator: &Translator, old: &Input, new: &Input, known: &Known) -> Result<Vec<Change>> {
        let mut legs = translator.library.legs();
        if !legs.any(|leg| leg.from() == old.schema && !leg.pair.scene.is_empty()) {
            return Ok(Vec::new());
        }
        let settings = Settings { target: None, options: self.settings.clone() };
        let read = |input| Scene::read(translator, input, &settings, Depth::Shapes);
        let changes = diff::compare(&read(old)?, &read(new)?, TOLERANCE).changes.into_iter();
        let worded = |change: diff::Change| Change {
            instance: change.old,
            subject: format!("{} '{}'", change.what, change.name),
            attribute: None,
            message: format!("{}, {}", format!("{:?}", change.change).to_lowercase(), change.detail),
            known: known.of_shape(change.old, change.change == Verdict::Removed),
        };
        Ok(changes.filter(|change| ![Verdict::Added, Verdict::Renamed].contains(&change.change)).map(worded).collect())
    }
}

fn changed_values(fixture: &Input, [there, back]: [&Stage; 2], known: &Known) -> Result<Vec<Change>> {
    let (old, new) = (Side::read(known.rules, &fixture.model)?, Side::read(known.rules, &back.output.model)?);
    let (first, second) = (origins(there), origins(back));
    let through_both = |(id, between): (Id, Option<Origin>)| {
        let (between, origin) = between.zip(between.and_then(|between| first[between.id.index()]))?;
        Some((id, Origin { id: origin.id, is_result: origin.is_result && between.is_result }))
    };
    let partners = pairing::by_origin(&old, &new, new.model.ids().zip(second).filter_map(through_both));
    let worded = |(Difference { id, part, was, now, declared }, is_warned): (Difference, bool)| Change {
        instance: Some(old.model.instance(id).number),
        subject: old.describe(id),
        known: declared.or_else(|| known.of_value(id, part.slot(), now.is_none(), is_warned)),
        attribute: part.name(&old, id),
        message: match now {
            Some(now) => format!("{was} returns as {now}"),
            None => format!("{was} does not return").trim_start().into(),
        },
    };
    let differences = pairing::differences(Comparer::new(&old, &new, &partners, known));
    Ok(differences.into_iter().map(worded).collect())
}

/// The instance of the input that one of the output came of.
#[derive(Clone, Copy)]
struct Origin {
    id: Id,
    /// It is what that instance became, and not a piece of it.
    is_result: bool,
}

/// For each instance of the stage's output.
fn origins(stage: &Stage) -> Vec<Option<Origin>> {
    let (made, read) = (&stage.conversion.model, &stage.output.model);
    let places: FxHashMap<u64, Id> = made.ids().map(|id| (made.instance(id).number, id)).collect();
    let origin = |id: Id| {
        let own = Origin { id: *places.get(&read.instance(id).number)?, is_result: true };
        stage.conversion.traces.iter().rev().try_fold(own, |later, trace| {
            let origin = trace.origins[later.id.index()];
            Some(Origin { id: origin.instance()?, is_result: later.is_result && origin.is_result })
        })
    };
    read.ids().map(origin).collect()
}
