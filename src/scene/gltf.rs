//! The picture as binary glTF 2.0: a node for each row of the tree, in metres with y up.

use glam::{DAffine3, DMat3, DMat4, DVec3, Vec3};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::Picture;
use super::picture::Entry;
use crate::error::{Error, ErrorKind, Result};
use crate::geometry::Mesh;

// The numbers that glTF takes from OpenGL.
const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const ARRAY_BUFFER: u32 = 34962;
const ELEMENT_ARRAY_BUFFER: u32 = 34963;

/// What the nodes share, each written when it is first used.
#[derive(Default)]
struct Assets {
    bytes: Vec<u8>,
    views: Vec<Value>,
    accessors: Vec<Value>,
    materials: Vec<Value>,
    meshes: Vec<Value>,
    accessor_of_shape: FxHashMap<usize, usize>,
    material_of_colour: FxHashMap<[u8; 4], usize>,
    mesh_of: FxHashMap<(usize, [u8; 4]), usize>,
}

impl Assets {
    fn add_accessor(&mut self, words: impl Iterator<Item = u32>, target: u32, mut accessor: Value) {
        let start = self.bytes.len();
        self.bytes.extend(words.flat_map(u32::to_le_bytes));
        accessor["bufferView"] = self.views.len().into();
        self.views
            .push(json!({"buffer": 0, "byteOffset": start, "byteLength": self.bytes.len() - start, "target": target}));
        self.accessors.push(accessor);
    }

    /// The accessor of the shape's points. That of its triangles is the next. With no normals, faces are shaded flat.
    fn shape(&mut self, shape: usize, mesh: &Mesh) -> usize {
        let next = self.accessors.len();
        if *self.accessor_of_shape.entry(shape).or_insert(next) == next {
            let points = || mesh.points.iter().map(|point| (*point / 1e3).as_vec3());
            let (min, max) = (points().reduce(Vec3::min), points().reduce(Vec3::max));
            let about =
                json!({"componentType": FLOAT, "type": "VEC3", "count": mesh.points.len(), "min": min, "max": max});
            self.add_accessor(points().flat_map(|point| point.to_array()).map(f32::to_bits), ARRAY_BUFFER, about);
            let about = json!({"componentType": UNSIGNED_INT, "type": "SCALAR", "count": mesh.triangles.len() * 3});
            self.add_accessor(mesh.triangles.iter().flatten().copied(), ELEMENT_ARRAY_BUFFER, about);
        }
        self.accessor_of_shape[&shape]
    }

    fn material(&mut self, colour: [u8; 4]) -> usize {
        *self.material_of_colour.entry(colour).or_insert_with(|| {
            let [red, green, blue, opacity] = colour.map(|channel| f32::from(channel) / 255.0);
            let linear = [red.powf(2.2), green.powf(2.2), blue.powf(2.2), opacity];
            self.materials.push(json!({
                "pbrMetallicRoughness": {"baseColorFactor": linear, "metallicFactor": 0.1, "roughnessFactor": 0.7},
                "alphaMode": if opacity < 1.0 { "BLEND" } else { "OPAQUE" },
                "doubleSided": true,
            }));
            self.materials.len() - 1
        })
    }

    fn mesh(&mut self, shape: usize, mesh: &Mesh, colour: [u8; 4]) -> usize {
        let (points, material) = (self.shape(shape, mesh), self.material(colour));
        *self.mesh_of.entry((shape, colour)).or_insert_with(|| {
            let primitive = json!({"attributes": {"POSITION": points}, "indices": points + 1, "material": material});
            self.meshes.push(json!({"primitives": [primitive]}));
            self.meshes.len() - 1
        })
    }
}

pub(crate) fn write(picture: &Picture) -> Result<Vec<u8>> {
    let mut assets = Assets::default();
    let y_up = DAffine3::from_mat3(DMat3::from_cols(DVec3::X, DVec3::NEG_Z, DVec3::Y));
    let mut nodes = vec![json!({"name": picture.title, "matrix": DMat4::from(y_up)})];
    let mut placements = vec![DAffine3::IDENTITY];
    let mut children = vec![Vec::new(); picture.entries.len() + 1];
    for Entry { label, parent, body, .. } in &picture.entries {
        let parent = parent.map_or(0, |entry| entry + 1);
        let mut extras =
            json!({"class": label.class, "mark": label.mark, "section": label.section, "guid": label.guid});
        extras.as_object_mut().into_iter().for_each(|extras| extras.retain(|_, value| !value.is_null()));
        let mut node = json!({"name": label.title(), "extras": extras});
        let mut placement = placements[parent];
        if let Some(body) = body {
            placement = body.frame.affine();
            placement.translation /= 1e3;
            node["matrix"] = json!(DMat4::from(placements[parent].inverse() * placement));
            node["mesh"] = assets.mesh(body.shape, &picture.shapes[body.shape], body.colour).into();
        }
        children[parent].push(nodes.len());
        placements.push(placement);
        nodes.push(node);
    }
    for (node, children) in nodes.iter_mut().zip(children).filter(|(_, children)| !children.is_empty()) {
        node["children"] = children.into();
    }

    let Assets { bytes, views, accessors, materials, meshes, .. } = assets;
    let asset = json!({"version": "2.0", "generator": "stepmap"});
    let mut document = json!({"asset": asset, "scene": 0, "scenes": [{"nodes": [0]}]});
    let buffers = if bytes.is_empty() { Vec::new() } else { vec![json!({"byteLength": bytes.len()})] };
    let lists = [
        ("nodes", nodes),
        ("meshes", meshes),
        ("materials", materials),
        ("accessors", accessors),
        ("bufferViews", views),
        ("buffers", buffers),
    ];
    // glTF allows no empty list.
    for (name, list) in lists.into_iter().filter(|(_, list)| !list.is_empty()) {
        document[name] = list.into();
    }
    container(document.to_string().into_bytes(), &bytes)
}

fn container(mut json: Vec<u8>, binary: &[u8]) -> Result<Vec<u8>> {
    json.resize(json.len().next_multiple_of(4), b' ');
    let chunks = [(b"JSON", &json[..]), (b"BIN\0", binary)].into_iter().filter(|(_, data)| !data.is_empty());
    let length = 12 + chunks.clone().map(|(_, data)| 8 + data.len()).sum::<usize>();
    let length = u32::try_from(length).map_err(|_| Error::new(ErrorKind::Limit, "a glTF file holds at most 4 GB"))?;
    let mut file = [*b"glTF", 2u32.to_le_bytes(), length.to_le_bytes()].concat();
    for (kind, data) in chunks {
        file.extend((data.len() as u32).to_le_bytes());
        file.extend(kind);
        file.extend(data);
    }
    Ok(file)
}
