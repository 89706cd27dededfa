//! How one part's solid differs from another's. Only where the steel lies counts, not how a file describes it.

use std::cell::OnceCell;

use glam::{DAffine3, DMat3, DVec3};
use rustc_hash::FxHashMap;

use super::Verdict;
use super::surface::Surface;
use crate::geometry::{Frame, Mesh};
use crate::scene::{Part, Scene, figures, triple};

/// A shape and its measures, in its own axes.
struct Shape<'a> {
    mesh: &'a Mesh,
    /// Its volume, or its area if it is an open shell, and the centre of that.
    bulk: f64,
    centre: DVec3,
    /// The second moments of its surface about that.
    spread: DMat3,
    surface: OnceCell<Surface>,
}

impl<'a> Shape<'a> {
    fn new(mesh: &'a Mesh) -> Self {
        let triangles = || mesh.corners().map(|[a, b, c]| ((b - a).cross(c - a).length() / 2.0, [a, b, c]));
        let area = mesh.area().max(f64::MIN_POSITIVE);
        let (bulk, centre) = if mesh.volume() > 1e-6 * area && mesh.is_closed() {
            (mesh.volume(), mesh.centroid())
        } else {
            (area, triangles().map(|(area, [a, b, c])| (a + b + c) * area / 3.0).sum::<DVec3>() / area)
        };
        let outer = |v: DVec3| DMat3::from_cols(v * v.x, v * v.y, v * v.z);
        let moments = triangles().flat_map(|(share, [a, b, c])| {
            [a + b, b + c, c + a].map(|sum| outer(sum / 2.0 - centre) * (share / area / 3.0))
        });
        Self { mesh, bulk, centre, spread: moments.sum(), surface: OnceCell::new() }
    }

    fn surface(&self) -> &Surface {
        self.surface.get_or_init(|| Surface::new(self.mesh))
    }

    /// Right-handed principal axes, by Jacobi's rotations.
    fn principal_axes(&self) -> DMat3 {
        let mut axes = DMat3::IDENTITY;
        for (p, q) in [(0, 1), (1, 2), (2, 0)].into_iter().cycle().take(24) {
            let spread = axes.transpose() * self.spread * axes;
            let angle = (2.0 * spread.col(p)[q] / (spread.col(p)[p] - spread.col(q)[q])).atan() / 2.0;
            axes *= DMat3::from_axis_angle(DVec3::AXES[3 - p - q], if angle.is_nan() { 0.0 } else { angle });
        }
        axes
    }

    fn size(&self) -> String {
        let (low, high) = self.mesh.bounds();
        (high - low).to_array().map(|side| figures((side * 10.0).round() / 10.0)).join(" x ")
    }
}

/// Compares the parts of two scenes.
pub(super) struct Bodies<'a> {
    shapes: [Vec<Shape<'a>>; 2],
    tolerance: f64,
    /// Equal parts ask the same question many times.
    answers: FxHashMap<(usize, usize, [i64; 12]), bool>,
}

impl<'a> Bodies<'a> {
    pub fn new(scenes: [&'a Scene; 2], tolerance: f64) -> Self {
        let shapes = scenes.map(|scene| scene.shapes.iter().map(Shape::new).collect());
        Self { shapes, tolerance, answers: FxHashMap::default() }
    }

    pub fn centre(&self, side: usize, part: &Part) -> DVec3 {
        part.frame.point(part.shape.map_or(DVec3::ZERO, |shape| self.shapes[side][shape].centre))
    }

    pub fn coincide(&mut self, old: &Part, new: &Part) -> bool {
        match (old.shape, new.shape) {
            (Some(a), Some(b)) => self.fits(a, b, &new.frame.relative(&old.frame).affine()),
            (None, None) => self.without_shapes(old, new).is_none(),
            _ => false,
        }
    }

    pub fn compare(&mut self, old: &Part, new: &Part) -> Option<(Verdict, String)> {
        let (a, b) = match (old.shape, new.shape) {
            (Some(a), Some(b)) => (a, b),
            (Some(_), None) => return Some((Verdict::Resized, "it has lost its shape".into())),
            (None, Some(_)) => return Some((Verdict::Resized, "it had no shape, and has one".into())),
            (None, None) => return self.without_shapes(old, new),
        };
        if self.coincide(old, new) {
            return None;
        }
        let shift = self.centre(1, new) - self.centre(0, old);
        let in_world = |turn| new.frame.affine().matrix3 * turn * old.frame.affine().matrix3.transpose();
        // A part that has grown a little fits its old self about their centres, and has not moved for that.
        let is_still = shift.length() <= self.tolerance;
        let is_motion = |turn: &DMat3| !is_still || !turn.abs_diff_eq(DMat3::IDENTITY, 1e-9);
        let Some(turn) = self.congruence(a, b, &old.frame, &new.frame).map(in_world).filter(is_motion) else {
            return Some(if self.is_other_hand(old, new) {
                (Verdict::Mirrored, "its section is of the other hand, and its cuts have not followed".into())
            } else {
                (Verdict::Resized, self.resizing(old, new, [a, b]))
            });
        };
        let words = self.motion(shift, turn);
        Some((if turn.determinant() < 0.0 { Verdict::Mirrored } else { Verdict::Moved }, words))
    }

    /// Whether the parts are mirror images before they are cut.
    fn is_other_hand(&mut self, old: &Part, new: &Part) -> bool {
        let Some((a, b)) = old.uncut.or(old.shape).zip(new.uncut.or(new.shape)) else { return false };
        self.congruence(a, b, &old.frame, &new.frame).is_some_and(|turn| turn.determinant() < 0.0)
    }

    /// Whether shape `a`, moved so within the axes of shape `b`, is shape `b`.
    fn fits(&mut self, a: usize, b: usize, motion: &DAffine3) -> bool {
        let (old, new, tolerance) = (&self.shapes[0][a], &self.shapes[1][b], self.tolerance);
        let key = (a, b, motion.to_cols_array().map(|number| (number * 1e7).round() as i64));
        *self.answers.entry(key).or_insert_with(|| {
            let mut points = old.mesh.points.iter().zip(&new.mesh.points);
            let alike = old.mesh.triangles == new.mesh.triangles
                && points.all(|(from, to)| motion.transform_point3(*from).distance(*to) <= tolerance);
            alike || old.surface().coincides(motion, new.surface(), tolerance)
        })
    }

    /// The plainest turn or reflection that makes shape `a` shape `b`, between their own axes.
    ///
    /// An uncut angle of the other hand is also the same angle turned end for end. It counts as mirrored unless its
    /// axes turned with it, so the reflections in its own axes are tried before the other turns.
    fn congruence(&mut self, a: usize, b: usize, from: &Frame, to: &Frame) -> Option<DMat3> {
        let (old, new) = (&self.shapes[0][a], &self.shapes[1][b]);
        if (old.bulk / new.bulk - 1.0).abs() > 0.05 {
            return None;
        }
        let (start, end) = (old.centre, new.centre);
        let unturned = to.relative(from).affine().matrix3;
        let reflections = DVec3::AXES.map(|axis| DMat3::from_diagonal(DVec3::ONE - 2.0 * axis));
        let (into, out_of) = (old.principal_axes().transpose(), new.principal_axes());
        let mut others: Vec<_> = symmetries_of_a_cube().flat_map(|turn| [turn, out_of * turn * into]).collect();
        let plainness = |turn: &DMat3| turn.determinant() * 10.0 + trace(*turn * unturned.transpose());
        others.sort_by(|a, b| plainness(b).total_cmp(&plainness(a)));
        let mut turns = [unturned, DMat3::IDENTITY].into_iter().chain(reflections).chain(others);
        turns.find(|turn| self.fits(a, b, &DAffine3::from_mat3_translation(*turn, end - *turn * start)))
    }

    fn motion(&self, shift: DVec3, turn: DMat3) -> String {
        let degrees = ((trace(turn) - 1.0) / 2.0).clamp(-1.0, 1.0).acos().to_degrees();
        let turned = (turn.determinant() > 0.0 && degrees >= 0.005).then(|| format!("turned {degrees:.2}°"));
        let moved = shift.length() > self.tolerance || (turned.is_none() && turn.determinant() > 0.0);
        let words: Vec<_> = moved.then(|| format!("by {} mm", triple(shift))).into_iter().chain(turned).collect();
        if turn.determinant() > 0.0 {
            words.join(", ")
        } else if moved {
            format!("its centre moved {}", words.join(", "))
        } else {
            "in place".into()
        }
    }

    fn resizing(&self, old: &Part, new: &Part, [a, b]: [usize; 2]) -> String {
        let (before, after) = (&self.shapes[0][a], &self.shapes[1][b]);
        let shift = self.centre(1, new) - self.centre(0, old);
        let growth = (after.mesh.volume() / before.mesh.volume() - 1.0) * 100.0;
        let words = [
            section_change(old, new),
            (before.size() != after.size()).then(|| format!("{} mm to {} mm", before.size(), after.size())),
            (growth.is_finite() && growth.abs() >= 0.005).then(|| format!("volume {growth:+.2} %")),
            (shift.length() > self.tolerance).then(|| format!("its centre moved by {} mm", triple(shift))),
        ];
        let words: Vec<_> = words.into_iter().flatten().collect();
        if words.is_empty() { "its cuts or holes differ".into() } else { words.join(", ") }
    }

    fn without_shapes(&self, old: &Part, new: &Part) -> Option<(Verdict, String)> {
        let shift = new.frame.origin - old.frame.origin;
        let turn = new.frame.affine().matrix3 * old.frame.affine().matrix3.transpose();
        let moved = shift.length() > self.tolerance || !turn.abs_diff_eq(DMat3::IDENTITY, 1e-4);
        let resized = section_change(old, new).map(|words| (Verdict::Resized, words));
        resized.or_else(|| moved.then(|| (Verdict::Moved, self.motion(shift, turn))))
    }
}

fn section_change(old: &Part, new: &Part) -> Option<String> {
    let (old, new) = old.label.section.as_ref().zip(new.label.section.as_ref())?;
    (old != new).then(|| format!("{old} to {new}"))
}

fn trace(matrix: DMat3) -> f64 {
    matrix.x_axis.x + matrix.y_axis.y + matrix.z_axis.z
}

/// All 48, reflections included.
fn symmetries_of_a_cube() -> impl Iterator<Item = DMat3> {
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    orders.into_iter().flat_map(|order: [usize; 3]| {
        (0..8).map(move |signs| {
            let [x, y, z] = [0, 1, 2].map(|at| DVec3::AXES[order[at]] * if signs >> at & 1 == 0 { 1.0 } else { -1.0 });
            DMat3::from_cols(x, y, z)
        })
    })
}
