# IFC4X1 has one curve for an alignment's design and its geometry. IFC4X3 has layouts of segments, and a gradient curve.

- table: transition
  columns: [new, old]
  rows:
    - [CLOTHOID, CLOTHOIDCURVE]
    - [BLOSSCURVE, BLOSSCURVE]
    - [COSINECURVE, COSINECURVE]
    - [CUBIC, CUBICPARABOLA]
    - [HELMERTCURVE, BIQUADRATICPARABOLA]
    - [SINECURVE, SINECURVE]

- id: plan-segment
  doc: A radius is positive anticlockwise, and zero for a straight.
  abstract: true
  form: plan-segment
  only: from_old
  value: {kind: $kind, point: $point, bearing: $bearing, length: $length, start: $start, end: $end}
  old: {IfcCurveSegment2D: {StartPoint: $point, StartDirection: $bearing, SegmentLength: $length}}

- id: straight
  extends: plan-segment
  old: {IfcLineSegment2D: {}}
  let: {kind: "'LINE'", start: 0.0, end: 0.0}

- id: bend
  extends: plan-segment
  old: {IfcCircularArcSegment2D: {Radius: $radius, IsCCW: $left}}
  let: {kind: "'CIRCULARARC'", start: radius if left else -radius, end: start}

- id: transition
  extends: plan-segment
  old:
    IfcTransitionCurveSegment2D:
      {StartRadius: $first, EndRadius: $last, IsStartRadiusCCW: $first_left, IsEndRadiusCCW: $last_left,
       TransitionCurveType: $kind as transition}
  let:
    start: (first or 0.0) * (1 if first_left else -1)
    end: (last or 0.0) * (1 if last_left else -1)

- id: grade
  doc: A radius is positive in a sag.
  abstract: true
  form: grade
  only: from_old
  value:
    {kind: $kind, along: $along, length: $length, height: $height, start: $start, end: $end, radius: $radius,
     from: $from, to: $to}
  old:
    IfcAlignment2DVerticalSegment:
      {StartDistAlong: $along, HorizontalLength: $length, StartHeight: $height, StartGradient: $start, StartTag: $from,
       EndTag: $to}

- id: constant-grade
  extends: grade
  old: {IfcAlignment2DVerSegLine: {}}
  let: {kind: "'CONSTANTGRADIENT'", radius: none, end: start}

- id: parabolic-grade
  extends: grade
  old: {IfcAlignment2DVerSegParabolicArc: {ParabolaConstant: $size, IsConvex: $crest}}
  let: {kind: "'PARABOLICARC'", radius: -size if crest else size, end: start + length / radius}

- id: circular-grade
  extends: grade
  old: {IfcAlignment2DVerSegCircularArc: {Radius: $size, IsConvex: $crest}}
  let: {kind: "'CIRCULARARC'", radius: -size if crest else size, end: tan(asin(sin(atan(start)) + length / radius))}

- fragment: layout(class segment)
  is:
    <class>:
      via IfcRelNests.RelatingObject:
        RelatedObjects: <segment>

- id: alignment-layouts
  aspect: true
  only: to_new
  old:
    IfcAlignment:
      Axis:
        IfcAlignmentCurve:
          Horizontal:
            IfcAlignment2DHorizontal:
              Segments:
                each $plan $from $to in $plans:
                  IfcAlignment2DHorizontalSegment: {CurveGeometry: $plan as plan-segment, StartTag: $from, EndTag: $to}
          Vertical: {maybe: {IfcAlignment2DVertical: {Segments: $grades as each grade}}}
  new:
    IfcAlignment:
      via IfcRelNests.RelatingObject:
        RelatedObjects:
          - layout(IfcAlignmentHorizontal):
              each $plan $from $to in $plans:
                IfcAlignmentSegment:
                  DesignParameters:
                    IfcAlignmentHorizontalSegment:
                      {StartTag: $from, EndTag: $to, PredefinedType: $plan.kind, StartPoint: $plan.point,
                       StartDirection: $plan.bearing, StartRadiusOfCurvature: $plan.start,
                       EndRadiusOfCurvature: $plan.end, SegmentLength: $plan.length}
          - if grades:
              layout(IfcAlignmentVertical):
                each $grade in $grades:
                  IfcAlignmentSegment:
                    DesignParameters:
                      IfcAlignmentVerticalSegment:
                        {StartTag: $grade.from, EndTag: $grade.to, PredefinedType: $grade.kind,
                         StartDistAlong: $grade.along, HorizontalLength: $grade.length, StartHeight: $grade.height,
                         StartGradient: $grade.start, EndGradient: $grade.end, RadiusOfCurvature: $grade.radius}

- id: alignment-axis
  doc: The axis becomes the alignment's shape.
  aspect: true
  only: to_new
  old: {IfcAlignment: {Axis: $axis, Representation: null, ObjectPlacement: {not: null}}}
  when: model_context is not none
  new:
    IfcAlignment:
      Representation:
        maybe:
          IfcProductDefinitionShape:
            Representations:
              - IfcShapeRepresentation:
                  ContextOfItems: = model_context
                  RepresentationIdentifier: Axis
                  RepresentationType: Curve
                  Items: [$axis]

- global: model_context
  from_old:
    each $context in $contexts among IfcGeometricRepresentationContext: {this: $context, CoordinateSpaceDimension: 3}
  from_new: {contexts: []}
  value: = contexts[0] if contexts else none

- id: <kind>-piece
  doc: A piece of a parent curve, moved so that it starts at a point and in a direction.
  for:
    - kind: line
      parent:
        IfcLine:
          Pnt: {as point: [0.0, 0.0]}
          Dir: {IfcVector: {Orientation: {as direction: [1.0, 0.0]}, Magnitude: 1.0}}
    - {kind: circle, parent: {IfcCircle: {Position: the plane-origin, Radius: = size | abs}}}
    - {kind: clothoid, parent: {IfcClothoid: {Position: the plane-origin, ClothoidConstant: $size}}}
    - kind: parabola
      parent: {IfcPolynomialCurve: {Position: the plane-origin, CoefficientsX: [0.0, 1.0], CoefficientsY: $size}}
  form: piece
  only: to_new
  value: {shape: <kind>, size: $size, at: $at, along: $along, offset: $offset, length: $length, last: $last}
  new:
    IfcCurveSegment:
      Transition: = 'DISCONTINUOUS' if last else 'CONTINUOUS'
      Placement: {IfcAxis2Placement2D: {Location: $at as point, RefDirection: $along as direction}}
      SegmentStart: {IfcLengthMeasure: = offset or 0.0}
      SegmentLength: {IfcLengthMeasure: $length}
      ParentCurve: <parent>

- function: curvature(radius)
  is: 1 / radius if radius else 0.0

- id: plan-piece
  form: plan-piece
  only: from_old
  value: {shape: $shape, size: $size, at: $at, along: "= [cos(angle), sin(angle)]", offset: $offset, length: $length}
  old:
    IfcAlignment2DHorizontalSegment:
      CurveGeometry: {both: [$plan as plan-segment, {IfcCurveSegment2D: {StartPoint: $at as point}}]}
  let:
    fail if plan.kind not in ['LINE', 'CIRCULARARC', 'CLOTHOID']:
      a {{ plan.kind }} transition is kept in the layout, but not as a curve
    angle: plan.bearing * angle_unit
    change: curvature(plan.end) - curvature(plan.start)
    shape:
      if change: clothoid
      if plan.start: circle
      else: line
    size:
      if change: = sqrt(plan.length / (change | abs)) * (1 if change > 0 else -1)
      else: $plan.start
    offset: plan.length * curvature(plan.start) / change if change else 0.0
    length: -plan.length if shape == 'circle' and size < 0 else plan.length

- function: stretch_at(slope)
  is: sqrt(1 + slope * slope)

- id: grade-piece
  doc: A parabola's length is by Simpson's rule.
  form: grade-piece
  only: from_old
  value:
    shape: $shape
    size: $size
    at: [$grade.along, $grade.height]
    along: = unit([1.0, grade.start])
    length: $length
  old: $grade as grade
  let:
    shape: "{'CONSTANTGRADIENT': 'line', 'CIRCULARARC': 'circle', 'PARABOLICARC': 'parabola'}[grade.kind]"
    size:
      if shape == 'parabola': = [grade.height, grade.start, 0.5 / grade.radius]
      else: $grade.radius
    length:
      if shape == 'line': = grade.length * stretch_at(grade.start)
      if shape == 'circle': = (grade.radius | abs) * (atan(grade.end) - atan(grade.start))
      else: >-
        = grade.length * (stretch_at(grade.start) + 4 * stretch_at((grade.start + grade.end) / 2)
        + stretch_at(grade.end)) / 6

- function: ended(pieces)
  is: "pieces[:-1] + [merge(pieces[-1], {'last': true})]"

- id: plan-curve
  only: to_new
  on_demand: true
  old: {IfcAlignment2DHorizontal: {Segments: $read as each plan-piece}}
  new: {IfcCompositeCurve: {Segments: $pieces as each piece, SelfIntersect: U}}
  let: {pieces: ended(read)}

- id: alignment-curve
  only: to_new
  on_demand: true
  old:
    IfcAlignmentCurve:
      Horizontal: $plan
      Vertical: {maybe: {IfcAlignment2DVertical: {Segments: $read as each grade-piece}}}
  new:
    if read: {IfcGradientCurve: {BaseCurve: $plan, Segments: $pieces as each piece, SelfIntersect: U}}
    else: $plan
  let: {pieces: ended(read) if read else none}
