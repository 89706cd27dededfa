//! The bar that a mesh was cut from, and the cutters that made its other faces.

use glam::{DVec2, DVec3, Vec3Swizzles};
use i_overlay::core::overlay_rule::OverlayRule;
use petgraph::unionfind::UnionFind;

use super::bar::Bar;
use super::convex::{MOST_PLANES, Plane, box_planes};
use super::facets::{Facet, Facets, rings};
use super::polygon::{borders, cleaned, longest_edge, overlaid};
use super::{CHORD, TOLERANCE, snapped_axis};
use crate::geometry::outline::{edges, signed_area};
use crate::geometry::{Frame, Outline, Shape, Solid};

const MOST_AXES: usize = 4;
const MOST_SLICES: usize = 12;
const MOST_CUTTERS: usize = 500;
/// With less of the bar's own surface left, the part is not told as a bar with cuts.
const LEAST_UNCUT: f64 = 0.3;
/// A section is round if no edge has this share of its perimeter.
const ROUND: f64 = 0.04;

impl Facets<'_> {
    /// The ways that it may have been swept, the likeliest first.
    pub(super) fn axes(&self) -> Vec<DVec3> {
        let runs = self.creases.iter().filter(|crease| crease.from < crease.to);
        let mut runs: Vec<DVec3> = runs.map(|crease| self.point(crease.to) - self.point(crease.from)).collect();
        runs.sort_by(|a, b| b.length_squared().total_cmp(&a.length_squared()));
        // Parallel edges are summed, which averages their noise away.
        let mut bundles: Vec<DVec3> = Vec::new();
        for run in runs {
            let (room, beside) =
                (bundles.len() < 32, |sum: &&mut DVec3| sum.normalize().cross(run).length() < TOLERANCE);
            match bundles.iter_mut().find(beside) {
                Some(sum) => *sum += run * run.dot(*sum).signum(),
                None if room && run.length() > TOLERANCE => bundles.push(run),
                None => {}
            }
        }
        bundles.sort_by(|a, b| b.length_squared().total_cmp(&a.length_squared()));
        let (low, high) = self.mesh.bounds();
        let broadest = self.all.iter().max_by(|a, b| a.area.total_cmp(&b.area)).map(|facet| facet.plane.normal);
        let mut axes: Vec<DVec3> = Vec::new();
        for axis in bundles.iter().take(1).copied().chain(broadest).chain(bundles.iter().copied()) {
            let axis = snapped_axis(axis.normalize_or(DVec3::X), TOLERANCE / 10.0 / low.distance(high));
            if axes.len() < MOST_AXES && axes.iter().all(|known| known.cross(axis).length() > 0.01) {
                axes.push(axis * axis[axis.abs().max_position()].signum() + DVec3::ZERO);
            }
        }
        axes
    }

    /// The smallest bar along `axis` that holds it, and what must be cut from that.
    pub(super) fn bar_along(&self, axis: DVec3) -> Option<(Bar, Vec<Solid>)> {
        let frame = Frame::new(self.mesh.points[0], Some(axis), Some(axis.any_orthonormal_vector())).ok()?;
        let points: Vec<DVec3> = self.mesh.points.iter().map(|point| frame.local_point(*point)).collect();
        // An exporter may draw a fillet with other chords at one end than at the other.
        let smooth = self.are_smooth();
        let mut slack = vec![TOLERANCE; points.len()];
        for (facet, _) in self.all.iter().zip(&smooth).filter(|(_, smooth)| **smooth) {
            facet.corners.iter().for_each(|corner| slack[*corner as usize] = CHORD);
        }
        let (outlines, from, to) = self.section(&points, &slack)?;
        let is_uncut = |(facet, smooth): (&Facet, &bool)| {
            let slack = if *smooth { CHORD } else { TOLERANCE };
            let (low, high) = span(facet.corners.iter().map(|corner| points[*corner as usize].x));
            let tilt = facet.plane.normal.dot(axis).abs();
            let on_the_side = |outline: &Outline| borders(outline, frame.local_point(facet.inside).yz(), slack);
            let is_side = tilt < 0.02 && tilt * (high - low) < slack && outlines.iter().any(on_the_side);
            is_side || high < from + TOLERANCE || low > to - TOLERANCE || facet.area < TOLERANCE * TOLERANCE
        };
        let cut: Vec<bool> = self.all.iter().zip(&smooth).map(|facet| !is_uncut(facet)).collect();
        let uncut_area: f64 = self.all.iter().zip(&cut).filter(|(_, cut)| !**cut).map(|(facet, _)| facet.area).sum();
        if uncut_area < LEAST_UNCUT * self.mesh.area() {
            return None;
        }
        // The bar's z follows the section's longest edge, so that boxes in its axes fit what is cut.
        let edge = longest_edge(&outlines.first()?.outer);
        // The edges of a round bar lie any way, so there it follows the largest cut.
        let is_round = edge.length() < ROUND * outlines.first()?.perimeter();
        let cut_facets = self.all.iter().zip(&cut).filter(|(_, cut)| is_round && **cut);
        let seen = cut_facets.map(|(facet, _)| frame.local_vector(facet.plane.normal).yz() * facet.area);
        let largest = seen.max_by(|a, b| a.length().total_cmp(&b.length())).filter(|seen| seen.length() > 1.0);
        let along = largest.unwrap_or(edge).try_normalize()?;
        let (low, high) = crate::geometry::outline::bounds(outlines.iter().flat_map(|outline| &outline.outer));
        let centre = (low + high) / 2.0;
        let pieces = outlines.into_iter().map(|outline| Shape::Outline(outline).into()).collect();
        let bar = Bar { frame: Frame { origin: frame.point(DVec3::X * from), ..frame }, length: to - from, pieces };
        let z = snapped_axis(frame.vector(DVec3::new(0.0, along.x, along.y)), 1e-6);
        let z = z * z[z.abs().max_position()].signum() + DVec3::ZERO;
        let axes = Frame::new(frame.point(DVec3::new(0.0, centre.x, centre.y)), Some(axis), Some(z)).ok()?;
        Some((bar.in_axes(axes).ok()?, self.cutters(&cut, &axes)?))
    }

    /// The regions that all its slices along x lie in, and where it starts and ends.
    fn section(&self, points: &[DVec3], slack: &[f64]) -> Option<(Vec<Outline>, f64, f64)> {
        let mut stations: Vec<f64> = points.iter().map(|point| point.x).collect();
        stations.sort_by(f64::total_cmp);
        let mut gaps: Vec<(f64, f64)> = stations.windows(2).map(|pair| (pair[1] - pair[0], pair[0])).collect();
        gaps.sort_by(|a, b| b.0.total_cmp(&a.0));
        let gaps = gaps.iter().take(MOST_SLICES).filter(|(width, _)| *width > TOLERANCE);
        let area = |outlines: &[Outline]| outlines.iter().map(Outline::area).sum::<f64>();
        let holds_all = |outlines: &[Outline]| {
            let holds = |point: DVec2, slack| outlines.iter().any(|o| o.contains(point) || borders(o, point, slack));
            points.iter().zip(slack).all(|(point, slack)| holds(point.yz(), *slack))
        };
        let mut slices: Vec<Vec<Outline>> =
            gaps.filter_map(|(width, at)| self.slice(points, at + width / 2.0)).collect();
        // Of slices that differ by noise alone, the one from the longest stretch is taken.
        let largest = slices.iter().map(|slice| area(slice)).fold(0.0, f64::max);
        let first = slices.iter().position(|slice| area(slice) > largest * (1.0 - 1e-4))?;
        let mut section = slices.remove(first);
        for slice in slices {
            if holds_all(&section) {
                break;
            }
            section = overlaid(&section, &slice, OverlayRule::Union).ok()?;
        }
        holds_all(&section).then_some((section, *stations.first()?, *stations.last()?))
    }

    fn slice(&self, points: &[DVec3], x: f64) -> Option<Vec<Outline>> {
        let is_before = |corner: u32| points[corner as usize].x < x;
        let (mut steps, mut entered) = (Vec::new(), rustc_hash::FxHashMap::default());
        for (triangle, facet) in self.mesh.triangles.iter().zip(&self.of_triangle) {
            let rising = edges(triangle).find(|&(a, b)| is_before(a) && !is_before(b));
            let falling = edges(triangle).find(|&(a, b)| !is_before(a) && is_before(b));
            if let (Some(rising), Some((after, before))) = (rising, falling) {
                steps.push(((before, after), rising));
                entered.insert((before, after), *facet);
            }
        }
        let crossing = |(a, b): (u32, u32)| {
            let (a, b) = (points[a as usize], points[b as usize]);
            a.lerp(b, (x - a.x) / (b.x - a.x)).yz()
        };
        let corners = |ring: Vec<(u32, u32)>| -> Vec<DVec2> {
            edges(&ring).filter(|(a, b)| entered.get(a) != entered.get(b)).map(|(_, b)| crossing(b)).collect()
        };
        let (outers, voids): (Vec<_>, Vec<_>) =
            rings(&steps)?.into_iter().map(corners).partition(|r| signed_area(r) > 0.0);
        let mut outlines: Vec<Outline> = outers.into_iter().map(Outline::from).collect();
        outlines.sort_by(|a, b| a.area().total_cmp(&b.area()));
        for void in voids.into_iter().filter(|void| void.len() > 2) {
            outlines.iter_mut().find(|outline| outline.contains(void[0]))?.voids.push(void);
        }
        outlines.iter().rev().map(|outline| cleaned(outline).ok()).collect()
    }

    /// Cut faces that meet in hollow creases were made by one convex cutter.
    fn cutters(&self, cut: &[bool], axes: &Frame) -> Option<Vec<Solid>> {
        let mut joined = UnionFind::<usize>::new(cut.len());
        for crease in self.creases.iter().filter(|c| cut[c.left] && cut[c.right] && self.is_hollow(c)) {
            joined.union(crease.left, crease.right);
        }
        let mut faces: Vec<(usize, &Facet)> = self
            .all
            .iter()
            .enumerate()
            .filter(|(at, _)| cut[*at])
            .map(|(at, facet)| (joined.find(at), facet))
            .collect();
        faces.sort_by_key(|(group, _)| *group);
        let mut groups: Vec<&[(usize, &Facet)]> = faces.chunk_by(|a, b| a.0 == b.0).collect();
        if groups.len() > MOST_CUTTERS || groups.iter().any(|group| group.len() > MOST_PLANES) {
            return None;
        }
        let area = |group: &[(usize, &Facet)]| group.iter().map(|(_, facet)| facet.area).sum::<f64>();
        groups.sort_by(|a, b| area(b).total_cmp(&area(a)));
        let mut cutters: Vec<Vec<Plane>> = Vec::new();
        for group in groups {
            let corners: Vec<DVec3> = group.iter().flat_map(|(_, facet)| self.points(facet)).collect();
            let made_it = |cutter: &Vec<Plane>| {
                corners.iter().all(|corner| cutter.iter().all(|plane| plane.distance(*corner) < TOLERANCE))
            };
            if !cutters.iter().any(made_it) {
                let mut planes: Vec<Plane> = Vec::new();
                for (_, facet) in group {
                    let has_it = |plane: &Plane| {
                        plane.normal.dot(facet.plane.normal) < -0.999
                            && self.points(facet).all(|point| plane.distance(point).abs() < TOLERANCE / 2.0)
                    };
                    if !planes.iter().any(has_it) {
                        let normal = -axes.vector(self.normal_in(facet, axes));
                        planes.push(Plane::through(facet.centre, normal));
                    }
                }
                cutters.push(self.confined(planes, &corners, axes)?);
            }
        }
        let half_space = |plane: &Plane| Solid::HalfSpace { plane: plane.frame_near(axes.origin), boundary: None };
        Some(cutters.iter().map(|planes| Solid::Intersection(planes.iter().map(half_space).collect())).collect())
    }

    /// The cutter with as few more planes, from the box about its faces, as keep it out of the solid.
    fn confined(&self, planes: Vec<Plane>, corners: &[DVec3], axes: &Frame) -> Option<Vec<Plane>> {
        if !self.enters(&planes) {
            return Some(planes);
        }
        let local = |axis: usize| span(corners.iter().map(|corner| axes.local_point(*corner)[axis]));
        let (low, high) = ([0, 1, 2].map(|axis| local(axis).0), [0, 1, 2].map(|axis| local(axis).1));
        let walls: Vec<Plane> =
            box_planes(low.into(), high.into()).iter().map(|wall| wall.mapped(&axes.affine())).collect();
        // A wall behind one of the cutter's own faces would shut the cutter out.
        let is_useful = |wall: &Plane| planes.iter().all(|plane| plane.normal.dot(wall.normal).abs() < 0.9999);
        let mut walls: Vec<Plane> = walls.into_iter().filter(is_useful).collect();
        let with = |walls: &[Plane]| [&planes[..], walls].concat();
        if self.enters(&with(&walls)) {
            return None;
        }
        for at in (0..walls.len()).rev() {
            let wall = walls.remove(at);
            if self.enters(&with(&walls)) {
                walls.insert(at, wall.moved_out(1.0));
                if self.enters(&with(&walls)) {
                    walls[at] = wall;
                }
            }
        }
        Some(with(&walls))
    }

    /// Whether any of its surface lies inside the planes.
    fn enters(&self, planes: &[Plane]) -> bool {
        let shrunk: Vec<Plane> = planes.iter().map(|plane| plane.moved_out(-TOLERANCE)).collect();
        self.mesh.corners().any(|corners| {
            let shuts_out = |plane: &Plane| corners.iter().all(|corner| plane.distance(*corner) > 0.0);
            !shrunk.iter().any(shuts_out)
                && shrunk.iter().fold(corners.to_vec(), |ring, plane| plane.clip(&ring)).len() > 2
        })
    }
}

fn span(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(value), high.max(value)))
}
