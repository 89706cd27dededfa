# Loads that vary. IFC2X3 lists the loads and draws a point for each; IFC4 has a load configuration, with distances.

- id: uniform-<shape>-action
  for: [{shape: Linear}, {shape: Planar}]
  aspect: true
  only: to_new
  old: {IfcStructural<shape>Action: {}}
  new: {IfcStructural<shape>Action: {PredefinedType: CONST}}

- id: constant-<new>-action
  for: [{old: Linear, new: Curve}, {old: Planar, new: Surface}]
  only: to_old
  new: {IfcStructural<new>Action: {AppliedLoad: {both: [$load, {IfcStructuralLoadStatic: {}}]}, PredefinedType: $kind}}
  when: kind not in ['SINUS', 'PARABOLA']
  old: {IfcStructural<old>Action: {AppliedLoad: $load}}

- id: action-<item>
  doc: Where an action acts. It has an edge or a face of its own, or else takes that of what it acts on.
  for: [{item: edge, drawn: $item as edge}, {item: face, drawn: {IfcFaceSurface: {FaceSurface: $item}}}]
  form: action-<item>
  only: [from_old, from_new]
  value: {item: $item, placement: $placement, shape: $shape, context: $context, own: $own}
  old: &place
    either:
      - {IfcProduct: {this: $own, located(): <drawn>}}
      - IfcStructuralActivity:
          via IfcRelConnectsStructuralActivity.RelatedStructuralActivity:
            RelatingElement: {IfcProduct: {located(): <drawn>}}
  new: *place

- fragment: located(item)
  is:
    ObjectPlacement: $placement
    Representation:
      IfcProductRepresentation:
        this: $shape
        Representations: {including: [{IfcRepresentation: {ContextOfItems: $context, Items: {including: [<item>]}}}]}

- fragment: marks(mark)
  is:
    IfcShapeAspect: {ShapeRepresentations: {each $mark in $marks: {IfcRepresentation: {Items: [<mark>]}}}}

- id: varying-linear-action
  assumes: Parameters of points on a curve run from the start of the action's edge to its end.
  only: to_new
  old:
    IfcStructuralLinearActionVarying:
      maybe as action-edge: $place
      AppliedLoad: $first
      SubsequentAppliedLoads: $later
      VaryingAppliedLoadLocation:
        maybe: {marks(): {either: [{IfcPointOnCurve: {PointParameter: $mark}}, $mark as vertex]}}
  when: place is not none
  new:
    IfcStructuralCurveAction:
      PredefinedType: = 'LINEAR' if loads | length == 2 else 'POLYGONAL'
      AppliedLoad: {IfcStructuralLoadConfiguration: {Values: $loads, Locations: {each $at in $distances: [$at]}}}
  let:
    loads: "[first] + later"
    span: distance(place.item.start, place.item.end)
    marked: marks and marks | length == loads | length and marks[0] != marks[-1]
    stations: marks if marked else range(loads | length) | list
    distances for s in stations:
      if s is number: = span * (s - stations[0]) / (stations[-1] - stations[0])
      else: = distance(place.item.start, s)
    note if not marked and loads | length > 2: does not say where each load acts; they are spaced evenly
    warn if place.item.curve: its edge is curved; distances are measured along the chord

- id: configured-curve-action
  abstract: true
  only: to_old
  priority: 1
  new:
    IfcStructuralCurveAction:
      maybe as action-edge: $place
      OwnerHistory: $history
      Name: $name
      Description: $description
      ObjectType: $type
      GlobalOrLocal: $axes
      DestabilizingLoad: $destabilizing
      ProjectedOrTrue: $projected
      PredefinedType: $kind
      AppliedLoad: {IfcStructuralLoadConfiguration: {Values: $loads, Locations: {maybe: {each $at in $given: [$at]}}}}
      maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $member}
  when: place is not none and place.item.curve is none and place.item.start != place.item.end
  let:
    total: loads | length
    along: unit(sub(place.item.end, place.item.start))
    even for n in range(total): distance(place.item.start, place.item.end) * n / ([total - 1, 1] | max)
    points for at in (given if given and given | length == total else even): add(place.item.start, scale(along, at))

- fragment: piece-of-action(kind item)
  doc: The first piece is the action itself, and the others are new.
  is:
    OwnerHistory: $history
    Name: $name
    Description: $description
    ObjectType: $type
    GlobalOrLocal: $axes
    DestabilizingLoad: $destabilizing
    AppliedLoad: $piece.load
    ObjectPlacement:
      IfcLocalPlacement: {PlacementRelTo: $place.placement, RelativePlacement: the origin}
    Representation:
      IfcProductDefinitionShape:
        this: $shape
        Representations: [{topology(<kind>): <item>}]
    if member is not none and not piece.first:
      via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {OwnerHistory: $history, RelatingElement: $member}

- fragment: topology(kind item)
  is:
    IfcTopologyRepresentation:
      ContextOfItems: $place.context
      RepresentationIdentifier: Reference
      RepresentationType: <kind>
      Items: [<item>]

- fragment: vertex-at(point)
  is: {IfcVertexPoint: {VertexGeometry: <point> as point}}

- id: polygonal-action
  doc: Each stretch between two loads becomes an action on an edge of its own.
  extends: configured-curve-action
  when: kind != 'DISCRETE' and loads | length > 1
  old:
    each $piece in $pieces:
      IfcStructuralLinearActionVarying:
        piece-of-action(Edge): {IfcEdge: {EdgeStart: vertex-at($piece.start), EdgeEnd: vertex-at($piece.end)}}
        ProjectedOrTrue: $projected
        SubsequentAppliedLoads: [$piece.next]
        VaryingAppliedLoadLocation:
          IfcShapeAspect:
            ShapeRepresentations: [topology(Vertex): vertex-at($piece.start), topology(Vertex): vertex-at($piece.end)]
            ProductDefinitional: false
            PartOfProductDefinitionShape: $shape
  to_old:
    stretches for n in range(total - 1): n if points[n] != points[n + 1] else none
    pieces for n in stretches:
      first: = n == stretches[0]
      start: = points[n]
      end: = points[n + 1]
      load: = loads[n]
      next: = loads[n + 1]

- id: discrete-action
  doc: Each load becomes a point action.
  extends: configured-curve-action
  priority: 2
  when: kind == 'DISCRETE'
  old:
    each $piece in $pieces:
      IfcStructuralPointAction: {piece-of-action(Vertex): vertex-at($piece.start)}
  to_old:
    pieces for n in range(total): {first: = n == 0, start: "= points[n]", load: "= loads[n]"}

- id: varying-planar-action
  only: to_new
  old:
    IfcStructuralPlanarActionVarying:
      maybe as action-face: {item: $surface}
      AppliedLoad: $first
      SubsequentAppliedLoads: $later
      VaryingAppliedLoadLocation:
        marks(): {either: [{IfcPointOnSurface: {as surface-point: $mark}}, $mark as vertex]}
  new:
    IfcStructuralSurfaceAction:
      PredefinedType: = 'BILINEAR' if later | length == 2 else 'NOTDEFINED'
      AppliedLoad: {IfcStructuralLoadConfiguration: {Values: "= [first] + later", Locations: $places}}
  let:
    $surface: {maybe: {IfcPlane: {Position: $plane as axes}}}
    places for mark in marks: mark.uv if mark.uv else local_point(plane, mark)[:2]

- id: surface-point
  form: surface-point
  only: from_old
  value: {uv: [$u, $v]}
  old: {IfcPointOnSurface: {PointParameterU: $u, PointParameterV: $v}}

- id: bilinear-action
  only: to_old
  priority: 1
  new:
    IfcStructuralSurfaceAction:
      maybe as action-face: $place
      PredefinedType: $kind
      AppliedLoad: {IfcStructuralLoadConfiguration: {Values: $loads, Locations: {each $u $v in $places: [$u, $v]}}}
  when: place is not none and loads | length > 2 and kind != 'DISCRETE'
  old:
    IfcStructuralPlanarActionVarying:
      AppliedLoad: = loads[0]
      SubsequentAppliedLoads: = loads[1:]
      VaryingAppliedLoadLocation:
        IfcShapeAspect:
          ShapeRepresentations:
            each $u $v in $places:
              IfcShapeRepresentation:
                ContextOfItems: $place.context
                RepresentationIdentifier: Reference
                RepresentationType: GeometricSet
                Items: [{IfcPointOnSurface: {BasisSurface: $place.item, PointParameterU: $u, PointParameterV: $v}}]
          ProductDefinitional: false
          PartOfProductDefinitionShape: $place.shape

- lost: other-configurations
  new: [IfcStructuralLoadConfiguration]
  because: IFC2X3 has no reactions along a member or over a face, and no varying load on a curved edge.

- blanks: surface-actions
  are: harmless
  new: [IfcStructuralSurfaceAction.PredefinedType]
  because: ETABS leaves it out, and the load itself shows whether it is constant.
