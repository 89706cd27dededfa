//! A bent bar in a mesh: rings of corners, one after another from end to end.

use glam::{DVec3, Vec3Swizzles};

use super::TOLERANCE;
use super::curved::{Bend, plane_of};
use super::facets::{Facets, rings};
use crate::geometry::outline::signed_area;
use crate::geometry::{Frame, Outline, Shape};

impl Facets<'_> {
    /// The bends that it may be: with its rings as mitres, or as sections square to an arc.
    pub(super) fn bends(&self) -> Vec<Bend> {
        let mut neighbours: Vec<Vec<u32>> = vec![Vec::new(); self.mesh.points.len()];
        self.creases.iter().for_each(|crease| neighbours[crease.from as usize].push(crease.to));
        let corners = neighbours.iter().filter(|around| !around.is_empty()).count();
        // An end meets all its neighbours sharply; a side runs on into the next.
        let runs_on = self.are_smooth();
        let may_be_an_end = |index: &usize| {
            let count = self.all[*index].corners.len();
            !runs_on[*index] && count * 3 <= corners && corners % count == 0
        };
        let mut ends = (0..self.all.len()).filter(may_be_an_end).take(24);
        ends.find_map(|end| self.bends_from(end, &neighbours, corners)).unwrap_or_default()
    }

    fn bends_from(&self, end: usize, neighbours: &[Vec<u32>], corners: usize) -> Option<Vec<Bend>> {
        let border: Vec<(u32, u32)> = self.creases.iter().filter(|c| c.left == end).map(|c| (c.from, c.to)).collect();
        let border = rings(&border)?;
        let mut ring = border.concat();
        let mut seen = vec![false; neighbours.len()];
        // Each ring's middle, and the way that it faces.
        let mut stations: Vec<(DVec3, DVec3)> = Vec::new();
        loop {
            ring.iter().for_each(|corner| seen[*corner as usize] = true);
            let points: Vec<DVec3> = ring.iter().map(|corner| self.point(*corner)).collect();
            let middle = points.iter().sum::<DVec3>() / points.len() as f64;
            let first = crate::geometry::outline::edges(&points[..border.first()?.len()]);
            stations.push((middle, first.map(|(a, b)| (a - middle).cross(b - middle)).sum::<DVec3>().try_normalize()?));
            let onward = |corner: &u32| {
                let fresh = neighbours[*corner as usize].iter().copied().filter(|next| !seen[*next as usize]);
                let distance = |next: &u32| self.point(*next).distance(self.point(*corner));
                fresh.min_by(|a, b| distance(a).total_cmp(&distance(b)))
            };
            match ring.iter().map(onward).collect() {
                Some(next) => ring = next,
                None => break,
            }
        }
        let middles: Vec<DVec3> = stations.iter().map(|(middle, _)| *middle).collect();
        let normal = plane_of(&middles).filter(|_| stations.len() * ring.len() == corners)?;
        let bend = |path: Vec<DVec3>| {
            let start = Frame::new(path[0], Some(path[1] - path[0]), Some(normal)).ok()?;
            let flat =
                |ring: &Vec<u32>| ring.iter().map(|corner| start.local_point(self.point(*corner)).yz()).collect();
            let mut flat: Vec<Vec<_>> = border.iter().map(flat).collect();
            flat.sort_by(|a, b| signed_area(a).abs().total_cmp(&signed_area(b).abs()));
            let outline = Outline { outer: flat.pop()?, voids: flat }.checked().ok()?;
            let start = Frame { origin: start.origin, x: start.y(), z: start.x }.affine();
            Some(Bend { profile: Shape::Outline(outline).into(), start, path, normal })
        };
        let starts_square = stations[0].1.cross(middles[1] - middles[0]).length() < TOLERANCE;
        let mut paths = [by_tangents(&stations), middles];
        paths.rotate_left(usize::from(starts_square));
        Some(paths.into_iter().filter_map(bend).collect())
    }
}

/// The path that passes squarely through each ring.
fn by_tangents(stations: &[(DVec3, DVec3)]) -> Vec<DVec3> {
    let corner = |pair: &[(DVec3, DVec3)]| {
        let ((from, leaving), (to, arriving)) = (pair[0], pair[1]);
        let turn = leaving.cross(arriving);
        let along = (to - from).cross(arriving).dot(turn) / turn.length_squared();
        (turn.length() * from.distance(to) > TOLERANCE).then(|| from + leaving * along)
    };
    let (first, last) = (stations[0].0, stations[stations.len() - 1].0);
    [first].into_iter().chain(stations.windows(2).filter_map(corner)).chain([last]).collect()
}
