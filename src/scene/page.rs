//! The picture as one HTML page that needs no network. Its script is in `viewer/`, whose `picture.js` reads this.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use glam::DVec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::picture::Body;
use super::{Picture, Table};
use crate::geometry::Mesh;
use crate::report::Note;

const PAGE: &str = include_str!("../../viewer/page.html");
const STYLE: &str = include_str!("../../viewer/page.css");
/// Each module stands after those that it imports.
const MODULES: [&str; 5] = [
    include_str!("../../viewer/src/picture.js"),
    include_str!("../../viewer/src/camera.js"),
    include_str!("../../viewer/src/renderer.js"),
    include_str!("../../viewer/src/panels.js"),
    include_str!("../../viewer/src/main.js"),
];

/// An edge is drawn where the cosine between its faces is less than this, which is about 35 degrees.
const CREASE: f64 = 0.82;

#[derive(Serialize)]
struct Data<'a> {
    title: &'a str,
    summary: &'a str,
    items: Vec<Item<'a>>,
    tables: Vec<&'a Table>,
    notes: &'a [Note],
    load_cases: &'a [String],
    sizes: Vec<[usize; 3]>,
    points: String,
    triangles: String,
    edges: String,
}

#[derive(Serialize)]
struct Item<'a> {
    name: &'a str,
    class: &'a str,
    layer: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    mark: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    section: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    guid: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    parent: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    body: Option<Placed>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tables: Vec<usize>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [Note],
}

#[derive(Serialize)]
struct Placed {
    shape: usize,
    matrix: [f32; 12],
    colour: [u8; 4],
}

impl Placed {
    fn new(body: Body, centre: DVec3) -> Self {
        let columns = [body.frame.x, body.frame.y(), body.frame.z, body.frame.origin - centre];
        let matrix = std::array::from_fn(|at| columns[at % 4][at / 4] as f32);
        Self { shape: body.shape, matrix, colour: body.colour }
    }
}

pub(crate) fn write(picture: &Picture) -> String {
    // The modules become one, since a page that is one file has nowhere to import from.
    let lines = MODULES.iter().flat_map(|module| module.lines()).filter(|line| !line.starts_with("import "));
    let page =
        PAGE.replacen("/* STYLE */", STYLE, 1).replacen("/* SCRIPT */", &lines.collect::<Vec<_>>().join("\n"), 1);
    // With no `<` in it, the data can neither end its element nor open another.
    let json = serde_json::json!(data(picture)).to_string().replace('<', "\\u003c");
    page.replacen("/* PICTURE */", &json, 1)
}

fn data(picture: &Picture) -> Data<'_> {
    let Picture { title, summary, shapes, first_symbol, entries, load_cases, notes } = picture;
    // Site coordinates would use up the precision of the page's numbers.
    let centre = entries.iter().find_map(|entry| entry.body).map(|body| body.frame.origin).unwrap_or_default();
    let (mut tables, mut places) = (Vec::new(), FxHashMap::default());
    let items = entries.iter().map(|entry| {
        let label = &entry.label;
        let own_tables = label.tables.iter().map(|table| {
            *places.entry(table).or_insert_with(|| {
                tables.push(table);
                tables.len() - 1
            })
        });
        Item {
            name: label.name.as_deref().unwrap_or_default().trim(),
            class: &label.class,
            layer: entry.layer,
            mark: label.mark.as_deref(),
            section: label.section.as_deref(),
            guid: label.guid.as_deref(),
            instance: label.instance,
            parent: entry.parent,
            body: entry.body.map(|body| Placed::new(body, centre)),
            tables: own_tables.collect(),
            notes: &label.notes,
        }
    });
    let items = items.collect();
    let mut edges: Vec<_> = shapes[..*first_symbol].par_iter().map(creases).collect();
    edges.resize(shapes.len(), Vec::new());
    let sizes = shapes
        .iter()
        .zip(&edges)
        .map(|(mesh, edges)| [mesh.points.len() * 3, mesh.triangles.len() * 3, edges.len() * 2]);
    let points = shapes.iter().flat_map(|mesh| &mesh.points).flat_map(|point| point.as_vec3().to_array());
    Data {
        title,
        summary,
        items,
        tables,
        notes,
        load_cases,
        sizes: sizes.collect(),
        points: encode(points.map(f32::to_bits)),
        triangles: encode(shapes.iter().flat_map(|mesh| mesh.triangles.as_flattened()).copied()),
        edges: encode(edges.iter().flat_map(|edges| edges.as_flattened()).copied()),
    }
}

fn encode(words: impl Iterator<Item = u32>) -> String {
    STANDARD.encode(words.flat_map(u32::to_le_bytes).collect::<Vec<_>>())
}

/// The edges where the surface bends sharply, or ends.
fn creases(mesh: &Mesh) -> Vec<[u32; 2]> {
    let mut sides: Vec<([u32; 2], DVec3)> = Vec::with_capacity(mesh.triangles.len() * 3);
    for &[a, b, c] in &mesh.triangles {
        let [p, q, r] = [a, b, c].map(|at| mesh.points[at as usize]);
        let normal = (q - p).cross(r - p);
        // A sliver's normal is noise; none keeps its edges from being drawn across a flat face.
        let normal = if normal.length() > 1e-4 { normal.normalize() } else { DVec3::NAN };
        sides.extend([[a, b], [b, c], [c, a]].map(|[from, to]| ([from.min(to), from.max(to)], normal)));
    }
    sides.sort_by_key(|(edge, _)| *edge);
    let edges = sides.chunk_by(|a, b| a.0 == b.0);
    let sharp = edges.filter(|faces| faces.len() == 1 || faces.iter().any(|face| face.1.dot(faces[0].1) < CREASE));
    sharp.map(|faces| faces[0].0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::{Label, Scene};

    #[test]
    fn a_name_cannot_become_markup() {
        let name = "</script><!-- /* SCRIPT */ <b>";
        let assemblies = vec![Label { name: Some(name.into()), ..Label::default() }];
        let page = write(&Picture::new(Scene { assemblies, ..Scene::default() }, name));
        let (_, rest) = page.split_once(r#"type="application/json">"#).unwrap();
        let data: serde_json::Value = serde_json::from_str(rest.split('<').next().unwrap()).unwrap();
        assert_eq!((data["title"].as_str(), data["items"][1]["name"].as_str()), (Some(name), Some(name)));
    }

    #[test]
    fn a_flat_square_has_four_edges() {
        let points = vec![DVec3::ZERO, DVec3::X, DVec3::new(1.0, 1.0, 0.0), DVec3::Y];
        let square = Mesh { points, triangles: vec![[0, 1, 2], [0, 2, 3]] };
        assert_eq!(creases(&square), [[0, 1], [0, 3], [1, 2], [2, 3]]);
    }
}
