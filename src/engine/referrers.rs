//! `via`: the instances that refer to one, found in the source or made in the target.

use smallvec::SmallVec;

use super::Engine;
use super::building::Purpose;
use super::fault::Flow;
use super::ledger::slot_bit;
use crate::rules::pattern::{HowMany, Pattern, Via};
use crate::value::{Id, Value};

pub(super) type Referrers = SmallVec<[(Id, usize); 4]>;

impl<'a> Engine<'a> {
    /// Each with the slot that refers. For an instance that very many refer to, the answer is kept.
    fn referrers(&mut self, via: &Via, id: Id) -> Referrers {
        const MANY: usize = 24;
        let source = self.source;
        let wanted = |referrers: &mut dyn Iterator<Item = (Id, usize)>| {
            let is_wanted = |(referrer, slot): &(Id, usize)| {
                let kind = source.kind(*referrer);
                kind.is_a(via.entity) && kind.slot(via.attribute) == Some(*slot)
            };
            let mut found: Referrers = referrers.filter(is_wanted).collect();
            found.dedup();
            found
        };
        let mut all = source.referrers(id);
        let found = wanted(&mut all.by_ref().take(MANY));
        if all.next().is_none() {
            return found;
        }
        self.caches
            .crowds
            .entry((id, via.entity, via.attribute))
            .or_insert_with(|| wanted(&mut source.referrers(id)))
            .clone()
    }

    pub(super) fn matches_via(&mut self, via: &'a Via, id: Id) -> Flow<bool> {
        let (source, referrers) = (self.source, self.referrers(via, id));
        let test = |engine: &mut Self, body: &'a Pattern, (referrer, slot): (Id, usize)| {
            if !matches!(body, Pattern::Peek(_)) {
                engine.ledger.read(referrer, slot_bit(slot), engine.frames.depth);
            }
            engine.matches(body, &Value::Ref(referrer))
        };
        let first = |engine: &mut Self, body: &'a Pattern, variables: &[usize]| {
            for referrer in &referrers {
                if engine.attempt(variables, |engine| test(engine, body, *referrer))? {
                    engine.forget_miss();
                    return Ok(true);
                }
            }
            Ok(false)
        };
        let matched = match &via.how {
            HowMany::One(body) => first(self, &body.pattern, &body.variables)?,
            HowMany::Maybe(body) => self.optional(|engine| first(engine, &body.pattern, &body.variables))?,
            HowMany::None(body) => self.misses(|engine| first(engine, body, &[]))?,
            HowMany::Each(each) => {
                self.collect(each, referrers.iter(), false, |engine, referrer| test(engine, &each.body, *referrer))?
            }
        };
        Ok(matched
            || self.missed(|engine| {
                let (schema, how) = (&engine.rules.source, if let HowMany::None(_) = via.how { "an" } else { "no" });
                let (entity, attribute) = (&schema.entity(via.entity).name, &schema.attribute(via.attribute).name);
                format!("{how} {entity}.{attribute} refers to #{}{}", source.instance(id).number, engine.at(via.spot))
            }))
    }

    pub(super) fn build_via(&mut self, via: &'a Via, anchor: Id) -> Flow<()> {
        let build = |engine: &mut Self, body: &'a Pattern| {
            // The body may stand for an instance that was made before, and so has not taken the anchor.
            match engine.build(body, Purpose { root: None, anchor: Some((anchor, via.attribute)) })? {
                Value::Made(referrer) if !engine.draft.is_attached(anchor, via.attribute, Some(referrer)) => engine
                    .draft
                    .point_at(referrer, via.attribute, anchor, &engine.rules.target)
                    .map_err(|cause| engine.failure(cause)),
                _ => Ok(()),
            }
        };
        match &via.how {
            HowMany::One(body) => build(self, &body.pattern),
            HowMany::Maybe(body) if self.has_any_value(&body.uses) => {
                self.unless_left_out(|engine| build(engine, &body.pattern)).map(drop)
            }
            HowMany::Maybe(_) | HowMany::None(_) => Ok(()),
            HowMany::Each(each) => {
                let list = self.build(&each.list, Purpose::default())?;
                for item in self.items_of(&list)? {
                    self.unpack(&each.item, item);
                    self.unless_left_out(|engine| build(engine, &each.body))?;
                }
                Ok(())
            }
        }
    }
}
