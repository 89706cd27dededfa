# What one version requires and the other may leave out. docs/migration.md lists these.

- id: history
  required-history(old):

- id: <class>-position
  doc: No position means the origin, so nothing is assumed.
  for:
    - {class: IfcParameterizedProfileDef, axes: the plane-origin}
    - {class: IfcSweptAreaSolid, axes: the origin}
    - {class: IfcSweptSurface, axes: the origin}
  defaults: true
  old: {<class>: {Position: <axes>}}

- id: required-<class>-<attribute>
  for:
    - {class: IfcOwnerHistory, attribute: ChangeAction, value: NOCHANGE}
    - {class: IfcSpatialStructureElement, attribute: CompositionType, value: ELEMENT}
    - {class: IfcStructuralAction, attribute: DestabilizingLoad, value: false}
    - {class: IfcStructuralLinearAction, attribute: ProjectedOrTrue, value: TRUE_LENGTH}
    - {class: IfcStructuralPlanarAction, attribute: ProjectedOrTrue, value: TRUE_LENGTH}
    - {class: IfcRelSequence, attribute: TimeLag, value: 0.0}
    - {class: IfcTableRow, attribute: IsHeading, value: false}
    - {class: IfcBlobTexture, attribute: RasterCode, value: false}
  required-value(old <class> <attribute> <value>):

- id: required-<class>-<attribute>
  for <class> <attribute>:
    - [IfcActionRequest, RequestID]
    - [IfcApproval, Identifier]
    - [IfcAsset, AssetID]
    - [IfcCostSchedule, ID]
    - [IfcPermit, PermitID]
    - [IfcProcedure, ProcedureID]
    - [IfcProjectOrder, ID]
    - [IfcTask, TaskId]
    - [IfcWorkControl, Identifier]
  required-identifier(old <class> <attribute>):

- id: required-<class>-<attribute>
  for <class> <attribute>:
    - [IfcApproval, Name]
    - [IfcApprovalRelationship, Name]
    - [IfcClassification, Source]
    - [IfcClassification, Edition]
    - [IfcCostValue, CostType]
    - [IfcExtendedMaterialProperties, Name]
    - [IfcOrganizationRelationship, Name]
    - [IfcRelAssociatesConstraint, Intent]
    - [IfcTable, Name]
  required-text(old <class> <attribute>):

- id: required-<class>-<attribute>
  for <class> <attribute>:
    - [IfcApproval, ApprovalDateTime]
    - [IfcCurrencyRelationship, RateDateTime]
    - [IfcWorkControl, CreationDate]
    - [IfcWorkControl, StartTime]
  defaults: true
  old: {<class>: {<attribute>: $epoch as date-time}}
  let: {epoch: "'1970-01-01T00:00:00'", warn: "has no <attribute>, which IFC2X3 requires; 1970-01-01 is written"}

- id: project-units
  defaults: true
  old: {IfcProject: {UnitsInContext: {IfcUnitAssignment: {Units: [{IfcSIUnit: {UnitType: LENGTHUNIT, Name: METRE}}]}}}}
  let: {note: "declares no units, which IFC2X3 requires; the metre is written"}

- id: project-context
  defaults: true
  old:
    IfcProject:
      RepresentationContexts:
        - IfcGeometricRepresentationContext:
            ContextType: Model
            CoordinateSpaceDimension: 3
            WorldCoordinateSystem: the origin
  let: {note: "has no context, which IFC2X3 requires; a three-dimensional one is written"}

- id: font-family
  defaults: true
  new: {IfcTextStyleFontModel: {FontFamily: [sans-serif]}}
  let: {note: "has no font family, which IFC4 requires; sans-serif is written"}

# IFC2X3 reinforcement must give sizes that IFC4 may leave to the type. Without them it is a proxy, and keeps its shape.

- id: <class>-sizes
  for: [{class: IfcReinforcingBar}, {class: IfcTendon}]
  aspect: true
  only: to_old
  new: {<class>: {as bar-sizes: $sizes}}
  old: {<class>: {NominalDiameter: $sizes.diameter, CrossSectionArea: $sizes.area}}

- id: <class>-own-sizes
  for: [{class: IfcReinforcingBar}, {class: IfcTendon}]
  form: bar-sizes
  only: from_new
  value: {diameter: = diameter or type_diameter, area: = area or type_area}
  new:
    <class>:
      NominalDiameter: $diameter
      CrossSectionArea: $area
      maybe via IfcRelDefinesByType.RelatedObjects:
        RelatingType: {<class>Type: {NominalDiameter: $type_diameter, CrossSectionArea: $type_area}}

- id: <class>-without-sizes
  for:
    - {class: IfcReinforcingBar, sizes: {as bar-sizes: $sizes}, known: sizes.diameter and sizes.area}
    - {class: IfcTendon, sizes: {as bar-sizes: $sizes}, known: sizes.diameter and sizes.area}
    - class: IfcReinforcingMesh
      sizes:
        LongitudinalBarNominalDiameter: $a
        TransverseBarNominalDiameter: $b
        LongitudinalBarCrossSectionArea: $c
        TransverseBarCrossSectionArea: $d
        LongitudinalBarSpacing: $e
        TransverseBarSpacing: $f
      known: a and b and c and d and e and f
  only: to_old
  new: {<class>: {former-class(): , Name: $name, ObjectType: $type, <sizes>: }}
  when: not (<known>)
  old: {IfcBuildingElementProxy: {record-class(): , Name: = name or class, ObjectType: = type or class}}
  let: {warn: "lacks sizes that IFC2X3 requires, and becomes a proxy"}

- id: <class>-as-group
  doc: IFC2X3 requires values, owners and dates of these, which are not invented.
  for:
    - class: IfcAsset
      values:
        {OriginalValue: $a, CurrentValue: $b, TotalReplacementCost: $c, Owner: $d, User: $e, ResponsiblePerson: $f,
         IncorporationDate: $g, DepreciatedValue: $h}
      given: "[a, b, c, d, e, f, g, h]"
    - {class: IfcInventory, values: {Jurisdiction: $a, ResponsiblePersons: $b, LastUpdateDate: $c}, given: "[a, b, c]"}
  only: to_old
  new: {<class>: {former-class(): , <values>: }}
  when: <given> | select('none') | list
  old: {IfcGroup: {record-class(): }}
  let: {warn: "lacks values that IFC2X3 requires, and becomes a plain group"}
