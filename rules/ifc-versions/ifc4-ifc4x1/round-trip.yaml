# What `rules test --round-trip` may find changed.

- round_trip: segments-as-curves
  new: [IfcCurveSegment2D.its entity, IfcFixedReferenceSweptAreaSolid.StartParam,
        IfcFixedReferenceSweptAreaSolid.EndParam, IfcSurfaceCurveSweptAreaSolid.StartParam,
        IfcSurfaceCurveSweptAreaSolid.EndParam]
  because: The other version lacks these segments, so a sweep returns along trimmed curves that end where it does.
