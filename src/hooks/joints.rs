//! Bolts and welds.

use glam::DVec3;

use super::Registry;
use crate::geometry::joints::{Disc, Layout, bead, bolts_in, fillets_in, layouts, stack};
use crate::geometry::{Frame, Solid};
use crate::value::{Name, Value, from_value, to_value};

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "stacked_discs(discs, tip)",
        "The solid of discs {at, length, across, sides, bore} along x. Those with no `at` end `tip` short of the rest.",
        |discs: Vec<Disc>, tip: f64| stack(&discs, tip),
    );
    hooks.register(
        "bolts_in(solid, diameter, length)",
        "The bolts that a solid draws, each as [{diameter, length, head, rings}, frame]. The sizes are hints.",
        |solid: Solid, diameter: Option<f64>, length: Option<f64>| bolts_in(&solid, diameter, length),
    );
    hooks.register_on_values(
        "layouts(items, frame)",
        "Items [kind, frame] as layouts {kind, frame, points} of one kind and one x axis, in `frame` if it fits.",
        2,
        layouts_of,
    );
    hooks.register(
        "weld_bead(paths, diameter)",
        "A round bead along each path.",
        |paths: Vec<Vec<DVec3>>, diameter: f64| Ok(bead(&paths, diameter)),
    );
    hooks.register(
        "fillets_in(solid)",
        "Each piece of a solid as a straight fillet {path, leg}, or none if one is not.",
        |solid: Solid| fillets_in(&solid),
    );
}

fn layouts_of(arguments: &[Value]) -> Result<Value, String> {
    let item = |item: &Value| match item.as_list() {
        Some([kind, frame]) => Ok((kind.clone(), from_value::<Frame>(frame)?)),
        _ => Err(format!("{item} is not a kind and a frame")),
    };
    let items = arguments.first().and_then(Value::as_list).ok_or("it takes a list")?;
    let base = from_value(arguments.get(1).unwrap_or(&Value::Null))?;
    let record = |Layout { kind, frame, points }| {
        let fields = [("kind", kind), ("frame", to_value(&frame)?), ("points", to_value(&points)?)];
        Ok(Value::record(fields.map(|(name, value)| (Name::Static(name), value)).into()))
    };
    layouts(items.iter().map(item).collect::<Result<_, String>>()?, base).into_iter().map(record).collect()
}
