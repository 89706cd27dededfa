//! Facts about compiled rules that save the engine work, and change no result.

use crate::rules::pattern::{Member, Pattern};
use crate::rules::ruleset::Rule;
use crate::value::Name;

/// The deepest field that a value pattern takes apart as a record, and so cannot do without.
pub(super) fn tag(pattern: &Pattern) -> Option<Box<[Name]>> {
    let Pattern::Record(fields) = pattern else { return None };
    let records = fields.iter().filter(|(_, field)| matches!(field, Pattern::Record(_)));
    let paths = records
        .map(|(name, field)| [name.clone()].into_iter().chain(tag(field).unwrap_or_default()).collect::<Box<[Name]>>());
    paths.max_by_key(|path| path.len())
}

/// Whether a case only copies its own instance's attributes, and so cannot need itself either.
pub(super) fn is_plain(rule: &Rule) -> bool {
    fn copies(pattern: &Pattern) -> bool {
        match pattern {
            Pattern::Scaled(_, inner) => copies(inner),
            _ => matches!(pattern, Pattern::Anything | Pattern::Bind(..) | Pattern::Constant(_)),
        }
    }
    let Pattern::Entity(entity) = &rule.source else { return false };
    let mut members = entity.leaves.iter().flat_map(|leaf| &leaf.members);
    rule.steps.is_empty()
        && matches!(rule.target, Pattern::Get(..))
        && members.all(|member| matches!(member, Member::Attribute { pattern, .. } if copies(pattern)))
}
