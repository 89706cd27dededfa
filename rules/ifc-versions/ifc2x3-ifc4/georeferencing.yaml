# Where the model is on a map. IFC2X3 has no entities for that, and tools agree on two property sets instead.

- id: map-conversion
  only: to_old
  aspect: true
  new:
    IfcProject:
      OwnerHistory: $history
      RepresentationContexts:
        including:
          - IfcGeometricRepresentationContext:
              via IfcMapConversion.SourceCRS:
                attributes(): &conversion
                  {Eastings: IfcLengthMeasure, Northings: IfcLengthMeasure, OrthogonalHeight: IfcLengthMeasure,
                   XAxisAbscissa: IfcReal, XAxisOrdinate: IfcReal, Scale: IfcReal}
                TargetCRS:
                  IfcProjectedCRS:
                    attributes(): &system
                      {Name: IfcLabel, Description: IfcText, GeodeticDatum: IfcIdentifier, VerticalDatum: IfcIdentifier,
                       MapProjection: IfcIdentifier, MapZone: IfcIdentifier}
  old:
    IfcProject:
      map-set(ePSet_MapConversion): *conversion
      map-set(ePSet_ProjectedCRS): *system

- fragment: map-set(set values)
  is:
    via IfcRelDefinesByProperties.RelatedObjects (<set>):
      OwnerHistory: $history
      RelatingPropertyDefinition:
        IfcPropertySet: {OwnerHistory: $history, Name: <set>, HasProperties: {properties(): <values>}}
