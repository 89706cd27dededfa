# Analysis models: what IFC4X3 renames.

- amends: connection-axis
  ifc: {IfcStructuralCurveConnection: {Axis: _, AxisDirection: $z as direction}}
