//! Each made instance gets a name that depends on what it is made for, and not on when it is made.
//!
//! Its owner is the innermost piece of work that is done once and then remembered: a firing, a shared value, a form's
//! reading of an instance. So two shards of a run give one name to what both of them make, and identifiers that are
//! derived from names are not disturbed by other rules.

use super::Engine;
use crate::model::KindId;
use crate::value::Value;
use crate::value::digest::mix;

#[derive(Debug, Default)]
pub(super) struct Naming {
    owner: u128,
    /// How many of each kind the owners under way have made, end to end. Those of `owner` start at `base`.
    counts: Vec<(KindId, u32)>,
    base: usize,
}

impl Naming {
    pub fn owner(&self) -> u128 {
        self.owner
    }

    /// The name of the owner's next instance of this kind.
    pub fn next(&mut self, kind: KindId, kind_name: u128) -> u128 {
        let known = self.counts[self.base..].iter_mut().find(|(known, _)| *known == kind);
        let count = known.map(|(_, count)| {
            *count += 1;
            *count
        });
        if count.is_none() {
            self.counts.push((kind, 0));
        }
        mix(self.owner, kind_name.wrapping_add(count.unwrap_or(0).into()))
    }
}

impl Engine<'_> {
    /// Runs `work` as the owner of what it makes.
    pub(super) fn owned_by<T>(&mut self, owner: u128, work: impl FnOnce(&mut Self) -> T) -> T {
        let naming = &mut self.draft.naming;
        let outer =
            (std::mem::replace(&mut naming.owner, owner), std::mem::replace(&mut naming.base, naming.counts.len()));
        let result = work(self);
        let naming = &mut self.draft.naming;
        naming.counts.truncate(naming.base);
        (naming.owner, naming.base) = outer;
        result
    }

    pub(super) fn digest(&mut self, purpose: u128, value: &Value) -> u128 {
        self.draft.digest(purpose, [value])
    }
}
