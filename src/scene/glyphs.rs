//! The symbols of an analysis model, as meshes in the model's axes.

use std::f64::consts::TAU;

use glam::DVec3;

use super::analysis::{Extent, Fixity, Item};
use super::load::{Load, Quantity, Sample};
use crate::geometry::Mesh;

/// Where a stretch of line load gets its arrows.
pub(super) const ARROWS: [(f64, f64); 6] = [(0.0, 0.0), (0.2, 0.0), (0.4, 0.0), (0.6, 0.0), (0.8, 0.0), (1.0, 0.0)];

/// Draws symbols to one scale.
pub(super) struct Pen {
    /// The size of a support.
    size: f64,
}

impl Pen {
    /// Symbols stay small beside the usual member, and can still be seen in the whole model.
    pub fn fitting(items: &[Item]) -> Self {
        let points = || items.iter().flat_map(|item| &item.place.points).copied();
        let whole = points().reduce(DVec3::max).zip(points().reduce(DVec3::min)).map_or(0.0, |(a, b)| a.distance(b));
        let lengths =
            items.iter().filter_map(|item| Some(item.place.points.first()?.distance(*item.place.points.get(1)?)));
        let mut lengths: Vec<f64> = lengths.collect();
        lengths.sort_by(f64::total_cmp);
        let usual = lengths.get(lengths.len() / 2).copied().unwrap_or(whole);
        let size = (whole / 40.0).min(usual / 7.0);
        Self { size: if size > 0.0 { size } else { 100.0 } }
    }

    pub fn item(&self, item: &Item) -> Mesh {
        let mut mesh = Mesh::default();
        match item.extent {
            Extent::Point => item.place.points.iter().for_each(|at| self.node(&mut mesh, *at, item.support())),
            Extent::Area => mesh = item.place.sheet(),
            Extent::Line => {
                let radius = self.size * if item.support().is_some() { 0.2 } else { 0.07 };
                item.place.points.windows(2).for_each(|ends| cone(&mut mesh, [ends[0], ends[1]], [radius; 2], 6));
                let along = item.axes.unwrap_or_default().x * self.size * 0.8;
                let ends =
                    [item.place.points.first().map(|at| *at + along), item.place.points.last().map(|at| *at - along)];
                for (end, at) in ends.into_iter().enumerate() {
                    if let (Some(at), Some(_)) = (at, item.release(end)) {
                        bead(&mut mesh, at, self.size * 0.25);
                    }
                }
            }
        }
        mesh
    }

    /// A block where it cannot turn, else a pyramid.
    fn node(&self, mesh: &mut Mesh, at: DVec3, support: Option<&Fixity>) {
        bead(mesh, at, self.size * 0.2);
        if let Some(Fixity(held)) = support {
            let clamped = held.rx < 0.0 && held.ry < 0.0 && held.rz < 0.0;
            let (top, height) = if clamped { (0.7, 0.5) } else { (0.0, 0.9) };
            cone(mesh, [at, at - DVec3::Z * self.size * height], [self.size * top, self.size * 0.7], 4);
        }
    }

    /// Arrows that end on what is loaded; a moment's has two heads. `most` is the load that gets the longest one.
    pub fn load(&self, load: &Load, samples: &[Sample], most: f64) -> Mesh {
        let mut mesh = Mesh::default();
        for Sample { at, value: [along, about], .. } in samples {
            if load.spread.quantity == Quantity::Temperature {
                bead(&mut mesh, *at, self.size * 0.3);
                continue;
            }
            let reach = if load.spread.per == Extent::Point { 4.0 } else { 2.5 };
            self.arrow(&mut mesh, *at, *along, (reach * along.length() / most).max(0.8), 1);
            self.arrow(&mut mesh, *at, *about, 2.5, 2);
        }
        mesh
    }

    fn arrow(&self, mesh: &mut Mesh, tip: DVec3, toward: DVec3, length: f64, heads: u8) {
        let Some(direction) = toward.try_normalize() else { return };
        let behind = |distance: f64| tip - direction * self.size * distance;
        cone(mesh, [behind(length), behind(0.5)], [self.size * 0.045; 2], 6);
        for head in (0..heads).map(f64::from) {
            cone(mesh, [behind(0.5 * head + 0.55), behind(0.5 * head)], [self.size * 0.17, 0.0], 8);
        }
    }
}

fn bead(mesh: &mut Mesh, at: DVec3, radius: f64) {
    for pole in [DVec3::Z, DVec3::NEG_Z] {
        cone(mesh, [at, at + pole * radius], [radius, 0.0], 6);
    }
}

/// Adds a closed frustum.
fn cone(mesh: &mut Mesh, ends: [DVec3; 2], radii: [f64; 2], sides: u32) {
    let Some(axis) = (ends[1] - ends[0]).try_normalize() else { return };
    let across = axis.any_orthonormal_vector();
    let first = mesh.points.len() as u32;
    for side in 0..sides {
        let (sin, cos) = ((f64::from(side) + 0.5) * TAU / f64::from(sides)).sin_cos();
        let outward = across * cos + axis.cross(across) * sin;
        mesh.points.extend([0, 1].map(|end| ends[end] + outward * radii[end]));
        let (here, next) = (first + 2 * side, first + 2 * ((side + 1) % sides));
        mesh.triangles.extend([[here, next, next + 1], [here, next + 1, here + 1]]);
        if 0 < side && side < sides - 1 {
            mesh.triangles.extend([[first, next, here], [first + 1, here + 1, next + 1]]);
        }
    }
}
