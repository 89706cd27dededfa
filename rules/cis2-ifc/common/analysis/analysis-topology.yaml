# Where IFC's nodes, members and loads are: a {vertex}, an {edge} or a {face} (Lipman 2009, figures 25b and 28b).
# An edge with a `middle` is an arc through it.

- id: topology
  doc: An item's shape, in the axes of its placement.
  form: topology
  value: $shape
  ifc:
    read:
      IfcProductRepresentation:
        Representations: {including: [{IfcRepresentation: {Items: {including: [$shape as topological-item]}}}]}
    write:
      IfcProductDefinitionShape: {Representations: [$shape as topology-representation]}

- id: topology-representation
  doc: One vertex, edge or face, with IFC's word for its kind.
  form: topology-representation
  only: to_ifc
  value: $shape
  to_ifc:
    kind:
      if shape.vertex: Vertex
      if shape.edge: Edge
      else: Face
  ifc:
    IfcTopologyRepresentation:
      ContextOfItems: the model-context
      RepresentationIdentifier: Reference
      RepresentationType: $kind
      Items: [$shape as topological-item]

- id: topological-<kind>
  doc: A shape that is one <kind>.
  for: [{kind: vertex, entity: IfcVertexPoint}, {kind: edge, entity: IfcEdge}, {kind: face, entity: IfcFace}]
  form: topological-item
  value: {<kind>: $shape}
  when: shape is not none
  ifc: {read: {<entity>: {as analysis-<kind>: $shape}}, write: $shape as analysis-<kind>}

- id: point-for-vertex
  doc: Some writers give a point where the view asks for a vertex.
  form: topological-item
  only: from_ifc
  value: {vertex: "= point_in(axes(none), at)"}
  ifc: {IfcCartesianPoint: {Coordinates: $at}}

- id: vertex
  doc: A vertex is shared by all that meet there.
  form: analysis-vertex
  shared: true
  value: $at
  ifc: {IfcVertexPoint: {VertexGeometry: $at as point}}
  from_ifc: {at: "point_in(axes(none), at)"}

- id: straight-edge
  doc: A straight edge (the view's VBL-205).
  form: analysis-edge
  shared: true
  priority: -1
  value: {start: $start, end: $end}
  ifc:
    IfcEdge:
      EdgeStart: $start as analysis-vertex
      EdgeEnd: $end as analysis-vertex
      read:
        {this: {maybe: {IfcEdgeCurve: {EdgeGeometry: {either: [$straight as straight-curve, $bent]}, SameSense: _}}}}
  from_ifc:
    warn if bent and not straight: an edge that is neither straight nor an arc is taken from end to end

- id: straight-curve
  doc: A line, or a polyline of two points.
  form: straight-curve
  only: from_ifc
  value: true
  ifc: {either: [{IfcLine: {}}, {IfcTrimmedCurve: {BasisCurve: {IfcLine: {}}}}, {IfcPolyline: {Points: [_, _]}}]}

- id: arc-edge
  doc: An arc (the view's VBL-206). One that ends where it starts is a whole `ring`.
  form: analysis-edge
  shared: true
  value: {start: $start, end: $end, middle: $middle, ring: $ring}
  ifc:
    IfcEdgeCurve:
      EdgeStart: $start as analysis-vertex
      EdgeEnd: $end as analysis-vertex
      SameSense: $forward
      EdgeGeometry:
        either:
          - IfcCircle: {Position: $centre as axes, Radius: $radius}
          - read:
              IfcTrimmedCurve:
                BasisCurve: {IfcCircle: {Position: $centre as axes, Radius: $radius}}
                SenseAgreement: $agrees
  from_ifc:
    middle: arc_middle(centre, start, end, (forward != false) == (agrees != false))
    ring: arc(centre, radius, 0.0, 2 * pi) if distance(start, end) < 0.001 else none
  to_ifc:
    circle: "edge_circle({'start': start, 'end': end, 'middle': middle})"
    when: circle is not none
    centre: circle.axes
    radius: circle.radius
    forward: true

- id: oriented-edge
  doc: An edge, run one way or the other.
  form: analysis-edge
  only: from_ifc
  priority: 1
  value:
    if forward != false: $edge
    else: "= merge(edge, {'start': edge.end, 'end': edge.start})"
  ifc: {IfcOrientedEdge: {EdgeElement: $edge as analysis-edge, Orientation: $forward}}

- id: edge-loop
  doc: A face's boundary, by its edges (the view's VBL-219).
  form: analysis-loop
  value: {corners: $corners, points: $points}
  ifc:
    IfcEdgeLoop:
      EdgeList:
        each $edge in $edges:
          read: $edge as analysis-edge
          write: {IfcOrientedEdge: {EdgeElement: $edge as analysis-edge, Orientation: true}}
  from_ifc:
    corners for edge in edges: edge.start
    runs for edge in edges: edge.ring or edge_points(edge)
    points: flatten(runs)
  to_ifc:
    edges for n, point in points: {start: $point, end: "= points[(n + 1) % (points | length)]"}

- id: polygon-loop
  doc: A face's boundary, by its corners (the view's VBL-218).
  form: analysis-loop
  only: from_ifc
  value: {corners: $points, points: $points}
  ifc: {IfcPolyLoop: {Polygon: $points as each point}}

- id: face-to-ifc
  doc: A flat face, with its openings (Lipman 2009, figure 28b).
  form: analysis-face
  only: to_ifc
  shared: true
  value: {outer: $outer, holes: $holes, plane: $plane}
  to_ifc:
    rings for hole in holes: wound_about(hole, scale(plane.z, -1))
  ifc:
    IfcFaceSurface:
      Bounds:
        - IfcFaceOuterBound: {Bound: {as analysis-loop: {points: $outer}}, Orientation: true}
        - each $ring in $rings: {IfcFaceBound: {Bound: {as analysis-loop: {points: $ring}}, Orientation: true}}
      FaceSurface: $plane as plane
      SameSense: true

- id: face-from-ifc
  doc: The largest boundary is the outer one, whatever it is called. It runs anticlockwise about the face's normal.
  form: analysis-face
  only: from_ifc
  value: {corners: "= wound_about(outer.corners, normal)", outer: "= wound_about(outer.points, normal)", holes: $holes,
          plane: $plane}
  ifc:
    IfcFace:
      Bounds: {each $loop $forward in $bounds: {IfcFaceBound: {Bound: $loop as analysis-loop, Orientation: $forward}}}
    maybe IfcFaceSurface: {FaceSurface: {either: [$plane as plane, $curved]}, SameSense: _}
  from_ifc:
    warn if curved and not plane: a curved face is taken flat, between its corners
    sized for bound in bounds: "merge(bound.loop, {'forward': bound.forward, 'area': outline_area(bound.loop.points)})"
    sorted: sized | sort(attribute='area', reverse=true)
    outer: sorted[0]
    holes for hole in sorted[1:]: wound_about(hole.points)
    normal:
      if plane: $plane.z
      if outer.forward == false: = scale(face_axes(wound_about(outer.points)).z, -1)
      else: = face_axes(wound_about(outer.points)).z

- ignore: topology-labels
  ifc: [IfcTopologyRepresentation.RepresentationType, IfcRelAssigns.RelatedObjectsType]
  because: The items themselves say what they are.

- fragment: located(placement shape)
  doc: An item's placement and shape. All that are written stand in the world's axes.
  is:
    ObjectPlacement: {read: <placement> as frame, write: {as analysis-placement: = true}}
    Representation: {maybe: <shape> as topology}
