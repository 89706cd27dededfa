//! A scene as a tree of things to draw, which the page and the glTF file both write.

use std::collections::BTreeMap;

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::analysis::{Analysis, Extent, Item};
use super::glyphs::{ARROWS, Pen};
use super::load::Load;
use super::{Key, Label, Scene, Table, counted, figures, triple};
use crate::geometry::{Frame, Mesh};
use crate::report::Note;

/// The layers, as the page numbers them.
const PARTS: usize = 0;
const ANALYSIS: usize = 1;
const FIRST_LOAD_CASE: usize = 2;

const NODE_COLOUR: [u8; 4] = [50, 60, 75, 255];
const SUPPORT_COLOUR: [u8; 4] = [40, 160, 90, 255];
const MEMBER_COLOUR: [u8; 4] = [45, 100, 190, 255];
const SURFACE_COLOUR: [u8; 4] = [110, 160, 220, 70];
const LOAD_COLOUR: [u8; 4] = [240, 120, 20, 255];

#[derive(Debug, Default)]
pub(crate) struct Picture {
    pub(super) title: String,
    pub(super) summary: String,
    pub(super) shapes: Vec<Mesh>,
    /// The shapes from here on are symbols.
    pub(super) first_symbol: usize,
    /// A parent stands before its children.
    pub(super) entries: Vec<Entry>,
    pub(super) load_cases: Vec<String>,
    pub(super) notes: Vec<Note>,
}

#[derive(Debug)]
pub(super) struct Entry {
    pub label: Label,
    pub parent: Option<usize>,
    pub layer: usize,
    pub body: Option<Body>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Body {
    pub shape: usize,
    pub frame: Frame,
    pub colour: [u8; 4],
}

impl Picture {
    pub fn new(scene: Scene, title: &str) -> Self {
        let Scene { shapes, parts, assemblies, analysis, general_notes: notes, .. } = scene;
        let count = |extent| analysis.items.iter().filter(|item| item.extent == extent).count();
        let counts = [
            (parts.len(), "part", "parts"),
            (assemblies.len(), "assembly", "assemblies"),
            (count(Extent::Point), "node", "nodes"),
            (count(Extent::Line), "member", "members"),
            (count(Extent::Area), "surface", "surfaces"),
            (analysis.loads.len(), "load", "loads"),
        ];
        let counts: Vec<_> = counts.iter().filter(|c| c.0 > 0).map(|(n, one, many)| counted(*n, one, many)).collect();
        let summary = if counts.is_empty() { "nothing to draw".into() } else { counts.join(", ") };
        let mut picture =
            Self { title: title.into(), summary, first_symbol: shapes.len(), shapes, notes, ..Self::default() };

        picture.add_analysis(&analysis);
        let bodies = parts
            .into_iter()
            .map(|part| (part.label, part.shape.map(|shape| Body { shape, frame: part.frame, colour: part.colour })));
        picture.add_parts(assemblies.into_iter().map(|label| (label, None)).chain(bodies).collect());
        picture.centre_shapes();
        picture
    }

    pub fn summary(&self) -> &str {
        &self.summary
    }

    fn add(&mut self, label: Label, parent: Option<usize>, layer: usize, body: Option<Body>) -> usize {
        self.entries.push(Entry { label, parent, layer, body });
        self.entries.len() - 1
    }

    fn add_folder(&mut self, name: &str, class: &str, parent: Option<usize>, layer: usize) -> usize {
        self.add(Label { name: Some(name.into()), class: class.into(), ..Label::default() }, parent, layer, None)
    }

    fn add_symbol(&mut self, label: Label, parent: usize, layer: usize, mesh: Mesh, colour: [u8; 4]) {
        let body = Body { shape: self.shapes.len(), frame: Frame::WORLD, colour };
        self.shapes.push(mesh);
        self.add(label, Some(parent), layer, Some(body));
    }

    /// Each goes under its assembly. Loose parts go under their class, as does a ring of assemblies.
    fn add_parts(&mut self, mut things: Vec<(Label, Option<Body>)>) {
        things.sort_by_cached_key(|(label, _)| natural(label.title()));
        let places: FxHashMap<Key, usize> = things.iter().enumerate().map(|(at, thing)| (thing.0.key, at)).collect();
        let mut children = vec![Vec::new(); things.len()];
        let mut roots = Vec::new();
        for (at, (label, _)) in things.iter().enumerate() {
            label.parent.and_then(|key| places.get(&key)).map_or(&mut roots, |above| &mut children[*above]).push(at);
        }
        let mut waiting: Vec<_> = things.into_iter().map(Some).collect();
        let mut folders = FxHashMap::default();
        for root in roots.into_iter().chain(0..waiting.len()) {
            let Some((label, _)) = &waiting[root] else { continue };
            let folder = children[root].is_empty().then(|| {
                *folders.entry(label.class.clone()).or_insert_with_key(|class| self.add_folder(class, "", None, PARTS))
            });
            let mut pending = vec![(root, folder)];
            while let Some((at, parent)) = pending.pop() {
                if let Some((label, body)) = waiting[at].take() {
                    let entry = self.add(label, parent, PARTS, body);
                    pending.extend(children[at].iter().rev().map(|child| (*child, Some(entry))));
                }
            }
        }
    }

    fn add_analysis(&mut self, analysis: &Analysis) {
        let pen = Pen::fitting(&analysis.items);
        let mut folders = FxHashMap::default();
        let mut items: Vec<_> = analysis.items.iter().collect();
        items.sort_by_cached_key(|item| (item.extent, natural(item.label.title())));
        for item in items {
            let (name, colour) = match item.extent {
                _ if item.support().is_some() => ("Supports", SUPPORT_COLOUR),
                Extent::Point => ("Nodes", NODE_COLOUR),
                Extent::Line => ("Members", MEMBER_COLOUR),
                Extent::Area => ("Surfaces", SURFACE_COLOUR),
            };
            let folder = *folders.entry(name).or_insert_with(|| self.add_folder(name, "", None, ANALYSIS));
            self.add_symbol(with_rows(&item.label, item_rows(item)), folder, ANALYSIS, pen.item(item), colour);
        }

        let mut cases: BTreeMap<&str, Vec<&Load>> = BTreeMap::new();
        for load in &analysis.loads {
            load.cases().into_iter().for_each(|(case, _)| cases.entry(case).or_default().push(load));
        }
        let carriers = analysis.items_by_key();
        for (case, loads) in cases {
            let layer = FIRST_LOAD_CASE + self.load_cases.len();
            self.load_cases.push(case.into());
            let all = *folders.entry("Loads").or_insert_with(|| self.add_folder("Loads", "", None, ANALYSIS));
            let folder = self.add_folder(case, "Load case", Some(all), layer);
            let carrier = |load: &Load| load.on.and_then(|key| carriers.get(&key).copied());
            let spots: Vec<_> = loads.iter().map(|load| load.samples(&ARROWS)).collect();
            let mut most = BTreeMap::new();
            for (load, spots) in loads.iter().zip(&spots) {
                let most = most.entry((load.spread.quantity, load.spread.per)).or_insert(f64::MIN_POSITIVE);
                *most = spots.iter().map(|spot| spot.value[0].length()).fold(*most, f64::max);
            }
            for (load, spots) in loads.iter().zip(&spots) {
                let on = carrier(load).map(|item| ("On".to_string(), item.label.mention()));
                let label = with_rows(&load.label, on.into_iter().chain(load.rows()).collect());
                let mesh = pen.load(load, spots, most[&(load.spread.quantity, load.spread.per)]);
                self.add_symbol(label, folder, layer, mesh, LOAD_COLOUR);
            }
        }
    }

    /// Single precision is enough once each shape lies around its own origin.
    fn centre_shapes(&mut self) {
        let shifts: Vec<DVec3> = (self.shapes.iter_mut())
            .map(|shape| {
                let shift = shape.points.first().copied().unwrap_or_default();
                shape.points.iter_mut().for_each(|point| *point -= shift);
                shift
            })
            .collect();
        for entry in &mut self.entries {
            entry.body.take_if(|body| self.shapes[body.shape].triangles.is_empty());
            if let Some(body) = &mut entry.body {
                body.frame.origin = body.frame.point(shifts[body.shape]);
            }
        }
    }
}

fn with_rows(label: &Label, rows: Vec<(String, String)>) -> Label {
    let mut label = label.clone();
    label.tables.insert(0, Table { name: "Analysis".into(), rows });
    label
}

fn item_rows(item: &Item) -> Vec<(String, String)> {
    let places: Vec<_> = item.place.points.iter().take(8).map(|point| triple(*point)).collect();
    let rows = [
        ("At (mm)", Some(places.join(" "))),
        ("z axis", item.axes.map(|axes| triple(axes.z))),
        ("Thickness", item.thickness.map(|thickness| format!("{} mm", figures(thickness)))),
        ("Support", item.support().map(|fixity| fixity.words())),
        ("Held at start", item.release(0).map(|fixity| fixity.words())),
        ("Held at end", item.release(1).map(|fixity| fixity.words())),
    ];
    rows.into_iter().filter_map(|(name, value)| Some((name.to_string(), value?))).collect()
}

/// A key that sorts B2 before B10.
fn natural(name: &str) -> Vec<(usize, Vec<u8>)> {
    let name = name.to_lowercase();
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assembly(key: Key, name: &str, parent: Option<Key>) -> Label {
        Label { key, parent, name: Some(name.into()), class: "Assembly".into(), ..Label::default() }
    }

    fn tree(assemblies: Vec<Label>) -> Vec<(String, Option<usize>)> {
        let picture = Picture::new(Scene { assemblies, ..Scene::default() }, "");
        picture.entries.iter().map(|entry| (entry.label.title().to_string(), entry.parent)).collect()
    }

    #[test]
    fn children_follow_their_parent_in_natural_order() {
        let found = tree(vec![assembly(1, "B10", Some(3)), assembly(2, "B2", Some(3)), assembly(3, "Frame", None)]);
        assert_eq!(found, [("Frame".into(), None), ("B2".into(), Some(0)), ("B10".into(), Some(0))]);
    }

    #[test]
    fn a_ring_of_assemblies_is_listed_once() {
        let found = tree(vec![assembly(1, "A", Some(2)), assembly(2, "B", Some(1))]);
        assert_eq!(found, [("A".into(), None), ("B".into(), Some(0))]);
    }
}
