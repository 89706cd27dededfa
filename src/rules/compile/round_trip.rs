//! The `round_trip` entries, which say what does not come back as it was.

use super::entity::{attribute, entity};
use super::{Compiler, Mode};
use crate::rules::ruleset::{Changing, RoundTrip};
use crate::rules::syntax::{Checked, Node};

impl Compiler<'_> {
    pub(super) fn compile_round_trips(&mut self) -> Checked<Vec<RoundTrip>> {
        let (schema, mut all) = (self.schema(Mode::Match), Vec::new());
        for entry in &self.entries.round_trips {
            let Some(listed) = &entry.sides.patterns[self.sides[0]] else { continue };
            let form = entry.body.same_as.as_ref().map(|name| self.form_to_compare_by(name)).transpose()?;
            let mut trip = RoundTrip { id: entry.body.round_trip.clone(), form, ..RoundTrip::default() };
            for node in listed.items() {
                let text = node.text().ok_or_else(|| node.spot.mistake("write an entity or `Entity.Attribute`"))?;
                let (name, part) = text.split_once('.').map_or((text, None), |(name, part)| (name, Some(part)));
                let owner = entity(schema, name, node.spot)?;
                match part {
                    None => trip.entities.push(owner),
                    Some(_) if form.is_some() => return Err(node.spot.mistake("`same_as` is for whole entities")),
                    Some("its entity") => trip.parts.push((owner, Changing::Entity)),
                    Some("its shape") => trip.parts.push((owner, Changing::Shape)),
                    Some(part) => {
                        trip.parts.push((owner, Changing::Attribute(attribute(schema, owner, part, node.spot)?)))
                    }
                }
            }
            let holds = |when: &Node| {
                self.holds_already(when.text().unwrap_or_default()).map_err(|cause| when.spot.mistake(cause))
            };
            if entry.body.when.as_ref().map(holds).transpose()? != Some(false) {
                all.push(trip);
            }
        }
        Ok(all)
    }

    fn form_to_compare_by(&self, node: &Node) -> Checked<usize> {
        let name = node.text().unwrap_or_default();
        self.forms.iter().position(|form| form.name == name).ok_or_else(|| {
            let known = self.forms.iter().map(|form| form.name.as_str());
            node.spot.mistake(format!("there is no form `{name}`")).suggest(name, known)
        })
    }
}
