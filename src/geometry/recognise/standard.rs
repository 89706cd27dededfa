//! The rolled or formed shape that an outline draws. Sizes are read off its faces, and the shape that they make is
//! then held against the outline.

use glam::{DAffine2, DMat2, DMat3, DVec2, DVec3};

use super::polygon::{borders, longest_edge, passes, rounded};
use super::{CHORD, TOLERANCE};
use crate::geometry::outline::{bounds, edges, strip};
use crate::geometry::{Outline, Profile, Shape};

/// No standard shape has more corners, however finely its arcs are drawn.
const MOST_CORNERS: usize = 1500;
/// A polygon with fewer corners is meant as one, not as a circle.
const FEWEST_ROUND: usize = 8;
/// The cosine of the steepest flange slope that is looked for, 1 in 4.
const FACING: f64 = 0.97;

/// `outline` must be cleaned. Its area may differ from the shape's by `area_share`, for the chords that draw arcs.
pub(super) fn standard(outline: &Outline, area_share: f64) -> Option<Profile> {
    search(outline, |profile| fits(profile, outline, area_share))
}

/// A shape that is wanted and that all the outline's corners lie on, however coarse its chords are.
pub(super) fn through_corners(outline: &Outline, is_wanted: impl Fn(&Shape) -> bool) -> Option<Profile> {
    search(outline, |profile| {
        let Ok([ideal]) = profile.outlines().unwrap_or_default().try_into() as Result<[Outline; 1], _> else {
            return false;
        };
        // A round bar with a flat or a bevel has its corners on the circle too.
        let is_even = !matches!(profile.shape, Shape::Circle { .. }) || outline.rings().all(|ring| is_round(ring));
        is_even
            && is_wanted(&profile.shape)
            && ideal.voids.len() == outline.voids.len()
            && outline.rings().flatten().all(|corner| borders(&ideal, *corner, 1.5 * TOLERANCE))
    })
}

/// Whether a ring's corners lie on a circle, and no edge spans more of it than an octagon's does.
fn is_round(ring: &[DVec2]) -> bool {
    circle_through(ring).is_some_and(|(_, radius)| longest_edge(ring).length() < 0.8 * radius)
}

fn search(outline: &Outline, fits: impl Fn(&Profile) -> bool) -> Option<Profile> {
    if outline.voids.len() > 1 || outline.rings().map(Vec::len).sum::<usize>() > MOST_CORNERS {
        return None;
    }
    if let Some(circle) = circle(outline).filter(&fits) {
        return Some(circle);
    }
    // A square whose radii all but meet would pass for it.
    if is_round(&outline.outer) {
        return None;
    }
    let along = longest_edge(&outline.outer).try_normalize()?;
    let ups = [along, -along, along.perp(), -along.perp()];
    ups.iter().flat_map(|up| [(-up.perp(), *up), (up.perp(), *up)]).find_map(|(right, up)| {
        let turn = DMat2::from_cols(right, up);
        let drawn = outline.clone().map(|point| turn.transpose() * point);
        let (low, high) = drawn.bounds();
        let drawn = drawn.map(|point| point - (low + high) / 2.0);
        let drawn = if turn.determinant() < 0.0 { drawn.reversed() } else { drawn };
        let map = DAffine2::from_mat2_translation(turn, turn * (low + high) / 2.0);
        let shapes = Drawing { outline: &drawn, half: (high - low) / 2.0 }.shapes();
        shapes.into_iter().map(|shape| Profile::laid(None, shape, map)).find(&fits)
    })
}

/// Each of the outline's corners lies on the shape or on a chord of one of its arcs, and the shape's arcs stay near the outline's chords.
fn fits(profile: &Profile, outline: &Outline, area_share: f64) -> bool {
    let Ok([ideal]) = profile.outlines().unwrap_or_default().try_into() as Result<[Outline; 1], _> else {
        return false;
    };
    let on_a_chord = |corner: DVec2| ideal.rings().any(|ring| arcs(ring).any(|arc| passes(arc, corner, CHORD)));
    (ideal.area() - outline.area()).abs() <= area_share * outline.area()
        && ideal.voids.len() == outline.voids.len()
        && outline.rings().flatten().all(|corner| borders(&ideal, *corner, 1.5 * TOLERANCE) || on_a_chord(*corner))
        && ideal.rings().flatten().all(|corner| borders(outline, *corner, CHORD))
}

/// The edges that draw a ring's arcs: those as long as a neighbour that they all but run on into.
fn arcs(ring: &[DVec2]) -> impl Iterator<Item = (DVec2, DVec2)> {
    let goes_on = |&((a, b), (_, c)): &((DVec2, DVec2), (DVec2, DVec2))| (c - b).distance(b - a) < 0.15 * a.distance(b);
    let pairs = edges(ring).zip(edges(ring).skip(1).chain(edges(ring)));
    pairs.filter(goes_on).flat_map(|(one, next)| [one, next])
}

fn circle(outline: &Outline) -> Option<Profile> {
    let (centre, radius) = circle_through(&outline.outer)?;
    let wall = match outline.voids.first() {
        Some(void) => Some(rounded(radius - circle_through(void)?.1)),
        None => None,
    };
    Some(Profile { origin: centre, ..Shape::Circle { radius: rounded(radius), wall }.into() })
}

/// By least squares, if all the points lie on it.
fn circle_through(ring: &[DVec2]) -> Option<(DVec2, f64)> {
    if ring.len() < FEWEST_ROUND {
        return None;
    }
    let mean = ring.iter().sum::<DVec2>() / ring.len() as f64;
    let (mut normal, mut right) = (DMat3::ZERO, DVec3::ZERO);
    for point in ring {
        let row = (*point - mean).extend(1.0);
        normal += DMat3::from_cols(row * row.x, row * row.y, row);
        right += row * point.distance_squared(mean);
    }
    let centre = mean + (normal.inverse() * right).truncate() / 2.0;
    let radius = ring.iter().map(|point| point.distance(centre)).sum::<f64>() / ring.len() as f64;
    let slack = (radius / 200.0).clamp(TOLERANCE, CHORD);
    ring.iter().all(|point| (point.distance(centre) - radius).abs() < slack).then_some((centre, radius))
}

/// An outline about the centre of its box, in one of the eight ways that it can lie.
struct Drawing<'a> {
    outline: &'a Outline,
    half: DVec2,
}

/// A straight edge, with the material on its left.
#[derive(Clone, Copy)]
struct Flat {
    from: DVec2,
    to: DVec2,
}

#[derive(Clone, Copy)]
struct Flange {
    thickness: f64,
    root_radius: Option<f64>,
    edge_radius: Option<f64>,
    slope: Option<f64>,
}

impl Drawing<'_> {
    /// The longest edge of the outer ring that faces this way, and whose middle is wanted.
    fn flat(&self, facing: DVec2, wanted: impl Fn(DVec2) -> bool) -> Option<Flat> {
        edges(&self.outline.outer)
            .filter(|&(from, to)| {
                (from - to).perp().normalize_or_zero().dot(facing) > FACING && wanted((from + to) / 2.0)
            })
            .max_by(|a, b| a.0.distance_squared(a.1).total_cmp(&b.0.distance_squared(b.1)))
            .map(|(from, to)| Flat { from, to })
    }

    /// The flange to the right of the web, at the top (`up` is 1) or the bottom (-1), with its thickness at x = `at`.
    fn flange(&self, web: Flat, up: f64, at: f64) -> Option<Flange> {
        let inside = |middle: DVec2| middle.x > web.from.x && middle.y.abs() < self.half.y - TOLERANCE;
        let face = self.flat(DVec2::Y * -up, inside)?;
        let (near, far) = if face.from.x < face.to.x { (face.from, face.to) } else { (face.to, face.from) };
        let rise = if (far.y - near.y).abs() < TOLERANCE { 0.0 } else { (far.y - near.y) / (far.x - near.x) };
        let on_face = |x: f64| DVec2::new(x, (near.y + far.y) / 2.0 + rise * (x - (near.x + far.x) / 2.0));
        let tip =
            self.outline.outer.iter().filter(|p| p.y * up > self.half.y - TOLERANCE).map(|p| p.x).fold(0.0, f64::max);
        // Both corners turn by a right angle, less the slope.
        let radius = |reach: f64| some_length(reach / (std::f64::consts::FRAC_PI_4 - (rise * up).atan() / 2.0).tan());
        Some(Flange {
            thickness: rounded(self.half.y - on_face(at).y * up),
            root_radius: radius(on_face(web.from.x).distance(near)),
            edge_radius: radius(on_face(tip).distance(far)),
            slope: (rise != 0.0).then(|| rounded(rise * up)),
        })
    }

    /// The shapes that it could be, as it lies.
    fn shapes(&self) -> Vec<Shape> {
        let (width, depth) = (rounded(2.0 * self.half.x), rounded(2.0 * self.half.y));
        let inner = self.flat(DVec2::X, |middle| middle.x < self.half.x - TOLERANCE);
        let (Some(right), Some(left), []) = (inner, self.flat(DVec2::NEG_X, |_| true), &self.outline.voids[..]) else {
            return vec![self.rectangle(width, depth)];
        };
        let web = rounded((right.from.x + right.to.x - left.from.x - left.to.x) / 2.0);
        let web_at_the_side = left.from.x < TOLERANCE - self.half.x;
        let at = if web_at_the_side { 0.0 } else { self.half.x / 2.0 };
        let (top, bottom) = (self.flange(right, 1.0, at), self.flange(right, -1.0, at));
        let Some(Flange { thickness: flange, root_radius, edge_radius, slope }) = top.or(bottom) else {
            return vec![self.rectangle(width, depth)];
        };
        match (web_at_the_side, top, bottom) {
            (true, Some(_), Some(_)) => vec![
                Shape::Channel { depth, width, web, flange, root_radius, edge_radius, slope },
                Shape::LippedChannel { depth, width, thickness: web, lip: self.lip(), inner_radius: root_radius },
            ],
            (true, None, _) => vec![Shape::Angle { depth, width, thickness: web, root_radius, edge_radius }],
            (false, Some(_), Some(bottom)) => vec![
                Shape::I { depth, width, web, flange, root_radius, edge_radius, slope },
                Shape::AsymmetricI {
                    depth,
                    top_width: self.width_at(self.half.y),
                    bottom_width: self.width_at(-self.half.y),
                    web,
                    top_flange: flange,
                    bottom_flange: bottom.thickness,
                    top_radius: root_radius,
                    bottom_radius: bottom.root_radius,
                },
            ],
            (false, Some(_), None) => vec![Shape::Tee { depth, width, web, flange, root_radius, edge_radius, slope }],
            (false, None, _) => {
                vec![Shape::Zed { depth, width: rounded((width + web) / 2.0), web, flange, root_radius, edge_radius }]
            }
            (true, Some(_), None) => Vec::new(),
        }
    }

    fn width_at(&self, y: f64) -> f64 {
        let (low, high) = bounds(self.outline.outer.iter().filter(|point| (point.y - y).abs() < TOLERANCE));
        rounded(high.x - low.x)
    }

    fn lip(&self) -> f64 {
        let on_the_lip = self.outline.outer.iter().filter(|point| point.y > 0.0 && point.x > self.half.x - TOLERANCE);
        rounded(self.half.y - bounds(on_the_lip).0.y)
    }

    fn rectangle(&self, width: f64, depth: f64) -> Shape {
        let radius = |ring: &[DVec2]| {
            let ((low, high), side) = (bounds(ring), longest_edge(ring));
            some_length(((high - low).dot(side.normalize_or_zero().abs()) - side.length()) / 2.0)
        };
        let void = self.outline.voids.first();
        let wall = void.map(bounds).map(|(low, high)| rounded((2.0 * self.half - high + low).element_sum() / 4.0));
        let (outer_radius, inner_radius) = (radius(&self.outline.outer), void.and_then(|void| radius(void)));
        Shape::Rectangle { depth, width, wall, outer_radius, inner_radius }
    }
}

fn some_length(length: f64) -> Option<f64> {
    (length > TOLERANCE).then(|| rounded(length))
}

/// The centre line and thickness of a bent strip. Its two ends lie opposite each other in the ring.
pub(super) fn centreline(outline: &Outline, share: f64) -> Option<Profile> {
    let (ring, count) = (&outline.outer, outline.outer.len());
    if !outline.voids.is_empty() || count % 2 == 1 || count > 10 * MOST_CORNERS {
        return None;
    }
    let at = |index: usize| ring[index % count];
    let width = |end: usize| at(end).distance(at(end + 1));
    let thickness_by_area = 2.0 * outline.area() / outline.perimeter();
    let is_end = |end: &usize| {
        (width(*end) - width(end + count / 2)).abs() < TOLERANCE
            && (thickness_by_area..2.0 * thickness_by_area).contains(&width(*end))
    };
    (0..count / 2).filter(is_end).take(16).find_map(|end| {
        let middle = |step: usize| ((at(end + 1 + step) + at(end + count - step)) / 2.0).map(rounded);
        let (points, thickness): (Vec<_>, _) = ((0..count / 2).map(middle).collect(), rounded(width(end)));
        let band = strip(&points, thickness).ok()?;
        let alike = (band.area() - outline.area()).abs() < share * outline.area()
            && band.outer.iter().all(|corner| borders(outline, *corner, TOLERANCE))
            && ring.iter().all(|corner| borders(&band, *corner, TOLERANCE));
        alike.then(|| Shape::Centreline { points, thickness }.into())
    })
}
