# What has no counterpart between IFC4X1 and IFC4X3. Each is reported when a model has it.

# Going down

- lost: alignments-to-ifc4x1
  new: [IfcLinearPlacement.RelativePlacement]
  because: These details of alignments have no direct counterpart in IFC4X1.

- lost: geometry-to-ifc4x1
  new: [IfcObjectPlacement.PlacementRelTo]
  because: These details of geometry have no direct counterpart in IFC4X1.

- lost: required-to-ifc4x1
  new: [IfcLinearPlacement, IfcLinearPlacement.PlacementRelTo, IfcLinearPositioningElement]
  because: IFC4X1 requires a value here that the model may not give, and none is invented.

# Going up

- lost: alignments-to-ifc4x3
  old: [IfcAlignment2DHorizontal.StartDistAlong, IfcAlignmentCurve.Tag, IfcReferent.RestartDistance]
  because: These details of alignments have no direct counterpart in IFC4X3.
