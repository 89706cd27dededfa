# Nodes, and rigid links between them (Lipman 2009, D.1). For their supports, see analysis-supports.yaml.

- id: node
  doc: A node and its support (Lipman 2009, figure 25).
  cis2:
    node:
      this: {read: $node as analysis-item}
      node_name: $name
      node_coords: {write: $at as point}
      restraints: $support as support
      parent_model: {write: $analysis as model-facts}
  ifc:
    IfcStructuralPointConnection:
      this: {read: $node as analysis-item}
      Name: $name
      located($placement): $shape
      AppliedCondition: $support as support
      in-model(): $analysis
  from_cis2:
    global: node.analysis.global
    skew:
      if support and (support.skew or not is_square(global)): >-
        = axes(none, vector_in(global, (support.skew or axes(none)).x),
        vector_in(global, (support.skew or axes(none)).z))
    support:
      if support and not skew: "= merge(support, {'held': turned_stiffness(support.held, global)})"
      else: $support
  from_ifc:
    support: in_cis2_axes(support, node.basis, spring_at(node.axes.origin))
  let: {analysis: node.analysis}
  to_ifc: {shape: node.shape}
  to_cis2: {at: "local_point(cis2_axes, node.axes.origin)", name: name or ''}

- function: in_cis2_axes(support, basis, spring)
  doc: A support with the axes that it is given in, and with its share of an edge's support, if any.
  is:
    if spring:
      "= merge(support or {}, {'held': turned_stiffness(held_with_spring(support, basis, spring), none, cis2_axes)})"
    if not support: null
    if is_square(basis): "= merge(support, {'held': turned_stiffness(support.held, basis, cis2_axes)})"
    else: "= merge(support, {'skew': relative(cis2_axes, basis)})"

- function: held_with_spring(support, basis, spring)
  doc: The stiffness of a support and a spring side by side, in the world's axes.
  is: added_stiffness(turned_stiffness(support.held, basis) if support else none, spring)

- id: node-item
  doc: Where a node is.
  form: analysis-item
  only: [from_cis2, from_ifc]
  value: {item: $item, analysis: $analysis, shape: {vertex: $at}, axes: = axes(at), basis: $basis}
  cis2:
    node: {this: $item, node_coords: $coordinates as point, parent_model: $analysis as model-facts}
  ifc:
    IfcStructuralPointConnection:
      this: $item
      located($placement): $shape
      in-model(): $analysis
  from_cis2:
    fail if not coordinates or not analysis: the node has no place
    at: point_in(analysis.global, coordinates)
  from_ifc:
    fail if not shape.vertex and not placement: the node has no place
    analysis: analysis or first_model
    at: point_in(placement or axes(none), shape.vertex or [0, 0, 0])
    basis: placement or axes(none)

- id: bare-node
  doc: CIS/2 needs a node at each corner of an element, where IFC may have none.
  form: analysis-item
  only: to_cis2
  priority: -1
  shared: true
  value: {shape: {vertex: $place}, analysis: $analysis}
  to_cis2:
    at: local_point(cis2_axes, place)
    name: "'Node at %g %g %g' | format(at[0], at[1], at[2])"
    support: in_cis2_axes(none, none, spring_at(place))
  cis2:
    node:
      {node_name: $name, node_coords: $at as point, restraints: $support as support,
       parent_model: $analysis as model-facts}

- global: ifc_nodes
  doc: All nodes, for a member that is connected to none at some corner.
  from_ifc:
    each $node in $found among IfcStructuralPointConnection: {try as analysis-item: $node}
  from_cis2: {found: []}
  let: {nodes: "found | select | sort(attribute='shape.vertex')"}
  value: {nodes: $nodes, places: "= nodes | map(attribute='shape.vertex') | list"}

- function: node_at(place, analysis)
  is:
    if index_near(ifc_nodes.places, place) is not none: = ifc_nodes.nodes[index_near(ifc_nodes.places, place)]
    else: {shape: {vertex: "= place | map('round', 3) | list"}, axes: = axes(place), analysis: $analysis}

- id: rigid-link
  doc: A node that moves with another. IFC has no such relation, so it is a member of a type of its own.
  priority: 2
  cis2:
    node_dependency:
      master_node: $master as analysis-item
      slave_node: $slave as analysis-item
      dependency_description: $name
  ifc:
    IfcStructuralCurveMember:
      this: {read: $link as analysis-item}
      Name: $name
      ObjectType: $type
      PredefinedType: USERDEFINED
      located($placement): $shape
      in-model(): $analysis
      write:
        each $node in $nodes via IfcRelConnectsStructuralMember.RelatingStructuralMember:
          RelatedStructuralConnection: $node as analysis-item
  from_cis2:
    type: "'Rigid link'"
    nodes: "[master, slave]"
    analysis: master.analysis
    shape: {edge: {start: $master.shape.vertex, end: $slave.shape.vertex}}
    z:
      if shape.edge.start != shape.edge.end: = member_axes(shape.edge.start, shape.edge.end).z
      else: [0.0, 0.0, 1.0]
  from_ifc:
    when: is_rigid_link(type)
    master: link.ends[0].node
    slave: link.ends[1].node
