//! The entities and attributes that a pattern speaks of.

use crate::rules::pattern::{Action, HowMany, Member, Pattern, Step};
use crate::schema::{AttributeId, EntityId, Kind};

#[derive(Debug, Default)]
pub(super) struct Mentions {
    pub entities: Vec<EntityId>,
    /// Each with the entity of the pattern that names it.
    attributes: Vec<(EntityId, AttributeId)>,
    /// Those that a `via` follows backwards.
    vias: Vec<(EntityId, AttributeId)>,
    /// The forms that read an instance as a whole.
    pub forms: Vec<usize>,
}

impl Mentions {
    pub fn of(pattern: &Pattern) -> Self {
        let mut mentions = Self::default();
        mentions.add(pattern);
        mentions
    }

    pub fn with_steps(mut self, steps: &[Step]) -> Self {
        for step in steps {
            if let Action::Match { pattern, .. } = &step.action {
                self.add(pattern);
            }
        }
        self
    }

    pub fn has(&self, kind: &Kind, attribute: AttributeId) -> bool {
        self.attributes.iter().any(|(entity, named)| *named == attribute && kind.is_a(*entity))
    }

    pub fn follows(&self, kind: &Kind, attribute: AttributeId) -> bool {
        self.vias.iter().any(|(entity, named)| *named == attribute && kind.is_a(*entity))
    }

    fn add(&mut self, pattern: &Pattern) {
        let Pattern::Entity(entity) = pattern else {
            return parts(pattern).into_iter().for_each(|part| self.add(part));
        };
        for leaf in &entity.leaves {
            self.entities.extend(&leaf.entities);
            self.add_members(&leaf.entities, &leaf.members);
        }
    }

    fn add_members(&mut self, owners: &[EntityId], members: &[Member]) {
        for member in members {
            match member {
                Member::Attribute { attribute, pattern, .. } => {
                    self.attributes.extend(owners.iter().flat_map(|owner| attribute.iter().map(|id| (*owner, *id))));
                    self.add(pattern);
                }
                Member::This(Pattern::Form { form, .. }) => self.forms.push(*form),
                Member::This(pattern) => self.add(pattern),
                Member::Via(via) => {
                    self.vias.push((via.entity, via.attribute));
                    match &via.how {
                        HowMany::One(body) | HowMany::Maybe(body) => self.add(&body.pattern),
                        HowMany::Each(each) => self.add(&each.body),
                        HowMany::None(_) => {}
                    }
                }
                Member::Group { members, .. } => self.add_members(owners, members),
                Member::Number(_) => {}
            }
        }
    }
}

/// The patterns that stand for the same value as this one, or for its items.
fn parts(pattern: &Pattern) -> Vec<&Pattern> {
    match pattern {
        Pattern::Scaled(_, inner) | Pattern::Typed(_, inner) => vec![inner],
        Pattern::List(patterns) | Pattern::Both(patterns) => patterns.iter().collect(),
        Pattern::Including(guarded) | Pattern::Either(guarded) => guarded.iter().map(|one| &one.pattern).collect(),
        Pattern::Maybe(guarded) | Pattern::Shared(_, guarded) => vec![&guarded.pattern],
        Pattern::If(_, branches) => branches.iter().collect(),
        Pattern::Each(each) => vec![&each.body],
        _ => Vec::new(),
    }
}

/// The entities of each instance that a target pattern may make as its result.
pub(super) fn results(pattern: &Pattern) -> Vec<Vec<EntityId>> {
    let Pattern::Entity(entity) = pattern else { return parts(pattern).into_iter().flat_map(results).collect() };
    let is_chosen_in_the_run = entity.leaves.iter().any(|leaf| leaf.class.is_some());
    let entities = entity.leaves.iter().filter_map(|leaf| leaf.entities.first().copied());
    if is_chosen_in_the_run { Vec::new() } else { vec![entities.collect()] }
}
