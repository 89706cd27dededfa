//! Parts and cuts, against figures worked out by other means.

use std::f64::consts::{FRAC_PI_2, PI};

use glam::{DVec2, DVec3};

use super::*;

const LENGTH: f64 = 1000.0;
/// Of the I section of `beam`: two flanges of 100 by 10, and a web of 180 by 6.
const AREA: f64 = 3080.0;

fn section(shape: Shape, cardinal: i64, mirrored: bool) -> Section {
    Section { name: None, shape: Some(shape), cardinal: Some(cardinal), mirrored }
}

fn angle() -> Shape {
    Shape::Angle { depth: 100.0, width: 60.0, thickness: 10.0, root_radius: None, edge_radius: None }
}

fn beam() -> Part {
    let (root_radius, edge_radius, slope) = (None, None, None);
    let shape = Shape::I { depth: 200.0, width: 100.0, web: 6.0, flange: 10.0, root_radius, edge_radius, slope };
    Part::Prismatic { section: section(shape, 8, false), length: LENGTH }
}

fn cut(feature: Feature) -> Cut {
    Cut { feature, frame: Frame::WORLD }
}

/// Through the web, from its right face.
fn holes(hole: Hole, run: f64) -> Cut {
    let frame = Frame { origin: DVec3::new(500.0, -3.0, -100.0), x: DVec3::Y, z: DVec3::Z };
    let (trace, layout) = (Some(vec![DVec3::ZERO, DVec3::X * run]), Some(vec![DVec3::Z * 40.0, DVec3::Z * -40.0]));
    Cut { feature: Feature::Holes { hole, trace, layout, depth: None }, frame }
}

/// The volume that a cut takes from the beam, and that volume's centroid.
fn removed(cut: Cut) -> (f64, DVec3) {
    let mesh = solid_of(&beam(), &[cut]).unwrap().mesh().unwrap();
    let volume = AREA * LENGTH - mesh.volume();
    (volume, (DVec3::new(500.0, 0.0, -100.0) * AREA * LENGTH - mesh.centroid() * mesh.volume()) / volume)
}

#[test]
fn an_angles_toes_point_to_minus_y_unless_it_is_mirrored() {
    for (mirrored, low, high) in [(false, -60.0, 0.0), (true, 0.0, 60.0)] {
        let mesh =
            Part::Prismatic { section: section(angle(), 1, mirrored), length: 5.0 }.solid().unwrap().mesh().unwrap();
        assert_eq!(mesh.bounds(), (DVec3::new(0.0, low, 0.0), DVec3::new(5.0, high, 100.0)));
        assert!((mesh.centroid().y.abs() - 15.0).abs() < 1e-9);
    }
}

#[test]
fn cutouts_remove_what_their_parameters_say() {
    let (end, edge, side) = (End::End, Edge::Top, Side::Left);
    let cases = [
        (Feature::Notch { end, edge, length: 80.0, depth: 10.0, radius: None }, 80_000.0, [960.0, 0.0, -5.0]),
        (
            Feature::Chamfer { end: End::Start, edge: Edge::Bottom, length: 30.0, depth: 9.0 },
            13_500.0,
            [10.0, 0.0, -197.0],
        ),
        (
            Feature::FlangeNotch { end, edge, side, length: 80.0, width: 20.0, radius: None },
            16_000.0,
            [960.0, 40.0, -5.0],
        ),
        (
            Feature::FlangeChamfer { end, edge, side: Side::Right, length: 90.0, width: 30.0 },
            13_500.0,
            [970.0, -40.0, -5.0],
        ),
    ];
    for (feature, volume, centroid) in cases {
        let found = removed(cut(feature));
        assert!((found.0 - volume).abs() < 1e-2 && found.1.abs_diff_eq(centroid.into(), 1e-3), "{found:?}");
    }
    let (volume, centroid) = removed(cut(Feature::SkewedEnd { end, edge, angle: 0.5_f64.atan(), plan_angle: None }));
    assert!((volume - AREA * 50.0).abs() < 1e-2 && centroid.z < -150.0 && centroid.x > 900.0);
}

#[test]
fn a_hole_goes_through_or_stops_where_its_trace_does() {
    let square = Hole::Rectangular { length: 30.0, height: 10.0, radius: None };
    for (run, depth) in [(6.0, 6.0), (5.9, 6.0), (4.0, 4.0), (-6.0, 6.0)] {
        assert!((removed(holes(square, run)).0 - 600.0 * depth).abs() < 1e-3, "{run}");
    }
    assert_eq!(build(&beam(), &[holes(square, -6.0)]).unwrap().remarks.len(), 1);
    let slots = removed(holes(Hole::Slot { length: 30.0, height: 10.0 }, 6.0)).0;
    assert!((slots / (12.0 * (200.0 + 25.0 * PI)) - 1.0).abs() < 1e-3);
}

#[test]
fn cuts_that_leave_nothing_are_refused() {
    let half = |end| cut(Feature::Notch { end, edge: Edge::Top, length: 600.0, depth: 300.0, radius: None });
    assert!(solid_of(&beam(), &[half(End::Start)]).is_ok());
    assert_eq!(solid_of(&beam(), &[half(End::Start), half(End::End)]), Err("its cuts remove all of it".into()));
}

#[test]
fn a_curved_part_has_the_volume_that_pappus_gives() {
    let path = outline::arc(DVec2::Y * 2000.0, 2000.0, -FRAC_PI_2, FRAC_PI_2).iter().map(|p| p.extend(0.0)).collect();
    let mesh =
        Part::Curved { section: section(angle(), 1, false), path, length: None }.solid().unwrap().mesh().unwrap();
    assert!((mesh.volume() / (1500.0 * FRAC_PI_2 * 2015.0) - 1.0).abs() < 1e-4);
    assert!(mesh.bounds().1.abs_diff_eq(DVec3::new(2060.0, 2000.0, 100.0), 0.5));
}

#[test]
fn a_cone_joins_circles_with_different_numbers_of_chords() {
    let station = |radius, x| Station {
        section: section(Shape::Circle { radius, wall: None }, 5, false),
        at: DVec3::X * x,
        angle: 0.0,
    };
    let cone = Part::Tapered { stations: vec![station(300.0, 0.0), station(20.0, 900.0)] }.solid().unwrap();
    assert!((cone.mesh().unwrap().volume() / (300.0 * PI * (90_000.0 + 6000.0 + 400.0)) - 1.0).abs() < 1e-3);
}

#[test]
fn every_encoding_is_the_same_solid_and_the_other_hand_is_not() {
    let double = |mirrored| {
        let component = |hand, y| Component { section: section(angle(), 1, hand), at: DVec2::X * y, angle: 0.0 };
        section(Shape::Compound(vec![component(false, -5.0), component(true, 9.0)]), 5, mirrored)
    };
    let path = vec![DVec3::ZERO, DVec3::X * 500.0, DVec3::new(900.0, 200.0, 0.0)];
    let notch = [cut(Feature::Notch { end: End::End, edge: Edge::Top, length: 80.0, depth: 30.0, radius: Some(9.0) })];
    let solids = |mirrored| {
        [
            solid_of(&Part::Prismatic { section: section(angle(), 10, mirrored), length: LENGTH }, &notch),
            solid_of(&Part::Prismatic { section: double(mirrored), length: LENGTH }, &notch),
            Part::Curved { section: section(angle(), 8, mirrored), path: path.clone(), length: None }.solid(),
        ]
    };
    for (solid, other_hand) in solids(false).into_iter().zip(solids(true)) {
        for [outlines, faces, flips] in [[false; 3], [true, false, false], [false, true, false], [false, false, true]] {
            let encoded = Solid::Union(Encoding { outlines, faces, flips }.items(solid.as_ref().unwrap()).unwrap());
            assert!(encoded.same_as(solid.as_ref().unwrap()) && !encoded.same_as(other_hand.as_ref().unwrap()));
        }
    }
}

#[test]
fn faces_are_whole_and_close_again() {
    let square = Hole::Rectangular { length: 30.0, height: 10.0, radius: None };
    let faces = solid_of(&beam(), &[holes(square, 6.0)]).unwrap().mesh().unwrap().faces();
    assert_eq!((faces.len(), faces.iter().map(|face| face.voids.len()).sum()), (14 + 8, 4));
    let mesh = Mesh::from_faces(&faces).unwrap();
    assert!(mesh.is_closed() && (mesh.volume() - (AREA * LENGTH - 3600.0)).abs() < 1e-3);
}
