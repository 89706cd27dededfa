# What `rules test --round-trip` may find changed.

- round_trip: classes-in-one-version
  new: [IfcDistributionElementType.its entity, IfcFurnishingElementType.its entity,
        IfcRelConnectsStructuralElement.its entity, IfcRelCoversSpaces.its entity,
        IfcRelReferencedInSpatialStructure.its entity]
  because: The other version lacks these entities, so each returns as the one that stood in for it.

- round_trip: shapes-in-one-version
  new: [IfcCsgPrimitive3D.its entity, IfcCsgSolid.its entity, IfcCenterLineProfileDef.its entity,
        IfcDerivedProfileDef.its entity, IfcCompositeCurve.its entity, IfcVertexPoint.its entity,
        IfcTopologyRepresentation.its entity, IfcTopologyRepresentation.Items]
  because: The older version lacks these shapes, so each returns as the outline, the sweep or the facets that stood in for it.
