# `model=analysis`: an analysis model from the physical members of an IFC file that has none.
#
# Each straight member lies along its centroid. Its end is joined to a member whose section comes within
# `join_tolerance` of its own; the node stands on the column, or else on the larger of the two. A member is cut into
# elements at its nodes, and eccentricities keep its steel where it is.

- option: join_tolerance
  default: 25.0
  doc: Under model=analysis, the widest gap between two members, in millimetres, that is still a joint.

- id: physical-axis
  doc: A straight member's section about its centroid, and the line of that.
  form: physical-axis
  only: from_ifc
  value: {item: $item, number: $number, section: $section, material: $spec.material, z: $frame.z,
          line: {start: $start, end: "= add(start, scale(frame.x, length))", radius: $radius,
                 rank: "= carrying_rank(frame.x, radius)"}}
  ifc:
    IfcElement:
      its number: $number
      this: $item
      is ifc-choice: {model: analysis}
      as ifc-part: {spec: $spec, frame: $frame}
  from_ifc:
    when: spec.part.prismatic and spec.part.prismatic.section.shape
    length: spec.part.prismatic.length
    size: "measure(solid_of({'prismatic': spec.part.prismatic}))"
    start: point_in(frame, [0, size.centroid[1], size.centroid[2]])
    radius: (sub(size.centroid, size.low)[1:] + sub(size.high, size.centroid)[1:]) | max
    section: "merge(spec.part.prismatic.section, {'cardinal': 10})"

- function: carrying_rank(axis, radius)
  doc: Where two members meet, the one of higher rank carries. Columns carry beams, and the larger carries the smaller.
  is: radius + (1.0e9 if axis[2] | abs > 0.99 else 0)

- global: physical_frame
  doc: The joints along each member.
  from_ifc:
    each $member in $found among IfcElement: {try as physical-axis: $member}
    members: found | select | list
  from_cis2: {members: []}
  value:
    numbers: = members | map(attribute='number') | list
    joints: "= frame_joints(members | map(attribute='line') | list, join_tolerance)"

- id: elements-of-physical-member
  doc: A member becomes an element between each two of its nodes, and all are mapped to one design member.
  only: to_cis2
  priority: 6
  when: [model == 'analysis', not first_model.item]
  ifc: {IfcElement: {Name: $name, is physical-axis: $member}}
  cis2:
    element_curve_simple:
      element_name: $name
      parent_model: the analysis-model
      element_dimensionality: 1
      cross_section: $member.section as section
      element_orientation: $z as direction
      each $number $label $node $offset in $ends via element_node_connectivity.connecting_element:
        connectivity_number: $number
        connectivity_name: $label
        connecting_node: $node as analysis-item
        eccentricity: $offset as eccentricity
      via assembly_map.representing_elements: {represented_assembly: $member.item as design-member}
    maybe element_with_material: {material_definition: $material}
  to_cis2:
    make $material: {maybe: $member.material}
    joints: physical_frame.joints[index_of(physical_frame.numbers, member.number)]
    split $n: range(joints | length - 1)
    name: (name or '') ~ ('.' ~ (n + 1) if joints | length > 2 else '')
    own: member_axes(joints[n].node, joints[n + 1].node, member.z)
    z: local_vector(cis2_axes, own.z)
    ends for side in [0, 1]:
      number: = side + 1
      label: = ['Start Node', 'End Node'][side]
      node: {shape: {vertex: "= joints[n + side].node | map('round', 3) | list"}, analysis: $first_model}
      offset: = offset_of(joints[n + side], own)

- function: offset_of(joint, own)
  is:
    if distance(joint.node, joint.on_axis) > 0.01:
      = local_point(axes(joint.node, own.x, own.z), joint.on_axis) | map('round', 3) | list

- id: no-analysis-element
  doc: Plates and fittings make no element, and nor does anything if the file has an analysis model of its own.
  only: to_cis2
  priority: 5
  when: model == 'analysis'
  ifc: {IfcElement: {is ifc-choice: {model: analysis}, maybe as role-word: $word}}
  from_ifc:
    warn if not first_model.item and role_named(word).entity in ['IfcBeam', 'IfcColumn', 'IfcMember']:
      it is no straight member of one section, so the analysis model lacks it
    count: physical elements left out of the analysis model
  cis2: null
