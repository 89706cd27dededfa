//! The four lists, in each of which equal things are one row.

use std::collections::{BTreeMap, BTreeSet};

use super::table::{Cell, Table};
use super::{Assembly, BoltGroup, Piece, Takeoff, in_mark_order, stated};
use crate::geometry::{Feature, Hole};

/// Sizes that differ by less than this many millimetres, and weights by less than this share, are rounding noise.
const SAME_SIZE: f64 = 0.5;
const SAME_WEIGHT: f64 = 0.005;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Subject {
    Parts,
    Assemblies,
    Bolts,
    Holes,
}

/// A piece, with its weights after and before its cuts.
#[derive(Clone, Copy)]
struct Weighed<'a> {
    piece: &'a Piece,
    net: Option<f64>,
    gross: Option<f64>,
    holes: usize,
    cuts: usize,
}

/// An assembly and its own parts, of which the first is the main one.
struct Built<'a> {
    assembly: &'a Assembly,
    parts: Vec<Weighed<'a>>,
    weight: Option<f64>,
}

impl Takeoff {
    pub fn list(&self, subject: Subject) -> Table {
        match subject {
            Subject::Parts => self.part_list(),
            Subject::Assemblies => self.assembly_list(),
            Subject::Bolts => self.bolt_list(),
            Subject::Holes => self.hole_list(),
        }
    }

    fn weighed(&self) -> impl Iterator<Item = Weighed<'_>> {
        self.pieces.iter().zip(self.weights()).map(|(piece, [net, gross])| {
            let cuts = self.cuts_of(piece).iter().filter(|cut| !matches!(cut.feature, Feature::Holes { .. })).count();
            Weighed { piece, net, gross, holes: self.holes_of(piece).len(), cuts }
        })
    }

    fn equal_parts(&self) -> Vec<Vec<Weighed<'_>>> {
        let key = |Weighed { piece, holes, .. }: &Weighed| {
            ([&piece.mark, &piece.section, &piece.grade].map(|text| in_mark_order(stated(text).unwrap_or(""))), *holes)
        };
        let mut parts: Vec<_> = self.weighed().collect();
        parts.sort_by(|a, b| b.piece.length.unwrap_or(0.0).total_cmp(&a.piece.length.unwrap_or(0.0)));
        grouped(parts, key, |a, b| {
            let sizes = |piece: &Piece| [piece.length, piece.width, piece.thickness];
            sizes(a.piece).into_iter().zip(sizes(b.piece)).all(|(a, b)| near(a, b, SAME_SIZE))
                && same_weight(a.net, b.net)
        })
    }

    fn part_list(&self) -> Table {
        let row = |equal: &Vec<Weighed>| {
            let Weighed { piece, net, gross, holes, cuts } = equal[0];
            let quantity = quantity(equal);
            let assemblies = || equal.iter().filter_map(|one| self.assembly_of(one.piece));
            vec![
                Cell::text(stated(&piece.mark)),
                Cell::Count(quantity),
                Cell::text(stated(&piece.section)),
                Cell::text(stated(&piece.grade)),
                Cell::rounded(piece.length, 1),
                Cell::rounded(piece.width, 1),
                Cell::rounded(piece.thickness, 2),
                Cell::rounded(net, 3),
                Cell::rounded(gross, 3),
                Cell::rounded(net.map(|net| net * quantity as f64), 3),
                Cell::Count(holes),
                Cell::Count(cuts),
                each_once(equal.iter().filter_map(|one| stated(&one.piece.name))),
                each_once(assemblies().filter_map(|assembly| stated(&assembly.mark))),
                each_once(assemblies().filter_map(|assembly| stated(&assembly.phase))),
            ]
        };
        let columns = "mark quantity section grade length_mm width_mm thickness_mm weight_kg gross_weight_kg \
                       total_weight_kg holes cuts name assemblies phase";
        Table::new(columns, self.equal_parts().iter().map(row))
    }

    fn assembly_list(&self) -> Table {
        let mut parts: BTreeMap<Option<u64>, Vec<Weighed>> = BTreeMap::new();
        self.weighed().for_each(|one| parts.entry(one.piece.assembly).or_default().push(one));
        let built = self.assemblies.iter().filter_map(|assembly| {
            let mut parts = parts.remove(&Some(assembly.key))?;
            let length = |one: &Weighed| one.piece.length.unwrap_or(0.0);
            parts.sort_by(|a, b| b.piece.main.cmp(&a.piece.main).then(length(b).total_cmp(&length(a))));
            Some(Built { assembly, weight: parts.iter().map(|one| one.net).sum(), parts })
        });
        let key = |one: &Built| {
            let main = one.parts[0].piece;
            (in_mark_order(one.assembly.title()), main.section.clone(), main.grade.clone(), one.parts.len())
        };
        let alike = |a: &Built, b: &Built| {
            same_weight(a.weight, b.weight) && near(a.parts[0].piece.length, b.parts[0].piece.length, SAME_SIZE)
        };
        let row = |equal: Vec<Built>| {
            let (Built { assembly, parts, weight }, main) = (&equal[0], equal[0].parts[0].piece);
            vec![
                Cell::text(stated(&assembly.mark)),
                Cell::Count(equal.len()),
                Cell::text(stated(&main.section)),
                Cell::text(stated(&main.grade)),
                Cell::rounded(main.length, 1),
                Cell::rounded(*weight, 3),
                Cell::rounded(weight.map(|weight| weight * equal.len() as f64), 3),
                Cell::Count(parts.len()),
                Cell::text(stated(&main.mark)),
                each_once(equal.iter().filter_map(|one| stated(&one.assembly.name))),
                each_once(equal.iter().filter_map(|one| stated(&one.assembly.phase))),
            ]
        };
        let columns = "mark quantity section grade length_mm weight_kg total_weight_kg parts main_part name phase";
        Table::new(columns, grouped(built, key, alike).into_iter().map(row))
    }

    fn bolt_list(&self) -> Table {
        let key = |group: &&BoltGroup| {
            let BoltGroup { kind, grade, place, nuts, washers, .. } = group;
            (kind.clone(), tenths(group.diameter), tenths(group.length), grade.clone(), place.clone(), *nuts, *washers)
        };
        let row = |equal: Vec<&BoltGroup>| {
            let first = equal[0];
            vec![
                Cell::text(Some(&first.kind)),
                Cell::Count(equal.iter().map(|group| group.points.len()).sum()),
                Cell::rounded(first.diameter, 2),
                Cell::rounded(first.length, 2),
                Cell::text(stated(&first.grade)),
                Cell::Count(first.nuts),
                Cell::Count(first.washers),
                Cell::text(stated(&first.place)),
                each_once(equal.iter().filter_map(|group| stated(&group.name))),
            ]
        };
        let columns = "kind quantity diameter_mm length_mm grade nuts washers place name";
        Table::new(columns, grouped(&self.bolts, key, |_, _| true).into_iter().map(row))
    }

    fn hole_list(&self) -> Table {
        let mut rows = Vec::new();
        for equal in self.equal_parts() {
            // Pieces of one row have as many holes, but these need not be of the same sizes.
            let holes = equal.iter().flat_map(|one| {
                let (piece, holes) = (one.piece, self.holes_of(one.piece));
                holes.into_iter().map(move |drilling| (hole_sizes(drilling.hole), piece.frames.len()))
            });
            let key = |((kind, width, length), _): &(HoleSizes, usize)| (*kind, tenths(Some(*width)), tenths(*length));
            for same in grouped(holes, key, |_, _| true) {
                let (piece, (kind, width, length)) = (equal[0].piece, same[0].0);
                let count: usize = same.iter().map(|(_, places)| places).sum();
                rows.push(vec![
                    Cell::text(stated(&piece.mark)),
                    Cell::Count(count),
                    Cell::text(Some(kind)),
                    Cell::rounded(Some(width), 1),
                    Cell::rounded(length, 1),
                    Cell::Count(quantity(&equal)),
                    Cell::text(stated(&piece.section)),
                    Cell::text(stated(&piece.grade)),
                    each_once(equal.iter().filter_map(|one| stated(&one.piece.name))),
                ]);
            }
        }
        Table::new("mark quantity kind diameter_mm length_mm pieces section grade name", rows)
    }
}

/// A hole's kind, its diameter or its width, and its length if it is not round.
type HoleSizes = (&'static str, f64, Option<f64>);

pub(crate) fn hole_sizes(hole: Hole) -> HoleSizes {
    match hole {
        Hole::Round { radius } => ("round", 2.0 * radius, None),
        Hole::Slot { length, height } => ("slotted", height, Some(length)),
        Hole::Rectangular { length, height, .. } => ("rectangular", height, Some(length)),
    }
}

fn quantity(equal: &[Weighed]) -> usize {
    equal.iter().map(|one| one.piece.frames.len()).sum()
}

/// In the order of their keys, the items of one key that are like the first of their group.
fn grouped<T, K: Ord>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
    alike: impl Fn(&T, &T) -> bool,
) -> Vec<Vec<T>> {
    let mut by_key: BTreeMap<K, Vec<Vec<T>>> = BTreeMap::new();
    for item in items {
        let groups = by_key.entry(key(&item)).or_default();
        match groups.iter_mut().rfind(|group| alike(&group[0], &item)) {
            Some(group) => group.push(item),
            None => groups.push(vec![item]),
        }
    }
    by_key.into_values().flatten().collect()
}

fn near(a: Option<f64>, b: Option<f64>, tolerance: f64) -> bool {
    a.zip(b).map_or(a.is_none() && b.is_none(), |(a, b)| (a - b).abs() <= tolerance)
}

fn same_weight(a: Option<f64>, b: Option<f64>) -> bool {
    near(a, b, SAME_WEIGHT * a.unwrap_or(0.0))
}

fn tenths(size: Option<f64>) -> Option<i64> {
    // The offset keeps a size such as 19.05 from falling to either side by its noise.
    size.map(|size| (size * 10.0 + 0.01).round() as i64)
}

/// The different texts in one cell. A long list is cut short, since a spreadsheet's cell is limited.
fn each_once<'a>(texts: impl Iterator<Item = &'a str>) -> Cell {
    const MOST: usize = 100;
    let mut texts: Vec<_> = texts.collect::<BTreeSet<_>>().into_iter().collect();
    texts.sort_by_cached_key(|text| in_mark_order(text));
    let more = if texts.len() > MOST { format!(" and {} more", texts.len() - MOST) } else { String::new() };
    texts.truncate(MOST);
    Cell::text(Some(&(texts.join(", ") + &more)))
}
