//! The nineteen cardinal points of a section.

use glam::DVec2;

use super::Shape;

/// For each cardinal point its column and its row: 0 to 2 cross the box from the left and from the bottom, 3 is the
/// centroid's and 4 the shear centre's.
#[rustfmt::skip]
const GRID: [(usize, usize); 19] = [
    (0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (2, 1), (0, 2), (1, 2), (2, 2),
    (3, 3), (3, 0), (0, 3), (2, 3), (3, 2),
    (4, 4), (4, 0), (0, 4), (2, 4), (4, 2),
];

impl Shape {
    /// Where a cardinal point lies in the drawing of a shape with sizes.
    pub fn cardinal_point(&self, number: i64) -> Result<DVec2, String> {
        let place = usize::try_from(number.saturating_sub(1)).ok().and_then(|index| GRID.get(index));
        let &(column, row) = place.ok_or_else(|| format!("{number} is not a cardinal point: they run from 1 to 19"))?;
        let half = self.size()? / 2.0;
        let centre = match column.max(row) {
            3 => self.centroid()?,
            4 => self.shear_centre(half),
            _ => DVec2::ZERO,
        };
        let lines = [-half, DVec2::ZERO, half, centre, centre];
        Ok(DVec2::new(lines[column].x, lines[row].y))
    }

    fn centroid(&self) -> Result<DVec2, String> {
        Ok(match self {
            Self::I { .. } | Self::Zed { .. } | Self::Rectangle { .. } | Self::Circle { .. } => DVec2::ZERO,
            _ => self.outlines()?.first().map(super::Outline::centroid).unwrap_or_default(),
        })
    }

    /// By the theory of thin walls, as section tables give it.
    fn shear_centre(&self, half: DVec2) -> DVec2 {
        match *self {
            Self::AsymmetricI { top_width, bottom_width, top_flange, bottom_flange, .. } => {
                let (top, bottom) = (top_flange * top_width.powi(3), bottom_flange * bottom_width.powi(3));
                let moment = top * (half.y - top_flange / 2.0) - bottom * (half.y - bottom_flange / 2.0);
                DVec2::Y * moment / (top + bottom)
            }
            Self::Tee { flange, .. } => DVec2::Y * (half.y - flange / 2.0),
            Self::Angle { thickness, .. } => thickness / 2.0 - half,
            Self::Channel { depth, width, web, flange, .. } => {
                let (h, b) = (depth - flange, width - web / 2.0);
                DVec2::X * (web / 2.0 - half.x - 3.0 * flange * b * b / (6.0 * flange * b + h * web))
            }
            Self::LippedChannel { depth, width, thickness, lip, .. } => {
                let (h, b, c) = (depth - thickness, width - thickness, lip - thickness / 2.0);
                let offset = b * (3.0 * h * h * b + c * (6.0 * h * h - 8.0 * c * c))
                    / (h.powi(3) + 6.0 * h * h * b + c * (8.0 * c * c - 12.0 * h * c + 6.0 * h * h));
                DVec2::X * (thickness / 2.0 - half.x - offset)
            }
            _ => DVec2::ZERO,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_channels_centroid_and_shear_centre_are_those_of_the_tables() {
        // C10X20 in inches, which AISC lists with x = 0.606 (its flanges slope) and eo = 0.636 from the web's back.
        let (root_radius, edge_radius, slope) = (None, None, None);
        let channel =
            Shape::Channel { depth: 10.0, width: 2.74, web: 0.379, flange: 0.436, root_radius, edge_radius, slope };
        let from_the_back = |number| channel.cardinal_point(number).unwrap() + DVec2::X * 1.37;
        assert!(from_the_back(10).abs_diff_eq(DVec2::X * 0.67, 0.01));
        assert!(from_the_back(19).abs_diff_eq(DVec2::new(-0.636, 5.0), 0.005));
        assert!(channel.cardinal_point(0).is_err() && channel.cardinal_point(20).is_err());
    }
}
