# Reading geometry and materials: what IFC4 adds.

- id: ifc-point-list-<size>
  doc: Points that others refer to by their numbers.
  for: [{size: 2D}, {size: 3D}]
  form: ifc-point-list
  only: from_ifc
  value: $points
  ifc: {IfcCartesianPointList<size>: {CoordList: $points}}

- id: ifc-indexed-curve
  doc: Lines and arcs through numbered points.
  extends: ifc-curve
  value: = indexed_path(points, segments or none)
  ifc:
    IfcIndexedPolyCurve:
      Points: $points as ifc-point-list
      Segments: {maybe: {each $kind $indices in $typed: {typed $kind: $indices}}}
  from_ifc:
    segments for segment in typed or []: {arc: = segment.kind | upper == 'IFCARCINDEX', indices: $segment.indices}

- id: ifc-spline
  doc: A B-spline, perhaps with weights.
  extends: ifc-curve
  value: = spline_path(degree, points, knots, multiplicities, weights)
  ifc:
    IfcBSplineCurveWithKnots:
      {Degree: $degree, ControlPointsList: $points as each point, Knots: $knots, KnotMultiplicities: $multiplicities}
    maybe IfcRationalBSplineCurveWithKnots: {WeightsData: $weights}

- id: ifc-mirrored-profile
  doc: A profile's image in its y axis.
  form: profile
  only: from_ifc
  value: "= mapped_profile(merge(parent, {'name': name or parent.name}), flat_map([0, 0], [-1, 0], [0, 1], []))"
  ifc: {IfcMirroredProfileDef: {ProfileName: $name, ParentProfile: $parent as profile}}

- id: ifc-tapered-extrusion
  doc: An extrusion that ends in another profile.
  extends: ifc-extrusion
  value: {prism: {end: $end}}
  ifc: {IfcExtrudedAreaSolidTapered: {EndSweptArea: $end as profile}}

- id: ifc-tapered-revolution
  doc: A revolution that ends in another profile is not taken for a plain one.
  extends: ifc-revolution
  ifc: {IfcRevolvedAreaSolidTapered: {}}
  from_ifc: {fail: no rule reads a tapered revolution}

- id: ifc-sweep-by-reference
  doc: A profile along a curve, with its x toward a fixed direction.
  extends: ifc-swept-area
  value: = swept(profile, swept_path(directrix, from, to), reference, frame)
  ifc: {IfcFixedReferenceSweptAreaSolid: {along-directrix(): , FixedReference: $reference as direction}}
  from_ifc: check-parameters()

- id: ifc-filleted-disk
  doc: A round bar along a polyline, with rounded bends.
  extends: ifc-swept-disk
  value: {disk: {path: "= filleted(swept_path(directrix, from, to), fillet)"}}
  ifc: {IfcSweptDiskSolidPolygonal: {FilletRadius: $fillet}}

- id: ifc-triangles
  doc: Triangles over numbered points.
  extends: ifc-solid
  value: = indexed_triangles(points, triangles, lookup)
  ifc: {IfcTriangulatedFaceSet: {Coordinates: $points as ifc-point-list, CoordIndex: $triangles, PnIndex: $lookup}}

- id: ifc-polygons
  doc: Faces over numbered points, perhaps with voids.
  extends: ifc-solid
  value: = indexed_faces(points, faces, lookup)
  ifc:
    IfcPolygonalFaceSet:
      Coordinates: $points as ifc-point-list
      PnIndex: $lookup
      Faces:
        each $outer $voids in $faces:
          IfcIndexedPolygonalFace: {CoordIndex: $outer}
          maybe IfcIndexedPolygonalFaceWithVoids: {InnerCoordIndices: $voids}

- amends: ifc-one-material
  doc: A material's category outranks the words in its name.
  ifc: {IfcMaterial: {Category: $category}}
  from_ifc: {says: substance(category) or previous}

- id: ifc-materials-of-<entity>
  doc: The materials that an <entity> holds.
  for:
    - {entity: IfcMaterialProfile, holds: {Material: $held as ifc-materials}}
    - {entity: IfcMaterialConstituent, holds: {Material: $held as ifc-materials}}
    - {entity: IfcMaterialProfileSetUsage, holds: {ForProfileSet: $held as ifc-materials}}
  extends: ifc-held-materials
  ifc: {<entity>: <holds>}

- id: ifc-materials-in-<entity>
  doc: The materials that an <entity> lists.
  for:
    - {entity: IfcMaterialProfileSet, list: MaterialProfiles}
    - {entity: IfcMaterialConstituentSet, list: MaterialConstituents}
  extends: ifc-listed-materials
  ifc: {<entity>: {<list>: $lists as each ifc-materials}}

- ignore: ifc4-said-of-geometry
  ifc:
    [IfcIndexedPolyCurve.SelfIntersect, IfcBSplineCurveWithKnots.KnotSpec, IfcTriangulatedFaceSet.Normals,
     IfcTriangulatedFaceSet.Closed, IfcPolygonalFaceSet.Closed]
  because: The geometry itself says as much.
