# Geometry that IFC2X3 alone has.

- id: ifc-bezier-curve
  doc: A Bezier curve, perhaps with weights.
  extends: ifc-curve
  value: = spline_path(degree, points, none, none, weights)
  ifc:
    IfcBezierCurve: {Degree: $degree, ControlPointsList: $points as each point}
    maybe IfcRationalBezierCurve: {WeightsData: $weights}
