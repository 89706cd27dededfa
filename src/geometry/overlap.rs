//! Whether a cutter takes anything from a part.

use super::Solid;
use super::probe::Probe;

/// How far under the cutter's surface it is probed.
const UNDER: f64 = 0.05;
/// So many of its triangles are probed before a boolean decides.
const MOST_PROBES: usize = 200;
/// A common volume below this is only a touch.
const LEAST_VOLUME: f64 = 1e-3;

/// False where it cannot be told: a cutter without end, or a shell that is not closed. `probe` is that of `body`.
pub(super) fn misses(cutter: &Solid, body: &Solid, probe: &Probe) -> bool {
    let Ok(mesh) = cutter.mesh() else { return false };
    // Nearly every cutter has a line just under its surface that meets the part.
    let bites = mesh.corners().step_by(1 + mesh.triangles.len() / MOST_PROBES).any(|[a, b, c]| {
        let (middle, inward) = ((a + b + c) / 3.0, (c - a).cross(b - a).normalize_or_zero() * UNDER);
        let [a, b, c] = [a, b, c].map(|corner| corner.lerp(middle, 0.01) + inward);
        [(a, b), (b, c), (c, a)].into_iter().any(|(start, end)| probe.length_inside(start, end) > UNDER)
    });
    let common = || Solid::Intersection(vec![body.clone(), Solid::Mesh(mesh.clone())]).mesh();
    !bites && common().is_ok_and(|common| common.volume() < LEAST_VOLUME)
}

/// The cutters that take something from the body, or may.
pub(super) fn biting(cutters: &[Solid], body: &Solid) -> Vec<Solid> {
    match Probe::new(body) {
        Ok(probe) => cutters.iter().filter(|cutter| !misses(cutter, body, &probe)).cloned().collect(),
        Err(_) => cutters.to_vec(),
    }
}
