# What IFC2x2 only renamed, retired or narrowed.

- renamed: entities
  rows:
    - [IfcMetricBenchmark, IfcMetric]
    - [IfcCost, IfcCostItem]
    - [IfcControlElement, IfcDistributionControlElement]
    - [IfcFluidMovingDevice, IfcFlowMovingDevice]
    - [IfcHeatTransferDevice, IfcEnergyConversionDevice]
    - [IfcStorageDevice, IfcFlowStorageDevice]
    - [IfcTreatmentDevice, IfcFlowTreatmentDevice]
    - [IfcElectricalExtendedProperties, IfcElectricalBaseProperties]
    - [IfcRelCostsObjects, IfcRelAssignsToControl]
    - [IfcRelUsesResource, IfcRelAssignsToResource]
    - [IfcRelAggregatesResources, IfcRelAggregates]
    - [IfcRelAssignsToControl, IfcRelAssignsToProjectOrder]
    - [IfcRelAssignsToControl, IfcRelSchedulesCostItems]
    - [IfcRelConnectsElements, IfcRelConnectsWithRealizingElements]
    - [IfcGeometricSet, IfcGeometricCurveSet]
    - [IfcMechanicalMaterialProperties, IfcMechanicalSteelMaterialProperties]
    - [IfcMechanicalMaterialProperties, IfcMechanicalConcreteMaterialProperties]
    - [IfcPropertyEnumeratedValue, IfcPropertyListValue]

- renamed: attributes
  rows:
    - [IfcPropertyEnumeratedValue.EnumerationValues, IfcPropertyListValue.ListValues]
    - [IfcApproval.ApprovalDate, IfcApproval.ApprovalDateTime]
    - [IfcApproval.ApprovalConstraint, IfcApproval.ApprovalQualifier]
    - [IfcCostValue.UnitCostBasis, IfcCostValue.UnitBasis]
    - [IfcCostValue.CostDate, IfcCostValue.ApplicableDate]
    - [IfcOccupant.OccupationType, IfcOccupant.PredefinedType]
    - [IfcCostSchedule.ScheduleNumber, IfcCostSchedule.ID]
    - [IfcProjectOrder.OrderNumber, IfcProjectOrder.ID]
    - [IfcAsset.AssetIdentifier, IfcAsset.AssetID]
    - [IfcInventory.DefinedType, IfcInventory.InventoryType]
    - [IfcResource.BaseUnit, IfcConstructionResource.BaseQuantity]
    - [IfcSubContractResource.SubContractResourceID, IfcSubContractResource.ResourceIdentifier]

- renamed: items
  rows:
    - [IfcDerivedUnitEnum.MOMENTORINERTIAUNIT, IfcDerivedUnitEnum.MOMENTOFINERTIAUNIT]

- renamed: untyped-values
  rows:
    - [IfcReal, IfcCurvatureMeasure]
    - [IfcReal, IfcHeatingValueMeasure]
    - [IfcReal, IfcIonConcentrationMeasure]
    - [IfcReal, IfcLuminousIntensityDistributionMeasure]
    - [IfcReal, IfcMassPerLengthMeasure]
    - [IfcReal, IfcModulusOfLinearSubgradeReactionMeasure]
    - [IfcReal, IfcModulusOfRotationalSubgradeReactionMeasure]
    - [IfcReal, IfcPHMeasure]
    - [IfcReal, IfcRotationalMassMeasure]
    - [IfcReal, IfcSectionalAreaIntegralMeasure]
    - [IfcReal, IfcSectionModulusMeasure]
    - [IfcReal, IfcSoundPowerMeasure]
    - [IfcReal, IfcSoundPressureMeasure]
    - [IfcReal, IfcTemperatureGradientMeasure]
    - [IfcReal, IfcThermalExpansionCoefficientMeasure]
    - [IfcReal, IfcWarpingConstantMeasure]
    - [IfcReal, IfcWarpingMomentMeasure]
  note: IFC2x has no such type of value, so it is written as a plain number
