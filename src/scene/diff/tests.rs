use glam::{DAffine3, DVec2, DVec3};

use super::*;
use crate::geometry::{Frame, Mesh, Outline, Shape, Solid};
use crate::scene::Part;
use crate::scene::analysis::{Analysis, Six};
use crate::scene::load::{Load, Spread, Term};

fn ring(corners: &[[f64; 2]]) -> Vec<DVec2> {
    corners.iter().copied().map(DVec2::from).collect()
}

fn prism(outer: &[[f64; 2]], voids: &[&[[f64; 2]]], depth: f64) -> Mesh {
    let outline = Outline { outer: ring(outer), voids: voids.iter().map(|void| ring(void)).collect() };
    Solid::prism(Shape::Outline(outline).into(), Frame::WORLD, depth).mesh().unwrap()
}

fn angle(length: f64) -> Mesh {
    prism(&[[0.0, 0.0], [60.0, 0.0], [60.0, 8.0], [8.0, 8.0], [8.0, 100.0], [0.0, 100.0]], &[], length)
}

fn named(name: &str) -> Label {
    Label { name: Some(name.into()), ..Label::default() }
}

fn at(x: f64) -> Frame {
    Frame { origin: DVec3::X * x, ..Frame::WORLD }
}

fn scene(parts: Vec<(Label, Frame, Mesh)>) -> Scene {
    let mut scene = Scene::default();
    for (label, frame, mesh) in parts {
        scene.parts.push(Part { label, frame, shape: Some(scene.shapes.len()), ..Part::default() });
        scene.shapes.push(mesh);
    }
    scene
}

fn one(frame: Frame, mesh: Mesh) -> Scene {
    scene(vec![(named("a"), frame, mesh)])
}

fn changes(old: &Scene, new: &Scene) -> Vec<String> {
    compare(old, new, 0.5).changes.iter().map(|c| format!("{:?} {}: {}", c.change, c.name, c.detail)).collect()
}

#[test]
fn the_axes_that_describe_a_part_do_not_count() {
    let frame = Frame::new(DVec3::new(5.0, 6.0, 7.0), Some(DVec3::ONE), Some(DVec3::new(0.2, -1.0, 0.4))).unwrap();
    let mut in_world_axes = angle(500.0).transformed(&frame.affine());
    in_world_axes.triangles.reverse();
    assert_eq!(changes(&one(frame, angle(500.0)), &one(Frame::WORLD, in_world_axes)), [""; 0]);
}

#[test]
fn a_move_is_measured_and_a_small_one_is_forgiven() {
    let old = one(at(0.0), angle(500.0));
    assert_eq!(changes(&old, &one(at(0.6), angle(500.0))), ["Moved a: by (0.6, 0, 0) mm"]);
    assert_eq!(changes(&old, &one(at(0.4), angle(500.0))), [""; 0]);
}

#[test]
fn a_turn_is_found_in_bare_points() {
    let turned = angle(500.0).transformed(&DAffine3::from_axis_angle(DVec3::ONE.normalize(), 0.5));
    let found = changes(&one(at(0.0), angle(500.0)), &one(at(0.0), turned));
    assert!(found[0].starts_with("Moved") && found[0].ends_with("turned 28.65°"), "{found:?}");
}

#[test]
fn the_other_hand_is_mirrored_but_a_part_turned_end_for_end_is_not() {
    let old = one(at(0.0), angle(500.0));
    let other_hand = angle(500.0).transformed(&DAffine3::from_scale(DVec3::new(-1.0, 1.0, 1.0)));
    assert!(changes(&old, &one(at(0.0), other_hand))[0].starts_with("Mirrored"));
    let reversed = Frame { origin: DVec3::Z * 500.0, x: DVec3::NEG_X, z: DVec3::NEG_Z };
    assert!(changes(&old, &one(reversed, angle(500.0)))[0].ends_with("turned 180.00°"));
}

#[test]
fn a_longer_part_is_resized() {
    let found = changes(&one(at(0.0), angle(500.0)), &one(at(0.0), angle(500.8)));
    assert_eq!(found, ["Resized a: 60 x 100 x 500 mm to 60 x 100 x 500.8 mm, volume +0.16 %"]);
}

#[test]
fn a_new_or_shifted_hole_in_a_thin_plate_is_seen() {
    let outer = [[0.0, 0.0], [2000.0, 0.0], [2000.0, 900.0], [0.0, 900.0]];
    let holed = |x: f64| one(at(0.0), prism(&outer, &[&[[x, 50.0], [x + 9.0, 50.0], [x + 9.0, 59.0], [x, 59.0]]], 1.0));
    assert!(changes(&one(at(0.0), prism(&outer, &[], 1.0)), &holed(50.0))[0].starts_with("Resized"));
    assert_eq!(changes(&holed(50.0), &holed(52.0)), ["Resized a: its cuts or holes differ"]);
}

#[test]
fn a_part_in_touching_pieces_is_the_same_as_in_one() {
    let mut halves = angle(250.0);
    halves.append(angle(250.0).transformed(&DAffine3::from_translation(DVec3::Z * 250.0)));
    assert_eq!(changes(&one(at(0.0), halves), &one(at(0.0), angle(500.0))), [""; 0]);
}

#[test]
fn parts_of_one_name_are_paired_by_place() {
    let row = |places: &[f64]| scene(places.iter().map(|x| (named("clip"), at(*x), angle(90.0))).collect());
    let found = changes(&row(&[0.0, 1000.0, 2000.0, 3000.0]), &row(&[2010.0, 1000.0, 0.0]));
    assert_eq!(found, ["Removed clip: at (3014, 34, 45) mm", "Moved clip: by (10, 0, 0) mm"]);
}

#[test]
fn a_guid_counts_before_a_name_and_a_place_after_both() {
    let with_guid = |name| Label { guid: Some("g".into()), ..named(name) };
    let old = scene(vec![(with_guid("a"), at(0.0), angle(90.0)), (named("c"), at(500.0), angle(90.0))]);
    let new = scene(vec![(with_guid("b"), at(50.0), angle(90.0)), (named("d"), at(500.0), angle(90.0))]);
    assert_eq!(changes(&old, &new), ["Moved a: by (50, 0, 0) mm", "Renamed a: to b", "Renamed c: to d"]);
}

/// A beam along y, under line loads `(from, to, first, last)` along its own y.
fn beam(stretches: &[(f64, f64, f64, f64)], local: bool) -> Scene {
    let place = Place { points: vec![DVec3::ZERO, DVec3::Y * 4000.0], holes: Vec::new() };
    let axes = if local { Frame { x: DVec3::Y, ..Frame::WORLD } } else { Frame::WORLD };
    let value = |y: f64| if local { Six { y, ..Six::default() } } else { Six { x: -y, ..Six::default() } };
    let load = |&(from, to, first, last): &(f64, f64, f64, f64)| {
        let (values, distances) = (vec![value(first), value(last)], vec![from, to]);
        let spread = Spread { per: Extent::Line, values, distances, ..Spread::default() };
        let cases = vec![Term { name: "Wind".into(), factor: 1.0 }];
        Load { on: Some(1), cases, place: place.clone(), axes, local, spread, ..Load::default() }
    };
    let loads = stretches.iter().map(load).collect();
    let member = Item { label: Label { key: 1, ..named("B1") }, extent: Extent::Line, place, ..Item::default() };
    Scene { analysis: Analysis { items: vec![member], loads, ..Analysis::default() }, ..Scene::default() }
}

#[test]
fn a_load_is_the_same_in_pieces_and_in_other_axes() {
    let pieces = beam(&[(0.0, 1000.0, 0.0, 1.0), (1000.0, 4000.0, 1.0, 4.0)], true);
    assert_eq!(changes(&beam(&[(0.0, 4000.0, 0.0, 4.0)], false), &pieces), [""; 0]);
}

#[test]
fn a_load_that_is_larger_or_elsewhere_has_changed() {
    let old = beam(&[(0.0, 4000.0, 1.0, 1.0)], false);
    let larger = changes(&old, &beam(&[(0.0, 4000.0, 2.0, 2.0)], false));
    assert_eq!(larger, ["Changed Wind on B1: (-4, 0, 0) kN to (-8, 0, 0) kN"]);
    let gathered = changes(&old, &beam(&[(1000.0, 3000.0, 2.0, 2.0)], false));
    assert_eq!(gathered, ["Changed Wind on B1: still (-4, 0, 0) kN, but placed otherwise"]);
    assert_eq!(changes(&old, &beam(&[], false)), ["Removed Wind on B1: (-4, 0, 0) kN"]);
}

#[test]
fn supports_and_factors_are_compared() {
    let model = |y: f64, factor: f64| {
        let mut scene = beam(&[], false);
        scene.analysis.items[0].support = Some(Fixity(Six { x: -1.0, y, ..Six::default() }));
        scene.analysis.factors.insert("Wind in ULS".into(), vec![factor]);
        scene
    };
    let found = changes(&model(-1.0, 1.5), &model(0.0, 1.35));
    assert_eq!(found, ["Changed Wind in ULS: 1.5 to 1.35", "Changed B1: support: fixed x y to fixed x"]);
}

#[test]
fn a_varying_pressure_is_the_plane_through_its_values() {
    let points = [[0.0, 0.0, 0.0], [2e3, 0.0, 0.0], [2e3, 1e3, 0.0], [0.0, 1e3, 0.0]].map(DVec3::from).to_vec();
    let values = [0.0, 0.004, 0.004].map(|z| Six { z, ..Six::default() }).to_vec();
    let spread = Spread { per: Extent::Area, values, at: points[..3].to_vec(), ..Spread::default() };
    let loads = vec![Load { place: Place { points, holes: Vec::new() }, spread, ..Load::default() }];
    let loaded = Scene { analysis: Analysis { loads, ..Analysis::default() }, ..Scene::default() };
    assert_eq!(changes(&Scene::default(), &loaded), ["Added no load case: (0, 0, 4) kN"]);
}

#[test]
fn a_skin_of_no_thickness_is_no_difference() {
    let mut skinned = angle(500.0);
    let points = vec![DVec3::X * 200.0, DVec3::X * 300.0, DVec3::new(200.0, 80.0, 0.0)];
    skinned.append(Mesh { points, triangles: vec![[0, 1, 2], [2, 1, 0]] });
    assert_eq!(changes(&one(at(0.0), angle(500.0)), &one(at(0.0), skinned)), [""; 0]);
}
