# The analysis model that `stepmap view` draws and `stepmap diff` compares. It is read from IFC, through the forms that
# the conversion reads it by. Each version's folder adds its own kinds of load.

- function: place_of(shape)
  doc: A vertex, an edge or a face, as `points` and `holes`.
  is:
    if shape.vertex: {points: [$shape.vertex]}
    if shape.edge: {points: = edge_points(shape.edge)}
    else: {points: $shape.face.outer, holes: $shape.face.holes}

- function: extent_of(shape)
  is:
    if shape.vertex: point
    if shape.edge: line
    else: area

- id: scene-node
  doc: A node and its support.
  form: scene-item
  only: from_ifc
  value: {label: $label, extent: point, place: = place_of(node.shape), support: = support.held if support else none}
  ifc:
    IfcStructuralPointConnection:
      as scene-label: $label
      as analysis-item: $node
      AppliedCondition: $support as support

- id: scene-bed
  doc: A support along an edge or under a face.
  form: scene-item
  only: from_ifc
  value: {label: $label, extent: = extent_of(bed.shape), place: = place_of(bed.shape), support: $held}
  ifc:
    IfcStructuralConnection:
      AppliedCondition: {both: [{not: null}, $held as spread-condition]}
      as scene-label: $label
      as analysis-item: $bed

- id: scene-member
  doc: A linear or a surface member. The pieces of a varying member are that member.
  form: scene-item
  only: from_ifc
  value:
    label: $label
    extent: = extent_of(member.shape)
    place: = place_of(member.shape)
    axes: $member.axes
    thickness: $thickness
    releases: $releases
  ifc:
    IfcStructuralMember:
      no via IfcRelAggregates.RelatedObjects: {RelatingObject: {IfcStructuralCurveMemberVarying: {}}}
      as scene-label: $label
      as analysis-item: $member
      this:
        maybe: {IfcStructuralSurfaceMember: {Thickness: $thickness}}
  from_ifc:
    releases for end in member.ends if member.shape.edge else []: end.release.held if end.release else rigid

- global: rigid
  value: {x: -1, y: -1, z: -1, rx: -1, ry: -1, rz: -1}

# A load has `values` for a point, a unit of length or a unit of area. Several stand each `at` a point, at `stations`
# along its line, or else evenly along it.

- id: scene-load
  doc: A load, with its cases and what it acts on.
  form: scene-load
  only: from_ifc
  value:
    label: $label
    cases: $cases
    on: $carrier
    place: = place_of(where)
    axes: = on.basis if local and not on.shape.vertex else global_axes(on)
    local: $local
    spread: $spread
  ifc:
    IfcStructuralAction:
      this: {not: $weight as member-weight}
      as scene-label: $label
      GlobalOrLocal: $local as load-axes
      located($placement): $shape
      memberships(): $memberships
      maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: $on as analysis-item}
      maybe as load-spread: $spread
  from_ifc:
    fail if not on or not on.item: what it acts on is missing
    fail if not spread: no rule reads a load of this kind
    item: on.item
    $item: {any: {its number: $carrier}}
    where: topology_in(placement, shape) or on.shape
    terms: flatten(memberships | map(attribute='cases') | list)
    $terms: {each $name $factor in $cases: {as case-term: {name: $name, factor: $factor}}}

- id: case-term
  doc: A load case by its name, with a factor.
  form: case-term
  only: from_ifc
  value: {name: "= name or ''", factor: $term.factor}
  ifc: $term
  from_ifc:
    case: term.case
    $case: {IfcStructuralLoadGroup: {Name: $name}}

- id: spread-at-points
  doc: Forces or displacements, each at its point.
  form: load-spread
  only: from_ifc
  priority: 1
  value:
    quantity: = points[0].load.kind
    per: point
    values: = points | map(attribute='load.values') | list
    at: = points | map(attribute='at') | list
  ifc: {IfcStructuralAction: {is point-actions: $points}}

- id: spread-at-samples
  doc: A varying pressure.
  form: load-spread
  only: from_ifc
  priority: 1
  value:
    per: area
    projected: $projected
    values: = samples | map(attribute='values') | list
    at: = samples | map(attribute='at') | list
  ifc: {IfcStructuralAction: {is pressure-samples: $samples, maybe as projected: $projected}}

- id: even-pressure
  doc: An even pressure.
  form: load-spread
  only: from_ifc
  value: {per: area, projected: $projected, values: [$values]}
  ifc: {IfcStructuralAction: {AppliedLoad: $values is surface-force, maybe as projected: $projected}}

- id: even-temperature
  doc: A change of temperature.
  form: load-spread
  only: from_ifc
  value: {quantity: temperature, per: point, values: [$values]}
  ifc: {IfcStructuralAction: {AppliedLoad: $values is temperature-change}}

# Factors, each a `name` and its `numbers`.

- id: combination-factors
  doc: The factor of each case in a combination.
  form: scene-factors
  only: from_ifc
  value: $factors
  ifc:
    IfcStructuralLoadGroup:
      Name: $combination
      as load-group: {role: combination}
      as load-terms: $found
      maybe as listed-terms: $listed
  from_ifc:
    terms: found or listed or []
    $terms: {each $name $factor in $named: {as case-term: {name: $name, factor: $factor}}}
    factors for term in named: {name: = term.name | trim ~ ' in ' ~ combination | trim, numbers: [$term.factor]}

- id: case-factors
  doc: A case's own factor, and its self weight.
  form: scene-factors
  only: from_ifc
  value:
    - {name: = name | trim, numbers: "= [factor] if factor and factor != 1 else []"}
    - name: = 'self weight in ' ~ name | trim
      numbers:
        if gravity and norm(gravity): $gravity
        if weighed: [0, 0, -1]
        else: []
  ifc:
    IfcStructuralLoadGroup:
      Name: $name
      Coefficient: $factor
      as load-group: {role: case, weighed: $weighed}
      maybe as self-weight-factors: $gravity
