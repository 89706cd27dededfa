# Profiles and solids that IFC2X3 added or changed.

# IFC2x2 first drew these profiles about their centre of gravity. buildingSMART's implementer agreement CV-2x3-117
# (February 2006) has them drawn about the centre of their box, as IFC2X3 does.

- id: <class>-origin
  for <class>: [IfcAsymmetricIShapeProfileDef, IfcCShapeProfileDef, IfcLShapeProfileDef, IfcTShapeProfileDef,
                IfcUShapeProfileDef]
  assumes: An IFC2x2 file follows the implementer agreement CV-2x3-117.
  aspect: true
  only: to_new
  old: {<class>: {}}
  new: {<class>: {}}
  let: {note: "is taken to be drawn about the centre of its box; files from before 2006 may mean its centre of gravity"}

- id: centre-of-gravity
  doc: Its distance from the centre of the box, which must be positive.
  form: centre-of-gravity
  only: from_new
  value: {X: "= [at[0] | abs, 1e-9] | max", Y: "= [at[1] | abs, 1e-9] | max"}
  new: $profile as profile
  let:
    prism: {prism: {profile: {shape: $profile.shape}, depth: 1.0}}
    at: measure(prism).centroid

- id: <class>-<axis>
  for:
    - {class: IfcAsymmetricIShapeProfileDef, axis: Y, also: {}}
    - {class: IfcCShapeProfileDef, axis: X, also: {}}
    - {class: IfcLShapeProfileDef, axis: X, also: {}}
    - {class: IfcLShapeProfileDef, axis: Y, also: {Width: {not: null}}}
    - {class: IfcTShapeProfileDef, axis: Y, also: {}}
    - {class: IfcUShapeProfileDef, axis: X, also: {}}
  aspect: true
  only: to_old
  new: {<class>: {CentreOfGravityIn<axis>: null, as centre-of-gravity: $centre, <also>: }}
  old: {<class>: {CentreOfGravityIn<axis>: $centre.<axis>}}
  let: {note: "has no centre of gravity, which IFC2x2 requires; it is worked out"}

- id: crane-rail-<shape>
  for <shape>: [A, F]
  aspect: true
  only: to_old
  new: {IfcCraneRail<shape>ShapeProfileDef: {CentreOfGravityInY: null}}
  old: {IfcCraneRail<shape>ShapeProfileDef: {CentreOfGravityInY: 1.0e-9}}
  let: {warn: "has no centre of gravity, which IFC2x2 requires; the centre of its box is written"}

- id: centreline-profile
  form: profile
  only: from_new
  value: {shape: {centreline: {points: $points, thickness: $thickness}}}
  new: {IfcCenterLineProfileDef: {Curve: $points as flat-path, Thickness: $thickness}}

- id: centreline-outline
  as-outline(IfcCenterLineProfileDef):

- id: derived-outline
  doc: IFC2x2 does not sweep a derived profile.
  as-outline(IfcDerivedProfileDef):

- amends: derived-outline
  new:
    IfcDerivedProfileDef: {ProfileType: AREA, ParentProfile: {not: {IfcCompositeProfileDef | IfcEllipseProfileDef: {}}}}

- id: block
  only: to_old
  new: {IfcBlock: {XLength: $x, YLength: $y, ZLength: $depth}}
  old:
    IfcExtrudedAreaSolid:
      SweptArea:
        IfcRectangleProfileDef:
          ProfileType: AREA
          XDim: $x
          YDim: $y
          Position: {IfcAxis2Placement2D: {Location: {as point: [= x / 2, = y / 2]}}}
      ExtrudedDirection: {as direction: [0.0, 0.0, 1.0]}
      Depth: $depth

- id: cylinder
  only: to_old
  new: {IfcRightCircularCylinder: {Radius: $radius, Height: $depth}}
  old:
    IfcExtrudedAreaSolid:
      SweptArea: {IfcCircleProfileDef: {ProfileType: AREA, Radius: $radius, Position: the plane-origin}}
      ExtrudedDirection: {as direction: [0.0, 0.0, 1.0]}
      Depth: $depth

- id: turned-solid
  doc: Half a section in the plane of x and z, turned about z.
  abstract: true
  only: to_old
  new: {IfcCsgPrimitive3D: {Position: $given as axes}}
  old:
    IfcRevolvedAreaSolid:
      SweptArea: {IfcArbitraryClosedProfileDef: {ProfileType: AREA, OuterCurve: $half as ring}}
      Position: $upright as axes
      Axis: {IfcAxis1Placement: {Location: {as point: [0.0, 0.0, 0.0]}, Axis: {as direction: [0.0, 1.0, 0.0]}}}
      Angle: = 2 * pi / angle_unit
  to_old:
    upright: axes(given.origin, given.x, cross(given.x, given.z))

- id: cone
  extends: turned-solid
  new: {IfcRightCircularCone: {BottomRadius: $radius, Height: $height}}
  let: {half: "[[0.0, 0.0], [radius, 0.0], [0.0, height]]"}

- id: sphere
  extends: turned-solid
  new: {IfcSphere: {Radius: $radius}}
  let:
    half for point in arc({}, radius, -pi / 2, pi): point[:2]

- id: pyramid
  only: to_old
  new: {IfcRectangularPyramid: {Position: $axes as axes, XLength: $x, YLength: $y, Height: $height}}
  old: $faces as brep
  let:
    corners for at in [[0, 0, 0], [x, 0, 0], [x, y, 0], [0, y, 0], [x / 2, y / 2, height]]: point_in(axes, at)
    faces for ring in points_by_index(corners, [[4, 3, 2, 1], [1, 2, 5], [2, 3, 5], [3, 4, 5], [4, 1, 5]]):
      outer: $ring
      voids: []

- id: primitive-solid
  only: to_old
  new: {IfcCsgSolid: {TreeRootExpression: {IfcCsgPrimitive3D: {this: $primitive}}}}
  old: $primitive

- id: <class>-kind
  for: [{class: IfcCsgPrimitive3D, kind: swept}, {class: IfcRectangularPyramid, kind: brep}]
  item-kind(<class> <kind>):

- id: representation-types
  retyped(): [CSG]

- id: curved-boundary
  doc: In IFC2x2 a half space's boundary is a polyline.
  aspect: true
  only: to_old
  new: {IfcPolygonalBoundedHalfSpace: {PolygonalBoundary: {IfcCompositeCurve: {as flat-path: $points}}}}
  old: {IfcPolygonalBoundedHalfSpace: {PolygonalBoundary: $corners as ring}}
  let:
    corners: "outlined({'shape': {'outline': {'outer': points}}}).shape.outline.outer"
    note: its boundary becomes a polyline, with any arcs as chords

- id: several-mapped-items
  doc: In IFC2x2 a MappedRepresentation holds one item, so one with more goes by another name.
  aspect: true
  old: {IfcShapeRepresentation: {RepresentationType: MappedItems, Items: $items}}
  new: {IfcShapeRepresentation: {RepresentationType: MappedRepresentation, Items: $items}}
  when: items | length > 1
