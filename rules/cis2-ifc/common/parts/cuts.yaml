# Cuts and holes (Lipman 2009, C.3 and C.6). Each is cut from the part's solid, and its parameters are carried in a
# property set of its own (figure 20b), so that it comes back as the same feature.

- table: which-end
  columns: [ifc, cis2]
  rows: [[start, start_face], [end, end_face]]

- table: which-edge
  columns: [ifc, cis2]
  rows: [[top, top_edge], [bottom, bottom_edge]]

- table: which-side
  doc: Left is +y.
  columns: [ifc, cis2]
  rows: [[left, left_hand], [right, right_hand]]

- fragment: cut-set(word properties)
  is:
    IfcPropertySet:
      Name: $set
      HasProperties:
        of-kind(<word>):
          - label(Name): $name
          - text(Description): $description
          - label(FeatureName): $feature_name
          - text(FeatureDescription): $feature_description
          - for <property> in <properties>: <property>

- fragment: cutout-set(word sizes)
  is:
    cut-set(<word>):
      - label(End): $end
      - label(Edge): $edge
      - flag(OriginalFace): $original
      - for <size> in <sizes>: <size>

- id: cut
  doc: What every cut has. Its `name`, `description` and `frame` are those of the located feature (parts.yaml).
  abstract: true
  form: cut
  shared: true
  value:
    {set: $set, name: $name, description: $description, feature_name: $feature_name,
     feature_description: $feature_description}
  cis2: {feature: {item_name: $feature_name, item_description: $feature_description}}
  from_ifc: {when: set is startingwith('Stepmap_Cut')}

- id: cutout
  doc: A cutout is placed by its parameters; its coordinate system only repeats them.
  assumes: A cutout is measured from the end of the uncut part, even where `original_face` is false.
  abstract: true
  extends: cut
  value: {original_face: $original}
  cis2:
    feature_volume_prismatic:
      {start_or_end: $end as which-end, top_or_bottom_edge: $edge as which-edge, original_face: $original}
  from_cis2:
    warn if original == false: "cutout {{ feature_name }} is measured from the part's end, not from an earlier cut"
  to_cis2: {original: original != false}

- id: notch
  doc: A cope, with its inner corner perhaps rounded (Lipman 2009, figure 20a).
  extends: cutout
  value: {feature: {notch: {end: $end, edge: $edge, length: $length, depth: $depth, radius: $radius}}}
  cis2:
    feature_volume_prismatic_notch:
      notch_length: $length as positive-length
      notch_depth: $depth as positive-length
      notch_radius: $radius as radius
  ifc: {cutout-set(notch): [length(Length): $length, length(Depth): $depth, length(Radius): $radius]}

- id: chamfer
  doc: A corner cut off, through the whole width (Lipman 2009, figure 19).
  extends: cutout
  value: {feature: {chamfer: {end: $end, edge: $edge, length: $length, depth: $depth}}}
  cis2:
    feature_volume_prismatic_chamfer:
      chamfer_length: $length as positive-length
      chamfer_depth: $depth as positive-length
  ifc: {cutout-set(chamfer): [length(Length): $length, length(Depth): $depth]}

- id: flange-notch
  doc: A strip cut from one side of a flange (Lipman 2009, figure 19).
  assumes: The `left_hand` side of a flange is +y.
  extends: cutout
  value:
    feature: {flange_notch: {end: $end, edge: $edge, side: $side, length: $length, width: $width, radius: $radius}}
  cis2:
    feature_volume_prismatic_flange_notch:
      left_or_right_hand: $side as which-side
      flange_notch_length: $length as positive-length
      flange_notch_width: $width as positive-length
      flange_notch_radius: $radius as radius
  ifc:
    cutout-set(flange_notch):
      [label(Side): $side, length(Length): $length, length(Width): $width, length(Radius): $radius]

- id: flange-chamfer
  doc: A corner cut from one side of a flange (Lipman 2009, figure 19).
  extends: cutout
  value: {feature: {flange_chamfer: {end: $end, edge: $edge, side: $side, length: $length, width: $width}}}
  cis2:
    feature_volume_prismatic_flange_chamfer:
      left_or_right_hand: $side as which-side
      flange_chamfer_length: $length as positive-length
      flange_chamfer_width: $width as positive-length
  ifc: {cutout-set(flange_chamfer): [label(Side): $side, length(Length): $length, length(Width): $width]}

- id: skewed-end
  doc: A mitre; the named edge keeps the full length (Lipman 2009, figure 20c).
  assumes: With a positive second skew angle the left side (+y) keeps the full length, with a negative one the right.
  extends: cutout
  value: {feature: {skewed_end: {end: $end, edge: $edge, angle: $angle, plan_angle: $plan_angle}}}
  cis2: {feature_volume_prismatic_skewed_end: {skew_angle_1: $angle as angle, skew_angle_2: $plan_angle as angle}}
  ifc: {cutout-set(skewed_end): [angle(Angle): $angle, angle(PlanAngle): $plan_angle]}
  from_cis2:
    angle: angle or 0.0
    note if plan_angle: "the sign of the second skew angle is assumed: the left side is the longer if it is positive"
    note if angle < 0: "a skew angle is negative; the named edge keeps the full length all the same"
  to_cis2: {plan_angle: plan_angle or 0.0}

# The rest are placed by their feature's axes.

- id: frame-property
  doc: Axes, as a property.
  form: frame-property
  value: {origin: $origin, x: $x, z: $z}
  ifc:
    including:
      - list(Origin lengths): $origin
      - list(XAxis ratios): $x
      - list(ZAxis ratios): $z

- fragment: axes-property(name frame)
  is: {IfcComplexProperty: {Name: <name>, UsageName: axes, HasProperties: <frame> as frame-property}}

- id: cutting-plane
  doc: A saw cut along a plane.
  assumes: A cutting plane removes the side that its normal points to.
  extends: cut
  value: {feature: {plane: {plane: $plane}}, frame: $frame}
  cis2: {feature_cutting_plane: {plane_definition: $plane as plane}}
  ifc: {cut-set(plane): [axes-property(Axes): $frame, axes-property(Plane): $plane]}

- id: volume
  doc: Any other volume, perhaps in a layout. Its shape is not carried, but is found among the solid's cutters.
  extends: cut
  value: {feature: {volume: {solid: $solid, layout: $layout}}}
  cis2:
    feature_volume_complex: {feature_shape: $solid as explicit-shape}
    maybe feature_volume_with_layout: {layout: $layout as each point}
  ifc: {cut-set(volume): []}

- fragment: holes-set(word sizes)
  is:
    cut-set(<word>):
      - for <size> in <sizes>: <size>
      - length(Depth): $depth
      - list(Trace triples): $trace
      - list(Layout triples): $layout
      - axes-property(Axes): $frame

- id: holes
  doc: A hole runs along its trace, from each point of its layout (Lipman 2009, figure 24).
  assumes: A hole with no trace runs along its feature's x, for its penetration depth or else right through.
  abstract: true
  extends: cut
  value: {feature: {holes: {trace: $trace, layout: $layout, depth: $depth}}, frame: $frame}
  cis2:
    feature: {this (limit): {read: {maybe: {feature_volume_with_limit: {penetration_limit: $limit}}}}}
    maybe feature_volume_curved: {feature_trace: $trace as curve}
    maybe feature_volume_with_layout: {layout: $layout as each point}
    maybe feature_volume_with_depth: {penetration_depth: $depth as positive-length}
  from_cis2:
    warn if limit and not (trace or depth):
      hole {{ feature_name }} is cut right through, and does not stop at its limit of {{ limit }}

- id: round-holes
  doc: Round holes.
  extends: holes
  value: {feature: {holes: {hole: {round: {radius: $radius}}}}}
  cis2: {feature_volume_hole_circular: {hole_radius: $radius as positive-length}}
  ifc: {holes-set(round_holes): [length(Radius): $radius]}

- id: slotted-holes
  doc: Slots with round ends.
  assumes: A slot or a rectangular hole is centred on its trace, with its whole length along its feature's y.
  extends: holes
  value: {feature: {holes: {hole: {slot: {length: $length, height: $height}}}}}
  cis2:
    feature_volume_hole_slotted:
      slot_length: $length as positive-length
      slot_height: $height as positive-length
      this: {read: {not: {feature_volume_hole_slotted_curved: {}}}}
  ifc: {holes-set(slotted_holes): [length(Length): $length, length(Height): $height]}

- id: rectangular-holes
  doc: Rectangular holes, perhaps with rounded corners.
  extends: holes
  value: {feature: {holes: {hole: {rectangular: {length: $length, height: $height, radius: $radius}}}}}
  cis2:
    feature_volume_hole_rectangular:
      hole_length: $length as positive-length
      hole_height: $height as positive-length
      fillet_radius: $radius as radius
  ifc: {holes-set(rectangular_holes): [length(Length): $length, length(Height): $height, length(Radius): $radius]}

- lost: features-of-assemblies
  cis2: [located_feature_for_assembly, located_feature_for_located_assembly]
  because: Only a part's own features are cut.
