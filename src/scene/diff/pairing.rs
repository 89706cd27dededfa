//! Which thing of one model is which of the other: by GUID, then by name and place.

use std::hash::Hash;

use glam::DVec3;
use rustc_hash::FxHashMap;

use crate::scene::Label;

/// Above this many possible pairs, things of one name are paired in the order of their places.
const MOST_PAIRS: usize = 4_000_000;

pub(super) struct Thing<'a> {
    pub label: &'a Label,
    /// Its piece mark, where that is known.
    pub mark: Option<&'a str>,
    /// Only things of one sort are paired.
    pub sort: u8,
    pub centre: DVec3,
    /// It is not missed where the other model lacks it.
    pub optional: bool,
}

pub(super) struct Pairing<'a> {
    sides: [&'a [Thing<'a>]; 2],
    /// For each thing of each side, its partner's place on the other.
    pub partners: [Vec<Option<usize>>; 2],
}

impl<'a> Pairing<'a> {
    /// `alike` tells apart things that share a centre, such as crossed braces.
    pub fn new(old: &'a [Thing], new: &'a [Thing], reach: f64, alike: &mut dyn FnMut(usize, usize) -> bool) -> Self {
        let mut pairing = Self { sides: [old, new], partners: [vec![None; old.len()], vec![None; new.len()]] };
        let name = |thing: &'a Thing| Some((thing.sort, thing.label.title()));
        for [old, new] in pairing.groups(|thing| Some((thing.sort, thing.label.guid.as_deref()?))) {
            // A GUID that stands twice in a file says nothing.
            if let ([old], [new]) = (&old[..], &new[..]) {
                pairing.join(*old, *new);
            }
        }
        for group in pairing.groups(name) {
            pairing.by_place(&group, reach, alike);
        }
        for group in pairing.groups(name) {
            pairing.by_nearness(group);
        }
        for group in pairing.groups(|thing| Some(thing.sort)) {
            pairing.by_place(&group, reach, alike);
        }
        pairing
    }

    fn join(&mut self, old: usize, new: usize) {
        if self.partners[0][old].is_none() && self.partners[1][new].is_none() {
            (self.partners[0][old], self.partners[1][new]) = (Some(new), Some(old));
        }
    }

    /// What is still unpaired on each side, for each key.
    fn groups<K: Hash + Eq>(&self, key: impl Fn(&'a Thing) -> Option<K>) -> Vec<[Vec<usize>; 2]> {
        let mut groups: FxHashMap<K, [Vec<usize>; 2]> = FxHashMap::default();
        for (side, things) in self.sides.into_iter().enumerate() {
            for (at, thing) in things.iter().enumerate().filter(|(at, _)| self.partners[side][*at].is_none()) {
                key(thing).into_iter().for_each(|key| groups.entry(key).or_default()[side].push(at));
            }
        }
        groups.into_values().filter(|[old, new]| !old.is_empty() && !new.is_empty()).collect()
    }

    fn by_place(&mut self, [old, new]: &[Vec<usize>; 2], reach: f64, alike: &mut dyn FnMut(usize, usize) -> bool) {
        // Along a skew line few centres of a building coincide, so sorting by it finds neighbours quickly.
        let along = |thing: &Thing| thing.centre.dot(DVec3::new(0.5363, 0.3197, 0.7811));
        let mut sorted: Vec<_> = new.iter().map(|at| (along(&self.sides[1][*at]), *at)).collect();
        sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
        for &at in old {
            let thing = &self.sides[0][at];
            let near = sorted[sorted.partition_point(|(place, _)| *place < along(thing) - reach)..].iter();
            let mut near = near.take_while(|(place, _)| *place <= along(thing) + reach).map(|(_, other)| *other);
            let free = |other: usize| self.partners[1][other].is_none();
            let close = |other: usize| self.sides[1][other].centre.distance(thing.centre) <= reach;
            if let Some(other) = near.find(|other| free(*other) && close(*other) && alike(at, *other)) {
                self.join(at, other);
            }
        }
    }

    fn by_nearness(&mut self, mut group: [Vec<usize>; 2]) {
        let sides = self.sides;
        let mut pairs: Vec<(usize, usize)>;
        if group[0].len().saturating_mul(group[1].len()) <= MOST_PAIRS {
            pairs = group[0].iter().flat_map(|old| group[1].iter().map(move |new| (*old, *new))).collect();
            pairs.sort_by_cached_key(|(old, new)| sides[0][*old].centre.distance(sides[1][*new].centre).to_bits());
        } else {
            for (list, things) in group.iter_mut().zip(sides) {
                list.sort_by_key(|at| things[*at].centre.round().as_i64vec3().to_array());
            }
            pairs = group[0].iter().copied().zip(group[1].iter().copied()).collect();
        }
        pairs.into_iter().for_each(|(old, new)| self.join(old, new));
    }
}
