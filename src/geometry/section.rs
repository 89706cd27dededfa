//! A shape in its place: by cardinal point and hand, or by coordinates.

use std::f64::consts::{PI, TAU};

use glam::DVec2;
use serde::{Deserialize, Serialize};

use super::frame::tidy;
use super::{Outline, Shape};

/// A shape in a part's (y, z), with its cardinal point on the x axis. Unmirrored, the drawing's left is +y.
/// A shape with coordinates of its own gives (y, z) outright, and its cardinal point moves nothing.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Section {
    pub name: Option<String>,
    /// None for a name that no catalogue knows.
    pub shape: Option<Shape>,
    /// 1 to 19; the centre of the box if there is none.
    pub cardinal: Option<i64>,
    pub mirrored: bool,
}

/// One section of a compound one, turned from y toward z about its cardinal point, which lies `at` a (y, z).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Component {
    pub section: Section,
    pub at: DVec2,
    #[serde(default)]
    pub angle: f64,
}

/// A shape in a plane: the drawing is first `flipped` left to right, then its x axis is laid along `x` from `origin`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Profile {
    pub name: Option<String>,
    pub shape: Shape,
    #[serde(default)]
    pub origin: DVec2,
    #[serde(default = "along_x")]
    pub x: DVec2,
    #[serde(default)]
    pub flipped: bool,
}

fn along_x() -> DVec2 {
    DVec2::X
}

impl From<Shape> for Profile {
    fn from(shape: Shape) -> Self {
        Self { name: None, shape, origin: DVec2::ZERO, x: DVec2::X, flipped: false }
    }
}

/// How near a profile must stand to a cardinal point to be at it.
const AT_CARDINAL_POINT: f64 = 0.01;

impl Section {
    /// The section in the part's (y, z).
    pub fn profile(&self) -> Result<Profile, String> {
        let name = self.name.clone();
        let unknown = || format!("no catalogue has the section `{}`", self.name.as_deref().unwrap_or_default().trim());
        let shape = self.shape.clone().ok_or_else(unknown)?;
        let cardinal = self.cardinal.unwrap_or(5);
        let (point, flipped) = match &shape {
            // Only a name gives a composite, such as a double angle: it is drawn, like a shape with sizes.
            Shape::Composite(_) => (composite_point(&shape, cardinal)?, !self.mirrored),
            _ if shape.has_own_coordinates() => (DVec2::ZERO, self.mirrored),
            _ => (shape.cardinal_point(cardinal)?, !self.mirrored),
        };
        let origin = DVec2::new(if flipped { point.x } else { -point.x }, -point.y).map(tidy);
        Ok(Profile { name, origin, x: DVec2::X, flipped: flipped && !shape.is_symmetric(), shape })
    }

    /// The section whose profile this is, if it stands upright at a cardinal point.
    pub fn of(profile: &Profile) -> Option<Section> {
        let Profile { name, shape, flipped, .. } = profile.clone();
        if !profile.x.abs_diff_eq(DVec2::X, 1e-9) {
            return None;
        }
        let mirrored = if shape.has_own_coordinates() { flipped } else { !flipped && !shape.is_symmetric() };
        let mut section = Section { name, shape: Some(shape), cardinal: None, mirrored };
        for cardinal in std::iter::once(5).chain(1..=19) {
            section.cardinal = Some(cardinal);
            if section.profile().ok()?.origin.distance(profile.origin) < AT_CARDINAL_POINT {
                return Some(section);
            }
        }
        None
    }
}

fn composite_point(shape: &Shape, cardinal: i64) -> Result<DVec2, String> {
    if cardinal >= 15 {
        return Err("the shear centre of a double section is not known".into());
    }
    let outlines = shape.outlines()?;
    let (low, high) = super::outline::bounds(outlines.iter().flat_map(|outline| &outline.outer));
    let on_the_box = (low + high) / 2.0 + Shape::rectangle(high.x - low.x, high.y - low.y).cardinal_point(cardinal)?;
    let centroid = outlines.iter().map(|outline| outline.centroid() * outline.area()).sum::<DVec2>()
        / outlines.iter().map(Outline::area).sum::<f64>();
    Ok(match cardinal {
        10 => centroid,
        11 | 14 => on_the_box.with_x(centroid.x),
        12 | 13 => on_the_box.with_y(centroid.y),
        _ => on_the_box,
    })
}

impl Profile {
    /// A vector of the drawing, in the plane.
    fn vector(&self, drawn: DVec2) -> DVec2 {
        self.x.normalize_or(DVec2::X).rotate(if self.flipped { drawn.with_x(-drawn.x) } else { drawn })
    }

    /// A point of the drawing, in the plane.
    pub fn point(&self, drawn: DVec2) -> DVec2 {
        self.origin + self.vector(drawn)
    }

    /// Turned anticlockwise about the plane's origin, so that the plane's x axis goes to `x`.
    pub fn turned(self, x: DVec2) -> Profile {
        Profile { origin: x.rotate(self.origin).map(tidy), x: x.rotate(self.x) + DVec2::ZERO, ..self }
    }

    /// Its image in the plane's y axis.
    pub fn reflected(self) -> Profile {
        let (origin, x) = (self.origin.with_x(0.0 - self.origin.x), self.x.with_y(0.0 - self.x.y));
        Profile { origin, x, flipped: !self.flipped && !self.shape.is_symmetric(), ..self }
    }

    /// Itself, or the single profiles that it is made of, each in the plane.
    pub fn pieces(&self) -> Result<Vec<Profile>, String> {
        let inner = match &self.shape {
            Shape::Composite(profiles) => profiles.clone(),
            Shape::Compound(components) => components.iter().map(Component::profile).collect::<Result<_, _>>()?,
            _ => return Ok(vec![self.clone()]),
        };
        let mut pieces = Vec::new();
        for profile in inner {
            for piece in profile.pieces()? {
                let piece = if self.flipped { piece.reflected() } else { piece }.turned(self.x.normalize_or(DVec2::X));
                pieces.push(Profile { origin: piece.origin + self.origin, ..piece });
            }
        }
        if pieces.is_empty() { Err("a compound section has no components".into()) } else { Ok(pieces) }
    }

    /// A circle's are exact, and not those of its chords.
    pub fn area_and_perimeter(&self) -> Result<(f64, f64), String> {
        let outlines = self.outlines()?;
        if let Shape::Circle { radius, wall } = self.shape {
            let inner = wall.map_or(0.0, |wall| radius - wall);
            return Ok((PI * (radius * radius - inner * inner), TAU * (radius + inner)));
        }
        Ok((outlines.iter().map(Outline::area).sum(), outlines.iter().map(Outline::perimeter).sum()))
    }

    /// The regions that it covers in the plane, each as [`Outline::checked`] leaves it.
    pub fn outlines(&self) -> Result<Vec<Outline>, String> {
        if matches!(self.shape, Shape::Compound(_) | Shape::Composite(_)) {
            let outlines = self.pieces()?.iter().map(Profile::outlines).collect::<Result<Vec<_>, _>>()?;
            return Ok(outlines.concat());
        }
        let (x, y) = (self.vector(DVec2::X), self.vector(DVec2::Y));
        let place = |outline: Outline| {
            let outline = outline.map(|point| self.origin + x * point.x + y * point.y);
            if self.flipped { outline.reversed() } else { outline }
        };
        Ok(self.shape.outlines()?.into_iter().map(place).collect())
    }
}

impl Component {
    fn profile(&self) -> Result<Profile, String> {
        let profile = self.section.profile()?.turned(DVec2::from_angle(self.angle));
        Ok(Profile { origin: profile.origin + self.at, ..profile })
    }
}
