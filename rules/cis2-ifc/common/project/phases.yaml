# Detailers give a part's phase and lot as properties. In CIS/2 a phase is a zone, and a lot is a sequence within it.

- global: phase_properties
  doc: The names of those properties, as regular expressions.
  value: {phase: "(?i)^(phase|fase|teilsystem)( ?(number|nummer|no))?$", lot: "(?i)^(lot|los) ?(name|number|nummer|no)?$"}

- fragment: values-named(name pattern)
  doc: A step that gives the values of the `properties` whose names fit a pattern.
  is:
    <name> for one in properties or []: one.value if one.value and matches(one.name, <pattern>)

- id: ifc-phase
  doc: An element's phase and lot. An assembly that states none has those of its first part.
  form: ifc-phase
  only: from_ifc
  value:
    if phases: {phase: "= phases[0] | string", lot: "= lots[0] | string if lots else none"}
    else: = flatten(held) | select | first or none
  ifc:
    IfcElement:
      as properties: $properties
      each $parts in $held via IfcRelAggregates.RelatingObject:
        RelatedObjects: {including: [{each $part in $parts: $part is ifc-phase}]}
  from_ifc:
    values-named(phases phase_properties.phase):
    values-named(lots phase_properties.lot):

- id: lot-as-sequence
  doc: A lot is a sequence within its phase.
  form: phase-zone
  only: to_cis2
  shared: true
  value: {phase: $phase, lot: $lot}
  when: lot
  cis2:
    zone_of_structure_sequence:
      zone_name: = numbered_as('Lot', lot)
      zone_for_structure: the structure
      parent_zone: {as phase-zone: {phase: $phase, lot: null}}

- id: phase-as-zone
  doc: A phase is a zone of the structure.
  form: phase-zone
  only: to_cis2
  shared: true
  value: {phase: $phase, lot: null}
  cis2: {zone_of_structure: {zone_name: "= numbered_as('Phase', phase)", zone_for_structure: the structure}}

- function: numbered_as(word, name)
  is: word ~ ' ' ~ name if matches(name, '^[0-9]+$') else name

- id: in-phase
  doc: An assembly that is in no other, and in no zone, stands in its phase.
  aspect: true
  only: to_cis2
  priority: -1
  ifc: {IfcElementAssembly: {as ifc-phase: $phase}}
  cis2: {located_assembly: {parent_structure: $phase as phase-zone}}
  when: phase
