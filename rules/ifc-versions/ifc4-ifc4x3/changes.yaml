# What IFC4X3 changed. common/stand-ins.yaml has the general rules for the classes that it added.

- id: <class>-to-old
  for:
    - {class: IfcFacility, becomes: IfcBuilding}
    - {class: IfcFacilityPart, becomes: IfcBuildingStorey}
    - {class: IfcEarthworksCut, becomes: IfcOpeningElement}
    - {class: IfcFlowTreatmentDevice, becomes: IfcFlowTreatmentDevice}
  object-stand-in(new old <class> <becomes>):

- id: <class>-to-old
  for:
    - {class: IfcElementType, becomes: IfcBuildingElementProxyType}
    - {class: IfcDistributionElementType, becomes: IfcDistributionElementType}
  type-stand-in(new old <class> <becomes>):

- id: proxy-product
  element-proxy(old new IfcProduct):

- id: proxy-object
  doc: A proxy for a process, a control or the like has no place or shape.
  only: to_new
  priority: 1
  old: {IfcProxy: {former-class(): , ProxyType: {not: PRODUCT}, ObjectPlacement: null, Representation: null}}
  new: {IfcGroup: {record-class(): }}
  let: {note: "has no counterpart, and becomes an IfcGroup"}

- id: style-assignment
  doc: IFC4X3 names styles outright.
  only: to_new
  on_demand: true
  old:
    IfcPresentationStyleAssignment:
      Styles: {including: [{each $style in $styles: {IfcPresentationStyle: {this: $style}}}]}
  new: $styles

- id: fractional-count
  only: to_new
  old: {IfcQuantityCount: {CountValue: $count}}
  when: count % 1
  new: {IfcQuantityNumber: {NumberValue: $count}}

- id: surface-features
  old:
    IfcRelAggregates:
      RelatingObject: {both: [$element, {IfcElement: {}}]}
      RelatedObjects: {each $feature in $features: {both: [$feature, {IfcSurfaceFeature: {}}]}}
  new: {IfcRelAdheresToElement: {RelatingElement: $element, RelatedSurfaceFeatures: $features}}

- id: contained-features
  doc: In IFC4X3 an opening or other feature lies where its element does, and in no storey of its own.
  only: to_new
  old:
    IfcRelContainedInSpatialStructure:
      RelatedElements:
        both:
          - {including: [{IfcFeatureElement: {}}]}
          - {including: [{each $other in $others: {both: [$other, {not: {IfcFeatureElement: {}}}]}}]}
  new: {if others: {IfcRelContainedInSpatialStructure: {RelatedElements: $others}}, else: null}
  let: {note: "no longer holds openings and other features, as IFC4X3 requires"}

- id: grid-placement
  doc: IFC4X3 names the placement of the grid, which IFC4 implies.
  aspect: true
  only: to_new
  old:
    IfcGridPlacement:
      PlacementLocation:
        IfcVirtualGridIntersection:
          IntersectingAxes:
            including:
              - either:
                  - {any: {via IfcGrid.UAxes: {ObjectPlacement: $grid}}}
                  - {any: {via IfcGrid.VAxes: {ObjectPlacement: $grid}}}
  new: {IfcGridPlacement: {PlacementRelTo: $grid}}

- id: crs-name
  required-text(old IfcCoordinateReferenceSystem Name):

- ignore: implied
  old: [IfcRelAssigns.RelatedObjectsType, IfcProxy.ProxyType]
  new: [IfcRelAssigns.RelatedObjectsType, IfcGridPlacement.PlacementRelTo]
  because: The related objects, or the grid, say the same.

- id: rigid-operation
  doc: A shift by lengths is a map conversion that does not turn the model.
  only: to_old
  new:
    IfcRigidOperation:
      SourceCRS: $source
      TargetCRS: {IfcProjectedCRS: {this: $target}}
      FirstCoordinate: {IfcLengthMeasure: $east}
      SecondCoordinate: {IfcLengthMeasure: $north}
      Height: $height
  old:
    IfcMapConversion:
      {SourceCRS: $source, TargetCRS: $target, Eastings: $east, Northings: $north, OrthogonalHeight: = height or 0.0}
