# What `stepmap takeoff` lists, and what `stepmap diff` knows of grades, marks and bolts. It is read from CIS/2: an IFC
# file is converted first, in memory, so the list is of the steel that `convert` takes.
#
# A text is none where the model has no way to state it, and '' where it could and does not.

- id: listed-part
  doc: What located parts and design parts share. A plate keeps the name that its detailer gave it, if there is one.
  abstract: true
  form: takeoff-part
  only: from_cis2
  value:
    name: $name
    mark: $mark
    section: = section or stock.sizes
    section_is_sizes: = not section
    grade: $stock.grade
    density: $stock.density
    length: = stock.width if across else stock.length
    width: = stock.length if across else stock.width
    thickness: $stock.thickness
    blank: {part: $stock.part, cuts: $cuts}
    frames: $frames
  when: not filed or is_asked_for(filed)
  cis2: {any: {as cuts: $cuts, try as listed-properties: $stated, maybe as filing: $filed}}
  from_cis2:
    section: stock.section or stated.section or none
    across: is_named_width(section, stock.length) and not is_named_width(section, stock.width) if stock.width else false

- function: is_named_width(name, size)
  doc: Whether a flat's name, such as FL10x200, ends in this size. It may be cut shorter than it is wide.
  is: >-
    name and ((captures(name, '[*xX]([0-9]+(?:[.][0-9]+)?)$') or ['0'])[0] | float - size) | abs < 0.5

- id: listed-located-part
  doc: A located part is one piece, whatever `quantity` its mark states.
  extends: listed-part
  value: {assembly: $assembly, main: = main == true}
  cis2:
    located_part:
      item_name: $name
      descriptive_part: $stock as listed-stock
      location: $frame as frame
      parent_assembly: {try: {any: {its number: $assembly}}}
    maybe located_part_marked: {piece_mark: $piece_mark, main_piece: $main}
  from_cis2:
    mark: piece_mark or ''
    frames: [$frame]

- id: listed-design-part
  doc: A design part is a piece in each of its places. It has a mark only if a property gives one.
  extends: listed-part
  cis2:
    design_part:
      design_part_name: $name
      design_part_spec: $stock as listed-stock
      parent_assemblies: $parents as each design-parent
      locations: $locations as each design-location
  from_cis2:
    mark: stated.mark or none
    places for n, parent in parents: merge(parent, (locations or [])[n] or {})
    $places: $lists as each design-frames
    frames: flatten(lists) | unique | list

- id: listed-stock
  doc: A part's sizes and material.
  form: listed-stock
  only: from_cis2
  value: "= merge(sizes, {'part': part, 'grade': grade or '', 'density': density or steel_density})"
  cis2: {part: {this: $spec as part}}
  from_cis2:
    part: spec.part
    $part: $sizes as stock-sizes
    find $grade: $spec.material as grade
    find $density: $spec.material as density-of

- id: listed-assembly
  doc: An assembly, which its parts know by its number.
  form: takeoff-assembly
  only: from_cis2
  value: {key: $number, name: $name, mark: $mark, phase: = phase or stated | map(attribute='phase') | select | first}
  cis2:
    located_assembly:
      its number: $number
      item_name: $name
      try as phase: $phase
      each $one in $stated via located_part.parent_assembly: {as listed-properties: $one}
    maybe located_assembly_marked: {assembly_mark: $mark}

- id: listed-joint
  doc: The bolts of a joint, in a group for each of its systems and places.
  abstract: true
  form: takeoff-bolts
  only: from_cis2
  value: = flatten(groups)
  when: not filed or is_asked_for(filed)
  cis2: {any: {maybe as filing: $filed}}
  from_cis2:
    placed for frame in frames: {name: $name, frame: $frame, systems: $systems}
    $placed: $groups as each listed-systems

- id: listed-located-joint
  doc: A joint of a detailed model.
  extends: listed-joint
  cis2:
    located_joint_system:
      {item_name: $name, location: $at as frame, descriptive_joint_system: $systems is joint-systems}
  from_cis2:
    frames: [$at]

- id: listed-design-joint
  doc: A joint of a design model, in each of its places.
  extends: listed-joint
  cis2:
    design_joint_system:
      design_joint_system_name: $name
      design_joint_system_spec: $systems is joint-systems
      parent_assemblies: $parents as each design-parent
      locations: $locations as each design-location
  from_cis2:
    places for n, parent in parents: merge(parent, (locations or [])[n] or {})
    $places: $lists as each design-frames
    frames: flatten(lists) | unique | list

- id: listed-systems
  doc: The bolted systems of a joint in one place. Welds are not listed.
  form: listed-systems
  only: from_cis2
  value: $groups
  cis2: $joint
  from_cis2:
    bolted for system in joint.systems:
      if system.bolts: {name: = joint.name or system.name, frame: $joint.frame, system: $system}
    $bolted: $groups as each listed-bolts

- id: listed-bolts
  doc: One mechanism at each point of a layout. Without a grade, its material's name stands for one.
  form: listed-bolts
  only: from_cis2
  value:
    name: $group.name
    kind: $main.kind
    grade: = main.grade or material or ''
    diameter: $main.diameter
    length: $main.length
    nuts: = kinds | select('eq', 'nut') | list | length
    washers: = kinds | select('eq', 'washer') | list | length
    place:
      if group.system.place == 'SHOP_PROCESS': shop
      if group.system.place == 'SITE_PROCESS': site
      else: = ''
    points: $points
    axis: = vector_in(group.frame, [1.0, 0.0, 0.0])
  cis2: $group
  from_cis2:
    main: main_fastener(group.system.bolts.mechanism)
    kinds: group.system.bolts.mechanism.fasteners | map(attribute='kind') | list
    find $material: $main.material as grade
    points for point in group.system.bolts.points: point_in(group.frame, point)
