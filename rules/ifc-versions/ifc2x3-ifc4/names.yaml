# What IFC4 only renamed.

- renamed: identifiers
  rows:
    - [IfcPerson.Id, IfcPerson.Identification]
    - [IfcOrganization.Id, IfcOrganization.Identification]
    - [IfcExternalReference.ItemReference, IfcExternalReference.Identification]
    - [IfcDocumentInformation.DocumentId, IfcDocumentInformation.Identification]
    - [IfcActionRequest.RequestID, IfcActionRequest.Identification]
    - [IfcCostSchedule.ID, IfcCostSchedule.Identification]
    - [IfcPermit.PermitID, IfcPermit.Identification]
    - [IfcProjectOrder.ID, IfcProjectOrder.Identification]
    - [IfcWorkControl.Identifier, IfcWorkControl.Identification]
    - [IfcAsset.AssetID, IfcAsset.Identification]
    - [IfcProcedure.ProcedureID, IfcProcedure.Identification]
    - [IfcTask.TaskId, IfcTask.Identification]
    - [IfcOrderAction.ActionID, IfcTask.LongDescription]
    - [IfcConstructionResource.ResourceIdentifier, IfcConstructionResource.Identification]

- renamed: predefined-types
  rows:
    - [IfcRamp.ShapeType, IfcRamp.PredefinedType]
    - [IfcRoof.ShapeType, IfcRoof.PredefinedType]
    - [IfcStair.ShapeType, IfcStair.PredefinedType]
    - [IfcReinforcingBar.BarRole, IfcReinforcingBar.PredefinedType]
    - [IfcTransportElement.OperationType, IfcTransportElement.PredefinedType]
    - [IfcInventory.InventoryType, IfcInventory.PredefinedType]
    - [IfcProcedure.ProcedureType, IfcProcedure.PredefinedType]
    - [IfcWorkPlan.WorkControlType, IfcWorkPlan.PredefinedType]
    - [IfcWorkSchedule.WorkControlType, IfcWorkSchedule.PredefinedType]
    - [IfcSpace.InteriorOrExteriorSpace, IfcSpace.PredefinedType]
    - [IfcBuildingElementProxy.CompositionType, IfcBuildingElementProxy.PredefinedType]
    - [IfcElectricDistributionPoint.DistributionPointFunction, IfcElectricDistributionBoard.PredefinedType]
    - [IfcWindowStyle.OperationType, IfcWindowType.PartitioningType]

- renamed: attributes
  rows:
    - [IfcAsymmetricIShapeProfileDef.OverallWidth, IfcAsymmetricIShapeProfileDef.BottomFlangeWidth]
    - [IfcAsymmetricIShapeProfileDef.FlangeThickness, IfcAsymmetricIShapeProfileDef.BottomFlangeThickness]
    - [IfcAsymmetricIShapeProfileDef.FilletRadius, IfcAsymmetricIShapeProfileDef.BottomFlangeFilletRadius]
    - [IfcStructuralLoadTemperature.DeltaT_Constant, IfcStructuralLoadTemperature.DeltaTConstant]
    - [IfcStructuralLoadTemperature.DeltaT_Y, IfcStructuralLoadTemperature.DeltaTY]
    - [IfcStructuralLoadTemperature.DeltaT_Z, IfcStructuralLoadTemperature.DeltaTZ]
    - [IfcStairFlight.NumberOfRiser, IfcStairFlight.NumberOfRisers]
    - [IfcRelCoversSpaces.RelatedSpace, IfcRelCoversSpaces.RelatingSpace]
    - [IfcApproval.ApprovalStatus, IfcApproval.Status]
    - [IfcApproval.ApprovalLevel, IfcApproval.Level]
    - [IfcApproval.ApprovalQualifier, IfcApproval.Qualifier]
    - [IfcCostValue.CostType, IfcAppliedValue.Category]
    - [IfcEnvironmentalImpactValue.ImpactType, IfcAppliedValue.Condition]
    - [IfcLaborResource.SkillSet, IfcLaborResource.LongDescription]
    - [IfcSubContractResource.JobDescription, IfcSubContractResource.LongDescription]
    - [IfcSurfaceTexture.TextureType, IfcSurfaceTexture.Mode]
    - [IfcExtendedMaterialProperties.ExtendedProperties, IfcMaterialProperties.Properties]
    - [IfcPropertyConstraintRelationship.RelatedProperties, IfcResourceConstraintRelationship.RelatedResourceObjects]
    - [IfcApprovalPropertyRelationship.ApprovedProperties, IfcResourceApprovalRelationship.RelatedResourceObjects]
    - [IfcApprovalPropertyRelationship.Approval, IfcResourceApprovalRelationship.RelatingApproval]

- renamed: items
  rows:
    - [IfcRoleEnum.COMISSIONINGENGINEER, IfcRoleEnum.COMMISSIONINGENGINEER]
    - [IfcChangeActionEnum.MODIFIEDADDED, IfcChangeActionEnum.ADDED]
    - [IfcChangeActionEnum.MODIFIEDDELETED, IfcChangeActionEnum.DELETED]
    - [IfcChangeActionEnum.NOCHANGE, IfcChangeActionEnum.NOTDEFINED]
    - [IfcInternalOrExternalEnum.EXTERNAL, IfcInternalOrExternalEnum.EXTERNAL_EARTH]
    - [IfcInternalOrExternalEnum.EXTERNAL, IfcInternalOrExternalEnum.EXTERNAL_WATER]
    - [IfcInternalOrExternalEnum.EXTERNAL, IfcInternalOrExternalEnum.EXTERNAL_FIRE]
    - [IfcProtectiveDeviceTypeEnum.EARTHFAILUREDEVICE, IfcProtectiveDeviceTypeEnum.EARTHLEAKAGECIRCUITBREAKER]

- renamed: successors
  rows:
    - [IfcExtendedMaterialProperties, IfcMaterialProperties]
    - [IfcPropertyConstraintRelationship, IfcResourceConstraintRelationship]
    - [IfcApprovalPropertyRelationship, IfcResourceApprovalRelationship]
    - [IfcElectricDistributionPoint, IfcElectricDistributionBoard]
    - [IfcElectricalCircuit, IfcDistributionCircuit]
    - [IfcDoorStyle, IfcDoorType]
    - [IfcWindowStyle, IfcWindowType]
    - [IfcCostValue, IfcAppliedValue]

- renamed: retired-subtypes
  doc: IFC4 retired these subtypes, or made their supertype abstract.
  rows:
    - [Ifc2DCompositeCurve, IfcCompositeCurve]
    - [IfcAnnotationCurveOccurrence, IfcStyledItem]
    - [IfcAnnotationFillAreaOccurrence, IfcStyledItem]
    - [IfcAnnotationSurfaceOccurrence, IfcStyledItem]
    - [IfcAnnotationTextOccurrence, IfcStyledItem]
    - [IfcDimensionCurve, IfcStyledItem]
    - [IfcProjectionCurve, IfcStyledItem]
    - [IfcRelOccupiesSpaces, IfcRelAssignsToActor]
    - [IfcRelAssignsTasks, IfcRelAssignsToControl]
    - [IfcRelAssignsToProjectOrder, IfcRelAssignsToControl]
    - [IfcRelSchedulesCostItems, IfcRelAssignsToControl]
    - [IfcRelOverridesProperties, IfcRelDefinesByProperties]
    - [IfcEnvironmentalImpactValue, IfcAppliedValue]
    - [IfcProductRepresentation, IfcProductDefinitionShape]
    - [IfcRepresentation, IfcShapeRepresentation]

- renamed: new-subtypes
  doc: IFC4 subtypes that only narrow their supertype.
  rows:
    - [IfcBeam, IfcBeamStandardCase]
    - [IfcColumn, IfcColumnStandardCase]
    - [IfcMember, IfcMemberStandardCase]
    - [IfcPlate, IfcPlateStandardCase]
    - [IfcSlab, IfcSlabStandardCase]
    - [IfcSlab, IfcSlabElementedCase]
    - [IfcWall, IfcWallElementedCase]
    - [IfcDoor, IfcDoorStandardCase]
    - [IfcWindow, IfcWindowStandardCase]
    - [IfcOpeningElement, IfcOpeningStandardCase]
    - [IfcRelSpaceBoundary, IfcRelSpaceBoundary1stLevel]
    - [IfcRelSpaceBoundary, IfcRelSpaceBoundary2ndLevel]
    - [IfcMaterialLayer, IfcMaterialLayerWithOffsets]
    - [IfcConversionBasedUnit, IfcConversionBasedUnitWithOffset]
    - [IfcCompositeCurveSegment, IfcReparametrisedCompositeCurveSegment]
    - [IfcFaceSurface, IfcAdvancedFace]

- renamed: value-types
  rows:
    - [IfcLengthMeasure, IfcNonNegativeLengthMeasure]
    - [IfcInteger, IfcPositiveInteger]

- renamed: untyped-values
  rows:
    - [IfcLabel, IfcDate]
    - [IfcLabel, IfcDateTime]
    - [IfcLabel, IfcTime]
    - [IfcLabel, IfcDuration]
    - [IfcReal, IfcAreaDensityMeasure]
    - [IfcReal, IfcSoundPowerLevelMeasure]
    - [IfcReal, IfcSoundPressureLevelMeasure]
    - [IfcReal, IfcTemperatureRateOfChangeMeasure]
  note: IFC2X3 has no such type of value, so it is written as plain text or a plain number
