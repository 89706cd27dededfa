# What has no counterpart between IFC4 and IFC4X1. Each is reported when a model has it.

# Going down

- lost: alignments-to-ifc4
  new:
    [IfcAlignment2DHorizontal, IfcAlignment2DHorizontalSegment, IfcAlignment2DVerSegCircularArc,
     IfcAlignment2DVerSegLine, IfcAlignment2DVerSegParabolicArc, IfcAlignment2DVertical, IfcAlignmentCurve,
     IfcDistanceExpression, IfcOffsetCurveByDistances, IfcOrientationExpression, IfcSectionedSolidHorizontal,
     IfcTransitionCurveSegment2D, IfcLinearPlacement.Distance, IfcLinearPlacement.Orientation,
     IfcLinearPlacement.PlacementRelTo]
  because: These details of alignments have no direct counterpart in IFC4.

- lost: geometry-to-ifc4
  new: [IfcCartesianPointList2D.TagList, IfcCartesianPointList3D.TagList, IfcTriangulatedIrregularNetwork.Flags]
  because: These details of geometry have no direct counterpart in IFC4.

- lost: references-to-ifc4
  new:
    [IfcExternalReferenceRelationship.RelatedResourceObjects, IfcResourceApprovalRelationship.RelatedResourceObjects,
     IfcResourceConstraintRelationship.RelatedResourceObjects]
  because: These details of approvals, constraints, documents and classifications have no direct counterpart in IFC4.
