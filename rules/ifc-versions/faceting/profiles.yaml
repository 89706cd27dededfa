# A profile as the geometry hooks know it, for shapes that the older version can only have as outlines or faces.

- id: sized-profile
  abstract: true
  form: profile
  only: from_new
  value: {origin: $origin, x: $x}
  new:
    IfcParameterizedProfileDef:
      Position: {maybe: {IfcAxis2Placement2D: {Location: $origin as point, RefDirection: $x as direction}}}
  from_new: {origin: "origin or [0.0, 0.0]", x: "unit(x) if x else [1.0, 0.0]"}

- id: slope
  form: slope
  only: from_new
  value: = tan(angle * angle_unit)
  new: $angle

- id: i-profile
  extends: sized-profile
  value: {shape: {i: {depth: $depth, width: $width, web: $web, flange: $flange, root_radius: $root}}}
  new:
    IfcIShapeProfileDef:
      {OverallDepth: $depth, OverallWidth: $width, WebThickness: $web, FlangeThickness: $flange, FilletRadius: $root}

- fragment: asymmetric-i(width flange radius)
  doc: The bottom flange's names differ by version.
  is:
    extends: sized-profile
    value:
      shape:
        asymmetric_i:
          {depth: $depth, web: $web, top_width: $top_width, top_flange: = top_flange or flange, top_radius: $top_radius,
           bottom_width: $width, bottom_flange: $flange, bottom_radius: $radius}
    new:
      IfcAsymmetricIShapeProfileDef:
        {OverallDepth: $depth, WebThickness: $web, TopFlangeWidth: $top_width, TopFlangeThickness: $top_flange,
         TopFlangeFilletRadius: $top_radius, <width>: $width, <flange>: $flange, <radius>: $radius}

- id: asymmetric-i-profile
  asymmetric-i(OverallWidth FlangeThickness FilletRadius):

- id: <shape>-profile
  for:
    - shape: tee
      class: IfcTShapeProfileDef
      more: {FlangeEdgeRadius: $edge, FlangeSlope: $slope as slope}
      sloped: {slope: $slope}
    - shape: channel
      class: IfcUShapeProfileDef
      more: {EdgeRadius: $edge, FlangeSlope: $slope as slope}
      sloped: {slope: $slope}
    - {shape: zed, class: IfcZShapeProfileDef, more: {EdgeRadius: $edge}, sloped: {}}
  extends: sized-profile
  value:
    shape:
      <shape>:
        {depth: $depth, width: $width, web: $web, flange: $flange, root_radius: $root, edge_radius: $edge, <sloped>: }
  new:
    <class>:
      {Depth: $depth, FlangeWidth: $width, WebThickness: $web, FlangeThickness: $flange, FilletRadius: $root, <more>: }

- id: angle-profile
  extends: sized-profile
  value:
    shape:
      angle: {depth: $depth, width: = width or depth, thickness: $thickness, root_radius: $root, edge_radius: $edge}
  new:
    IfcLShapeProfileDef: {Depth: $depth, Width: $width, Thickness: $thickness, FilletRadius: $root, EdgeRadius: $edge}

- id: lipped-channel-profile
  extends: sized-profile
  value:
    shape: {lipped_channel: {depth: $depth, width: $width, thickness: $thickness, lip: $lip, inner_radius: $inner}}
  new:
    IfcCShapeProfileDef:
      {Depth: $depth, Width: $width, WallThickness: $thickness, Girth: $lip, InternalFilletRadius: $inner}

- id: rectangle-profile
  extends: sized-profile
  value:
    shape:
      rectangle: {depth: $depth, width: $width, wall: $wall, outer_radius: = outer or rounding, inner_radius: $inner}
  new:
    IfcRectangleProfileDef: {XDim: $width, YDim: $depth}
    maybe IfcRoundedRectangleProfileDef: {RoundingRadius: $rounding}
    maybe IfcRectangleHollowProfileDef: {WallThickness: $wall, OuterFilletRadius: $outer, InnerFilletRadius: $inner}

- id: circle-profile
  extends: sized-profile
  value: {shape: {circle: {radius: $radius, wall: $wall}}}
  new:
    IfcCircleProfileDef: {Radius: $radius}
    maybe IfcCircleHollowProfileDef: {WallThickness: $wall}

- id: trapezium-profile
  extends: sized-profile
  value: {shape: {outline: {outer: $corners}}}
  new: {IfcTrapeziumProfileDef: {BottomXDim: $bottom, TopXDim: $top, YDim: $depth, TopXOffset: $offset}}
  let:
    left: -bottom / 2
    corners: "[[left, -depth / 2], [-left, -depth / 2], [left + offset + top, depth / 2], [left + offset, depth / 2]]"

- id: flat-path
  form: flat-path
  only: from_new
  value: = in_plane(points)
  new: $points as path

- id: drawn-profile
  form: profile
  only: from_new
  value: {shape: {outline: {outer: $outer, voids: "= voids or []"}}}
  new:
    IfcArbitraryClosedProfileDef: {OuterCurve: $outer as flat-path}
    maybe IfcArbitraryProfileDefWithVoids: {InnerCurves: $voids as each flat-path}

- id: derived-profile
  form: profile
  only: from_new
  value: = mapped_profile(parent, flat_map(origin, first, second, [size, height]))
  new:
    IfcDerivedProfileDef:
      ParentProfile: $parent as profile
      Operator:
        IfcCartesianTransformationOperator2D:
          {Axis1: $first as direction, Axis2: $second as direction, LocalOrigin: $origin as point, Scale: $size}
        maybe IfcCartesianTransformationOperator2DnonUniform: {Scale2: $height}

- fragment: as-outline(class)
  doc: A rule that writes a profile as its outline. Fillets become chords.
  is:
    only: to_old
    new: {<class>: {as profile: $profile}}
    old:
      IfcArbitraryClosedProfileDef: {ProfileType: AREA, OuterCurve: $outline.outer as ring}
      maybe IfcArbitraryProfileDefWithVoids: {InnerCurves: $voids as each ring}
    let:
      outline: outlined(profile).shape.outline
      voids: outline.voids or none
      note: has no counterpart, and becomes its outline
