//! Holes for bolts.

use std::sync::{Arc, Mutex, PoisonError};

use super::{Probe, Registry};
use crate::geometry::joints::slot_direction;
use crate::geometry::recognise::{BoltHole, Drilling, drill};
use crate::geometry::{Cut, Frame, Part, Solid};
use crate::value::{Value, from_value, to_value};

/// Each shard of a run has its own copy of the model's list.
const MOST_LISTS: usize = 16;

type Lists = Mutex<Vec<(Value, Arc<Vec<BoltHole>>)>>;

pub(super) fn register(hooks: &mut Registry) {
    let lists = Lists::default();
    hooks.register_on_values(
        "drill(part, cuts, frame, holes)",
        "Of holes {hole, frame, length}, those that a placed part lacks: as `cuts`, and by their places as `missing`.",
        4,
        move |arguments| {
            let [part, cuts, frame, holes] = arguments else { return Err("it takes four arguments".into()) };
            let cuts = from_value::<Option<Vec<Cut>>>(cuts)?.unwrap_or_default();
            let holes = read_once(&lists, holes)?;
            // A part without a shape is reported where it is built.
            to_value(&drill(&from_value(part)?, &cuts, &from_value(frame)?, &holes).unwrap_or_default())
        },
    );
    let arguments = vec![Probe::of::<Part>(), Probe::of::<Vec<Cut>>(), Probe::of::<Frame>(), Probe::ANY];
    hooks.declare("drill", arguments, Probe::of::<Drilling>());
    hooks.register(
        "slot_direction(solid, frame, length)",
        "The way along a slot of this length that the solid draws about the frame's x, or none.",
        |solid: Solid, frame: Frame, length: f64| slot_direction(&solid, &frame, length),
    );
}

/// Every part is held against the same long list.
fn read_once(lists: &Lists, list: &Value) -> Result<Arc<Vec<BoltHole>>, String> {
    let mut lists = lists.lock().unwrap_or_else(PoisonError::into_inner);
    let is_same = |known: &Value| known.as_list().zip(list.as_list()).is_some_and(|(a, b)| std::ptr::eq(a, b));
    if let Some((_, holes)) = lists.iter().find(|(known, _)| is_same(known)) {
        return Ok(Arc::clone(holes));
    }
    let holes = Arc::new(from_value::<Vec<BoltHole>>(list)?);
    lists.insert(0, (list.clone(), Arc::clone(&holes)));
    lists.truncate(MOST_LISTS);
    Ok(holes)
}
