//! From any solid to a part that a fabricator can order: a section and a length or a plate, and its cuts.
//!
//! Swept solids and their cutters are read as they stand. Anything else is meshed; the bar that the mesh was cut from
//! is looked for along each likely axis, and the simplest reading that agrees with the mesh is taken. What nothing
//! fits stays faceted. `docs/recognition.md` has the tolerances.

mod alike;
mod as_named;
mod bar;
mod bent;
mod check;
mod convex;
mod curved;
mod cutouts;
mod drilling;
mod facets;
mod holes;
mod operands;
mod placing;
mod polygon;
mod prisms;
mod sheets;
mod shell;
mod standard;
mod stock;
mod straight;
#[cfg(test)]
mod tests;

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::overlap::biting;
use super::{Cut, Feature, Frame, Mesh, Part, Section, Shape, Solid, solid_of};
use crate::catalogue::Catalogues;
use bar::Bar;
use curved::Bend;
pub(crate) use drilling::{BoltHole, Drilling, drill};
use facets::Facets;
use operands::Operands;
use stock::Stock;

/// Points and planes nearer than this are in one place.
const TOLERANCE: f64 = 0.1;
/// How far a chord may lie from the arc that it is taken for.
const CHORD: f64 = 0.9;
/// Stands among the remarks, and is dropped with them, where a section contradicts its name.
const MISNAMED: &str = "misnamed";
/// How far a part may be from the solid that it is recovered from. The rules give these; the defaults are for rule
/// folders that give none.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(default)]
pub(crate) struct Tolerances {
    /// Between the two surfaces.
    distance: f64,
    /// The share by which a volume, or the area of a section, may change when chords are taken for arcs.
    volume: f64,
    /// The same for a hole in a mesh, if the part as a whole still agrees.
    hole: f64,
    /// A denser mesh is not searched.
    triangles: usize,
    /// A part that needs more planes and volumes cut from it is better told by its faces.
    odd_cuts: usize,
}

impl Default for Tolerances {
    fn default() -> Self {
        Self { distance: CHORD, volume: 0.008, hole: 0.12, triangles: 20_000, odd_cuts: 12 }
    }
}

/// What the source says of a part. None of it is believed against the geometry.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Hints {
    pub name: Option<String>,
    pub cardinal: Option<i64>,
    pub mirrored: Option<bool>,
    pub kind: Option<Kind>,
    /// `outline` and `centreline` keep a section from being told as a standard one.
    pub shape: Option<String>,
    /// The solid was written from a part and its cuts, so nothing is to be told in another way than it stands.
    pub own: bool,
    pub tolerances: Tolerances,
    /// The catalogues in which a section without a name is looked for first.
    pub catalogues: Option<Vec<String>>,
    pub sections: Option<Sections>,
    /// Equal pieces are to get one description, with lengths rounded to this.
    pub rounding: Option<f64>,
    /// A sheet that is called a flat is a bar, if it is this many times as long as it is wide.
    pub flat_ratio: Option<f64>,
}

impl Hints {
    /// Another exporter has said where the member's axis lies.
    fn states_axis(&self) -> bool {
        self.cardinal.is_some() && !self.own
    }
}

/// What becomes of a named section that is drawn in facets.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Sections {
    Shape,
    Named,
}

/// The kinds of [`Part`].
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    Prismatic,
    Curved,
    Tapered,
    Sheet,
    Plate,
    Decking,
    Explicit,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Recognised {
    pub part: Part,
    /// The part's axes, in the solid's.
    pub frame: Frame,
    pub cuts: Vec<Cut>,
    /// `parametric` or `faceted`.
    pub outcome: &'static str,
    /// Each fall-back, and each hint that was not believed.
    pub remark: Option<String>,
    /// The section's sizes contradict the name that it came with.
    pub misnamed: bool,
    /// The name of the section that its outline draws in facets.
    pub facets_of: Option<String>,
}

struct Found {
    part: Part,
    frame: Frame,
    cuts: Vec<Cut>,
}

impl Found {
    /// How many of its cuts are no standard cutout or hole.
    fn odd_cuts(&self) -> usize {
        self.cuts.iter().filter(|cut| matches!(cut.feature, Feature::Plane { .. } | Feature::Volume { .. })).count()
    }
}

struct Recogniser<'a> {
    hints: &'a Hints,
    catalogues: &'a Catalogues,
    remarks: Vec<String>,
}

/// An error if the solid encloses nothing.
pub(crate) fn recognise(solid: &Solid, hints: &Hints, catalogues: &Catalogues) -> Result<Recognised, String> {
    let mut recogniser = Recogniser { hints, catalogues, remarks: Vec::new() };
    let operands = Operands::of(solid);
    let cutters = if operands.cutters.is_empty() { Vec::new() } else { biting(&operands.cutters, &operands.body()) };
    let mut found = if cutters.len() == operands.cutters.len() {
        recogniser.find(solid, &operands)?
    } else {
        let solid = Solid::Difference([&[operands.body()], &cutters[..]].concat());
        let found = recogniser.find(&solid, &Operands { cutters, ..operands })?;
        recogniser.remark("an opening or a cut misses the part, and cuts nothing");
        found
    };
    if let Some(bar) = hints.flat_ratio.and_then(|ratio| recogniser.flat_bar(&found, solid, ratio)) {
        found = bar;
    }
    let facets_of = hints.sections.and_then(|sections| recogniser.smooth(&mut found, sections));
    if let Some(step) = hints.rounding.filter(|step| *step > 0.0) {
        recogniser.standardise(&mut found, step);
    }
    let misnamed = recogniser.remarks.extract_if(.., |remark| remark == MISNAMED).count() > 0;
    let Found { part, frame, cuts } = found;
    let outcome = if matches!(part, Part::Explicit { .. }) { "faceted" } else { "parametric" };
    let remark = Some(recogniser.remarks.join("; ")).filter(|remark| !remark.is_empty());
    Ok(Recognised { part, frame: frame.tidy(), cuts, outcome, remark, misnamed, facets_of })
}

impl Recogniser<'_> {
    fn remark(&mut self, remark: &str) {
        if !self.remarks.iter().any(|made| made == remark) {
            self.remarks.push(remark.into());
        }
    }

    fn find(&mut self, solid: &Solid, operands: &Operands) -> Result<Found, String> {
        let Operands { bodies, cutters } = operands;
        if self.hints.kind == Some(Kind::Explicit) {
            return self.with_cuts(faceted(shell::closed(operands.body().mesh()?)?), cutters);
        }
        if let Some(bar) = Bar::of(bodies)?.filter(|bar| self.hints.own || bar.has_no_overlap()) {
            let found = self.straight(bar.clone(), cutters, self.hints.tolerances.volume)?;
            if bar.is_cut_as(cutters, &found)? {
                return Ok(found);
            }
            self.remarks.clear();
            return self.in_mesh_or_faceted(shell::closed(solid.mesh()?)?, &[]);
        }
        if let [body] = &bodies[..] {
            if let Some(bend) = Bend::of(body) {
                return match bend.as_bar() {
                    Some(bar) => self.straight(bar, cutters, self.hints.tolerances.volume),
                    None => self.curved(&bend).and_then(|found| self.with_cuts(found, cutters)),
                };
            }
            if let Some(found) = self.tapered(body) {
                return self.with_cuts(found, cutters);
            }
            self.remarks.clear();
        }
        let mesh = operands.body().mesh()?;
        let needs_mending = !mesh.is_closed();
        let found = self.in_mesh_or_faceted(shell::closed(mesh)?, cutters)?;
        if needs_mending {
            self.remark("its faces did not meet edge to edge, and were mended");
        }
        if bodies.iter().any(shell::has_empty_face) {
            self.remark("a face of no area was passed over");
        }
        Ok(found)
    }

    fn in_mesh_or_faceted(&mut self, uncut: Mesh, cutters: &[Solid]) -> Result<Found, String> {
        let uncut = shell::without_seams(uncut);
        if let Some(found) = self.in_mesh(&uncut, cutters)? {
            return Ok(found);
        }
        self.remark(if uncut.triangles.len() > self.hints.tolerances.triangles {
            "its mesh is too dense to search, so it is given by its faces"
        } else {
            "no section or plate with cuts has its shape, so it is given by its faces"
        });
        let whole = match cutters {
            [] => uncut,
            _ => shell::closed(Solid::Difference([&[Solid::Mesh(uncut)], cutters].concat()).mesh()?)?,
        };
        Ok(faceted(whole))
    }

    /// The simplest reading that agrees with the mesh, less `further` cutters.
    fn in_mesh(&mut self, mesh: &Mesh, further: &[Solid]) -> Result<Option<Found>, String> {
        if mesh.triangles.len() > self.hints.tolerances.triangles {
            return Ok(None);
        }
        let facets = Facets::of(mesh);
        let (low, high) = mesh.bounds();
        let mut readings = Vec::new();
        for (bar, cutters) in facets.axes().into_iter().filter_map(|axis| facets.bar_along(axis)) {
            let Ok(found) = self.straight(bar.clone(), &cutters, self.hints.tolerances.hole) else { continue };
            let cost = self.cost(&found, bar.length / (high - low).max_element());
            readings.push((cost, found, std::mem::take(&mut self.remarks), bar, cutters));
            if cost == 0.0 {
                break;
            }
        }
        self.remarks.clear();
        readings.sort_by(|a, b| a.0.total_cmp(&b.0));
        let tolerances = self.hints.tolerances;
        let agrees = |found: &Found| {
            solid_of(&found.part, &found.cuts)
                .is_ok_and(|solid| check::agrees(mesh, &solid.placed(&found.frame), &tolerances))
        };
        // A bar with odd cuts may be a bent bar that is all but straight.
        if readings.first().is_none_or(|(cost, ..)| *cost > 4.0) {
            for bend in facets.bends() {
                match self.curved(&bend) {
                    Ok(found) if agrees(&found) => return self.with_cuts(found, further).map(Some),
                    _ => self.remarks.clear(),
                }
            }
        }
        for (_, found, remarks, bar, cutters) in readings.into_iter().filter(|(cost, ..)| cost.is_finite()) {
            if agrees(&found) && further.is_empty() {
                self.remarks = remarks;
                return Ok(Some(found));
            }
            for hole_share in [self.hints.tolerances.hole, self.hints.tolerances.volume]
                .into_iter()
                .skip(usize::from(further.is_empty()))
            {
                let right = self.straight(bar.clone(), &cutters, hole_share).is_ok_and(|found| agrees(&found));
                self.remarks.clear();
                if right {
                    return self.straight(bar, &[&cutters[..], further].concat(), hole_share).map(Some);
                }
            }
        }
        Ok(None)
    }

    /// How far a reading is from what importers read and detailers expect.
    fn cost(&self, found: &Found, share_of_length: f64) -> f64 {
        let wants_sheet = matches!(self.hints.kind, Some(Kind::Sheet | Kind::Plate));
        let along_the_element = found.frame.x.abs_diff_eq(DVec3::X, 1e-6);
        let part = match &found.part {
            Part::Prismatic { section: Section { shape, name, .. }, .. } => {
                let section = match shape {
                    Some(Shape::Outline(_)) => 3.0,
                    Some(Shape::Centreline { .. } | Shape::Compound(_)) => 1.5,
                    _ => 0.0,
                };
                let is_said = |said: &String| self.named(said).next().is_none() || name.as_ref() == Some(said);
                let section = section + if self.hints.name.as_ref().is_none_or(is_said) { 0.0 } else { 0.7 };
                let is_axis = share_of_length > 0.9 || along_the_element && self.hints.own;
                section + if wants_sheet { 2.5 } else { 0.0 } + if is_axis { 0.0 } else { 0.6 - share_of_length / 2.0 }
            }
            _ if wants_sheet => 0.0,
            _ => 2.0,
        };
        if found.odd_cuts() > self.hints.tolerances.odd_cuts {
            return f64::INFINITY;
        }
        let cut = |cut: &Cut| match cut.feature {
            Feature::Holes { .. } => 0.25,
            Feature::Plane { .. } => 1.5,
            Feature::Volume { .. } => 4.0,
            _ => 0.75,
        };
        part + found.cuts.iter().map(cut).sum::<f64>()
    }

    /// For a part that is not the same all along x: holes, planes and volumes alone.
    fn with_cuts(&mut self, mut found: Found, cutters: &[Solid]) -> Result<Found, String> {
        if !cutters.is_empty() {
            let (low, high) = found.part.solid()?.mesh()?.bounds();
            let (stock, cutters) = (Stock { low, high, outlines: Vec::new() }, bar::cutters_in(&found.frame, cutters));
            found.cuts = self.features(&stock, &cutters, false, self.hints.tolerances.volume)?;
        }
        Ok(found)
    }
}

fn faceted(mesh: Mesh) -> Found {
    Found { part: Part::Explicit { solid: Solid::Mesh(mesh) }, frame: Frame::WORLD, cuts: Vec::new() }
}

/// A unit vector, without the components that are only noise.
fn snapped_axis(axis: DVec3, noise: f64) -> DVec3 {
    axis.map(|share| if share.abs() < noise { 0.0 } else { share }).normalize_or(axis)
}
