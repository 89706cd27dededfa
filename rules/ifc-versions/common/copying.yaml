# How IFC is copied, where no rule says otherwise.

- enumerations: predefined-types
  doc: A kind that the target does not list becomes USERDEFINED, and is named where IFC names such kinds.
  blank: NOTDEFINED
  other: USERDEFINED
  named_in:
    PredefinedType: [ObjectType, ElementType, ProcessType, ResourceType]
    OperationType: [UserDefinedOperationType]
    ObjectiveQualifier: [UserDefinedQualifier]
    UnitType: [UserDefinedType]

- dependent: parts
  doc: These go when what they belong to does.
  old: &parts
    [IfcProductRepresentation, IfcRepresentation, IfcRepresentationItem, IfcRepresentationMap, IfcShapeAspect,
     IfcProfileDef, IfcObjectPlacement, IfcPropertySetDefinition, IfcProperty, IfcPhysicalQuantity]
  new: *parts
