//! The solids of parts.

use glam::DVec3;
use serde::Serialize;

use super::Hooks;
use crate::geometry::{Cut, Encoding, Frame, Part, Solid, build, solid_of};

#[derive(Default, Serialize)]
struct Outcome {
    solid: Option<Solid>,
    fault: Option<String>,
    remarks: Vec<String>,
}

#[derive(Serialize)]
struct Measures {
    volume: f64,
    area: f64,
    centroid: DVec3,
    low: DVec3,
    high: DVec3,
}

#[derive(Serialize)]
struct Quantities {
    length: Option<f64>,
    section_area: Option<f64>,
    surface_area: f64,
    volume: f64,
}

pub(super) fn register(hooks: &mut Hooks) {
    hooks.register("solid_of(part, cuts)", "A part less its cuts.", |part: Part, cuts: Option<Vec<Cut>>| {
        solid_of(&part, &cuts.unwrap_or_default())
    });
    hooks.register(
        "build(part, cuts, encoding)",
        "As solid_of, and encoded if asked, but it does not fail: {solid, remarks}, or {fault} if there is no shape.",
        |part: Part, cuts: Vec<Cut>, encoding: Option<Encoding>| {
            let built = build(&part, &cuts).and_then(|built| {
                let solid = match encoding {
                    Some(encoding) => Solid::Union(encoding.items(&built.solid)?),
                    None => built.solid,
                };
                Ok(Outcome { solid: Some(solid), fault: None, remarks: built.remarks })
            });
            Ok(built.unwrap_or_else(|fault| Outcome { fault: Some(fault), ..Outcome::default() }))
        },
    );
    hooks.register(
        "encode(solid, {outlines, faces, flips})",
        "A solid as a list of prisms, of sweeps, of faces or of differences of two.",
        |solid: Solid, encoding: Encoding| encoding.items(&solid),
    );
    hooks.register(
        "gives(part, cuts, solid)",
        "Whether a part less its cuts is this solid, to 0.01 mm; with no solid, whether it has no shape either.",
        |part: Part, cuts: Vec<Cut>, solid: Option<Solid>| {
            Ok(match (solid_of(&part, &cuts), solid) {
                (Ok(built), Some(solid)) => built.same_as(&solid),
                (built, solid) => built.is_err() && solid.is_none(),
            })
        },
    );
    hooks.register(
        "placed(solid, frame)",
        "A solid given in a frame, in the axes around it.",
        |solid: Solid, frame: Frame| Ok(solid.placed(&frame)),
    );
    hooks.register("measure(solid)", "A solid's {volume, area, centroid, low, high}.", |solid: Solid| {
        let mesh = solid.mesh()?;
        let (low, high) = mesh.bounds();
        Ok(Measures { volume: mesh.volume(), area: mesh.area(), centroid: mesh.centroid(), low, high })
    });
    hooks.register(
        "part_quantities(part)",
        "A part's {length, section_area, surface_area, volume} before any cut, or none if it has no shape.",
        |part: Part| Ok(quantities(&part).ok()),
    );
}

fn quantities(part: &Part) -> Result<Quantities, String> {
    let (solid, length) = (part.solid()?, part.length());
    let Solid::Prism(prism) = &solid else {
        let mesh = solid.mesh()?;
        let section_area = length.filter(|_| matches!(part, Part::Curved { .. })).map(|length| mesh.volume() / length);
        return Ok(Quantities { length, section_area, surface_area: mesh.area(), volume: mesh.volume() });
    };
    let (area, perimeter) = prism.profile.area_and_perimeter()?;
    let (surface_area, volume) = (2.0 * area + perimeter * prism.depth, area * prism.extent()?.z.abs());
    Ok(Quantities { length, section_area: Some(area), surface_area, volume })
}
