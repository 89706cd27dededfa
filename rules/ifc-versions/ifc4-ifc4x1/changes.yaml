# IFC4X1 is IFC4 with alignments. Going down, an alignment is a proxy by the general rule.

- renamed: terrain
  rows: [[IfcTriangulatedFaceSet, IfcTriangulatedIrregularNetwork]]

- id: straight-segment
  straight-segment(new old):

- id: circular-segment
  circular-segment(new old):

- id: stretch-of-<class>
  for <class>: [IfcFixedReferenceSweptAreaSolid, IfcSurfaceCurveSweptAreaSolid]
  swept-stretch(new old <class>):
