# Linear and surface elements, with their sections and materials (Lipman 2009, D.1, D.3 and D.4).
# analysis-members.yaml says where they lie. Each IFC version associates sections in its own way: see its layer.

- table: behaviour
  doc: CIS/2 has no attribute for how an element carries load, so its description ends in these words, in brackets.
  columns: [ifc, words]
  rows: [[PIN_JOINED_MEMBER, pin-jointed], [CABLE, cable], [TENSION_MEMBER, tension only],
         [COMPRESSION_MEMBER, compression only], [BENDING_ELEMENT, bending only], [MEMBRANE_ELEMENT, membrane]]

- id: element-description
  doc: An element's description, and its behaviour if that is not the usual one.
  form: element-description
  value: {text: $text, behaviour: $behaviour}
  cis2: $whole
  from_cis2:
    parts: captures(whole, '^(.*?) ?[(]([a-z -]+)[)]$')
    words: parts[-1] if parts else none
    find $behaviour: $words as behaviour
    text: (parts[-2] if behaviour else whole | trim) or none
  to_cis2:
    make $words: {maybe: $behaviour as behaviour}
    warn if words: "only its description says that the element is {{ words }}"
    whole: ((text or '') ~ ' (' ~ words ~ ')') | trim if words else text

- id: element
  abstract: true
  doc: What every element has, and the physical parts that stand for it (Lipman 2009, figures 25 and 34).
  cis2:
    element:
      this: {read: $element}
      as analysis-item: $member
      as physical-parts: $physical
      element_name: $name
      element_description: {maybe: {as element-description: {text: $description, behaviour: $behaviour}}}
      parent_model: {write: $analysis as model-facts}
      write:
        each $part in $designed via assembly_map.representing_elements: {represented_assembly: $part as design-member}
        each $part in $detailed via element_mapping.mapped_element: {represented_part: $part}
    maybe element_with_material: {material_definition: {read: $material, write: $made_of}}
  ifc:
    IfcStructuralMember:
      as analysis-item: $member
      as physical-parts: $physical
      Name: $name
      Description: $description
      ObjectPlacement: {write: {as analysis-placement: = true}}
      Representation: {write: $representation}
      in-model(): $analysis
  from_cis2: {name: (name or '') | trim}
  from_ifc:
    warn if member.unheld: >-
      a CIS/2 element has nodes at its corners alone, so {{ member.unheld }} along this one are not connected to it
  let: {analysis: member.analysis}
  to_ifc:
    make $representation: $member.shape as topology
    make $own: {if not physical.parts: {maybe: $element as physical-member}}
    parts: physical.parts or [own] | select | list
  to_cis2:
    name: name or ''
    make $made_of: {maybe: $material}
    designed: physical.parts | rejectattr('detailed') | map(attribute='item') | list
    detailed: physical.parts | selectattr('detailed') | map(attribute='item') | list

- id: linear-element
  abstract: true
  doc: A linear element has `stations`, each a section with its `share` of the way along. Most have one.
  extends: element
  cis2:
    element_curve:
      read: {as stations: $stations}
      element_dimensionality: {write: 1}
      element_subdivision: $pieces
  ifc:
    IfcStructuralCurveMember:
      read: {as stations: $found, as own-stations: {material: $material}}
      PredefinedType: $type
      ObjectType: {read: _, write: "= stations[0].section.name"}
      properties(Stepmap_Element): {Subdivision: {IfcInteger: $pieces}}
  to_ifc:
    type: behaviour or ('PIN_JOINED_MEMBER' if analysis.truss else 'RIGID_JOINED_MEMBER')
    z: member.axes.z
  to_cis2:
    behaviour: none if analysis.truss else type
    warn if not found: the member has no section
    stations: "found or [{'section': {'name': 'unknown'}}]"
    z: local_vector(cis2_axes, member.axes.z)

- id: simple-element
  doc: A straight element of one section (Lipman 2009, figures 25 and 27).
  extends: linear-element
  cis2:
    element_curve_simple:
      cross_section: {write: $station.section as section}
      element_orientation: {write: $z as direction}
  from_ifc:
    when: found | length < 2 and not member.shape.edge.middle
  to_cis2: {station: "stations[0]"}

- id: complex-element
  doc: An element whose section varies, or whose axis is an arc. SAP2000 writes every element so.
  extends: linear-element
  priority: -1
  cis2:
    element_curve_complex:
      write:
        cross_sections: {each $station in $listed: $station.section as section}
        points_defining_element_axis:
          each $mark in $marks: {point_on_curve: {basis_curve: $curve, point_parameter: $mark}}
        element_orientations: $turns as each direction
  to_cis2:
    edge: topology_in(relative(cis2_axes, axes(none)), member.shape).edge
    circle: edge_circle(edge)
    listed:
      if stations | length > 1: $stations
      else: "= [merge(stations[0], {'share': 0}), merge(stations[0], {'share': 1})]"
    marks for station in listed: station.share * (circle.sweep if circle else edge_length(edge))
    turns for station in listed: z
    make $curve:
      if circle: {circle: {position: $circle.axes as axes, radius: $circle.radius}}
      else:
        line:
          pnt: $edge.start as point
          dir: {vector: {orientation: {as direction: "= unit(sub(edge.end, edge.start))"}, magnitude: 1.0}}

- id: one-station
  doc: A simple element's section.
  form: stations
  only: from_cis2
  value: "= [station or {'section': {'name': 'unknown'}}]"
  cis2: {element_curve_simple: {cross_section: $station as station}}
  from_cis2:
    warn if not station: the element has no section

- id: stations
  doc: A complex element's sections, which count as one if they are equal.
  form: stations
  only: from_cis2
  value:
    if listed | rejectattr('section', 'eq', listed[0].section) | list: $placed
    else: = listed[:1]
  cis2:
    element_curve_complex:
      cross_sections: $listed as each station
      points_defining_element_axis: {each $mark in $marks: {point_on_curve: {point_parameter: $mark}}}
  from_cis2:
    fail if not listed or marks | length != listed | length: the element has not one section for each point of its axis
    placed for n, mark in marks: "merge(listed[n], {'share': (mark - marks[0]) / (marks[-1] - marks[0] or 1)})"

- id: station
  doc: A section, and the instance that gives its properties, if any.
  form: station
  only: from_cis2
  value: {section: $section, properties: $properties}
  cis2: {section_profile: {as section: $section, maybe via section_properties.profile: {this: $properties}}}

- id: member-profile
  doc: A member's section in IFC. One by name alone is looked up (the view's VBL-337 to 339).
  form: member-profile
  only: from_ifc
  value:
    if profile: = section_of(profile) or section_of(outlined(profile))
    else: {name: $name}
  ifc: {IfcProfileDef: {ProfileName: $name, ProfileType: _, maybe as profile: $profile}}

- table: plane-assumption
  columns: [words, cis2]
  rows: [[plane stress, plane_stress], [plane strain, plane_strain], [null, undefined]]

- id: surface-element
  abstract: true
  doc: What every surface element has (Lipman 2009, figure 28).
  extends: element
  cis2: {element_surface: {element_dimensionality: {write: 2}, thickness: $thickness as positive-length}}
  ifc:
    IfcStructuralSurfaceMember:
      read: {maybe as layer-thickness: $layers}
      PredefinedType: $type
      Thickness: $thickness
      maybe via IfcRelAssociatesMaterial.RelatedObjects:
        {RelatingMaterial: {read: $material as first-material, write: $material}}
  from_ifc:
    warn if not thickness and not layers: CIS/2 demands a thickness, so this member is given 1 mm
    thickness: thickness or layers or 1.0
  to_ifc: {type: behaviour or 'SHELL'}
  to_cis2: {behaviour: type}

- id: simple-surface
  doc: A triangle or a quadrilateral (Lipman 2009, figure 28a).
  extends: surface-element
  cis2:
    element_surface_simple:
      shape: {read: _, write: "= 'TRIANGLE' if member.ends | length == 3 else 'QUADRILATERAL'"}
      assumption: $assumption as plane-assumption
  ifc: {IfcStructuralSurfaceMember: {properties(Stepmap_Element): {Assumption: {IfcLabel: $assumption}}}}
  from_ifc:
    when: member.ends | length <= 4 and is_bare(member.shape.face)

- function: is_bare(face)
  is: not face.holes and face.outer | length == face.corners | length

- id: complex-surface
  doc: Any other outline lies in a plane, which is bounded if it has openings or arcs (the view's VBL-218 and 219).
  extends: surface-element
  priority: -1
  cis2:
    element_surface: {}
    maybe element_surface_complex: {surface_definition: {write: $face as bounded-plane}}
  to_cis2:
    face: topology_in(relative(cis2_axes, axes(none)), member.shape).face

- id: first-material
  doc: An element has one material.
  form: first-material
  only: from_ifc
  value: $material
  ifc:
    either:
      - IfcMaterial: {this: $material}
      - IfcMaterialList: {Materials: {including: [$material]}}
      - IfcMaterialLayer: {Material: $material}
      - IfcMaterialLayerSet: {MaterialLayers: {including: [$material as first-material]}}
      - IfcMaterialLayerSetUsage: {ForLayerSet: $material as first-material}
      - _

- id: layer-thickness
  doc: A surface member without a thickness is as thick as its layers.
  form: layer-thickness
  only: from_ifc
  value: = layers | sum
  ifc:
    IfcStructuralSurfaceMember:
      via IfcRelAssociatesMaterial.RelatedObjects:
        RelatingMaterial:
          either:
            - &layers
              IfcMaterialLayerSet: {MaterialLayers: {each $one in $layers: {IfcMaterialLayer: {LayerThickness: $one}}}}
            - IfcMaterialLayerSetUsage: {ForLayerSet: *layers}

- id: piece-of-member
  doc: The pieces of a varying member give its sections, and what is on them is on it.
  only: from_ifc
  priority: 3
  ifc:
    IfcStructuralCurveMember:
      Name: _
      PredefinedType: _
      via IfcRelAggregates.RelatedObjects: {RelatingObject: {IfcStructuralCurveMemberVarying: {this: $whole}}}
  cis2: $whole

- id: piece-item
  doc: A load on such a piece acts along it.
  form: analysis-item
  only: from_ifc
  priority: 1
  value: "= merge(whole, {'shape': topology_in(placement, shape) or whole.shape})"
  ifc:
    IfcStructuralCurveMember:
      located($placement): $shape
      via IfcRelAggregates.RelatedObjects:
        RelatingObject: {IfcStructuralCurveMemberVarying: {as analysis-item: $whole}}

- id: ifc-stations
  doc: A varying member has each piece's sections at that piece's two ends.
  form: stations
  only: from_ifc
  value: = flatten(runs) | sort(attribute='share') if runs else own.stations
  ifc:
    IfcStructuralCurveMember:
      as analysis-item: $member
      as own-stations: $own
      maybe via IfcRelAggregates.RelatingObject:
        RelatedObjects: {each $piece $given in $pieces: {both: [$piece as analysis-item, $given as own-stations]}}
  from_ifc:
    runs for one in pieces or []:
      if one.given.stations: >-
        = [merge(one.given.stations[0], {'share': share_along(member, one.piece.shape.edge.start)}),
        merge(one.given.stations[-1], {'share': share_along(member, one.piece.shape.edge.end)})]

- function: point_at_share(member, station)
  is: add(member.shape.edge.start, scale(sub(member.shape.edge.end, member.shape.edge.start), station.share))

- function: share_along(member, point)
  is: >-
    dot(sub(point, member.shape.edge.start), member.axes.x)
    / dot(sub(member.shape.edge.end, member.shape.edge.start), member.axes.x)
