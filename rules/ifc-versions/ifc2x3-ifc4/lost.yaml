# What has no counterpart between IFC2X3 and IFC4. Each is reported when a model has it.

# Going down

- lost: analysis-to-ifc2x3
  new:
    [IfcStructuralCurveConnection.Axis, IfcStructuralPointConnection.ConditionCoordinateSystem,
     IfcSurfaceReinforcementArea]
  because: These details of structural analysis have no direct counterpart in IFC2X3.

- lost: drawing-to-ifc2x3
  new: [IfcTextStyle.ModelOrDraughting]
  because: These details of dimensions, symbols and text on drawings have no direct counterpart in IFC2X3.

- lost: geometry-to-ifc2x3
  new:
    [IfcBSplineSurfaceWithKnots, IfcBoundaryCurve, IfcCompositeCurveOnSurface, IfcConnectionVolumeGeometry,
     IfcCurveBoundedSurface, IfcOuterBoundaryCurve, IfcPcurve, IfcRationalBSplineSurfaceWithKnots,
     IfcRevolvedAreaSolidTapered, IfcReparametrisedCompositeCurveSegment.ParamLength,
     IfcSweptDiskSolidPolygonal.FilletRadius, IfcShapeAspect.PartOfProductDefinitionShape]
  because: These details of geometry have no direct counterpart in IFC2X3.

- lost: management-to-ifc2x3
  new:
    [IfcActionRequest.LongDescription, IfcActionRequest.Status, IfcConstructionResource.BaseCosts,
     IfcConstructionResource.Usage, IfcCostItem.Identification, IfcCostItem.CostQuantities, IfcCostItem.CostValues,
     IfcPermit.LongDescription, IfcPermit.Status, IfcProcess.LongDescription, IfcProjectOrder.LongDescription,
     IfcRelSequence.UserDefinedSequenceType, IfcConstructionEquipmentResource.LongDescription,
     IfcConstructionMaterialResource.LongDescription, IfcConstructionProductResource.LongDescription,
     IfcCrewResource.LongDescription, IfcCurrencyRelationship.Description, IfcCurrencyRelationship.Name,
     IfcSchedulingTime.DataOrigin, IfcSchedulingTime.UserDefinedDataOrigin, IfcTaskTime.DurationType,
     IfcTaskTimeRecurring.Recurrence, IfcAppliedValue.AppliedValue, IfcConstructionResource.BaseQuantity,
     IfcMonetaryUnit.Currency, IfcEventTime, IfcRecurrencePattern, IfcResourceTime, IfcTimePeriod, IfcWorkTime]
  because: These details of costs, schedules, resources and assets have no direct counterpart in IFC2X3.

- lost: materials-to-ifc2x3
  new:
    [IfcMaterial.Category, IfcMaterial.Description, IfcMaterialConstituentSet.Description,
     IfcMaterialConstituentSet.Name, IfcMaterialLayer.Category, IfcMaterialLayer.Description, IfcMaterialLayer.Name,
     IfcMaterialLayer.Priority, IfcMaterialLayerSet.Description, IfcMaterialLayerSetUsage.ReferenceExtent,
     IfcMaterialLayerWithOffsets.OffsetDirection, IfcMaterialLayerWithOffsets.OffsetValues,
     IfcMaterialClassificationRelationship.MaterialClassifications, IfcMaterialRelationship]
  because: These details of materials and their properties have no direct counterpart in IFC2X3.

- lost: objects-to-ifc2x3
  new:
    [IfcPerformanceHistory.Identification, IfcMechanicalFastenerType.NominalDiameter,
     IfcMechanicalFastenerType.NominalLength, IfcRelSpaceBoundary1stLevel.ParentBoundary,
     IfcRelSpaceBoundary2ndLevel.CorrespondingBoundary, IfcSpaceType.LongName, IfcZone.LongName,
     IfcRelDefinesByObject, IfcRelInterferesElements, IfcRelServicesBuildings.RelatingSystem,
     IfcReinforcingBarRoleEnum.ANCHORING]
  because: These details of objects and their relationships have no direct counterpart in IFC2X3.

- lost: openings-to-ifc2x3
  new:
    [IfcDoor.OperationType, IfcDoor.UserDefinedOperationType, IfcDoorLiningProperties.LiningToPanelOffsetX,
     IfcDoorLiningProperties.LiningToPanelOffsetY, IfcDoorType.UserDefinedOperationType, IfcWindow.PartitioningType,
     IfcWindow.UserDefinedPartitioningType, IfcWindowLiningProperties.LiningOffset,
     IfcWindowLiningProperties.LiningToPanelOffsetX, IfcWindowLiningProperties.LiningToPanelOffsetY,
     IfcWindowType.UserDefinedPartitioningType, IfcDoorPanelOperationEnum.FIXEDPANEL,
     IfcDoorTypeOperationEnum.SWING_FIXED_LEFT, IfcDoorTypeOperationEnum.SWING_FIXED_RIGHT]
  because: These details of doors and windows have no direct counterpart in IFC2X3.

- lost: presentation-to-ifc2x3
  new:
    [IfcCurveStyle.ModelOrDraughting, IfcFillAreaStyle.ModelorDraughting, IfcFillAreaStyleTiles.Tiles,
     IfcFillAreaStyleTiles.TilingPattern]
  because: These details of styles, hatching and layers have no direct counterpart in IFC2X3.

- lost: profiles-to-ifc2x3
  new:
    [IfcAsymmetricIShapeProfileDef.BottomFlangeEdgeRadius, IfcAsymmetricIShapeProfileDef.BottomFlangeSlope,
     IfcAsymmetricIShapeProfileDef.TopFlangeEdgeRadius, IfcAsymmetricIShapeProfileDef.TopFlangeSlope,
     IfcIShapeProfileDef.FlangeEdgeRadius, IfcIShapeProfileDef.FlangeSlope, IfcMaterialProfileSet.CompositeProfile,
     IfcMaterialProfileSet.Description, IfcMaterialProfileSet.Name]
  because: These details of profiles and their properties have no direct counterpart in IFC2X3.

- lost: references-to-ifc2x3
  new:
    [IfcApproval.GivingApproval, IfcApproval.RequestingApproval, IfcClassification.Description,
     IfcClassification.Location, IfcClassification.ReferenceTokens, IfcClassificationReference.Description,
     IfcClassificationReference.Sort, IfcProjectLibrary.LongName, IfcProjectLibrary.Phase,
     IfcProjectLibrary.RepresentationContexts, IfcProjectLibrary.UnitsInContext, IfcDocumentInformation.Location,
     IfcDocumentReference.Description, IfcLibraryInformation.Description, IfcLibraryInformation.Location,
     IfcLibraryReference.Description, IfcLibraryReference.Language, IfcMetric.ReferencePath,
     IfcObjective.LogicalAggregator, IfcDocumentInformationRelationship.Description,
     IfcResourceApprovalRelationship.Description, IfcDocumentInformationRelationship.Name,
     IfcResourceApprovalRelationship.Name, IfcTelecomAddress.MessagingIDs, IfcExternalReferenceRelationship,
     IfcReference, IfcLibraryInformation.Publisher, IfcBenchmarkEnum.INCLUDES, IfcBenchmarkEnum.NOTINCLUDES,
     IfcBenchmarkEnum.INCLUDEDIN, IfcBenchmarkEnum.NOTINCLUDEDIN, IfcMetric.DataValue,
     IfcResourceApprovalRelationship.RelatedResourceObjects, IfcResourceConstraintRelationship.RelatedResourceObjects]
  because: These details of approvals, constraints, documents and classifications have no direct counterpart in IFC2X3.

- lost: required-to-ifc2x3
  new:
    [IfcMetric.DataValue, IfcPropertyTableValue.DefinedValues, IfcTable.Rows, IfcTableRow.RowCells,
     IfcShapeAspect.PartOfProductDefinitionShape, IfcStructuralSurfaceMemberVarying,
     IfcTextureCoordinateGenerator.Parameter, IfcTextureMap]
  because: IFC2X3 requires a value here that the model may not give, and none is invented.

- lost: services-to-ifc2x3
  new: [IfcDistributionPort.SystemType, IfcDistributionSystem.LongName]
  because: These details of building services have no direct counterpart in IFC2X3.

- lost: textures-to-ifc2x3
  new:
    [IfcIndexedTriangleTextureMap, IfcTextureVertexList, IfcSurfaceTexture.Mode, IfcSurfaceTexture.Parameter,
     IfcTextureCoordinate.Maps, IfcTextureMap.MappedTo, IfcTextureMap.Vertices]
  because: These details of textures have no direct counterpart in IFC2X3.

- lost: values-to-ifc2x3
  new:
    [IfcBinary, IfcComplexPropertyTemplate, IfcPropertySetTemplate, IfcRelDefinesByTemplate,
     IfcSimplePropertyTemplate, IfcTableColumn, IfcConversionBasedUnitWithOffset.ConversionOffset,
     IfcPropertyBoundedValue.SetPointValue, IfcPropertyTableValue.CurveInterpolation, IfcQuantityArea.Formula,
     IfcQuantityCount.Formula, IfcQuantityLength.Formula, IfcQuantityTime.Formula, IfcQuantityVolume.Formula,
     IfcQuantityWeight.Formula, IfcTable.Columns]
  because: These details of properties, quantities and tables have no direct counterpart in IFC2X3.

# Going up

- lost: analysis-to-ifc4
  old:
    [IfcStructuralAction.CausedBy, IfcStructuralSurfaceMemberVarying.SubsequentThickness,
     IfcStructuralSurfaceMemberVarying.VaryingThicknessLocation]
  because: These details of structural analysis have no direct counterpart in IFC4.

- lost: drawing-to-ifc4
  old:
    [IfcAngularDimension, IfcAnnotationSurface, IfcAnnotationSymbolOccurrence, IfcDefinedSymbol, IfcDiameterDimension,
     IfcDimensionCalloutRelationship, IfcDimensionCurveDirectedCallout, IfcDimensionCurveTerminator, IfcDimensionPair,
     IfcDraughtingCallout, IfcDraughtingCalloutRelationship, IfcDraughtingPreDefinedTextFont,
     IfcExternallyDefinedSymbol, IfcFillAreaStyleTileSymbolWithStyle, IfcLinearDimension,
     IfcPreDefinedDimensionSymbol, IfcPreDefinedPointMarkerSymbol, IfcPreDefinedTerminatorSymbol, IfcRadiusDimension,
     IfcStructuredDimensionCallout, IfcSymbolStyle, IfcTerminatorSymbol, IfcTextStyleWithBoxCharacteristics,
     IfcAnnotationFillAreaOccurrence.FillStyleTarget, IfcAnnotationFillAreaOccurrence.GlobalOrLocal]
  because: These details of dimensions, symbols and text on drawings have no direct counterpart in IFC4.

- lost: geometry-to-ifc4
  old: [IfcBoundedSurface]
  because: These details of geometry have no direct counterpart in IFC4.

- lost: management-to-ifc4
  old:
    [IfcConstructionMaterialResource.Suppliers, IfcConstructionMaterialResource.UsageRatio,
     IfcConstructionResource.ResourceConsumption, IfcConstructionResource.ResourceGroup, IfcCostSchedule.PreparedBy,
     IfcCostSchedule.SubmittedBy, IfcCostSchedule.TargetUsers, IfcEnvironmentalImpactValue.UserDefinedCategory,
     IfcProcedure.UserDefinedProcedureType, IfcSubContractResource.SubContractor,
     IfcWorkControl.UserDefinedControlType, IfcConstructionResource.BaseQuantity, IfcReferencesValueDocument,
     IfcRelAssociatesAppliedValue, IfcRelInteractionRequirements]
  because: These details of costs, schedules, resources and assets have no direct counterpart in IFC4.

- lost: materials-to-ifc4
  old: [IfcMechanicalSteelMaterialProperties.Relaxations, IfcRelaxation]
  because: These details of materials and their properties have no direct counterpart in IFC4.

- lost: objects-to-ifc4
  old: [IfcRelAssociates, IfcRelAssociates.RelatedObjects, IfcRelDefines.RelatedObjects]
  because: These details of objects and their relationships have no direct counterpart in IFC4.

- lost: presentation-to-ifc4
  old: [IfcFillAreaStyleTiles.TilingPattern, IfcPresentationLayerWithStyle.LayerStyles]
  because: These details of styles, hatching and layers have no direct counterpart in IFC4.

- lost: profiles-to-ifc4
  old: [IfcCraneRailAShapeProfileDef.Radius, IfcCraneRailFShapeProfileDef.Radius]
  because: These details of profiles and their properties have no direct counterpart in IFC4.

- lost: references-to-ifc4
  old:
    [IfcApprovalActorRelationship, IfcConstraintAggregationRelationship, IfcConstraintClassificationRelationship,
     IfcConstraintRelationship, IfcObjective.ResultValues]
  because: These details of approvals, constraints, documents and classifications have no direct counterpart in IFC4.

- lost: required-to-ifc4
  old: [IfcTextureCoordinate, IfcTextureMap]
  because: IFC4 requires a value here that the model may not give, and none is invented.

- lost: services-to-ifc4
  old:
    [IfcConnectionPortGeometry, IfcDistributionControlElement.ControlElementId,
     IfcElectricDistributionPoint.UserDefinedFunction, IfcFluidFlowProperties.FlowConditionTimeSeries,
     IfcFluidFlowProperties.FlowrateTimeSeries, IfcFluidFlowProperties.Fluid, IfcFluidFlowProperties.PressureTimeSeries,
     IfcFluidFlowProperties.TemperatureTimeSeries, IfcFluidFlowProperties.VelocityTimeSeries,
     IfcFluidFlowProperties.WetBulbTemperatureTimeSeries, IfcSoundValue.SoundLevelTimeSeries,
     IfcSpaceThermalLoadProperties.ThermalLoadTimeSeriesValues, IfcTransportElement.CapacityByNumber,
     IfcTransportElement.CapacityByWeight]
  because: These details of building services have no direct counterpart in IFC4.

- lost: textures-to-ifc4
  old:
    [IfcBlobTexture.RasterCode, IfcTextureCoordinateGenerator.Parameter, IfcTextureMap.TextureMaps,
     IfcVertexBasedTextureMap]
  because: These details of textures have no direct counterpart in IFC4.

- lost: values-to-ifc4
  old: [IfcRelOverridesProperties.OverridingProperties, IfcTimeSeriesReferenceRelationship]
  because: These details of properties, quantities and tables have no direct counterpart in IFC4.
