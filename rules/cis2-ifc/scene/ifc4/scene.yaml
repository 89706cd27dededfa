# The loads that are peculiar to IFC4 and IFC4X3.

- id: even-line-load
  doc: An even load along a line. A sine or a parabola is eight trapezoids with its total.
  form: load-spread
  only: from_ifc
  value: {per: line, projected: $projected, values: $values}
  ifc:
    IfcStructuralCurveAction:
      AppliedLoad: $even is line-force
      ProjectedOrTrue: $projected as load-length
      PredefinedType: $type
  from_ifc:
    values for n in range(9 if type in ['SINUS', 'PARABOLA'] else 1): times_factor(even, bell(type, n / 8))

- id: varying-line-load
  doc: A load that varies along a line, with a distance for each value.
  form: load-spread
  only: from_ifc
  value: {per: line, projected: $projected, values: $values, distances: "= flatten(locations or [])"}
  ifc:
    IfcStructuralCurveAction:
      ProjectedOrTrue: $projected as load-length
      AppliedLoad:
        IfcStructuralLoadConfiguration:
          Values: {each $value in $values: $value is line-force}
          Locations: $locations

- id: self-weight-factors
  doc: A load case has its self weight.
  form: self-weight-factors
  only: from_ifc
  value: $gravity
  ifc: {IfcStructuralLoadCase: {SelfWeightCoefficients: $gravity}}
