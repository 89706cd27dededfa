//! Whether a name fits a shape.

use super::name::Name;
use super::{Catalogues, INCH, Reading, sizes};
use crate::geometry::Shape;

impl Catalogues {
    /// What a name may mean, in millimetres or in inches, with fillets or without.
    pub fn meanings(&self, name: &str) -> impl Iterator<Item = Shape> {
        let readings = [(false, false), (true, false), (false, true)].map(|(radii, inches)| Reading { radii, inches });
        readings.into_iter().filter_map(move |reading| self.find(name, reading))
    }

    /// Whether the name means a section of other sizes, whichever way it lies. A plate may be cut from a wider flat,
    /// and a shape without sizes has none to compare.
    pub fn contradicts(&self, name: &str, shape: &Shape) -> bool {
        let Some(own) = sizes(shape) else { return false };
        let is_sloped = matches!(
            shape,
            Shape::I { slope: Some(_), .. } | Shape::Channel { slope: Some(_), .. } | Shape::Tee { slope: Some(_), .. }
        );
        let agrees = |known: &Shape| {
            let Some(known_sizes) = sizes(known) else { return true };
            // Detailers round to sixteenths, a tube has a design wall, and a sloped flange is measured anywhere.
            let shares = [0.02, 0.02, 0.12, if is_sloped { 0.4 } else { 0.12 }];
            let least = [1.6, 1.6, 0.8, 0.8];
            let near = |n: usize| (own[n] - known_sizes[n]).abs() <= (shares[n] * known_sizes[n]).max(least[n]);
            matches!(known, Shape::Rectangle { wall: None, .. })
                || std::mem::discriminant(known) == std::mem::discriminant(shape) && (0..4).all(near)
        };
        let meanings: Vec<Shape> = self.meanings(name).collect();
        !meanings.is_empty() && !meanings.iter().any(agrees)
    }

    /// Whether a name that no catalogue knows holds the shape's depth or width, as `310UC96.8` does, to this share.
    pub fn names_size(&self, name: &str, shape: &Shape, share: f64) -> bool {
        let (Ok(size), None) = (shape.size(), self.meanings(name).next()) else { return false };
        let is_size = |number: f64| size.to_array().iter().any(|size| (number - size).abs() <= share * size);
        Name::parse(name).numbers.iter().any(|number| is_size(*number) || is_size(number * INCH))
    }

    /// Whether such a name holds the diameter of a round shape, as `ANCHOR M16` does.
    pub fn names_diameter(&self, name: &str, shape: &Shape) -> bool {
        matches!(shape, Shape::Circle { .. }) && self.names_size(name, shape, 0.005)
    }
}
