# What has no counterpart between IFC4 and IFC4X3. Each is reported when a model has it.

# Going down

- lost: alignments-to-ifc4
  new:
    [IfcAlignmentCantSegment, IfcAlignmentHorizontalSegment, IfcAlignmentVerticalSegment, IfcAxis2PlacementLinear,
     IfcClothoid, IfcCosineSpiral, IfcCurveSegment, IfcGradientCurve, IfcOffsetCurveByDistances,
     IfcOpenCrossProfileDef, IfcPointByDistanceExpression, IfcPolynomialCurve, IfcRelPositions,
     IfcSecondOrderPolynomialSpiral, IfcSectionedSolidHorizontal, IfcSectionedSurface, IfcSegmentedReferenceCurve,
     IfcSeventhOrderPolynomialSpiral, IfcSineSpiral, IfcThirdOrderPolynomialSpiral]
  because: These details of alignments have no direct counterpart in IFC4.

- lost: geometry-to-ifc4
  new:
    [IfcCartesianPointList2D.TagList, IfcCartesianPointList3D.TagList, IfcTriangulatedIrregularNetwork.Flags,
     IfcPlacement.Location]
  because: These details of geometry have no direct counterpart in IFC4.

- lost: maps-to-ifc4
  new:
    [IfcGeographicCRS, IfcRigidOperation, IfcWellKnownText, IfcMapConversionScaled.FactorX,
     IfcMapConversionScaled.FactorY, IfcMapConversionScaled.FactorZ]
  because: These details of map references have no direct counterpart in IFC4.

- lost: objects-to-ifc4
  new:
    [IfcArithmeticOperatorEnum.MODULO, IfcRelInterferesElements.RelatedElement,
     IfcRelInterferesElements.RelatingElement, IfcRelReferencedInSpatialStructure.RelatedElements,
     IfcReflectanceMethodEnum.PHYSICAL, IfcRelInterferesElements.InterferenceSpace]
  because: These details of objects and their relationships have no direct counterpart in IFC4.

- lost: profiles-to-ifc4
  new: [IfcRelAssociatesProfileDef]
  because: These details of profiles and their properties have no direct counterpart in IFC4.

- lost: references-to-ifc4
  new:
    [IfcExternalReferenceRelationship.RelatedResourceObjects, IfcResourceApprovalRelationship.RelatedResourceObjects,
     IfcResourceConstraintRelationship.RelatedResourceObjects]
  because: These details of approvals, constraints, documents and classifications have no direct counterpart in IFC4.

- lost: services-to-ifc4
  new: [IfcDistributionPort.SystemType]
  because: These details of building services have no direct counterpart in IFC4.

- lost: textures-to-ifc4
  new: [IfcIndexedPolygonalTextureMap, IfcTextureCoordinateIndices, IfcTextureCoordinateIndicesWithVoids]
  because: These details of textures have no direct counterpart in IFC4.

- lost: values-to-ifc4
  new:
    [IfcDerivedUnit.Name, IfcPropertySetTemplateTypeEnum.PSET_MATERIALDRIVEN,
     IfcPropertySetTemplateTypeEnum.PSET_PROFILEDRIVEN]
  because: These details of properties, quantities and tables have no direct counterpart in IFC4.

# Going up

- lost: profiles-to-ifc4x3
  old: [IfcReinforcementBarProperties.BarCount]
  because: These details of profiles and their properties have no direct counterpart in IFC4X3.
