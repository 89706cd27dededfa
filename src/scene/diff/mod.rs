//! What differs between two scenes: parts, the analysis model and its loads.

mod bodies;
mod bolts;
mod cuts;
mod loads;
mod pairing;
mod parts;
mod surface;
#[cfg(test)]
mod tests;

use glam::DVec3;
use serde::Serialize;

use super::analysis::{Extent, Fixity, Item, Place};
use super::{Label, Scene, figures, triple};
use pairing::{Pairing, Thing};

#[derive(Debug, Default, Serialize)]
pub(crate) struct Difference {
    pub changes: Vec<Change>,
    /// Parts, nodes, members and surfaces that are the same in both.
    pub unchanged: usize,
    /// Parts that have no shape in either, so that only their axes and section names were compared.
    pub without_shape: Vec<String>,
    /// For each file, what could not be read, and so was not compared.
    pub not_read: [Vec<String>; 2],
    /// The kinds of thing that were not compared at all.
    pub not_compared: Vec<&'static str>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Change {
    pub change: Verdict,
    /// `part`, `bolt`, `mark`, `assembly`, `node`, `member`, `surface`, `load` or `factor`.
    pub what: &'static str,
    pub name: String,
    pub mark: Option<String>,
    pub guid: Option<String>,
    /// Its instance number in the first file.
    pub old: Option<u64>,
    /// Its instance number in the second file.
    pub new: Option<u64>,
    pub detail: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Verdict {
    Removed,
    Added,
    Mirrored,
    Resized,
    Moved,
    Changed,
    Renamed,
}

impl Change {
    fn named(change: Verdict, what: &'static str, name: String, detail: String) -> Self {
        Self { change, what, name, mark: None, guid: None, old: None, new: None, detail }
    }
}

/// `tolerance` is how far, in millimetres, a surface or a node may lie from where it was.
pub(crate) fn compare(old: &Scene, new: &Scene, tolerance: f64) -> Difference {
    let mut difference = Difference { not_read: [old, new].map(Scene::not_read), ..Difference::default() };
    parts::compare(old, new, tolerance, &mut difference);
    difference.not_compared = match old.takeoff.as_ref().zip(new.takeoff.as_ref()) {
        Some((old, new)) => {
            bolts::compare(old, new, tolerance, &mut difference);
            vec!["properties", "phases", "colours", "the shapes of bolt heads and nuts", "analysis results"]
        }
        None => vec!["grades", "marks", "assemblies", "properties", "phases", "colours", "analysis results"],
    };
    compare_analysis(old, new, tolerance, &mut difference);
    difference.changes.sort_by(|a, b| (a.change, a.what, &a.name).cmp(&(b.change, b.what, &b.name)));
    difference
}

fn compare_analysis(old: &Scene, new: &Scene, tolerance: f64, difference: &mut Difference) {
    const SORTS: [&str; 3] = ["node", "member", "surface"];
    let (old, new) = (&old.analysis, &new.analysis);
    let things = [old, new].map(|analysis| {
        let items = analysis.items.iter();
        items
            .map(|item| Thing {
                label: &item.label,
                mark: None,
                sort: item.extent as u8,
                centre: item.place.centre(),
                optional: false,
            })
            .collect::<Vec<_>>()
    });
    let mut alike = |a: usize, b: usize| displacement(&old.items[a], &new.items[b], tolerance).is_none();
    let pairing = Pairing::new(&things[0], &things[1], tolerance, &mut alike);
    let what = |thing: &Thing| SORTS[usize::from(thing.sort)];
    difference.record(&things, &pairing, what, |a, b| compare_items(&old.items[a], &new.items[b], tolerance));
    difference.changes.extend(loads::compare(old, new, &pairing.partners[1]));
}

impl Difference {
    fn record(
        &mut self,
        [old, new]: &[Vec<Thing>; 2],
        pairing: &Pairing,
        what: impl Fn(&Thing) -> &'static str,
        mut compare: impl FnMut(usize, usize) -> Vec<(Verdict, String)>,
    ) {
        let change = |(verdict, detail), thing: &Thing, a: Option<&Label>, b: Option<&Label>| Change {
            mark: thing.mark.map(String::from),
            guid: thing.label.guid.clone(),
            old: a.and_then(|label| label.instance),
            new: b.and_then(|label| label.instance),
            ..Change::named(verdict, what(thing), thing.label.title().into(), detail)
        };
        let place = |thing: &Thing| {
            let section = thing.label.section.as_ref().map_or(String::new(), |section| format!("{section} "));
            format!("{section}at {} mm", triple(thing.centre.round()))
        };
        for (at, (a, partner)) in old.iter().zip(&pairing.partners[0]).enumerate() {
            let Some(partner) = *partner else {
                self.changes
                    .extend((!a.optional).then(|| change((Verdict::Removed, place(a)), a, Some(a.label), None)));
                continue;
            };
            let b = new[partner].label;
            let mut found = compare(at, partner);
            let named = !a.label.title().is_empty() && !b.title().is_empty();
            if named && !a.label.names().any(|name| b.names().any(|other| other == name)) {
                found.push((Verdict::Renamed, format!("to {}", b.title())));
            }
            self.unchanged += usize::from(found.is_empty());
            self.changes.extend(found.into_iter().map(|finding| change(finding, a, Some(a.label), Some(b))));
        }
        for (b, _) in new.iter().zip(&pairing.partners[1]).filter(|(b, partner)| partner.is_none() && !b.optional) {
            self.changes.push(change((Verdict::Added, place(b)), b, None, Some(b.label)));
        }
    }
}

/// How an item has moved, if it has. A surface may start at any of its corners.
fn displacement(old: &Item, new: &Item, tolerance: f64) -> Option<String> {
    let near = |a: &DVec3, b: &DVec3| a.distance(*b) <= tolerance;
    let (extent, old, new) = (old.extent, &old.place, &new.place);
    if extent == Extent::Line {
        let ends =
            [("start", old.points.first().zip(new.points.first())), ("end", old.points.last().zip(new.points.last()))];
        let moved = ends.into_iter().filter_map(|(end, points)| Some((end, points.filter(|(a, b)| !near(a, b))?)));
        let words: Vec<_> = moved.map(|(end, (a, b))| format!("its {end} by {} mm", triple(*b - *a))).collect();
        return (!words.is_empty()).then(|| words.join(", "));
    }
    let covers = |a: &Place, b: &Place| a.points.iter().all(|point| b.points.iter().any(|other| near(point, other)));
    (!covers(old, new) || !covers(new, old)).then(|| format!("by {} mm", triple(new.centre() - old.centre())))
}

fn compare_items(old: &Item, new: &Item, tolerance: f64) -> Vec<(Verdict, String)> {
    let mut found: Vec<_> =
        displacement(old, new, tolerance).map(|words| (Verdict::Moved, words)).into_iter().collect();
    if let (Extent::Line, true, Some(a), Some(b)) = (old.extent, found.is_empty(), old.axes, new.axes)
        && a.z.angle_between(b.z) > 1e-3
    {
        found.push((Verdict::Moved, format!("its section turned {:.2}°", a.z.angle_between(b.z).to_degrees())));
    }
    let fixity = |fixity: Option<&Fixity>, otherwise: &str| Some(fixity.map_or(otherwise.into(), Fixity::words));
    let aspects = [old, new].map(|item| {
        [
            (Verdict::Resized, "section", item.label.section.as_ref().map(|name| name.trim().to_string())),
            (Verdict::Resized, "thickness", item.thickness.map(|thickness| format!("{} mm", figures(thickness)))),
            (Verdict::Changed, "support", fixity(item.support(), "free")),
            (Verdict::Changed, "start", fixity(item.release(0), "rigid")),
            (Verdict::Changed, "end", fixity(item.release(1), "rigid")),
        ]
    });
    for ((verdict, aspect, before), (_, _, after)) in aspects[0].iter().zip(&aspects[1]) {
        if let Some((before, after)) = before.as_ref().zip(after.as_ref()).filter(|(before, after)| before != after) {
            found.push((*verdict, format!("{aspect}: {before} to {after}")));
        }
    }
    found
}

/// `grade: S235 to S355`, if both models can say and they differ.
fn revised(what: &str, old: Option<&str>, new: Option<&str>) -> Option<String> {
    let [old, new] = [old?, new?].map(|text| if text.trim().is_empty() { "none" } else { text.trim() });
    (old != new).then(|| format!("{what}: {old} to {new}"))
}

/// `length: 100 to 120 mm`, if they differ by more than the tolerance.
fn resized(what: &str, old: Option<f64>, new: Option<f64>, tolerance: f64) -> Option<String> {
    let (old, new) = (old?, new?);
    ((old - new).abs() > tolerance).then(|| format!("{what}: {} to {} mm", hundredths(old), hundredths(new)))
}

fn hundredths(number: f64) -> String {
    figures((number * 100.0).round() / 100.0)
}
