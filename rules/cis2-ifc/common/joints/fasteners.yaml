# Bolts, nuts, washers and studs (Lipman 2009, C.4). A `mechanism` is what stands at one point of a layout: a list of
# fasteners. In IFC it is a type, which has their shape and a property set for each.

- id: fastener
  doc: What every fastener has. `across` is the width of a head, nut or washer.
  abstract: true
  form: fastener
  shared: true
  value:
    {name: $name, description: $description, grade: $grade, material: $material, diameter: $diameter, length: $length,
     sink_angle: $sink_angle, sink_depth: $sink_depth}
  cis2:
    fastener_simple:
      item_name: $name
      item_description: $description
      fastener_grade: $grade
      nominal_diameter: $diameter as positive-length
      nominal_length: $length as positive-length
    maybe fastener_simple_countersunk:
      {countersink_angle: $sink_angle as angle, countersink_depth: $sink_depth as positive-length}
    maybe structural_frame_product_with_material: {material_definition: $material}

- id: bolt
  doc: A bolt whose head is not described (Lipman 2009, figure 22a).
  extends: fastener
  priority: -1
  value: {kind: bolt, shank: $shank, preload: $preload, area: $area, stress_area: $stress_area}
  cis2:
    fastener_simple_bolt:
      length_of_shank: $shank as positive-length
      bolt_preload: $preload as force
      full_section_area: $area as area
      reduced_section_area: $stress_area as area

- id: hexagonal-head-bolt
  doc: A bolt with a hexagonal head.
  extends: bolt
  priority: 0
  value: {form: hexagonal, head: $head, across: $across, corners: $corners}
  cis2:
    fastener_simple_bolt_hexagonal_head:
      bolt_head_height: $head as positive-length
      distance_across_flats: $across as positive-length
      distance_across_vertices: $corners as positive-length

- id: <form>-head-bolt
  doc: A bolt with a <form> head.
  for:
    - {form: square, width: distance_across_flats}
    - {form: circular, width: head_diameter}
  extends: bolt
  priority: 0
  value: {form: <form>, head: $head, across: $across}
  cis2:
    fastener_simple_bolt_<form>_head: {bolt_head_height: $head as positive-length, <width>: $across as positive-length}

- id: hexagonal-nut
  doc: A hexagonal nut.
  extends: fastener
  value: {kind: nut, form: hexagonal, across: $across, corners: $corners}
  cis2:
    fastener_simple_nut_hexagonal:
      distance_across_flats: $across as positive-length
      distance_across_vertices: $corners as positive-length

- id: <form>-nut
  doc: A <form> nut.
  for:
    - {form: square, width: distance_across_flats}
    - {form: circular, width: outside_diameter}
  extends: fastener
  value: {kind: nut, form: <form>, across: $across}
  cis2: {fastener_simple_nut_<form>: {<width>: $across as positive-length}}

- id: washer
  doc: A washer, whose nominal length is its thickness (Lipman 2009, figure 22a).
  extends: fastener
  value: {kind: washer, form: $form, bore: $bore, across: $across, gap: $gap, taper: $taper}
  cis2:
    fastener_simple_washer:
      washer_shape: $form
      inside_diameter: $bore as positive-length
      external_dimension: $across as positive-length
    maybe fastener_simple_washer_load_indicating: {final_gap: $gap as positive-length}
    maybe fastener_simple_washer_tapered: {taper: $taper as ratio}

- id: shear-connector
  doc: A headed shear stud.
  extends: fastener
  value: {kind: shear connector, form: $form, type: $type, method: $method}
  cis2: {fastener_simple_shear_connector: {head_shape: $form, connector_type: $type, connection_method: $method}}

- id: stud
  doc: A threaded stud.
  extends: fastener
  value: {kind: stud, thread: $thread, other_thread: $other, shank: $shank, area: $area, stress_area: $stress_area}
  cis2:
    fastener_simple_stud:
      thread_length_1: $thread as positive-length
      thread_length_2: $other as positive-length
      length_of_shank: $shank as positive-length
      full_section_area: $area as area
      reduced_section_area: $stress_area as area

- id: plain-nut
  doc: A nut whose form is not described (Lipman 2009, figure 22a).
  extends: fastener
  priority: -1
  value: {kind: nut}
  cis2: {fastener_simple_nut: {}}

- id: screw-fastener
  doc: A screw.
  extends: fastener
  value: {kind: screw, type: $type, head: $head}
  cis2: {fastener_simple_screw: {screw_type: $type, screw_head_height: $head as positive-length}}

- id: <kind>-fastener
  doc: A <kind>.
  for: [{kind: pin}, {kind: nail}]
  extends: fastener
  value: {kind: <kind>, type: $type}
  cis2: {fastener_simple_<kind>: {<kind>_type: $type}}

- id: plain-fastener
  doc: A fastener of no stated kind.
  extends: fastener
  priority: -2
  value: {kind: fastener}

- id: mechanism
  doc: The fasteners at one point, and where each starts along the bolt (Lipman 2009, figure 22a).
  assumes: A fastener's position is the distance along the joint's x from under the head to its nearer face.
  form: mechanism
  shared: true
  value: {name: $name, description: $description, sequence: $sequence, fasteners: $fasteners}
  cis2:
    fastener_mechanism:
      {item_name: $name, item_description: $description, sequence: $sequence, fasteners: $plain as each fastener}
    maybe fastener_mechanism_with_position: {fastener_positions: $positions as each length}
  from_cis2:
    fasteners for n, one in plain: "merge(one, {'position': (positions or [])[n]})"
  to_cis2:
    plain for one in fasteners: "merge(one, {'position': none})"
    positions:
      if fasteners | selectattr('position', 'none') | list: null
      else: = fasteners | map(attribute='position') | list

# IFC

- id: fastener-set
  doc: One fastener of a mechanism.
  form: fastener-set
  value:
    set: $set
    fastener:
      {kind: $kind, name: $name, description: $description, grade: $grade, material: $material, diameter: $diameter,
       length: $length, position: $position, form: $form, type: $type, method: $method, head: $head, across: $across,
       corners: $corners, bore: $bore, shank: $shank, thread: $thread, other_thread: $other_thread, preload: $preload,
       area: $area, stress_area: $stress_area, gap: $gap, taper: $taper, sink_angle: $sink_angle,
       sink_depth: $sink_depth}
  ifc:
    IfcPropertySet:
      Name: $set
      HasProperties:
        headed-by(Fastener $kind):
          - label(Name): $name
          - text(Description): $description
          - label(Grade): $grade
          - IfcPropertyReferenceValue: {Name: Material, PropertyReference: $material}
          - length(Diameter): $diameter
          - length(Length): $length
          - length(Position): $position
          - label(Form): $form
          - label(Type): $type
          - label(Method): $method
          - length(HeadHeight): $head
          - length(Width): $across
          - length(WidthAcrossCorners): $corners
          - length(InsideDiameter): $bore
          - length(ShankLength): $shank
          - length(ThreadLength): $thread
          - length(SecondThreadLength): $other_thread
          - force(Preload): $preload
          - area(Area): $area
          - area(StressArea): $stress_area
          - length(FinalGap): $gap
          - ratio(Taper): $taper
          - angle(CountersinkAngle): $sink_angle
          - length(CountersinkDepth): $sink_depth

- function: main_fastener(mechanism)
  doc: The bolt or stud that a mechanism is named and sized after.
  is: (mechanism.fasteners | rejectattr('kind', 'in', ['nut', 'washer']) | list or mechanism.fasteners)[0]

- id: fastener-type
  doc: A mechanism is a type of mechanical fastener (Lipman 2009, figure 22b).
  form: fastener-type
  shared: true
  value: $mechanism
  ifc:
    IfcMechanicalFastenerType:
      Name: {write: = mechanism.name or main.name or main.kind | capitalize}
      ElementType: {write: = main.kind | capitalize}
      RepresentationMaps: {write: {maybe: [$shape as shape-map]}}
      HasPropertySets:
        including:
          - each $set in $sets: $set as fastener-set
          - maybe:
              property-set(Stepmap_Mechanism):
                {Name: {IfcLabel: $name}, Description: {IfcText: $description}, Sequence: {IfcText: $sequence}}
  from_ifc:
    when: sets
    mechanism:
      name: $name
      description: $description
      sequence: $sequence
      fasteners: = sets | sort(attribute='set') | map(attribute='fastener') | list
  to_ifc:
    draw-mechanism():
    name: mechanism.name or none
    description: mechanism.description
    sequence: mechanism.sequence
    sets for n, fastener in mechanism.fasteners: {set: "= numbered('Stepmap_Fastener_', n)", fastener: $fastener}

# Their shape. Only the shank's sizes are certain to be in the file; the others are for drawing, and are never read
# back.

- global: usual
  doc: The proportions of a head, nut or washer whose sizes are not given, in diameters.
  value:
    bolt: {thick: 0.625, wide: 1.5, sides: 6}
    screw: {thick: 0.625, wide: 1.5, sides: 6}
    shear connector: {thick: 0.5, wide: 1.6}
    nut: {thick: 0.85, wide: 1.5, sides: 6}
    washer: {thick: 0.17, wide: 1.9}

- global: sides_of
  doc: The sides of each form of head, nut or washer. Any other is round.
  value: {hexagonal: 6, square: 4}

- function: disc_of(one, thickness)
  is:
    length: = thickness or usual[one.kind].thick * one.diameter
    across:
      if one.across: $one.across
      if one.corners: = one.corners * cos(pi / 6)
      else: = usual[one.kind].wide * one.diameter
    sides: = sides_of[one.form | lower] if one.form else usual[one.kind].sides

- function: under_head(one, head)
  is: "merge(head, {'at': (one.position or 0.0) - head.length})"

- function: discs_of(one)
  is:
    if one.kind in ['nut', 'washer']:
      "= [merge(disc_of(one, one.length), {'at': one.position, 'bore': one.bore or one.diameter})]"
    else: = shank_of(one) + head_of(one)

- function: shank_of(one)
  is:
    if one.length: [{at: = one.position or 0.0, length: $one.length, across: $one.diameter}]
    else: []

- function: head_of(one)
  doc: A countersunk head is not drawn.
  is:
    if one.kind in usual and not one.sink_angle: = [under_head(one, disc_of(one, one.head))]
    else: []

- fragment: draw-mechanism()
  doc: Washers and nuts that have no position are drawn in their order, a quarter of a diameter from the tip.
  is:
    main: main_fastener(mechanism)
    discs for one in mechanism.fasteners: discs_of(one)
    solid: stacked_discs(flatten(discs), main.diameter / 4)
    shape: painted(encode(solid, encoding) if solid else none, 'bolt')
