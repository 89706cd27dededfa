# The loads that are peculiar to IFC2X3.

- id: even-line-load
  doc: An even load along a line.
  form: load-spread
  only: from_ifc
  value: {per: line, projected: $projected, values: [$values]}
  ifc: {IfcStructuralLinearAction: {AppliedLoad: $values is line-force, ProjectedOrTrue: $projected as load-length}}

- id: varying-line-load
  doc: A load that varies along a line, with a place for each value.
  form: load-spread
  only: from_ifc
  value: {per: line, projected: $projected, values: "= [first] + later", at: $at, shares: $shares}
  ifc:
    IfcStructuralLinearActionVarying:
      ObjectPlacement: $placement as frame
      AppliedLoad: $first is line-force
      ProjectedOrTrue: $projected as load-length
      SubsequentAppliedLoads: $later as each line-force
      VaryingAppliedLoadLocation: {maybe: $places as load-places}
  from_ifc:
    at for place in places or []: point_in(placement or axes(none), place.at) if place.at else none
    shares for place in places or []: place.share

- id: self-weight-factors
  doc: Self weight stands in a property set.
  form: self-weight-factors
  only: from_ifc
  value: "= [x or 0, y or 0, z or 0]"
  ifc:
    IfcStructuralLoadGroup:
      properties(Stepmap_SelfWeight): {AlongX: {IfcReal: $x}, AlongY: {IfcReal: $y}, AlongZ: {IfcReal: $z}}
