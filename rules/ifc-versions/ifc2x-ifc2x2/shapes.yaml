# Profiles, solids and colours that IFC2x2 added or changed.

- id: <class>
  for <class>:
    [IfcAsymmetricIShapeProfileDef, IfcCShapeProfileDef, IfcLShapeProfileDef, IfcRectangleHollowProfileDef,
     IfcTShapeProfileDef, IfcUShapeProfileDef, IfcZShapeProfileDef]
  as-outline(<class>):

- id: pipe
  only: to_old
  new: {IfcCircleHollowProfileDef: {Position: $axes, Radius: $radius, WallThickness: $wall}}
  old:
    IfcArbitraryProfileDefWithVoids:
      OuterCurve: {IfcCircle: {Position: $axes, Radius: $radius}}
      InnerCurves: [{IfcCircle: {Position: $axes, Radius: = radius - wall}}]

- id: whole-path
  doc: The points of a sweep's directrix.
  abstract: true
  extends: faceted
  let:
    warn if not near([start, end], range, 0.001): is swept along all of its directrix, whatever its parameters say

- id: curved-sweep
  extends: whole-path
  new:
    IfcSurfaceCurveSweptAreaSolid:
      SweptArea: $profile as profile
      Position: $axes as axes
      Directrix: {both: [$path as path, $range as range]}
      StartParam: $start
      EndParam: $end
      ReferenceSurface: {IfcPlane: {Position: $plane as axes}}
  let:
    sweep: {sweep: {profile: $profile, path: $path, normal: $plane.z}}
    solid: placed(sweep, axes)

- id: swept-disk
  extends: whole-path
  new:
    IfcSweptDiskSolid:
      Directrix: {both: [$path as path, $range as range]}
      Radius: $radius
      InnerRadius: $inner
      StartParam: $start
      EndParam: $end
  let:
    solid: {disk: {path: $path, radius: $radius, inner_radius: $inner}}

- id: <class>-kind
  for <class>: [IfcSurfaceCurveSweptAreaSolid, IfcSweptDiskSolid]
  item-kind(<class> brep):

- id: representation-types
  retyped(): [SweptSolid, AdvancedSweptSolid]

- id: subcontext
  only: to_old
  new: {IfcGeometricRepresentationSubContext: {ParentContext: $parent}}
  old: $parent

- id: plane-boundary
  doc: IFC2x bounds a plane with composite curves alone.
  form: boundary
  only: to_old
  value: $curve
  old:
    Ifc2DCompositeCurve:
      Segments: [{IfcCompositeCurveSegment: {Transition: CONTINUOUS, SameSense: true, ParentCurve: $curve}}]
      SelfIntersect: U

- id: bounded-plane
  aspect: true
  only: to_old
  new:
    IfcCurveBoundedPlane: {OuterBoundary: {both: [$outer, {not: {Ifc2DCompositeCurve: {}}}]}, InnerBoundaries: $inner}
  old: {IfcCurveBoundedPlane: {OuterBoundary: $outer as boundary, InnerBoundaries: $inner as each boundary}}

# IFC2x gives a style to a whole representation, and IFC2x2 to each item.

- id: colour
  form: colour
  shared: true
  value: [$red, $green, $blue]
  new: {IfcColourRgb: {Red: $red, Green: $green, Blue: $blue}}

- id: shading
  old: {IfcSurfaceShadingProperties: {AmbientColor: $colour}}
  new: {IfcSurfaceStyleShading: {SurfaceColour: $colour as colour}}

- id: rendering
  old:
    IfcSurfaceRenderingProperties:
      {AmbientColor: = colour, AmbientIntensity: = 1.0, DiffuseColor: $colour, Transparency: $transparency}
  new: {IfcSurfaceStyleRendering: {SurfaceColour: $colour as colour, Transparency: $transparency}}
  to_old: {transparency: transparency or 0.0}

- renamed: style-elements
  rows: [[IfcSurfaceStyle.Properties, IfcSurfaceStyle.Styles]]

- id: style-side
  aspect: true
  only: to_new
  old: {IfcSurfaceStyle: {maybe via IfcSurfaceStyleUsage.Style: {Side: $side}}}
  new: {IfcSurfaceStyle: {Side: = side or 'BOTH'}}

- id: style-usage
  only: to_new
  old:
    IfcSurfaceStyleUsage:
      Style: $style
      Side: _
      AppliedTo:
        each $list in $lists:
          either:
            - {IfcShapeRepresentation: {Items: $list}}
            - {IfcShapeAspect: {ShapeRepresentations: {including: [{IfcShapeRepresentation: {Items: $list}}]}}}
  new:
    each $item in $items:
      IfcStyledItem: {Item: $item, Styles: [{shared: {IfcPresentationStyleAssignment: {Styles: [$style]}}}]}
  let: {items: flatten(lists)}

- id: representation-style
  aspect: true
  only: to_old
  new:
    IfcShapeRepresentation:
      Items:
        including:
          - each $style $side in $styles:
              any:
                via IfcStyledItem.Item:
                  Styles:
                    - IfcPresentationStyleAssignment:
                        Styles: {including: [{IfcSurfaceStyle: {this: $style, Side: $side}}]}
  when: styles
  old:
    IfcShapeRepresentation: {via IfcSurfaceStyleUsage.AppliedTo: {Style: "= styles[0].style", Side: "= styles[0].side"}}
  let:
    warn if grouped(styles, 'style') | length > 1: its items have several styles; the first is kept

- ignore: centres-of-gravity
  new:
    [IfcAsymmetricIShapeProfileDef.CentreOfGravityInY, IfcCShapeProfileDef.CentreOfGravityInX,
     IfcLShapeProfileDef.CentreOfGravityInX, IfcLShapeProfileDef.CentreOfGravityInY,
     IfcTShapeProfileDef.CentreOfGravityInY, IfcUShapeProfileDef.CentreOfGravityInX]
  because: The outline says where it is.
