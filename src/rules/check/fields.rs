//! A field that is asked of a value which cannot have it, or written where nothing will read it.

use super::blame::moved;
use super::inferred::{INSTANCE, Inferred, Origin, RECORD};
use super::values::Walk;
use super::words::{Words, words};
use crate::error::nearest;
use crate::rules::syntax::{Mistake, Spot};

/// Two names that are this alike, from 0 to 1, are taken for one that is misspelt.
const MISSPELT: f64 = 0.75;

impl Walk<'_> {
    /// The field of a value that `what` names.
    pub fn field(&mut self, value: &Inferred, name: &str, what: &str) -> Inferred {
        let field = value.field(name, &self.named);
        if field.is_some() {
            self.found(name);
        } else if self.is_telling {
            let mistake = self.no_field(value, name, what, self.here);
            if value.names().is_empty() && value.is(RECORD) {
                self.checked.doubts.push(((self.here.spot, name.into()), mistake));
            } else {
                self.checked.mistakes.push(mistake);
            }
        }
        field.unwrap_or_else(Inferred::any)
    }

    pub fn found(&mut self, name: &str) {
        if self.is_telling {
            self.checked.found.push((self.here.spot, name.into()));
        }
    }

    /// Each field that this rule writes in `given` must be one that `wanted` has. A record from elsewhere may hold
    /// more, as long as that is not a misspelling of what it lacks.
    pub fn conform(&mut self, given: &Inferred, wanted: &Inferred, what: &str) {
        if !self.is_telling {
            return;
        }
        let whole = wanted.opened(&self.named);
        for (name, field) in given.own_fields() {
            let is_meant = |(known, _): (&str, _)| {
                strsim::normalized_damerau_levenshtein(name, known) >= MISSPELT
                    && given.own_fields().all(|(other, _)| other != known)
            };
            match (whole.field(name, &self.named), field.origin) {
                (Some(inner), _) => self.conform(&field.value, &inner, &format!("`{name}`")),
                (None, Some(origin)) if origin.is_beside(self.here) || whole.own_fields().any(is_meant) => {
                    let mistake = self.no_field(wanted, name, what, origin);
                    self.checked.mistakes.push(mistake);
                }
                (None, _) => {}
            }
        }
        if let (Some(item), Some(wanted)) = (given.own_item(), whole.own_item()) {
            self.conform(item, wanted, what);
        }
    }

    fn no_field(&self, value: &Inferred, name: &str, what: &str, origin: Origin) -> Mistake {
        let (whole, spot) = (value.opened(&self.named), self.spot_of(name, origin));
        if whole.is(INSTANCE) && !whole.is(RECORD) {
            let mistake = spot.mistake(format!("{what} is an instance, whose `{name}` only a pattern can read"));
            return mistake.advise(format!("match it in a step: `$x: {{ENTITY: {{{name}: $value}}}}`"));
        }
        if !whole.is(RECORD) {
            return spot.mistake(format!("{what} has no field `{name}`: it is {}", whole.to_type(0)));
        }
        let known: Vec<&str> = whole.own_fields().map(|(name, _)| name).collect();
        let types = value.names().join(" or ");
        let what = if types.is_empty() { what.to_owned() } else { format!("{what} ({types})") };
        let mistake = spot.mistake(format!("{what} has no field `{name}`"));
        let Some(near) = nearest(name, known.iter().copied()) else {
            return mistake.advise(format!("it has {}", known.join(", ")));
        };
        // The misspelling may be where the record is written, and not here.
        let written = whole.own_fields().find(|(name, _)| *name == near).and_then(|(_, field)| field.origin);
        let sources = &self.rules.sources;
        match written.map(|origin| self.spot_of(near, origin)) {
            Some(written) if !sources.is_built_in(written) && sources.is_built_in(spot) => {
                moved(mistake.advise(format!("did you mean `{name}` for `{near}`?")), written, sources)
            }
            Some(written) => mistake.advise(format!("did you mean `{near}`, as in {}?", sources.place(written))),
            None => mistake.advise(format!("did you mean `{near}`?")),
        }
    }

    /// Where the entry names this field: at the origin itself, else in a user's line, else soonest after the origin.
    fn spot_of(&self, field: &str, Origin { spot: near, rule }: Origin) -> Spot {
        let id = rule.map(|rule| &*self.rules.rules[rule].id);
        let entries = self.entries.merged.iter().filter(|merged| Some(merged.name.as_str()) == id);
        let (dotted, sources) = (format!(".{field}"), &self.rules.sources);
        let is_at = |spot: Spot| spot.file == near.file && spot.ordinal.wrapping_sub(near.ordinal) <= 1;
        let names_it = |words: &Words| {
            words.mention(field)
                && (is_at(words.spot) || words.is_key && words.text == field || words.text.contains(&dotted))
        };
        let order = |spot: &Spot| {
            (!is_at(*spot), sources.is_built_in(*spot), spot.file != near.file, spot.ordinal.wrapping_sub(near.ordinal))
        };
        let found = entries.flat_map(|merged| words(&merged.node)).filter(names_it);
        found.map(|words| words.spot).min_by_key(order).unwrap_or(near)
    }
}
