# Faces, for a solid that the older version cannot describe; and the type of a representation whose items have changed.

- id: loop
  form: loop
  only: to_old
  value: $corners
  old: {IfcPolyLoop: {Polygon: $corners as each point}}

- id: face
  form: face
  only: to_old
  value: {outer: $outer, voids: $voids}
  old:
    IfcFace:
      Bounds:
        - {IfcFaceOuterBound: {Bound: $outer as loop, Orientation: true}}
        - {each $void in $voids: {IfcFaceBound: {Bound: $void as loop, Orientation: true}}}

- id: brep
  form: brep
  only: to_old
  value: $faces
  old: {IfcFacetedBrep: {Outer: {IfcClosedShell: {CfsFaces: $faces as each face}}}}

- id: faceted
  doc: Extended by rules that bind `solid`.
  abstract: true
  only: to_old
  old: $faces as brep
  to_old:
    faces: "flatten(encode(solid, {'faces': true}) | map(attribute='faces') | list)"
    note: has no counterpart, and becomes a faceted B-rep

- id: <class>-kind
  doc: What an item will be in the older version. Each step adds the items that it changes.
  for:
    - {class: IfcRepresentationItem, kind: other}
    - {class: IfcPoint, kind: curve}
    - {class: IfcCurve, kind: curve}
    - {class: IfcSurface, kind: surface}
    - {class: IfcSolidModel, kind: solid}
    - {class: IfcSweptAreaSolid, kind: swept}
    - {class: IfcSurfaceCurveSweptAreaSolid, kind: directed}
    - {class: IfcSweptDiskSolid, kind: directed}
    - {class: IfcManifoldSolidBrep, kind: brep}
    - {class: IfcShellBasedSurfaceModel, kind: shell}
    - {class: IfcFaceBasedSurfaceModel, kind: shell}
    - {class: IfcBooleanResult, kind: boolean}
  item-kind(<class> <kind>):

- fragment: item-kind(class kind)
  is: {form: item-kind, only: from_new, value: <kind>, new: {<class>: {}}}

- function: all_in(kinds, allowed)
  is: not (kinds | reject('in', allowed) | list)

- function: representation_type(kinds)
  is:
    if all_in(kinds, ['brep']): Brep
    if all_in(kinds, ['swept']): SweptSolid
    if all_in(kinds, ['directed']): AdvancedSweptSolid
    if all_in(kinds, ['boolean']): CSG
    if all_in(kinds, ['brep', 'shell']): SurfaceModel
    if all_in(kinds, ['brep', 'swept', 'directed', 'solid']): SolidModel
    if all_in(kinds, ['curve']): GeometricCurveSet
    if all_in(kinds, ['curve', 'surface']): GeometricSet
    else: SurfaceOrSolidModel

- fragment: retyped(types)
  doc: A rule that gives representations of these types the type that their items now have.
  is:
    aspect: true
    only: to_old
    new:
      IfcShapeRepresentation:
        RepresentationType: {either: <types>}
        Items: $kinds as each item-kind
    old: {IfcShapeRepresentation: {RepresentationType: = representation_type(kinds)}}
