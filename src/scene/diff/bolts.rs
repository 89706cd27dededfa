//! What differs between the bolts of two models. Each bolt is paired by itself, so a group matches its single bolts.

use std::collections::BTreeMap;

use glam::DVec3;

use super::pairing::{Pairing, Thing};
use super::{Change, Difference, Verdict, hundredths, resized, revised};
use crate::scene::{Label, counted, triple};
use crate::takeoff::{BoltGroup, Takeoff};

/// Bolts come in sizes that are closer than any tolerance of place: 3/4 in is 0.95 mm less than M20.
const SAME_SIZE: f64 = 0.05;

pub(super) fn compare(old: &Takeoff, new: &Takeoff, tolerance: f64, difference: &mut Difference) {
    let groups = [&old.bolts, &new.bolts];
    let label = |group: &BoltGroup| Label { name: group.name.clone(), ..Label::default() };
    let labels = groups.map(|groups| groups.iter().map(label).collect::<Vec<_>>());
    // Each bolt's group, and its point.
    let bolts = groups.map(|groups| {
        let points = groups.iter().enumerate().flat_map(|(at, group)| group.points.iter().map(move |p| (at, *p)));
        points.collect::<Vec<(usize, DVec3)>>()
    });
    let things = [0, 1].map(|side| {
        let thing = |&(at, centre): &(usize, DVec3)| Thing {
            label: &labels[side][at],
            mark: None,
            sort: 0,
            centre,
            optional: false,
        };
        bolts[side].iter().map(thing).collect::<Vec<_>>()
    });
    let pairing = Pairing::new(&things[0], &things[1], tolerance, &mut |_, _| true);

    // The bolts of a joint that changed alike are one change.
    let mut found: BTreeMap<(Option<usize>, Option<usize>, Verdict, String), usize> = BTreeMap::new();
    for (&(at, from), partner) in bolts[0].iter().zip(&pairing.partners[0]) {
        let partner = partner.map(|partner| bolts[1][partner]);
        let findings = match partner {
            Some((other, to)) => revision(&old.bolts[at], &new.bolts[other], to - from, tolerance),
            None => vec![(Verdict::Removed, description(&old.bolts[at]))],
        };
        difference.unchanged += usize::from(findings.is_empty());
        for (verdict, detail) in findings {
            *found.entry((Some(at), partner.map(|(other, _)| other), verdict, detail)).or_default() += 1;
        }
    }
    for (&(at, _), _) in bolts[1].iter().zip(&pairing.partners[1]).filter(|(_, partner)| partner.is_none()) {
        *found.entry((None, Some(at), Verdict::Added, description(&new.bolts[at]))).or_default() += 1;
    }
    for ((before, after, verdict, detail), count) in found {
        let (before, after) = (before.map(|at| &old.bolts[at]), after.map(|at| &new.bolts[at]));
        let name = before.or(after).and_then(|group| group.name.clone()).unwrap_or_default();
        difference.changes.push(Change {
            old: before.and_then(|group| group.instance),
            new: after.and_then(|group| group.instance),
            ..Change::named(verdict, "bolt", name, format!("{}, {detail}", counted(count, "bolt", "bolts")))
        });
    }
}

fn description(group: &BoltGroup) -> String {
    let sizes: Vec<_> = [group.diameter, group.length].into_iter().flatten().map(hundredths).collect();
    let centre = group.points.iter().sum::<DVec3>() / group.points.len() as f64;
    format!("{} mm, in the joint at {} mm", sizes.join(" x "), triple(centre.round()))
}

fn revision(old: &BoltGroup, new: &BoltGroup, shift: DVec3, tolerance: f64) -> Vec<(Verdict, String)> {
    let turn = old.axis.angle_between(new.axis).to_degrees();
    let count = |what, old: usize, new: usize| (old != new).then(|| format!("{what}: {old} to {new}"));
    let motion = vec![
        (shift.length() > tolerance).then(|| format!("by {} mm", triple(shift))),
        (turn > 0.5).then(|| format!("turned {turn:.2}°")),
    ];
    let sizes = vec![
        resized("diameter", old.diameter, new.diameter, SAME_SIZE),
        resized("length", old.length, new.length, SAME_SIZE),
    ];
    let facts = vec![
        revised("kind", Some(&old.kind), Some(&new.kind)),
        revised("grade", old.grade.as_deref(), new.grade.as_deref()),
        count("nuts", old.nuts, new.nuts),
        count("washers", old.washers, new.washers),
        revised("place", old.place.as_deref(), new.place.as_deref()),
    ];
    let finding = |(verdict, words): (Verdict, Vec<Option<String>>)| {
        let words: Vec<_> = words.into_iter().flatten().collect();
        (!words.is_empty()).then(|| (verdict, words.join("; ")))
    };
    let findings = [(Verdict::Moved, motion), (Verdict::Resized, sizes), (Verdict::Changed, facts)];
    findings.into_iter().filter_map(finding).collect()
}
