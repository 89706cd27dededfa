# Classes that IFC2x2 retired or added. common/stand-ins.yaml has the general rules.

- id: <class>-to-<to>
  for:
    - {class: IfcFlowController, becomes: IfcFlowController, from: old, to: new}
    - {class: IfcFlowTerminal, becomes: IfcFlowTerminal, from: old, to: new}
    - {class: IfcControlElement, becomes: IfcDistributionControlElement, from: old, to: new}
    - {class: IfcFluidMovingDevice, becomes: IfcFlowMovingDevice, from: old, to: new}
    - {class: IfcHeatTransferDevice, becomes: IfcEnergyConversionDevice, from: old, to: new}
    - {class: IfcStorageDevice, becomes: IfcFlowStorageDevice, from: old, to: new}
    - {class: IfcTreatmentDevice, becomes: IfcFlowTreatmentDevice, from: old, to: new}
    - {class: IfcElectricalElement, becomes: IfcElectricalElement, from: old, to: new}
    - {class: IfcEquipmentElement, becomes: IfcEquipmentElement, from: old, to: new}
    - {class: IfcFurnishingElement, becomes: IfcFurnishingElement, from: old, to: new}
    - {class: IfcZone, becomes: IfcZone, from: old, to: new}
    - {class: IfcCostSchedule, becomes: IfcCostSchedule, from: old, to: new}
    - {class: IfcProjectOrder, becomes: IfcProjectOrder, from: old, to: new}
    - {class: IfcFeatureElementSubtraction, becomes: IfcOpeningElement, from: new, to: old}
    - {class: IfcStructuralAnalysisModel, becomes: IfcGroup, from: new, to: old}
  object-stand-in(<from> <to> <class> <becomes>):

- id: retired-control
  object-proxy(old new IfcControl CONTROL):

- id: restored-element
  doc: IFC2x has no classes for steelwork but beams and columns. A proxy that was one of the others gets its class back.
  only: to_new
  old:
    IfcBuildingElementProxy:
      ObjectType: $type
      via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition:
          IfcPropertySet:
            Name: Stepmap_Migration
            HasProperties: [{IfcPropertySingleValue: {Name: FormerClass, NominalValue: {IfcLabel: $class}}}]
  when: >-
    class in ['IfcMember', 'IfcPlate', 'IfcElementAssembly', 'IfcFastener', 'IfcMechanicalFastener',
              'IfcDiscreteAccessory', 'IfcFooting', 'IfcPile']
  new: {IfcElement: {its entity: $class, ObjectType: = none if type == class else type}}

- id: history-to-<to>
  for: [{to: old}, {to: new}]
  required-history(<to>):

- id: <side>-<class>-<attribute>
  for:
    - {side: old, class: IfcOccupant, attribute: UnlimitedPeriod, value: U}
    - {side: old, class: IfcTask, attribute: IsRootTask, value: false}
    - {side: new, class: IfcTask, attribute: IsMilestone, value: false}
  required-value(<side> <class> <attribute> <value>):

- id: <side>-<class>-<attribute>
  for <side> <class> <attribute>:
    - [old, IfcElementQuantity, MethodOfMeasurement]
    - [old, IfcLaborResource, Title]
    - [old, IfcControlElement, ControlElementId]
    - [old, IfcSubContractResource, SubContractResourceID]
    - [new, IfcApproval, Name]
    - [new, IfcCostValue, CostType]
  required-text(<side> <class> <attribute>):

- id: approval-identifier
  required-identifier(new IfcApproval Identifier):

- id: cost
  aspect: true
  old: {IfcCostValue: {FinalCostValue: $amount}}
  new: {IfcCostValue: {AppliedValue: {maybe: {IfcMonetaryMeasure: $amount}}}}

- id: skills
  aspect: true
  old: {IfcLaborResource: {SkillSet: $skills}}
  new: {IfcLaborResource: {SkillSet: $text}}
  to_new: {text: "skills | join(', ') if skills else none"}
  to_old: {skills: "[text] if text else none"}

- dependent: dates
  new: [IfcCalendarDate, IfcDateAndTime, IfcLocalTime, IfcCoordinatedUniversalTimeOffset]

- id: <class>-<attribute>-day
  doc: Schedules in IFC2x know days, and no times.
  for:
    - {class: IfcWorkControl, attribute: CreationDate}
    - {class: IfcWorkControl, attribute: StartTime}
    - {class: IfcWorkControl, attribute: FinishTime}
    - {class: IfcScheduleTimeControl, attribute: ActualStart}
    - {class: IfcScheduleTimeControl, attribute: EarlyStart}
    - {class: IfcScheduleTimeControl, attribute: LateStart}
    - {class: IfcScheduleTimeControl, attribute: ScheduleStart}
    - {class: IfcScheduleTimeControl, attribute: ActualFinish}
    - {class: IfcScheduleTimeControl, attribute: EarlyFinish}
    - {class: IfcScheduleTimeControl, attribute: LateFinish}
    - {class: IfcScheduleTimeControl, attribute: ScheduleFinish}
    - {class: IfcScheduleTimeControl, attribute: StatusTime}
  aspect: true
  only: to_old
  new: {<class>: {<attribute>: {IfcDateAndTime: {DateComponent: $day}}}}
  old: {<class>: {<attribute>: $day}}
  let: {warn: "<attribute> loses its time of day"}

- id: open-range
  doc: IFC2x wants both bounds.
  only: to_old
  new: {IfcPropertyBoundedValue: {UpperBoundValue: $upper, LowerBoundValue: $lower}}
  when: upper is none or lower is none
  old: {IfcPropertySingleValue: {NominalValue: {either: [$upper, $lower]}}}
  let: {warn: "has one bound, which becomes its value"}

- id: complex-quantity
  only: to_old
  new: {IfcPhysicalComplexQuantity: {HasQuantities: $parts}}
  old: $parts
  let: {warn: "has no counterpart; its parts stand in its place"}

- id: port-connection
  doc: IFC2x has no ports, and connects the elements themselves.
  only: to_new
  old: {IfcRelConnectsPorts: {}}
  new: {IfcRelConnectsElements: {}}
