# An object of a class that the target lacks becomes the nearest class that it has, or else a proxy.
# It keeps its GUID, shape, properties and relationships, and Stepmap_Migration.FormerClass says what it was.

- fragment: class-record()
  is:
    IfcPropertySet:
      OwnerHistory: $history
      Name: Stepmap_Migration
      HasProperties: [{IfcPropertySingleValue: {Name: FormerClass, NominalValue: {IfcLabel: $class}}}]

- fragment: former-class()
  doc: Reads an object's class, and whether an earlier step has already recorded one.
  is:
    its entity: $class
    OwnerHistory: $history
    maybe via IfcRelDefinesByProperties.RelatedObjects:
      RelatingPropertyDefinition: {both: [$recorded, {IfcPropertySet: {Name: Stepmap_Migration}}]}

- fragment: record-class()
  is:
    if recorded is none:
      via IfcRelDefinesByProperties.RelatedObjects:
        OwnerHistory: $history
        RelatingPropertyDefinition: {shared: class-record()}

- fragment: object-stand-in(from to source target)
  doc: A rule for each class under `source` that the other version lacks.
  is:
    only: to_<to>
    fallback: true
    <from>: {<source>: {former-class(): }}
    <to>: {<target>: {record-class(): }}
    let: {note: "has no counterpart, and becomes an <target>"}

- fragment: element-proxy(from to source)
  is:
    only: to_<to>
    fallback: true
    <from>: {<source>: {former-class(): , Name: $name, ObjectType: $type}}
    <to>: {IfcBuildingElementProxy: {record-class(): , Name: = name or class, ObjectType: = type or class}}
    let: {warn: "has no counterpart, and becomes a proxy"}

- fragment: object-proxy(from to source kind)
  is:
    only: to_<to>
    fallback: true
    <from>: {<source>: {former-class(): , Name: $name, ObjectType: $type}}
    <to>: {IfcProxy: {record-class(): , Name: = name or class, ObjectType: = type or class, ProxyType: <kind>}}
    let: {warn: "has no counterpart, and becomes a proxy"}

- fragment: type-stand-in(from to source target)
  is:
    only: to_<to>
    fallback: true
    <from>:
      <source>:
        its entity: $class
        OwnerHistory: $history
        HasPropertySets: {maybe: {each $set $title in $sets: {IfcPropertySetDefinition: {this: $set, Name: $title}}}}
    <to>: {<target>: {HasPropertySets: [{each $set in $kept: $set}, {if not recorded: class-record()}]}}
    let:
      kept: (sets or []) | map(attribute='set') | list
      recorded: "'Stepmap_Migration' in (sets or []) | map(attribute='title')"
      note: has no counterpart, and becomes an <target>

- id: element-to-<to>
  for: [{from: old, to: new}, {from: new, to: old}]
  element-proxy(<from> <to> IfcElement):

- id: <family>-to-<to>
  for:
    - {family: IfcFlowController, from: new, to: old}
    - {family: IfcFlowFitting, from: new, to: old}
    - {family: IfcFlowSegment, from: new, to: old}
    - {family: IfcFlowTerminal, from: new, to: old}
    - {family: IfcDistributionFlowElement, from: new, to: old}
    - {family: IfcFurnishingElement, from: new, to: old}
    - {family: IfcSystem, from: new, to: old}
    - {family: IfcGroup, from: new, to: old}
    - {family: IfcTask, from: new, to: old}
    - {family: IfcGroup, from: old, to: new}
  object-stand-in(<from> <to> <family> <family>):

- id: <family>-to-old
  for: [{family: IfcProduct, kind: PRODUCT}, {family: IfcProcess, kind: PROCESS}, {family: IfcControl, kind: CONTROL}]
  object-proxy(new old <family> <kind>):

- id: <family>-to-old
  for: [{family: IfcTypeProduct}, {family: IfcTypeObject}]
  type-stand-in(new old <family> <family>):
