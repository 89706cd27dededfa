//! What differs between the parts of two scenes: their solids, and what the shop knows them by.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use super::bodies::Bodies;
use super::pairing::{Pairing, Thing};
use super::{Change, Difference, Verdict, cuts, resized, revised};
use crate::scene::{Part, Scene, counted};
use crate::takeoff::{Assembly, Piece, Takeoff, stated};

/// A part, and what the take-off has for it.
struct Listed<'a> {
    part: &'a Part,
    piece: Option<(&'a Takeoff, &'a Piece)>,
}

pub(super) fn compare(old: &Scene, new: &Scene, tolerance: f64, difference: &mut Difference) {
    let takeoffs = old.takeoff.as_ref().zip(new.takeoff.as_ref());
    let mut sides = [listed(old, takeoffs.map(|both| both.0)), listed(new, takeoffs.map(|both| both.1))];
    if let Some(takeoffs) = takeoffs {
        difference.changes.extend(take_one_sided_fasteners(&mut sides));
        difference.changes.extend(quantities(takeoffs.into()));
    }
    let mut bodies = Bodies::new([old, new], tolerance);
    let things = [0, 1].map(|side| {
        let things = sides[side].iter().map(|Listed { part, piece }| Thing {
            label: &part.label,
            mark: piece.and_then(|(_, piece)| stated(&piece.mark)),
            sort: 0,
            centre: bodies.centre(side, part),
            optional: part.implied,
        });
        things.collect::<Vec<_>>()
    });
    let mut alike = |a: usize, b: usize| bodies.coincide(sides[0][a].part, sides[1][b].part);
    let pairing = Pairing::new(&things[0], &things[1], 10.0 * tolerance, &mut alike);
    let mut without_shape = Vec::new();
    let findings = |a: usize, b: usize| {
        let (a, b) = (&sides[0][a], &sides[1][b]);
        if a.part.shape.is_none() && b.part.shape.is_none() {
            without_shape.push(b.part.label.mention());
        }
        let solid = bodies.compare(a.part, b.part);
        match a.piece.zip(b.piece) {
            Some(pieces) => revision(solid, pieces.into(), tolerance),
            None => solid.into_iter().collect(),
        }
    };
    difference.record(&things, &pairing, |_| "part", findings);
    difference.without_shape = without_shape;
}

/// The scene's parts, but for the take-off's bolts, which are compared one by one however a file groups them.
fn listed<'a>(scene: &'a Scene, takeoff: Option<&'a Takeoff>) -> Vec<Listed<'a>> {
    let Some(takeoff) = takeoff else { return scene.parts.iter().map(|part| Listed { part, piece: None }).collect() };
    let pieces: FxHashMap<_, _> = takeoff.pieces.iter().filter_map(|piece| Some((piece.instance?, piece))).collect();
    let joints: FxHashSet<_> = takeoff.bolts.iter().filter_map(|group| group.instance).collect();
    let is_joint = |instance: Option<u64>| instance.is_some_and(|instance| joints.contains(&instance));
    let layouts: FxHashSet<_> =
        scene.assemblies.iter().filter(|label| is_joint(label.instance)).map(|label| Some(label.key)).collect();
    let is_bolt =
        |part: &Part| part.fastener && (is_joint(part.label.instance) || layouts.contains(&part.label.parent));
    let piece = |part: &Part| Some((takeoff, *pieces.get(&part.label.instance?)?));
    scene.parts.iter().filter(|part| !is_bolt(part)).map(|part| Listed { part, piece: piece(part) }).collect()
}

/// Fasteners that are no bolts, such as groups of holes, are one difference if the other model has none at all.
fn take_one_sided_fasteners(sides: &mut [Vec<Listed>; 2]) -> Option<Change> {
    let is_odd = |one: &Listed| one.part.fastener && one.piece.is_none();
    let (verdict, side, count) = match [0, 1].map(|side| sides[side].iter().filter(|one| is_odd(one)).count()) {
        [count @ (2..), 0] => (Verdict::Removed, 0, count),
        [0, count @ (2..)] => (Verdict::Added, 1, count),
        _ => return None,
    };
    let name = sides[side].iter().find(|one| is_odd(one))?.part.label.mention();
    sides[side].retain(|one| !is_odd(one));
    let detail = format!("{} that give no bolts, such as groups of holes", counted(count, "fastener", "fasteners"));
    Some(Change::named(verdict, "part", name, detail))
}

/// Each piece mark and assembly mark that both models have, in different numbers.
fn quantities(takeoffs: [&Takeoff; 2]) -> Vec<Change> {
    let mut counts: BTreeMap<_, [usize; 2]> = BTreeMap::new();
    for (side, takeoff) in takeoffs.into_iter().enumerate() {
        let pieces = takeoff.pieces.iter().map(|piece| ("mark", &piece.mark, piece.frames.len()));
        let built: BTreeSet<_> = takeoff.pieces.iter().filter_map(|piece| piece.assembly).collect();
        let assemblies = takeoff.assemblies.iter().filter(|assembly| built.contains(&assembly.key));
        for (what, mark, count) in pieces.chain(assemblies.map(|assembly| ("assembly", &assembly.mark, 1))) {
            stated(mark).into_iter().for_each(|mark| counts.entry((what, mark)).or_default()[side] += count);
        }
    }
    let differing = counts.into_iter().filter(|(_, [old, new])| old != new && *old > 0 && *new > 0);
    let change = |((what, mark), [old, new]): ((&'static str, &str), [usize; 2])| Change {
        mark: Some(mark.into()),
        ..Change::named(Verdict::Changed, what, mark.into(), format!("quantity: {old} to {new}"))
    };
    differing.map(change).collect()
}

/// How the solid differs, in the shop's words where there are any, and which facts have changed.
fn revision(
    solid: Option<(Verdict, String)>,
    pieces: [(&Takeoff, &Piece); 2],
    tolerance: f64,
) -> Vec<(Verdict, String)> {
    let [(_, old), (_, new)] = pieces;
    let is_respelt = old.section.as_deref().map(plainly) == new.section.as_deref().map(plainly);
    let mut section = revised("section", old.section.as_deref(), new.section.as_deref()).filter(|_| !is_respelt);
    let solid = solid.map(|(verdict, measured)| {
        if verdict != Verdict::Resized {
            return (verdict, measured);
        }
        let sizes = [section.take(), resized("length", old.length, new.length, tolerance)];
        let words: Vec<_> = sizes.into_iter().flatten().chain(cuts::compare(pieces, tolerance)).collect();
        (verdict, if words.is_empty() { measured } else { words.join("; ") })
    });
    let [before, after] = pieces.map(|(takeoff, piece)| takeoff.assembly_of(piece).map(Assembly::title));
    let facts = [
        revised("mark", old.mark.as_deref(), new.mark.as_deref()),
        revised("assembly", before, after),
        // Sizes that differ within the tolerance give other names.
        section.filter(|_| !old.section_is_sizes && !new.section_is_sizes),
        revised("grade", old.grade.as_deref(), new.grade.as_deref()),
    ];
    let facts: Vec<_> = facts.into_iter().flatten().collect();
    solid.into_iter().chain((!facts.is_empty()).then(|| (Verdict::Changed, facts.join("; ")))).collect()
}

/// Exporters spell one section as `L80x8`, `L 80X8` and `L80*8`.
fn plainly(section: &str) -> String {
    section.to_uppercase().replace('*', "X").replace(' ', "")
}
