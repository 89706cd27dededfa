# Loads at a point and along a line (Lipman 2009, D.5).
#
# A load is read as acting `on` something, with its values in the axes `basis`. It is written on a `carrier`: the
# same thing, or one of the elements of a loaded design member. Its position is in the world in between; in CIS/2 it
# is in the element's axes, even for a global load.

- table: load-axes
  columns: [local, cis2, ifc]
  rows: [[false, global_load, GLOBAL_COORDS], [true, local_load, LOCAL_COORDS]]

- table: load-length
  columns: [projected, cis2, ifc]
  rows: [[false, true_length, TRUE_LENGTH], [true, projected_length, PROJECTED_LENGTH]]

- function: carriers(on)
  is: on.carriers or [on]

- function: spans_of(items)
  is: items | map(attribute='span') | list

- function: global_axes(on)
  is: on.analysis.global if on.analysis else none

- function: cis2_global(on)
  is: on.analysis.global if on.analysis else cis2_axes

- function: cases_of(memberships)
  doc: The cases that a load is in, each as {case, factor}.
  is: flatten(memberships | map(attribute='cases') | list)

- function: in_case(values, basis, into, factor)
  doc: A load's values in other axes, times the factor that it has in its case.
  is: times_factor(in_other_axes(values, basis, into), factor)

- fragment: not-both-local-and-projected()
  is:
    warn if projected == true and local: a load in local axes cannot be projected, so it is taken at its true extent
    projected: projected == true and not local

- id: load
  abstract: true
  doc: What every load has. An IFC load that is in several cases becomes one in each.
  cis2:
    load:
      load_name: {read: $name, write: = name or ''}
      load_description: $description
      parent_load_case: {either: [$case, {write: the loose-loads}]}
  ifc:
    IfcStructuralAction:
      Name: $name
      Description: $description
      GlobalOrLocal: $local as load-axes
      DestabilizingLoad: {read: $destabilizing, write: = destabilizing == true}
      located($placement): $shape
      read:
        memberships(): $memberships
        maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $on as analysis-item}
      write:
        via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $carrier as analysis-item}
        maybe via IfcRelAssignsToGroup.RelatedObjects: {RelatingGroup: $case}
  from_cis2:
    fail if not on: what it acts on is missing
    warn if not case: the load is in no load case
    basis: on.basis if local else cis2_global(on)
  from_ifc:
    fail if not on or not on.item: what it acts on is missing
    where: topology_in(placement, shape)
    basis: on.basis if local else global_axes(on)
  to_ifc:
    into: carrier.basis if local else none
  to_cis2:
    warn if not cases_of(memberships): the load is in no load case, and is put in one of its own
    split $case $factor: "cases_of(memberships) or [{'case': none, 'factor': 1.0}]"
    into: carrier.axes if local else cis2_axes

- id: load-on-<on>
  abstract: true
  doc: A load on <what>.
  for:
    - {on: element, what: an analysis element, physical: not on.physical, write: $carrier as analysis-item}
    - {on: member, what: a design member, physical: on.physical, write: $carrier.item as design-member}
  extends: load
  cis2:
    load_<on>:
      supporting_<on>: {read: $on as analysis-item, write: <write>}
      load_position_label: _
      reference_system: _
      destablizing_load: $destabilizing
      global_or_local: $local as load-axes
  from_ifc:
    when: <physical> and not on.shape.vertex

- id: nodal-load
  doc: A force on a node, or its prescribed displacement (Lipman 2009, figure 30).
  extends: load
  priority: 2
  cis2:
    load_node:
      supporting_node: {read: $on as analysis-item, write: $carrier as analysis-item}
      load_values: $load as point-load
  ifc: {IfcStructuralPointAction: {AppliedLoad: $load as point-load}}
  from_cis2: {local: false, destabilizing: false}
  from_ifc:
    when: on.shape.vertex
    local: false
  let:
    carrier: on
    fail if not load: the load has no values
  to_ifc:
    shape: on.shape
    load: {kind: $load.kind, values: "= in_other_axes(load.values, basis, into)"}
  to_cis2:
    load: {kind: $load.kind, values: "= in_case(load.values, basis, into, factor)"}

- id: concentrated-<on>-load
  doc: A force at a point of an <on>.
  for: [{on: element}, {on: member}]
  extends: load-on-<on>
  priority: 1
  cis2: {load_<on>_concentrated: {load_position: $position as point, load_value: $load as point-load}}
  ifc:
    IfcStructuralAction:
      read: {is point-actions: $points}
      write: {its entity: IfcStructuralPointAction, AppliedLoad: $load as point-load}
  from_cis2:
    fail if not load or not position: the load has no values or no position
    at: point_in(on.axes, position)
  from_ifc:
    split $at $load: points
  let:
    carrier: carriers(on)[nearest_span(spans_of(carriers(on)), at)]
    warn if is_past_an_end(carrier, at): the load lies past the end of its member
  to_ifc:
    shape: {vertex: $at}
    load: {kind: $load.kind, values: "= in_other_axes(load.values, basis, into)"}
  to_cis2:
    position: local_point(carrier.axes, at)
    load: {kind: $load.kind, values: "= in_case(load.values, basis, into, factor)"}

- function: is_past_an_end(carrier, at)
  is: >-
    carrier.length and not carrier.shape.edge.middle
    and not -1 <= local_point(carrier.axes, at)[0] <= carrier.length + 1

- id: activity-point
  doc: >-
    Where a point action or reaction is: at its vertex, or else at its placement, which the view's VBL-450 and AxisVM
    give in the member's axes.
  form: activity-point
  only: from_ifc
  value: $at
  ifc:
    IfcStructuralActivity:
      located($placement): $shape
      ObjectPlacement (own): {maybe: {IfcLocalPlacement: {PlacementRelTo: $parent, RelativePlacement: $own as axes}}}
      maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $on as analysis-item}
  from_ifc:
    fail if not on: what it acts on is missing
    given: topology_in(placement, shape).vertex if shape else on.shape.vertex
    along: >-
      not given and own and on.shape.edge and near(own.origin[1:], [0, 0])
      and not (parent and norm(local_point(on.axes, placement.origin)[1:] + [0]) < 1)
    note if along: it has no vertex, so its placement is taken as a distance along its member
    warn if not given and not placement: it has no position, and is put at the start of its member
    at:
      if given: $given
      if along: = add(on.shape.edge.start, scale(on.axes.x, own.origin[0]))
      if placement: $placement.origin
      else: $on.axes.origin

- id: point-action
  doc: One force at one point (the view's VBL-329).
  form: point-actions
  only: from_ifc
  value: [{at: $at, load: $load}]
  ifc: {IfcStructuralPointAction: {AppliedLoad: $load is point-load, as activity-point: $at}}

# A load along a line is read as `stations` {along, values} on a `path`, and cut into straight trapezoids.

- id: line-load-on-<on>
  abstract: true
  doc: A load along all or part of an <on>. In IFC it has an edge for just that stretch (Lipman 2009, figure 29).
  for: [{on: element}, {on: member}]
  extends: [load-on-<on>, load-in-stretches]
  cis2:
    load_<on>_distributed_curve:
      write: {its entity: load_<on>_distributed_curve_line}
      projected_or_true: $projected as load-length
      start_load_value: $first as line-force
      end_load_value: $last as line-force
      curve_definition:
        read: $drawn as curve
        write: {as loaded-line: {axes: $carrier.axes, start: $start, end: $end}}
  from_cis2:
    fail if not drawn or not first or not last: the load has no values or no line
    path for point in drawn: point_in(on.axes, point)
    length: path_length(path)
    stations: [{along: 0, values: $first}, {along: $length, values: $last}]
  from_ifc:
    edge: (where or on.shape).edge
    fail if not edge: the load has no edge to act along
    path: edge_points(edge)
    length: edge_length(edge)
    stations for one in spread: {along: = one.along if one.share is none else one.share * length, values: $one.values}
    warn if edge.middle: a load along an arc is given along its chords, with the same total

- id: load-in-stretches
  abstract: true
  doc: A line load becomes one load for each straight stretch, which lies on one carrier and is linear between its ends.
  let:
    split $span $start $end $first $last: load_segments(path, length, stations, spans_of(carriers(on)))
    carrier: carriers(on)[span]
    basis:
      if local and on.shape.edge.middle: = member_axes(start, end, on.axes.z)
      else: $basis
    warn if is_past_an_end(carrier, start) or is_past_an_end(carrier, end): the load runs past the end of its member
    not-both-local-and-projected():
  to_ifc:
    shape: {edge: {start: $start, end: $end}}
    first: in_other_axes(first, basis, into)
    last: in_other_axes(last, basis, into)
  to_cis2:
    first: in_case(first, basis, into, factor)
    last: in_case(last, basis, into, factor)

- id: loaded-line
  doc: The line between two points of the world, in the axes of what carries the load.
  form: loaded-line
  only: to_cis2
  value: {axes: $frame, start: $start, end: $end}
  cis2: {line: {pnt: $from as point, dir: {vector: {orientation: $way as direction, magnitude: $length}}}}
  to_cis2:
    from: local_point(frame, start)
    way: unit(sub(local_point(frame, end), from))
    length: distance(start, end)

- id: other-load
  doc: No load is dropped in silence.
  priority: -9
  only: to_ifc
  cis2: {load: {load_name: $name}}
  from_cis2:
    fail: IFC has no load of this kind
  ifc: null

- id: other-action
  doc: Nor on the way back.
  priority: -9
  only: to_cis2
  ifc: {IfcStructuralAction: {Name: $name}}
  from_ifc:
    fail: CIS/2 has no load of this kind
  cis2: null

- lost: product-loads
  cis2: [loaded_product]
  because: A load on a product as a whole has no case and no place.

- id: thermal-load
  doc: A change of temperature, which CIS/2 puts on a whole element.
  extends: load-on-element
  priority: 3
  cis2: {load_element_thermal: {temperature_gradients: $change as temperature-change}}
  ifc:
    IfcStructuralAction:
      AppliedLoad: $change is temperature-change
      write:
        its entity: {if on.shape.edge: IfcStructuralLinearAction, else: IfcStructuralPlanarAction}
        ProjectedOrTrue: TRUE_LENGTH
  from_ifc:
    warn if where and not covers(where, on.shape): a change of temperature on part of a member is put on all of it
  let: {carrier: on}
  to_ifc: {shape: on.shape}
  to_cis2: {change: "times_factor(change, factor)"}

- function: covers(part, whole)
  is:
    if part.edge and whole.edge: = edge_length(part.edge) > edge_length(whole.edge) - 1
    else: = part.face and whole.face and loaded_part(whole.face.outer, part.face.outer) is none
