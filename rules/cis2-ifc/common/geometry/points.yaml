# Points, directions and axes. Both schemas take them from ISO 10303-42, and differ only in spelling.

- id: point
  doc: A point, as the list of its coordinates.
  form: point
  shared: true
  value: $coordinates
  cis2: {cartesian_point: {coordinates: $coordinates}}
  ifc: {IfcCartesianPoint: {Coordinates: $coordinates}}

- id: direction
  doc: A direction, as the list of its ratios, of any length.
  form: direction
  shared: true
  value: $ratios
  cis2: {direction: {direction_ratios: $ratios}}
  ifc: {IfcDirection: {DirectionRatios: $ratios}}

- id: axes
  doc: Axes at a point, as a frame {origin, x, z}. As written they need not be unit or square; z is kept.
  form: axes
  shared: true
  value: $frame
  cis2: {axis2_placement_3d: {location: $origin as point, axis: $z as direction, ref_direction: $x as direction}}
  ifc: {IfcAxis2Placement3D: {Location: $origin as point, Axis: $z as direction, RefDirection: $x as direction}}
  from_cis2: {frame: "axes(origin, x, z)"}
  from_ifc: {frame: "axes(origin, x, z)"}
  to_cis2: {origin: frame.origin, x: frame.x, z: frame.z}
  to_ifc: {origin: frame.origin, x: frame.x, z: frame.z}

- id: flat-axes
  doc: Axes in a plane are read as a frame too.
  form: axes
  only: [from_cis2, from_ifc]
  value: = axes(origin, x)
  cis2: {axis2_placement_2d: {location: $origin as point, ref_direction: $x as direction}}
  ifc: {IfcAxis2Placement2D: {Location: $origin as point, RefDirection: $x as direction}}

- id: plane
  doc: A plane, as the frame whose z is its normal.
  form: plane
  value: $frame
  cis2: {plane: {position: $frame as axes}}
  ifc: {IfcPlane: {Position: $frame as axes}}
