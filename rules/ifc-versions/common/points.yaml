# Points and axes as plain values, for the rules that compute. They are the same in every version.

- id: point
  form: point
  shared: true
  value: $coordinates
  old: &point {IfcCartesianPoint: {Coordinates: $coordinates}}
  new: *point

- id: direction
  form: direction
  shared: true
  value: $ratios
  old: &direction {IfcDirection: {DirectionRatios: $ratios}}
  new: *direction

- id: axes
  doc: A frame {origin, x, z}.
  form: axes
  shared: true
  value: $frame
  old: &axes {IfcAxis2Placement3D: {Location: $origin as point, Axis: $z as direction, RefDirection: $x as direction}}
  new: *axes
  from_old: &read {frame: "axes(origin, x, z)"}
  from_new: *read
  to_old: &write {origin: frame.origin, x: frame.x, z: frame.z}
  to_new: *write

- id: plane-axes
  form: [axes, plane-axes]
  shared: true
  value: $frame
  old: &flat {IfcAxis2Placement2D: {Location: $origin as point, RefDirection: $x as direction}}
  new: *flat
  from_old: &read-flat {frame: "axes(origin, x)"}
  from_new: *read-flat
  to_old: &write-flat {origin: "frame.origin[:2]", x: "frame.x[:2]"}
  to_new: *write-flat

- id: origin
  form: origin
  old: {IfcAxis2Placement3D: {Location: {IfcCartesianPoint: {Coordinates: [0.0, 0.0, 0.0]}}}}

- id: plane-origin
  form: plane-origin
  old: &plane-origin {IfcAxis2Placement2D: {Location: {IfcCartesianPoint: {Coordinates: [0.0, 0.0]}}}}
  new: *plane-origin

- id: ring
  doc: A closed polyline through these corners.
  form: ring
  only: [to_old, to_new]
  value: $corners
  old: &ring {IfcPolyline: {Points: $points as each point}}
  new: *ring
  let: {points: "corners + corners[:1]"}
