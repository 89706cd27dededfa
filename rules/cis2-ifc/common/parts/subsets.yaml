# Converting some of a model. What is left out on purpose is no loss.

- option: only_marks
  default: ""
  doc: Convert only the parts and assemblies with these marks, parted by commas, with their bolts and welds.

- option: only_phase
  default: ""
  doc: Convert only these phases, zones or lots, parted by commas.

- option: only_storey
  default: ""
  doc: Convert only these storeys, parted by commas.

- function: is_among(names, wanted)
  doc: Whether nothing is asked for, or one of the names is. Case and blanks around a name do not count.
  is: >-
    not wanted or names | select | map('string') | map('lower') | map('trim')
                        | select('in', wanted | lower | split(',') | map('trim') | list) | list

- function: is_asked_for(filed)
  is: >-
    is_among(filed.marks, only_marks) and is_among(filed.phases, only_phase) and is_among(filed.storeys, only_storey)

- function: joined_to(own, others)
  doc: Where something is filed, with all that it belongs to.
  is:
    marks: = own.marks + flatten(others | map(attribute='marks') | list)
    phases: = own.phases + flatten(others | map(attribute='phases') | list)
    storeys: = own.storeys or flatten(others | map(attribute='storeys') | list)

- id: ifc-filing
  doc: An element's marks, phase and storey, with those of its assembly, or of what it joins or lays out.
  form: filing
  only: from_ifc
  when: only_marks or only_phase or only_storey
  value: = joined_to(own, ([whole] + joined | map(attribute='one') | list + joined | map(attribute='other') | list) | select | list)
  ifc:
    IfcElement:
      Tag: $tag
      as ifc-marks: $marks
      maybe as ifc-assembly-marks: $foreign
      as ifc-phase: $phase
      maybe via IfcRelContainedInSpatialStructure.RelatedElements: {RelatingStructure: {IfcRoot: {Name: $storey}}}
      maybe via IfcRelAggregates.RelatedObjects: {RelatingObject: $whole is filing}
      each $one $other in $joined via IfcRelConnectsWithRealizingElements.RealizingElements:
        {RelatingElement: $one is filing, RelatedElement: $other is filing}
      each $group in $groups via IfcRelAssignsToGroup.RelatedObjects: {RelatingGroup: {IfcGroup: {Name: $group}}}
  from_ifc:
    own:
      marks: [$tag, $marks.piece, $marks.assembly, $foreign.mark]
      phases: = [phase.phase, phase.lot] + groups + groups | map('replace', 'Phase ', '') | list
      storeys: = [storey] | select | list

- id: ifc-layout-filing
  doc: A layout of bolts is filed with its bolts.
  form: filing
  only: from_ifc
  when: only_marks or only_phase or only_storey
  value: = joined_to(bolts[0], bolts)
  ifc:
    IfcBuildingElementProxy:
      via IfcRelAssignsToProduct.RelatingProduct:
        RelatedObjects: {each $bolt in $bolts: {IfcMechanicalFastener: {as filing: $bolt}}}

- id: cis2-filing
  doc: A located item's marks, phase and storey, with those of its assembly, or of the parts that it joins.
  form: filing
  only: from_cis2
  when: only_marks or only_phase or only_storey
  value: = joined_to(own, ([whole] + flatten(joined or [])) | select | list)
  cis2:
    located_item:
      location: $frame as frame
      maybe as mark-and-guid: $named
      maybe as phase: $phase
      maybe as display: $display
      this:
        maybe:
          either:
            - located_part: {parent_assembly: $whole is filing}
            - located_assembly: {parent_structure: $whole is filing}
            - located_joint_system:
                parent_assembly: $whole is filing
                each $parts in $joined via located_part_joint.required_joints:
                  logically_joined_parts: $parts as each filing
  from_cis2:
    own:
      marks: [$named.mark]
      phases: = [phase, phase | replace('Phase ', '')] if phase else []
      storeys: = [] if whole else [storey_name(display, frame)]

- id: design-filing
  doc: A design part's name is its mark.
  form: filing
  only: from_cis2
  when: only_marks or only_phase or only_storey
  value: {marks: [$name], phases: [], storeys: ["= storey_name(display, frame or cis2_axes)"]}
  cis2:
    design_part: {design_part_name: $name, locations: {including: [{maybe: $frame as frame}]}, maybe as display: $display}

- function: storey_name(display, frame)
  is: >-
    display.Storey or
    (named_levels | selectattr('level', 'eq', level_under(levels, frame).level) | first).name if levels else none

- id: element-not-asked-for
  doc: A part, a bolt or a weld outside the subset is left out. An assembly is made if anything in it is.
  only: to_cis2
  priority: 20
  when: [only_marks or only_phase or only_storey, not is_asked_for(filed)]
  ifc:
    IfcElement:
      this: {not: {either: [{IfcFeatureElement: {}}, {IfcElementAssembly: {as ifc-class: no-part}}]}}
      as filing: $filed
      each $opening in $openings via IfcRelVoidsElement.RelatingBuildingElement:
        RelatedOpeningElement: {IfcElement: {this: $opening}}
  cis2: null
  from_ifc: {count: elements not asked for}

- id: <entity>-not-asked-for
  doc: The same for a <entity>.
  for: [{entity: located_part}, {entity: located_joint_system}, {entity: design_part}]
  only: to_ifc
  priority: 20
  when: [only_marks or only_phase or only_storey, not is_asked_for(filed)]
  cis2: {<entity>: {as filing: $filed, try as cuts: $cuts}}
  ifc: null
  from_cis2: {count: items not asked for}

- id: group-not-asked-for
  doc: A connection or a frame of design members goes with the last of them.
  only: to_ifc
  priority: 20
  when: only_marks or only_phase or only_storey
  cis2:
    either:
      - assembly_design_structural_connection_internal: {connected_members: $members as each member-parts}
      - assembly_design_structural_frame: {frame_members: $members as each member-parts}
      - assembly_design_structural_connection_external: {connected_member: $own as member-parts}
  ifc: null
  from_cis2:
    parts: (own or flatten(members)) | map(attribute='part') | list
    $parts: $filings as each filing
    asked for filed in filings: true if is_asked_for(filed)
    when: parts and not asked
