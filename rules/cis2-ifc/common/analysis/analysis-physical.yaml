# Analysis elements and physical members (Lipman 2009, D.7). An element that no part stands for gets a physical
# member of its own, so that a viewer shows it.

- id: physical-parts
  doc: The parts that stand for an element (Lipman 2009, figure 34). Of a design member's parts the nearest does.
  form: physical-parts
  only: [from_cis2, from_ifc]
  value: {parts: $parts, member: $member}
  cis2:
    element:
      this: $element as analysis-item
      each $assembly in $assemblies via assembly_map.representing_elements:
        represented_assembly: $assembly as mapped-assembly
      each $part in $direct via element_mapping.mapped_element:
        represented_part: {either: [{design_part: {this: $part}}, {located_part: {this: $part}}]}
  ifc:
    IfcStructuralMember:
      each $part in $assigned via IfcRelAssignsToProduct.RelatedObjects:
        {RelatingProduct: {either: [$part as stand-in]}}
  from_cis2:
    middle: scale(add(element.ends[0].vertex, element.ends[1].vertex), 0.5)
    nearest for assembly in assemblies: >-
      assembly.placed[nearest_span(spans_of(assembly.placed), middle)].item if assembly.placed
      else assembly.parts | first
    parts: nearest + direct
    member: assemblies | map(attribute='member') | select | first
  from_ifc: {parts: assigned}

- id: stand-in
  doc: A physical member, and whether it becomes a located part.
  form: stand-in
  only: from_ifc
  value: {item: $item, detailed: "= choice is mapping and choice.model == 'detailed'"}
  ifc: {IfcElement: {this: {both: [$item, {maybe: $choice as ifc-choice}]}}}

- id: mapped-assembly
  doc: An assembly's design parts, or else the places where it is built. SAP2000's have neither.
  form: mapped-assembly
  only: from_cis2
  value: {parts: = designed or located, placed: = placed | select | list, member: $member}
  cis2:
    assembly:
      this: {maybe: $member as member}
      each $part in $designed via design_part.parent_assemblies: {this: $part}
      each $part in $placed via design_part.parent_assemblies: {this: {try: $part as analysis-item}}
      each $part in $located via located_assembly.descriptive_assembly: {this: $part}

- id: physical-member
  abstract: true
  doc: What every physical member of an element has.
  role: physical-member
  on_demand: true
  only: to_ifc
  cis2:
    element: {element_name: $name, as analysis-item: $member, as physical-parts: $physical}
    maybe element_with_material: {material_definition: $material}
  ifc:
    IfcElement:
      its entity: $role.entity
      Name: $name
      Tag: $facts.mark
      ObjectPlacement: $frame as frame
      Representation: {maybe: {IfcProductDefinitionShape: {Representations: [$coloured as items]}}}
      via IfcRelContainedInSpatialStructure.RelatedElements: {RelatingStructure: $frame as storey-under}
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $material}
      carrying(member): $design
      standard-sets(Beam):
      standard-sets(Column):
      standard-sets(Member):
      standard-sets(Plate):
  from_cis2: {name: (name or '') | trim, design: physical.member}
  to_ifc:
    called: none
    measure-part():
    find $element_grade: $material as grade
    known: {mark: $name, grade: $element_grade, measures: $measures}
    facts-for-ifc(known 'part[kind_of(part)].section.name'):
    coloured: painted(encode(solid, encoding) if solid else none, chosen_role.entity)
    straight: measures if member.shape.face or not edge_circle(member.shape.edge) else none

- fragment: standard-sets(kind)
  doc: The standard property set and quantities of a member that is straight.
  is:
    if role.entity == 'Ifc<kind>':
      carrying(<kind>-common): $straight
    if role.entity == 'Ifc<kind>' and straight.volume:
      carrying(<kind>-quantities): $straight

- id: physical-linear-member
  doc: The beam, column or member that a linear element implies (Lipman 2009, figure 25c).
  extends: physical-member
  cis2: {element_curve: {as stations: $stations}}
  ifc: {IfcElement: {ObjectType: "= stations[0].section.name"}}
  to_ifc:
    edge: member.shape.edge
    frame: member_axes(edge.start, edge.end, member.axes.z)
    length: distance(edge.start, edge.end)
    own: topology_in(relative(frame, axes(none)), member.shape).edge
    circle: edge_circle(own)
    on_flat: circle and near(circle.axes.z[2] | abs, 1)
    places for station in stations: "{'section': station.section, 'at': [length * (station.share or 0), 0, 0]}"
    part: >-
      {'curved': {'section': stations[0].section, 'path': edge_points(own)}} if on_flat
      else {'tapered': {'stations': places}} if places | length > 1
      else {'prismatic': {'section': stations[0].section, 'length': length}}
    role: role_of_part(part, frame, role_named(member_words(design or {})), frame, true)
    shaped: not stations | rejectattr('section.shape') | list
    warn if not shaped: "section {{ stations[0].section.name }} is in no catalogue, so the member has no solid"
    solid: >-
      none if not shaped else solid_of(part) if on_flat or not circle
      else bent(profile_of(stations[0].section), circle, start_of(circle))

- function: bent(profile, circle, start)
  doc: A profile turned about an arc's axis.
  is: >-
    {'revolution': {'profile': profile, 'frame': start, 'angle': circle.sweep,
                    'centre': local_point(start, circle.axes.origin), 'axis': local_vector(start, circle.axes.z)}}

- function: start_of(circle)
  doc: The plane of the section where an arc starts. At the arc's middle the section has the element's y and z.
  is: >-
    axes(none, vector_in(circle.axes, vector_in(skew_axes([0, 0, -circle.sweep / 2]), local_vector(circle.axes, [0, 1, 0]))),
         cross(circle.axes.z, circle.axes.x))

- id: physical-plate
  doc: The plate that a surface element implies.
  extends: physical-member
  cis2: {element_surface: {thickness: $thickness as positive-length}}
  to_ifc:
    face: member.shape.face
    frame: axes(face.plane.origin, face.plane.z, cross(face.plane.z, face.plane.x))
    flat: "topology_in(relative(face.plane, axes(none)), member.shape).face"
    outer for point in flat.outer: point[:2]
    voids for hole in flat.holes: hole | map('batch', 2) | map('first') | list
    part: "{'sheet': {'outline': {'outer': outer, 'voids': voids}, 'thickness': thickness}}"
    role: role_of_part(part, frame, none, frame, true)
    solid: solid_of(part)

# A load may be on a design member, and so on the elements that are mapped to it, or else on its part.

- id: loaded-member
  doc: A design member's axes are its part's, or else those of its first element, from the start of them all.
  form: analysis-item
  only: from_cis2
  value: {item: $item, analysis: "= carriers[0].analysis", axes: $own, basis: $own, shape: "= carriers[0].shape",
          carriers: $carriers}
  cis2:
    assembly_design_structural_member:
      this: $item
      each $elements in $maps via assembly_map.represented_assembly:
        {representing_elements: $elements as each analysis-item}
      each $part in $parts via design_part.parent_assemblies: $part as analysis-item
  from_cis2:
    carriers: flatten(maps) or parts[:1]
    fail if not carriers: its member has neither elements nor a part
    own: parts[0].axes if parts and carriers[0].shape.edge else chain_axes(spans_of(carriers))

- id: loaded-part
  doc: A part carries a load along its x axis.
  form: analysis-item
  only: [from_cis2, from_ifc]
  value:
    {item: $item, physical: true, axes: $frame, basis: $frame, length: $length, span: {axes: $frame, length: $length},
          shape: {edge: {start: $frame.origin, end: "= point_in(frame, [length, 0, 0])"}}}
  cis2: {design_part: {this: $item, design_part_spec: $spec as part, locations: {including: [$frame as frame]}}}
  ifc:
    {IfcElement: {this: {both: [$item, {maybe: $choice as ifc-choice}, {as ifc-part: {spec: $spec, frame: $frame}}]}}}
  from_ifc:
    warn if choice.model != 'design':
      it acts on a physical member that becomes no design part, so its place is uncertain
  let:
    length: spec.part.prismatic.length if spec.part.prismatic else 0.0
