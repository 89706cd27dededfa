# Retired and new classes, and the types that go with them. common/stand-ins.yaml has the general rules.

- id: <class>-to-<to>
  for:
    - {class: IfcDistributionControlElement, becomes: IfcDistributionControlElement, from: new, to: old}
    - {class: IfcEnergyConversionDevice, becomes: IfcEnergyConversionDevice, from: new, to: old}
    - {class: IfcFlowMovingDevice, becomes: IfcFlowMovingDevice, from: new, to: old}
    - {class: IfcFlowStorageDevice, becomes: IfcFlowStorageDevice, from: new, to: old}
    - {class: IfcFlowTreatmentDevice, becomes: IfcFlowTreatmentDevice, from: new, to: old}
    - {class: IfcVibrationIsolator, becomes: IfcDiscreteAccessory, from: new, to: old}
    - {class: IfcVoidingFeature, becomes: IfcOpeningElement, from: new, to: old}
    - {class: IfcElectricalElement, becomes: IfcDistributionElement, from: old, to: new}
    - {class: IfcTask, becomes: IfcTask, from: old, to: new}
  object-stand-in(<from> <to> <class> <becomes>):

- id: <class>-to-<to>
  for:
    - {class: IfcElementType, becomes: IfcBuildingElementProxyType, from: new, to: old}
    - {class: IfcDistributionElementType, becomes: IfcDistributionElementType, from: new, to: old}
    - {class: IfcElectricHeaterType, becomes: IfcSpaceHeaterType, from: old, to: new}
    - {class: IfcGasTerminalType, becomes: IfcBurnerType, from: old, to: new}
  type-stand-in(<from> <to> <class> <becomes>):

- id: retired-control
  doc: Space programmes, service lives, standards and the like.
  object-proxy(old new IfcControl CONTROL):

- id: abstract-product
  doc: Some exporters write instances of abstract classes.
  object-proxy(old new IfcProduct PRODUCT):

- id: <class>
  for: [{class: IfcChamferEdgeFeature, kind: CHAMFER}, {class: IfcRoundedEdgeFeature, kind: EDGE}]
  only: to_new
  old: {<class>: {}}
  new: {IfcVoidingFeature: {PredefinedType: <kind>}}

- id: move
  only: to_new
  old: {IfcMove: {}}
  new: {IfcTask: {PredefinedType: MOVE}}

- id: <opening>-type
  doc: Going down, a type becomes a style again.
  for: [{opening: Door, kind: DOOR, also: ALUMINIUM_PLASTIC}, {opening: Window, kind: WINDOW, also: OTHER_CONSTRUCTION}]
  aspect: true
  only: to_old
  new: {Ifc<opening>Type: {ElementType: $made_of, ParameterTakesPrecedence: $precedence, PredefinedType: $kind}}
  old:
    Ifc<opening>Style:
      ConstructionType: = made_of if known else 'NOTDEFINED'
      ParameterTakesPrecedence: = precedence or false
      Sizeable: false
  let:
    known: made_of in ['ALUMINIUM', 'HIGH_GRADE_STEEL', 'STEEL', 'WOOD', 'ALUMINIUM_WOOD', 'PLASTIC', '<also>']
    warn if made_of and not known: "a style has no place for the element type '{{ made_of }}'"
    warn if kind not in ['<kind>', 'NOTDEFINED']: a style cannot say that it is a {{ kind }}

- function: type_class(class)
  is: "'IfcWallType' if class == 'IfcWallStandardCase' else class ~ 'Type'"

- id: type-of-its-elements
  doc: In IFC4 an element's type must be of the element's own class. In IFC2X3 any would do.
  only: to_new
  priority: 1
  old:
    IfcTypeProduct:
      its entity: $class
      via IfcRelDefinesByType.RelatingType:
        RelatedObjects: {each $used in $uses: {IfcElement: {its entity: $used}}}
  new: {IfcElementType: {its entity: $wanted}}
  let:
    wanted: type_class(uses[0])
    when: >-
      wanted != class and uses | map('replace', 'StandardCase', '') | unique | length == 1
      and class not in ['IfcDoorStyle', 'IfcWindowStyle'] and uses[0] in typed_classes
    note: becomes an {{ wanted }}, as its elements require

- global: typed_classes
  value: [IfcBeam, IfcBuildingElementPart, IfcBuildingElementProxy, IfcColumn, IfcCovering, IfcCurtainWall,
          IfcDiscreteAccessory, IfcDistributionChamberElement, IfcDoor, IfcElementAssembly, IfcFastener, IfcFooting,
          IfcMechanicalFastener, IfcMember, IfcPile, IfcPlate, IfcRailing, IfcRamp, IfcRampFlight, IfcReinforcingBar,
          IfcReinforcingMesh, IfcRoof, IfcSlab, IfcStair, IfcStairFlight, IfcTendon, IfcTendonAnchor,
          IfcTransportElement, IfcWall, IfcWallStandardCase, IfcWindow]

- id: owner-history
  doc: IFC4 lets a history say that something changed only if it also says when.
  aspect: true
  only: to_new
  old: {IfcOwnerHistory: {ChangeAction: $action, LastModifiedDate: null, CreationDate: $created}}
  new:
    IfcOwnerHistory:
      if action == 'ADDED': {LastModifiedDate: $created}
      if action != 'ADDED': {ChangeAction: NOTDEFINED}
  when: action != 'NOCHANGE'
  let:
    note if action == 'ADDED': has no date of change, which IFC4 requires of ADDED; the date of creation is written
    warn if action != 'ADDED': has no date of change, which IFC4 requires of {{ action }}; NOTDEFINED is written

- id: nameless-person
  doc: IFC2X3 wants a person's name; in IFC4 an identifier will do.
  aspect: true
  only: to_old
  new: {IfcPerson: {FamilyName: null, GivenName: null, Identification: $id}}
  old: {IfcPerson: {Id: $id, FamilyName: = id or 'Unknown'}}
  let: {note: "has no name, which IFC2X3 requires; the identifier is written"}

- id: currency
  doc: IFC2X3 lists the currencies that it knows. One that it does not know is left out.
  aspect: true
  only: to_new
  old: {IfcMonetaryUnit: {Currency: $code}}
  new: {IfcMonetaryUnit: {Currency: = code}}
