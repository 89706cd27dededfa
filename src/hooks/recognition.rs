//! Parts from solids, each shape once.

use std::sync::{Arc, Mutex, PoisonError};

use glam::{DAffine3, DMat3, DVec3};
use rustc_hash::FxHashMap;

use super::{Probe, Registry};
use crate::catalogue::Catalogues;
use crate::geometry::recognise::{Hints, Recognised, recognise};
use crate::geometry::{Frame, Solid};
use crate::value::{Value, from_value, to_value};

/// A shape, how it is scaled or mirrored, and the hints.
type Key = (Value, [u64; 9], Value);

/// Shapes that share shapes can stand for far more than the file holds.
const MOST_VALUES: usize = 5_000_000;

pub(super) fn register(hooks: &mut Registry, catalogues: &Arc<Catalogues>) {
    let catalogues = Arc::clone(catalogues);
    let known: Mutex<FxHashMap<Key, Result<Recognised, String>>> = Mutex::default();
    hooks.register_on_values(
        "recognise(solid, {name, cardinal, mirrored, kind, shape, own, tolerances, catalogues, sections, rounding, flat_ratio})",
        "The {part, frame, cuts} that make a solid, with its `outcome` (parametric or faceted) and a `remark`.",
        2,
        move |arguments| {
            let argument = |index: usize| arguments.get(index).unwrap_or(&Value::Null);
            let (shape, stretch, frame) = shared_shape(argument(0));
            if is_larger(shape, &mut { MOST_VALUES }) {
                return Err("its shape is too large: it has millions of parts".into());
            }
            let key = (shape.clone(), stretch.to_cols_array().map(f64::to_bits), argument(1).clone());
            let lock = || known.lock().unwrap_or_else(PoisonError::into_inner);
            let remembered = lock().get(&key).cloned();
            let found = remembered.unwrap_or_else(|| {
                let found = afresh(shape, stretch, argument(1), &catalogues);
                lock().insert(key, found.clone());
                found
            })?;
            to_value(&Recognised { frame: frame.compose(&found.frame).tidy(), ..found })
        },
    );
    hooks.declare("recognise", vec![Probe::of::<Solid>(), Probe::of::<Hints>()], Probe::of::<Recognised>());
}

/// Whether it holds more lists and records than `budget`, which it uses up.
fn is_larger(value: &Value, budget: &mut usize) -> bool {
    let mut spend = || budget.checked_sub(1).map(|left| *budget = left).is_none();
    match value {
        Value::List(items) => spend() || items.iter().any(|item| is_larger(item, budget)),
        Value::Record(record) => spend() || record.0.iter().any(|(_, field)| is_larger(field, budget)),
        _ => false,
    }
}

fn afresh(shape: &Value, stretch: DMat3, hints: &Value, catalogues: &Catalogues) -> Result<Recognised, String> {
    let mut solid: Solid = from_value(shape)?;
    if stretch != DMat3::IDENTITY {
        let DMat3 { x_axis: x, y_axis: y, z_axis: z } = stretch;
        solid = Solid::Transformed { solid: Box::new(solid), origin: DVec3::ZERO, x, y, z };
    }
    recognise(&solid, &from_value::<Option<Hints>>(hints)?.unwrap_or_default(), catalogues)
}

/// What a solid's transformations hold; what they do to it besides moving it; and where they move it.
fn shared_shape(solid: &Value) -> (&Value, DMat3, Frame) {
    let (mut shape, mut map) = (solid, DAffine3::IDENTITY);
    while let [Ok(x), Ok(y), Ok(z), Ok(origin)] =
        ["x", "y", "z", "origin"].map(|field| from_value::<DVec3>(shape.field("transformed").field(field)))
    {
        map *= DAffine3::from_cols(x, y, z, origin);
        shape = shape.field("transformed").field("solid");
    }
    match Frame::new(map.translation, Some(map.x_axis), Some(map.z_axis)) {
        Ok(frame) => {
            let stretch = (frame.affine().matrix3.transpose() * map.matrix3).to_cols_array();
            (shape, DMat3::from_cols_array(&stretch.map(|share| (share * 1e9).round() / 1e9 + 0.0)), frame)
        }
        Err(_) => (solid, DMat3::IDENTITY, Frame::WORLD),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Shape;

    #[test]
    fn a_shape_is_the_same_wherever_it_is_moved_but_not_when_mirrored() {
        let shape = Solid::prism(Shape::rectangle(10.0, 80.0).into(), Frame::WORLD, 600.0);
        let under = |x, y| {
            let (solid, origin) = (Box::new(shape.clone()), DVec3::splat(7.0));
            to_value(&Solid::Transformed { solid, origin, x, y, z: DVec3::Z }).unwrap()
        };
        let (turned, mirrored) = (under(DVec3::Y, DVec3::NEG_X), under(DVec3::Y, DVec3::X));
        let frame = Frame { origin: DVec3::splat(7.0), x: DVec3::Y, z: DVec3::Z };
        assert_eq!(shared_shape(&turned), (&to_value(&shape).unwrap(), DMat3::IDENTITY, frame));
        assert_eq!(shared_shape(&mirrored).1.y_axis, DVec3::NEG_Y);
    }

    #[test]
    fn a_shape_that_doubles_at_each_level_is_too_large() {
        let doubled = (0..60).fold(Value::Null, |half, _| [half.clone(), half].into_iter().collect());
        assert!(is_larger(&doubled, &mut 1000));
    }
}
