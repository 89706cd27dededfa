use glam::{DVec2, DVec3};

use super::*;
use crate::geometry::{Outline, Prism, Shape, Solid};

fn disc(at: Option<f64>, length: f64, across: f64, sides: Option<u8>) -> Disc {
    Disc { at, length, across, sides, bore: None }
}

fn m20() -> Solid {
    let discs = [
        disc(Some(0.0), 60.0, 20.0, None),
        disc(Some(-12.5), 12.5, 30.0, Some(6)),
        Disc { bore: Some(20.0), ..disc(None, 3.0, 37.0, None) },
        Disc { bore: Some(20.0), ..disc(None, 16.0, 30.0, Some(6)) },
    ];
    stack(&discs, 5.0).unwrap().unwrap()
}

fn frame(origin: [f64; 3], x: [f64; 3]) -> Frame {
    let x = DVec3::from(x).normalize();
    Frame { origin: origin.into(), x, z: x.any_orthonormal_vector() }
}

#[test]
fn a_drawn_bolt_is_found_again_whichever_way_it_points() {
    for x in [[1.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, -1.0], [-3.0, 2.0, 1.0]] {
        let place = frame([100.0, -20.0, 7.0], x);
        let [(bolt, found)] = bolts_in(&m20().placed(&place), None, None).unwrap().try_into().unwrap();
        assert!(found.origin.distance(place.origin) < 1e-3 && found.x.distance(place.x) < 1e-6, "{found:?}");
        assert!((bolt.diameter - 20.0).abs() < 0.1 && bolt.length == 60.0, "{bolt:?}");
        assert_eq!(bolt.head, Some(disc(Some(-12.5), 12.5, 30.0, Some(6))));
        let rings: Vec<_> = bolt.rings.iter().map(|ring| (ring.at, ring.sides)).collect();
        assert_eq!(rings, [(Some(36.0), None), (Some(39.0), Some(6))]);
    }
}

#[test]
fn a_hole_drawn_around_the_shank_is_no_washer() {
    let hole = stack(&[disc(Some(0.0), 30.0, 22.0, None)], 0.0).unwrap().unwrap();
    let [(bolt, _)] = bolts_in(&Solid::Union(vec![hole, m20()]), Some(20.0), Some(60.0)).unwrap().try_into().unwrap();
    assert_eq!((bolt.length, bolt.rings.len()), (60.0, 2));
}

#[test]
fn a_shank_and_a_hole_of_seven_sides_are_told_apart() {
    let drawn = |length, diameter: f64| disc(Some(0.0), length, diameter * (std::f64::consts::PI / 7.0).cos(), Some(7));
    let solid = stack(&[drawn(45.0, 16.0), drawn(20.0, 18.0)], 0.0).unwrap().unwrap();
    let [(bolt, _)] = bolts_in(&solid, Some(16.0), Some(45.0)).unwrap().try_into().unwrap();
    assert_eq!((bolt.diameter, bolt.length), (16.0, 45.0));
}

#[test]
fn a_bolt_without_a_head_points_toward_its_nut() {
    let discs = [disc(Some(0.0), 130.0, 22.0, Some(6)), disc(Some(5.0), 12.0, 33.0, Some(6))];
    let [(bolt, found)] = bolts_in(&stack(&discs, 0.0).unwrap().unwrap(), None, None).unwrap().try_into().unwrap();
    assert_eq!((bolt.diameter, bolt.head, found.origin, found.x), (25.4, None, DVec3::X * 130.0, DVec3::NEG_X));
}

#[test]
fn a_countersink_is_no_bolt() {
    let circle = |radius| Shape::Circle { radius, wall: None }.into();
    let cone =
        Prism { profile: circle(8.5), frame: Frame::WORLD, direction: DVec3::Z, depth: 3.3, end: Some(circle(4.2)) };
    assert_eq!(bolts_in(&Solid::Prism(Box::new(cone)), None, None), Ok(vec![]));
}

#[test]
fn bolts_that_point_one_way_are_one_layout() {
    let places = [([0.0, 0.0, 0.0], 1.0), ([0.0, 70.0, 0.0], 1.0), ([300.0, 0.0, 0.0], -1.0)];
    let group = Solid::Union(places.map(|(at, x)| m20().placed(&frame(at, [x, 0.0, 0.0]))).into());
    let found = layouts(bolts_in(&group, None, None).unwrap(), None);
    assert_eq!(found.iter().map(|layout| layout.points.len()).collect::<Vec<_>>(), [2, 1]);
    assert_eq!(found[0].frame.point(found[0].points[1]), DVec3::Y * 70.0);
}

#[test]
fn a_washer_no_wider_than_its_bore_is_refused() {
    assert!(stack(&[Disc { bore: Some(20.0), ..disc(None, 3.0, 20.0, None) }], 0.0).is_err());
}

#[test]
fn a_fillet_gives_its_root_and_leg_and_a_round_bead_is_none() {
    let outer = vec![DVec2::new(8.0, 0.0), DVec2::new(0.0, 6.0), DVec2::ZERO];
    let wedge = Solid::prism(Shape::Outline(Outline { outer, voids: vec![] }).into(), Frame::WORLD, 90.0);
    let [fillet] = fillets_in(&wedge).unwrap().unwrap().try_into().unwrap();
    assert_eq!((fillet.leg, fillet.path[0] + fillet.path[1]), (6.0, DVec3::Z * 90.0));
    assert_eq!(fillets_in(&bead(&[fillet.path.into()], 6.0).unwrap()), Ok(None));
}
