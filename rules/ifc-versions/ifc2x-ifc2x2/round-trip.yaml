# What `rules test --round-trip` may find changed.

- round_trip: classes-in-one-version
  old: [IfcAirFilter.its entity, IfcCompartment.its entity, IfcDiscreteElement.its entity, IfcFurniture.its entity,
        IfcLightFixture.its entity, IfcSensor.its entity, IfcSpaceProgramGroup.its entity, IfcTank.its entity,
        IfcTubeBundle.its entity]
  new: [IfcElementType.its entity, IfcEdgeFeature.its entity, IfcDistributionChamberElement.its entity,
        IfcElectricalCircuit.its entity, IfcStructuralAnalysisModel.its entity,
        IfcGeometricRepresentationSubContext.its entity]
  because: The other version lacks these entities, so each returns as the one that stood in for it.

- round_trip: shapes-in-one-version
  new: [IfcAsymmetricIShapeProfileDef.its entity, IfcCShapeProfileDef.its entity, IfcLShapeProfileDef.its entity,
        IfcTShapeProfileDef.its entity, IfcUShapeProfileDef.its entity, IfcZShapeProfileDef.its entity,
        IfcSweptDiskSolid.its entity, IfcCurveBoundedPlane.OuterBoundary, IfcCurveBoundedPlane.InnerBoundaries]
  because: The older version lacks these shapes, so each returns as the outline, the sweep or the facets that stood in for it.

- round_trip: flattened-quantities
  new: [IfcPhysicalComplexQuantity]
  because: IFC2x has no quantity within a quantity.
