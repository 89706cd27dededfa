use glam::{DQuat, DVec2, DVec3};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::RngSeed;

use super::*;
use crate::geometry::{Edge, End, Face, Hole, Outline, Profile, Side};

fn recognised(solid: &Solid) -> Recognised {
    recognise(solid, &Hints::default(), &Catalogues::default()).unwrap()
}

fn meshed(solid: &Solid) -> Solid {
    Solid::Mesh(solid.mesh().unwrap())
}

fn rebuilt(found: &Recognised) -> Solid {
    solid_of(&found.part, &found.cuts).unwrap().placed(&found.frame)
}

/// Nearer than recognition itself demands: to 0.06 mm, which is as near as chords come to their arcs, and to 0.02 %.
fn assert_same(source: &Solid, found: &Recognised) {
    let (source, rebuilt) = (source.mesh().unwrap(), rebuilt(found).mesh().unwrap());
    let marks = |mesh: &Mesh| [mesh.centroid(), mesh.bounds().0, mesh.bounds().1];
    assert!((source.volume() / rebuilt.volume() - 1.0).abs() < 2e-4, "{found:?}");
    assert!(marks(&source).iter().zip(marks(&rebuilt)).all(|(a, b)| a.abs_diff_eq(b, 0.06)), "{found:?}");
}

fn beam(shape: Shape, length: f64) -> Part {
    Part::Prismatic { section: Section { shape: Some(shape), ..Section::default() }, length }
}

fn shape_of(part: &Part) -> &Shape {
    match part {
        Part::Prismatic { section, .. } | Part::Curved { section, .. } => section.shape.as_ref().unwrap(),
        other => panic!("{other:?} has no section"),
    }
}

fn i_shape() -> Shape {
    Shape::I { depth: 300.0, width: 150.0, web: 7.0, flange: 11.0, root_radius: None, edge_radius: None, slope: None }
}

fn uncut(feature: Feature) -> Cut {
    Cut { feature, frame: Frame::WORLD }
}

fn polygon(corners: usize, radius: f64) -> Vec<DVec2> {
    (0..corners).map(|n| DVec2::from_angle(std::f64::consts::TAU * n as f64 / corners as f64) * radius).collect()
}

fn bar(ring: Vec<DVec2>, frame: Frame, length: f64) -> Solid {
    Solid::prism(Shape::Outline(ring.into()).into(), frame, length)
}

fn shapes() -> impl Strategy<Value = Shape> {
    let sizes = (160.0..500.0, 80.0..150.0, 5.0..12.0, 8.0..18.0, proptest::option::of(4.0..14.0), any::<bool>());
    (0..10, sizes).prop_map(|(kind, (depth, width, web, flange, root_radius, sloped))| {
        let slope = sloped.then_some(0.08);
        let edge_radius = root_radius.filter(|_| sloped).map(|_| 2.0);
        match kind {
            0 => Shape::I { depth, width, web, flange, root_radius, edge_radius, slope },
            1 => Shape::Tee { depth, width, web, flange, root_radius, edge_radius, slope },
            2 => Shape::Channel { depth, width, web, flange, root_radius, edge_radius, slope },
            3 => Shape::Angle { depth, width, thickness: web, root_radius, edge_radius },
            4 => Shape::Zed { depth, width, web, flange, root_radius, edge_radius },
            5 => Shape::LippedChannel { depth, width, thickness: web / 2.0, lip: 30.0, inner_radius: root_radius },
            6 => {
                let outer_radius = root_radius.map(|inner| inner + web);
                Shape::Rectangle { depth, width, wall: Some(web), outer_radius, inner_radius: root_radius }
            }
            7 => Shape::Circle { radius: depth / 2.0, wall: Some(web) },
            8 => Shape::rectangle(width, depth),
            _ => Shape::AsymmetricI {
                depth,
                top_width: width,
                bottom_width: width + 60.0,
                web,
                top_flange: flange,
                bottom_flange: flange + 4.0,
                top_radius: root_radius,
                bottom_radius: root_radius,
            },
        }
    })
}

fn cutouts(end: End) -> impl Strategy<Value = Option<Cut>> {
    (0..7, any::<(bool, bool)>(), 40.0..200.0, 36.0..60.0).prop_map(move |(kind, (top, left), length, depth)| {
        let (edge, side) = (if top { Edge::Top } else { Edge::Bottom }, if left { Side::Left } else { Side::Right });
        Some(uncut(match kind {
            0 => Feature::Notch { end, edge, length, depth, radius: None },
            1 => Feature::Notch { end, edge, length, depth, radius: Some(12.0) },
            2 => Feature::Chamfer { end, edge, length, depth },
            3 => Feature::FlangeNotch { end, edge, side, length, width: depth / 3.0, radius: None },
            4 => Feature::SkewedEnd { end, edge, angle: length / 500.0, plan_angle: None },
            5 => Feature::FlangeChamfer { end, edge, side, length, width: depth / 3.0 },
            _ => return None,
        }))
    })
}

fn web_holes() -> impl Strategy<Value = Option<Cut>> {
    proptest::option::of((any::<bool>(), 7.0..13.0).prop_map(|(slotted, radius): (bool, f64)| {
        let hole = if slotted { Hole::Slot { length: 40.0, height: 2.0 * radius } } else { Hole::Round { radius } };
        let layout = Some(vec![DVec3::ZERO, DVec3::Y * 70.0]);
        let frame = Frame { origin: DVec3::X * 600.0, x: DVec3::Y, z: DVec3::Z };
        Cut { feature: Feature::Holes { hole, trace: None, layout, depth: None }, frame }
    }))
}

fn placements() -> impl Strategy<Value = Frame> {
    (proptest::array::uniform3(-3.0..3.0), proptest::array::uniform3(-5e4..5e4)).prop_map(|(turn, origin)| {
        let turn = DQuat::from_scaled_axis(DVec3::from(turn));
        Frame { origin: origin.into(), x: turn * DVec3::X, z: turn * DVec3::Z }
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 32, rng_seed: RngSeed::Fixed(5), failure_persistence: None, max_shrink_iters: 0, ..ProptestConfig::default() })]

    #[test]
    fn sections_and_cuts_are_recovered_from_meshes_and_from_cutters(
        shape in shapes(), mirrored: bool, length in 1200.0..6000.0, frame in placements(),
        start in cutouts(End::Start), end in cutouts(End::End), holes in web_holes(),
    ) {
        let section = Section { shape: Some(shape.clone()), mirrored, ..Section::default() };
        let cuts: Vec<Cut> = [start, end, holes.clone()].into_iter().flatten().collect();
        let solid = solid_of(&Part::Prismatic { section, length }, &cuts).unwrap().placed(&frame);
        for source in [meshed(&solid), solid] {
            let found = recognised(&source);
            prop_assert_eq!(found.outcome, "parametric");
            prop_assert_eq!(std::mem::discriminant(shape_of(&found.part)), std::mem::discriminant(&shape));
            assert_same(&source, &found);
            let count = |wanted: fn(&Feature) -> bool| found.cuts.iter().filter(|cut| wanted(&cut.feature)).count();
            // A round tube is turned to face its first cut, which may leave another on its side.
            if !matches!(shape, Shape::Circle { .. }) {
                prop_assert_eq!(count(|cut| matches!(cut, Feature::Volume { .. })), 0, "{:?}", found);
                prop_assert_eq!(count(|cut| matches!(cut, Feature::Holes { .. })), holes.iter().count());
            }
        }
    }
}

/// Coordinates to a hundredth of a millimetre, in the world's axes, as many exporters write them.
#[test]
fn rounded_coordinates_do_not_hide_a_section_or_its_cope() {
    let cope = uncut(Feature::Notch { end: End::End, edge: Edge::Top, length: 90.0, depth: 40.0, radius: None });
    let (mut runner, mut missed) = (proptest::test_runner::TestRunner::deterministic(), Vec::new());
    for _ in 0..30 {
        let (shape, frame) = (shapes(), placements()).new_tree(&mut runner).unwrap().current();
        let solid = solid_of(&beam(shape.clone(), 3000.0), std::slice::from_ref(&cope)).unwrap().placed(&frame);
        let mut mesh = solid.mesh().unwrap();
        mesh.points.iter_mut().for_each(|point| *point = (*point * 100.0).round() / 100.0);
        let found = recognised(&Solid::Mesh(mesh));
        let is_found = matches!(&found.part, Part::Prismatic { section: Section { shape: Some(found), .. }, .. }
            if std::mem::discriminant(found) == std::mem::discriminant(&shape));
        if !is_found || !matches!(found.cuts[..], [Cut { feature: Feature::Notch { .. }, .. }]) {
            missed.push((shape, found.remark, found.cuts.len()));
        }
    }
    assert_eq!(missed, []);
}

#[test]
fn blocks_in_one_shell_are_joined() {
    let block =
        |low: DVec2, high: DVec2| bar(super::polygon::rectangle(low, high), Frame::WORLD, 900.0).mesh().unwrap();
    let mut tee = block(DVec2::new(-60.0, 100.0), DVec2::new(60.0, 112.0));
    tee.append(block(DVec2::new(-4.0, 0.0), DVec2::new(4.0, 100.0)));
    assert!(matches!(shape_of(&recognised(&Solid::Mesh(tee)).part), Shape::Tee { depth: 112.0, web: 8.0, .. }));
}

#[test]
fn a_piece_that_is_inside_out_is_still_steel() {
    let block = |x: f64, size: f64| {
        let frame = Frame { origin: DVec3::X * x, ..Frame::WORLD };
        Solid::prism(Shape::rectangle(size, size).into(), frame, 500.0).mesh().unwrap()
    };
    let (mut both, mut inward) = (block(0.0, 40.0), block(100.0, 20.0));
    inward.triangles.iter_mut().for_each(|triangle| triangle.reverse());
    both.append(inward);
    assert!((rebuilt(&recognised(&Solid::Mesh(both))).mesh().unwrap().volume() - 1e6).abs() < 1.0);
}

#[test]
fn a_dense_mesh_is_not_searched() {
    let found = recognised(&meshed(&bar(polygon(Tolerances::default().triangles / 4 + 2, 900.0), Frame::WORLD, 50.0)));
    assert!(found.remark.unwrap().contains("too dense"));
}

#[test]
fn a_fillet_may_have_other_chords_at_each_end() {
    let angle = |shares: [f64; 4]| {
        let fillet = shares.map(|share| 22.0 - DVec2::from_angle(share * std::f64::consts::FRAC_PI_2) * 12.0);
        let corners = [[10.0, 150.0], [0.0, 150.0], [0.0, 0.0], [90.0, 0.0], [90.0, 10.0]].map(DVec2::from);
        Profile::from(Shape::Outline(corners.into_iter().chain(fillet).collect::<Vec<_>>().into()))
    };
    let (profile, end) = (angle([1.0, 0.7, 0.3, 0.0]), Some(angle([1.0, 0.6, 0.4, 0.0])));
    let twisted = crate::geometry::Prism { profile, end, frame: Frame::WORLD, direction: DVec3::Z, depth: 400.0 };
    let found = recognised(&meshed(&Solid::Prism(Box::new(twisted))));
    assert!(matches!(shape_of(&found.part), Shape::Angle { root_radius: Some(12.0), .. }) && found.cuts.is_empty());
}

#[test]
fn a_part_along_the_elements_x_keeps_its_cardinal_point_hand_and_cutouts() {
    let shape = Shape::Angle { depth: 150.0, width: 90.0, thickness: 10.0, root_radius: Some(12.0), edge_radius: None };
    let notch = Feature::Notch { end: End::End, edge: Edge::Top, length: 80.0, depth: 40.0, radius: Some(10.0) };
    for (cardinal, mirrored) in [(1, false), (9, true), (10, true)] {
        let section = Section { name: None, shape: Some(shape.clone()), cardinal: Some(cardinal), mirrored };
        let (part, cuts) = (Part::Prismatic { section, length: 900.0 }, vec![uncut(notch.clone())]);
        let found = recognised(&solid_of(&part, &cuts).unwrap());
        assert_eq!((found.part, found.cuts, found.frame), (part, cuts, Frame::WORLD));
    }
}

#[test]
fn a_square_clipping_shortens_the_part_and_a_skewed_one_is_a_skewed_end() {
    let beyond = |x: f64, normal| Solid::HalfSpace {
        plane: Frame::new(DVec3::X * x, None, Some(normal)).unwrap(),
        boundary: None,
    };
    let stock = beam(i_shape(), 2000.0).solid().unwrap();
    let found = recognised(&Solid::Difference(vec![
        stock,
        beyond(100.0, DVec3::NEG_X),
        beyond(1500.0, DVec3::new(1.0, 0.0, 1.0)),
    ]));
    assert_eq!((found.part.length(), found.frame.origin), (Some(1550.0), DVec3::X * 100.0));
    assert!(matches!(
        found.cuts[..],
        [Cut { feature: Feature::SkewedEnd { end: End::End, edge: Edge::Bottom, .. }, .. }]
    ));
}

#[test]
fn a_coarse_polygon_is_not_made_round_but_a_coarse_hole_is() {
    let rod = |corners| recognised(&bar(polygon(corners, 10.0), Frame::WORLD, 500.0));
    assert!(matches!(shape_of(&rod(8).part), Shape::Outline(_)) && rod(8).remark.is_some());
    assert_eq!(shape_of(&rod(48).part), &Shape::Circle { radius: 10.0, wall: None });
    let plate = Outline { outer: polygon(5, 200.0), voids: vec![polygon(12, 11.0)] };
    let found = recognised(&meshed(&Solid::prism(Shape::Outline(plate).into(), Frame::WORLD, 12.0)));
    assert!(matches!(&found.part, Part::Sheet { outline, thickness: 12.0 } if outline.voids.is_empty()));
    assert!(matches!(found.cuts[..], [Cut { feature: Feature::Holes { hole: Hole::Round { radius: 11.0 }, .. }, .. }]));
}

#[test]
fn a_bent_plate_and_a_double_angle_are_recovered_from_meshes() {
    let points = [[0.0, 0.0], [90.0, 0.0], [140.0, 40.0], [140.0, 120.0]].map(DVec2::from).to_vec();
    let angle = Shape::Angle { depth: 80.0, width: 60.0, thickness: 8.0, root_radius: None, edge_radius: None };
    let right = Profile { origin: DVec2::X * 35.0, ..angle.into() };
    let [bent, double] =
        [Shape::Centreline { points, thickness: 6.0 }, Shape::Composite(vec![right.clone().reflected(), right])].map(
            |shape| {
                let source = meshed(&Solid::prism(shape.into(), Frame::WORLD, 700.0));
                let found = recognised(&source);
                assert_same(&source, &found);
                found.part
            },
        );
    assert!(
        matches!(shape_of(&bent), Shape::Centreline { points, thickness } if points.len() == 4 && (thickness - 6.0).abs() < 1e-4)
    );
    assert!(matches!(shape_of(&double), Shape::Compound(angles) if angles.len() == 2));
}

#[test]
fn a_revolved_beam_is_a_curved_part_even_as_a_mesh() {
    let (centre, profile) = (DVec3::X * -2000.0, Box::new(i_shape().into()));
    let revolved = Solid::Revolution { profile, frame: Frame::WORLD, centre, axis: DVec3::Y, angle: 0.7 };
    for source in [meshed(&revolved), revolved] {
        let found = recognised(&source);
        assert!(
            matches!(found.part, Part::Curved { .. })
                && check::same_solid(&source, &rebuilt(&found), &Tolerances::default()),
            "{found:?}"
        );
        assert_eq!(shape_of(&found.part), &i_shape());
    }
}

#[test]
fn a_mirrored_and_scaled_channel_stays_a_channel() {
    let shape = Shape::Channel {
        depth: 100.0,
        width: 40.0,
        web: 4.0,
        flange: 6.0,
        root_radius: None,
        edge_radius: None,
        slope: None,
    };
    let solid = Box::new(beam(shape, 500.0).solid().unwrap());
    let source =
        Solid::Transformed { solid, origin: DVec3::ZERO, x: DVec3::X * 2.0, y: DVec3::Y * -2.0, z: DVec3::Z * 2.0 };
    let found = recognised(&source);
    assert_same(&source, &found);
    assert!(matches!(
        &found.part,
        Part::Prismatic {
            section: Section { mirrored: true, shape: Some(Shape::Channel { depth: 200.0, .. }), .. },
            ..
        }
    ));
}

#[test]
fn what_is_no_bar_stays_faceted() {
    let ring = |z: f64, radius: f64| polygon(24, radius).iter().map(|point| point.extend(z)).collect::<Vec<_>>();
    let (base, apex) = (ring(0.0, 100.0), DVec3::Z * 300.0);
    let sides = crate::geometry::outline::edges(&base).map(|(a, b)| vec![a, b, apex]);
    let faces = sides.chain([base.iter().rev().copied().collect()]).map(|outer| Face { outer, voids: Vec::new() });
    let found = recognised(&Solid::Faces(faces.collect()));
    assert!(found.outcome == "faceted" && found.remark.is_some());
}

#[test]
fn a_shell_is_mended_where_it_can_be_and_refused_where_it_is_open() {
    let mut faces = beam(i_shape(), 900.0).solid().unwrap().mesh().unwrap().faces();
    faces[0].outer.reverse();
    let halfway = (faces[1].outer[0] + faces[1].outer[1]) / 2.0;
    faces[1].outer.insert(1, halfway);
    faces[2].outer[0].x += 0.004;
    faces.insert(0, Face { outer: vec![halfway; 3], voids: Vec::new() });
    let found = recognised(&Solid::Faces(faces.clone()));
    assert!(matches!(shape_of(&found.part), Shape::I { .. }));
    assert!(found.remark.is_some_and(|remark| remark.contains("mended") && remark.contains("no area")));
    faces.pop();
    let refused = recognise(&Solid::Faces(faces), &Hints::default(), &Catalogues::default());
    assert_eq!(refused.unwrap_err(), "its shell is not closed");
}

#[test]
fn a_tube_of_24_facets_is_no_rectangle() {
    let outline = Outline { outer: polygon(24, 76.2), voids: vec![polygon(24, 63.7)] };
    let found = recognised(&meshed(&Solid::prism(Shape::Outline(outline).into(), Frame::WORLD, 2000.0)));
    assert!(matches!(shape_of(&found.part), Shape::Outline(_)), "{found:?}");
}

#[test]
fn equal_pieces_are_one_part_however_they_lie() {
    let ring = [(0.0, 0.0), (90.0, 0.0), (90.0, 180.0), (20.0, 180.0), (0.0, 160.0)].map(DVec2::from);
    let angle = Shape::Angle { depth: 60.0, width: 100.0, thickness: 8.0, root_radius: None, edge_radius: None };
    let pieces = [
        bar(ring.to_vec(), Frame::WORLD, 10.0),
        bar(ring.to_vec(), Frame::WORLD, 1217.646),
        Solid::prism(angle.into(), Frame::WORLD, 900.0),
    ];
    let turns = [DQuat::IDENTITY, DQuat::from_rotation_x(std::f64::consts::PI), DQuat::from_scaled_axis(DVec3::ONE)];
    let hints = Hints { rounding: Some(0.1), ..Hints::default() };
    for piece in pieces {
        let parts = turns.map(|turn| {
            let frame = Frame { origin: DVec3::splat(77.7), x: turn * DVec3::X, z: turn * DVec3::Z };
            let solid = piece.clone().placed(&frame);
            let found = recognise(&solid, &hints, &Catalogues::default()).unwrap();
            assert!(check::same_solid(&solid, &rebuilt(&found), &Tolerances::default()), "{found:?}");
            found.part
        });
        assert!(parts.iter().all(|part| *part == parts[0]), "{parts:?}");
    }
}

#[test]
fn a_hole_as_deep_as_its_plate_goes_right_through() {
    let plate = Part::Plate { width: 100.0, length: 100.0, thickness: 20.0 };
    let taken = |start: f64, depth: f64| {
        let feature =
            Feature::Holes { hole: Hole::Round { radius: 10.0 }, trace: None, layout: None, depth: Some(depth) };
        let frame = Frame { origin: DVec3::new(start, 50.0, 50.0), ..Frame::WORLD };
        let left = solid_of(&plate, &[Cut { feature, frame }]).unwrap().mesh().unwrap().volume();
        ((200_000.0 - left) / (std::f64::consts::PI * 100.0)).round()
    };
    assert_eq!([-13.0, -10.0, 0.0, 10.0].map(|start| taken(start, 20.0)), [20.0; 4]);
    assert_eq!(taken(-10.0, 12.0), 12.0);
}

#[test]
fn a_bolt_drills_the_flange_that_it_passes_once() {
    let frame = Frame { origin: DVec3::new(100.0, 40.0, 160.0), x: DVec3::NEG_Z, z: DVec3::X };
    let bolts = [BoltHole { hole: Hole::Round { radius: 9.0 }, frame, length: 50.0 }];
    let part = beam(i_shape(), 1000.0);
    let drilling = drill(&part, &[], &Frame::WORLD, &bolts).unwrap();
    let volume = |cuts: &[Cut]| solid_of(&part, cuts).unwrap().mesh().unwrap().volume();
    assert!(((volume(&[]) - volume(&drilling.cuts)) / (std::f64::consts::PI * 81.0 * 11.0) - 1.0).abs() < 0.01);
    assert!(drill(&part, &drilling.cuts, &Frame::WORLD, &bolts).unwrap().missing.is_empty());
    let rod = beam(Shape::Circle { radius: 8.0, wall: None }, 500.0);
    assert!(drill(&rod, &[], &frame, &bolts).unwrap().missing.is_empty());
}
