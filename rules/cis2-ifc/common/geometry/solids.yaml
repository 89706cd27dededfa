# Solids as they are written to IFC, and explicit geometry in CIS/2. For how IFC's are read, see ifc-solids.yaml.

- option: geometry
  values: [parametric, outline, brep]
  doc: How solids are written (Lipman 2009, A.1). `brep` is one closed solid a part, cuts included.

- option: mirror
  values: [portable, derived]
  doc: A section in the other hand is extruded from the far end, which all viewers get right, or is a derived profile.

- global: encoding
  doc: The two options, as the hooks `encode` and `build` take them.
  value: {outlines: "= geometry == 'outline'", faces: "= geometry == 'brep'", flips: "= mirror == 'derived'"}

- id: items
  doc: Solids of one kind, and IFC's word for that kind.
  form: items
  only: to_ifc
  value: $items
  to_ifc:
    kind:
      if items[0].prism: SweptSolid
      if items[0].sweep: AdvancedSweptSolid
      if items[0].faces: Brep
      if items[0].difference[1].half_space and is_clipping(items[0]): Clipping
      else: CSG
  ifc:
    IfcShapeRepresentation:
      ContextOfItems: the body-context
      RepresentationIdentifier: Body
      RepresentationType: $kind
      Items: $items as each solid

- id: swept-profile
  doc: Viewers leave out or misdraw a Z, an asymmetric I and a rounded bar, so solids take their outlines.
  form: swept-profile
  only: to_ifc
  shared: true
  value: $profile
  to_ifc:
    bar: profile.shape.rectangle
    drawn:
      if profile.shape.zed or profile.shape.asymmetric_i or (bar and bar.outer_radius and not bar.wall):
        = outlined(profile)
      else: $profile
  ifc: $drawn as profile

- id: extrusion
  doc: A profile, extruded (Lipman 2009, figure 8b).
  form: solid
  only: to_ifc
  value: {prism: {profile: $profile, frame: $frame, direction: $direction, depth: $depth}}
  ifc:
    IfcExtrudedAreaSolid:
      {SweptArea: $profile as swept-profile, Position: $frame as axes, ExtrudedDirection: $direction as direction,
       Depth: $depth}

- id: sweep
  doc: A profile along a flat curve, with its x along the plane's normal (Lipman 2009, figure 12b).
  form: solid
  only: to_ifc
  value: {sweep: {profile: $profile, path: $path, normal: $normal}}
  to_ifc: {plane: "axes(path[0], none, normal)"}
  ifc:
    IfcSurfaceCurveSweptAreaSolid:
      SweptArea: $profile as swept-profile
      Position: the world-axes
      Directrix: $path as curve
      ReferenceSurface: $plane as plane

- id: half-space
  doc: All on one side of a plane (Lipman 2009, figure 20c).
  form: solid
  only: [to_ifc, from_cis2]
  value: {half_space: {plane: $plane}}
  cis2: {half_space_solid: {base_surface: $plane as plane, agreement_flag: $behind}}
  ifc: {IfcHalfSpaceSolid: {BaseSurface: $plane as plane, AgreementFlag: false}}
  from_cis2: {plane: "axes(plane.origin, plane.x, scale(plane.z, -1)) if behind else plane"}

- id: <operation>
  doc: The <operation> of two solids (Lipman 2009, figure 20c).
  for: [{operation: difference}, {operation: union}, {operation: intersection}]
  form: solid
  only: [to_ifc, from_cis2]
  value: {<operation>: [$first, $second]}
  cis2: {boolean_result: {operator: <operation>, first_operand: $first as solid, second_operand: $second as solid}}
  ifc: {IfcBooleanResult: {Operator: <operation>, FirstOperand: $first as solid, SecondOperand: $second as solid}}

- id: clipping
  doc: A swept solid that planes alone have cut (Lipman 2009, figure 20c).
  form: solid
  only: to_ifc
  priority: 1
  value: {both: [$solid, {difference: [$first, {both: [$second, {half_space: {}}]}]}]}
  when: is_clipping(solid)
  ifc:
    IfcBooleanClippingResult: {Operator: DIFFERENCE, FirstOperand: $first as solid, SecondOperand: $second as solid}

- id: faceted-brep
  doc: A closed shell of flat faces (Lipman 2009, figure 8d).
  form: solid
  only: [to_ifc, to_cis2]
  value: {faces: $faces}
  cis2: {faceted_brep: {outer: {closed_shell: {cfs_faces: $faces as each face}}}}
  ifc: {IfcFacetedBrep: {Outer: {IfcClosedShell: {CfsFaces: $faces as each face}}}}

- id: face
  doc: A face, with its holes.
  form: face
  only: [to_ifc, to_cis2]
  value: {outer: $outer, voids: $voids}
  cis2:
    face:
      bounds:
        - face_outer_bound: {bound: $outer as loop, orientation: true}
        - each $void in $voids: {face_bound: {bound: $void as loop, orientation: true}}
  ifc:
    IfcFace:
      Bounds:
        - IfcFaceOuterBound: {Bound: $outer as loop, Orientation: true}
        - each $void in $voids: {IfcFaceBound: {Bound: $void as loop, Orientation: true}}

- id: face-as-found
  doc: A face's largest loop is its outer one, whether or not it says so.
  form: face
  only: from_cis2
  value: = face_of(loops)
  cis2:
    face: {bounds: {each $points $forward in $bounds: {face_bound: {bound: $points as loop, orientation: $forward}}}}
  from_cis2:
    loops for bound in bounds: bound.points | reverse | list if bound.forward == false else bound.points

- id: loop
  doc: A face's corners.
  form: loop
  value: $points
  cis2: {poly_loop: {polygon: $points as each point}}
  ifc: {IfcPolyLoop: {Polygon: $points as each point}}

# The other solids of a complex part or feature.

- id: brep
  doc: A B-rep whose faces are polygons, less its cavities.
  form: solid
  only: from_cis2
  value:
    if cavities: {difference: "= [{'faces': faces}] + cavities"}
    else: {faces: $faces}
  cis2:
    manifold_solid_brep: {outer: {closed_shell: {cfs_faces: $faces as each face}}}
    maybe brep_with_voids:
      voids:
        each $void in $voids:
          oriented_closed_shell: {closed_shell_element: {closed_shell: {cfs_faces: $void as each face}}}
  from_cis2:
    cavities for void in voids or []: {faces: $void}

- id: surface-model
  doc: Faces that enclose a solid.
  form: solid
  only: from_cis2
  value: {faces: = flatten(shells)}
  cis2:
    either:
      - face_based_surface_model:
          fbsm_faces: {each $faces in $shells: {connected_face_set: {cfs_faces: $faces as each face}}}
      - shell_based_surface_model:
          sbsm_boundary: {each $faces in $shells: {connected_face_set: {cfs_faces: $faces as each face}}}

- id: csg-solid
  doc: A tree of booleans.
  form: solid
  only: from_cis2
  value: $solid
  cis2: {csg_solid: {tree_root_expression: $solid as solid}}

- id: block
  doc: A box, from its corner.
  form: solid
  only: from_cis2
  value:
    prism: {profile: {shape: {rectangle: {width: $x, depth: $y}}, origin: "= [x / 2, y / 2]"}, frame: $frame, depth: $z}
  cis2: {block: {position: $frame as axes, x: $x, y: $y, z: $z}}

- id: cylinder
  doc: A cylinder, from the centre of its base.
  form: solid
  only: from_cis2
  value: {prism: {profile: {shape: {circle: {radius: $radius}}}, frame: "= axes(base, none, axis)", depth: $height}}
  cis2:
    right_circular_cylinder:
      position: {axis1_placement: {location: $base as point, axis: $axis as direction}}
      height: $height
      radius: $radius

- id: extruded-area
  doc: A bounded plane, extruded.
  form: solid
  only: from_cis2
  value: = extruded(face_of(rings), direction, depth)
  cis2:
    extruded_area_solid:
      swept_area: {curve_bounded_surface: {boundaries: $rings as each curve, basis_surface: {maybe: $unused as plane}}}
      extruded_direction: $direction as direction
      depth: $depth

- id: explicit-shape
  doc: The solids of a complex part or feature, in their own context's unit. They are written as faceted B-reps.
  form: explicit-shape
  value: $solid
  cis2:
    shape_representation_with_units:
      items:
        read: {each $item in $found: {either: [{placement: {}}, $item as solid]}}
        write: $items as each solid
      context_of_items:
        read:
          maybe: {global_unit_assigned_context: {units: {including: [{both: [{length_unit: {}}, $unit as unit]}]}}}
        write: the geometry-context
  from_cis2:
    whole: {union: = found | select | list}
    factor: (unit or coordinate_unit) / coordinate_unit
    solid:
      if near(factor, 1): $whole
      else:
        transformed: {solid: $whole, origin: [0, 0, 0], x: [$factor, 0, 0], y: [0, $factor, 0], z: [0, 0, $factor]}
  to_cis2: {items: "encode(solid, {'faces': true})"}
