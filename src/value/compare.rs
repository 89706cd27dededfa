//! The looser kinds of equality that rules need.

use super::Value;

impl Value {
    /// As a condition: anything but `none`, `false`, zero and what is empty.
    pub fn is_true(&self) -> bool {
        match self.untyped() {
            Self::Null | Self::Derived | Self::Broken(_) => false,
            Self::Bool(flag) => *flag,
            Self::List(items) => !items.is_empty(),
            Self::Record(record) => !record.0.is_empty(),
            other => other.as_f64() != Some(0.0) && other.as_str() != Some(""),
        }
    }

    /// As a constant in a pattern: case and padding do not count.
    pub fn is_like(&self, other: &Self) -> bool {
        match (self.as_str(), other.as_str()) {
            (Some(own), Some(other)) => own.trim_ascii().eq_ignore_ascii_case(other.trim_ascii()),
            _ => self.agrees_with(other),
        }
    }

    /// As a variable that stands twice: equal but for rounding.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.is_near(other, 1e-12)
    }

    /// Numbers may differ by this share of the larger, or of 1. A field that is missing is `none`.
    pub fn is_near(&self, other: &Self, tolerance: f64) -> bool {
        match (self.untyped(), other.untyped()) {
            (Self::Int(a), Self::Int(b)) => a == b,
            (a, b) if let (Some(a), Some(b)) = (a.as_f64(), b.as_f64()) => {
                (a - b).abs() <= tolerance * a.abs().max(b.abs()).max(1.0)
            }
            (Self::List(a), Self::List(b)) => {
                a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| a.is_near(b, tolerance))
            }
            (Self::Record(a), Self::Record(b)) => {
                a.0.iter().all(|(name, field)| field.is_near(other.field(name.as_str()), tolerance))
                    && b.0.iter().all(|(name, field)| field.is_null() || a.get(name.as_str()).is_some())
            }
            (a, b) if let (Some(a), Some(b)) = (a.as_str(), b.as_str()) => a == b,
            (a, b) => a == b || a.is_null() && b.is_null(),
        }
    }
}
