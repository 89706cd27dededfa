# A `curve` is the list of its points; an arc becomes chords. For how IFC's are read, see ifc-curves.yaml.

- id: polyline
  doc: A polyline (Lipman 2009, figure 12).
  form: curve
  shared: true
  value: $points
  cis2: {polyline: {points: $points as each point}}
  ifc: {IfcPolyline: {Points: $points as each point}}

- id: composite-curve
  doc: Curves end to end, each run one way or the other (Lipman 2009, figure 11a).
  form: curve
  only: from_cis2
  value: = flatten(runs)
  cis2:
    composite_curve:
      self_intersect: _
      segments:
        each $points $forward in $segments:
          composite_curve_segment: {parent_curve: $points as curve, same_sense: $forward, transition: _}
  from_cis2:
    runs for segment in segments: segment.points | reverse | list if segment.forward == false else segment.points
    gaps for n in range(1, runs | length): distance(runs[n - 1][-1], runs[n][0])
    gap: (gaps + [0.0]) | max
    warn if gap > most_gap: pieces of a curve miss each other by {{ gap | round(1) }} mm, and a straight line joins them

- id: surface-curve
  doc: A curve on a surface is the curve itself (Lipman 2009, figure 10a).
  form: curve
  only: from_cis2
  value: $points
  cis2: {surface_curve: {curve_3d: $points as curve, associated_geometry: {including: [maybe: $unused as plane]}}}

- id: line
  doc: A line runs the length of its vector.
  form: curve
  only: from_cis2
  value: "= [start, add(start, scale(unit(way), length))]"
  cis2: {line: {pnt: $start as point, dir: {vector: {orientation: $way as direction, magnitude: $length}}}}

- id: circle
  doc: A whole circle.
  form: curve
  only: from_cis2
  value: "= arc(frame, radius, 0.0, 2 * pi)"
  cis2: {circle: {position: $frame as axes, radius: $radius}}

- id: trim
  doc: Where a curve is trimmed, at a point, a parameter or both.
  form: trim
  only: from_cis2
  value: {point: $point, parameter: $parameter}
  cis2: {including: [{maybe: {cartesian_point: {coordinates: $point}}}, {maybe: {parameter_value: $parameter}}]}

- global: parameter_angle
  doc: The radians in one unit of a circle's parameter.
  from_cis2:
    every $units $drawn in $contexts among global_unit_assigned_context:
      this: {maybe: {geometric_representation_context: {this: $drawn}}}
      units: {including: [{each $scale in $units: {both: [{plane_angle_unit: {}}, $scale as unit]}}]}
    scales: >-
      flatten(contexts | selectattr('drawn') | map(attribute='units') | list)
      or flatten(contexts | map(attribute='units') | list)
    warn if scales and not near(scales | min, scales | max):
      the file gives its curves more than one unit of angle, and the first is taken
  from_ifc: {scales: []}
  value: = scales[0] if scales else 1.0

- function: angle_at(trim, frame, unit)
  is:
    if trim.point: = atan2(local_point(frame, trim.point)[1], local_point(frame, trim.point)[0])
    else: = trim.parameter * (unit or parameter_angle)

- id: arc
  doc: Part of a circle.
  form: curve
  only: from_cis2
  value: "= arc(frame, radius, start, sign * (sweep if sweep > 1.0e-9 else 2 * pi))"
  cis2:
    trimmed_curve:
      basis_curve: {circle: {position: $frame as axes, radius: $radius}}
      trim_1: $first as trim
      trim_2: $last as trim
      sense_agreement: $forward
  from_cis2:
    in_use for trim in [first, last]: 0.0 if trim.point else trim.parameter
    likely: likely_angle_unit(parameter_angle, first.parameter, last.parameter, most_radians.turn)
    scale: parameter_angle if first.point and last.point else likely
    warn-of-angle(arc scale parameter_angle):
    fail if in_use | map('abs') | max * scale > 2 * most_radians.turn:
      an arc's parameters are not in the file's unit of angle
    sign: -1.0 if forward == false else 1.0
    start: angle_at(first, frame, scale)
    sweep: (sign * (angle_at(last, frame, scale) - start) + 8 * pi) % (2 * pi)

- id: straight
  doc: Part of a line.
  form: curve
  only: from_cis2
  value: "= [first.point or point_along(points, first.parameter), last.point or point_along(points, last.parameter)]"
  cis2:
    trimmed_curve: {basis_curve: {both: [{line: {}}, $points as curve]}, trim_1: $first as trim, trim_2: $last as trim}

- id: point-on-curve
  doc: A point by its parameter on a line or a polyline.
  form: point
  only: from_cis2
  value: "= point_along(points, parameter)"
  cis2:
    point_on_curve:
      basis_curve: {both: [{either: [{line: {}}, {polyline: {}}]}, $points as curve]}
      point_parameter: $parameter

- id: line-across
  doc: A curve across a part, as a list of (y, z).
  form: line-across
  value: $flat
  cis2: $points as curve
  from_cis2: {flat for point in points: "point[-2:]"}
  to_cis2: {points for point in flat: "[0.0, point[0], point[1]]"}

- function: closed(points)
  is: "points if points[0] == points[-1] else points + [points[0]]"

- id: ring-across
  doc: The same, closed. It may have been left open (Lipman 2009, figure 10a).
  form: ring-across
  value: $points
  cis2: $points as line-across
  to_cis2: {points: closed(points)}

- id: ring
  doc: A closed curve ends at its first point (Lipman 2009, figure 10b).
  form: ring
  only: to_ifc
  value: $points
  ifc: $points as curve
  to_ifc: {points: closed(points)}

- ignore: curve-details
  cis2: [surface_curve.master_representation, trimmed_curve.master_representation,
         trimmed_curve.sense_agreement, composite_curve.self_intersect, composite_curve_segment.transition,
         curve_bounded_surface.implicit_outer]
  because: A curve's points say it all.
