# What users look for in a viewer: the standard property sets and quantities. They are worked out from a part's section
# or outline, before any cut. On the way back they are dropped, unless someone has added to them.

- global: derived_note
  doc: The description that marks such a set.
  value: Derived by stepmap

- function: is_edited(properties, quantities)
  is: >-
    not quantities and (properties | rejectattr('name', 'in', ['Reference', 'LoadBearing', 'Span']) | list
                        or properties | selectattr('value', 'false') | list)

- fragment: measure-part()
  doc: A part's length, areas, volume and, where the density is known, weight.
  is:
    $material: $density as density-of
    sizes: part_quantities(part)
    its_kind: part[kind_of(part)]
    measures:
      reference: = its_kind.section.name or called or none
      length: $sizes.length
      section_area: $sizes.section_area
      surface_area: $sizes.surface_area
      volume: $sizes.volume
      weight: = sizes.volume * density if sizes and density else none
      thickness: $its_kind.thickness
      face_area: = sizes.volume / its_kind.thickness if sizes and its_kind.thickness else none

- id: part-measures
  doc: Equal parts are measured once.
  form: part-measures
  only: from_cis2
  cis2: {part: {this: $spec as part}}
  from_cis2:
    material: spec.material
    part: spec.part
    called: spec.fabrication.name
    measure-part():
  value: $measures

- fragment: quantity(name kind value)
  is: {maybe: {shared: {IfcQuantity<kind>: {Name: <name>, <kind>Value: <value>}}}}

- id: <kind>-quantities
  doc: The base quantities of a <kind> (buildingSMART's Qto_<kind>BaseQuantities).
  for:
    - {kind: Beam, sizes: &linear [quantity(Length Length): $length, quantity(CrossSectionArea Area): $section_area,
                                   quantity(GrossSurfaceArea Area): $surface_area]}
    - {kind: Column, sizes: *linear}
    - {kind: Member, sizes: *linear}
    - {kind: Plate, sizes: [quantity(Width Length): $thickness, quantity(GrossArea Area): $face_area]}
  form: <kind>-quantities
  only: to_ifc
  shared: true
  value:
    {length: $length, section_area: $section_area, surface_area: $surface_area, thickness: $thickness,
     face_area: $face_area, volume: $volume, weight: $weight}
  ifc:
    IfcElementQuantity:
      Name: Qto_<kind>BaseQuantities
      Description: = derived_note
      Quantities:
        - for <size> in <sizes>: <size>
        - quantity(GrossVolume Volume): $volume
        - quantity(GrossWeight Weight): $weight

- id: <kind>-common
  doc: The common properties of a <kind> (buildingSMART's Pset_<kind>Common).
  for: [{kind: Beam, span: length}, {kind: Member, span: length}, {kind: Column, span: none}, {kind: Plate, span: none}]
  form: <kind>-common
  only: to_ifc
  value: {reference: $reference, length: $length}
  to_ifc: {span: <span>}
  ifc:
    shared:
      IfcPropertySet:
        Name: Pset_<kind>Common
        Description: = derived_note
        HasProperties:
          - property(Reference IfcIdentifier): $reference
          - shared: {IfcPropertySingleValue: {Name: LoadBearing, NominalValue: {IfcBoolean: true}}}
          - property(Span IfcPositiveLengthMeasure): $span

- id: standard-sets-of-<kind>
  doc: Each <kind> gets both, unless it has sets of these names already.
  for: [{kind: Beam}, {kind: Column}, {kind: Member}, {kind: Plate}]
  aspect: true
  only: to_ifc
  cis2:
    either:
      - located_part: {this: $item, descriptive_part: $measures as part-measures}
      - design_part: {this: $item, design_part_spec: $measures as part-measures}
  from_cis2:
    holder: item if has_properties else none
    $holder: $properties as properties
    taken: properties | map(attribute='set') | list if properties else []
  ifc:
    Ifc<kind>:
      if 'Pset_<kind>Common' not in taken:
        carrying(<kind>-common): $measures
      if measures.volume and 'Qto_<kind>BaseQuantities' not in taken:
        carrying(<kind>-quantities): $measures
