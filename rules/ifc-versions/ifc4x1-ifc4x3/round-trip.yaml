# What `rules test --round-trip` may find changed.

- round_trip: segments-as-curves
  old: [IfcCurveSegment2D.its entity, IfcFixedReferenceSweptAreaSolid.StartParam,
        IfcFixedReferenceSweptAreaSolid.EndParam, IfcSurfaceCurveSweptAreaSolid.StartParam,
        IfcSurfaceCurveSweptAreaSolid.EndParam]
  because: The other version lacks these segments, so a sweep returns along trimmed curves that end where it does.

- round_trip: placements-along-alignments
  old: [IfcLinearPlacement.its entity, IfcLinearPlacement.PlacementRelTo]
  because: A placement along an alignment is worked out, and returns as an ordinary one.
