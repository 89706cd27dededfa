# The holes that bolt groups state. Tekla cuts none from its parts, and writes a group of holes alone as a fastener too.

- option: holes
  values: [solid, bolts]
  doc: Where an IFC part's holes come from. With `bolts`, each bolt group also drills the parts that it passes through.

- global: hole_words
  doc: The properties in which exporters describe a bolt group's holes. Add your exporter's words here.
  value:
    nuts: (?i)^(nut.?(count|quantity|qty)|(number|no\.?).?of.?nuts|anzahl.?muttern?|muttern?.?anzahl|aantal.?moeren|nombre.?d.écrous)$
    washers: (?i)^(washer.?(count|quantity|qty)|(number|no\.?).?of.?washers|anzahl.?(unterleg)?scheiben?|scheiben?.?anzahl|aantal.?(sluit)?ringen|nombre.?de.?rondelles)$
    diameter: (?i)^((bolt.?)?hole.?(diameter|dia\.?|size)|loch.?durchmesser|durchmesser.?loch|gat.?diameter|diamètre.?d[ue].?trou)$
    slot_x: (?i)^(slot(ted)?.?(hole)?|long.?hole|langloch|slobgat|trou.?oblong).?x$
    slot_y: (?i)^(slot(ted)?.?(hole)?|long.?hole|langloch|slobgat|trou.?oblong).?y$

- fragment: number-named(result words)
  doc: The first number among the element's properties whose names these words match. It may be written as text.
  is:
    <result>_all for one in properties: number_in(one) if matches(one.name, <words>) else none
    <result>: <result>_all[0] if <result>_all else none

- function: number_in(one)
  is:
    if one.value is string and matches(one.value, '^ *[0-9]+([.,][0-9]+)? *(mm)? *$'):
      = one.value | replace('mm', '') | replace(',', '.') | trim | float
    if one.value is number and one.value is not boolean: $one.value

- id: ifc-hole-group
  doc: A bolt group that is drawn without heads, and whose properties count no nuts and no washers, is only holes.
  form: ifc-hole-group
  only: from_ifc
  value: true
  ifc: {IfcMechanicalFastener: {this: $element, as properties: $properties}}
  from_ifc:
    number-named(nuts hole_words.nuts):
    number-named(washers hole_words.washers):
    when: nuts == 0 and washers == 0
    $element: {IfcMechanicalFastener: {as ifc-fastener: $bolt, maybe as ifc-body: $solid}}
    shanks: layouts(bolts_in(solid, bolt.main.diameter, bolt.main.length)) if solid else []
    when (plain): not shanks | selectattr('kind.head') | list and not shanks | selectattr('kind.rings') | list

- id: hole-group
  doc: A group of holes is no joint, and no bolts are ordered for it. The parts that it passes through answer for it.
  only: to_cis2
  priority: 12
  when: model != 'analysis'
  ifc: {IfcMechanicalFastener: {is ifc-hole-group: true}}
  cis2: null
  from_ifc: {count: groups of holes without bolts}

- function: usual_clearance(diameter)
  doc: A sixteenth for a bolt in inches, else that of a normal round hole in EN 1090-2.
  is:
    if near(diameter / 3.175, (diameter / 3.175) | round, 0.001): 1.5875
    if diameter < 15: 1.0
    if diameter < 26: 2.0
    else: 3.0

- id: ifc-bolt-holes
  doc: The holes that a bolt group states. With `holes=bolts`, any other bolt has one of the usual clearance.
  assumes: A stated slot is what the hole is lengthened by. If it is not drawn, it lies along the group's x or y.
  form: ifc-bolt-holes
  only: from_ifc
  value: $found
  ifc:
    IfcMechanicalFastener:
      this: $element
      as properties: $properties
      as ifc-fastener: $bolt
      maybe as ifc-hole-group: $no_bolts
  from_ifc:
    number-named(stated hole_words.diameter):
    when: stated or no_bolts or holes == 'bolts' and bolt.main.kind == 'bolt'
    $element: {IfcElement: {as ifc-body: $solid, is ifc-class: no-part}}
    number-named(slot_x hole_words.slot_x):
    number-named(slot_y hole_words.slot_y):
    shanks: bolts_in(solid, bolt.main.diameter, bolt.main.length)
    when (drawn): shanks
    size: bolt.main.diameter or shanks[0][0].diameter
    drawn: shanks[0][0].diameter if no_bolts and shanks[0][0].diameter > size + 0.5 else none
    diameter: (stated or drawn or size + usual_clearance(size)) | round(4)
    longer: "[slot_x or 0, slot_y or 0] | max"
    wider: "[slot_x or 0, slot_y or 0] | min"
    hole:
      if wider: {rectangular: {length: = diameter + longer, height: = diameter + wider, radius: = diameter / 2}}
      if longer: {slot: {length: = diameter + longer, height: $diameter}}
      else: {round: {radius: = diameter / 2}}
    way: slot_direction(solid, shanks[0][1], diameter + longer) if longer else none
    found for shank in shanks:
      hole: $hole
      length: = shank[0].length
      frame: = compose(bolt.frame, along_slot(shank[1], way or group_axis(shank[1].x, slot_x == longer)))
      usual: = none if stated or drawn else diameter

- function: group_axis(shank, is_x)
  doc: A bolt group's x or y, square to its shanks.
  is:
    if shank[0] | abs > 0.9: = [0, 1, 0] if is_x else [0, 0, 1]
    else: = [1, 0, 0] if is_x else cross(shank, [1, 0, 0])

- function: along_slot(shank, way)
  is:
    if norm(cross(shank.x, way)) > 0.1: = axes(shank.origin, shank.x, cross(shank.x, way))
    else: $shank

- global: bolt_holes
  doc: All of them, in the model's axes.
  from_ifc:
    each $group in $groups among IfcMechanicalFastener: {this: {peek: {try: $group as ifc-bolt-holes}}}
  value: = flatten(groups | select | list)

- fragment: drill-for-bolts()
  doc: The holes that bolts need in a `part` at `frame`, and that its `own_cuts` lack.
  is:
    lacking: drill(part, own_cuts, frame, bolt_holes) if choice.model != 'analysis' and bolt_holes else none
    guessed for place in lacking.missing or []: bolt_holes[place].usual
    drilled: lacking.cuts if lacking and holes == 'bolts' else []
    warn if lacking.missing and holes != 'bolts':
      bolt groups state holes that its solid lacks; holes=bolts drills them
    note if drilled and guessed:
      "no hole is stated for its bolts, so they have the usual clearance: {{ guessed | unique | join(', ') }} mm"
