//! The solids of parts.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::{Probe, Registry};
use crate::geometry::{Cut, Encoding, Face, Feature, Frame, Part, Solid, build, solid_of};
use crate::value::{Name, Value, from_value, to_value};

#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "Built")]
struct Outcome {
    solids: Option<Vec<Solid>>,
    fault: Option<String>,
    remarks: Vec<String>,
}

#[derive(Serialize, Deserialize)]
struct Measures {
    volume: f64,
    area: f64,
    centroid: DVec3,
    low: DVec3,
    high: DVec3,
}

#[derive(Serialize, Deserialize)]
struct Quantities {
    length: Option<f64>,
    section_area: Option<f64>,
    surface_area: f64,
    volume: f64,
}

pub(super) fn register(hooks: &mut Registry) {
    hooks.register("solid_of(part, cuts)", "A part less its cuts.", |part: Part, cuts: Option<Vec<Cut>>| {
        solid_of(&part, &cuts.unwrap_or_default())
    });
    hooks.register(
        "build(part, cuts, encoding)",
        "The same, encoded, but it does not fail: {solids, remarks}, or {fault} if the part has no shape.",
        |part: Part, cuts: Vec<Cut>, encoding: Encoding| {
            let built = build(&part, &cuts).and_then(|built| {
                let mut solids = encoding.items(&built.solid)?;
                if solids.len() > 1 && matches!(part, Part::Explicit { .. }) {
                    // Its pieces may overlap, and viewers would count that steel twice.
                    solids = Encoding { faces: true, ..encoding }.items(&built.solid)?;
                }
                Ok(Outcome { solids: Some(solids), fault: None, remarks: built.remarks })
            });
            Ok(built.unwrap_or_else(|fault| Outcome { fault: Some(fault), ..Outcome::default() }))
        },
    );
    hooks.register("is_clipping(solid)", "Whether it is a swept solid that planes alone have cut.", |solid: Solid| {
        Ok(is_clipping(&solid))
    });
    hooks.register(
        "encode(solid, {outlines, faces, flips})",
        "A solid as a list of prisms, of sweeps, of faces or of differences of two.",
        |solid: Solid, encoding: Encoding| encoding.items(&solid),
    );
    hooks.register_on_values(
        "matches_solid(part, cuts, solid)",
        "Whether a part less its cuts is this solid, to 0.01 mm; with no solid, whether it has no shape either.",
        3,
        |arguments| Ok(Value::Bool(gives(arguments) == Some(true))),
    );
    hooks.register(
        "before_cuts(solid, cuts)",
        "What a solid's cutters were taken from, if there are any `cuts`; else the solid.",
        |solid: Option<Solid>, cuts: usize| Ok(solid.map(|solid| if cuts > 0 { solid.operands().0 } else { solid })),
    );
    hooks.register_on_values(
        "with_volumes(part, cuts, solid)",
        "The cuts, where each volume that lacks its shape has those cutters of the solid that no other cut gives.",
        3,
        |arguments| Ok(with_volumes(arguments).or_else(|| arguments.get(1).cloned()).unwrap_or_default()),
    );
    let arguments = || vec![Probe::of::<Part>(), Probe::of::<Vec<Cut>>(), Probe::of::<Solid>()];
    hooks.declare("matches_solid", arguments(), Probe::of::<bool>());
    hooks.declare("with_volumes", arguments(), Probe::of::<Vec<Cut>>());
    hooks.register("face_of(loops)", "A face {outer, voids}: the largest loop is the outer one.", |loops| {
        Face::of(loops)
    });
    hooks.register(
        "extruded(face, direction, depth)",
        "The prism on a face.",
        |face: Face, direction: DVec3, depth| face.extruded(direction, depth),
    );
    hooks.register("part_length(part)", "The length along a part's axis; 0 for one without.", |part: Part| {
        Ok(part.length().unwrap_or(0.0))
    });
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

/// Parameters come from properties that anyone may have edited: if they are not a part and cuts, they give nothing.
fn gives(arguments: &[Value]) -> Option<bool> {
    let [part, cuts, solid] = arguments else { return None };
    let built = solid_of(&from_value(part).ok()?, &from_value::<Vec<Cut>>(cuts).ok()?);
    Some(match from_value::<Option<Solid>>(solid).ok()? {
        Some(solid) => built.ok()?.same_as(&solid),
        None => built.is_err(),
    })
}

fn with_volumes(arguments: &[Value]) -> Option<Value> {
    let [part, cuts, solid] = arguments else { return None };
    let is_volume = |cut: &&Value| !cut.field("feature").field("volume").is_null();
    let (volumes, others): (Vec<&Value>, Vec<&Value>) = cuts.as_list()?.iter().partition(is_volume);
    volumes.first()?;
    let known: Vec<Cut> = others.iter().map(|cut| from_value(cut).ok()).collect::<Option<_>>()?;
    let known = solid_of(&from_value(part).ok()?, &known).ok()?.operands().1;
    let mut spare = from_value::<Solid>(solid).ok()?.operands().1;
    spare.retain(|cutter| !known.iter().any(|known| known.same_as(cutter)));
    // The first volume takes what is left over, since a layout makes several cutters.
    let later = spare.split_off(spare.len().checked_sub(volumes.len())? + 1);
    let mut shapes = std::iter::once(Solid::Union(spare)).chain(later);
    let fill = |cut: &Value| {
        let (Value::Record(record), true) = (cut, is_volume(&cut)) else { return Some(cut.clone()) };
        let feature = to_value(&Feature::Volume { solid: shapes.next()?, layout: None }).ok()?;
        let kept = record.0.iter().filter(|(name, _)| name.as_str() != "feature").cloned();
        Some(Value::record(kept.chain([(Name::Static("feature"), feature)]).collect()))
    };
    cuts.as_list()?.iter().map(fill).collect()
}

fn is_clipping(solid: &Solid) -> bool {
    let Solid::Difference(operands) = solid else { return false };
    let [base, Solid::HalfSpace { .. }] = &operands[..] else { return false };
    matches!(base, Solid::Prism(_) | Solid::Sweep { .. }) || is_clipping(base)
}
