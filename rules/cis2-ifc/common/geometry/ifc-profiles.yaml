# Profiles that have no sizes, as other exporters write them. Those that have are in sections.yaml.
# `recognise` finds the section that an outline draws.

- id: ifc-profile
  doc: What these profiles share.
  abstract: true
  form: profile
  only: from_ifc
  value: {name: $name}
  ifc: {IfcProfileDef: {ProfileName: $name, ProfileType: _}}

- id: ifc-outline
  doc: A closed curve, perhaps with voids.
  extends: ifc-profile
  value: {shape: {outline: {outer: $outer, voids: "= voids or []"}}}
  ifc:
    IfcArbitraryClosedProfileDef: {OuterCurve: $outer as ifc-closed-ring}
    maybe IfcArbitraryProfileDefWithVoids: {InnerCurves: $voids as each ifc-closed-ring}

- id: ifc-centre-line
  doc: A strip about a centre line (Lipman 2009, figure 11).
  extends: ifc-profile
  value: {shape: {centreline: {points: $points, thickness: $thickness}}}
  ifc: {IfcCenterLineProfileDef: {Curve: $points as ifc-ring, Thickness: $thickness}}

- id: ifc-composite-profile
  doc: Profiles side by side (Lipman 2009, figure 13).
  extends: ifc-profile
  value: {shape: {composite: $profiles}}
  ifc: {IfcCompositeProfileDef: {Profiles: $profiles as each profile}}

- id: ifc-derived-profile
  doc: A profile moved, turned, mirrored or scaled (Lipman 2009, figure 9b).
  form: profile
  only: from_ifc
  value: "= mapped_profile(merge(parent, {'name': name or parent.name}), map)"
  ifc:
    IfcDerivedProfileDef:
      ProfileName: $name
      ParentProfile: $parent as profile
      Operator: $map as ifc-map
      Label: $label

- id: ifc-placed-outline
  doc: An outline with sizes, for which CIS/2 has no section.
  abstract: true
  extends: ifc-profile
  value: {shape: {outline: {outer: $outer}}}
  ifc: {IfcParameterizedProfileDef: {Position: $position as axes}}

- id: ifc-elliptical-profile
  doc: An ellipse.
  extends: ifc-placed-outline
  ifc: {IfcEllipseProfileDef: {SemiAxis1: $first, SemiAxis2: $second}}
  from_ifc: {outer: "in_plane(conic(position or axes(), [first, second]))"}

- id: ifc-trapezium
  doc: A trapezium, about the centre of its box.
  extends: ifc-placed-outline
  ifc: {IfcTrapeziumProfileDef: {BottomXDim: $bottom, TopXDim: $top, YDim: $depth, TopXOffset: $offset}}
  from_ifc:
    left: "0.0 - ([0.0, offset] | min + [bottom, offset + top] | max) / 2"
    corners: >-
      [[left, -depth / 2], [left + bottom, -depth / 2], [left + offset + top, depth / 2], [left + offset, depth / 2]]
    outer for corner in corners: "point_in(position or axes(), corner)[:2]"

- id: ifc-flat-map
  doc: A transformation in a plane. With one axis alone it turns, and does not mirror.
  form: ifc-map
  only: from_ifc
  value: "= flat_map(origin, x, y, [scale, y_scale])"
  ifc:
    IfcCartesianTransformationOperator2D:
      {LocalOrigin: $origin as point, Axis1: $x as direction, Axis2: $y as direction, Scale: $scale}
    maybe IfcCartesianTransformationOperator2DnonUniform: {Scale2: $y_scale}

- id: ifc-map
  doc: A transformation in space, which may mirror and may scale each axis.
  form: ifc-map
  only: from_ifc
  value: "= affine_map(origin, x, y, z, [scale, y_scale, z_scale])"
  ifc:
    IfcCartesianTransformationOperator3D:
      {LocalOrigin: $origin as point, Axis1: $x as direction, Axis2: $y as direction, Axis3: $z as direction,
       Scale: $scale}
    maybe IfcCartesianTransformationOperator3DnonUniform: {Scale2: $y_scale, Scale3: $z_scale}
