# What IFC2X3 changed.

- id: history-to-<to>
  for: [{to: old}, {to: new}]
  required-history(<to>):

- id: physical-member
  only: to_old
  new: {IfcRelConnectsStructuralElement: {RelatingElement: $element, RelatedStructuralMember: $member}}
  old: {IfcRelAssignsToProduct: {RelatingProduct: $element, RelatedObjects: [$member]}}

- id: referenced-in-structure
  doc: An element that reaches into a second storey, say.
  only: to_old
  new: {IfcRelReferencedInSpatialStructure: {RelatingStructure: $structure, RelatedElements: $elements}}
  old: {IfcRelAssignsToProduct: {RelatingProduct: $structure, RelatedObjects: $elements}}

- id: space-coverings
  only: to_old
  new: {IfcRelCoversSpaces: {RelatedSpace: $space, RelatedCoverings: $coverings}}
  old: {IfcRelAssignsToProduct: {RelatingProduct: $space, RelatedObjects: $coverings}}

- id: <class>-to-old
  doc: These are abstract in IFC2x2.
  for: [{class: IfcDistributionElementType}, {class: IfcFurnishingElementType}]
  type-stand-in(new old <class> IfcTypeProduct):

- id: point-action
  doc: IFC2x2 asks this of a point action too, where it means nothing.
  defaults: true
  old: {IfcStructuralPointAction: {ProjectedOrTrue: TRUE_LENGTH}}

- ignore: point-action-length
  old: [IfcStructuralPointAction.ProjectedOrTrue]
  because: A point has no length.

- id: aspect-points
  doc: IFC2x2 marks where a load acts with points, not vertices.
  only: to_old
  new:
    IfcTopologyRepresentation:
      Items: {each $point in $points: {IfcVertexPoint: {VertexGeometry: $point}}}
      RepresentationType: _
      via IfcShapeAspect.ShapeRepresentations: {}
  old: {IfcShapeRepresentation: {RepresentationType: GeometricSet, Items: $points}}

- id: <attribute>
  doc: So it is where members connect.
  for:
    - {attribute: PointOnRelatingElement}
    - {attribute: PointOnRelatedElement}
  aspect: true
  only: to_old
  new: {IfcConnectionPointGeometry: {<attribute>: {IfcVertexPoint: {VertexGeometry: $geometry}}}}
  old: {IfcConnectionPointGeometry: {<attribute>: $geometry}}

- id: empty-value
  defaults: true
  old: {IfcPropertySingleValue: {NominalValue: {IfcLabel: ""}}}
  let: {note: "has no value, which IFC2x2 requires; an empty label is written"}

- id: <class>-name
  for <class>: [IfcCurveStyle, IfcFillAreaStyle, IfcSurfaceStyle, IfcSymbolStyle, IfcTextStyle]
  required-text(old <class> Name):

- id: <attribute>
  for <attribute>: [LayerOnInAllViews, LayerFrozenInAllViews]
  required-value(old IfcPresentationLayerAssignmentWithStyle <attribute> U):

- id: layer-styles
  defaults: true
  new: {IfcPresentationLayerWithStyle: {LayerStyles: []}}

- id: <attribute>
  for <attribute>: [RefLatitude, RefLongitude]
  aspect: true
  only: to_old
  new: {IfcSite: {<attribute>: [$degrees, $minutes, $seconds, $millionths]}}
  old: {IfcSite: {<attribute>: [$degrees, $minutes, $seconds]}}
  let:
    warn if millionths: <attribute> is cut to whole seconds

- id: fill-area
  aspect: true
  old: {IfcAnnotationFillArea: {Boundaries: $curves}}
  new: {IfcAnnotationFillArea: {OuterBoundary: $outer, InnerBoundaries: $inner}}
  assumes: The first boundary is the outer one.
  to_new: {outer: "curves[0]", inner: "curves[1:] or none"}
  to_old: {curves: "[outer] + (inner or [])"}

- id: text-alignment
  aspect: true
  old: {IfcTextLiteralWithExtent: {Alignment: $alignment}}
  new: {IfcTextLiteralWithExtent: {BoxAlignment: $alignment}}
  to_new:
    alignment:
      if matches(alignment, '^((top|bottom)-(left|middle|right)|middle-(left|right)|center)$'): $alignment
      if alignment == 'right': bottom-right
      else: bottom-left

- id: text-alignment-default
  required-value(old IfcTextLiteral Alignment left):

- id: <side>-font
  for: [{side: old, class: IfcTextLiteral, attribute: Font}, {side: new, class: IfcTextStyle, attribute: TextFontStyle}]
  defaults: true
  <side>: {<class>: {<attribute>: {shared: {IfcDraughtingPreDefinedTextFont: {Name: ISO 3098-1 font A}}}}}
  let: {note: "has no font, which this version requires here; ISO 3098-1 font A is written"}

- id: text-colour
  aspect: true
  old: {IfcTextStyle: {CharacterGlyphAppearance: $colour}}
  new: {IfcTextStyle: {TextCharacterAppearance: {maybe: {IfcTextStyleForDefinedFont: {Colour: $colour}}}}}

- id: hatch-<attribute>
  for <attribute>: [PointOfReferenceHatchLine, PatternStart]
  defaults: true
  old: {IfcFillAreaStyleHatching: {<attribute>: {as point: [0.0, 0.0]}}}
