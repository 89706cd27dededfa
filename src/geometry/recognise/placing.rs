//! From a profile that lies somewhere to a section: its name, which way is up, its hand and its cardinal point.

use glam::{DAffine2, DVec2};

use super::as_named::BY_EDGES;
use super::polygon::{cleaned, rounded};
use super::standard::{centreline, standard};
use super::{MISNAMED, Recogniser};
use crate::geometry::{Component, Profile, Section, Shape};

/// How near the member's axis must pass to a cardinal point to be taken as running through it.
const AT_CARDINAL_POINT: f64 = 0.05;
/// How far the nominal size in a name may be from the true one.
const NOMINAL_SIZE: f64 = 0.08;
/// The order in which cardinal points are tried, where several coincide.
const CARDINAL_POINTS: [i64; 19] = [5, 8, 2, 4, 6, 1, 3, 7, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19];

/// A section, with the way that its z points and the place of its part's axis, both in the profile's plane.
pub(super) struct Placing {
    pub section: Section,
    pub up: DVec2,
    pub axis_at: DVec2,
}

impl Recogniser<'_> {
    /// An outline as the shape that it draws, if there is one.
    pub(super) fn identified(&self, profile: Profile) -> Result<Profile, String> {
        let Shape::Outline(_) = profile.shape else { return Ok(profile) };
        let outline = cleaned(&profile.outlines()?.pop().unwrap_or_default())?;
        let share = self.hints.tolerances.volume;
        let found = match self.hints.shape.as_deref() {
            Some("outline") => None,
            Some("centreline") => centreline(&outline, share),
            _ => standard(&outline, share).or_else(|| centreline(&outline, share)),
        };
        Ok(Profile { name: profile.name, ..found.unwrap_or_else(|| Shape::Outline(outline).into()) })
    }

    /// The plane of `pieces` is seen as a part's (y, z) is. The member's axis runs through its origin, and its y is
    /// the way up that is wanted. `must_stand` allows no other way up.
    pub(super) fn place(&mut self, mut pieces: Vec<Profile>, must_stand: bool) -> Result<Placing, String> {
        if pieces.len() != 1 {
            return self.compound(pieces);
        }
        let profile = pieces.remove(0);
        if profile.shape.has_own_coordinates() {
            return self.by_coordinates(profile);
        }
        let (name, chosen) = self.best_way(&profile, must_stand);
        let map = chosen.affine();
        if must_stand && map.y_axis.y < 1.0 - 1e-9 {
            return self.by_coordinates(profile.outlined()?);
        }
        let axis = map.inverse().transform_point2(DVec2::ZERO);
        let place_of = |number: i64| Some((number, chosen.shape.cardinal_point(number).ok()?));
        let tried = self.hints.cardinal.into_iter().chain(CARDINAL_POINTS).filter_map(place_of);
        let through = tried.into_iter().find(|(_, point)| point.distance(axis) < AT_CARDINAL_POINT);
        let (cardinal, point) = through.unwrap_or((5, DVec2::ZERO));
        let mirrored = !chosen.flipped;
        if self.hints.own && self.hints.cardinal.is_some_and(|said| said != cardinal) {
            self.remark("its geometry does not stand at the cardinal point that its properties give, and was believed");
        }
        let section = Section { name, shape: Some(chosen.shape), cardinal: Some(cardinal), mirrored };
        Ok(Placing { section, up: map.y_axis, axis_at: map.transform_point2(point) })
    }

    /// Of the ways to draw the same region, one that a catalogue names, that stands upright, and has the hand wanted.
    fn best_way(&mut self, profile: &Profile, must_stand: bool) -> (Option<String>, Profile) {
        let given = [&profile.name, &self.hints.name].into_iter().flatten().map(|name| name.trim());
        let given: Vec<&str> = given.filter(|name| !name.is_empty()).collect();
        // A profile may bear its family's name, and the element's type the section's.
        let is_known = |name: &&&str| self.hints.catalogues.is_some() && self.named(name).next().is_some();
        let given = given.iter().find(is_known).or(given.first()).map(|name| (*name).to_owned());
        let wanted_hand = self.hints.mirrored.unwrap_or(false);
        let upright_first = must_stand || self.hints.own;
        let ways = ways_to_draw(&profile.shape, profile.affine());
        let name = self.name_for(&ways, given);
        let mut best: Option<([i64; 3], bool, Profile)> = None;
        for (shape, maps) in ways {
            let as_named = name.as_ref().is_some_and(|name| self.is_called(name, &shape));
            for map in maps {
                let way = Profile::laid(None, shape.clone(), map);
                let (named, upright) = (i64::from(as_named), (map.y_axis.y * 1e6).round() as i64);
                let upright = 2 * upright.abs() + upright.signum();
                let hand = i64::from(way.flipped != wanted_hand);
                let score = if upright_first { [upright, named, hand] } else { [named, upright, hand] };
                if best.as_ref().is_none_or(|(best, ..)| score > *best) {
                    best = Some((score, as_named, way));
                }
            }
        }
        let (_, as_named, way) = best.unwrap_or(([0; 3], false, profile.clone()));
        // An importer that goes by the name would turn a section that does not lie as its catalogue draws it.
        match name {
            Some(name) if !as_named && self.named(&name).next().is_some() => {
                if self.hints.catalogues.is_some() {
                    self.remark(&format!("its section does not lie as `{name}` is drawn, so that name was dropped"));
                }
                (None, way)
            }
            name => (name, way),
        }
    }

    /// The name given, if it is true or no catalogue has a better one.
    fn name_for(&mut self, ways: &[(Shape, Vec<DAffine2>)], given: Option<String>) -> Option<String> {
        let (catalogues, shape) = (self.catalogues, &ways.first()?.0);
        // Rules that choose no catalogues let the nearest sizes win, and are not told of it.
        let chosen = self.hints.catalogues.as_deref();
        let catalogued = || catalogues.name_among(shape, chosen.unwrap_or_default());
        let Some(name) = given else {
            let found = catalogued();
            if let (Some(found), Some(_), false) = (&found, chosen, self.hints.own) {
                self.remark(&format!("its section has no name, and is called `{found}` for its sizes"));
            }
            return found;
        };
        let is_false = chosen.is_some() && catalogues.contradicts(&name, shape);
        let is_like = ways.iter().any(|(shape, _)| self.is_called(&name, shape));
        let found = if is_like && is_false && catalogued().is_none() {
            self.remark(&format!("its sizes are not those of the `{name}` that it is called; the sizes were taken"));
            self.remarks.push(MISNAMED.into());
            None
        } else if is_like && !is_false {
            // A neighbour in the catalogue may be much like it too, and have just these sizes.
            match chosen {
                Some(_) => catalogues.neighbour(&name, shape),
                None => catalogues.name_of(shape, Some(&name)),
            }
        } else if self.named(&name).next().is_some() {
            let found = catalogued();
            let outcome = match found.as_ref().filter(|_| chosen.is_some()) {
                Some(found) => format!("it is renamed `{found}`"),
                None => "that name was dropped".into(),
            };
            self.remark(&format!("its section is not the `{name}` that it is called, so {outcome}"));
            self.remarks.extend(is_false.then(|| MISNAMED.into()));
            return found;
        } else if self.hints.own || chosen.is_some() && catalogues.names_size(&name, shape, NOMINAL_SIZE) {
            None
        } else {
            catalogued()
        };
        if let (Some(found), Some(_)) = (&found, chosen) {
            self.remark(&format!("its section `{name}` is renamed `{found}`, whose sizes it has"));
        }
        found.or(Some(name))
    }

    pub(super) fn named(&self, name: &str) -> impl Iterator<Item = Shape> {
        self.catalogues.meanings(name)
    }

    pub(super) fn is_called(&self, name: &str, shape: &Shape) -> bool {
        self.named(name).any(|known| is_much_like(&known, shape))
    }

    fn by_coordinates(&mut self, profile: Profile) -> Result<Placing, String> {
        let to_plane = |point: DVec2| profile.point(point).map(rounded);
        let shape = match &profile.shape {
            Shape::Centreline { points, thickness } => {
                Shape::Centreline { points: points.iter().copied().map(to_plane).collect(), thickness: *thickness }
            }
            Shape::Outline(outline) => {
                if self.hints.shape.as_deref() != Some("outline") {
                    self.remark(BY_EDGES);
                }
                Shape::Outline(outline.clone().map(to_plane).checked()?)
            }
            _ => return Err("a compound section holds itself".into()),
        };
        Ok(self.outright(profile.name.clone(), shape))
    }

    fn outright(&self, name: Option<String>, shape: Shape) -> Placing {
        let name = name.or_else(|| self.hints.name.clone());
        let section = Section { name, shape: Some(shape), cardinal: self.hints.cardinal.or(Some(5)), mirrored: false };
        Placing { section, up: DVec2::Y, axis_at: DVec2::ZERO }
    }

    fn compound(&mut self, pieces: Vec<Profile>) -> Result<Placing, String> {
        // What is said of the whole does not hold for its components.
        let hints =
            super::Hints { own: self.hints.own, catalogues: self.hints.catalogues.clone(), ..Default::default() };
        let mut inner = Recogniser { hints: &hints, catalogues: self.catalogues, remarks: Vec::new() };
        let mut component = |piece: Profile| {
            let Placing { section, up, axis_at } = inner.place(vec![piece], false)?;
            Ok(Component { section, at: axis_at.map(rounded), angle: DVec2::Y.angle_to(up) + 0.0 })
        };
        let components = pieces.into_iter().map(&mut component).collect::<Result<_, String>>()?;
        inner.remarks.iter().for_each(|remark| self.remark(remark));
        Ok(self.outright(None, Shape::Compound(components)))
    }
}

/// Each set of sizes that draws the same region, with the maps that lay its drawing there.
fn ways_to_draw(shape: &Shape, map: DAffine2) -> Vec<(Shape, Vec<DAffine2>)> {
    let (x, y) = (map.x_axis, map.y_axis);
    let laid =
        |ways: &[(DVec2, DVec2)]| ways.iter().map(|&(x, y)| DAffine2::from_cols(x, y, map.translation)).collect();
    let all_four = |x: DVec2, y: DVec2| laid(&[(x, y), (-x, y), (x, -y), (-x, -y)]);
    let itself = |maps| vec![(shape.clone(), maps)];
    match *shape {
        Shape::I { .. } => itself(all_four(x, y)),
        Shape::Circle { .. } => itself(all_four(DVec2::X, DVec2::Y)),
        Shape::Tee { .. } => itself(laid(&[(x, y), (-x, y)])),
        Shape::Channel { .. } | Shape::LippedChannel { .. } => itself(laid(&[(x, y), (x, -y)])),
        Shape::Zed { .. } => itself(laid(&[(x, y), (-x, -y)])),
        Shape::Angle { depth, width, thickness, root_radius, edge_radius } => {
            let swapped = Shape::Angle { depth: width, width: depth, thickness, root_radius, edge_radius };
            vec![(shape.clone(), vec![map]), (swapped, laid(&[(y, x)]))]
        }
        Shape::Rectangle { depth, width, wall, outer_radius, inner_radius } => {
            let swapped = Shape::Rectangle { depth: width, width: depth, wall, outer_radius, inner_radius };
            vec![(shape.clone(), all_four(x, y)), (swapped, all_four(y, x))]
        }
        Shape::AsymmetricI {
            depth,
            top_width,
            bottom_width,
            web,
            top_flange,
            bottom_flange,
            top_radius,
            bottom_radius,
        } => {
            let upside_down = Shape::AsymmetricI {
                depth,
                top_width: bottom_width,
                bottom_width: top_width,
                web,
                top_flange: bottom_flange,
                bottom_flange: top_flange,
                top_radius: bottom_radius,
                bottom_radius: top_radius,
            };
            vec![(shape.clone(), laid(&[(x, y), (-x, y)])), (upside_down, laid(&[(x, -y), (-x, -y)]))]
        }
        _ => itself(vec![map]),
    }
}

/// Editions of a catalogue round differently, and an exporter may draw fillets or the nominal wall.
fn is_much_like(known: &Shape, shape: &Shape) -> bool {
    let area = |shape: &Shape| shape.outlines().unwrap_or_default().iter().map(|outline| outline.area()).sum::<f64>();
    let (Ok(one), Ok(other)) = (known.size(), shape.size()) else { return false };
    // A flat bar's name does not say which way it lies.
    let flat_bar = matches!(known, Shape::Rectangle { wall: None, .. });
    let same_box = |other: DVec2| (one - other).abs().cmple((one * 0.02).max(DVec2::splat(0.5))).all();
    std::mem::discriminant(known) == std::mem::discriminant(shape)
        && (same_box(other) || flat_bar && same_box(DVec2::new(other.y, other.x)))
        && (known == shape || (area(known) / area(shape) - 1.0).abs() < 0.1)
}
