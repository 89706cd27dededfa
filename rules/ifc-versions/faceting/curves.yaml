# A curve as the points along it, and the range of its parameter.

- id: polyline-path
  form: path
  only: from_new
  value: = in_space(points)
  new: {IfcPolyline: {Points: $points as each point}}

- id: circle-path
  form: path
  only: from_new
  value: = arc(axes, radius, 0, 2 * pi)
  new: {IfcCircle: {Position: $axes as axes, Radius: $radius}}

- id: trim
  doc: Where a curve is cut, as a parameter or a point or both.
  form: trim
  only: from_new
  value: {parameter: $parameter, point: $point}
  new: {including: [{maybe: {IfcParameterValue: $parameter}}, {maybe: $point as point}]}

- function: trim_angle(trim, axes, by_point)
  is:
    if trim.point and (by_point or trim.parameter is none):
      = atan2(local_point(axes, trim.point)[1], local_point(axes, trim.point)[0])
    else: = trim.parameter * angle_unit

- id: arc
  form: arc
  only: from_new
  value: {axes: $axes, radius: $radius, start: $start, sweep: $sweep}
  new:
    IfcTrimmedCurve:
      BasisCurve: {IfcCircle: {Position: $axes as axes, Radius: $radius}}
      Trim1: $first as trim
      Trim2: $last as trim
      SenseAgreement: $forward
      MasterRepresentation: $master
  let:
    start: trim_angle(first, axes, master == 'CARTESIAN')
    turn: (trim_angle(last, axes, master == 'CARTESIAN') - start) * (1 if forward else -1) / (2 * pi)
    sweep: ((turn - floor(turn)) or 1) * 2 * pi * (1 if forward else -1)

- id: arc-path
  form: path
  only: from_new
  value: = arc(circle.axes, circle.radius, circle.start, circle.sweep)
  new: {IfcTrimmedCurve: {BasisCurve: {IfcCircle: {}}, as arc: $circle}}

- id: line-path
  form: path
  only: from_new
  value: $points
  new:
    IfcTrimmedCurve:
      BasisCurve:
        IfcLine: {Pnt: $origin as point, Dir: {IfcVector: {Orientation: $along as direction, Magnitude: $step}}}
      Trim1: $first as trim
      Trim2: $last as trim
  let:
    points for end in [first, last]: ((end.point or add(origin, scale(unit(along), step * end.parameter))) + [0.0])[:3]

- id: composite-path
  form: path
  only: from_new
  value: = flatten(pieces)
  new:
    IfcCompositeCurve:
      Segments:
        each $points $forward in $segments:
          IfcCompositeCurveSegment: {ParentCurve: $points as path, SameSense: $forward}
  let:
    pieces for segment in segments: segment.points if segment.forward else segment.points | reverse | list

- id: polyline-range
  form: range
  only: from_new
  value: [0.0, = points | length - 1.0]
  new: {IfcPolyline: {Points: $points}}

- id: conic-range
  form: range
  only: from_new
  value: [0.0, = 2 * pi / angle_unit]
  new: {IfcConic: {}}

- id: arc-range
  doc: A trimmed curve's parameter starts from zero (ISO 10303-42).
  form: range
  only: from_new
  value: [0.0, = (circle.sweep | abs) / angle_unit]
  new: {IfcTrimmedCurve: {BasisCurve: {IfcCircle: {}}, as arc: $circle}}

- id: line-range
  form: range
  only: from_new
  value: [0.0, "= distance(ends[0], ends[1]) / step"]
  new: {IfcTrimmedCurve: {BasisCurve: {IfcLine: {Dir: {IfcVector: {Magnitude: $step}}}}, as path: $ends}}

- id: composite-range
  form: range
  only: from_new
  value: [0.0, "= ranges | map(attribute='1') | sum"]
  new:
    IfcCompositeCurve: {Segments: {each $range in $ranges: {IfcCompositeCurveSegment: {ParentCurve: $range as range}}}}
