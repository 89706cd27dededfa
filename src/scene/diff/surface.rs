//! Whether two meshes are one surface, however each is cut into triangles.

use glam::{DAffine3, DVec3};

use crate::geometry::Mesh;

/// Faces count as facing alike up to 60 degrees apart, which the facets of any round hole are.
const FACING: f64 = 0.5;

/// How far from a face there must be steel, on both sides, for it to count as buried.
const SKIN: f64 = 0.02;

/// A narrower triangle is what a boolean left of a seam, and has no sure normal.
const SLIVER: f64 = 1e-4;

type Triangle = [DVec3; 3];

/// Triangles in a tree of boxes. The middle triangle of each stretch holds the box around that stretch.
pub(super) struct Surface {
    triangles: Vec<Triangle>,
    boxes: Vec<[DVec3; 2]>,
    is_closed: bool,
}

impl Surface {
    pub fn new(mesh: &Mesh) -> Self {
        let mut triangles: Vec<_> = mesh.corners().collect();
        let mut boxes = vec![[DVec3::ZERO; 2]; triangles.len()];
        split(&mut triangles, &mut boxes);
        Self { triangles, boxes, is_closed: mesh.is_closed() }
    }

    /// Whether this surface, once moved, lies within `tolerance` of the other, and the other of it.
    pub fn coincides(&self, motion: &DAffine3, other: &Surface, tolerance: f64) -> bool {
        self.lies_on(motion, other, tolerance) && other.lies_on(&motion.inverse(), self, tolerance)
    }

    /// Corners alone would miss a new hole, whose corners all lie in the old faces. So the middle of each triangle
    /// must find a face that is turned its way. A face between two pieces of one part is no surface, and need not.
    /// Nor is the skin that a flush opening leaves.
    fn lies_on(&self, motion: &DAffine3, other: &Surface, tolerance: f64) -> bool {
        self.triangles.iter().all(|&[a, b, c]| {
            let (normal, longest) = ((b - a).cross(c - a), a.distance(b).max(b.distance(c)).max(c.distance(a)));
            let sides = |point: DVec3| [SKIN, -SKIN].map(|depth| point + normal.normalize_or(DVec3::Z) * depth);
            let is_buried = |point: DVec3| {
                sides(point).into_iter().all(|side| self.holds(side) && other.holds(motion.transform_point3(side)))
            };
            let finds = |point, facing| {
                touches(&other.triangles, &other.boxes, motion.transform_point3(point), facing, tolerance)
                    || is_buried(point)
            };
            let facing = (normal.length() > tolerance * longest).then(|| motion.transform_vector3(normal).normalize());
            let middle = (a + b + c) / 3.0;
            let is_skin = || self.is_closed && !sides(middle).into_iter().any(|side| self.holds(side));
            normal.length() < SLIVER * longest
                || finds(middle, facing) && [a, b, c].into_iter().all(|corner| finds(corner, None))
                || is_skin()
        })
    }

    /// Whether the surface winds around a point, by the solid angles of its triangles.
    fn holds(&self, point: DVec3) -> bool {
        let half_angle = |triangle: &Triangle| {
            let [a, b, c] = triangle.map(|corner| (corner - point).normalize_or_zero());
            a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
        };
        self.triangles.iter().map(half_angle).sum::<f64>().abs() > 0.9 * std::f64::consts::TAU
    }
}

fn split(triangles: &mut [Triangle], boxes: &mut [[DVec3; 2]]) {
    let around = |points: &mut dyn Iterator<Item = DVec3>| {
        points.fold([DVec3::INFINITY, DVec3::NEG_INFINITY], |[low, high], point| [low.min(point), high.max(point)])
    };
    if triangles.is_empty() {
        return;
    }
    let middle = triangles.len() / 2;
    boxes[middle] = around(&mut triangles.iter().flatten().copied());
    let sum = |[a, b, c]: &Triangle| *a + *b + *c;
    let [low, high] = around(&mut triangles.iter().map(sum));
    let axis = (high - low).max_position();
    triangles.select_nth_unstable_by(middle, |a, b| sum(a)[axis].total_cmp(&sum(b)[axis]));
    split(&mut triangles[..middle], &mut boxes[..middle]);
    split(&mut triangles[middle + 1..], &mut boxes[middle + 1..]);
}

fn touches(triangles: &[Triangle], boxes: &[[DVec3; 2]], point: DVec3, facing: Option<DVec3>, reach: f64) -> bool {
    let middle = triangles.len() / 2;
    let Some(([low, high], &[a, b, c])) = boxes.get(middle).zip(triangles.get(middle)) else { return false };
    if point.max(*low).min(*high).distance(point) > reach {
        return false;
    }
    let normal = (b - a).cross(c - a).normalize_or_zero();
    (facing.is_none_or(|facing| facing.dot(normal).abs() >= FACING) && distance(point, [a, b, c], normal) <= reach)
        || touches(&triangles[..middle], &boxes[..middle], point, facing, reach)
        || touches(&triangles[middle + 1..], &boxes[middle + 1..], point, facing, reach)
}

fn distance(point: DVec3, [a, b, c]: Triangle, normal: DVec3) -> f64 {
    let sides = [(a, b), (b, c), (c, a)];
    if sides.iter().all(|(from, to)| (*to - *from).cross(point - *from).dot(normal) > 0.0) {
        return (point - a).dot(normal).abs();
    }
    let to_side = |(from, to): (DVec3, DVec3)| {
        let share = (point - from).dot(to - from) / from.distance_squared(to).max(f64::MIN_POSITIVE);
        point.distance(from.lerp(to, share.clamp(0.0, 1.0)))
    };
    sides.into_iter().map(to_side).fold(f64::INFINITY, f64::min)
}
