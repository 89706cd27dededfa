# Placements along an alignment, going down. The file may give the same place in coordinates; it is not worked out.

- id: placement
  doc: PlacementRelTo is a placement in IFC4X3, but in IFC4X1 it is the curve.
  form: placement
  only: from_new
  value: $placement
  new: {IfcObjectPlacement: {this: $placement}}

- id: linear-placement
  only: to_old
  new:
    IfcLinearPlacement:
      CartesianPosition: {IfcAxis2Placement3D: {this: $axes}}
      PlacementRelTo: {maybe: $parent as placement}
  old: {IfcLocalPlacement: {PlacementRelTo: $parent, RelativePlacement: $axes}}
  let: {note: "has no counterpart, and becomes a local placement at its Cartesian position"}

- id: unknown-place
  form: unknown-place
  only: from_new
  value: true
  when: unknown or linear
  new:
    either:
      - {IfcLinearPlacement: {this: $linear, CartesianPosition: null}}
      - {IfcLocalPlacement: {PlacementRelTo: {maybe: $unknown as unknown-place}}}

- id: unplaced-product
  doc: Better no shape than a shape in the wrong place.
  aspect: true
  only: to_old
  new: {IfcProduct: {ObjectPlacement: {maybe: $unknown as unknown-place}}}
  when: unknown
  old: {IfcProduct: {ObjectPlacement: null, Representation: null}}
  let: {warn: "is placed along a curve and has no Cartesian position, so its place and shape are left out"}
