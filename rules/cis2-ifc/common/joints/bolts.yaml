# Bolted joints (Lipman 2009, C.4). CIS/2 has a layout of points; IFC has a fastener at each, and a proxy that stands
# for the layout. A bolt's shank runs along the joint's +x from under the head.

- id: bolting
  doc: A mechanism at each point of a layout (Lipman 2009, figure 22a).
  extends: joint-system
  value: {bolts: {points: $points, mechanism: $mechanism}}
  cis2: {joint_system_mechanical: {layout_points: $points as each point, mechanism: $mechanism as mechanism}}

- id: bolt-layout
  doc: A layout is a proxy with a fastener for each point (Lipman 2009, figure 22b).
  extends: joint-element
  value: {system: {bolts: {points: $points, mechanism: $mechanism}}}
  to_ifc:
    draw-mechanism():
    kind: main.kind | capitalize
    facts: {name: = main.name or kind, class: $main.kind, grade: $main.grade, diameter: $main.diameter, length: $main.length}
    note if not main.length: its {{ main.kind }} has no length, and is drawn without a shank
    make $type: $mechanism as fastener-type
  ifc:
    IfcBuildingElementProxy:
      ObjectType: Bolt layout
      via IfcRelAssignsToProduct.RelatingProduct:
        Name: Bolt layout
        RelatedObjects:
          each $point in $points:
            IfcMechanicalFastener:
              Name: $facts.name
              ObjectType: $kind
              Description: $facts.grade
              fastener-kind():
              NominalDiameter: $main.diameter
              NominalLength: $main.length
              ObjectPlacement:
                IfcLocalPlacement: {PlacementRelTo: $placement, RelativePlacement: {as axes: = axes(point)}}
              Representation: {maybe: {IfcProductDefinitionShape: {Representations: [$shape as part-shape]}}}
              via IfcRelDefinesByType.RelatedObjects: {RelatingType: $type}
              in-its-assembly():
              joint-facts():
              links():
              on-each-bolt():

- id: ifc-fastener
  doc: What IFC says of a mechanical fastener. Its own diameter and length win over those that its type carries.
  form: ifc-fastener
  only: from_ifc
  value:
    frame: = placed or axes()
    links: $links
    words: $words
    carried: $carried
    main: $main
    mechanism: = mechanism_of(carried, main)
  ifc:
    IfcMechanicalFastener:
      Name: $name
      Description: $description
      ObjectType: $object_type
      NominalDiameter: $diameter
      NominalLength: $length
      ObjectPlacement: $placed as frame
      this: $properties as properties
      maybe via IfcRelDefinesByType.RelatedObjects:
        RelatingType: {IfcTypeObject: {Name: $type_name, this: {maybe: $carried as fastener-type}}}
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: {IfcMaterial: {Name: $material}}}
      links():
  from_ifc:
    predefined: none
    diameter: diameter or none
    length: length or none
    texts-named(grades grade_properties):
    words: "[name, object_type, type_name, predefined] | select | join(' ')"
    main: >-
      merge(main_fastener(carried), {'diameter': diameter or main_fastener(carried).diameter, 'length': length or main_fastener(carried).length})
      if carried else
      {'kind': 'shear connector' if matches(words, joint_words.stud) else 'screw' if matches(words, joint_words.screw)
               else 'bolt',
       'name': name, 'diameter': diameter, 'length': length,
       'grade': grades[0] or captures(words, joint_words.grade)[0] or material}

- function: mechanism_of(carried, main)
  is: >-
    merge(carried, {'fasteners': replaced(carried.fasteners, main_fastener(carried), main)})
    if carried else {'fasteners': [main]}

- function: replaced(items, old, new)
  is: items[:index_of(items, old)] + [new] + items[index_of(items, old) + 1:]

- id: layout-of-fasteners
  doc: The fasteners of a layout are one joint, or several if they differ in kind or direction.
  extends: ifc-joint
  priority: 10
  ifc:
    IfcBuildingElementProxy:
      via IfcRelAssignsToProduct.RelatingProduct:
        RelatedObjects: {each $bolt in $bolts: {IfcMechanicalFastener: {this: $bolt as ifc-fastener}}}
  from_ifc:
    when: bolts
    fail if bolts | rejectattr('main.diameter') | list: one of its fasteners has no diameter
    words: bolts[0].words
    links: flatten(bolts | map(attribute='links') | list) | unique | list
    items for bolt in bolts: "[bolt.mechanism, bolt.frame]"
    found: layouts(items, placement)
    note if found | length > 1: its fasteners differ in kind or direction, and make {{ found | length }} joints
    split $layout: found
    frame: layout.frame
    system: {bolts: {points: $layout.points, mechanism: $layout.kind}}

- id: fastener-of-layout
  doc: Its layout has read it.
  only: to_cis2
  priority: 10
  when: model != 'analysis'
  ifc:
    IfcMechanicalFastener:
      via IfcRelAssignsToProduct.RelatedObjects: {RelatingProduct: {IfcBuildingElementProxy: {}}}
      joint-facts():
      this: {maybe: $solid as ifc-body}
  cis2: null

- id: bolt-group
  doc: Any other mechanical fastener is one joint, whose solid shows its bolts, as Tekla's bolt groups do.
  assumes: On a shank, a disc with flats is a nut and a round one a washer. One hardly wider than the shank is its hole.
  extends: ifc-joint
  priority: 9
  ifc:
    IfcMechanicalFastener:
      as ifc-fastener: $bolt
      maybe as ifc-body: $solid
      maybe as ifc-connection-part: $is_part
  from_ifc:
    when (a bolt): not is_part
    words: bolt.words
    links: bolt.links
    found: layouts(bolts_in(solid, bolt.main.diameter, bolt.main.length)) if solid else []
    fail if not found: its solid shows no bolt
    note if found | rejectattr('kind.head') | rejectattr('kind.rings') | list:
      it is drawn without a head or nut, so which way it points is not known
    split $layout: found
    warn if not bolt.main.diameter and layout.kind.diameter > bolt_bounds.diameter:
      it is too thick for a bolt, and becomes one all the same, so its shape is not kept
    frame: compose(placement, layout.frame)
    head: layout.kind.head
    main:
      diameter: = bolt.main.diameter or layout.kind.diameter
      length: = bolt.main.length or layout.kind.length
      position: = 0.0 if layout.kind.rings else none
      form: = form_with(head.sides) or 'circular' if head else none
      head: $head.length
      across: $head.across
    rings for ring in layout.kind.rings:
      kind: = 'nut' if ring.sides and ring.length > 0.4 * main.diameter else 'washer'
      form: = form_with(ring.sides)
      diameter: $main.diameter
      length: $ring.length
      across: $ring.across
      position: $ring.at
    mechanism: "bolt.mechanism if bolt.carried else {'fasteners': [merge(bolt.main, main)] + rings}"
    system: {bolts: {points: $layout.points, mechanism: $mechanism}}

- function: form_with(sides)
  is: "'hexagonal' if sides == 6 else 'square' if sides == 4 else none"

- ignore: bolt-labels
  ifc: [IfcBuildingElementProxy.ObjectType, IfcRelAssignsToProduct.Name]
  because: They only say what the instance is for.

- fragment: fastener-kind()
  doc: A fastener's predefined type, which IFC2X3 lacks.
  is: {}
