# Any exporter's curves, read as lists of points in space. Arcs become fine chords, and are found again by `recognise`.

- id: ifc-curve
  doc: What the cases of a curve share.
  abstract: true
  form: ifc-curve
  only: from_ifc
  ifc: {IfcCurve: {}}

- id: ifc-polyline
  doc: Straight from point to point.
  extends: ifc-curve
  value: = in_space(points)
  ifc: {IfcPolyline: {Points: $points as each point}}

- id: ifc-line
  doc: A line has no end. It is read from its parameter 0 to 1.
  extends: ifc-curve
  value: "= [ends[0], add(ends[0], scale(unit(ends[1]), magnitude))]"
  ifc: {IfcLine: {Pnt: $start as point, Dir: {IfcVector: {Orientation: $along as direction, Magnitude: $magnitude}}}}
  from_ifc: {ends: "in_space([start, along])"}

- id: ifc-circle
  doc: A circle's axes and radii.
  form: ifc-conic
  only: from_ifc
  value: {frame: $frame, radii: [$radius, $radius]}
  ifc: {IfcCircle: {Position: $frame as axes, Radius: $radius}}

- id: ifc-ellipse
  doc: An ellipse's.
  form: ifc-conic
  only: from_ifc
  value: {frame: $frame, radii: [$first, $second]}
  ifc: {IfcEllipse: {Position: $frame as axes, SemiAxis1: $first, SemiAxis2: $second}}

- id: ifc-whole-conic
  doc: A whole circle or ellipse.
  extends: ifc-curve
  value: = conic(basis.frame, basis.radii)
  ifc: {IfcConic: {as ifc-conic: $basis}}

- fragment: trimmed-at(point parameter)
  is: {including: [{maybe: <point> as point}, {maybe: {IfcParameterValue: <parameter>}}]}

- id: ifc-trimmed-curve
  doc: A stretch of a curve, between two points or parameters. Where both are given, the master counts.
  abstract: true
  extends: ifc-curve
  ifc:
    IfcTrimmedCurve:
      Trim1: trimmed-at($start $from)
      Trim2: trimmed-at($end $to)
      SenseAgreement: $sense
      MasterRepresentation: $master
  from_ifc:
    by_parameter: master == 'PARAMETER' and from is not none and to is not none
    first: {point: = none if by_parameter else start, parameter: $from}
    last: {point: = none if by_parameter else end, parameter: $to}

- function: as_angle(trim, unit)
  doc: A conic's parameter is an angle in this unit, else in the file's.
  is: {point: $trim.point, parameter: = (trim.parameter or 0.0) * (unit or ifc_angle)}

- id: ifc-arc
  doc: An arc of a circle or an ellipse. Where its parameters are in doubt, its points count.
  extends: ifc-trimmed-curve
  priority: 1
  value: = conic(basis.frame, basis.radii, as_angle(one, scale), as_angle(other, scale), sense)
  ifc: {IfcTrimmedCurve: {BasisCurve: {IfcConic: {as ifc-conic: $basis}}}}
  from_ifc:
    likely: arc_unit(from, to)
    one: {point: = first.point if likely == ifc_angle else start, parameter: $from}
    other: {point: = last.point if likely == ifc_angle else end, parameter: $to}
    scale: ifc_angle if one.point and other.point else likely
    warn-of-angle(arc scale ifc_angle):
    in_use for trim in [one, other]: 0.0 if trim.point else trim.parameter or 0.0
    warn if in_use | map('abs') | max * scale > 2 * most_radians.turn:
      an arc's parameters are too large to be angles, and whole turns are taken off them

- id: ifc-straight-stretch
  doc: A stretch of a line or a polyline; or of any curve, between two points.
  extends: ifc-trimmed-curve
  value: = trimmed_path(points, first, last, entity | upper == 'IFCLINE')
  ifc: {IfcTrimmedCurve: {BasisCurve: {IfcCurve: {its entity: $entity, as ifc-curve: $points}}}}
  from_ifc:
    fail if entity | upper not in ['IFCLINE', 'IFCPOLYLINE'] and not (first.point and last.point):
      no rule trims an {{ entity }} by its parameters

- id: ifc-composite-curve
  doc: Curves end to end, each with its sense or against it.
  extends: ifc-curve
  value: = end_to_end(curves)
  ifc:
    IfcCompositeCurve:
      Segments:
        each $points $forward in $segments:
          IfcCompositeCurveSegment: {ParentCurve: $points as ifc-curve, SameSense: $forward}
  from_ifc:
    curves for segment in segments: segment.points if segment.forward else segment.points | reverse | list
    gap: widest_gap(curves)
    warn if gap > most_gap: pieces of a curve miss each other by {{ gap | round(1) }} mm, and a straight line joins them

- id: ifc-ring
  doc: A curve that lies in a plane, with two coordinates to a point.
  form: ifc-ring
  only: from_ifc
  value: = in_plane(points)
  ifc: $points as ifc-curve

# The curve that a solid is swept along, and the stretch of it that the solid's own parameters name.

- id: ifc-directrix
  doc: A directrix, and what its parameters count.
  form: ifc-directrix
  only: from_ifc
  value: {points: $points, conic: $conic, entity: = entity | upper}
  ifc: {IfcCurve: {its entity: $entity, as ifc-curve: $points, maybe as ifc-conic: $conic}}

- function: swept_path(directrix, from, to)
  doc: A polyline from 0 to 1 is meant whole, as SteelVis writes it. So is a curve that has ends and bends of its own.
  is:
    if from is none or to is none: $directrix.points
    if directrix.conic: >-
      = conic(directrix.conic.frame, directrix.conic.radii, as_angle({'parameter': from}, arc_unit(from, to)),
      as_angle({'parameter': to}, arc_unit(from, to)))
    if directrix.entity == 'IFCLINE' or directrix.entity == 'IFCPOLYLINE' and [from, to] != [0, 1]:
      "= trimmed_path(directrix.points, {'parameter': from}, {'parameter': to}, directrix.entity == 'IFCLINE')"
    else: $directrix.points

# Placements on a grid. Those within another placement are in placements.yaml.

- id: ifc-grid-axis
  doc: A grid line, and the frame of its grid.
  form: ifc-grid-axis
  only: from_ifc
  value: {points: = points if forward else points | reverse | list, frame: = u or v or w or axes()}
  ifc:
    IfcGridAxis:
      AxisCurve: $points as ifc-curve
      SameSense: $forward
      maybe via IfcGrid.UAxes: {ObjectPlacement: $u as frame}
      maybe via IfcGrid.VAxes: {ObjectPlacement: $v as frame}
      maybe via IfcGrid.WAxes: {ObjectPlacement: $w as frame}

- id: ifc-grid-crossing
  doc: Where two grid lines cross, each moved to its left by an offset.
  form: ifc-grid-crossing
  only: from_ifc
  value: "= merge(crossing(one.points, other.points, offsets), {'grid': one.frame})"
  ifc:
    IfcVirtualGridIntersection:
      IntersectingAxes: [$one as ifc-grid-axis, $other as ifc-grid-axis]
      OffsetDistances: $offsets

- id: ifc-grid-placement
  doc: A placement at a crossing. Its x points at a second crossing, or along a direction, or along the first line.
  form: frame
  only: from_ifc
  value: = compose(at.grid, axes(at.point, sub(toward.point, at.point) if toward else along or at.along))
  ifc:
    IfcGridPlacement:
      PlacementLocation: $at as ifc-grid-crossing
      PlacementRefDirection: {either: [$toward as ifc-grid-crossing, $along as direction]}
