//! Which of several rules is tried first, and which pairs of them cannot be told apart.

use std::cmp::Reverse;

use crate::rules::pattern::{Action, HowMany, Member, Pattern};
use crate::rules::ruleset::Rule;
use crate::rules::syntax::Checked;
use crate::rules::syntax::entries::{Entry, RuleEntry};
use crate::schema::{AttributeId, EntityId, Schema};
use crate::value::Value;

/// The attributes from a pattern's root to a place in it; `true` marks one that is followed backwards.
type Path = Vec<(AttributeId, bool)>;

/// Something that an instance must have for a rule to match.
#[derive(Debug, Clone, PartialEq)]
enum Demand {
    Entity(Path, EntityId),
    Constant(Path, Value),
    NoReferrer(Path),
    Other(Path, String),
}

#[derive(Debug, Clone)]
pub(super) struct Ranked {
    pub index: usize,
    /// Whether it is no fallback, and its own priority.
    priority: (bool, i64),
    layer: usize,
    /// How many entities its root is.
    depth: usize,
    demands: Vec<Demand>,
}

impl Ranked {
    pub fn new(index: usize, rule: &Rule, entry: &Entry<RuleEntry>, conditions: Vec<String>, schema: &Schema) -> Self {
        let mut demands: Vec<Demand> = conditions.into_iter().map(|text| Demand::Other(Path::new(), text)).collect();
        collect(&rule.source, &Path::new(), schema, &mut demands);
        let depth =
            demands.iter().filter(|demand| matches!(demand, Demand::Entity(path, _) if path.is_empty())).count();
        for step in &rule.steps {
            if let Action::Match { pattern, .. } = &step.action
                && !matches!(pattern, Pattern::Maybe(_))
            {
                demands.push(Demand::Other(Path::new(), format!("{:?}", step.spot)));
            }
        }
        Self { index, priority: (!rule.fallback, entry.body.priority), layer: entry.layer, depth, demands }
    }

    fn includes(&self, other: &Self) -> bool {
        other.demands.iter().all(|demand| self.demands.contains(demand))
    }

    fn excludes(&self, other: &Self, schema: &Schema) -> bool {
        let contradicts = |own: &Demand, other: &Demand| match (own, other) {
            (Demand::Constant(path, one), Demand::Constant(same, two)) => path == same && !one.is_like(two),
            (Demand::Entity(path, one), Demand::Entity(same, two)) => {
                path == same && !schema.is_a(*one, *two) && !schema.is_a(*two, *one)
            }
            (Demand::Constant(path, Value::Null) | Demand::NoReferrer(path), Demand::Entity(same, _)) => path == same,
            (Demand::Other(_, one), Demand::Other(_, two)) => {
                [format!("not {one}"), format!("not ({one})")].contains(two)
            }
            _ => false,
        };
        self.demands
            .iter()
            .any(|own| other.demands.iter().any(|other| contradicts(own, other) || contradicts(other, own)))
    }
}

fn collect(pattern: &Pattern, path: &Path, schema: &Schema, demands: &mut Vec<Demand>) {
    let mut add = |demand| demands.extend((!demands.contains(&demand)).then_some(demand));
    match pattern {
        Pattern::Constant(value) => add(Demand::Constant(path.clone(), value.clone())),
        Pattern::Typed(id, _) => add(Demand::Constant(path.clone(), Value::Int(id.0.into()))),
        Pattern::Not(_) | Pattern::Including(_) | Pattern::Either(_) => {
            add(Demand::Other(path.clone(), format!("{pattern:?}")))
        }
        Pattern::Scaled(_, inner) | Pattern::Peek(inner) => collect(inner, path, schema, demands),
        Pattern::Both(patterns) | Pattern::List(patterns) => {
            patterns.iter().for_each(|pattern| collect(pattern, path, schema, demands))
        }
        Pattern::Entity(entity) => {
            for leaf in entity.leaves.iter().filter(|leaf| leaf.optional.is_none()) {
                let lineage = leaf.entities.first().map_or(&[][..], |first| &schema.entity(*first).lineage);
                for ancestor in lineage
                    .iter()
                    .filter(|ancestor| leaf.entities.iter().all(|entity| schema.is_a(*entity, **ancestor)))
                {
                    let demand = Demand::Entity(path.clone(), *ancestor);
                    demands.extend((!demands.contains(&demand)).then_some(demand));
                }
                if leaf.entities.len() > 1 {
                    demands.push(Demand::Other(path.clone(), format!("{:?}", leaf.entities)));
                }
                leaf.members.iter().for_each(|member| collect_member(member, path, schema, demands));
            }
        }
        _ => {}
    }
}

fn collect_member(member: &Member, path: &Path, schema: &Schema, demands: &mut Vec<Demand>) {
    let below = |attribute, backwards| [&path[..], &[(attribute, backwards)]].concat();
    match member {
        Member::Attribute { attribute, pattern, .. } => collect(pattern, &below(attribute[0], false), schema, demands),
        Member::This(pattern) => collect(pattern, path, schema, demands),
        Member::Via(via) => match &via.how {
            HowMany::One(body) => collect(&body.pattern, &below(via.attribute, true), schema, demands),
            HowMany::None(_) => demands.push(Demand::NoReferrer(below(via.attribute, true))),
            HowMany::Maybe(_) | HowMany::Each(_) => {}
        },
        Member::Number(_) | Member::Group { .. } => {}
    }
}

/// An instance must be one of each of these lists for the pattern to match.
pub(super) fn roots(pattern: &Pattern) -> Vec<Vec<EntityId>> {
    match pattern {
        Pattern::Entity(entity) => {
            let certain = entity.leaves.iter().filter(|leaf| leaf.optional.is_none() && !leaf.entities.is_empty());
            certain.map(|leaf| leaf.entities.to_vec()).collect()
        }
        Pattern::Both(patterns) => patterns.iter().flat_map(roots).collect(),
        Pattern::Peek(inner) => roots(inner),
        Pattern::Either(alternatives) => {
            let firsts = alternatives.iter().map(|alternative| roots(&alternative.pattern).into_iter().next());
            firsts.collect::<Option<Vec<_>>>().map(|lists| lists.concat()).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

/// The most specific first. Two that could both match, and that nothing orders, are a mistake.
pub(super) fn correspondences(mut ranked: Vec<Ranked>, rules: &[Rule], schema: &Schema) -> Checked<Vec<usize>> {
    ranked.sort_by_key(|rule| Reverse((rule.priority, rule.depth, rule.demands.len())));
    for peers in ranked.chunk_by(|one, other| (one.priority, one.depth) == (other.priority, other.depth)) {
        for (position, first) in peers.iter().enumerate() {
            let overlaps = |other: &&Ranked| {
                let shares = |entities: &Vec<EntityId>| {
                    rules[other.index].roots.iter().flatten().any(|entity| entities.contains(entity))
                };
                rules[first.index].roots.iter().all(shares) && !first.excludes(other, schema)
            };
            let is_ordered = |other: &Ranked| first.includes(other) && !other.includes(first);
            if let Some(second) = peers[position + 1..].iter().filter(overlaps).find(|other| !is_ordered(other)) {
                let (earlier, later) = (&rules[first.index.min(second.index)], &rules[first.index.max(second.index)]);
                let mistake = later.spot.mistake(format!(
                    "the rules `{}` and `{}` tie: both could match one instance",
                    earlier.id, later.id
                ));
                return Err(mistake.advise("make one more specific, or give it a `priority`"));
            }
        }
    }
    Ok(ranked.into_iter().map(|rule| rule.index).collect())
}

/// By priority, then the deepest subtype, then the later layer, then the order written.
pub(super) fn cases(mut ranked: Vec<Ranked>) -> Vec<usize> {
    ranked.sort_by_key(|rule| Reverse((rule.priority, rule.depth, rule.layer)));
    ranked.into_iter().map(|rule| rule.index).collect()
}

/// Those of a subtype come before those of its supertypes.
pub(super) fn defaults(mut defaults: Vec<usize>, rules: &[Rule], schema: &Schema) -> Vec<usize> {
    let depth =
        |rule: &Rule| roots(&rule.target).iter().flatten().map(|entity| schema.entity(*entity).lineage.len()).max();
    defaults.sort_by_key(|index| Reverse(depth(&rules[*index])));
    defaults
}
