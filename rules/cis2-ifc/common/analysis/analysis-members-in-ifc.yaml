# From IFC: a member lies along its own edge or face, and its nodes are those that are connected at its corners.

- id: structural-member-in-ifc
  abstract: true
  doc: A corner with no connection takes the node that stands there, or gets one.
  form: analysis-item
  only: from_ifc
  value: {item: $item, analysis: $analysis, axes: $own, basis: $basis, shape: $shape, ends: $ends, span: {axes: $own},
          unheld: $unheld}
  ifc:
    IfcStructuralMember:
      this: $item
      located($placement): $local
      in-model(): $assigned
      each $link in $links via IfcRelConnectsStructuralMember.RelatingStructuralMember:
        RelatedStructuralConnection: {IfcStructuralPointConnection: {}}
        as connection: $link
  from_ifc:
    analysis: assigned or first_model
    shape: topology_in(placement, local)
    fail if not shape.edge and not shape.face: the member has no edge or face
    corners: "[shape.edge.start, shape.edge.end] if shape.edge else shape.face.corners"
    flags for link in links: link.eccentric is not none
    holders: nodes_at(corners, links | map(attribute='node.shape.vertex') | list, flags)
    held for n, corner in corners:
      if holders[n] >= 0: = links[holders[n]]
      else: {node: "= node_at(corner, analysis)"}
    places: held | map(attribute='node.shape.vertex') | list
    unheld: links | length - holders | select('ge', 0) | list | length
  let:
    # The geometry is believed before the stated offset, whose sign differs from writer to writer.
    ends for n, corner in corners:
      element: $item
      number: = n + 1
      node: = held[n].node
      release: = held[n].release
      name:
        if n == 0: Start Node
        if shape.edge: End Node
        else: = 'Node ' ~ (n + 1)
      offset:
        if distance(places[n], corner) > 0.01: = local_point(axes(places[n], own.x, own.z), corner)
        else: = held[n].offset

- id: ifc-linear-member
  doc: A curve member's axes. Each version gives its orientation in its own way.
  extends: structural-member-in-ifc
  value: {length: $length, span: {length: $length}}
  ifc: {IfcStructuralCurveMember: {}}
  from_ifc:
    fail if not shape.edge: the member has no edge
    length: distance(places[0], places[1])
    fail if length < 1.0e-6: the member has no length
  let:
    own: member_axes(places[0], places[1], z, angle)
    basis: own
    note if z and not across(z, own): the member's orientation runs along it, so its z is upward

- id: ifc-surface-member
  doc: A surface member's local loads are given in the axes of its plane.
  extends: structural-member-in-ifc
  ifc: {IfcStructuralSurfaceMember: {}}
  from_ifc:
    fail if not shape.face: the member has no face
    own: face_axes(places)
    basis: shape.face.plane or own
