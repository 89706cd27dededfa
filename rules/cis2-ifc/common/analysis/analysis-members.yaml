# Where an element lies, and how it is connected to its nodes (Lipman 2009, D.1 to D.4).
#
# A linear element's x runs from its start node to its end node, and its z is the section's. A surface element's
# x runs from its first node to its second, and its z is its normal, by the right-hand rule.

- id: connection
  doc: One end or corner of an element, with its release and its eccentricity (Lipman 2009, figures 25 and 26).
  assumes: An eccentricity runs from the node to the element's end, in the element's axes.
  form: connection
  shared: true
  value: {item: $item, element: $element, number: $number, name: $name, node: $node, release: $release,
          offset: $offset, vertex: $vertex, eccentric: $eccentric}
  cis2:
    element_node_connectivity:
      this: {read: $item}
      connectivity_number: $number
      connectivity_name: $name
      connecting_element: $element
      connecting_node: $node as analysis-item
      eccentricity: $offset as eccentricity
      fixity: $release as release
  ifc:
    IfcRelConnectsStructuralMember:
      this: {read: $item}
      Name: $name
      RelatingStructuralMember: $element
      RelatedStructuralConnection: $node as analysis-item
      AppliedCondition: $release as release
      SupportedLength: _
      ConditionCoordinateSystem: {read: $turned as axes}
    maybe IfcRelConnectsWithEccentricity: {ConnectionConstraint: $eccentric as eccentric-point}
  from_ifc:
    offset: eccentric.offset if eccentric else none
    warn if release and turned and not near([turned.x, turned.z], [[1, 0, 0], [0, 0, 1]]):
      a release is given in axes of its own, and is taken in the element's
  to_ifc:
    eccentric:
      if offset: {vertex: $vertex, node: $node.shape.vertex, offset: $offset}

- id: eccentricity
  doc: An offset along each axis (Lipman 2009, figure 26a).
  form: eccentricity
  shared: true
  value: $offset
  cis2:
    element_eccentricity:
      element_eccentricity_name: {read: _, write: ""}
      x_eccentricity: $x as length
      y_eccentricity: $y as length
      z_eccentricity: $z as length
  from_cis2: {offset: "[x or 0.0, y or 0.0, z or 0.0] if x or y or z else none"}
  to_cis2: {x: "offset[0]", y: "offset[1]", z: "offset[2]"}

- id: eccentric-point
  doc: The member's own vertex, the node's, and the offset between them (Lipman 2009, figure 26b).
  form: eccentric-point
  value: {vertex: $vertex, node: $node, offset: $offset}
  ifc:
    IfcConnectionPointGeometry:
      PointOnRelatingElement: {write: $vertex as analysis-vertex}
      PointOnRelatedElement: {write: $node as analysis-vertex}
    maybe IfcConnectionPointEccentricity: {EccentricityInX: $x, EccentricityInY: $y, EccentricityInZ: $z}
  from_ifc: {offset: "[x or 0.0, y or 0.0, z or 0.0] if x or y or z else none"}
  to_ifc: {x: "offset[0]", y: "offset[1]", z: "offset[2]"}

- ignore: eccentric-points
  ifc: [IfcConnectionPointGeometry.PointOnRelatingElement, IfcConnectionPointGeometry.PointOnRelatedElement]
  because: The member's edge and the node say where they are.

- id: connectivity
  doc: An element's connections are instances of their own, in both schemas.
  role: connectivity
  cis2:
    read: {element: {this: {either: [{element_curve: {}}, {element_surface: {}}]}, as analysis-item: $member}}
    write: $ends as each connection
  ifc:
    read: {IfcStructuralMember: {this: {not: $skipped as no-element}, as analysis-item: $member}}
    write: $ends as each connection
  let: {ends: member.ends}

- id: no-element
  doc: A rigid link is no element, and a piece of a varying member is part of one.
  form: no-element
  only: from_ifc
  value: true
  ifc:
    IfcStructuralMember:
      ObjectType: $type
      maybe via IfcRelAggregates.RelatedObjects: {RelatingObject: {IfcStructuralCurveMemberVarying: {this: $whole}}}
  when: whole or is_rigid_link(type)

- function: is_rigid_link(type)
  is: matches(type or '', '(?i)rigid.?(link|offset|body|arm)')

# From CIS/2: an element lies between its nodes, moved by its eccentricities.

- id: cis2-member
  abstract: true
  doc: An element's connections, in their order.
  form: analysis-item
  only: from_cis2
  value: {item: $item, analysis: $analysis, axes: $own, basis: $own, shape: $shape, ends: $ends, span: {axes: $own}}
  cis2:
    element:
      this: $item
      parent_model: $analysis as model-facts
      element_dimensionality: _
      each $end in $found via element_node_connectivity.connecting_element: $end as connection
  from_cis2:
    links: found | sort(attribute='number')
    fail if not analysis or links | rejectattr('node') | list: the element has no model, or lacks a node
    places: links | map(attribute='node.shape.vertex') | list
  let:
    ends for end in links: "merge(end, {'vertex': moved(end.node.shape.vertex, own, end.offset)})"
    vertices: ends | map(attribute='vertex') | list

- function: moved(point, own, offset)
  is: add(point, vector_in(own, offset)) if offset else point

- id: cis2-linear-member
  doc: A linear element's axes and its edge (Lipman 2009, figures 25a and 27a).
  extends: cis2-member
  value: {length: $length, span: {length: $length}}
  cis2: {element_curve: {as element-lie: $lie}}
  from_cis2:
    fail if places | length != 2: "a linear element has {{ places | length }} nodes, not 2"
    length: distance(places[0], places[1])
    fail if length < 1.0e-6: the element has no length
    z: vector_in(analysis.global, lie.z) if lie.z else none
    own: member_axes(places[0], places[1], z, lie.angle)
    note if lie.angle is none and not across(z, own):
      the element's orientation is missing or runs along it, so its z is upward
  let:
    centre: compose(analysis.global, lie.centre) if lie.centre else none
    middle:
      if centre: = arc_middle(centre, vertices[0], vertices[1], lie.anticlockwise)
    shape: {edge: {start: "= vertices[0]", end: "= vertices[1]", middle: $middle}}

- function: across(z, own)
  is: z and norm(cross(z, own.x)) > 1.0e-9 * norm(z)

- id: simple-lie
  doc: A straight element's orientation.
  form: element-lie
  only: from_cis2
  value: $lie
  cis2: {element_curve_simple: {element_orientation: $lie as orientation}}
  from_cis2: {lie: "lie or {}"}

- id: complex-lie
  doc: The first orientation counts; SAP2000 writes (0,0,0) for the second. Points on a circle make an arc.
  form: element-lie
  only: from_cis2
  value: {z: "= turns[0].z", angle: "= turns[0].angle", centre: $centre, anticlockwise: "= marks[-1] > marks[0]"}
  cis2:
    element_curve_complex:
      element_orientations: $turns as each orientation
      points_defining_element_axis:
        both:
          - each $mark in $marks: {point_on_curve: {point_parameter: $mark}}
          - including:
              [{point_on_curve: {basis_curve: {either: [$centre as circle-axes, $straight as straight-axis, _]}}}]
  from_cis2:
    warn if not centre and not straight: an axis that is neither straight nor an arc is taken from node to node
    twisted for turn in turns[1:]:
      if not near(turn, turns[0]) and not (turn.z and norm(turn.z) == 0): true
    warn if twisted and not centre: the element twists, and is given its first orientation throughout

- ignore: axis-points
  cis2: [point_on_curve.basis_curve]
  because: All the points of an element's axis lie on one curve, which is read from the first.

- id: circle-axes
  doc: The axes of a circle, whole or trimmed.
  form: circle-axes
  only: from_cis2
  value: $centre
  cis2:
    either:
      - circle: {position: $centre as axes, radius: _}
      - trimmed_curve: {basis_curve: {circle: {position: $centre as axes, radius: _}}}

- id: straight-axis
  doc: A line, which says no more than the nodes do.
  form: straight-axis
  only: from_cis2
  value: true
  cis2: {any: {this: {not: {either: [{conic: {}}, {b_spline_curve: {}}]}}, as curve: $points}}
  when: points | length == 2

- id: orientation
  doc: An element's z, as a direction or as an angle from upward (Lipman 2009, figure 27).
  form: orientation
  only: [from_cis2, from_ifc]
  value: {z: $z, angle: $angle}
  cis2: {either: [{direction: {direction_ratios: $z}}, $angle as angle]}
  ifc: {either: [{IfcDirection: {DirectionRatios: $z}}, {IfcPlaneAngleMeasure: $angle}]}

- id: cis2-surface-member
  doc: A surface element's axes and its face. A bounded surface gives it its outline and openings.
  assumes: A surface element's x runs to its second node, and its z is its normal.
  extends: cis2-member
  cis2:
    element_surface: {}
    maybe element_surface_complex: {surface_definition: {either: [$bounded as bounded-plane, $flat as plane, $curved]}}
  from_cis2:
    fail if places | length < 3: "a surface element has {{ places | length }} nodes"
    own: face_axes(wound_about(places))
    warn if curved and not bounded and not flat: a curved surface is taken flat, between its nodes
  let:
    drawn:
      if bounded: "= topology_in(analysis.global, {'face': merge(bounded, {'corners': []})}).face"
    outer: wound_about(drawn.outer if drawn else vertices, own.z)
    plane: axes(outer[0], own.x, own.z)
    shape: {face: {corners: $vertices, outer: $outer, holes: "= drawn.holes if drawn else []", plane: $plane}}

- id: bounded-plane
  doc: A flat outline, with its openings.
  form: bounded-plane
  value: {outer: $outer, holes: $holes}
  cis2:
    curve_bounded_surface:
      basis_surface: {write: $surface}
      implicit_outer: {write: false}
      boundaries:
        read: $rings as each curve
        write:
          - outer_boundary_curve: {boundary($surface): $outer}
          - each $hole in $holes: {boundary_curve: {boundary($surface): $hole}}
  from_cis2:
    sized for ring in rings: {points: = wound_about(ring), area: = outline_area(ring)}
    sorted: sized | sort(attribute='area', reverse=true) | map(attribute='points') | list
    outer: sorted[0]
    holes: sorted[1:]
  to_cis2:
    make $surface: {as plane: = face_axes(outer)}

- fragment: boundary(surface points)
  is:
    self_intersect: false
    segments:
      - composite_curve_segment:
          transition: continuous
          same_sense: true
          parent_curve:
            bounded_surface_curve:
              curve_3d: <points> as closed-polyline
              associated_geometry: [<surface>]
              master_representation: curve_3d

- id: closed-polyline
  doc: A boundary ends at its first point.
  form: closed-polyline
  only: to_cis2
  value: $points
  cis2: {as curve: = closed(points)}
