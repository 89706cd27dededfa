# Cross sections with sizes (Lipman 2009, A.1). A CIS/2 `section` stands at a cardinal point, in one hand or the other;
# an IFC `profile` stands at an origin. The hooks profile_of and section_of go from one to the other.

- option: radii
  values: [sharp, catalogue]
  doc: The corners of a section that comes by name alone.

- id: section
  doc: What every section has.
  abstract: true
  form: [section, profile]
  shared: true
  value:
    {name: $name, description: $description, classification: $classification, cardinal: $cardinal, mirrored: $mirrored}
  cis2:
    section_profile:
      item_name: $name as section-names
      item_description: $description
      section_classification: $classification
      cardinal_point: $cardinal
      mirrored: $mirrored
      read:
        maybe via item_reference_assigned.assigned_to_item: {assigned_reference: {item_reference: {ref: $reference}}}
  from_cis2:
    name: (name or '') | trim or reference
    mirrored: mirrored == true
    note if not cardinal: "section {{ name }} has no cardinal point, and is taken to be centred"
    cardinal: cardinal or 5
  to_cis2: {cardinal: cardinal or 5, mirrored: mirrored == true}

- id: parametric-section
  doc: A section with sizes stays parametric (Lipman 2009, figure 8b).
  abstract: true
  extends: section
  value: {origin: $origin, x: $x}
  ifc:
    IfcParameterizedProfileDef:
      ProfileType: {write: AREA}
      ProfileName: $name
      Position: {maybe: {IfcAxis2Placement2D: {Location: $origin as point, RefDirection: $x as direction}}}

- id: radius
  doc: A radius of zero is a sharp corner.
  form: radius
  value: $radius
  cis2: $radius as positive-length
  ifc: $radius
  let: {radius: radius or none}

- id: slope
  doc: A flange's slope is a ratio in CIS/2, and an angle in IFC.
  form: slope
  value: $slope
  cis2: $slope as ratio
  ifc: $angle
  from_ifc:
    stated: angle / ifc_angle
    scale: likely_angle_unit(ifc_angle, 0.0, stated, most_radians.slope)
    warn-of-angle(flanges scale ifc_angle):
    slope: tan(stated * scale)
  let: {slope: slope or none}
  to_ifc: {angle: atan(slope) if slope else none}

- id: i-section
  doc: An I section.
  extends: parametric-section
  value:
    shape:
      i:
        {depth: $depth, width: $width, web: $web, flange: $flange, root_radius: $root, edge_radius: $edge,
         slope: $slope}
  cis2:
    section_profile_i_type:
      overall_depth: $depth as positive-length
      overall_width: $width as positive-length
      web_thickness: $web as positive-length
      flange_thickness: $flange as positive-length
      internal_depth: {read: $between_flanges as positive-length}
      root_radius: $root as radius
      edge_radius: $edge as radius
      flange_slope: $slope as slope
  ifc:
    IfcIShapeProfileDef:
      {OverallDepth: $depth, OverallWidth: $width, WebThickness: $web, FlangeThickness: $flange,
       FilletRadius: $root as radius}

- id: asymmetric-i-section
  doc: An I section whose flanges differ.
  extends: parametric-section
  value:
    shape:
      asymmetric_i:
        {depth: $depth, web: $web, top_width: $top_width, top_flange: $top_flange, top_radius: $top_radius,
         bottom_width: $bottom_width, bottom_flange: $bottom_flange, bottom_radius: $bottom_radius}
  cis2:
    section_profile_i_type_asymmetric:
      overall_depth: $depth as positive-length
      overall_width: $width as positive-length
      web_thickness: $web as positive-length
      top_flange_width: $top_width as positive-length
      flange_thickness: $top_flange as positive-length
      root_radius: $top_radius as radius
      bottom_flange_width: $bottom_width as positive-length
      bottom_flange_thickness: $bottom_flange as positive-length
      bottom_root_radius: $bottom_radius as radius
      flange_slope: {read: $top_slope as slope}
      bottom_flange_slope: {read: $bottom_slope as slope}
  ifc:
    IfcAsymmetricIShapeProfileDef:
      OverallDepth: $depth
      WebThickness: $web
      TopFlangeWidth: $top_width
      TopFlangeThickness: $top_flange
      TopFlangeFilletRadius: $top_radius as radius
      # The bottom flange's names differ by version: see sections.yaml in each layer.
  from_cis2:
    warn if top_slope or bottom_slope: "the flanges of section {{ name }} are taken without their slope"
  from_ifc: {top_flange: top_flange or bottom_flange}
  to_cis2: {width: "[top_width, bottom_width] | max"}

- id: tee-section
  doc: A tee, with its flange on top.
  extends: parametric-section
  value:
    shape:
      tee:
        {depth: $depth, width: $width, web: $web, flange: $flange, root_radius: $root, edge_radius: $edge,
         slope: $slope}
  cis2:
    section_profile_t_type:
      overall_depth: $depth as positive-length
      flange_width: $width as positive-length
      web_thickness: $web as positive-length
      flange_thickness: $flange as positive-length
      root_radius: $root as radius
      edge_radius: $edge as radius
      flange_slope: $slope as slope
      web_slope: {read: $web_slope as slope}
  ifc:
    IfcTShapeProfileDef:
      {Depth: $depth, FlangeWidth: $width, WebThickness: $web, FlangeThickness: $flange, FilletRadius: $root as radius,
       FlangeEdgeRadius: $edge as radius, FlangeSlope: $slope as slope, WebSlope: {read: $web_slope as slope}}
  from_cis2: &web-slope
    warn if web_slope: "the web of section {{ name }} is taken without its slope"
  from_ifc: *web-slope

- id: channel-section
  doc: A channel (Lipman 2009, figure 13).
  extends: parametric-section
  value:
    shape:
      channel:
        {depth: $depth, width: $width, web: $web, flange: $flange, root_radius: $root, edge_radius: $edge,
         slope: $slope}
  cis2:
    section_profile_channel:
      overall_depth: $depth as positive-length
      flange_width: $width as positive-length
      web_thickness: $web as positive-length
      flange_thickness: $flange as positive-length
      root_radius: $root as radius
      fillet_radius: $edge as radius
      flange_slope: $slope as slope
  ifc:
    IfcUShapeProfileDef:
      {Depth: $depth, FlangeWidth: $width, WebThickness: $web, FlangeThickness: $flange, FilletRadius: $root as radius,
       EdgeRadius: $edge as radius, FlangeSlope: $slope as slope}

- id: angle-section
  doc: An angle; without a width its legs are equal (Lipman 2009, figure 8).
  extends: parametric-section
  value: {shape: {angle: {depth: $depth, width: $width, thickness: $thickness, root_radius: $root, edge_radius: $edge}}}
  cis2:
    section_profile_angle:
      depth: $depth as positive-length
      width: $width as positive-length
      thickness: $thickness as positive-length
      internal_fillet_radius: $root as radius
      edge_fillet_radius: $edge as radius
      leg_slope: {read: $slope as slope}
  ifc:
    IfcLShapeProfileDef:
      {Depth: $depth, Width: $width, Thickness: $thickness, FilletRadius: $root as radius, EdgeRadius: $edge as radius,
       LegSlope: {read: $slope as slope}}
  let:
    width: width or depth
  from_cis2: &leg-slope
    warn if slope: "the legs of section {{ name }} are taken without their slope"
  from_ifc: *leg-slope
  # IfcOpenShell draws nothing where a toe's radius takes all of its thickness.
  to_ifc: {edge: "edge - 0.001 if edge and near(edge, thickness) else edge"}

- id: rectangular-tube
  doc: A rectangular hollow section; without a width it is square.
  extends: parametric-section
  when: wall is not none
  value: {shape: {rectangle: {depth: $depth, width: $width, wall: $wall, outer_radius: $outer, inner_radius: $inner}}}
  cis2:
    section_profile_rectangle_hollow:
      overall_depth: $depth as positive-length
      overall_width: $width as positive-length
      wall_thickness: $wall as positive-length
      external_fillet_radius: $outer as radius
      internal_fillet_radius: $inner as radius
  ifc:
    IfcRectangleHollowProfileDef:
      {YDim: $depth, XDim: $width, WallThickness: $wall, OuterFilletRadius: $outer as radius,
       InnerFilletRadius: $inner as radius}
  from_cis2: {width: width or depth}

- id: rectangular-bar
  doc: A flat or square bar, perhaps with rounded corners.
  extends: parametric-section
  value: {shape: {rectangle: {depth: $depth, width: $width, outer_radius: $outer}}}
  cis2:
    section_profile_rectangle:
      overall_depth: $depth as positive-length
      overall_width: $width as positive-length
      external_fillet_radius: $outer as radius
  ifc:
    IfcRectangleProfileDef: {YDim: $depth, XDim: $width}
    maybe IfcRoundedRectangleProfileDef: {RoundingRadius: $outer}
  from_cis2: {width: width or depth}

- id: round-section
  doc: A round bar, or a pipe if it has a wall.
  extends: parametric-section
  value: {shape: {circle: {radius: $radius, wall: $wall}}}
  cis2:
    section_profile_circle: {external_radius: $radius as positive-length}
    maybe section_profile_circle_hollow: {wall_thickness: $wall as positive-length}
  ifc:
    IfcCircleProfileDef: {Radius: $radius}
    maybe IfcCircleHollowProfileDef: {WallThickness: $wall}

# CIS/2 has no entity for the next two: they come by name, or as an outline.

- id: zed-section
  doc: A Z section.
  extends: parametric-section
  only: [from_ifc, to_ifc]
  value:
    shape: {zed: {depth: $depth, width: $width, web: $web, flange: $flange, root_radius: $root, edge_radius: $edge}}
  ifc:
    IfcZShapeProfileDef:
      {Depth: $depth, FlangeWidth: $width, WebThickness: $web, FlangeThickness: $flange, FilletRadius: $root as radius,
       EdgeRadius: $edge as radius}

- id: lipped-channel-section
  doc: A lipped C section.
  extends: parametric-section
  only: [from_ifc, to_ifc]
  value:
    shape: {lipped_channel: {depth: $depth, width: $width, thickness: $thickness, lip: $lip, inner_radius: $inner}}
  ifc:
    IfcCShapeProfileDef:
      {Depth: $depth, Width: $width, WallThickness: $thickness, Girth: $lip, InternalFilletRadius: $inner as radius}

- global: in_inches
  doc: Whether the model is drawn in inches, feet or yards.
  value: "= (coordinate_unit / 25.4) | round(2) in [1.0, 12.0, 36.0]"

- function: shape_named(name)
  is: named_shape(name, radii == 'catalogue', in_inches)

- id: named-section
  doc: A section by its catalogue reference or its name; an unknown one has no shape (Lipman 2009, figure 8a).
  extends: section
  priority: -1
  value: {shape: $shape, by_name: $by_name}
  from_cis2:
    name: reference if shape_named(reference) else name
    shape: shape_named(name)
    guess: guessed_unit(name, in_inches)
    warn if guess: the sizes of section {{ name }} are taken as {{ guess }}, since they are unlikely in the model's unit
  to_cis2:
    when: shape is none or by_name

- ignore: catalogue-sources
  cis2: [item_ref_source, item_reference_standard.source, item_reference_library.source,
         item_reference_proprietary.source]
  deep: true
  because: The section's sizes are written out, and need no catalogue.
