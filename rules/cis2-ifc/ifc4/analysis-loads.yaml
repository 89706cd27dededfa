# Loading and results: what is peculiar to IFC4 and IFC4X3.

# Load cases.

- amends: load-case
  doc: A load case has its self weight.
  ifc:
    IfcStructuralLoadGroup:
      write: {its entity: IfcStructuralLoadCase, SelfWeightCoefficients: $gravity}
      read: {this (self weight): {maybe: {IfcStructuralLoadCase: {SelfWeightCoefficients: $gravity}}}}

- amends: load-combination
  doc: Each case is assigned with its factor.
  ifc:
    IfcStructuralLoadGroup:
      write:
        each $case $factor in $terms via IfcRelAssignsToGroupByFactor.RelatingGroup:
          {RelatedObjects: [$case], Factor: $factor}

- id: assignment-factor
  doc: An assignment with a factor.
  form: group-factor
  only: from_ifc
  value: = 1.0 if factor is none else factor
  ifc: {IfcRelAssignsToGroupByFactor: {Factor: $factor}}

# Loads. A configuration's locations are measured along the action's edge, or the member's if it has none.

- id: temperature-change-in-ifc
  doc: A change of temperature.
  form: temperature-change
  value: $values
  ifc: {IfcStructuralLoadTemperature: {DeltaTConstant: $values.x, DeltaTY: $values.y, DeltaTZ: $values.z}}

- id: even-<entity>
  doc: These two are even by definition.
  for: [{entity: IfcStructuralLinearAction}, {entity: IfcStructuralPlanarAction}]
  defaults: true
  ifc: {<entity>: {PredefinedType: CONST}}

- id: projected
  doc: Whether a pressure is for each unit of projected area.
  form: projected
  only: from_ifc
  value: $projected
  ifc: {IfcStructuralSurfaceAction: {ProjectedOrTrue: $projected as load-length, PredefinedType: _}}

- id: uniform-line-load-on-<on>
  doc: An even load along an <on>. A sine or a parabola is read as eight trapezoids with its total.
  for: [{on: element}, {on: member}]
  extends: line-load-on-<on>
  priority: 1
  ifc:
    IfcStructuralCurveAction:
      AppliedLoad: {read: $even is line-force, write: $first as line-force}
      ProjectedOrTrue: $projected as load-length
      read: {PredefinedType: $type}
      write: {its entity: IfcStructuralLinearAction}
  from_cis2: {when: first == last}
  from_ifc:
    pieces: 8 if type in ['SINUS', 'PARABOLA'] else 1
    warn if pieces > 1: "a load shaped like a {{ type | lower }} is given as eight trapezoids with the same total"
    spread for n in range(pieces + 1): {share: = n / pieces, values: "= times_factor(even, bell(type, n / pieces))"}

- function: bell(type, share)
  doc: The last factor makes up for what eight chords cut off.
  is:
    if type == 'SINUS': = sin(pi * share) * 16 / pi * tan(pi / 16)
    if type == 'PARABOLA': = 4 * share * (1 - share) * 64 / 63
    else: 1

- id: varying-line-load-on-<on>
  doc: A load that is linear between its values along an <on>.
  for: [{on: element}, {on: member}]
  extends: line-load-on-<on>
  priority: 2
  ifc:
    IfcStructuralCurveAction:
      ProjectedOrTrue: $projected as load-length
      PredefinedType: {read: _, write: LINEAR}
      AppliedLoad:
        IfcStructuralLoadConfiguration:
          Values: {each $value in $values: $value is line-force}
          Locations: $locations
  from_cis2: {when: first != last}
  from_ifc:
    fail if values | length < 2 or (locations and locations | length != values | length):
      it has not one location for each value
    spread for n, value in values:
      values: $value
      along: = locations[n][0] if locations else none
      share: = none if locations else n / (values | length - 1)
  to_ifc:
    values: "[first, last]"
    locations: "[[0.0], [distance(start, end)]]"

- id: discrete-points
  doc: Several forces or results, each at its distance along a member. Without distances they are spaced evenly.
  form: point-actions
  only: from_ifc
  value: $points
  ifc:
    IfcStructuralActivity:
      located($placement): $shape
      AppliedLoad:
        IfcStructuralLoadConfiguration:
          Values: {each $load in $loads: $load is point-load}
          Locations: $locations
      maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $on as analysis-item}
  from_ifc:
    fail if not on: what it acts on is missing
    fail if locations and locations | length != loads | length: it has not one location for each value
    where: topology_in(placement, shape) or on.shape
    fail if not where.edge and not (where.face and locations): it has no edge or face to act on
    own:
      if where.edge: = member_axes(where.edge.start, where.edge.end)
      else: = where.face.plane or on.basis
    step: edge_length(where.edge) / ([loads | length - 1, 1] | max) if where.edge else 0
    points for n, load in loads: {load: $load, at: "= point_in(own, locations[n] if locations else [n * step])"}

- id: pressure-samples
  doc: A varying pressure's values, each at its place in the axes of the face's plane.
  form: pressure-samples
  only: from_ifc
  value: $samples
  ifc:
    IfcStructuralSurfaceAction:
      located($placement): $shape
      AppliedLoad:
        IfcStructuralLoadConfiguration:
          Values: {each $value in $values: $value is surface-force}
          Locations: $locations
      maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $on as analysis-item}
  from_ifc:
    fail if not on: what it acts on is missing
    fail if (locations or []) | length != values | length: it has not one location for each value
    plane: (topology_in(placement, shape).face.plane if shape and shape.face else none) or on.basis
    samples for n, value in values: {at: "= point_in(plane, locations[n])", values: $value}

- id: bilinear-pressure-on-<on>
  doc: A varying pressure on an <on>. IFC4 gives it as a plane through three values.
  for: [{on: element}, {on: member}]
  extends: varying-pressure-on-<on>
  ifc:
    IfcStructuralSurfaceAction:
      write:
        ProjectedOrTrue: $projected as load-length
        PredefinedType: BILINEAR
        AppliedLoad: {IfcStructuralLoadConfiguration: {Values: $values as each surface-force, Locations: $locations}}
  to_ifc:
    three: pressures_at(samples, [samples[0].at, samples[1].at, samples[3].at])
    warn if not fits(three, samples):
      the four pressures lie in no plane, so the plane with their force and moments is taken
    values: three | map(attribute='values') | list
    locations for one in three: local_point(face.plane, one.at)[:2]

# Results.

- amends: point-result-along
  only: from_ifc

- id: results-along
  doc: Results at points along a member are one curve reaction, as Constructivity writes its end forces.
  extends: result-along
  ifc:
    IfcStructuralCurveReaction:
      read: {PredefinedType: _, as point-actions: $points}
      write:
        PredefinedType: DISCRETE
        AppliedLoad: {IfcStructuralLoadConfiguration: {Values: [$reaction as reaction], Locations: $locations}}
  from_ifc:
    split $n: range(points | length)
    at: points[n].at
    reaction: points[n].load
    name: (name or 'Result ' ~ number) ~ ('.' ~ (n + 1) if points | length > 1 else '')
  to_ifc:
    shape: {edge: {start: $on.axes.origin, end: "= point_in(on.axes, [on.length, 0, 0])"}}
    locations: "[[along]]"

- lost: surface-reactions
  ifc: [IfcStructuralSurfaceReaction]
  because: CIS/2 has no reactions that are spread over a face.
