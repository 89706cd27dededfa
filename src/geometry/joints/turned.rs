//! A mesh as something turned on a lathe: an axis, and stretches of even width along it.

use glam::DVec3;

use crate::geometry::Mesh;

/// Ends nearer than this touch.
pub(super) const TOUCH: f64 = 0.25;
/// With more sides than this, a stretch is round.
const MOST_FLATS: usize = 6;
/// The cosine within which a face lies along an axis.
const ALONG: f64 = 0.02;
/// The cosine above which two directions are one.
const SAME_WAY: f64 = 0.9999;
const MOST_AXES: usize = 24;
const MOST_STRETCHES: usize = 256;

/// Its steps are measured along `axis` from `centre`.
pub(super) struct Turned {
    pub centre: DVec3,
    pub axis: DVec3,
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub from: f64,
    pub to: f64,
    /// Across its flats, or its diameter.
    pub across: f64,
    pub sides: Option<u8>,
}

struct Facet {
    corners: [DVec3; 3],
    normal: DVec3,
    area: f64,
}

/// The outward faces that run between the same two places on the axis.
#[derive(Default)]
struct Stretch {
    ends: (f64, f64),
    normals: Vec<DVec3>,
    nearest_side: f64,
    nearest_corner: f64,
    farthest_corner: f64,
    area: f64,
    /// The sum of each face's normal times its area, which is nothing if they go all round.
    imbalance: DVec3,
}

fn span(points: &[DVec3], along: DVec3) -> (f64, f64) {
    let places = points.iter().map(|point| point.dot(along));
    places.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), at| (low.min(at), high.max(at)))
}

/// The direction that leaves the least of the surface neither along it nor square to it.
fn axis_of(facets: &[Facet], points: &[DVec3]) -> Option<DVec3> {
    // The largest face is an end or a side, so the axis is its normal or square to that.
    let largest = facets.iter().max_by(|a, b| a.area.total_cmp(&b.area))?.normal;
    let edges = facets.iter().map(|facet| largest.cross(facet.normal)).filter(|edge| edge.length() > 0.1);
    let ends = facets.iter().map(|facet| facet.normal).filter(|normal| normal.dot(largest).abs() < ALONG);
    let mut axes = vec![largest];
    for axis in edges.map(DVec3::normalize).chain(ends) {
        if axes.len() < MOST_AXES && axes.iter().all(|known| known.dot(axis).abs() < SAME_WAY) {
            axes.push(axis);
        }
    }
    let total: f64 = facets.iter().map(|facet| facet.area).sum();
    let misfit = |axis: DVec3| {
        let oblique = facets.iter().filter(|facet| (ALONG..SAME_WAY).contains(&facet.normal.dot(axis).abs()));
        // A square block fits three ways: its axis is the one about which it is as wide as it is high.
        let side = facets.iter().map(|facet| facet.normal).find(|normal| normal.dot(axis).abs() < ALONG);
        let side = side.unwrap_or_else(|| axis.any_orthonormal_vector());
        let [wide, high] = [side, axis.cross(side)].map(|way| span(points, way)).map(|(low, high)| high - low);
        oblique.map(|facet| facet.area).sum::<f64>() / total + 1e-3 * (wide / high).ln().abs()
    };
    let axis = axes.into_iter().map(|axis| (misfit(axis), axis)).min_by(|a, b| a.0.total_cmp(&b.0))?.1;
    // Equal pieces get equal axes, whichever face came first.
    Some(if axis.dot(DVec3::new(1.0, 0.61, 0.37)) < 0.0 { -axis } else { axis })
}

impl Stretch {
    fn take(&mut self, facet: &Facet, axis: DVec3) {
        if self.normals.len() <= MOST_FLATS && self.normals.iter().all(|known| known.dot(facet.normal) < SAME_WAY) {
            self.normals.push(facet.normal);
        }
        let radii = facet.corners.iter().map(|corner| corner.reject_from_normalized(axis).length());
        self.nearest_corner = radii.clone().fold(self.nearest_corner, f64::min);
        self.farthest_corner = radii.fold(self.farthest_corner, f64::max);
        self.nearest_side = self.nearest_side.min(facet.normal.dot(facet.corners[0]));
        self.area += facet.area;
        self.imbalance += facet.normal * facet.area;
    }

    fn step(&self) -> Option<Step> {
        let sides = (self.normals.len() <= MOST_FLATS).then_some(self.normals.len() as u8);
        // A polygon that stands for a circle has its corners on it. A slot is as wide as its flats.
        // Tekla leaves out a corner here and there, which brings one side much nearer.
        let is_even = self.farthest_corner < (1.1 * self.nearest_side).max(1.05 * self.nearest_corner);
        let is_circle = sides.is_none() && is_even;
        let across = 2.0 * if is_circle { self.farthest_corner } else { self.nearest_side };
        let goes_round = self.normals.len() > 2 && self.imbalance.length() < 0.1 * self.area;
        goes_round.then_some(Step { from: self.ends.0, to: self.ends.1, across, sides })
    }
}

impl Turned {
    /// None if no stretch of it is of even width, as none of a cone is.
    pub fn of(mesh: &Mesh) -> Option<Self> {
        let (low, high) = mesh.bounds();
        let centre = if mesh.is_closed() { mesh.centroid() } else { (low + high) / 2.0 };
        let facet = |corners: [DVec3; 3]| {
            let across = (corners[1] - corners[0]).cross(corners[2] - corners[0]);
            Some(Facet {
                corners: corners.map(|at| at - centre),
                normal: across.try_normalize()?,
                area: across.length(),
            })
        };
        let facets: Vec<Facet> = mesh.corners().filter_map(facet).collect();
        let axis = axis_of(&facets, &mesh.points)?;
        let is_outer_side =
            |facet: &&Facet| facet.normal.dot(axis).abs() < ALONG && facet.normal.dot(facet.corners[0]) > 0.0;
        let mut stretches: Vec<Stretch> = Vec::new();
        for facet in facets.iter().filter(is_outer_side) {
            let ends = span(&facet.corners, axis);
            let is_own =
                |stretch: &Stretch| (stretch.ends.0 - ends.0).abs().max((stretch.ends.1 - ends.1).abs()) < TOUCH;
            let place = stretches.iter().position(is_own).unwrap_or_else(|| {
                stretches.push(Stretch {
                    ends,
                    nearest_side: f64::INFINITY,
                    nearest_corner: f64::INFINITY,
                    ..Stretch::default()
                });
                stretches.len() - 1
            });
            stretches.get_mut(place).filter(|_| place < MOST_STRETCHES)?.take(facet, axis);
        }
        let steps: Vec<Step> = stretches.iter().filter_map(Stretch::step).collect();
        (centre.is_finite() && !steps.is_empty()).then_some(Self { centre, axis, steps })
    }

    fn thinnest(&self) -> f64 {
        self.steps.iter().map(|step| step.across).fold(f64::INFINITY, f64::min)
    }

    fn aside(&self, other: &Turned) -> DVec3 {
        (other.centre - self.centre).reject_from_normalized(self.axis)
    }

    pub fn is_in_line_with(&self, other: &Turned) -> bool {
        self.axis.dot(other.axis).abs() > SAME_WAY
            && self.aside(other).length() < self.thinnest().min(other.thinnest()) / 2.0
    }

    /// Takes the steps of a piece in line with it. A slot may lie off centre, so the thinner piece gives the line.
    pub fn take(&mut self, other: &Turned) {
        if other.thinnest() < self.thinnest() {
            self.centre += self.aside(other);
        }
        let place = |at: f64| (other.centre + other.axis * at - self.centre).dot(self.axis);
        self.steps.extend(other.steps.iter().map(|step| {
            let (a, b) = (place(step.from), place(step.to));
            Step { from: a.min(b), to: a.max(b), ..*step }
        }));
    }

    /// Itself, parted wherever a gap along the axis is longer than what follows is wide.
    pub fn runs(mut self) -> Vec<Turned> {
        self.steps.sort_by(|a, b| a.from.total_cmp(&b.from));
        let mut runs: Vec<Turned> = Vec::new();
        let mut reach = f64::NEG_INFINITY;
        for step in self.steps {
            match runs.last_mut().filter(|_| step.from < reach + step.across) {
                Some(run) => run.steps.push(step),
                None => runs.push(Turned { centre: self.centre, axis: self.axis, steps: vec![step] }),
            }
            reach = reach.max(step.to);
        }
        runs
    }
}
