# Curves that IFC4 added or retired.

- id: index-list-<type>
  for: [{type: IfcLineIndex, bent: false}, {type: IfcArcIndex, bent: true}]
  form: indices
  only: from_new
  value: {indices: $indices, bent: <bent>}
  new: {<type>: $indices}

- id: indexed-segments
  doc: Each segment of an indexed curve, as its points and, for an arc, its circle.
  form: segments
  only: from_new
  value: $segments
  new:
    IfcIndexedPolyCurve:
      Points:
        either: [{IfcCartesianPointList2D: {CoordList: $points}}, {IfcCartesianPointList3D: {CoordList: $points}}]
      Segments: $listed as each indices
  let:
    runs: points_by_index(points, listed | map(attribute='indices') | list) if listed else [points]
    segments for n, run in runs: {points: $run, arc: "= circle_through(run) if listed and listed[n].bent else none"}

- id: straight-segment
  form: segment
  only: to_old
  value: {points: $points, arc: null}
  old: {IfcPolyline: {Points: $points as each point}}

- id: arc-segment
  doc: A flat curve's circle must face up, so a clockwise arc runs against it.
  form: segment
  only: to_old
  value: {points: [$start, _, $end], arc: {axes: $axes, radius: $radius, sweep: $sweep}}
  old:
    IfcTrimmedCurve:
      BasisCurve: {IfcCircle: {Position: {if flat: $axes as plane-axes, else: $axes as axes}, Radius: $radius}}
      Trim1: [$start as point, {IfcParameterValue: 0.0}]
      Trim2: [$end as point, {IfcParameterValue: = (sweep if forward else 2 * pi - sweep) / angle_unit}]
      SenseAgreement: $forward
      MasterRepresentation: CARTESIAN
  let:
    flat: start | length == 2
    forward: not flat or axes.z[2] > 0

- id: indexed-curve
  doc: A composite curve; or, without arcs, a polyline.
  only: to_old
  new: {IfcIndexedPolyCurve: {as segments: $segments, SelfIntersect: $crosses}}
  old:
    if segments | selectattr('arc') | list:
      IfcCompositeCurve:
        Segments:
          each $piece in $pieces:
            IfcCompositeCurveSegment:
              Transition: $piece.transition
              SameSense: true
              ParentCurve: $piece.segment as segment
        SelfIntersect: = 'U' if crosses is none else crosses
    else: {IfcPolyline: {Points: $points as each point}}
  let:
    open: segments[0].points[0] != segments[-1].points[-1]
    pieces for n, segment in segments:
      segment: $segment
      transition: = 'DISCONTINUOUS' if open and n + 1 == segments | length else 'CONTINUOUS'
    tails for segment in segments: segment.points[1:]
    points: segments[0].points[:1] + flatten(tails)

- id: indexed-path
  form: path
  only: from_new
  value: $points
  new: {IfcIndexedPolyCurve: {as segments: $segments}}
  let:
    runs for one in segments: arc(one.arc.axes, one.arc.radius, 0, one.arc.sweep) if one.arc else one.points
    points: in_space(flatten(runs))

- id: indexed-range
  doc: The range of the curve that it becomes.
  form: range
  only: from_new
  value: [0.0, = lengths | sum]
  new: {IfcIndexedPolyCurve: {as segments: $segments}}
  let:
    lengths for one in segments: one.arc.sweep / angle_unit if one.arc else one.points | length - 1.0

- id: bezier-curve
  doc: A Bezier curve is a B-spline whose knots all have full multiplicity.
  only: to_new
  old:
    IfcBezierCurve: {Degree: $degree, ControlPointsList: $points}
    maybe IfcRationalBezierCurve: {WeightsData: $weights}
  new:
    IfcBSplineCurveWithKnots: {KnotMultiplicities: $multiplicities, Knots: $knots, KnotSpec: PIECEWISE_BEZIER_KNOTS}
    maybe IfcRationalBSplineCurveWithKnots: {WeightsData: $weights}
  let:
    fail if degree < 1 or (points | length - 1) % degree: its points do not suit its degree
    spans: (points | length - 1) // degree
    knots: range(spans + 1) | list
    multiplicities for knot in knots: degree + (1 if knot in [0, spans] else 0)

- id: spline-points
  form: spline-points
  only: from_new
  value: $points
  new:
    IfcBSplineCurveWithKnots:
      {Degree: $degree, ControlPointsList: $poles as each point, Knots: $knots, KnotMultiplicities: $multiplicities}
    maybe IfcRationalBSplineCurveWithKnots: {WeightsData: $weights}
  let:
    large for pole in poles: scale(pole, 1000 * length_unit)
    points for point in spline_path(degree, large, knots, multiplicities, weights):
      scale(point, 0.001 / length_unit)[:poles[0] | length]

- id: spline
  only: to_old
  new: {IfcBSplineCurveWithKnots: {as spline-points: $points}}
  old: {IfcPolyline: {Points: $points as each point}}
  let: {warn: "has no counterpart, and becomes a polyline"}

- id: spline-path
  form: path
  only: from_new
  value: $points
  new: {IfcBSplineCurveWithKnots: {as spline-points: $given}}
  let:
    points: in_space(given)

- id: spline-range
  form: range
  only: from_new
  value: [0.0, = points | length - 1.0]
  new: {IfcBSplineCurveWithKnots: {as spline-points: $points}}

- id: surface-curve
  only: to_old
  new: {IfcSurfaceCurve: {Curve3D: $curve}}
  old: $curve

- id: north
  doc: IFC4 wants true north in the plane.
  aspect: true
  only: to_new
  old: {IfcGeometricRepresentationContext: {TrueNorth: {IfcDirection: {DirectionRatios: [$x, $y, _]}}}}
  new: {IfcGeometricRepresentationContext: {TrueNorth: {if x or y: {IfcDirection: {DirectionRatios: [$x, $y]}}}}}

- id: grid-line
  form: grid-line
  only: from_new
  value: = points if forward else points | reverse | list
  new:
    IfcGridAxis:
      SameSense: $forward
      AxisCurve:
        either:
          - {IfcLine: {Pnt: $origin as point, Dir: {IfcVector: {Orientation: $along as direction}}}}
          - $path as path
  let:
    points: path or in_space([origin, add(origin, along)])

- id: grid-direction
  doc: >-
    IFC2X3 turns what stands on a grid toward another intersection, or else along the first line.
    A local placement turns it from there.
  only: to_old
  new:
    IfcGridPlacement:
      PlacementLocation:
        IfcVirtualGridIntersection:
          this: $at
          IntersectingAxes: [$one as grid-line, $other as grid-line]
          OffsetDistances: $offsets
      PlacementRefDirection: {IfcDirection: {DirectionRatios: $x}}
  old:
    IfcLocalPlacement:
      PlacementRelTo: {IfcGridPlacement: {PlacementLocation: $at}}
      RelativePlacement: $turned as axes
  let:
    unturned: axes([0, 0, 0], crossing(one, other, offsets).along)
    turned: relative(unturned, axes([0, 0, 0], x))

- ignore: spline-hints
  new: [IfcBSplineCurve.CurveForm, IfcBSplineCurve.ClosedCurve, IfcBSplineCurve.SelfIntersect,
        IfcBSplineCurveWithKnots.KnotSpec]
  because: They describe the curve, and its points say the same.
