# Any exporter's solids, read as neutral ones. An item that no case reads costs the part that it belongs to.

- id: ifc-solid
  doc: What the cases of a solid share.
  abstract: true
  form: ifc-solid
  only: from_ifc
  ifc: {IfcRepresentationItem: {}}

- id: ifc-swept-area
  doc: A profile, and the axes that it is swept in.
  abstract: true
  extends: ifc-solid
  ifc: {IfcSweptAreaSolid: {SweptArea: $profile as profile, Position: $frame as axes}}

- id: ifc-extrusion
  doc: A profile moved straight, square to its plane or obliquely.
  extends: ifc-swept-area
  value: {prism: {profile: $profile, frame: $frame, direction: $direction, depth: $depth}}
  ifc: {IfcExtrudedAreaSolid: {ExtrudedDirection: $direction as direction, Depth: $depth}}

- id: ifc-revolution
  doc: A profile turned about an axis.
  extends: ifc-swept-area
  value:
    revolution:
      {profile: $profile, frame: = frame or axes(), centre: "= in_space([centre])[0]", axis: "= axis or [0, 0, 1]",
       angle: $angle}
  ifc:
    IfcRevolvedAreaSolid:
      {Axis: {IfcAxis1Placement: {Location: $centre as point, Axis: $axis as direction}}, Angle: {raw: $stated}}
  from_ifc:
    scale: arc_unit(0.0, stated)
    warn-of-angle(bend scale ifc_angle):
    angle: stated * scale
    warn if angle | abs > most_radians.turn:
      it is bent through {{ degrees(angle) | round | int }} degrees, and is given one turn

- fragment: along-directrix()
  is: {Directrix: $directrix as ifc-directrix, StartParam: $from, EndParam: $to}

- function: swept(profile, path, normal, frame)
  is: "placed({'sweep': {'profile': profile, 'path': path, 'normal': normal}}, frame or axes())"

- id: ifc-sweep-on-plane
  doc: A profile along a flat curve, with its x on the plane's normal (Lipman 2009, figure 12b).
  assumes: A polyline that is swept from 0 to 1 is meant whole, and so is a composite curve.
  extends: ifc-swept-area
  priority: 1
  value: = swept(profile, swept_path(directrix, from, to), plane.z, frame)
  ifc: {IfcSurfaceCurveSweptAreaSolid: {along-directrix(): , ReferenceSurface: {IfcPlane: {as plane: $plane}}}}
  from_ifc: check-parameters()

- id: ifc-sweep-on-wall
  doc: >-
    The same on an extruded surface, whose normal lies in the curve's plane. The profile's y is against the extrusion.
  extends: ifc-swept-area
  value: = swept(turned, swept_path(directrix, from, to), vector_in(position or axes(), up), frame)
  ifc:
    IfcSurfaceCurveSweptAreaSolid:
      along-directrix():
      ReferenceSurface:
        IfcSurfaceOfLinearExtrusion: {Position: $position as axes, ExtrudedDirection: $up as direction}
  from_ifc:
    turned: "mapped_profile(profile, flat_map([0, 0], [0, 1], none, []))"
    check-parameters():

- id: ifc-swept-disk
  doc: A round bar or a tube along a curve.
  extends: ifc-solid
  value: {disk: {path: "= swept_path(directrix, from, to)", radius: $radius, inner_radius: $inner}}
  ifc: {IfcSweptDiskSolid: {along-directrix(): , Radius: $radius, InnerRadius: $inner}}
  from_ifc: check-parameters()

# Booleans

- id: ifc-<operation>
  doc: The <operation> of two solids, clippings among them (Lipman 2009, figure 20).
  for: [{operation: difference}, {operation: union}, {operation: intersection}]
  extends: ifc-solid
  value: {<operation>: [$first, $second]}
  ifc:
    IfcBooleanResult: {Operator: <operation>, FirstOperand: $first as ifc-solid, SecondOperand: $second as ifc-solid}

- id: ifc-half-space
  doc: All on one side of a plane, perhaps only within a polygon. Where the flag agrees, the normal points out of it.
  extends: ifc-solid
  value: {half_space: {plane: $inward, boundary: $boundary}}
  ifc:
    IfcHalfSpaceSolid: {BaseSurface: $plane as plane, AgreementFlag: $agrees}
    maybe IfcPolygonalBoundedHalfSpace: {Position: $frame as axes, PolygonalBoundary: $polygon as ifc-ring}
  from_ifc:
    inward: axes(plane.origin, plane.x, scale(plane.z, -1.0)) if agrees else plane
    boundary: "{'frame': frame, 'polygon': polygon} if polygon else none"

- id: ifc-csg-solid
  doc: A tree of booleans.
  extends: ifc-solid
  value: $solid
  ifc: {IfcCsgSolid: {TreeRootExpression: $solid as ifc-solid}}

- id: ifc-block
  doc: A box, from its corner.
  extends: ifc-solid
  value:
    prism:
      profile: {shape: {rectangle: {width: $x, depth: $y}}, origin: "= [x / 2, y / 2]"}
      frame: $frame
      depth: $z
  ifc: {IfcBlock: {Position: $frame as axes, XLength: $x, YLength: $y, ZLength: $z}}

- id: ifc-cylinder
  doc: A cylinder, from the centre of its base.
  extends: ifc-solid
  value: {prism: {profile: {shape: {circle: {radius: $radius}}}, frame: $frame, depth: $height}}
  ifc: {IfcRightCircularCylinder: {Position: $frame as axes, Height: $height, Radius: $radius}}

# Shared shapes

- id: ifc-mapped-item
  doc: A shared shape, placed again, and perhaps scaled or mirrored (Lipman 2009, figure 18c).
  extends: ifc-solid
  value: {transformed: {solid: $shared, origin: $map.origin, x: $map.x, y: $map.y, z: $map.z}}
  ifc: {IfcMappedItem: {MappingSource: $shared as ifc-shared-shape, MappingTarget: $map as ifc-map}}

- id: ifc-shared-shape
  doc: A shape that is read once for all who share it.
  form: ifc-shared-shape
  only: from_ifc
  value: {transformed: {solid: $solid, origin: $frame.origin, x: $frame.x, y: "= cross(frame.z, frame.x)", z: $frame.z}}
  ifc: {IfcRepresentationMap: {MappingOrigin: $frame as axes, MappedRepresentation: $solid as ifc-items}}

# Boundary geometry

- id: ifc-brep
  doc: A solid within a closed shell, less its cavities (Lipman 2009, figure 8d).
  extends: ifc-solid
  value: "= {'difference': [outer] + voids} if voids else outer"
  ifc:
    IfcManifoldSolidBrep: {Outer: $outer as ifc-shell}
    maybe IfcFacetedBrepWithVoids: {Voids: $voids as each ifc-shell}

- id: ifc-<kind>-surface-model
  doc: Surfaces that enclose a solid, each by itself or all together.
  for:
    - {kind: shell-based, entity: IfcShellBasedSurfaceModel, shells: SbsmBoundary}
    - {kind: face-based, entity: IfcFaceBasedSurfaceModel, shells: FbsmFaces}
  extends: ifc-solid
  value: {union: $shells}
  ifc: {<entity>: {<shells>: $shells as each ifc-shell}}

- id: ifc-shell
  doc: Faces that belong together.
  form: ifc-shell
  only: from_ifc
  value: {faces: $faces}
  ifc: {IfcConnectedFaceSet: {CfsFaces: $faces as each ifc-face}}

- id: ifc-plain-face
  doc: A flat face with one bound, as nearly all are.
  form: ifc-face
  only: from_ifc
  value: {outer: $outer}
  ifc: {IfcFace: {Bounds: [{IfcFaceBound: {Bound: {IfcPolyLoop: {Polygon: $outer as each point}}, Orientation: true}}]}}

- id: ifc-face
  doc: Any flat face. Exporters do not always say which bound is the outer one.
  form: ifc-face
  only: from_ifc
  value: = face_within(rings)
  ifc:
    IfcFace:
      Bounds: {each $points $forward in $bounds: {IfcFaceBound: {Bound: $points as ifc-loop, Orientation: $forward}}}
    maybe IfcFaceSurface: {FaceSurface: {IfcSurface: {its entity: $surface}}}
  from_ifc:
    fail if surface and surface | upper != 'IFCPLANE': no rule reads a face on an {{ surface }}
    rings for bound in bounds: bound.points if bound.forward else bound.points | reverse | list

- id: ifc-poly-loop
  doc: A loop of points.
  form: ifc-loop
  only: from_ifc
  value: $points
  ifc: {IfcPolyLoop: {Polygon: $points as each point}}

- id: ifc-edge-loop
  doc: A loop of edges. They are straight, since all faces are flat.
  form: ifc-loop
  only: from_ifc
  value: $points
  ifc:
    IfcEdgeLoop:
      EdgeList:
        each $start $end $forward in $edges:
          IfcOrientedEdge:
            Orientation: $forward
            EdgeElement:
              IfcEdge:
                EdgeStart: {IfcVertexPoint: {VertexGeometry: $start as point}}
                EdgeEnd: {IfcVertexPoint: {VertexGeometry: $end as point}}
  from_ifc:
    points for edge in edges: edge.start if edge.forward else edge.end
