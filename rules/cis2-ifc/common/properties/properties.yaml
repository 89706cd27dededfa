# Properties that no schema foresees (Lipman 2009, E.4). A property is {set, kind, name, description, type, value}.
# CIS/2 has no sets, so a description such as `Property set "Tekla Common", IFCTEXT: ...` keeps the set and, where
# CIS/2's own type does not tell, IFC's. Properties of no set go to Stepmap_Properties.

- id: holders
  doc: The CIS/2 items whose properties and treatments an element has. Its own come first.
  form: holders
  only: from_cis2
  value: [{maybe: $item}, {maybe: $spec}, {each $parent in $parents: $parent}]
  cis2:
    either:
      - located_part: {this: $item, descriptive_part: $spec}
      - located_assembly: {this: $item, descriptive_assembly: $spec}
      - located_joint_system: {this: $item, descriptive_joint_system: $spec}
      - design_part: {design_part_spec: $spec, parent_assemblies: $parents}
      - design_joint_system: {design_joint_system_spec: $spec}
      - structural_frame_item: {this: $item}
      - any: {}

- global: has_properties
  from_cis2: {each $one in $all among item_property: {this: {peek: $one}}}
  from_ifc: {all: []}
  value: = all | length > 0

- id: assigned-properties
  doc: The properties of one item (Lipman 2009, figure 39a).
  form: assigned-properties
  only: from_cis2
  value: = found | select | list
  cis2:
    structural_frame_item: {each $one in $found via item_property_assigned.item: {property: $one as sound-property}}

- id: cis2-properties
  doc: All the properties of what becomes an element.
  form: properties
  only: from_cis2
  value: = flatten(lists)
  cis2: {any: {as holders: $holders}}
  from_cis2: {$holders: $lists as each assigned-properties}

- fragment: generic-sets()
  is:
    each $set in $sets via IfcRelDefinesByProperties.RelatedObjects: {RelatingPropertyDefinition: $set as generic-set}

- fragment: item-properties()
  is: {each $one in $properties via item_property_assigned.item: {property: $one as property}}

- id: properties-to-sets
  doc: An item's properties are its element's property sets (Lipman 2009, figure 39b).
  aspect: true
  only: to_ifc
  cis2: {any: {this: $item}}
  from_cis2:
    when: has_properties
    $item: $properties as properties
    sets: grouped(properties | rejectattr('set', 'in', restored_sets) | list, 'set')
  ifc: {IfcObject: generic-sets()}

- id: sets-to-<entity>
  doc: An element's property sets, and those of its type, are its item's properties.
  for: [{entity: structural_frame_item, item: $element}, {entity: design_part, item: $element as design-member}]
  aspect: true
  only: to_cis2
  ifc: {IfcObject: {this: $element, as properties: $properties}}
  cis2: {<entity>: {}}
  to_cis2:
    when: properties
    make $item: <item>
    add to $item: item-properties()

- id: <side>-sound-property
  doc: A property that can be read. It is tried first, so that a damaged one costs no other.
  for: [{side: cis2, form: property}, {side: ifc, form: foreign-property}]
  form: sound-property
  only: from_<side>
  value: $read
  <side>: {both: [$property, {try: $tried as <form>}]}
  from_<side>:
    when: tried is not none
    $property: $read as <form>

- id: damaged-property
  doc: A value that cannot be read costs its own property.
  form: sound-property
  only: [from_cis2, from_ifc]
  priority: -1
  value: = []
  cis2: {item_property: {property_name: $name}}
  ifc:
    either:
      - IfcPropertySingleValue: {Name: $name}
      - IfcPropertyListValue: {Name: $name}
      - IfcPropertyEnumeratedValue: {Name: $name}
      - IfcPropertyBoundedValue: {Name: $name}
      - IfcPhysicalSimpleQuantity: {Name: $name}
  let:
    warn: its property {{ name or 'of no name' }} has a value that cannot be read, and is left out

# CIS/2

- id: item-property
  doc: A property (Lipman 2009, figure 39a).
  form: property
  shared: true
  value: {set: $set, kind: $kind, name: $name, description: $description, type: $type, value: $value}
  cis2: {item_property: {property_name: $name, property_description: $text, property_value: $typed as property-value}}
  from_cis2:
    parts: captures(text or '', '(?s)^(Property|Quantity) set "(.*?)"(?:, (IFC\\w+))?(?::\\s(.*))?$')
    kind: parts[0] if parts else 'Property'
    set: parts[1] if parts else 'Stepmap_Properties'
    description: (parts[3] if parts else text) or none
    type: parts[2] if parts and parts[2] else typed.type
    value: typed.text if typed.text and not (parts and parts[2]) else typed.value
  to_cis2:
    typed: {type: "= carrier_of(type, value)", value: $value}
    text:
      if set == 'Stepmap_Properties': $description
      else: >-
        = kind ~ ' set "' ~ set ~ '"' ~ (', ' ~ type if type != typed.type else '')
        ~ (': ' ~ description if description else '')

- global: carriers
  doc: IFC's types that CIS/2 holds as another. Those not named here or below are held as text, a flag or a number.
  value:
    {IFCPOSITIVELENGTHMEASURE: IFCLENGTHMEASURE, IFCNONNEGATIVELENGTHMEASURE: IFCLENGTHMEASURE,
     IFCPOSITIVEPLANEANGLEMEASURE: IFCPLANEANGLEMEASURE, IFCMODULUSOFELASTICITYMEASURE: IFCPRESSUREMEASURE,
     IFCSHEARMODULUSMEASURE: IFCPRESSUREMEASURE, IFCPLANARFORCEMEASURE: IFCPRESSUREMEASURE,
     IFCMASSDENSITYMEASURE: density, IFCWARPINGCONSTANTMEASURE: warping}

- global: measured_types
  value: [IFCLENGTHMEASURE, IFCAREAMEASURE, IFCVOLUMEMEASURE, IFCMASSMEASURE, IFCTIMEMEASURE, IFCPLANEANGLEMEASURE,
          IFCTHERMODYNAMICTEMPERATUREMEASURE, IFCFORCEMEASURE, IFCPRESSUREMEASURE, IFCTORQUEMEASURE,
          IFCLINEARFORCEMEASURE, IFCLINEARSTIFFNESSMEASURE, IFCROTATIONALSTIFFNESSMEASURE, IFCMOMENTOFINERTIAMEASURE,
          IFCSECTIONMODULUSMEASURE, IFCMASSPERLENGTHMEASURE, IFCRATIOMEASURE, IFCFREQUENCYMEASURE,
          IFCLINEARVELOCITYMEASURE, IFCACCELERATIONMEASURE]

- function: carrier_of(type, value)
  is:
    if value is string: IFCLABEL
    if value is boolean: IFCBOOLEAN
    if carriers[type]: = carriers[type]
    if type in measured_types: $type
    if value is integer: IFCINTEGER
    else: IFCREAL

- id: <cis2>-property
  doc: A value without a unit.
  for:
    - {cis2: descriptive_measure, type: IFCLABEL}
    - {cis2: boolean_value, type: IFCBOOLEAN}
    - {cis2: count_measure, type: IFCINTEGER}
    - {cis2: ratio_measure, type: IFCRATIOMEASURE}
    - {cis2: numeric_measure, type: IFCREAL}
  form: property-value
  value: {type: <type>, value: $value}
  cis2: {<cis2>: $value}
  from_cis2: {when: "'<type>' != 'IFCINTEGER' or value == value | int"}

- id: <form>-property
  doc: A value with its unit.
  for:
    - {form: length, cis2: length, type: IFCLENGTHMEASURE}
    - {form: area, cis2: area, type: IFCAREAMEASURE}
    - {form: volume, cis2: volume, type: IFCVOLUMEMEASURE}
    - {form: mass, cis2: mass, type: IFCMASSMEASURE}
    - {form: time, cis2: time, type: IFCTIMEMEASURE}
    - {form: absolute-temperature, cis2: thermodynamic_temperature, type: IFCTHERMODYNAMICTEMPERATUREMEASURE}
    - {form: force, cis2: force, type: IFCFORCEMEASURE}
    - {form: pressure, cis2: pressure, type: IFCPRESSUREMEASURE}
    - {form: moment, cis2: moment, type: IFCTORQUEMEASURE}
    - {form: force-per-length, cis2: force_per_length, type: IFCLINEARFORCEMEASURE}
    - {form: linear-stiffness, cis2: linear_stiffness, type: IFCLINEARSTIFFNESSMEASURE}
    - {form: rotational-stiffness, cis2: rotational_stiffness, type: IFCROTATIONALSTIFFNESSMEASURE}
    - {form: inertia, cis2: inertia, type: IFCMOMENTOFINERTIAMEASURE}
    - {form: modulus, cis2: modulus, type: IFCSECTIONMODULUSMEASURE}
    - {form: mass-per-length, cis2: mass_per_length, type: IFCMASSPERLENGTHMEASURE}
    - {form: frequency, cis2: frequency, type: IFCFREQUENCYMEASURE}
    - {form: linear-velocity, cis2: linear_velocity, type: IFCLINEARVELOCITYMEASURE}
    - {form: linear-acceleration, cis2: linear_acceleration, type: IFCACCELERATIONMEASURE}
  form: property-value
  value: {type: <type>, value: $value}
  cis2:
    read:
      measure_with_unit:
        value_component: {raw: {<cis2>_measure: _}}
        unit_component: $scale is known-unit
        as <form>: $value
    write: $value as <form>

- id: angle-property
  doc: A property's angle may be of any size.
  form: property-value
  value: {type: IFCPLANEANGLEMEASURE, value: $value}
  cis2:
    read:
      measure_with_unit:
        value_component: {raw: {plane_angle_measure: _}}
        unit_component: $scale is known-unit
        as measure: $value
    write: $value as angle

- id: <form>-property
  doc: A value whose unit alone tells its kind.
  for: [{form: density}, {form: warping}]
  form: property-value
  only: to_cis2
  value: {type: <form>, value: $value}
  cis2: $value as <form>

- id: other-property
  doc: Any other value is a number, or text with the name of its unit.
  form: property-value
  only: from_cis2
  priority: -1
  value:
    type: "= 'IFCLABEL' if unit or number is string else 'IFCREAL'"
    value: = number * scale if scale else number
    text: "= number ~ ' ' ~ unit if unit else none"
  cis2:
    either:
      - measure_with_unit:
          value_component: number($number)
          unit_component: {both: [$unit as unit-name, {maybe: $scale as known-unit}]}
      - number($number)
      - $number

# IFC

- id: ifc-properties
  doc: The properties of an element, then those of its type that it does not have itself.
  form: properties
  only: from_ifc
  value: = own + inherited
  ifc:
    IfcObjectDefinition:
      each $set in $sets via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition: $set is foreign-set
      maybe via IfcRelDefinesByType.RelatedObjects:
        RelatingType: {IfcTypeObject: {HasPropertySets: {including: [{each $set in $typed: $set as foreign-set}]}}}
  from_ifc:
    own: flatten(sets)
    names for one in own if typed else []: "[one.set, one.name]"
    inherited for one in flatten(typed or []): one if [one.set, one.name] not in names

- id: foreign-set
  doc: Any set but those that stepmap reads by their own rules, or derives.
  form: foreign-set
  only: from_ifc
  value: $properties
  ifc:
    either:
      - IfcPropertySet: {Name: $set, Description: $about, HasProperties: $members}
      - IfcElementQuantity: {Name: $set, Description: $about, its entity: $quantities, Quantities: $members}
  from_ifc:
    when: set == 'Stepmap_Properties' or (set or '') is not startingwith('Stepmap_') and set not in house_sets
    when (map): (set or '') | lower not in map_sets
    $members: {including: [{each $one in $lists: $one as sound-property}]}
    found: flatten(lists) | rejectattr('value', 'none') | list
    kept: found if about != derived_note or is_edited(found, quantities) else []
    properties for one in kept:
      {set: = set or 'Unnamed', kind: "= 'Quantity' if quantities else 'Property'", name: = one.name or '',
       description: = one.description or none, type: $one.type, value: $one.value}

- id: foreign-property
  doc: A single value is one property; a list or an enumeration has one for each item, and a range one for each end.
  form: foreign-property
  only: from_ifc
  value: $properties
  ifc:
    IfcSimpleProperty:
      Name: $name
      explained(): $description
      this:
        either:
          - IfcPropertySingleValue: {NominalValue: $single as ifc-value, Unit: $unit as property-unit}
          - IfcPropertyListValue: {ListValues: $values as each ifc-value, Unit: $unit as property-unit}
          - IfcPropertyEnumeratedValue: {EnumerationValues: $values as each ifc-value}
          - IfcPropertyBoundedValue:
              {LowerBoundValue: $lower as ifc-value, UpperBoundValue: $upper as ifc-value, Unit: $unit as property-unit}
  from_ifc:
    found: ([single, lower, upper] + (values or [])) | select | list
    doubt:
      if found and found[0].type == 'IFCTHERMODYNAMICTEMPERATUREMEASURE': = (unit.start or ifc_temperature).doubt
    warn if doubt: "{{ doubt }}"
    properties for one in found:
      name:
        if one == lower: = name ~ ' (lower)'
        if one == upper: = name ~ ' (upper)'
        else: = name ~ ''
      description: $description
      type: $one.type
      value: = value_of(one, unit)

- id: complex-property
  doc: The members of a complex property take its name before their own.
  form: foreign-property
  only: from_ifc
  value: $properties
  ifc: {IfcComplexProperty: {Name: $name, HasProperties: {including: [{each $one in $lists: $one as sound-property}]}}}
  from_ifc: {properties for one in flatten(lists): "merge(one, {'name': name ~ '.' ~ one.name})"}

- id: ifc-value
  doc: A value as it stands, and in our units.
  form: ifc-value
  only: from_ifc
  value: {type: = type | upper, value: $value, raw: $raw}
  ifc: {both: [{typed $type: $value}, {raw: {typed $type: $raw}}]}
  when: value is string or value is number or value is boolean

- id: property-unit
  doc: A property's own unit.
  form: property-unit
  only: from_ifc
  value: {scale: $scale, name: $name, start: $start}
  ifc: {any: {maybe as known-unit: $scale, as unit-name: $name, as unit-zero: $start}}

- function: value_of(one, unit)
  doc: A property's own unit wins over the project's, and a temperature is absolute.
  is:
    if one.value is string or one.value is boolean: $one.value
    else: = scaled_number(one, unit) + scale_start(one.type, unit)

- function: scaled_number(one, unit)
  is:
    if unit.scale and (one.type in carriers or one.type in measured_types): = one.raw * unit.scale
    else: $one.value

- function: scale_start(type, unit)
  doc: Where the scale of a value starts.
  is:
    if type == 'IFCTHERMODYNAMICTEMPERATUREMEASURE': = (unit.start or ifc_temperature).zero
    else: 0

- id: <kind>-quantity
  doc: A quantity is a property of a set of quantities.
  for:
    - {kind: Length, type: IFCLENGTHMEASURE}
    - {kind: Area, type: IFCAREAMEASURE}
    - {kind: Volume, type: IFCVOLUMEMEASURE}
    - {kind: Weight, type: IFCMASSMEASURE}
    - {kind: Time, type: IFCTIMEMEASURE}
    - {kind: Count, type: IFCCOUNTMEASURE}
  form: [foreign-property, quantity]
  value: [{name: $name, description: $description, type: <type>, value: $value}]
  ifc:
    IfcQuantity<kind>:
      Name: $name
      Description: $description
      <kind>Value: {write: $value, read: {both: [$scaled, {raw: $raw}]}}
      Unit: {read: $unit as property-unit}
  from_ifc: {value: raw * unit.scale if unit.scale else scaled}

- id: generic-set
  doc: Properties of one set. Those of one name are a list.
  form: generic-set
  only: to_ifc
  shared: true
  value: {key: $name, items: $items}
  to_ifc: {properties: "grouped(items | unique | list, 'name')"}
  ifc: {IfcPropertySet: {Name: $name, HasProperties: $properties as each generic-property}}

- id: generic-quantities
  doc: Quantities come back as quantities.
  form: generic-set
  only: to_ifc
  shared: true
  priority: 1
  value: {key: $name, items: $items}
  when: not items | rejectattr('kind', 'eq', 'Quantity') | list
  to_ifc: {quantities for one in items | unique(attribute='name'): "[one]"}
  ifc: {IfcElementQuantity: {Name: $name, Quantities: $quantities as each quantity}}

- id: single-property
  doc: A property with one value.
  form: generic-property
  only: to_ifc
  shared: true
  value: {key: $name, items: [{description: $description, type: $type, value: $value}]}
  to_ifc: {type: known_type(type)}
  ifc:
    IfcPropertySingleValue:
      Name: = name or ''
      explained(): $description
      NominalValue: {typed $type: $value}

- id: list-property
  doc: A property with several, which are text unless they are of one type.
  form: generic-property
  only: to_ifc
  shared: true
  value: {key: $name, items: $items}
  to_ifc:
    alike: items | map(attribute='type') | unique | list | length == 1
    type: known_type(items[0].type) if alike else 'IFCLABEL'
    values for one in items: one.value if alike else one.value | string
  ifc: {IfcPropertyListValue: {Name: = name or '', ListValues: {each $value in $values: {typed $type: $value}}}}

- function: known_type(type)
  doc: The nearest type that this version of IFC has.
  is: type
