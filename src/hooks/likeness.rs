//! Values that are equal but for rounding noise.

use super::Registry;
use crate::value::Value;

/// A smaller number may be an angle or part of a direction, where a step for lengths would be far too coarse.
const SMALL: f64 = 7.0;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register_on_values(
        "rounded_text(value, step)",
        "A value as text, to compare or sort. Its numbers are rounded to the step; those under 7, to a hundredth of it.",
        2,
        |arguments| match (arguments.first(), arguments.get(1).and_then(Value::as_f64)) {
            (Some(value), Some(step)) if step > 0.0 => Ok(Value::text(&rounded_text(value, step))),
            _ => Err("the step must be a positive number".into()),
        },
    );
}

fn rounded_text(value: &Value, step: f64) -> String {
    let value = value.untyped();
    if let Some(number) = value.as_f64() {
        let coarse = (number / step).round();
        let fine = if (coarse * step).abs() < SMALL { (number / step * 100.0).round() } else { coarse * 100.0 };
        // Adding zero takes the sign off a negative zero, and the width makes texts sort as positive numbers do.
        return format!("{:010}", fine + 0.0);
    }
    if let Some(items) = value.as_list() {
        return format!("[{}]", items.iter().map(|item| rounded_text(item, step)).collect::<Vec<_>>().join(","));
    }
    let Value::Record(record) = value else { return format!("{value:?}") };
    let stated = record.0.iter().filter(|(_, value)| !value.is_null());
    let mut fields: Vec<_> =
        stated.map(|(name, value)| format!("{}:{}", name.as_str(), rounded_text(value, step))).collect();
    fields.sort();
    format!("{{{}}}", fields.join(","))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn noise_goes_and_a_small_angle_stays() {
        let text = |number: f64| rounded_text(&Value::Real(number), 0.1);
        assert_eq!(text(2000.004), rounded_text(&Value::Int(2000), 0.1));
        assert_eq!(text(-1e-12), text(0.0));
        assert_ne!(text(2000.0), text(2000.2));
        assert_ne!(text(1.2), text(1.21));
        assert!(text(900.0) < text(2000.0));
    }
}
