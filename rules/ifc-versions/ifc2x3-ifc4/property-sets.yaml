# IFC4 wants each of an object's property sets to have a name of its own. Sets of one name become one, in which the
# last value of a property stands. If that hides a different value, the earlier sets are kept too, as `Name (1)` and
# so on.

- id: repeated-titles
  doc: The names that more than one of an object's property sets have.
  form: repeated-titles
  only: from_old
  value: = repeated(titles)
  old:
    either:
      - IfcObject:
          each $title in $titles via IfcRelDefinesByProperties.RelatedObjects:
            RelatingPropertyDefinition: {IfcPropertySet: {Name: $title}}
      - IfcTypeObject:
          HasPropertySets: {including: [{each $title in $titles: {IfcPropertySet: {Name: $title}}}]}

- id: set-contents
  form: named-list
  only: from_old
  value: {name: $title, items: $entries}
  old:
    IfcPropertySet:
      Name: $title
      HasProperties:
        each $item $name $value in $properties:
          both:
            - {IfcProperty: {this: $item, Name: $name}}
            - {either: [{IfcPropertySingleValue: {NominalValue: $value}}, $value]}
  from_old:
    entries for one in properties: {item: $one.item, name: $one.name, stated: [$one.name, $one.value]}

- function: all_entries(sets)
  is: flatten(sets | map(attribute='items') | list)

- function: last_of_each_name(entries)
  is: grouped(entries, 'name') | map(attribute='items') | map('last') | map(attribute='item') | list

- function: hides_a_value(entries)
  is: grouped(entries, 'stated') | length > grouped(entries, 'name') | length

- function: named(sets, name)
  is: sets | selectattr('name', 'eq', name) | list

- fragment: join-sets(sets)
  doc: Steps that give `joined`. Change them to merge sets in another way.
  is:
    merged for group in grouped(<sets>, 'name'):
      {name: $group.key, items: = last_of_each_name(all_entries(group.items))}
    hidden for n, set in <sets>:
      if named(<sets>[n + 1:], set.name) and hides_a_value(all_entries(named(<sets>, set.name))):
        name: = set.name ~ ' (' ~ named(<sets>[:n + 1], set.name) | length ~ ')'
        items: = set.items | map(attribute='item') | list
    joined: merged + hidden

- fragment: joined-set()
  is: {IfcPropertySet: {OwnerHistory: $history, Name: $set.name, HasProperties: $set.items}}

- id: sets-of-one-name
  aspect: true
  only: to_new
  old: {IfcObject: {this: $object, as repeated-titles: $titles, OwnerHistory: $history}}
  when: titles
  new:
    IfcObject:
      each $set in $joined via IfcRelDefinesByProperties.RelatedObjects:
        {OwnerHistory: $history, RelatingPropertyDefinition: joined-set()}
  let:
    $object:
      IfcObject:
        each $set in $sets via IfcRelDefinesByProperties.RelatedObjects:
          RelatingPropertyDefinition: {IfcPropertySet: {as named-list: $set}}
    namesakes: sets | selectattr('name', 'in', titles) | list
    join-sets(namesakes):
    note: "has several property sets named {{ titles | join(', ') }}, which IFC4 forbids; they are joined"

- id: joined-set-users
  doc: A set that has been joined no longer belongs to that object.
  only: to_new
  old:
    IfcRelDefinesByProperties:
      RelatingPropertyDefinition: {IfcPropertySet: {Name: $title}}
      RelatedObjects:
        both:
          - {including: [{both: [$any as repeated-titles, {not: {as repeated-titles: []}}]}]}
          - {each $object $titles in $users: {both: [$object, $titles as repeated-titles]}}
  new: {if others: {IfcRelDefinesByProperties: {RelatedObjects: $others}}, else: null}
  let:
    others for user in users: none if title in user.titles else user.object

- id: type-sets-of-one-name
  aspect: true
  only: to_new
  old:
    IfcTypeObject:
      as repeated-titles: $titles
      OwnerHistory: $history
      HasPropertySets: {each $held $set in $all: {both: [$held, {maybe: $set as named-list}]}}
  when: titles
  new: {IfcTypeObject: {HasPropertySets: [{each $other in $others: $other}, {each $set in $joined: joined-set()}]}}
  let:
    others for one in all: none if one.set and one.set.name in titles else one.held
    sets for one in all: one.set if one.set and one.set.name in titles else none
    join-sets(sets):
    note: "has several property sets named {{ titles | join(', ') }}, which IFC4 forbids; they are joined"

- id: empty-<class>
  doc: IFC2X3 has no empty list, table or reference, but it has a property without a value.
  for:
    - {class: IfcPropertyEnumeratedValue, empty: {EnumerationValues: null}}
    - {class: IfcPropertyListValue, empty: {ListValues: null}}
    - {class: IfcPropertyTableValue, empty: {DefiningValues: null}}
    - {class: IfcPropertyReferenceValue, empty: {PropertyReference: null}}
    - {class: IfcPropertyBoundedValue, empty: {UpperBoundValue: null, LowerBoundValue: null}}
  only: to_old
  new: {<class>: <empty>}
  old: {IfcPropertySingleValue: {}}

- renamed: set-point
  rows: [[IfcPropertySingleValue.NominalValue, IfcPropertyBoundedValue.SetPointValue]]

# The property sets that were entities of their own become plain ones, named as the entity was.
# A value from a select has a type already, and is listed as `raw`.

- fragment: plain-set(class values)
  is:
    only: to_new
    old: {<class>: {Name: $title, attributes(): <values>}}
    new: {IfcPropertySet: {Name: = title or '<class>', HasProperties: {properties(): <values>}}}

- id: energy-properties
  plain-set(IfcEnergyProperties): {EnergySequence: IfcLabel, UserDefinedEnergySequence: IfcLabel}

- id: electrical-properties
  plain-set(IfcElectricalBaseProperties):
    EnergySequence: IfcLabel
    UserDefinedEnergySequence: IfcLabel
    ElectricCurrentType: IfcLabel
    InputVoltage: IfcElectricVoltageMeasure
    InputFrequency: IfcFrequencyMeasure
    FullLoadCurrent: IfcElectricCurrentMeasure
    MinimumCircuitCurrent: IfcElectricCurrentMeasure
    MaximumPowerInput: IfcPowerMeasure
    RatedPowerInput: IfcPowerMeasure
    InputPhase: IfcInteger

- id: fluid-flow-properties
  plain-set(IfcFluidFlowProperties):
    PropertySource: IfcLabel
    UserDefinedPropertySource: IfcLabel
    TemperatureSingleValue: IfcThermodynamicTemperatureMeasure
    WetBulbTemperatureSingleValue: IfcThermodynamicTemperatureMeasure
    FlowrateSingleValue: raw
    FlowConditionSingleValue: IfcPositiveRatioMeasure
    VelocitySingleValue: IfcLinearVelocityMeasure
    PressureSingleValue: IfcPressureMeasure

- id: thermal-load-properties
  plain-set(IfcSpaceThermalLoadProperties):
    ApplicableValueRatio: IfcPositiveRatioMeasure
    ThermalLoadSource: IfcLabel
    PropertySource: IfcLabel
    SourceDescription: IfcText
    MaximumValue: IfcPowerMeasure
    MinimumValue: IfcPowerMeasure
    UserDefinedThermalLoadSource: IfcLabel
    UserDefinedPropertySource: IfcLabel
    ThermalLoadType: IfcLabel

- id: sound-properties
  only: to_new
  old:
    IfcSoundProperties:
      Name: $title
      attributes(): &sound {IsAttenuating: IfcBoolean, SoundScale: IfcLabel}
      SoundValues: {each $band $level in $bands: {IfcSoundValue: {Frequency: $band, SoundLevelSingleValue: $level}}}
  new:
    IfcPropertySet:
      Name: = title or 'IfcSoundProperties'
      HasProperties:
        - {each $property in $listed: $property}
        - each $band $level in $bands:
            IfcPropertySingleValue: {Name: "= 'SoundLevel at ' ~ band", NominalValue: $level}
  let:
    make $listed: {properties(): *sound }

- id: sound-value
  plain-set(IfcSoundValue): {Frequency: IfcFrequencyMeasure, SoundLevelSingleValue: raw}

- id: service-life-factor
  only: to_new
  old:
    IfcServiceLifeFactor:
      {Name: $title, PredefinedType: $factor, UpperValue: $upper, MostUsedValue: $usual, LowerValue: $lower}
  new:
    IfcPropertySet:
      Name: = title or 'IfcServiceLifeFactor'
      HasProperties:
        - IfcPropertyBoundedValue:
            {Name: $factor, UpperBoundValue: $upper, SetPointValue: $usual, LowerBoundValue: $lower}
