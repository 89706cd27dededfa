# The straight and circular segments of an IFC4X1 alignment, where they serve as curves: as a sweep's directrix, say.

- fragment: straight-segment(from to)
  is:
    only: to_<to>
    on_demand: true
    <from>: {IfcLineSegment2D: {StartPoint: $start as point, StartDirection: $bearing, SegmentLength: $length}}
    <to>:
      IfcTrimmedCurve:
        BasisCurve:
          IfcLine: {Pnt: $start as point, Dir: {IfcVector: {Orientation: $along as direction, Magnitude: 1.0}}}
        Trim1: [{IfcParameterValue: 0.0}]
        Trim2: [{IfcParameterValue: $length}]
        SenseAgreement: true
        MasterRepresentation: PARAMETER
    let:
      along: "[cos(bearing * angle_unit), sin(bearing * angle_unit)]"

- fragment: circular-segment(from to)
  is:
    only: to_<to>
    on_demand: true
    <from>:
      IfcCircularArcSegment2D:
        {StartPoint: $start as point, StartDirection: $bearing, SegmentLength: $length, Radius: $radius, IsCCW: $left}
    <to>:
      IfcTrimmedCurve:
        BasisCurve:
          IfcCircle:
            Position: {IfcAxis2Placement2D: {Location: $centre as point, RefDirection: $outward as direction}}
            Radius: $radius
        Trim1: [{IfcParameterValue: 0.0}]
        Trim2: [{IfcParameterValue: "= parameter_at(length, radius, left)"}]
        SenseAgreement: $left
        MasterRepresentation: PARAMETER
    let:
      outward: scale([sin(bearing * angle_unit), -cos(bearing * angle_unit)], 1 if left else -1)
      centre: sub(start, scale(outward, radius))

- function: parameter_at(length, radius, left)
  is:
    if radius is none: $length
    if left or not length: = length / radius / angle_unit
    else: = (2 * pi - length / radius) / angle_unit

- fragment: swept-stretch(from to class)
  doc: A segment's parameter is a length, and a circle's an angle. So the sweep gets a curve of just its stretch.
  is:
    aspect: true
    only: to_<to>
    <from>:
      <class>:
        StartParam: $start
        EndParam: $end
        Directrix:
          IfcCurveSegment2D: {this: $segment, SegmentLength: $length}
          maybe IfcCircularArcSegment2D: {Radius: $radius, IsCCW: $left}
    <to>:
      <class>:
        StartParam: null
        EndParam: null
        Directrix:
          IfcTrimmedCurve:
            BasisCurve: BasisCurve of $segment
            Trim1: [{IfcParameterValue: "= parameter_at(start or 0.0, radius, left)"}]
            Trim2: [{IfcParameterValue: "= parameter_at(length if end is none else end, radius, left)"}]
            SenseAgreement: = left != false
            MasterRepresentation: PARAMETER
