# What `rules test --round-trip` may find changed.

- round_trip: classes-in-one-version
  old: [IfcCondition.its entity, IfcElectricHeaterType.its entity, IfcElectricalElement.its entity,
        IfcGasTerminalType.its entity, IfcEdgeFeature.its entity, IfcRelAssignsTasks.its entity,
        IfcEnergyProperties.its entity, IfcSoundProperties.its entity, IfcSoundValue.its entity,
        IfcSpaceThermalLoadProperties.its entity, IfcRelAssociatesClassification.RelatingClassification]
  new: [IfcDistributionElement.its entity, IfcDistributionSystem.its entity, IfcBurnerType.its entity,
        IfcChimneyType.its entity, IfcFurniture.its entity, IfcPlateStandardCase.its entity,
        IfcSpatialZoneType.its entity, IfcTaskType.its entity, IfcVibrationIsolator.its entity,
        IfcVoidingFeature.its entity, IfcRelNests.its entity, IfcRelAssociatesClassification.RelatingClassification,
        IfcRelAssociatesMaterial.RelatingMaterial]
  because: The other version lacks these entities, so each returns as the one that stood in for it.

- round_trip: shapes-in-one-version
  old: [IfcCraneRailAShapeProfileDef.its entity, IfcCraneRailFShapeProfileDef.its entity]
  new: [IfcAdvancedBrep.its entity, IfcAdvancedFace.its entity, IfcCylindricalSurface.its entity,
        IfcSphericalSurface.its entity, IfcToroidalSurface.its entity, IfcSurfaceCurve.its entity,
        IfcExtrudedAreaSolidTapered.its entity, IfcFixedReferenceSweptAreaSolid.its entity, IfcIndexedPolyCurve,
        IfcMirroredProfileDef.its entity, IfcTessellatedFaceSet.its entity, IfcStyledItem.Styles]
  because: The other version lacks these shapes, so each returns as the curve, the sweep or the facets that stood in for it.

- round_trip: types-as-text
  new: [IfcBeam.PredefinedType, IfcVoidingFeature.PredefinedType, IfcTendonType.PredefinedType]
  because: IFC2X3 has no such attribute on these, so what they say moves to a text.

- round_trip: sizes-of-zero
  new: [IfcAsymmetricIShapeProfileDef.BottomFlangeFilletRadius, IfcAsymmetricIShapeProfileDef.TopFlangeFilletRadius,
        IfcCShapeProfileDef.InternalFilletRadius, IfcIShapeProfileDef.FilletRadius, IfcLShapeProfileDef.EdgeRadius,
        IfcLShapeProfileDef.FilletRadius, IfcRectangleHollowProfileDef.InnerFilletRadius,
        IfcRectangleHollowProfileDef.OuterFilletRadius, IfcTShapeProfileDef.FilletRadius,
        IfcTShapeProfileDef.FlangeEdgeRadius, IfcTShapeProfileDef.WebEdgeRadius, IfcUShapeProfileDef.EdgeRadius,
        IfcUShapeProfileDef.FilletRadius, IfcZShapeProfileDef.EdgeRadius, IfcZShapeProfileDef.FilletRadius,
        IfcWindowLiningProperties.LiningThickness, IfcWindowLiningProperties.MullionThickness,
        IfcWindowLiningProperties.TransomThickness]
  because: IFC2X3 allows no zero here, and an empty attribute means the same.

- round_trip: properties-as-single-values
  old: [IfcPropertyReferenceValue.its entity]
  new: [IfcSimpleProperty.its entity]
  because: A property that the other version cannot hold as it is becomes a single value.

- round_trip: dates-with-a-time
  old: [IfcApproval.ApprovalDateTime, IfcCostSchedule.SubmittedOn, IfcTimeSeries.StartTime, IfcTimeSeries.EndTime,
        IfcIrregularTimeSeriesValue.TimeStamp, IfcConstraint.CreationTime, IfcWorkControl.CreationDate]
  because: IFC4 wants a time of day here, so a date returns with midnight.

- round_trip: formats-as-media-types
  old: [IfcDocumentElectronicFormat.FileExtension]
  because: IFC4 has a document's media type alone.

- round_trip: georeferencing-as-properties
  new: [IfcMapConversion]
  because: IFC2X3 has it in property sets, where it stays.

- round_trip: sizes-of-tendon-types
  new: [IfcTendonType.NominalDiameter, IfcTendonType.CrossSectionArea]
  because: IFC2X3 has no type of tendon, so its sizes pass to the tendons.

- round_trip: respelt-analysis
  old: [IfcRelAssociatesProfileProperties.GlobalId, IfcRelAssociatesProfileProperties.ProfileOrientation,
        IfcRelAssignsToGroup.GlobalId, IfcStructuralActivity.Representation, IfcStructuralItem.Representation,
        IfcStructuralLinearActionVarying.VaryingAppliedLoadLocation,
        IfcStructuralLinearActionVarying.SubsequentAppliedLoads,
        IfcStructuralPlanarActionVarying.VaryingAppliedLoadLocation]
  new: [IfcRelAssignsToGroup.GlobalId, IfcRelAssociatesMaterial.GlobalId, IfcStructuralAnalysisModel.SharedPlacement,
        IfcStructuralCurveAction.its entity, IfcStructuralLoadConfiguration.its entity,
        IfcStructuralLoadConfiguration.Locations]
  because: The versions tie sections, places and varying loads to a member in different ways.
