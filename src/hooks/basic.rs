//! Arithmetic, vectors, lists and text, where minijinja has nothing.

use std::sync::Mutex;

use glam::DVec3;
use regex_lite::Regex;
use rustc_hash::FxHashMap;

use super::Registry;
use crate::value::{Record, Value};

pub(super) fn register(hooks: &mut Registry) {
    register_numbers(hooks);
    register_vectors(hooks);
    register_collections(hooks);
    register_text(hooks);
}

fn register_numbers(hooks: &mut Registry) {
    type Function = fn(f64) -> f64;
    let functions: [(&str, &str, Function); 11] = [
        ("sqrt(x)", "The square root.", f64::sqrt),
        ("sin(angle)", "The sine.", f64::sin),
        ("cos(angle)", "The cosine.", f64::cos),
        ("tan(angle)", "The tangent.", f64::tan),
        ("asin(x)", "The angle of this sine.", |x| x.clamp(-1.0, 1.0).asin()),
        ("acos(x)", "The angle of this cosine.", |x| x.clamp(-1.0, 1.0).acos()),
        ("atan(x)", "The angle of this tangent.", f64::atan),
        ("floor(x)", "Rounded down.", f64::floor),
        ("ceil(x)", "Rounded up.", f64::ceil),
        ("radians(degrees)", "An angle in radians.", f64::to_radians),
        ("degrees(radians)", "An angle in degrees.", f64::to_degrees),
    ];
    for (signature, help, function) in functions {
        hooks.register(signature, help, move |x: f64| Ok(function(x)));
    }
    hooks.register("atan2(y, x)", "The angle of the point (x, y).", |y: f64, x: f64| Ok(y.atan2(x)));
    hooks.register("product(numbers)", "All of them multiplied.", |numbers: Vec<f64>| {
        Ok(numbers.iter().product::<f64>())
    });
}

/// Two coordinates or three.
fn vector(coordinates: &[f64]) -> Result<DVec3, String> {
    match *coordinates {
        [x, y] => Ok(DVec3::new(x, y, 0.0)),
        [x, y, z] => Ok(DVec3::new(x, y, z)),
        _ => Err(format!("a point or a direction has {} coordinates", coordinates.len())),
    }
}

fn pairwise(a: &[f64], b: &[f64], combine: fn(f64, f64) -> f64) -> Vec<f64> {
    let at = |list: &[f64], index: usize| list.get(index).copied().unwrap_or(0.0);
    (0..a.len().max(b.len())).map(|index| combine(at(a, index), at(b, index))).collect()
}

fn norm(a: &[f64]) -> f64 {
    a.iter().map(|x| x * x).sum::<f64>().sqrt()
}

fn register_vectors(hooks: &mut Registry) {
    type List = Vec<f64>;
    hooks.register("add(a, b)", "The sum of two vectors.", |a: List, b: List| Ok(pairwise(&a, &b, |a, b| a + b)));
    hooks.register("sub(a, b)", "The first vector less the second.", |a: List, b: List| {
        Ok(pairwise(&a, &b, |a, b| a - b))
    });
    hooks.register("scale(a, factor)", "A vector times a number.", |a: List, factor: f64| {
        Ok(a.iter().map(|x| x * factor).collect::<List>())
    });
    hooks.register("dot(a, b)", "The dot product.", |a: List, b: List| {
        Ok(a.iter().zip(&b).map(|(a, b)| a * b).sum::<f64>())
    });
    hooks.register("cross(a, b)", "The cross product.", |a: List, b: List| Ok(vector(&a)?.cross(vector(&b)?)));
    hooks.register("norm(a)", "A vector's length.", |a: List| Ok(norm(&a)));
    hooks.register("distance(a, b)", "From one point to another.", |a: List, b: List| {
        Ok(norm(&pairwise(&a, &b, |a, b| a - b)))
    });
    hooks.register("unit(a)", "The vector of length 1 in this direction.", |a: List| match norm(&a) {
        length if length > 0.0 && length.is_finite() => Ok(a.iter().map(|x| x / length).collect::<List>()),
        _ => Err("a direction has no length".into()),
    });
}

fn argument(values: &[Value], index: usize) -> &Value {
    values.get(index).unwrap_or(&Value::Null)
}

fn register_collections(hooks: &mut Registry) {
    let help = "Whether two values are equal but for this share of each number, or of 1 (by default a millionth).";
    hooks.register_on_values("near(a, b, tolerance)", help, 3, |values| {
        Ok(Value::Bool(argument(values, 0).is_near(argument(values, 1), argument(values, 2).as_f64().unwrap_or(1e-6))))
    });
    hooks.register_on_values("merge(a, b)", "The fields of both records, the second's winning.", 2, |values| {
        let mut merged = Record::default();
        for value in values.iter().filter(|value| !value.is_null()) {
            let Value::Record(record) = value else { return Err(format!("argument {value} is not a record")) };
            for (name, field) in &record.0 {
                match merged.0.iter_mut().find(|(known, _)| known == name) {
                    Some((_, earlier)) => *earlier = field.clone(),
                    None => merged.0.push((name.clone(), field.clone())),
                }
            }
        }
        Ok(Value::record(merged.0))
    });
    hooks.register_on_values("record(pairs)", "A record with a field for each [name, value].", 1, |values| {
        let field = |pair: &Value| match pair.as_list() {
            Some([name, value]) if let Some(name) = name.as_str() => Ok((name.into(), value.clone())),
            _ => Err(format!("argument {pair} is not a name and a value")),
        };
        argument(values, 0).as_list().unwrap_or_default().iter().map(field).collect::<Result<_, _>>().map(Value::record)
    });
    hooks.register_on_values("flatten(lists)", "The items of each list, in one.", 1, |values| {
        let lists = argument(values, 0).as_list().unwrap_or_default().iter().filter(|list| !list.is_null());
        Ok(lists.flat_map(|list| list.as_list().unwrap_or(std::slice::from_ref(list))).cloned().collect())
    });
    hooks.register_on_values("index_of(list, item)", "Its first place, counted from 0, or none.", 2, |values| {
        let position = argument(values, 0)
            .as_list()
            .unwrap_or_default()
            .iter()
            .position(|item| item.agrees_with(argument(values, 1)));
        Ok(position.map_or(Value::Null, |position| Value::Int(position as i64)))
    });
}

/// Regular expressions, each compiled once.
#[derive(Default)]
struct Patterns(Mutex<FxHashMap<String, std::sync::Arc<Regex>>>);

impl Patterns {
    fn get(&self, pattern: String) -> Result<std::sync::Arc<Regex>, String> {
        let mut known = self.0.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        if let Some(regex) = known.get(&pattern) {
            return Ok(regex.clone());
        }
        let regex = Regex::new(&pattern).map_err(|cause| format!("argument 2: {cause}"))?;
        Ok(known.entry(pattern).or_insert(regex.into()).clone())
    }
}

fn register_text(hooks: &mut Registry) {
    let patterns = Patterns::default();
    hooks.register(
        "matches(text, regex)",
        "Whether the regular expression is found in the text.",
        move |text: Option<String>, regex: String| {
            patterns.get(regex).map(|regex| text.is_some_and(|text| regex.is_match(&text)))
        },
    );
    let patterns = Patterns::default();
    let help = "What each group of the regular expression takes of the text, or none if it is not found.";
    hooks.register("captures(text, regex)", help, move |text: Option<String>, regex: String| {
        let groups = |found: regex_lite::Captures| {
            found.iter().skip(1).map(|group| group.map(|group| group.as_str().to_owned())).collect::<Vec<_>>()
        };
        patterns.get(regex).map(|regex| regex.captures(text.as_deref()?).map(groups))
    });
}
