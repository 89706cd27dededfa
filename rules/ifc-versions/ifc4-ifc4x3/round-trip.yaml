# What `rules test --round-trip` may find changed.

- round_trip: classes-in-one-version
  old: [IfcProxy.its entity, IfcStyledItem.Styles]
  new: [IfcBearingType.its entity, IfcFacility.its entity, IfcEarthworksCut.its entity,
        IfcElectricFlowTreatmentDevice.its entity, IfcSignalType.its entity]
  because: The other version lacks these entities, so each returns as the one that stood in for it.

- round_trip: types-as-text
  new: [IfcBearingType.PredefinedType, IfcPlate.PredefinedType]
  because: An item that the older version lacks returns as USERDEFINED, with its name in a text.

- round_trip: linear-placements-as-local
  new: [IfcLinearPlacement.its entity, IfcAxis2PlacementLinear.its entity]
  because: A placement along a curve is worked out, and returns as an ordinary one.
