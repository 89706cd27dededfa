# What has no counterpart between IFC2x and IFC2x2. Each is reported when a model has it.

# Going down

- lost: analysis-to-ifc2x
  new:
    [IfcBoundaryEdgeCondition, IfcBoundaryFaceCondition, IfcBoundaryNodeCondition, IfcBoundaryNodeConditionWarping,
     IfcFailureConnectionCondition, IfcRelAssociatesProfileProperties, IfcRelConnectsStructuralActivity,
     IfcRelConnectsStructuralMember, IfcSlippageConnectionCondition, IfcStructuralLoadLinearForce,
     IfcStructuralLoadPlanarForce, IfcStructuralLoadSingleDisplacement, IfcStructuralLoadSingleDisplacementDistortion,
     IfcStructuralLoadSingleForce, IfcStructuralLoadSingleForceWarping, IfcStructuralLoadTemperature]
  because: These details of structural analysis have no direct counterpart in IFC2x.

- lost: drawing-to-ifc2x
  new:
    [IfcAngularDimension, IfcAnnotationCurveOccurrence, IfcAnnotationFillArea, IfcAnnotationFillAreaOccurrence,
     IfcAnnotationSurfaceOccurrence, IfcAnnotationSymbolOccurrence, IfcAnnotationTextOccurrence, IfcDefinedSymbol,
     IfcDiameterDimension, IfcDimensionCalloutRelationship, IfcDimensionCurve, IfcDimensionCurveDirectedCallout,
     IfcDimensionCurveTerminator, IfcDraughtingCallout, IfcDraughtingCalloutRelationship,
     IfcDraughtingPreDefinedColour, IfcDraughtingPreDefinedCurveFont, IfcDraughtingPreDefinedTextFont,
     IfcExternallyDefinedSymbol, IfcExternallyDefinedTextFont, IfcFillAreaStyleTileSymbolWithStyle,
     IfcLinearDimension, IfcPlanarBox, IfcPlanarExtent, IfcPreDefinedDimensionSymbol, IfcPreDefinedPointMarkerSymbol,
     IfcPreDefinedTerminatorSymbol, IfcProjectionCurve, IfcRadiusDimension, IfcStructuredDimensionCallout,
     IfcSymbolStyle, IfcTerminatorSymbol, IfcTextLiteral, IfcTextLiteralWithExtent, IfcTextStyle,
     IfcTextStyleWithBoxCharacteristics, IfcTextStyleWithMirror, IfcTextStyleWithSpacing]
  because: These details of dimensions, symbols and text on drawings have no direct counterpart in IFC2x.

- lost: geometry-to-ifc2x
  new:
    [IfcBezierCurve, IfcEdgeLoop, IfcPointOnCurve, IfcPointOnSurface, IfcRationalBezierCurve, IfcSubedge,
     IfcTopologyRepresentation, IfcVertexLoop]
  because: These details of geometry have no direct counterpart in IFC2x.

- lost: lights-to-ifc2x
  new:
    [IfcLightDistributionData, IfcLightIntensityDistribution, IfcLightSourceAmbient, IfcLightSourceDirectional,
     IfcLightSourceGoniometric, IfcLightSourcePositional, IfcLightSourceSpot]
  because: These details of light sources have no direct counterpart in IFC2x.

- lost: management-to-ifc2x
  new:
    [IfcAppliedValue.ApplicableDate, IfcCostSchedule.PreparedBy, IfcCostSchedule.SubmittedOn,
     IfcCostSchedule.UpdateDate, IfcTask.Status, IfcAppliedValue.Description, IfcAppliedValue.FixedUntilDate,
     IfcAppliedValue.Name, IfcConstructionMaterialResource.UsageRatio, IfcConstructionResource.ResourceGroup,
     IfcConstructionResource.ResourceIdentifier, IfcCostValue.Condition, IfcTask.IsMilestone, IfcTask.Priority,
     IfcWorkControl.UserDefinedControlType, IfcAppliedValueRelationship, IfcCurrencyRelationship,
     IfcEnvironmentalImpactValue, IfcReferencesValueDocument, IfcRelAssociatesAppliedValue, IfcServiceLifeFactor]
  because: These details of costs, schedules, resources and assets have no direct counterpart in IFC2x.

- lost: materials-to-ifc2x
  new:
    [IfcFuelProperties, IfcProductsOfCombustionProperties, IfcRelaxation, IfcWaterProperties,
     IfcMechanicalConcreteMaterialProperties.AdmixturesDescription,
     IfcMechanicalConcreteMaterialProperties.CompressiveStrength,
     IfcMechanicalConcreteMaterialProperties.MaxAggregateSize,
     IfcMechanicalConcreteMaterialProperties.ProtectivePoreRatio,
     IfcMechanicalConcreteMaterialProperties.WaterImpermeability, IfcMechanicalConcreteMaterialProperties.Workability,
     IfcMechanicalMaterialProperties.PoissonRatio, IfcMechanicalMaterialProperties.ShearModulus,
     IfcMechanicalMaterialProperties.ThermalExpansionCoefficient, IfcMechanicalMaterialProperties.YoungModulus,
     IfcMechanicalSteelMaterialProperties.HardeningModule, IfcMechanicalSteelMaterialProperties.PlasticStrain,
     IfcMechanicalSteelMaterialProperties.ProportionalStress, IfcMechanicalSteelMaterialProperties.Relaxations,
     IfcMechanicalSteelMaterialProperties.UltimateStrain, IfcMechanicalSteelMaterialProperties.UltimateStress,
     IfcMechanicalSteelMaterialProperties.YieldStress, IfcRelAssociatesMaterial.RelatingMaterial]
  because: These details of materials and their properties have no direct counterpart in IFC2x.

- lost: objects-to-ifc2x
  new:
    [IfcRelConnectsWithRealizingElements.ConnectionType, IfcRelConnectsWithRealizingElements.RealizingElements,
     IfcRelContainedInSpatialStructure.RelatedElements, IfcRelCoversBldgElements.RelatingBuildingElement,
     IfcRelFillsElement.RelatedBuildingElement, IfcRelServicesBuildings.RelatedBuildings,
     IfcRelSpaceBoundary.ConnectionGeometry, IfcRelSpaceBoundary.RelatedBuildingElement,
     IfcRelVoidsElement.RelatingBuildingElement, IfcRelProjectsElement]
  because: These details of objects and their relationships have no direct counterpart in IFC2x.

- lost: presentation-to-ifc2x
  new:
    [IfcCurveStyle, IfcCurveStyleFont, IfcCurveStyleFontAndScaling, IfcCurveStyleFontPattern,
     IfcExternallyDefinedHatchStyle, IfcExternallyDefinedSufaceStyle, IfcFillAreaStyle, IfcFillAreaStyleHatching,
     IfcFillAreaStyleTiles, IfcOneDirectionRepeatFactor, IfcPresentationLayerAssignment,
     IfcPresentationLayerAssignmentWithStyle, IfcStyledRepresentation, IfcSurfaceStyleLighting,
     IfcSurfaceStyleRefraction, IfcTwoDirectionRepeatFactor, IfcSurfaceStyle.Side,
     IfcSurfaceStyleRendering.DiffuseColour, IfcSurfaceStyleRendering.DiffuseTransmissionColour,
     IfcSurfaceStyleRendering.ReflectanceMethod, IfcSurfaceStyleRendering.ReflectionColour,
     IfcSurfaceStyleRendering.SpecularColour, IfcSurfaceStyleRendering.SpecularHighlight,
     IfcSurfaceStyleRendering.TransmissionColour]
  because: These details of styles, hatching and layers have no direct counterpart in IFC2x.

- lost: profiles-to-ifc2x
  new:
    [IfcCraneRailAShapeProfileDef, IfcCraneRailFShapeProfileDef, IfcGeneralProfileProperties,
     IfcReinforcementBarProperties, IfcReinforcementDefinitionProperties, IfcRibPlateProfileProperties,
     IfcSectionProperties, IfcSectionReinforcementProperties, IfcStructuralProfileProperties,
     IfcStructuralSteelProfileProperties, IfcLShapeProfileDef.LegSlope, IfcTShapeProfileDef.WebEdgeRadius,
     IfcTShapeProfileDef.WebSlope]
  because: These details of profiles and their properties have no direct counterpart in IFC2x.

- lost: references-to-ifc2x
  new:
    [IfcApproval.ApprovalLevel, IfcApproval.Identifier, IfcApproval.Name, IfcConstraint.UserDefinedGrade,
     IfcConstraintAggregationRelationship.Description, IfcConstraintAggregationRelationship.Name, IfcMetric.Benchmark,
     IfcMetric.DataValue, IfcMetric.ValueSource, IfcObjective.UserDefinedQualifier, IfcApproval.ApprovalStatus,
     IfcObjectiveEnum.HEALTHANDSAFETY, IfcObjectiveEnum.REQUIREMENT, IfcObjectiveEnum.SPECIFICATION,
     IfcObjectiveEnum.TRIGGERCONDITION, IfcApprovalActorRelationship, IfcApprovalPropertyRelationship,
     IfcApprovalRelationship, IfcConstraintClassificationRelationship, IfcConstraintRelationship,
     IfcPropertyConstraintRelationship, IfcRelAssociatesApproval, IfcRelAssociatesConstraint]
  because: These details of approvals, constraints, documents and classifications have no direct counterpart in IFC2x.

- lost: required-to-ifc2x
  new:
    [IfcApproval, IfcMetric, IfcAsset, IfcCostItem, IfcCostSchedule.PreparedBy, IfcCostSchedule.Status,
     IfcCostSchedule, IfcPermeableCoveringProperties.ShapeAspectStyle, IfcRelConnectsPorts]
  because: IFC2x requires a value here that the model may not give, and none is invented.

- lost: services-to-ifc2x
  new:
    [IfcElectricalBaseProperties.InputPhase, IfcEnergyProperties.EnergySequence,
     IfcEnergyProperties.UserDefinedEnergySequence, IfcFluidFlowProperties.FlowConditionSingleValue,
     IfcFluidFlowProperties.FlowConditionTimeSeries, IfcFluidFlowProperties.FlowrateSingleValue,
     IfcFluidFlowProperties.FlowrateTimeSeries, IfcFluidFlowProperties.PressureSingleValue,
     IfcFluidFlowProperties.PressureTimeSeries, IfcFluidFlowProperties.PropertySource,
     IfcFluidFlowProperties.TemperatureSingleValue, IfcFluidFlowProperties.TemperatureTimeSeries,
     IfcFluidFlowProperties.UserDefinedPropertySource, IfcFluidFlowProperties.VelocitySingleValue,
     IfcFluidFlowProperties.VelocityTimeSeries, IfcFluidFlowProperties.WetBulbTemperatureSingleValue,
     IfcFluidFlowProperties.WetBulbTemperatureTimeSeries, IfcRelConnectsPorts.RealizingElement,
     IfcRelConnectsPorts.RelatedPort, IfcRelConnectsPorts.RelatingPort, IfcEnergyProperties,
     IfcRelConnectsPortToElement, IfcSoundProperties, IfcSoundValue, IfcSpaceThermalLoadProperties]
  because: These details of building services have no direct counterpart in IFC2x.

- lost: textures-to-ifc2x
  new:
    [IfcImageTexture, IfcPixelTexture, IfcSurfaceStyleWithTextures, IfcTextureCoordinateGenerator, IfcTextureMap,
     IfcTextureVertex, IfcVertexBasedTextureMap]
  because: These details of textures have no direct counterpart in IFC2x.

- lost: values-to-ifc2x
  new:
    [IfcIrregularTimeSeries, IfcIrregularTimeSeriesValue, IfcPropertyDependencyRelationship, IfcQuantityTime,
     IfcRegularTimeSeries, IfcTimeSeriesReferenceRelationship, IfcTimeSeriesValue, IfcComplexNumber,
     IfcPropertyReferenceValue.PropertyReference, IfcTableRow.RowCells, IfcPropertyListValue.Unit]
  because: These details of properties, quantities and tables have no direct counterpart in IFC2x.

# Going up

- lost: geometry-to-ifc2x2
  old: [IfcReferenceEdge, IfcReferenceFace, IfcReferenceVertex]
  because: These details of geometry have no direct counterpart in IFC2x2.

- lost: lights-to-ifc2x2
  old: [IfcDirectionalLightSource, IfcPointLightSource, IfcPresentationLightSource, IfcSpotLightSource]
  because: These details of light sources have no direct counterpart in IFC2x2.

- lost: management-to-ifc2x2
  old:
    [IfcActionTimeControl, IfcCostModifier, IfcCostModifierValue, IfcCostQuantity, IfcCostValueRelationship,
     IfcManufacturerInformation, IfcReferencesCostDocument, IfcRelAssignsFMStandard, IfcRelMaintenanceEvent,
     IfcAsset.AssetLocation, IfcAsset.AssetRisks, IfcAsset.CommissioningDate, IfcAsset.ExpectedLife,
     IfcAsset.LeasedFrom, IfcAsset.LeasedTo, IfcAsset.OperatingFunction, IfcAsset.WarrantyDuration,
     IfcConstructionMaterialResource.DesignMaterial, IfcConstructionMaterialResource.OrderQuantity,
     IfcCost.ContextDescription, IfcCost.CostType, IfcCost.CostUse, IfcCost.ElementCost, IfcCost.ExtensionCost,
     IfcCost.PreparedOn, IfcCost.Quantities, IfcCostSchedule.ApprovedBy, IfcCostSchedule.Comments,
     IfcCostSchedule.CostElements, IfcCostSchedule.IntendedUse, IfcCostSchedule.Title, IfcCostSchedule.TotalCost,
     IfcCostSchedule.ValidFromDate, IfcCostSchedule.ValidToDate, IfcCostValue.BaseCostValue,
     IfcCostValue.CostModifiers, IfcCostValue.Currency, IfcLaborResource.Title, IfcMove.MoveConstraints,
     IfcOccupant.LeeseOrRentalDate, IfcOccupant.LeeseOrRentalPeriod, IfcOccupant.UnlimitedPeriod,
     IfcProcess.Productivity, IfcRelAggregatesResources.ConversionRate, IfcRelAggregatesResources.RequiredQuantity,
     IfcRelAssignsTasks.Milestone, IfcRelInteractionRequirements.RelatedActor,
     IfcRelInteractionRequirements.RelatingActor, IfcRelUsesResource.ConverterMultiplierOrDivider,
     IfcRelUsesResource.Duration, IfcRelUsesResource.ProductivityConversionRate, IfcRelUsesResource.Quantity,
     IfcRelUsesResource.ResourceUseCosts, IfcRelUsesResource.WasteFactor, IfcSpaceProgram.MaxEstimatedCost,
     IfcSpaceProgram.MinEstimatedCost, IfcTask.BudgetQuantity, IfcTask.EstimatedQuantity, IfcTask.InPlaceQuantity,
     IfcTask.IsRootTask, IfcTask.Milestones, IfcTask.WBSCode, IfcTask.WBSSource]
  because: These details of costs, schedules, resources and assets have no direct counterpart in IFC2x2.

- lost: objects-to-ifc2x2
  old: [IfcAggregatorEnum.LOGICALXOR, IfcAggregatorEnum.LOGICALNOT]
  because: These details of objects and their relationships have no direct counterpart in IFC2x2.

- lost: presentation-to-ifc2x2
  old:
    [IfcSurfaceExtendedProperties, IfcSurfaceRenderingProperties.EmmisiveColor,
     IfcSurfaceRenderingProperties.SpecularColor, IfcSurfaceRenderingProperties.SpecularIntensity,
     IfcSurfaceStyleProperties.UsageIdentifier, IfcSurfaceStyle.Properties]
  because: These details of styles, hatching and layers have no direct counterpart in IFC2x2.

- lost: references-to-ifc2x2
  old:
    [IfcApproval.AuthorizingAgent, IfcApproval.RequestFrom, IfcApproval.RequestTo, IfcApproval.RequestedDate,
     IfcApproval.RequestingDate, IfcMetric.Values, IfcConnectionConstraint, IfcConstraint, IfcMetricValue,
     IfcBenchmarkEnum.TARGETWITHTOLERANCE, IfcBenchmarkEnum.RANGE, IfcObjective.BenchmarkValues,
     IfcObjective.ResultValues]
  because: These details of approvals, constraints, documents and classifications have no direct counterpart in IFC2x2.

- lost: required-to-ifc2x2
  old:
    [IfcApproval, IfcMetric, IfcAsset.CurrentValue, IfcAsset.DepreciatedValue, IfcAsset.IncorporationDate,
     IfcAsset.OriginalValue, IfcAsset.Owner, IfcAsset.ResponsiblePerson, IfcAsset.TotalReplacementCost, IfcAsset.User,
     IfcElectricalBaseProperties.InputFrequency, IfcElectricalBaseProperties,
     IfcElectricalBaseProperties.InputVoltage, IfcFluidFlowProperties, IfcRelConnectsPorts]
  because: IFC2x2 requires a value here that the model may not give, and none is invented.

- lost: services-to-ifc2x2
  old:
    [IfcDistributionFlowElement.FlowElementType, IfcElectricalExtendedProperties.CircuitSizePowerInput,
     IfcElectricalExtendedProperties.FuseSize, IfcElectricalExtendedProperties.Grounded,
     IfcElectricalExtendedProperties.InrushCurrent, IfcElectricalExtendedProperties.LockedRotorCurrent,
     IfcFlowFitting.PrimaryFittingType, IfcFluidFlowProperties.DesignFlowrate,
     IfcFluidFlowProperties.DesignTemperature, IfcFluidFlowProperties.DesignVelocity,
     IfcFluidFlowProperties.MaximumFlowRate, IfcFluidFlowProperties.MaximumTemperature,
     IfcFluidFlowProperties.MinimumFlowrate, IfcFluidFlowProperties.MinimumTemperature,
     IfcFluidFlowProperties.PressureLoss, IfcFluidFlowProperties.PressureRating,
     IfcFluidFlowProperties.WorkingPressure, IfcFluidFlowProperties.WorkingQuality,
     IfcFluidFlowProperties.WorkingTemperature, IfcFluidMovingDevice.ImpellerDiameter,
     IfcFluidMovingDevice.PrimaryEnergySource, IfcHeatTransferDevice.HeatTransferRate,
     IfcHeatTransferDevice.PrimaryEnergySource, IfcHeatTransferDevice.ThermalEfficiency,
     IfcRelConnectsPorts.ConnectionGeometry, IfcRelConnectsPorts.RelatedElement, IfcRelConnectsPorts.RelatingElement,
     IfcRelConnectsPorts.FlowDirection, IfcRelConnectsPorts.PortConnectionType, IfcSpaceThermalLoad]
  because: These details of building services have no direct counterpart in IFC2x2.
