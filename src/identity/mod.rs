//! Replaces each provisional GUID of a finished model by one that follows from what identifies its instance.
//!
//! This waits for the finished model because only there is it known which names are ambiguous.

mod content;
mod paths;
mod project;

use rustc_hash::{FxHashMap, FxHashSet};
use uuid::Uuid;

use self::paths::{Found, Walker};
use self::project::Project;
use crate::model::Model;
use crate::rules::identity::{Identifiers, Identity, Layout, Path, Step};
use crate::schema::Kind;
use crate::value::digest::mix;
use crate::value::{Id, Value, guid};

/// An identifier, the instance and slot that hold it, and the instance that it identifies.
#[derive(Clone, Copy)]
struct Held {
    guid: Uuid,
    holder: Id,
    slot: usize,
    subject: Id,
}

#[derive(Clone, Copy)]
enum State {
    /// The source or a rule has given it.
    Stated(Uuid),
    /// It waits for the identity at this index.
    Provisional(usize),
    Settled(Uuid),
}

/// An instance, and the digest of what is known to identify it so far.
struct Candidate {
    held: Held,
    key: u128,
}

pub(crate) fn settle(rules: &Identifiers, source: &Model, target: &mut Model) {
    let (provisional, stated): (Vec<_>, Vec<_>) =
        identifiers(target, &rules.target).partition(|held| guid::is_provisional(held.guid));
    if provisional.is_empty() {
        return;
    }
    let fallback = by_content();
    let identities: Vec<&Identity> = rules.identities.iter().chain([&fallback]).collect();
    let identity_of: Vec<usize> = target.kinds.iter().map(|(_, kind)| identity_for(rules, target, kind)).collect();
    let mut queues = vec![Vec::new(); identities.len()];
    let mut states = FxHashMap::with_capacity_and_hasher(provisional.len() + stated.len(), Default::default());
    for held in provisional {
        let index = identity_of[target.instance(held.subject).kind.index()];
        queues[index].push(held);
        states.insert(held.subject, State::Provisional(index));
    }
    states.extend(stated.iter().map(|held| (held.subject, State::Stated(held.guid))));
    let mut settler = Settler {
        project: Project::of(source, rules),
        walker: Walker::new(target, &rules.target, states),
        taken: stated.iter().map(|held| held.guid).collect(),
        settled: Vec::new(),
    };
    for (index, queue) in queues.into_iter().enumerate() {
        settler.settle_all(index, identities[index], queue);
    }
    for held in { settler }.settled {
        let value = target.value_mut(held.holder, held.slot);
        *value = Value::text(&guid::spell_like(held.guid, value.as_str().unwrap_or_default()));
    }
}

/// Each well-formed identifier of the model.
fn identifiers<'a>(model: &'a Model, layout: &'a Layout) -> impl Iterator<Item = Held> + 'a {
    model.ids().filter_map(|holder| {
        let (kind, values) = (model.kind(holder), &model.instance(holder).values);
        let slot = kind.slot(layout.attribute)?;
        let subject = match layout.of {
            Some(of) => match values.get(kind.slot(of)?)? {
                Value::Ref(subject) => *subject,
                _ => return None,
            },
            None => holder,
        };
        Some(Held { guid: guid::parse(values.get(slot)?.as_str()?)?, holder, slot, subject })
    })
}

/// The identity on the deepest supertype, and of several the last. One past the end if there is none.
fn identity_for(rules: &Identifiers, model: &Model, kind: &Kind) -> usize {
    let depth = |identity: &Identity| {
        let fitting = identity.entities.iter().filter(|entity| kind.is_a(**entity));
        fitting.map(|entity| model.schema.entity(*entity).lineage.len()).max()
    };
    let ranked = rules.identities.iter().zip(0..).filter_map(|(identity, index)| Some((depth(identity)?, index)));
    ranked.max().map_or(rules.identities.len(), |(_, index)| index)
}

fn by_content() -> Identity {
    let name = vec![vec![Step::Entity], vec![Step::Values { lists: true }]];
    Identity { salt: 0, entities: Vec::new(), within: Vec::new(), name, ties: Vec::new() }
}

struct Settler<'a> {
    project: Project,
    walker: Walker<'a>,
    taken: FxHashSet<Uuid>,
    settled: Vec<Held>,
}

impl Settler<'_> {
    /// Parents come before their children, a generation at a time.
    fn settle_all(&mut self, index: usize, identity: &Identity, mut queue: Vec<Held>) {
        let mut in_a_cycle = false;
        while !queue.is_empty() {
            let mut ready = Vec::new();
            queue.retain(|&held| {
                let within = self.walker.find(held.subject, &identity.within);
                let waits = within.waits_for == Some(index) && !in_a_cycle;
                if !waits {
                    ready.push(Candidate { held, key: self.key(identity, held.subject, within) });
                }
                waits
            });
            in_a_cycle = ready.is_empty();
            self.break_ties(&mut ready, &identity.ties);
            ready.into_iter().for_each(|candidate| self.assign(candidate));
        }
    }

    fn key(&mut self, identity: &Identity, subject: Id, within: Found) -> u128 {
        let name = self.walker.find(subject, &identity.name);
        let has_parent = within.has_guid || name.has_guid;
        let scope = if has_parent { self.project.pin } else { self.project.digest };
        let key = mix(mix(identity.salt, scope), mix(within.digest, name.digest));
        // Without a name, the place counts at once, so that a neighbour that comes later changes nothing.
        // So it does in a nameless project, where it is all that tells this model's parts from another's.
        let needs_place = !name.has_value || (self.project.is_nameless && !has_parent);
        match identity.ties.get(..1) {
            Some(first) if needs_place => mix(key, self.walker.find(subject, first).digest),
            _ => key,
        }
    }

    fn break_ties(&mut self, candidates: &mut [Candidate], ties: &[Path]) {
        // The sort is stable, so instances that nothing tells apart stay in the model's order.
        candidates.sort_by_key(|candidate| candidate.key);
        for alike in candidates.chunk_by_mut(|a, b| a.key == b.key).filter(|alike| alike.len() > 1) {
            let Some((first, rest)) = ties.split_at_checked(1) else {
                alike.iter_mut().zip(0..).skip(1).for_each(|(twin, number)| twin.key = mix(twin.key, number));
                continue;
            };
            for candidate in alike.iter_mut() {
                candidate.key = mix(candidate.key, self.walker.find(candidate.held.subject, first).digest);
            }
            self.break_ties(alike, rest);
        }
    }

    fn assign(&mut self, Candidate { held, mut key }: Candidate) {
        // A model that has been here before may state the very GUID that a new instance would get.
        while !self.taken.insert(guid::from_digest(key)) {
            key = mix(key, key);
        }
        let guid = guid::from_digest(key);
        self.walker.settle(held.subject, guid);
        self.settled.push(Held { guid, ..held });
    }
}
