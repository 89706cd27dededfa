# Loads on surfaces. A pressure acts on the `part` of its element that its own region covers, or on all of it.

- id: surface-load-on-<on>
  abstract: true
  doc: What every pressure on an <on> has.
  assumes: A loaded surface is given in its element's axes.
  for: [{on: element}, {on: member}]
  extends: [load-on-<on>, load-on-face]
  cis2:
    load_<on>_distributed_surface:
      projected_or_true: $projected as load-length
      surface_definition: {read: $drawn as loaded-region}
  from_cis2:
    region for point in drawn or []: point_in(on.axes, point)
    reach: {carriers: = carriers(on), region: $region}
    find $cover: $reach as coverage
    warn if cover.spilt: its region is not convex, so all of it is put on one element
    note if cover.overhangs: its region reaches past what it acts on, and only what lies within counts
    split $carrier: cover.carriers or carriers(on)
  from_ifc:
    region: where.face.outer if where and where.face else none
    carrier: on
    warn if region and on.shape.face and reaches_past(region, on.shape.face.outer):
      its face reaches past its member, and only what lies within counts
    warn if region and on.shape.face and where.face.holes | length > on.shape.face.holes | length:
      the openings in its face are loaded too

- id: load-on-face
  abstract: true
  doc: A pressure's `outline` is the part of its carrier's face that its region covers, or else the whole face.
  let:
    face: carrier.shape.face
    fail if not face: a pressure needs a surface element to act on
    part: loaded_part(face.outer, region) if region else none
    outline: part or face.outer
    not-both-local-and-projected():
  to_ifc:
    shape:
      if part: {face: {outer: "= wound_about(part, face.plane.z)", holes: [], plane: $face.plane}}
      else: $carrier.shape

- function: reaches_past(region, outer)
  is: outline_area(loaded_part(outer, region) or outer) < 0.99 * outline_area(region)

- id: coverage
  doc: >-
    The elements that a region lies on. If their shares add up to more than the region, it has spilt, and the first
    takes it all. If they add up to less, it overhangs.
  form: coverage
  only: from_cis2
  value:
    carriers: = (met[:1] if spilt else met) | map(attribute='carrier') | list
    spilt: $spilt
    overhangs: = reach.region and met and covered < 0.999 * outline_area(reach.region)
  cis2: $reach
  from_cis2:
    pairs for one in reach.carriers: {carrier: $one, region: $reach.region}
    $pairs: {each $one in $tried: {try: $one as overlap}}
    met: tried | select | list
    covered: met | map(attribute='area') | sum
    spilt: reach.region and covered > 1.001 * outline_area(reach.region)

- id: overlap
  doc: The area of an element that a region covers. It fails if there is none.
  form: overlap
  only: from_cis2
  value: {carrier: $pair.carrier, area: "= outline_area((loaded_part(outer, pair.region) if pair.region) or outer)"}
  cis2: $pair
  from_cis2: {outer: pair.carrier.shape.face.outer}

- id: bounded-region
  doc: A region by its outline.
  form: loaded-region
  only: from_cis2
  value: $bounded.outer
  cis2: {curve_bounded_surface: {as bounded-plane: $bounded}}
  from_cis2:
    warn if bounded.holes: the openings in a loaded region are loaded too

- id: trimmed-region
  doc: A rectangle, with its corners in the order of a varying load's values.
  assumes: The four pressures stand at (u1, v1), (u2, v1), (u2, v2) and (u1, v2).
  form: loaded-region
  only: from_cis2
  value: $corners
  cis2:
    rectangular_trimmed_surface:
      {basis_surface: $plane as plane, u1: $u1, u2: $u2, v1: $v1, v2: $v2, usense: _, vsense: _}
  from_cis2:
    corners for uv in [[u1, v1], [u2, v1], [u2, v2], [u1, v2]]:
      point_in(plane, [uv[0] * coordinate_unit, uv[1] * coordinate_unit])

- id: uniform-pressure-on-<on>
  doc: An even pressure (the view's VBL-211 and 336).
  for: [{on: element}, {on: member}]
  extends: surface-load-on-<on>
  priority: 4
  cis2:
    load_<on>_distributed_surface_uniform:
      load_value: $values as surface-force
      surface_definition: {read: $drawn as loaded-region, write: {as bounded-plane: {outer: $drawn, holes: []}}}
  ifc:
    IfcStructuralAction:
      AppliedLoad: $values is surface-force
      read: {maybe as projected: $projected}
      write: {its entity: IfcStructuralPlanarAction, ProjectedOrTrue: $projected as load-length}
  to_ifc: {values: "in_other_axes(values, basis, into)"}
  to_cis2:
    drawn for point in outline: local_point(carrier.axes, point)
    values: times_factor(in_other_axes(values, basis, into), factor)

- id: varying-pressure-on-<on>
  abstract: true
  doc: A pressure that varies, read as `samples` {at, values}. CIS/2 gives it at the corners of a rectangle.
  for: [{on: element}, {on: member}]
  extends: surface-load-on-<on>
  priority: 5
  cis2:
    load_<on>_distributed_surface_varying:
      load_values: $corners as each surface-force
      surface_definition:
        read: $drawn as loaded-region
        write:
          rectangular_trimmed_surface:
            {basis_surface: $plane as plane, u1: 0.0, u2: $box.width, v1: 0.0, v2: $box.height, usense: true,
             vsense: true}
  ifc:
    IfcStructuralAction:
      read: {is pressure-samples: $samples, maybe as projected: $projected}
  from_cis2:
    fail if region | length != 4 or corners | length != 4: a varying pressure needs a rectangle and four values
    samples for n in range(4): {at: "= region[n]", values: "= corners[n]"}
  to_ifc:
    samples for one in samples: {at: $one.at, values: "= in_other_axes(one.values, basis, into)"}
  to_cis2:
    box: rectangle_around(outline)
    plane: relative(carrier.axes, box.axes)
    fitted: pressures_at(samples, box.corners)
    warn if not fits(fitted, samples): the pressure is taken as the plane that fits its values best
    corners for one in fitted: times_factor(in_other_axes(one.values, basis, into), factor)

- function: fits(fitted, samples)
  doc: Whether one set of pressures gives the other's values at its points.
  is: near(pressures_at(fitted, samples | map(attribute='at') | list), samples)

- id: varying-pressure-on-a-part
  doc: CIS/2 cannot vary a pressure over part of an element that is no rectangle, so it gets the resultant.
  extends: load-on-element
  only: from_ifc
  priority: 6
  ifc: {IfcStructuralAction: {read: {is pressure-samples: $samples}}}
  cis2:
    load_element_concentrated:
      load_position: $position as point
      load_value: {as point-load: {kind: force, values: $values}}
  from_ifc:
    part:
      if where and where.face and on.shape.face: = loaded_part(on.shape.face.outer, where.face.outer)
    when: part and not rectangle_around(part).filled
    warn: a varying pressure on part of an element is given as its resultant force and moment
    carrier: on
  to_cis2:
    in_world for one in samples: {at: $one.at, values: "= in_other_axes(one.values, basis)"}
    total: pressure_resultant(in_world, part)
    position: local_point(on.axes, total.at)
    values: times_factor(in_other_axes(total.values, none, into), factor)
