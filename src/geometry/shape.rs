//! The shapes that a cross section can have.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use super::outline::{circle, rounded, strip};
use super::{Component, Outline, Profile};

/// A shape with sizes is drawn about the centre of its box: heel or web on the left (-x), a tee's flange on top, a
/// Z's top flange to the left. `web` and `flange` are thicknesses, and a `slope` is a ratio.
/// The last four have coordinates of their own.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Shape {
    I {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
        slope: Option<f64>,
    },
    AsymmetricI {
        depth: f64,
        top_width: f64,
        bottom_width: f64,
        web: f64,
        top_flange: f64,
        bottom_flange: f64,
        top_radius: Option<f64>,
        bottom_radius: Option<f64>,
    },
    Tee {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
        slope: Option<f64>,
    },
    Channel {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
        slope: Option<f64>,
    },
    Zed {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
    },
    Angle {
        depth: f64,
        width: f64,
        thickness: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
    },
    LippedChannel {
        depth: f64,
        width: f64,
        thickness: f64,
        lip: f64,
        inner_radius: Option<f64>,
    },
    /// Hollow if it has a wall.
    Rectangle {
        depth: f64,
        width: f64,
        wall: Option<f64>,
        outer_radius: Option<f64>,
        inner_radius: Option<f64>,
    },
    Circle {
        radius: f64,
        wall: Option<f64>,
    },
    Outline(Outline),
    /// A strip of even thickness, with mitred bends and square ends.
    Centreline {
        points: Vec<DVec2>,
        thickness: f64,
    },
    /// Sections side by side, each at its own cardinal point.
    Compound(Vec<Component>),
    /// Profiles side by side.
    Composite(Vec<Profile>),
}

type Corner = (f64, f64, f64);

impl Shape {
    pub fn rectangle(width: f64, depth: f64) -> Self {
        Self::Rectangle { depth, width, wall: None, outer_radius: None, inner_radius: None }
    }

    /// Whether the drawing is its own mirror image, left to right.
    pub fn is_symmetric(&self) -> bool {
        use Shape::*;
        matches!(self, I { .. } | AsymmetricI { .. } | Tee { .. } | Rectangle { .. } | Circle { .. })
    }

    pub fn has_own_coordinates(&self) -> bool {
        matches!(self, Self::Outline(_) | Self::Centreline { .. } | Self::Compound(_) | Self::Composite(_))
    }

    /// The width and depth of the box of a shape with sizes, or an error if they do not make that shape.
    pub fn size(&self) -> Result<DVec2, String> {
        let (width, depth, walls): (f64, f64, &[(f64, f64)]) = match *self {
            Self::I { depth, width, web, flange, .. } | Self::Channel { depth, width, web, flange, .. } => {
                (width, depth, &[(web, width), (flange, depth / 2.0)])
            }
            Self::AsymmetricI { depth, top_width, bottom_width, web, top_flange, bottom_flange, .. } => (
                top_width.max(bottom_width),
                depth,
                &[(web, top_width.min(bottom_width)), (top_flange, depth), (bottom_flange, depth - top_flange)],
            ),
            Self::Tee { depth, width, web, flange, .. } => (width, depth, &[(web, width), (flange, depth)]),
            Self::Zed { depth, width, web, flange, .. } => {
                (2.0 * width - web, depth, &[(web, width), (flange, depth / 2.0)])
            }
            Self::Angle { depth, width, thickness, .. } => (width, depth, &[(thickness, width.min(depth))]),
            Self::LippedChannel { depth, width, thickness, lip, .. } => {
                (width, depth, &[(thickness, lip.min(width / 2.0)), (lip, depth / 2.0)])
            }
            Self::Rectangle { depth, width, wall: Some(wall), .. } => (width, depth, &[(wall, width.min(depth) / 2.0)]),
            Self::Rectangle { depth, width, .. } => (width, depth, &[]),
            Self::Circle { radius, wall: Some(wall) } => (2.0 * radius, 2.0 * radius, &[(wall, radius)]),
            Self::Circle { radius, .. } => (2.0 * radius, 2.0 * radius, &[]),
            _ => return Err("a shape with coordinates of its own has no sizes".into()),
        };
        positive("a section's width", width)?;
        positive("a section's depth", depth)?;
        for &(wall, room) in walls {
            if positive("a section's thickness", wall)? >= room {
                return Err(format!("a thickness of {wall} mm does not fit a section of {depth} by {width} mm"));
            }
        }
        Ok(DVec2::new(width, depth))
    }

    /// The regions that it covers, each as [`Outline::checked`] leaves it.
    pub fn outlines(&self) -> Result<Vec<Outline>, String> {
        Ok(match self {
            Self::Outline(outline) => vec![outline.checked()?],
            Self::Centreline { points, thickness } => vec![strip(points, positive("a thickness", *thickness)?)?],
            Self::Compound(_) | Self::Composite(_) => Profile::from(self.clone()).outlines()?,
            _ => vec![self.drawn(self.size()? / 2.0)?],
        })
    }

    /// A sloped flange has its nominal thickness halfway from the section's middle to its tip; a channel's, halfway
    /// across its width.
    fn drawn(&self, half: DVec2) -> Result<Outline, String> {
        let DVec2 { x, y } = half;
        let or_none = |size: Option<f64>| size.unwrap_or(0.0);
        // The corners of a bottom right flange, from its tip's outer edge round to the web.
        let flange_to = |tip: f64, web: f64, thickness: f64, gauge: f64, [root, edge, slope]: [Option<f64>; 3]| {
            let inner = |at: f64| -y + thickness + (gauge - at) * or_none(slope);
            if inner(tip) <= -y || slope.is_some_and(|slope| slope < 0.0) {
                return Err("a flange's slope leaves it no thickness".to_string());
            }
            Ok(vec![(tip, -y, 0.0), (tip, inner(tip), or_none(edge)), (web, inner(web), or_none(root))])
        };
        let corners: Vec<Corner> = match *self {
            Self::I { web, flange, root_radius, edge_radius, slope, .. } => {
                let bottom = flange_to(x, web / 2.0, flange, x / 2.0, [root_radius, edge_radius, slope])?;
                with_left(with_top(bottom))
            }
            Self::AsymmetricI {
                top_width,
                bottom_width,
                web,
                top_flange,
                bottom_flange,
                top_radius,
                bottom_radius,
                ..
            } => {
                let bottom = flange_to(bottom_width / 2.0, web / 2.0, bottom_flange, 0.0, [bottom_radius, None, None])?;
                let top = flange_to(top_width / 2.0, web / 2.0, top_flange, 0.0, [top_radius, None, None])?;
                with_left([bottom, upside_down(&top)].concat())
            }
            Self::Tee { web, flange, root_radius, edge_radius, slope, .. } => {
                let top = flange_to(x, web / 2.0, flange, x / 2.0, [root_radius, edge_radius, slope])?;
                with_left([vec![(web / 2.0, -y, 0.0)], upside_down(&top)].concat())
            }
            Self::Channel { web, flange, root_radius, edge_radius, slope, .. } => {
                let bottom = flange_to(x, web - x, flange, 0.0, [root_radius, edge_radius, slope])?;
                with_top([vec![(-x, -y, 0.0)], bottom].concat())
            }
            Self::Zed { web, flange, root_radius, edge_radius, .. } => {
                let bottom = flange_to(x, web / 2.0, flange, 0.0, [root_radius, edge_radius, None])?;
                let bottom = [vec![(-web / 2.0, -y, 0.0)], bottom].concat();
                bottom.iter().copied().chain(bottom.iter().map(|&(x, y, radius)| (-x, -y, radius))).collect()
            }
            Self::Angle { thickness, root_radius, edge_radius, .. } => {
                let leg = flange_to(x, thickness - x, thickness, 0.0, [root_radius, edge_radius, None])?;
                [vec![(-x, -y, 0.0)], leg, vec![(thickness - x, y, or_none(edge_radius)), (-x, y, 0.0)]].concat()
            }
            Self::LippedChannel { thickness: t, lip, inner_radius, .. } => {
                let inner = or_none(inner_radius);
                let outer = if inner > 0.0 { inner + t } else { 0.0 };
                let lip = [(-x, -y, outer), (x, -y, outer), (x, lip - y, 0.0), (x - t, lip - y, 0.0)];
                with_top([&lip[..], &[(x - t, t - y, inner), (t - x, t - y, inner)]].concat())
            }
            Self::Rectangle { wall, outer_radius, inner_radius, .. } => {
                let ring = |x, y: f64, radius| rounded(&with_left(with_top(vec![(x, -y, or_none(radius))])));
                let void = wall.map(|wall| ring(x - wall, y - wall, inner_radius).into_iter().rev().collect());
                return Ok(Outline { outer: ring(x, y, outer_radius), voids: void.into_iter().collect() });
            }
            Self::Circle { radius, wall } => {
                // Scaled from the outer ring, so that the wall is even all round.
                let outer = circle(radius);
                let void = wall.map(|wall| outer.iter().rev().map(|point| *point * (1.0 - wall / radius)).collect());
                return Ok(Outline { outer, voids: void.into_iter().collect() });
            }
            _ => Vec::new(),
        };
        Ok(rounded(&corners).into())
    }
}

fn upside_down(corners: &[Corner]) -> Vec<Corner> {
    corners.iter().rev().map(|&(x, y, radius)| (x, -y, radius)).collect()
}

fn with_top(bottom: Vec<Corner>) -> Vec<Corner> {
    let top = upside_down(&bottom);
    [bottom, top].concat()
}

fn with_left(right: Vec<Corner>) -> Vec<Corner> {
    right.iter().copied().chain(right.iter().rev().map(|&(x, y, radius)| (-x, y, radius))).collect()
}

pub(crate) fn positive(what: &str, size: f64) -> Result<f64, String> {
    if size > 0.0 && size.is_finite() { Ok(size) } else { Err(format!("{what} is {size}, and must be above zero")) }
}
