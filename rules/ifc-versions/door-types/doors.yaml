# IFC4 replaces door and window styles by types, and IFC4X3 no longer has the styles.

- id: <opening>-style
  doc: A style becomes a type. What it is made of becomes the type's ElementType.
  for:
    - {opening: Door, kind: DOOR, operation: OperationType}
    - {opening: Window, kind: WINDOW, operation: PartitioningType}
  only: to_new
  old: {Ifc<opening>Style: {OperationType: $operation, ConstructionType: $construction, Sizeable: $sizeable}}
  new:
    Ifc<opening>Type:
      PredefinedType: <kind>
      <operation>: $operation
      ElementType: = construction if construction != 'NOTDEFINED' else none
  let:
    operation: operation or 'NOTDEFINED'
    warn if sizeable: a type cannot say that it is sizeable
