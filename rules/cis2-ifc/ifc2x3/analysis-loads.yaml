# Loading: what is peculiar to IFC2X3 (Lipman 2009, D.5, and the structural analysis view).

# Load cases.

- fragment: never-empty(members)
  doc: IFC2X3 allows no empty group, so one that has no members holds the building.
  is:
    if not <members>:
      via IfcRelAssignsToGroup.RelatingGroup (building): {RelatedObjects: [the building]}

- amends: analysis-model
  ifc: {IfcStructuralAnalysisModel: {write: {never-empty(): own_nodes}}}

- amends: load-case
  doc: IFC2X3 has no attribute for self weight.
  ifc:
    IfcStructuralLoadGroup:
      write: {never-empty(): some_load}
      properties(Stepmap_SelfWeight): {AlongX: {IfcReal: $gx}, AlongY: {IfcReal: $gy}, AlongZ: {IfcReal: $gz}}
  from_ifc:
    gravity:
      if gx or gy or gz: = [gx or 0, gy or 0, gz or 0]
      if group.weighed: [0.0, 0.0, -1.0]
  to_ifc:
    warn if gravity: only a property set says that this case has self weight
    gx: gravity[0] if gravity else none
    gy: gravity[1] if gravity else none
    gz: gravity[2] if gravity else none

- amends: load-combination
  doc: A group between the combination and each case holds its factor (the view's VBL-445).
  ifc:
    IfcStructuralLoadGroup:
      write:
        never-empty(): terms
        maybe via IfcRelAssignsToGroup.RelatingGroup:
          RelatedObjects:
            each $case $factor in $terms:
              IfcStructuralLoadGroup:
                Name: "= factor ~ ' in ' ~ name"
                PredefinedType: LOAD_COMBINATION_GROUP
                ActionType: NOTDEFINED
                ActionSource: NOTDEFINED
                Coefficient: $factor
                via IfcRelAssignsToGroup.RelatingGroup: {RelatedObjects: [$case]}

# Loads.

- id: temperature-change-in-ifc
  doc: A change of temperature.
  form: temperature-change
  value: $values
  ifc: {IfcStructuralLoadTemperature: {DeltaT_Constant: $values.x, DeltaT_Y: $values.y, DeltaT_Z: $values.z}}

- id: projected
  doc: Whether a pressure is for each unit of projected area.
  form: projected
  only: from_ifc
  value: $projected
  ifc: {IfcStructuralPlanarAction: {ProjectedOrTrue: $projected as load-length}}

- id: uniform-line-load-on-<on>
  doc: An even load along an <on> (Lipman 2009, figure 29b).
  for: [{on: element}, {on: member}]
  extends: line-load-on-<on>
  priority: 1
  ifc:
    IfcStructuralLinearAction:
      AppliedLoad: {read: $even is line-force, write: $first as line-force}
      ProjectedOrTrue: $projected as load-length
  from_cis2: {when: first == last}
  from_ifc: {spread: [{share: 0, values: $even}, {share: 1, values: $even}]}

- id: varying-line-load-on-<on>
  doc: A load that varies along an <on>, with a point on its edge for each value (the view's VBL-340).
  for: [{on: element}, {on: member}]
  extends: line-load-on-<on>
  priority: 2
  ifc:
    IfcStructuralLinearActionVarying:
      AppliedLoad: $first is line-force
      ProjectedOrTrue: $projected as load-length
      SubsequentAppliedLoads: {read: $later as each line-force, write: [$last as line-force]}
      Representation: {read: {maybe: $shape as topology}, write: $representation}
      VaryingAppliedLoadLocation:
        read: {maybe: $places as load-places}
        write: {load-places($representation): $points}
  from_cis2: {when: first != last}
  from_ifc:
    values: "[first] + later"
    known: places and places | length == values | length
    warn if not known and later | length > 1: the places of its values are not given, so they are spaced evenly
    spread for n, value in values:
      values: $value
      share: = places[n].share if known else n / (later | length)
      along:
        if known and places[n].at:
          = distance(point_in(placement or axes(none), places[n].at), (where or on.shape).edge.start)
  to_ifc:
    make $curve: {as curve: "= [start, end]"}
    make $points:
      - {IfcPointOnCurve: {BasisCurve: $curve, PointParameter: 0.0}}
      - {IfcPointOnCurve: {BasisCurve: $curve, PointParameter: 1.0}}
    make $representation:
      IfcProductDefinitionShape:
        Representations:
          - IfcTopologyRepresentation:
              ContextOfItems: the model-context
              RepresentationIdentifier: Reference
              RepresentationType: Edge
              Items:
                - IfcEdgeCurve:
                    {EdgeStart: $start as analysis-vertex, EdgeEnd: $end as analysis-vertex, EdgeGeometry: $curve,
                     SameSense: true}

- fragment: load-places(representation points)
  is:
    IfcShapeAspect:
      ProductDefinitional: true
      PartOfProductDefinitionShape: <representation>
      ShapeRepresentations:
        each $point in <points>:
          IfcShapeRepresentation:
            ContextOfItems: the model-context
            RepresentationIdentifier: Reference
            RepresentationType: GeometricSet
            Items: [$point]

- id: load-places
  doc: Where each value of a varying load stands.
  form: load-places
  only: from_ifc
  value: $places
  ifc:
    IfcShapeAspect:
      ProductDefinitional: _
      PartOfProductDefinitionShape: _
      ShapeRepresentations: {each $place in $places: {IfcRepresentation: {Items: [$place as load-place]}}}

- id: load-place-on-line
  doc: A point of a line, by its parameter.
  form: load-place
  only: from_ifc
  priority: 1
  value: {at: "= add(point_in(axes(none), start), scale(unit(way), size * parameter))"}
  ifc:
    IfcPointOnCurve:
      PointParameter: $parameter
      BasisCurve:
        either:
          - &line
            IfcLine: {Pnt: $start as point, Dir: {IfcVector: {Orientation: $way as direction, Magnitude: $size}}}
          - IfcTrimmedCurve: {BasisCurve: *line, Trim1: {including: [{IfcParameterValue: $trim}]}}

- id: load-place-on-edge
  doc: On any other curve the parameter runs from 0 to 1, as AxisVM has it.
  form: load-place
  only: from_ifc
  value: {share: $parameter}
  ifc: {IfcPointOnCurve: {PointParameter: $parameter, BasisCurve: {maybe: $curve as ifc-curve}}}
  from_ifc:
    fail if not 0 <= parameter <= 1.000001: a value stands off its edge

- id: load-place-at-point
  doc: A point or a vertex.
  form: load-place
  only: from_ifc
  priority: -1
  value: {at: $shape.vertex}
  ifc: $shape is topological-item

- id: pressure-samples
  doc: A varying pressure's values, each at its point (the view's VBL-212).
  form: pressure-samples
  only: from_ifc
  value: $samples
  ifc:
    IfcStructuralPlanarActionVarying:
      ObjectPlacement: $placement as frame
      AppliedLoad: $first is surface-force
      SubsequentAppliedLoads: $later as each surface-force
      VaryingAppliedLoadLocation: $places as load-places
  from_ifc:
    values: "[first] + later"
    fail if places | selectattr('at') | list | length != values | length:
      it does not give a point for each of its values
    samples for n, value in values: {at: "= point_in(placement or axes(none), places[n].at)", values: $value}

- id: planar-action-varying-on-<on>
  doc: A varying pressure on an <on> (the view's VBL-212).
  for: [{on: element}, {on: member}]
  extends: varying-pressure-on-<on>
  ifc:
    IfcStructuralPlanarActionVarying:
      Representation: {read: {maybe: $shape as topology}, write: $representation}
      write:
        ProjectedOrTrue: $projected as load-length
        AppliedLoad: $first as surface-force
        SubsequentAppliedLoads: $later as each surface-force
        VaryingAppliedLoadLocation: {load-places($representation): $points}
  to_ifc:
    first: samples[0].values
    later: samples[1:] | map(attribute='values') | list
    make $representation: $shape as topology
    make $points: {each $sample in $samples: $sample.at as point}
