# Results (Lipman 2009, D.6). Their signs are kept as they are: neither schema says what they mean.

- id: result
  abstract: true
  doc: What every result has.
  assumes: A CIS/2 result is along the global axes, unless its sign convention has the word `local`.
  cis2:
    analysis_result:
      analysis_result_name: $name
      sign_convention: $convention
      results_for_analysis: $method as analysis-method
  ifc:
    IfcStructuralReaction:
      Name: $name
      Description: $convention
      GlobalOrLocal: $local as load-axes
      located($placement): $shape
      write:
        via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $on as analysis-item}
      read:
        maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $on as analysis-item}
        its number: $number
        maybe via IfcRelAssignsToGroup.RelatedObjects:
          RelatingGroup: {IfcStructuralResultGroup: {as group-method: $method}}
  from_cis2:
    name: (name or '') | trim
    local: matches(convention or '', '(?i)local')
  from_ifc:
    fail if not on or not on.item or on.physical: what it is a result for is missing
  to_ifc:
    reaction:
      if local: $reaction
      else: {kind: $reaction.kind, values: "= in_other_axes(reaction.values, cis2_global(on))"}
  to_cis2:
    name: name or 'Result ' ~ number
    method: "method or {}"
    as_given: local and on.shape.edge
    convention:
      if as_given and not matches(convention or '', '(?i)local'): local axes
      else: $convention
    basis: on.basis if local else global_axes(on)
    reaction:
      if as_given: $reaction
      else: {kind: $reaction.kind, values: "= in_other_axes(reaction.values, basis, cis2_axes)"}

- id: node-result
  doc: A node's displacement, or the reaction of its support (Lipman 2009, figure 31).
  extends: result
  priority: 2
  cis2: {analysis_result_node: {result_for_node: $on as analysis-item, result_values: $reaction as reaction}}
  ifc: {IfcStructuralPointReaction: {AppliedLoad: $reaction as reaction}}
  from_ifc: {when: on.shape.vertex}
  to_ifc: {shape: on.shape}

- id: end-result
  doc: The forces at one end of an element. IFC has them on the member, at that node's vertex (Lipman 2009, figure 32).
  extends: result
  priority: 1
  cis2:
    {analysis_result_element_node: {result_for_element_node: $end as connection, result_values: $reaction as reaction}}
  ifc: {IfcStructuralPointReaction: {AppliedLoad: $reaction as reaction, read: {as activity-point: $at}}}
  from_cis2:
    element: end.element
    $element: $on as analysis-item
  from_ifc:
    corners:
      if on.shape.edge: [$on.shape.edge.start, $on.shape.edge.end]
      else: $on.shape.face.corners
    ends for n, end in on.ends:
      if distance(at, end.node.shape.vertex) <= 1 or distance(at, corners[n]) <= 1: $end
    when: ends
    end: ends[0]
  to_ifc: {shape: end.node.shape}

- id: result-along
  abstract: true
  doc: The forces or the displacement at a distance along an element.
  assumes: Where x is not increasing, the distance is from the end node.
  extends: result
  cis2:
    analysis_result_element_curve:
      result_for_element_curve: $on as analysis-item
      x_increasing: {read: $increasing, write: true}
      result_position: $along as length
      position_label: _
      result_values: $reaction as reaction
  from_cis2:
    along: on.length - along if increasing == false else along
    at: point_in(on.axes, [along, 0, 0])
  from_ifc:
    fail if not on.shape.edge: CIS/2 has no forces or displacements at a point of a surface element
  to_cis2:
    along: local_point(on.axes, at)[0]

- id: point-result-along
  doc: A point reaction on a member (the view's VBL-450 and 451).
  extends: result-along
  ifc: {IfcStructuralPointReaction: {AppliedLoad: $reaction as reaction, read: {as activity-point: $at}}}
  to_ifc: {shape: {vertex: $at}}

- id: group-method
  doc: The theory behind a group of results.
  form: group-method
  only: from_ifc
  value: {name: $name, theory: $theory}
  ifc:
    IfcStructuralResultGroup:
      TheoryType: $theory
      IsLinear: _
      properties(Stepmap_Results): {Method: {IfcLabel: $name}}

- id: result-set
  abstract: true
  doc: Results that belong together (Lipman 2009, figure 31).
  cis2:
    analysis_results_set:
      results_set_name: $name
      component_results:
        both: [$results, {including: [{analysis_result: {results_for_analysis: $method as analysis-method}}]}]
  ifc:
    IfcStructuralResultGroup:
      Name: $name
      read:
        ResultForLoadGroup: $group as load-group
        as group-method: $method
        each $listed in $lists via IfcRelAssignsToGroup.RelatingGroup: {RelatedObjects: $listed}
      write:
        TheoryType: "= method.theory or 'NOTDEFINED'"
        IsLinear: = method.linear != false
        via IfcRelAssignsToGroup.RelatingGroup: {RelatedObjects: $results}
        properties(Stepmap_Results): {Method: {IfcLabel: $method.name}}
  from_cis2: {method: "method or {}"}
  from_ifc:
    results: flatten(lists)
    fail if not results: the group holds no results
  to_cis2: {name: name or ''}

- fragment: one-group-for(loading)
  doc: IFC allows a load group one group of results.
  is:
    gather $results in $lists by: <loading>
    results: flatten(lists)

- id: results-of-a-case
  doc: The results of a load case (Lipman 2009, figure 31).
  extends: result-set
  priority: 2
  cis2: {analysis_results_set_basic: {basic_load_case: $case}}
  ifc: {IfcStructuralResultGroup: {write: {ResultForLoadGroup: $case}}}
  from_cis2: one-group-for(case)
  from_ifc:
    when: group and group.cases
    case: group.cases[0].case

- id: results-of-a-combination
  doc: The results of a combination.
  extends: result-set
  priority: 1
  cis2: {analysis_results_set_combined: {loading_combination_ref: $combination}}
  ifc: {IfcStructuralResultGroup: {write: {ResultForLoadGroup: $combination}}}
  from_cis2: one-group-for(combination)
  from_ifc:
    when: group and group.role == 'combination'
    combination: group.item

- id: other-results
  doc: An envelope, or any other set, is tied to no load group.
  extends: result-set
  cis2: {analysis_results_set: {read: {this: {maybe: {analysis_results_set_envelope: {max_or_min: $extreme}}}}}}
  ifc: {IfcStructuralResultGroup: {write: {ObjectType: "= extreme | lower ~ ' envelope' if extreme else none"}}}

- global: result_sets
  doc: Each set of results, and the model that it is for.
  from_cis2:
    each $item $analysis in $sets among analysis_results_set:
      {this: $item, component_results: {including: [$analysis as owning-model]}}
  from_ifc: {sets: []}
  value: $sets

- lost: other-results
  cis2: [analysis_result_element_point, analysis_result_element_surface, analysis_result_element_volume]
  because: IFC has no stresses or tractions.
