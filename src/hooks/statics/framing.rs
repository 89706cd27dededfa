//! Finds the nodes of a frame of physical members, whose axes seldom meet exactly.

use glam::{DVec3, I64Vec3};
use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Registry, nearest_on};

/// A member's axis, and how far its section reaches from it.
#[derive(Debug, Clone, Copy, Deserialize)]
struct Axis {
    start: DVec3,
    end: DVec3,
    radius: f64,
    /// Of two members that meet, the one of higher rank carries the other.
    rank: Option<f64>,
}

/// A node, and the point of the member's own axis that it holds.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Joint {
    node: DVec3,
    on_axis: DVec3,
}

/// A place `along` a member: one of its ends, or where another's end meets it.
#[derive(Clone, Copy)]
struct Site {
    member: usize,
    along: f64,
    met: bool,
}

/// The sine below which two members run the same way.
const PARALLEL: f64 = 0.1;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "frame_joints(axes, tolerance)",
        "For each {start, end, radius, rank}, its {node, on_axis} in order: at its ends, and where other members end on it.",
        |axes: Vec<Axis>, tolerance: f64| {
            let sound = |axis: &Axis| axis.length() > 0.0 && (axis.length() + axis.radius).is_finite();
            if axes.iter().all(sound) && (0.0..f64::INFINITY).contains(&tolerance) {
                Ok(frame_joints(&axes, tolerance))
            } else {
                Err("a member has no length, or the tolerance is below zero".to_owned())
            }
        },
    );
}

impl Axis {
    fn length(&self) -> f64 {
        self.start.distance(self.end)
    }

    fn direction(&self) -> DVec3 {
        (self.end - self.start) / self.length()
    }

    fn point(&self, along: f64) -> DVec3 {
        self.start + self.direction() * along
    }

    fn along(&self, point: DVec3) -> f64 {
        (point - self.start).dot(self.direction())
    }

    /// For rule folders that give no rank, columns carry beams and the larger carries the smaller.
    fn rank(&self) -> f64 {
        let is_upright = || self.direction().z.abs() > 1.0 - PARALLEL * PARALLEL;
        self.rank.unwrap_or_else(|| self.radius + if is_upright() { 1e9 } else { 0.0 })
    }

    /// How far along this member the end of another meets it, if their sections come within `tolerance`.
    fn met_by(&self, other: &Axis, end: DVec3, tolerance: f64) -> Option<f64> {
        let reach = self.radius + other.radius + tolerance;
        let foot = nearest_on(self.start, self.end, end);
        let normal = self.direction().cross(other.direction());
        if normal.length() < PARALLEL {
            // Members side by side are not joined: only those that go on from each other.
            let inward = other.direction() * if end == other.start { 1.0 } else { -1.0 };
            let overlap = (self.start - end).dot(inward).max((self.end - end).dot(inward));
            let in_line = (foot - end).reject_from(self.direction()).length() <= self.radius.max(other.radius);
            return (in_line && overlap <= tolerance && foot.distance(end) <= reach).then(|| self.along(foot));
        }
        let crossing = (end - self.start).cross(other.direction()).dot(normal) / normal.length_squared();
        let crossing = crossing.clamp(-reach, self.length() + reach);
        (foot.distance(end) <= reach).then_some(crossing)
    }
}

fn frame_joints(axes: &[Axis], tolerance: f64) -> Vec<Vec<Joint>> {
    let ends = axes.iter().enumerate().flat_map(|(member, axis)| [0.0, axis.length()].map(|along| (member, along)));
    let mut sites: Vec<Site> = ends.map(|(member, along)| Site { member, along, met: false }).collect();
    let mut ties = Vec::new();
    let grid = Grid::new(axes, tolerance);
    for (member, axis) in axes.iter().enumerate() {
        for (side, end) in [axis.start, axis.end].into_iter().enumerate() {
            let others = grid.near(end).iter().copied().filter(|&other| other != member);
            let meetings = others.filter_map(|other| Some((other, axes[other].met_by(axis, end, tolerance)?)));
            let on_own_half = |&(other, along): &(usize, f64)| {
                (axis.along(axes[other].point(along)) > axis.length() / 2.0) == (side == 1)
            };
            let carrier = meetings.filter(on_own_half).max_by(|a, b| axes[a.0].rank().total_cmp(&axes[b.0].rank()));
            if let Some((other, along)) = carrier {
                ties.push((2 * member + side, sites.len()));
                sites.push(Site { member: other, along, met: true });
            }
        }
    }
    let (mut nodes, by_member) = join(axes, &sites, &ties, tolerance);

    // A node lies on the member of highest rank, where another meets it if one does.
    let weight = |site: &Site| (axes[site.member].rank(), site.met);
    let mut places: FxHashMap<usize, Site> = FxHashMap::default();
    for (index, site) in sites.iter().enumerate() {
        let place = places.entry(nodes.find_mut(index)).or_insert(*site);
        if weight(site) > weight(place) {
            *place = *site;
        }
    }
    let node_of = |site: usize| places.get(&nodes.find(site)).map(|place| axes[place.member].point(place.along));
    let joints = |(axis, own): (&Axis, Vec<usize>)| joints_along(axis, own.into_iter().filter_map(node_of).collect());
    axes.iter().zip(by_member).map(joints).collect()
}

/// Makes one node of each end and the site that it meets, and of sites that lie close together on a member.
fn join(axes: &[Axis], sites: &[Site], ties: &[(usize, usize)], tolerance: f64) -> (UnionFind<usize>, Vec<Vec<usize>>) {
    let mut nodes = UnionFind::new(sites.len());
    let mut radii: Vec<f64> = sites.iter().map(|site| axes[site.member].radius).collect();
    for &(end, site) in ties {
        nodes.union(end, site);
        radii[site] = radii[site].max(radii[end]);
    }
    let mut by_member = vec![Vec::new(); axes.len()];
    for (index, site) in sites.iter().enumerate() {
        by_member[site.member].push(index);
    }
    for (axis, own) in axes.iter().zip(&mut by_member) {
        own.sort_by(|&a, &b| sites[a].along.total_cmp(&sites[b].along));
        let along = |site: usize| sites[site].along.clamp(0.0, axis.length());
        let mut first = own[0];
        for &site in &*own {
            let near = (radii[first].max(radii[site]) + tolerance).min(axis.length() / 3.0);
            if along(site) - along(first) <= near {
                nodes.union(first, site);
            } else {
                first = site;
            }
        }
    }
    (nodes, by_member)
}

fn joints_along(axis: &Axis, mut nodes: Vec<DVec3>) -> Vec<Joint> {
    nodes.sort_by(|a, b| axis.along(*a).total_cmp(&axis.along(*b)));
    nodes.dedup_by(|a, b| (axis.along(*a) - axis.along(*b)).abs() < super::SAME_PLACE);
    match nodes.as_slice() {
        // Both ends fell into one node: the member hangs from it by the nearer.
        &[node] if axis.along(node) < axis.length() / 2.0 => nodes.push(axis.end),
        [_] => nodes.insert(0, axis.start),
        _ => {}
    }
    nodes.into_iter().map(|node| Joint { node, on_axis: axis.point(axis.along(node)) }).collect()
}

/// The members that may reach into each cube of space.
struct Grid {
    size: f64,
    cells: FxHashMap<I64Vec3, Vec<usize>>,
}

impl Grid {
    fn new(axes: &[Axis], tolerance: f64) -> Self {
        let reach = 2.0 * axes.iter().map(|axis| axis.radius).fold(0.0, f64::max) + tolerance;
        let mean_length = axes.iter().map(Axis::length).sum::<f64>() / axes.len().max(1) as f64;
        let mut grid = Self { size: (2.0 * reach).max(mean_length / 2.0), cells: FxHashMap::default() };
        for (member, axis) in axes.iter().enumerate() {
            let steps = (axis.length() / grid.size).ceil();
            for step in 0..=steps as usize {
                let centre = grid.cell(axis.start.lerp(axis.end, step as f64 / steps));
                for neighbour in (0..27).map(|n| I64Vec3::new(n % 3, n / 3 % 3, n / 9) - 1) {
                    let members = grid.cells.entry(centre.saturating_add(neighbour)).or_default();
                    if members.last() != Some(&member) {
                        members.push(member);
                    }
                }
            }
        }
        grid
    }

    fn cell(&self, point: DVec3) -> I64Vec3 {
        (point / self.size).floor().as_i64vec3()
    }

    fn near(&self, point: DVec3) -> &[usize] {
        self.cells.get(&self.cell(point)).map_or(&[], Vec::as_slice)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn axis(start: [f64; 3], end: [f64; 3], radius: f64) -> Axis {
        Axis { start: start.into(), end: end.into(), radius, rank: None }
    }

    fn nodes(axes: &[Axis], tolerance: f64) -> Vec<Vec<[f64; 3]>> {
        let rounded = |joints: Vec<Joint>| joints.iter().map(|joint| (joint.node.round() + 0.0).to_array()).collect();
        frame_joints(axes, tolerance).into_iter().map(rounded).collect()
    }

    #[test]
    fn beams_cut_short_meet_on_their_columns_and_split_their_girder() {
        let frame = [
            axis([0.0, 0.0, 0.0], [0.0, 0.0, 3200.0], 150.0),
            axis([6000.0, 0.0, 0.0], [6000.0, 0.0, 6000.0], 150.0),
            axis([160.0, 0.0, 3000.0], [5840.0, 0.0, 3000.0], 200.0),
            axis([2000.0, 20.0, 3100.0], [2000.0, 4000.0, 3100.0], 100.0),
        ];
        let expected: [&[[f64; 3]]; 4] = [
            &[[0.0, 0.0, 0.0], [0.0, 0.0, 3000.0]],
            &[[6000.0, 0.0, 0.0], [6000.0, 0.0, 3000.0], [6000.0, 0.0, 6000.0]],
            &[[0.0, 0.0, 3000.0], [2000.0, 0.0, 3000.0], [6000.0, 0.0, 3000.0]],
            &[[2000.0, 0.0, 3000.0], [2000.0, 4000.0, 3100.0]],
        ];
        assert_eq!(nodes(&frame, 25.0), expected);
        assert_eq!(frame_joints(&frame, 25.0)[3][0].on_axis, DVec3::new(2000.0, 0.0, 3100.0));
    }

    #[test]
    fn the_tolerance_decides_whether_a_gap_is_a_joint() {
        let frame = [axis([0.0; 3], [0.0, 0.0, 3000.0], 100.0), axis([300.0, 0.0, 1500.0], [4e3, 0.0, 1500.0], 100.0)];
        assert_eq!([nodes(&frame, 50.0)[0].len(), nodes(&frame, 150.0)[0].len()], [2, 3]);
    }

    #[test]
    fn a_splice_is_one_node_but_members_side_by_side_stay_apart() {
        let first = axis([0.0; 3], [3000.0, 0.0, 0.0], 100.0);
        let spliced = nodes(&[first, axis([3010.0, 0.0, 0.0], [6000.0, 0.0, 0.0], 100.0)], 25.0);
        assert_eq!(spliced[0][1], spliced[1][0]);
        let paired = nodes(&[first, axis([0.0, 90.0, 0.0], [3000.0, 90.0, 0.0], 100.0)], 25.0);
        assert_ne!(paired[0][1], paired[1][1]);
    }
}
