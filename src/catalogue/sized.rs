//! Names that carry their sizes, such as `PL1/2x10` and `RHS200x100x8`.

use super::INCH;
use super::name::Name;
use crate::geometry::Shape;

pub(super) fn shape(name: &Name, inches: bool) -> Option<Shape> {
    // Below `surely` a size is too small to be millimetres, and above `perhaps` too large to be inches.
    let unit = |size: f64, surely: f64, perhaps: f64| {
        if name.has_fraction || size < surely || (inches && size <= perhaps) { INCH } else { 1.0 }
    };
    let tube = |depth: f64, width: f64, wall: f64| {
        let [depth, width, wall] =
            [depth, width, wall].map(|size| size * unit(wall, 1.0, 1.0).min(unit(depth, 41.0, 0.0)));
        Shape::Rectangle { depth, width, wall: Some(wall), outer_radius: None, inner_radius: None }
    };
    let zed = |[depth, width, thickness]: [f64; 3]| Shape::Zed {
        depth,
        width,
        web: thickness,
        flange: thickness,
        root_radius: None,
        edge_radius: None,
    };
    let shape = match (name.letters.as_str(), &name.numbers[..]) {
        _ if name.starts_with_number && !name.letters.ends_with("HS") => return None,
        ("PL" | "PLT" | "PLATE" | "FL" | "FLT" | "FLAT" | "FB" | "BAR" | "BL" | "STRIP", &[a, b]) => {
            let (thickness, breadth) = (a.min(b), a.max(b));
            let unit = if breadth > 120.0 && !name.has_fraction { 1.0 } else { unit(thickness, 2.0, 6.0) };
            Shape::rectangle(thickness * unit, breadth * unit)
        }
        ("SQ" | "SB" | "SQB", &[side]) => {
            let side = side * unit(side, 4.0, 8.0);
            Shape::rectangle(side, side)
        }
        ("RB" | "RD" | "ROD" | "RND" | "ROUND" | "D", &[diameter]) => {
            Shape::Circle { radius: diameter * unit(diameter, 4.0, 8.0) / 2.0, wall: None }
        }
        ("L" | "RSA" | "UKA" | "EA" | "UA", &[depth, width, thickness]) => {
            let [depth, width, thickness] = [depth, width, thickness].map(|size| size * unit(depth, 13.0, 0.0));
            Shape::Angle { depth, width, thickness, root_radius: None, edge_radius: None }
        }
        ("L", &[leg, thickness]) if leg >= 15.0 => {
            Shape::Angle { depth: leg, width: leg, thickness, root_radius: None, edge_radius: None }
        }
        ("HSS" | "TS" | "RHS" | "SHS" | "CFRHS" | "CFSHS" | "HFRHS" | "HFSHS", &[depth, width, wall]) => {
            tube(depth, width, wall)
        }
        ("SHS" | "CFSHS" | "HFSHS", &[side, wall]) => tube(side, side, wall),
        ("HSS" | "PIPE" | "CHS" | "CFCHS" | "HFCHS" | "RO" | "PD", &[diameter, wall]) => {
            let unit = unit(wall, 1.0, 2.0).min(unit(diameter, 49.0, 0.0));
            Shape::Circle { radius: diameter * unit / 2.0, wall: Some(wall * unit) }
        }
        ("Z", &[depth, width, thickness]) => zed([depth, width, thickness].map(|size| size * unit(depth, 25.0, 0.0))),
        ("C" | "CC", &[depth, width, lip, thickness]) => {
            let sizes = [depth, width, lip.max(thickness), lip.min(thickness)];
            let [depth, width, lip, thickness] = sizes.map(|size| size * unit(depth, 25.0, 0.0));
            Shape::LippedChannel { depth, width, thickness, lip, inner_radius: None }
        }
        _ => return None,
    };
    shape.size().is_ok().then_some(shape)
}
