# What has no counterpart between IFC2x2 and IFC2X3. Each is reported when a model has it.

# Going down

- lost: analysis-to-ifc2x2
  new:
    [IfcConnectionPointEccentricity.EccentricityInX, IfcConnectionPointEccentricity.EccentricityInY,
     IfcConnectionPointEccentricity.EccentricityInZ, IfcRelAssociatesProfileProperties.ProfileOrientation,
     IfcRelConnectsWithEccentricity.ConnectionConstraint, IfcRelConnectsStructuralActivity.RelatingElement]
  because: These details of structural analysis have no direct counterpart in IFC2x2.

- lost: drawing-to-ifc2x2
  new:
    [IfcAnnotationFillAreaOccurrence.GlobalOrLocal, IfcTextStyle.TextFontStyle, IfcTextStyle.TextStyle,
     IfcTextStyleWithBoxCharacteristics.CharacterSpacing, IfcAnnotationSurface, IfcTextStyleFontModel,
     IfcTextStyleTextModel]
  because: These details of dimensions, symbols and text on drawings have no direct counterpart in IFC2x2.

- lost: geometry-to-ifc2x2
  new:
    [IfcConnectionCurveGeometry.CurveOnRelatedElement, IfcConnectionCurveGeometry.CurveOnRelatingElement,
     IfcConnectionSurfaceGeometry.SurfaceOnRelatedElement, IfcConnectionSurfaceGeometry.SurfaceOnRelatingElement,
     IfcShapeAspect.ShapeRepresentations]
  because: These details of geometry have no direct counterpart in IFC2x2.

- lost: materials-to-ifc2x2
  new: [IfcMaterialLayer.IsVentilated]
  because: These details of materials and their properties have no direct counterpart in IFC2x2.

- lost: material-colours
  new: [IfcMaterialDefinitionRepresentation]
  because: IFC2x2 cannot give a material a style.

- lost: objects-to-ifc2x2
  new: [IfcRelAssigns.RelatedObjects, IfcRelDecomposes.RelatedObjects, IfcRelDecomposes.RelatingObject]
  because: These details of objects and their relationships have no direct counterpart in IFC2x2.

- lost: presentation-to-ifc2x2
  new:
    [IfcColourSpecification.Name, IfcPresentationLayerAssignment.Identifier,
     IfcPresentationLayerWithStyle.LayerStyles, IfcCurveStyle.CurveWidth,
     IfcFillAreaStyleHatching.StartOfNextHatchLine]
  because: These details of styles, hatching and layers have no direct counterpart in IFC2x2.

- lost: profiles-to-ifc2x2
  new: [IfcStructuralProfileProperties.CentreOfGravityInX, IfcStructuralProfileProperties.CentreOfGravityInY]
  because: These details of profiles and their properties have no direct counterpart in IFC2x2.

- lost: required-to-ifc2x2
  new:
    [IfcAnnotationFillAreaOccurrence.FillStyleTarget, IfcStyledItem.Item, IfcTextureCoordinate,
     IfcVertexBasedTextureMap]
  because: IFC2x2 requires a value here that the model may not give, and none is invented.

- lost: textures-to-ifc2x2
  new: [IfcBlobTexture, IfcPixelTexture.Pixel, IfcVertexBasedTextureMap.TexturePoints]
  because: These details of textures have no direct counterpart in IFC2x2.

- lost: values-to-ifc2x2
  new: [IfcCompoundPlaneAngleMeasure]
  because: These details of properties, quantities and tables have no direct counterpart in IFC2x2.

# Going up

- lost: drawing-to-ifc2x3
  old:
    [IfcTextLiteral.Alignment, IfcTextLiteral.Font, IfcTextStyle.TextStyles, IfcTextStyleWithMirror,
     IfcTextStyleWithSpacing]
  because: These details of dimensions, symbols and text on drawings have no direct counterpart in IFC2X3.

- lost: presentation-to-ifc2x3
  old:
    [IfcCurveStyle.CurveWidth, IfcPresentationLayerAssignmentWithStyle.LayerColour,
     IfcPresentationLayerAssignmentWithStyle.LayerCurveFont, IfcPresentationLayerAssignmentWithStyle.LayerCurveWidth,
     IfcPresentationLayerAssignmentWithStyle.LayerFrozenInAllViews,
     IfcPresentationLayerAssignmentWithStyle.LayerNumber, IfcPresentationLayerAssignmentWithStyle.LayerOnInAllViews]
  because: These details of styles, hatching and layers have no direct counterpart in IFC2X3.

- lost: required-to-ifc2x3
  old: [IfcTextureMap, IfcVertexBasedTextureMap]
  because: IFC2X3 requires a value here that the model may not give, and none is invented.

- lost: services-to-ifc2x3
  old: [IfcSoundProperties.PointOfMeasurement]
  because: These details of building services have no direct counterpart in IFC2X3.

- lost: textures-to-ifc2x3
  old:
    [IfcPixelTexture.Pixel, IfcVertexBasedTextureMap.TextureVertices, IfcTextureCoordinate.Texture,
     IfcVertexBasedTextureMap.VertexBasedGeometry]
  because: These details of textures have no direct counterpart in IFC2X3.
