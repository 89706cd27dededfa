//! The changes that are no news: a `round_trip` entry declares them, or a report tells of them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::origins;
use crate::model::Model;
use crate::rules::RuleSet;
use crate::rules::ruleset::{Changing, RoundTrip};

use crate::snapshot::run::Stage;
use crate::translator::Input;
use crate::value::Id;
use crate::{Report, Severity};

const REPORTED: &str = "reported";

pub(super) struct Known<'a> {
    /// Those that read the fixture.
    pub rules: &'a RuleSet,
    model: &'a Model,
    report: &'a Report,
    carried: &'a [bool],
    by_number: FxHashMap<u64, Id>,
    /// The fixture's instances that got a warning or an error, on either way.
    warned: FxHashSet<Id>,
}

impl<'a> Known<'a> {
    pub fn new(fixture: &'a Input, there: &'a Stage, back: &Stage) -> Self {
        let numbers =
            |model: &Model| model.ids().map(|id| (model.instance(id).number, id)).collect::<FxHashMap<_, _>>();
        let warned_of = |stage: &Stage, places: &FxHashMap<u64, Id>| -> Vec<Id> {
            let warnings = stage.conversion.report().notes.iter().filter(|note| note.severity > Severity::Info);
            warnings.filter_map(|note| places.get(&note.instance?).copied()).collect()
        };
        let (by_number, origins) = (numbers(&fixture.model), origins(there));
        let later = warned_of(back, &numbers(&there.output.model)).into_iter().filter_map(|id| origins[id.index()]);
        Self {
            rules: &there.plan.legs[0],
            model: &fixture.model,
            report: there.conversion.report(),
            carried: &there.conversion.traces[0].carried,
            warned: later.map(|origin| origin.id).chain(warned_of(there, &by_number)).collect(),
            by_number,
        }
    }

    pub fn is_warned(&self, id: Id) -> bool {
        self.warned.contains(&id)
    }

    /// Nothing in the output came of it, which the report or a rule accounts for.
    pub fn is_left_out(&self, id: Id) -> bool {
        !self.carried[id.index()]
    }

    /// The entry that declares the whole instance.
    pub fn entry_for(&self, id: Id) -> Option<String> {
        self.entry(|entry| {
            entry.form.is_none() && entry.entities.iter().any(|listed| self.model.kind(id).is_a(*listed))
        })
    }

    /// The entry that declares this part of the instance.
    pub fn entry_for_part(&self, id: Id, part: Changing) -> Option<String> {
        let kind = self.model.kind(id);
        self.entry(|entry| entry.parts.iter().any(|(owner, listed)| *listed == part && kind.is_a(*owner)))
    }

    fn entry(&self, lists: impl Fn(&RoundTrip) -> bool) -> Option<String> {
        self.rules.round_trips.iter().find(|entry| lists(entry)).map(|entry| entry.id.clone())
    }

    /// What is not carried explains a value that is missing, but never one that returns as another.
    pub fn of_value(&self, id: Id, slot: Option<usize>, is_missing: bool, is_warned: bool) -> Option<String> {
        let kind = self.model.kind(id);
        let attribute = slot.map(|slot| kind.slots[slot].attribute);
        let entry = self.rules.unmappable.iter().find(|entry| {
            entry.attributes.iter().any(|(owner, listed)| Some(*listed) == attribute && kind.is_a(*owner))
        });
        let is_unread = attribute.is_some_and(|attribute| {
            self.report.unread.contains_key(&format!("{}.{}", kind.name, self.model.schema.attribute(attribute).name))
        });
        let is_reported = is_warned || (is_missing && (is_unread || self.is_left_out(id)));
        entry.filter(|_| is_missing).map(|entry| entry.id.to_string()).or(is_reported.then(|| REPORTED.into()))
    }

    /// Of what the scene shows for the instance of this number.
    pub fn of_shape(&self, number: Option<u64>, is_missing: bool) -> Option<String> {
        let Some(&id) = number.and_then(|number| self.by_number.get(&number)) else {
            // A sum of loads belongs to no instance, so any loss may be its cause.
            return (self.report.has_losses() || !self.warned.is_empty()).then(|| REPORTED.into());
        };
        let declared = self.entry_for_part(id, Changing::Shape);
        declared.or_else(|| self.of_value(id, None, is_missing, self.is_warned(id)))
    }
}
