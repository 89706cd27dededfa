# The parts that `stepmap view` draws and `stepmap diff` compares. They are read from IFC: a CIS/2 file is converted
# first, in memory.

- id: scene-label
  doc: What a person knows a product by.
  form: scene-label
  only: from_ifc
  value:
    {key: $number, parent: = layout or parent, class: "= entity[3:]", name: $name, mark: $tag, guid: $guid,
     section: $section}
  ifc:
    IfcProduct:
      its number: $number
      its entity: $entity
      GlobalId: $guid
      Name: $name
      maybe as scene-section: $section
      this: {maybe: {IfcElement: {Tag: $tag}}}
      maybe via IfcRelAggregates.RelatedObjects: {RelatingObject: {IfcElement: {its number: $parent}}}
      maybe via IfcRelAssignsToProduct.RelatedObjects:
        RelatingProduct: {IfcBuildingElementProxy: {its number: $layout, Representation: null}}

- id: scene-part
  doc: Every element but an opening. One that has no body and holds others, as a bolt layout does, is an assembly.
  form: scene-part
  only: from_ifc
  value:
    label: $label
    frame: $frame
    solid: $solid
    assembly: = solid is none and (pieces or bolts or label.class == 'ElementAssembly') | bool
    fastener: = label.class == 'MechanicalFastener'
    colour: = class_colours[label.class | replace('StandardCase', '')] | default(class_colours.other)
  ifc:
    IfcElement:
      this:
        not: {either: [{IfcFeatureElement: {}}, {IfcVirtualElement: {}}]}
      as scene-label: $label
      maybe as ifc-body: $solid
      ObjectPlacement: $frame as frame
      maybe via IfcRelAggregates.RelatingObject: {this: $pieces}
      maybe via IfcRelAssignsToProduct.RelatingProduct: {RelatedObjects: {including: [{IfcElement: {}}]}, this: $bolts}

- global: class_colours
  doc: Red, green, blue and opacity.
  value:
    Beam: [95, 140, 195, 255]
    Column: [190, 105, 85, 255]
    Member: [110, 170, 130, 255]
    Plate: [225, 185, 90, 255]
    DiscreteAccessory: [225, 185, 90, 255]
    MechanicalFastener: [205, 210, 218, 255]
    Fastener: [140, 110, 170, 255]
    Window: [150, 200, 230, 90]
    other: [185, 185, 178, 255]

- id: scene-properties
  doc: The tables that the page shows of a product. Those of its type come last.
  form: scene-properties
  only: from_ifc
  value: "= ([{'name': 'General', 'rows': general}] if general else []) + own + (typed or [])"
  ifc:
    IfcProduct:
      Description: $description
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $material is material-name}
      each $table in $own via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition: $table is property-table
      maybe via IfcRelDefinesByType.RelatedObjects: {RelatingType: $type as type-tables}
  from_ifc:
    typed: type.tables if type else none
    rows:
      - {name: Description, value: $description}
      - {name: Material, value: = material or (type.material if type else none)}
    general: rows | selectattr('value') | list

- id: type-tables
  doc: What a type says of all its elements.
  form: type-tables
  only: from_ifc
  value: {tables: $tables, material: $material}
  ifc:
    IfcTypeObject:
      HasPropertySets: {maybe: {including: [{each $table in $tables: $table is property-table}]}}
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $material is material-name}

- id: material-name
  doc: The name of a material, or the names of several.
  form: material-name
  only: from_ifc
  value: "= materials | map(attribute='name') | select | unique | join(', ') or none"
  ifc: $materials as ifc-materials

- id: property-table
  doc: A property set, or a set of quantities.
  form: property-table
  only: from_ifc
  value: {name: "= name or ''", rows: = rows | select | list}
  ifc:
    either:
      - IfcPropertySet: {Name: $name, HasProperties: {including: [{each $row in $rows: {try: $row as property-row}}]}}
      - IfcElementQuantity: {Name: $name, Quantities: {including: [{each $row in $rows: {try: $row as property-row}}]}}

- global: measure_units
  doc: The units that rules see.
  value: {IFCLENGTHMEASURE: mm, IFCPOSITIVELENGTHMEASURE: mm, IFCAREAMEASURE: mm², IFCVOLUMEMEASURE: mm³,
          IFCPLANEANGLEMEASURE: rad, IFCMASSMEASURE: t, IFCFORCEMEASURE: N, IFCPRESSUREMEASURE: MPa}

- id: single-value-row
  doc: A property of one value.
  form: property-row
  only: from_ifc
  value: {name: $name, value: $value, unit: "= measure_units[(type or '') | upper] | default(none)"}
  ifc: {IfcPropertySingleValue: {Name: $name, Unit: null, NominalValue: {maybe: {typed $type: $value}}}}

- id: own-unit-row
  doc: A property with a unit of its own is shown as it stands.
  form: property-row
  only: from_ifc
  value: {name: $name, value: $value, unit: $unit}
  ifc:
    IfcPropertySingleValue: {Name: $name, Unit: {maybe: $unit as unit-spelling}, NominalValue: {maybe: number($value)}}

- id: listed-values-row
  doc: A property of several values.
  form: property-row
  only: from_ifc
  value: {name: $name, value: $values}
  ifc:
    either:
      - IfcPropertyListValue: {Name: $name, ListValues: $values}
      - IfcPropertyEnumeratedValue: {Name: $name, EnumerationValues: $values}

- id: <kind>-row
  doc: A quantity of <kind>, in the unit that a steel list has.
  for:
    - {kind: Length, scale: 1, unit: mm}
    - {kind: Area, scale: 1.0e-6, unit: m²}
    - {kind: Volume, scale: 1.0e-9, unit: m³}
    - {kind: Weight, scale: 1000, unit: kg}
  form: property-row
  only: from_ifc
  value: {name: $name, value: = value * <scale>, unit: <unit>}
  when: value is number
  ifc: {IfcQuantity<kind>: {Name: $name, Unit: null, <kind>Value: $value}}
