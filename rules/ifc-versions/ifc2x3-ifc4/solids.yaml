# Solids and surfaces that IFC4 added, and the types of representations.

- id: asymmetric-i-profile
  asymmetric-i(BottomFlangeWidth BottomFlangeThickness BottomFlangeFilletRadius):

- id: mirrored-outline
  form: profile
  only: from_new
  value: = mapped_profile(parent, flat_map([0, 0], [-1, 0], [0, 1], []))
  new: {IfcMirroredProfileDef: {ParentProfile: $parent as profile}}

- id: face-set
  abstract: true
  form: face-set
  only: from_new
  value: {faces: $faces, closed: $solid}
  new: {IfcTessellatedFaceSet: {Coordinates: {IfcCartesianPointList3D: {CoordList: $listed}}}}
  let:
    faces: indexed_faces(listed, polygons, renumbering).faces
    solid: is_watertight(faces) if closed is none else closed

- id: triangles
  extends: face-set
  new:
    IfcTriangulatedFaceSet:
      CoordIndex: {each $outer $voids in $polygons: $outer}
      PnIndex: $renumbering
      Closed: $closed

- id: polygons
  extends: face-set
  new:
    IfcPolygonalFaceSet:
      PnIndex: $renumbering
      Closed: $closed
      Faces:
        each $outer $voids in $polygons:
          IfcIndexedPolygonalFace: {CoordIndex: $outer}
          maybe IfcIndexedPolygonalFaceWithVoids: {InnerCoordIndices: $voids}

- id: face-set-brep
  doc: A closed face set becomes a B-rep, and an open one a surface model.
  only: to_old
  new: {IfcTessellatedFaceSet: {as face-set: $set}}
  old:
    if set.closed: $set.faces as brep
    else: {IfcShellBasedSurfaceModel: {SbsmBoundary: [{IfcOpenShell: {CfsFaces: $set.faces as each face}}]}}

- ignore: normals
  new: [IfcTriangulatedFaceSet.Normals]
  because: They shade a face set, and say nothing of its shape.

- id: tapered-extrusion
  extends: faceted
  new:
    IfcExtrudedAreaSolidTapered:
      {SweptArea: $start as profile, EndSweptArea: $end as profile, Position: $axes as axes,
       ExtrudedDirection: $along as direction, Depth: $depth}
  let:
    solid: {prism: {profile: $start, end: $end, frame: "= axes or {}", direction: = unit(along), depth: $depth}}

- id: fixed-reference-sweep
  doc: The reference becomes the normal of a plane, which orients the profile in the same way.
  only: to_old
  new:
    IfcFixedReferenceSweptAreaSolid:
      Directrix: {both: [$curve, {maybe: $points as path}]}
      FixedReference: $normal as direction
  old: {IfcSurfaceCurveSweptAreaSolid: {Directrix: $curve, ReferenceSurface: {IfcPlane: {Position: $plane as axes}}}}
  let:
    plane: axes(points[0] if points else [0, 0, 0], none, normal)
    heights for point in points or []: local_point(plane, point)[2] | abs
    warn if heights and heights | max > 1e-6: its directrix leaves the plane that IFC2X3 sweeps it on

- function: on_polyline(parameter, knots, span)
  doc: A spline's parameter runs over its knots, and that of its polyline over the corners.
  is:
    if knots: = span[1] * (parameter - knots[0]) / (knots[-1] - knots[0])
    else: $parameter

- id: whole-directrix-<new>
  doc: Without parameters, a sweep follows all of its directrix.
  for:
    - {new: IfcSurfaceCurveSweptAreaSolid, old: IfcSurfaceCurveSweptAreaSolid}
    - {new: IfcFixedReferenceSweptAreaSolid, old: IfcSurfaceCurveSweptAreaSolid}
    - {new: IfcSweptDiskSolid, old: IfcSweptDiskSolid}
  aspect: true
  only: to_old
  new:
    <new>:
      StartParam: $start
      EndParam: $end
      Directrix:
        both:
          - {maybe: $range as range}
          - {maybe: {IfcIndexedPolyCurve: {as segments: $segments}}}
          - {maybe: {IfcBSplineCurveWithKnots: {Knots: $knots}}}
  when: range is not none
  old:
    <old>:
      StartParam: = range[0] if start is none else on_polyline(start, knots, range)
      EndParam: = range[1] if end is none else on_polyline(end, knots, range)
  let:
    warn if knots and (start not in [none, knots[0]] or end not in [none, knots[-1]]): >-
      its directrix becomes a polyline, on which its ends are placed in proportion to their parameters
    warn if segments and segments | selectattr('arc') | list and (start or end is not none): >-
      its parameters are kept, though its directrix becomes a composite curve

- renamed: polygonal-disk
  rows: [[IfcSweptDiskSolid, IfcSweptDiskSolidPolygonal]]

- id: advanced-brep
  doc: In IFC2X3 a solid's faces are flat, but a surface model's need not be.
  only: to_old
  new:
    IfcAdvancedBrep: {Outer: $outer}
    maybe IfcAdvancedBrepWithVoids: {Voids: $voids}
  old: {IfcShellBasedSurfaceModel: {SbsmBoundary: "= [outer] + (voids or [])"}}
  let: {note: "has no counterpart, and becomes a surface model"}

- id: cylinder
  only: to_old
  new: {IfcCylindricalSurface: {Radius: $radius}}
  old:
    IfcSurfaceOfLinearExtrusion:
      SweptCurve: {IfcCircleProfileDef: {ProfileType: CURVE, Radius: $radius}}
      ExtrudedDirection: {IfcDirection: {DirectionRatios: [0.0, 0.0, 1.0]}}
      Depth: 1.0

- id: <class>
  doc: A circle in the plane of x and z, turned about z.
  for:
    - {class: IfcSphericalSurface, sizes: {Radius: $radius}, centre: 0.0}
    - {class: IfcToroidalSurface, sizes: {MinorRadius: $radius, MajorRadius: $major}, centre: $major}
  only: to_old
  new: {<class>: {Position: $given as axes, <sizes>: }}
  old:
    IfcSurfaceOfRevolution:
      SweptCurve:
        IfcCircleProfileDef:
          ProfileType: CURVE
          Radius: $radius
          Position: {IfcAxis2Placement2D: {Location: {as point: [<centre>, 0.0]}}}
      Position: $upright as axes
      AxisPosition: {IfcAxis1Placement: {Location: {as point: [0.0, 0.0, 0.0]}, Axis: {as direction: [0.0, 1.0, 0.0]}}}
  let:
    upright: axes(given.origin, given.x, cross(given.x, given.z))

- id: <class>-kind
  for:
    - {class: IfcExtrudedAreaSolidTapered, kind: brep}
    - {class: IfcFixedReferenceSweptAreaSolid, kind: directed}
    - {class: IfcAdvancedBrep, kind: shell}
  item-kind(<class> <kind>):

- id: face-set-kind
  form: item-kind
  only: from_new
  value: = 'brep' if set.closed else 'shell'
  new: {IfcTessellatedFaceSet: {as face-set: $set}}

- id: representation-types
  retyped():
    [Tessellation, SurfaceOrSolidModel, SurfaceModel, SolidModel, SweptSolid, AdvancedSweptSolid, AdvancedBrep, CSG,
     Point, Curve, Curve3D, Surface, Surface2D, Surface3D, AdvancedSurface]

- id: <type>-with-<class>
  doc: IFC4 narrowed these types.
  for:
    - {type: SweptSolid, class: IfcSurfaceCurveSweptAreaSolid, becomes: AdvancedSweptSolid}
    - {type: SurfaceModel, class: IfcManifoldSolidBrep, becomes: SurfaceOrSolidModel}
  aspect: true
  only: to_new
  old: {IfcShapeRepresentation: {RepresentationType: <type>, Items: {including: [{<class>: {}}]}}}
  new: {IfcShapeRepresentation: {RepresentationType: <becomes>}}

- id: representation-identifier
  aspect: true
  only: to_new
  old: {IfcShapeRepresentation: {RepresentationIdentifier: null, RepresentationType: $type}}
  new: {IfcShapeRepresentation: {RepresentationIdentifier: $identifier}}
  let:
    identifier:
      if type == 'BoundingBox': Box
      if type in ['Curve2D', 'GeometricCurveSet', 'Annotation2D']: Annotation
      else: Body
    note: has no identifier, which IFC4 requires; '{{ identifier }}' is written

- id: plain-context
  only: to_new
  old: {IfcRepresentationContext: {its entity: IfcRepresentationContext}}
  new:
    IfcGeometricRepresentationContext:
      CoordinateSpaceDimension: 3
      WorldCoordinateSystem:
        if worlds: = worlds[0]
        else: {IfcAxis2Placement3D: {Location: {as point: [0.0, 0.0, 0.0]}}}
  let:
    each $world in $worlds among IfcGeometricRepresentationContext:
      WorldCoordinateSystem: {IfcAxis2Placement3D: {this: $world}}
    note: must be geometric in IFC4, and is given three dimensions
