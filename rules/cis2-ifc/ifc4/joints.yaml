# Bolts and welds: what IFC4 adds.

- global: fastener_types
  doc: IFC's type for each kind of fastener. Any other is not defined.
  value: {bolt: BOLT, screw: SCREW, nail: NAIL, pin: DOWEL, shear connector: STUDSHEARCONNECTOR}

- amends: fastener-type
  ifc:
    IfcMechanicalFastenerType:
      write:
        PredefinedType: = fastener_types[main.kind] or 'NOTDEFINED'
        NominalDiameter: $main.diameter
        NominalLength: $main.length

- fragment: fastener-kind()
  is: {PredefinedType: "= fastener_types[main.kind] or 'NOTDEFINED'"}

- amends: weld-element
  ifc: {IfcFastener: {PredefinedType: WELD}}

- amends: weld
  ifc: {IfcFastener: {PredefinedType: {not: {either: [GLUE, MORTAR]}}}}

- ignore: fastener-type-sizes
  ifc: [IfcMechanicalFastenerType.PredefinedType]
  because: Each fastener says it too.

- amends: ifc-fastener
  ifc:
    IfcMechanicalFastener:
      PredefinedType: $predefined
      maybe via IfcRelDefinesByType.RelatedObjects (sizes):
        RelatingType: {IfcMechanicalFastenerType: {NominalDiameter: $type_diameter, NominalLength: $type_length}}
  from_ifc:
    predefined: _
    diameter: diameter or type_diameter
    length: length or type_length
