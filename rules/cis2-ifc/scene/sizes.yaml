# What a part's section is called, and how large it is, for `stepmap takeoff` and `stepmap inspect`.

- global: takeoff_words
  doc: The properties in which a detailer names a part's section and its phase.
  value:
    section: (?i)^(profile?|profiel|perfil|profilo)$
    phase: (?i)^(phase|fase|teilsystem)$

- id: listed-properties
  doc: What a part's properties call its section, its mark and its phase.
  form: listed-properties
  only: [from_cis2, from_ifc]
  value: {section: "= sections[0]", mark: "= marks[0]", phase: "= phases[0]"}
  cis2: {any: {as properties: $properties}}
  ifc: {any: {as properties: $properties}}
  let:
    sections for one in properties: one.value if one.value is string and matches(one.name or '', takeoff_words.section)
    marks for one in properties: one.value | string if one.value and (one.name or '') | lower in mark_properties.piece
    phases for one in properties: one.value | string if one.value and matches(one.name or '', takeoff_words.phase)

- id: stock-sizes
  doc: >-
    A part's section and overall sizes; a sheet's are those of the least rectangle around it.
    Where it has no section with a name, `sizes` stands for one.
  form: stock-sizes
  only: [from_cis2, from_ifc]
  value:
    section: = body.section.name or body.stations[0].section.name or none
    sizes:
      if body.thickness: = ('DECK' if kind == 'decking' else 'PL') ~ short(body.thickness) ~ 'x' ~ short(sides[0])
      if shape: = (kind_of(body.section.shape) | upper ~ ' ' ~ figures | join('x')) | trim
      else: = 'solid' if kind == 'explicit' else kind
    length: = sides[-1] if sides else part_length(part) or none
    width: = sides[0] if body.thickness else none
    thickness: $body.thickness
  cis2: $part
  ifc: $part
  let:
    kind: kind_of(part)
    body: part[kind]
    shape: body.section.shape[kind_of(body.section.shape)] if body.section.shape else none
    figures for field in ['depth', 'width', 'radius', 'web', 'flange', 'thickness', 'wall'] if shape is mapping else []:
      short(shape[field] * (2 if field == 'radius' else 1)) if shape[field]
    ring: body.outline.outer if kind == 'sheet' else []
    corners: in_space(ring)
    boxes for n, corner in corners[:64]:
      rectangle_around(corners[n:] + corners[:n]) if distance(corner, corners[(n + 1) % corners | length]) > 0.01
    areas for box in boxes: {area: = box.width * box.height, sides: "= [box.width, box.height] | sort"}
    extent: measure(body.solid) if kind == 'explicit' else none
    sides:
      if areas: = (areas | sort(attribute='area') | first).sides
      if extent: = sub(extent.high, extent.low) | sort
      if kind == 'plate': = [body.width, body.length] | sort
      if kind == 'decking': [$body.width, $body.length]

- function: short(size)
  doc: To a tenth, without a trailing zero.
  is: (size + 0.001) | round(1) | string | replace('.0', '')
