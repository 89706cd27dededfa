# Equal parts share a type and one shape (Lipman 2009, C.2).

- option: mapped
  values: [true, false]
  doc: Whether equal parts share a type and one shape.

- id: own-shape
  doc: A part with a shape of its own (Lipman 2009, figure 18b).
  form: part-shape
  only: to_ifc
  when: not mapped
  value: $items
  ifc: $items as items

- id: mapped-shape
  doc: A part that takes the shape of its type (Lipman 2009, figure 18c).
  form: part-shape
  only: to_ifc
  value: $items
  ifc:
    IfcShapeRepresentation:
      ContextOfItems: the body-context
      RepresentationIdentifier: Body
      RepresentationType: MappedRepresentation
      Items:
        - IfcMappedItem:
            MappingSource: $items as shape-map
            MappingTarget: {shared: {IfcCartesianTransformationOperator3D: {LocalOrigin: {as point: [0.0, 0.0, 0.0]}}}}

- id: shape-map
  doc: One shape for all equal parts.
  form: shape-map
  only: to_ifc
  shared: true
  value: $items
  ifc: {IfcRepresentationMap: {MappingOrigin: the world-axes, MappedRepresentation: $items as items}}

- id: any-type
  doc: One type for all equal parts of one role.
  abstract: true
  form: part-type
  only: to_ifc
  shared: true
  value: {name: $name, items: $items, made_of: $made_of}
  ifc: {IfcTypeProduct: {Name: $name, RepresentationMaps: [$items as shape-map]}}

- id: <entity>Type
  doc: The type of an <entity> (Lipman 2009, figure 18c).
  for: [{entity: IfcBeam}, {entity: IfcColumn}, {entity: IfcMember}, {entity: IfcPlate}, {entity: IfcRailing}]
  extends: any-type
  value: {role: {entity: <entity>, type: $type}}
  ifc: {<entity>Type: {PredefinedType: $type}}

- ignore: types
  ifc: [IfcTypeObject.Name, IfcTypeProduct.RepresentationMaps, IfcElementType.ElementType, IfcBeamType.PredefinedType,
        IfcColumnType.PredefinedType, IfcMemberType.PredefinedType, IfcPlateType.PredefinedType,
        IfcRailingType.PredefinedType]
  because: CIS/2 has no types. Equal parts share their stock, and each element says what it is and which shape it has.
