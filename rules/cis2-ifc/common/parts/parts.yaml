# A part in its place is an IFC element (Lipman 2009, B.1 and C.1): a located part in a detailed model, a design part
# (design.yaml) in a design model. Its `spec` is its stock (stock.yaml), and its `cuts` are in its own axes (cuts.yaml).

- fragment: carrying(form value)
  doc: One of an element's property sets, through a form.
  is:
    maybe via IfcRelDefinesByProperties.RelatedObjects (<form>):
      RelatingPropertyDefinition: {is <form>: <value>}

- fragment: parameters()
  doc: What IFC cannot say of a part.
  is:
    carrying(part): $stock
    carrying(section-set): $section
    carrying(fabrication): $fabrication
    carrying(camber): $camber
    each $cut in $cuts via IfcRelDefinesByProperties.RelatedObjects: {RelatingPropertyDefinition: $cut is cut}

- id: section-set
  doc: A part's section, with its cardinal point and hand.
  form: section-set
  shared: true
  value: $section
  ifc: {IfcPropertySet: {Name: Stepmap_Section, HasProperties: $section as section-properties}}

- function: kind_of(variant)
  doc: The word for a part's, a shape's or a feature's kind.
  is: variant | first if variant else none

- id: part
  doc: What located parts and design parts share. House rules amend this one.
  abstract: true
  cis2: {any: {try as part-facts: $known, try as display: $display}}
  ifc:
    IfcElement:
      Name: $name
      is ifc-choice: {model: $model}
      as ifc-part: {spec: $spec, cuts: $cuts, frame: $frame}
      maybe as role-word: $word
      read: {Name (as a fact): $facts.name}
      write:
        its entity: $role.entity
        ObjectType: $section.name
        Representation: {maybe: {IfcProductDefinitionShape: {Representations: [$body as part-shape]}}}
        maybe via IfcRelDefinesByType.RelatedObjects: {RelatingType: $type as part-type}
        maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $made_of as part-material}
        parameters():
  to_ifc:
    section: spec.part[kind_of(spec.part)].section
    facts-for-ifc(known section.name):
    built: build(spec.part, cuts, encoding)
    warn if built.fault: "it has no shape: {{ built.fault }}"
    note if built.remarks: "{{ built.remarks | unique | join('; ') }}"
    items: painted(built.solids, colour_for(display, chosen_role.entity))
    body: layered(items, display)
    stock: {part: $spec.part}
    fabrication: spec.fabrication
    camber: spec.camber
    cuts for n, cut in cuts: "merge(cut, {'set': numbered('Stepmap_Cut_', n)})"
    made_of: what_makes(spec.material, section if items else none)
    type:
      if mapped and items:
        {items: $items, made_of: $made_of, name: "= display.Type or section.name or chosen_role.entity[3:]", role: $chosen_role}

- ignore: section-labels
  ifc: [IfcBeam.ObjectType, IfcColumn.ObjectType, IfcMember.ObjectType, IfcRailing.ObjectType, IfcStair.ObjectType]
  because: It names the section, as the section does itself. Another exporter's is read as a hint.

- global: recognition_tolerances
  doc: How far a recognised part may be from its solid (docs/recognition.md).
  value: {distance: 0.9, volume: 0.008, hole: 0.12, triangles: 20000, odd_cuts: 12}

- global: equal_within
  doc: A recognised part's lengths are rounded to this, and its section's sizes to a tenth, so that equal pieces are one.
  value: 0.1

- global: long_flat
  doc: A plate that is named as a flat is a bar of that section, if it is this many times as long as it is wide.
  value: 4.0

- id: sound-parameters
  doc: What an element's own property sets say of it.
  form: sound-parameters
  only: from_ifc
  value: {stock: $stock, section: $section, cuts: $cuts, fabrication: $fabrication, camber: $camber}
  ifc: {IfcElement: parameters()}

- id: parameters-as-carried
  doc: An element's parameters, if they can all be read.
  form: carried-parameters
  only: from_ifc
  value: $sound
  ifc: {IfcElement: {try as sound-parameters: $sound}}
  when: sound

- id: damaged-parameters
  doc: Otherwise its shape is not believed, and the rest is kept where it can be read.
  form: carried-parameters
  only: from_ifc
  value: {fabrication: $fabrication, camber: $camber, damaged: true}
  ifc:
    IfcElement:
      this (fabrication): {try: {IfcElement: {carrying(fabrication): $fabrication}}}
      this (camber): {try: {IfcElement: {carrying(camber): $camber}}}

- id: ifc-part
  doc: An element's carried parameters are believed if they give its solid. Otherwise the solid is recognised.
  form: ifc-part
  only: from_ifc
  value:
    spec: {part: $part, material: $choice.material, fabrication: $stated.fabrication, camber: $stated.camber}
    part: $part
    cuts: = own_cuts + drilled
    frame: $frame
  ifc:
    IfcElement:
      this: $element
      maybe as ifc-choice: $choice
      maybe as ifc-body: $solid
      ObjectPlacement: $placed as frame
      as carried-parameters: $stated
  from_ifc:
    warn if stated.damaged: a property that describes it cannot be read, so it is recognised from its solid
    kind: kind_of(stated.stock.part)
    carried: carried_part(stated, kind, solid)
    cuts: with_volumes(carried, stated.cuts | sort(attribute='set'), solid) if stated.cuts else []
    believed: carried and matches_solid(carried, cuts, solid)
    fail if not believed and not solid: it has no solid that a rule reads
    foreign: none if kind else element
    find $names: $foreign as ifc-hints
    hints: names or hints_from(stated.section, kind)
    found: none if believed else recognise(solid, merge(hints, recognition_settings(kind, choice.model)))
    note if found and carried: its solid is not what its properties describe, and the solid was taken
    remark: "[found.remark, option_for(found.facets_of)] | select | join('; ')"
    note if remark and not found.misnamed: "{{ remark }}"
    warn if found.misnamed: "{{ remark }}"
    warn if believed and contradicts(stated.section.name, stated.section.shape):
      its sizes are not those of the `{{ stated.section.name }}` that it is called; the sizes were taken
    part: found.part if found else carried
    own_cuts: found.cuts if found else cuts
    frame: compose(placed or axes(), found.frame) if found else placed or axes()
    drill-for-bolts():

- function: recognition_settings(carried_kind, kind_of_model)
  doc: A part that stepmap wrote keeps its axes and its sizes, and an analysis member its ends.
  is:
    tolerances: = recognition_tolerances
    catalogues: = model_catalogues
    sections: = none if carried_kind else sections
    rounding: = none if carried_kind or kind_of_model == 'analysis' else equal_within
    flat_ratio: = none if carried_kind else long_flat

- function: option_for(facets_of)
  is:
    if facets_of: = 'sections=named makes it the `' ~ facets_of ~ '` that its corners lie on'

- function: carried_part(stated, kind, solid)
  doc: The part that the parameters describe. One of explicit shape has that from the element's solid.
  is:
    if kind == 'explicit':
      explicit: "= merge(stated.stock.part.explicit, {'section': stated.section, 'solid': before_cuts(solid, stated.cuts | length)})"
    if kind: "= {kind: merge(stated.stock.part[kind], {'section': stated.section, 'solid': none})}"

- function: hints_from(section, kind)
  doc: What helps to recognise a solid. `own` says that stepmap wrote it.
  is: "merge(section or {}, {'shape': kind_of(section.shape), 'kind': kind, 'own': kind is not none})"

- function: what_makes(material, section)
  is: "{'material': material} if material else none"

- id: part-material
  doc: What a part is made of.
  form: part-material
  only: to_ifc
  value: {material: $material}
  ifc: $material

- id: located-part
  doc: A part of an assembly, with its marks and its features (Lipman 2009, figures 18, 20 and 24).
  extends: part
  priority: 1
  cis2:
    located_part:
      item_name: $item_name
      item_description: $description
      descriptive_part: $spec as part
      read:
        its number: $number
        as cuts: $cuts
        maybe as assigned-mark: $assigned
        parent_assembly: {both: [$assembly, $group as assembly-facts]}
        location: $frame as frame
      write:
        parent_assembly: $parent
        location: $system
        each $cut in $cuts via located_feature_for_located_part.modified_part: feature-within($system)
    maybe located_part_marked:
      {piece_mark: $mark, prelim_mark: $preliminary, bar_code: $bar_code, quantity: $quantity, main_piece: $main}
  ifc:
    IfcElement:
      Description: $description
      Tag: $tag
      read: {maybe as assigned-mark: $assigned}
      maybe as ifc-foreign-marks: $foreign
      maybe as loose-part: $loose
      write:
        ObjectPlacement: {placed-within($assembly $local): $frame}
        if not group: in-storey($display.Storey)
      maybe via IfcRelAggregates.RelatedObjects:
        RelatingObject:
          read: {IfcElementAssembly: {this: $assembly, ObjectPlacement: $around as frame}}
          write: $assembly
      properties(Stepmap_Marks):
        PieceMark: {IfcLabel: $mark}
        PreliminaryMark: {IfcLabel: $preliminary}
        BarCode: {IfcLabel: $bar_code}
        Quantity: {IfcInteger: $quantity}
        MainPiece: {IfcBoolean: $main}
  from_ifc: {when: model == 'detailed'}
  to_ifc:
    mark (assigned): assigned or mark
    name: item_name or mark
    main: main if main is boolean else none
    local: relative(group.frame, frame) if group else frame
    role: role_of_part(spec.part, frame, group.word, group.main.frame or frame, not group or number == group.main.number)
    # These come after `role`, so that an amendment of it may use `mark`: the facts need the role.
    mark (as a fact): facts.mark if facts.mark != known.mark else mark
    tag: mark or item_name
  to_cis2:
    mark: assigned or piece_mark(mark, tag, name, foreign)
    main: foreign.main if foreign else main
    facts-for-cis2(mark):
    mark (as a fact): facts.mark
    item_name: facts.name
    local: relative(around or axes(), frame) if assembly else axes()
    make $parent: {if assembly: $assembly, else: loose-assembly()}
    make $system: {system-within(Part $parent $local): $frame}

- id: main-piece-unknown
  doc: A marked part must say whether it is the main piece.
  defaults: true
  cis2: {located_part_marked: {main_piece: U}}

# Features in their place. They are read as `cuts`, and written by the part that they belong to.

- fragment: feature-within(system)
  is:
    item_name: $cut.name
    item_description: $cut.description
    descriptive_feature: $cut as cut
    location:
      coord_system_cartesian_3d:
        coord_system_use: Feature Coordinate System
        coord_system_dimensionality: 3
        axes_definition: {as axes: = cut.frame or axes()}
      coord_system_child: {parent_coord_system: <system>}

- id: located-feature
  doc: A feature and its axes. One that no rule reads is not cut.
  form: located-feature
  only: from_cis2
  value: "= merge(cut, {'name': name, 'description': description, 'frame': own, 'world': world}) if cut else none"
  cis2:
    located_feature:
      item_name: $name
      item_description: $description
      descriptive_feature: {maybe: $cut as cut}
      location: {both: [$world as frame, {coord_system_cartesian_3d: {axes_definition: $own as axes}}]}
  from_cis2:
    warn if not cut: "feature {{ name }} is of a kind that no rule reads, and is not cut"

- fragment: features-of(kind list)
  is:
    each $one $item in <list> via located_feature_for_<kind>.modified_part:
      {this: $one as located-feature, item_number: {try: $item}}

- function: in_item_order(found)
  doc: Each `one` by its `item` number, so that renumbering or reordering the records changes nothing.
  is: found | sort(attribute='item') | map(attribute='one') | select | list

- id: cuts-of-located-part
  doc: A located part has the features of its stock, and its own.
  form: cuts
  only: from_cis2
  value: = in_item_order(of_stock) + own
  cis2:
    located_part:
      location: $frame as frame
      descriptive_part: {part: features-of(part $of_stock)}
      features-of(located_part $placed):
  from_cis2:
    own for cut in in_item_order(placed): "merge(cut, {'frame': relative(frame, cut.world), 'world': none})"

- id: cuts-of-design-part
  doc: So has a design part.
  assumes: The coordinate system of a feature of a part or of a design part is given in that part's axes.
  form: cuts
  only: from_cis2
  value: = in_item_order(of_stock) + in_item_order(own)
  cis2:
    design_part:
      design_part_spec: {part: features-of(part $of_stock)}
      features-of(design_part $own):
