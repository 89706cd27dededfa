# Welds (Lipman 2009, C.5). In IFC a weld is a fastener whose Axis is its path, and whose property set says the rest.
# Its Body is a round bead as thick as the weld's size, since CIS/2 does not say which way the legs lie.

- id: welding
  doc: A weld that has no place of its own.
  extends: joint-system
  priority: -1
  value: {weld: {mechanism: $mechanism}}
  cis2: {joint_system_welded: {weld_specification: $mechanism as weld}}

- id: linear-weld
  doc: A weld along a path (Lipman 2009, figure 23a).
  extends: welding
  priority: 0
  when: path
  value: {weld: {path: $path}}
  cis2:
    joint_system_welded_linear:
      weld_path:
        read: $path as curve
        write:
          composite_curve:
            self_intersect: false
            segments:
              - {composite_curve_segment: {transition: discontinuous, same_sense: true, parent_curve: $path as curve}}

- id: spot-weld
  doc: A weld at a point.
  extends: welding
  priority: 0
  when: spot
  value: {weld: {spot: $spot}}
  cis2: {joint_system_welded_point: {weld_position: $spot as point}}

- id: shaped-weld
  doc: A weld that is given as a solid.
  extends: welding
  priority: 0
  when: solid
  value: {weld: {solid: $solid}}
  cis2: {joint_system_welded_with_shape: {weld_shape: $solid as explicit-shape}}

- id: weld-mechanism
  doc: A weld's type and size (Lipman 2009, figure 23a).
  form: weld
  shared: true
  priority: -1
  value:
    {name: $name, description: $description, type: $type, penetration: $penetration, size: $size, size_name: $size_name,
     strength: $strength}
  cis2:
    weld_mechanism:
      item_name: $name
      item_description: $description
      weld_mechanism_type: $type
      penetration: $penetration
      weld_dimension: $size as positive-length
      weld_dimension_name: $size_name
      weld_design_strength: $strength as pressure
  to_cis2: {type: type or 'UNDEFINED', penetration: penetration or 'UNDEFINED'}

- id: fillet-weld
  doc: A fillet weld in detail, perhaps in stitches.
  extends: weld-mechanism
  priority: 0
  value:
    {detail: fillet, sides: $sides, surface: $surface, joint: $joint, leg_y: $leg_y, leg_z: $leg_z, stitch: $stitch,
     spacing: $spacing, alignment: $alignment, end_rule: $end_rule, cutout_rule: $cutout_rule,
     penetration_rule: $penetration_rule}
  cis2:
    weld_mechanism_fillet:
      sidedness: $sides
      surface_shape: $surface
      joint_configuration: $joint
      leg_length_y: $leg_y as positive-length
      leg_length_z: $leg_z as positive-length
    maybe weld_mechanism_fillet_intermittent:
      fillet_weld_length: $stitch as positive-length
      fillet_weld_spacing: $spacing as positive-length
      fillet_alignment: $alignment
      end_rules: $end_rule
      cutout_rules: $cutout_rule
      penetration_rules: $penetration_rule

- id: groove-weld
  doc: A groove weld in detail, bevelled or butted.
  extends: weld-mechanism
  priority: 0
  value:
    {detail: groove, sides: $sides, surface: $surface, joint: $joint, backing: $backing, spacer: $spacer, gap: $gap,
     face: $face, bevel: $bevel, angle: $angle, depth: $depth, radius: $radius, taper: $taper,
     taper_angle: $taper_angle, butt: $butt}
  cis2:
    weld_mechanism_groove:
      sidedness: $sides
      surface_shape: $surface
      joint_configuration: $joint
      backing_type: $backing
      weld_joint_spacer: $spacer
      root_gap: $gap as positive-length
      root_face: $face as positive-length
    maybe weld_mechanism_groove_beveled:
      endcut_shape: $bevel
      groove_angle: $angle as angle
      groove_depth: $depth as positive-length
      groove_radius: $radius as positive-length
      taper: $taper
      taper_angle: $taper_angle as angle
    maybe weld_mechanism_groove_butt: {face_shape: $butt}

- id: weld-set
  doc: All that IFC has no attribute for.
  form: weld
  shared: true
  value:
    {name: $name, description: $description, type: $type, penetration: $penetration, size: $size, size_name: $size_name,
     strength: $strength, detail: $detail, sides: $sides, surface: $surface, joint: $joint, leg_y: $leg_y,
     leg_z: $leg_z, stitch: $stitch, spacing: $spacing, alignment: $alignment, end_rule: $end_rule,
     cutout_rule: $cutout_rule, penetration_rule: $penetration_rule, backing: $backing, spacer: $spacer, gap: $gap,
     face: $face, bevel: $bevel, angle: $angle, depth: $depth, radius: $radius, taper: $taper,
     taper_angle: $taper_angle, butt: $butt}
  ifc:
    IfcPropertySet:
      Name: Stepmap_Weld
      HasProperties:
        any-of():
          - label(Name): $name
          - text(Description): $description
          - label(Type): $type
          - label(Penetration): $penetration
          - length(Size): $size
          - label(SizeName): $size_name
          - stress(DesignStrength): $strength
          - label(Detail): $detail
          - label(Sides): $sides
          - label(Surface): $surface
          - label(Joint): $joint
          - length(LegY): $leg_y
          - length(LegZ): $leg_z
          - length(StitchLength): $stitch
          - length(StitchSpacing): $spacing
          - label(StitchAlignment): $alignment
          - label(EndRule): $end_rule
          - label(CutoutRule): $cutout_rule
          - label(PenetrationRule): $penetration_rule
          - label(Backing): $backing
          - flag(Spacer): $spacer
          - length(RootGap): $gap
          - length(RootFace): $face
          - label(Bevel): $bevel
          - angle(GrooveAngle): $angle
          - length(GrooveDepth): $depth
          - length(GrooveRadius): $radius
          - label(Taper): $taper
          - angle(TaperAngle): $taper_angle
          - label(ButtFace): $butt
  to_ifc: {name: name or none}

- id: weld-element
  doc: A weld is a fastener (Lipman 2009, figure 23b).
  extends: joint-element
  when: mechanism
  value: {system: {weld: {mechanism: $mechanism, path: $path, spot: $spot, solid: $solid}}}
  to_ifc:
    size: mechanism.size or mechanism.leg_y or mechanism.leg_z
    line:
      if path: $path
      if spot and size: = [sub(spot, [size / 4, 0, 0]), add(spot, [size / 4, 0, 0])]
    drawn: solid or (weld_bead([line], size) if line and size else none)
    shape: painted(encode(drawn, encoding) if drawn else none, 'weld')
    warn if not (path or spot or solid): the weld has no path or shape that a rule reads
  ifc:
    IfcFastener:
      ObjectType: Weld
      Representation:
        maybe:
          IfcProductDefinitionShape:
            Representations:
              - $shape as items
              - maybe: {weld-axis(Curve3D): $path as curve}
              - maybe: {weld-axis(GeometricSet): {IfcGeometricSet: {Elements: [$spot as point]}}}
      carrying(weld): $mechanism
      links():

- fragment: weld-axis(type item)
  is:
    IfcShapeRepresentation:
      {ContextOfItems: the axis-context, RepresentationIdentifier: Axis, RepresentationType: <type>, Items: [<item>]}

- id: weld-line
  doc: A weld's path or point, drawn directly, in a set or through a type (Lipman 2009, figure 23b).
  form: weld-line
  only: from_ifc
  value: "= line or {'path': path, 'spot': spot}"
  ifc:
    either:
      - IfcPolyline: {Points: $path as each point}
      - IfcCartesianPoint: {as point: $spot}
      - IfcGeometricSet: {Elements: [$line is weld-line]}
      - IfcMappedItem:
          MappingSource:
            IfcRepresentationMap:
              MappingOrigin: $origin as axes
              MappedRepresentation: {IfcRepresentation: {Items: [$line is weld-line]}}
          MappingTarget: {IfcCartesianTransformationOperator: {Axis1: null, Axis2: null, LocalOrigin: $shift as point}}
  when: origin is none or near(origin, axes()) and near(shift, [0, 0, 0])

- id: weld
  doc: A fastener is a weld, along its path if it has one or its solid is one straight fillet, else with its solid.
  extends: ifc-joint
  priority: 8
  ifc:
    IfcFastener:
      ObjectType: $object_type
      Representation:
        maybe:
          IfcProductRepresentation:
            Representations: {including: [{IfcShapeRepresentation: {Items: [$line is weld-line]}}]}
      maybe as ifc-body: $solid
      carrying(weld): $carried
      links():
  from_ifc:
    words: "[name, object_type] | select | join(' ')"
    fail if not (line or solid or carried): it has no path or solid that a rule reads
    fillets: fillets_in(solid) if solid and not carried else none
    leg: fillets | map(attribute='leg') | min if fillets else none
    stated-weld():
    note if line and solid and not (carried or fillets or size):
      its solid is no fillet, so it comes with its path and no size
    mechanism:
      if carried: $carried
      else:
        size: = size or leg
        size_name: = size_named(size, sizes[0].name, leg) if size or leg else none
        type: = stated_type or ('FILLET_WELD' if fillets else 'UNDEFINED')
    where:
      if line: $line
      if fillets and fillets | length == 1 and not carried: {path: "= fillets[0].path"}
      else: {solid: $solid}
    frame: placement
    system: {weld: "= merge(where, {'mechanism': mechanism})"}
