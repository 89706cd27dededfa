# Points along a curve. In IFC4X1 what holds a distance names the curve; in IFC4X3 each point does.

- id: station
  form: station
  value: {along: $along, lateral: $lateral, vertical: $vertical, ahead: $ahead, curve: $curve}
  old:
    IfcDistanceExpression:
      {DistanceAlong: $along, OffsetLateral: $lateral, OffsetVertical: $vertical, OffsetLongitudinal: $ahead,
       AlongHorizontal: $level}
  new:
    IfcPointByDistanceExpression:
      DistanceAlong: {IfcLengthMeasure: $along}
      OffsetLateral: $lateral
      OffsetVertical: $vertical
      OffsetLongitudinal: $ahead
      BasisCurve: $curve
  from_old:
    curve: none
    warn if level == false: its distance is along the slope, and is taken to be horizontal
  to_old: {level: true}

- function: on_curve(station, curve)
  is: "merge(station, {'curve': curve})"

- id: placement-along
  only: to_new
  old:
    IfcLinearPlacement:
      PlacementRelTo: $curve
      Distance: $given as station
      Orientation:
        maybe:
          IfcOrientationExpression:
            LateralAxisDirection: $lateral as direction
            VerticalAxisDirection: $up as direction
  new:
    IfcLinearPlacement:
      PlacementRelTo: null
      RelativePlacement:
        IfcAxis2PlacementLinear: {Location: $at as station, Axis: $up as direction, RefDirection: $ahead as direction}
  let: {at: "on_curve(given, curve)", ahead: "cross(lateral, up) if up else none"}

- id: offset-curve
  aspect: true
  old: {IfcOffsetCurveByDistances: {BasisCurve: $curve, OffsetValues: $stations as each station}}
  new: {IfcOffsetCurveByDistances: {BasisCurve: $curve, OffsetValues: $stations as each station}}
  to_new:
    stations for station in stations: on_curve(station, curve)

- id: sectioned-solid
  aspect: true
  old:
    IfcSectionedSolidHorizontal:
      Directrix: $curve
      CrossSectionPositions: $stations as each station
      FixedAxisVertical: = true
  new:
    IfcSectionedSolidHorizontal:
      Directrix: $curve
      CrossSectionPositions: {each $station in $stations: {IfcAxis2PlacementLinear: {Location: $station as station}}}
  to_new:
    stations for station in stations: on_curve(station, curve)

- id: alignment-proxy
  doc: Going down, an alignment's layouts are not turned into an IFC4X1 curve.
  only: to_old
  new: {IfcLinearPositioningElement: {former-class(): , Name: $name, ObjectType: $type}}
  old: {IfcProxy: {record-class(): , Name: = name or class, ObjectType: = type or class, ProxyType: PRODUCT}}
  let: {warn: "has no counterpart, and becomes a proxy"}

- id: straight-segment
  straight-segment(old new):

- id: circular-segment
  circular-segment(old new):

- id: stretch-of-<class>
  for <class>: [IfcFixedReferenceSweptAreaSolid, IfcSurfaceCurveSweptAreaSolid]
  swept-stretch(old new <class>):
