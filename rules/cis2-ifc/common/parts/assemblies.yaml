# Assemblies of a detailed model, nested to any depth (Lipman 2009, C.1). One is made when something belongs to it.

- table: assembly-place
  columns: [cis2, ifc]
  rows: [[shop_process, FACTORY], [site_process, SITE], [undefined, NOTDEFINED]]

- id: assembly
  doc: An assembly, in the structure or in another assembly (Lipman 2009, figure 18).
  on_demand: true
  priority: 2
  cis2:
    located_assembly:
      item_name: $item_name
      item_description: $description
      descriptive_assembly: $spec as assembly-spec
      try as phase: $phase
      try as display: $display
      parent_structure:
        read: {maybe: {located_assembly: {this: $parent, location: $around as frame}}}
        write: $parent
      location:
        read: $frame as frame
        write:
          coord_system_cartesian_3d:
            {coord_system_use: Assembly Coordinate System, coord_system_dimensionality: 3, axes_definition: $local as axes}
          maybe coord_system_child: {parent_coord_system: location of $parent}
    maybe located_assembly_child: {write: {parent_structure: $parent}}
    maybe located_assembly_marked:
      {assembly_mark: $mark, client_mark: $client, prelim_mark: $preliminary, shipping_mark: $shipping, bar_code: $bar_code}
  ifc:
    IfcElementAssembly:
      Name: $name
      Description: $description
      Tag: $tag
      as ifc-class: no-part
      maybe as ifc-assembly-marks: $foreign
      read: {Name (as a fact): $facts.name}
      AssemblyPlace: $place as assembly-place
      PredefinedType: $type
      ObjectPlacement: {placed-within($parent $local): $frame}
      maybe via IfcRelAggregates.RelatedObjects:
        RelatingObject:
          read: {IfcElementAssembly: {this: $parent, ObjectPlacement: $around as frame}}
          write: $parent
      write:
        if not parent: in-storey($display.Storey)
      carrying(assembly-spec): $spec
      properties(Stepmap_Marks):
        AssemblyMark: {IfcLabel: $mark}
        ClientMark: {IfcLabel: $client}
        PreliminaryMark: {IfcLabel: $preliminary}
        ShippingMark: {IfcLabel: $shipping}
        BarCode: {IfcLabel: $bar_code}
  to_ifc:
    name: item_name or mark
    facts: {name: $name, mark: $mark, class: = spec.use or none, phase: $phase}
    name (as a fact): facts.name
    mark (as a fact): facts.mark
    tag: mark or item_name
    place: spec.place
    use: facts.class or description or ''
    type: assembly_types | select('in', use | upper) | first | default('NOTDEFINED')
    local: relative(around, frame) if parent else frame
  to_cis2:
    mark: assembly_mark(mark, tag, name, foreign)
    facts: {name: $facts.name, mark: "= as_read(facts, 'mark') or mark", class: $spec.use}
    mark (as a fact): facts.mark
    item_name: facts.name
    make $whole: descriptive_assembly of $parent
    spec: >-
      merge(spec or {'name': foreign.mark or name, 'use': type | lower if type in assembly_types else none},
            {'place': place, 'whole': whole})
    local: relative(around or axes() if parent else cis2_axes, frame or axes())

- global: assembly_types
  doc: IFC's types of assembly, which an assembly's use or description may name.
  value: [TRUSS, GIRDER, BRACED_FRAME, RIGID_FRAME, BEAM_GRID]

- id: manufacturing-assembly
  doc: How and where an assembly is made.
  form: assembly-spec
  shared: true
  value:
    {name: $name, description: $description, use: $use, place: $place, sequence: $sequence, number: $number,
     complexity: $complexity, treatment: $treatment, stage: $stage, whole: $whole}
  cis2:
    assembly_manufacturing:
      item_name: $name
      item_description: $description
      life_cycle_stage: $stage
      assembly_use: $use
      place_of_assembly: $place
      assembly_sequence: $sequence
      assembly_sequence_number: $number
      complexity: $complexity
      surface_treatment: $treatment
    maybe assembly_manufacturing_child: {parent_assembly: $whole}
  ifc:
    property-set(Stepmap_Assembly):
      Name: {IfcLabel: $name}
      Description: {IfcText: $description}
      LifeCycleStage: {IfcLabel: $stage}
      Use: {IfcText: $use}
      Sequence: {IfcText: $sequence}
      SequenceNumber: {IfcInteger: $number}
      Complexity: {IfcLabel: $complexity}
      SurfaceTreatment: {IfcText: $treatment}

- id: other-assembly
  doc: Located parts should not belong to a design assembly, but some do.
  form: assembly-spec
  only: from_cis2
  value: {name: $name, description: $description, use: $use}
  cis2:
    assembly: {item_name: $name, item_description: $description}
    maybe assembly_design_structural_member_linear: {linear_member_type: $use}

- id: assembly-facts
  doc: An assembly's frame, the word for its role, and its main part, which is the one so marked or else the longest.
  form: assembly-facts
  only: from_cis2
  value:
    frame: $frame
    word: = role_named(spec.use) or role_named(description) or role_named(spec.description)
    main: = (parts | selectattr('main', 'eq', true) | list or parts) | sort(attribute='rank,item') | first
  cis2:
    located_assembly:
      item_description: $description
      location: $frame as frame
      descriptive_assembly: $spec as assembly-spec
      each $part in $parts via located_part.parent_assembly: {as candidate: $part}

- id: candidate
  doc: A part that might be its assembly's main one. The longer, the lower its rank; its item number settles a tie.
  form: candidate
  only: from_cis2
  value:
    {number: $number, item: $item, frame: $frame, main: $main,
     rank: = 0.0 - (part_length(spec.part) if spec and frame else -1)}
  cis2:
    located_part:
      {its number: $number, item_number: {try: $item}, location: {try: $frame as frame},
       descriptive_part: {try: $spec as part}}
    maybe located_part_marked: {main_piece: $main}
