# What `stepmap inspect` says of a model. The scene layers only read, and only inspect, takeoff, view and diff load them.
#
# Each instance gives one `scene-fact`: what it `counts` as, `by` how many, the kind of `model` that it shows the file
# to be, and its `section`.

- fragment: name-section()
  doc: As the take-off names it.
  is:
    $spec: {try: $stock as listed-stock}
    $spec (by its name alone): {maybe: $named as scene-section}
    section: named or stock.section or stated.section or (stock.sizes if stock.thickness else none)

- id: located-part-fact
  doc: A part of a detailed model.
  form: scene-fact
  only: from_cis2
  value: {counts: parts, model: detailed, section: $section}
  cis2: {located_part: {descriptive_part: $spec, try as listed-properties: $stated}}
  from_cis2: {name-section(): }

- id: design-part-fact
  doc: A part of a design model stands once in each of its places.
  form: scene-fact
  only: from_cis2
  value: {counts: parts, by: "= (places or [1]) | length", model: design, section: $section}
  cis2: {design_part: {design_part_spec: $spec, locations: $places, try as listed-properties: $stated}}
  from_cis2: {name-section(): }

- id: element-fact
  doc: An element of a building, whatever it is made of. A plate that has no name for its section goes by its sizes.
  form: scene-fact
  only: from_ifc
  value: {counts: parts, model: physical, section: $section}
  ifc:
    IfcElement:
      this: {not: {IfcFeatureElement: {}}}
      this (if a plate): {maybe: {IfcPlate: {this: $plate}}}
      maybe as scene-section: $named
      try as listed-properties: $stated
      Representation: {IfcProductRepresentation: {}}
  from_ifc:
    nameless: none if stated.section else plate
    $nameless: {try: $found as ifc-part}
    part: found.part
    $part: {try: $stock as stock-sizes}
    section: stock.sizes if stock.thickness else named or stated.section or none

- id: bolts-fact
  doc: A joint has a bolt at each point of its layout. Tekla's fastener is a whole joint, with a mapped item a bolt.
  form: scene-fact
  only: [from_cis2, from_ifc]
  value: {counts: bolts, by: "= (bolts or [1]) | length", model: detailed}
  cis2: {located_joint_system: {descriptive_joint_system: {joint_system_mechanical: {layout_points: $bolts}}}}
  ifc:
    IfcMechanicalFastener:
      Representation:
        maybe:
          IfcProductRepresentation:
            Representations:
              including: [{IfcRepresentation: {RepresentationType: MappedRepresentation, Items: $bolts}}]

- id: weld-fact
  doc: A weld.
  form: scene-fact
  only: [from_cis2, from_ifc]
  value: {counts: welds, model: detailed}
  cis2: {located_joint_system: {descriptive_joint_system: {joint_system_welded: {}}}}
  ifc: {IfcFastener: {}}

- id: member-fact
  doc: A linear member of an analysis model.
  form: scene-fact
  only: [from_cis2, from_ifc]
  value: {counts: members, model: analysis, section: $section}
  cis2: {element_curve: {maybe as scene-section: $section}}
  ifc: {IfcStructuralCurveMember: {maybe as scene-section: $section}}

- id: <counts>-fact
  doc: Each <cis2> or <ifc> counts among the <counts>.
  for:
    - {counts: assemblies, cis2: located_assembly, ifc: IfcElementAssembly, model: null}
    - {counts: nodes, cis2: node, ifc: IfcStructuralPointConnection, model: analysis}
    - {counts: surfaces, cis2: element_surface, ifc: IfcStructuralSurfaceMember, model: analysis}
    - {counts: loads, cis2: load, ifc: IfcStructuralAction, model: null}
  form: scene-fact
  only: [from_cis2, from_ifc]
  value: {counts: <counts>, model: <model>}
  cis2: {<cis2>: {}}
  ifc: {<ifc>: {}}

- id: <role>-fact
  doc: A load <role>.
  for:
    - {role: case, counts: load cases, cis2: load_case}
    - {role: combination, counts: load combinations, cis2: loading_combination}
  form: scene-fact
  only: [from_cis2, from_ifc]
  value: {counts: <counts>}
  cis2: {<cis2>: {}}
  ifc: {IfcStructuralLoadGroup: {as load-group: {role: <role>}}}

# The name of the section of a part or a member.

- id: section-of-stock
  doc: CIS/2 names it outright.
  form: scene-section
  only: from_cis2
  value: $name
  cis2:
    either:
      - part_prismatic_simple: {profile: {section_profile: {item_name: $name}}}
      - element_curve_simple: {cross_section: {section_profile: {item_name: $name}}}
      - element_curve_complex: {cross_sections: {including: [{section_profile: {item_name: $name}}]}}

- id: section-of-element
  doc: An element has the name of the profile that is swept. A member of bare faces has it in its type or description.
  form: scene-section
  only: from_ifc
  value: = swept or (size_in(type) or size_in(description) if linear else none)
  ifc:
    IfcElement:
      ObjectType: $type
      Description: $description
      this: {maybe: {both: [$linear, {either: [{IfcBeam: {}}, {IfcColumn: {}}, {IfcMember: {}}]}]}}
      Representation:
        maybe: {IfcProductRepresentation: {Representations: {including: [$swept as swept-name]}}}

- id: swept-name
  doc: The name of the profile within a representation or a solid.
  form: swept-name
  only: from_ifc
  value: $name
  ifc:
    either:
      - IfcRepresentation: {Items: {including: [$name as swept-name]}}
      - IfcMappedItem: {MappingSource: {IfcRepresentationMap: {MappedRepresentation: $name is swept-name}}}
      - IfcBooleanResult: {FirstOperand: $name is swept-name}
      - IfcSweptAreaSolid: {SweptArea: {IfcProfileDef: {ProfileName: $name}}}
  when: name

- id: section-of-member
  doc: A member has the name of its first section.
  form: scene-section
  only: from_ifc
  value: = stations[0].section.name if stations else none
  ifc: {IfcStructuralCurveMember: {as own-stations: $stations}}
  from_ifc: {stations: stations.stations}

# Units, as a `quantity` and a `name`.

- id: <kind>-unit-fact
  doc: CIS/2 may have several units of <quantity> in one file.
  for:
    - {kind: length, quantity: length}
    - {kind: plane_angle, quantity: angle}
    - {kind: mass, quantity: mass}
    - {kind: force, quantity: force}
    - {kind: pressure, quantity: pressure}
  form: scene-unit
  only: from_cis2
  value: {quantity: <quantity>, name: $name}
  cis2: {<kind>_unit: {as unit-spelling: $name}}

- table: unit-quantity
  columns: [quantity, ifc]
  rows: [[length, LENGTHUNIT], [angle, PLANEANGLEUNIT], [mass, MASSUNIT], [force, FORCEUNIT], [pressure, PRESSUREUNIT]]

- id: project-unit-fact
  doc: IFC's project has one of each.
  form: scene-unit
  only: from_ifc
  value: {quantity: $quantity, name: $name}
  ifc:
    IfcNamedUnit:
      UnitType: $quantity is unit-quantity
      as unit-spelling: $name
      via IfcUnitAssignment.Units: {}

- id: unit-spelling
  doc: What a person calls a unit.
  form: unit-spelling
  only: [from_cis2, from_ifc]
  value: = ((prefix or '') ~ name) | lower
  cis2: {either: [{si_unit: {prefix: $prefix, name: $name}}, $name as unit-name]}
  ifc: {either: [{IfcSIUnit: {Prefix: $prefix, Name: $name}}, $name as unit-name]}
