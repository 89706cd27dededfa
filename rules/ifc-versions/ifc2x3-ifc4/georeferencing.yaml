# Where the model is on a map. IFC2X3 has no entities for that, and tools agree on two property sets instead.

- id: unit-name
  form: unit-name
  only: from_new
  value: = (prefix or '') ~ name
  new:
    either:
      - {IfcSIUnit: {Prefix: $prefix, Name: $name}}
      - {IfcConversionBasedUnit: {Name: $name}}
      - {IfcContextDependentUnit: {Name: $name}}

- id: map-conversion
  doc: Eastings and northings are in the map's unit, which need not be the project's.
  for:
    - system:
        {Name: IfcLabel, Description: IfcText, GeodeticDatum: IfcIdentifier, VerticalDatum: IfcIdentifier,
         MapProjection: IfcIdentifier, MapZone: IfcIdentifier}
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
                TargetCRS: {IfcProjectedCRS: {attributes(): <system>, MapUnit: $MapUnit as unit-name}}
  old:
    IfcProject:
      map-set(ePSet_MapConversion): *conversion
      map-set(ePSet_ProjectedCRS): {<system>: , MapUnit: IfcIdentifier}

- fragment: map-set(set values)
  is:
    via IfcRelDefinesByProperties.RelatedObjects (<set>):
      OwnerHistory: $history
      RelatingPropertyDefinition:
        IfcPropertySet: {OwnerHistory: $history, Name: <set>, HasProperties: {properties(): <values>}}
