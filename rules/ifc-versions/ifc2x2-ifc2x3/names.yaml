# What IFC2X3 only renamed or narrowed.

- renamed: entities
  rows:
    - [IfcExternallyDefinedSufaceStyle, IfcExternallyDefinedSurfaceStyle]
    - [IfcPresentationLayerAssignmentWithStyle, IfcPresentationLayerWithStyle]
    - [IfcDraughtingCalloutRelationship, IfcDimensionPair]
    - [IfcConnectionPointGeometry, IfcConnectionPointEccentricity]
    - [IfcRelConnectsStructuralMember, IfcRelConnectsWithEccentricity]

- renamed: attributes
  rows:
    - [IfcTextureMap.VertexBasedTextures, IfcTextureMap.TextureMaps]
