//! Parts that are what their names say, though they are drawn in facets or exported as plates.

use glam::{DVec2, DVec3};

use super::bar::Bar;
use super::operands::Operands;
use super::placing::Placing;
use super::polygon::{bounds_along_longest_edge, cleaned};
use super::standard::through_corners;
use super::{Found, Hints, Kind, Recogniser, Sections};
use crate::geometry::{Frame, Part, Profile, Section, Shape, Solid};

/// What is remarked of a section that stays an outline.
pub(super) const BY_EDGES: &str = "no standard section has its shape, so its section is given by its edges";

impl Recogniser<'_> {
    /// The section that the file names, if the part's outline has its corners on that. With `Sections::Named` it
    /// takes the outline's place; otherwise its name is returned.
    pub(super) fn smooth(&mut self, found: &mut Found, sections: Sections) -> Option<String> {
        let may_turn = matches!(found.part, Part::Prismatic { .. }) && !found.has_cutouts();
        let (Part::Prismatic { section, .. } | Part::Curved { section, .. }) = &mut found.part else { return None };
        let Section { name: Some(name), shape: Some(Shape::Outline(outline)), .. } = section.clone() else {
            return None;
        };
        let is_named = |shape: &Shape| self.is_called(&name, shape) || self.catalogues.names_diameter(&name, shape);
        let profile = through_corners(&cleaned(&outline).ok()?, is_named)?;
        let mut quiet = Recogniser { hints: self.hints, catalogues: self.catalogues, remarks: Vec::new() };
        let Placing { section: smooth, up, axis_at } =
            quiet.place(vec![Profile { name: Some(name.clone()), ..profile }], !may_turn).ok()?;
        let is_bent = matches!(found.part, Part::Curved { .. });
        if smooth.shape.as_ref()?.has_own_coordinates() || is_bent && axis_at.length() > super::TOLERANCE {
            return None;
        }
        if sections == Sections::Shape {
            return Some(name);
        }
        if let Part::Prismatic { section, .. } | Part::Curved { section, .. } = &mut found.part {
            *section = smooth;
        }
        if !is_bent {
            let in_plane = |point: DVec2| DVec3::new(0.0, point.x, point.y);
            found.move_axes(Frame { origin: in_plane(axis_at), x: DVec3::X, z: in_plane(up) });
        }
        self.remarks.retain(|remark| remark != BY_EDGES);
        self.remark(&format!("its facets have their corners on `{name}`, so it is taken as that section"));
        None
    }

    /// A sheet as a length of the flat that it is called, if it is at least `ratio` times as long as that is wide.
    pub(super) fn flat_bar(&mut self, sheet: &Found, solid: &Solid, ratio: f64) -> Option<Found> {
        let Part::Sheet { outline, thickness } = &sheet.part else { return None };
        let (low, high) = bounds_along_longest_edge(outline)?;
        let (width, length) = ((high - low).min_element(), (high - low).max_element());
        let operands = Operands::of(solid);
        let of_profile = Bar::of(&operands.bodies).ok().flatten().and_then(|bar| bar.pieces.first()?.name.clone());
        let is_flat = |name: &String| self.is_called(name, &Shape::rectangle(*thickness, width));
        let name = of_profile.into_iter().chain(self.hints.name.clone()).find(is_flat)?;
        if length < ratio * width {
            return None;
        }
        let hints = Hints { kind: Some(Kind::Prismatic), name: Some(name.clone()), ..self.hints.clone() };
        let attempt = |solid: &Solid| {
            let mut other = Recogniser { hints: &hints, catalogues: self.catalogues, remarks: Vec::new() };
            let found = other.find(solid, &Operands::of(solid)).ok()?;
            let Part::Prismatic { section, .. } = &found.part else { return None };
            (section.name.as_ref() == Some(&name)
                && matches!(section.shape, Some(Shape::Rectangle { .. }))
                && found.odd_cuts() <= sheet.odd_cuts())
            .then_some((found, other.remarks))
        };
        // An outline that was swept through its thickness shows its cuts only as a mesh.
        let (found, remarks) = attempt(solid).or_else(|| attempt(&Solid::Mesh(solid.mesh().ok()?)))?;
        self.remarks = remarks;
        Some(found)
    }
}
