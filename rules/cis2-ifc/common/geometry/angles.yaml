# Some exporters declare radians and write degrees, or the other way round. An angle of a shape is taken in the unit
# that its own size gives away, else in the one that the file's other angles do, else as declared. Any unit but the
# declared one gets a warning.

- global: degree
  value: = pi / 180

- global: most_radians
  doc: What an angle cannot be more than, with room for rounding.
  value: {turn: 6.3, slope: 0.79}

- function: is_round_in_radians(angle)
  doc: Whether it is a multiple of 15 degrees, written in radians.
  is: angle | abs < 2 * most_radians.turn and (angle - (angle * 12 / pi) | round * pi / 12) | abs < 1.0e-4

- function: unit_shown_by(from, to, most)
  doc: The unit that a turn between two angles gives away, or none. Over two turns in degrees, it gives none.
  is:
    if from | abs + to | abs < 1.0e-3 or [from | abs, to | abs] | max * degree > 2 * most_radians.turn: null
    if is_round_in_radians(from) and is_round_in_radians(to): 1.0
    if (to - from) | abs > most or [from | abs, to | abs] | max > 2 * most: $degree

- function: commonest_unit(shown)
  is:
    if 2 * (shown | select('eq', degree) | list | length) > shown | length: $degree
    if shown and degree not in shown: 1.0

- global: usual_angle_unit
  doc: The unit that the file's arcs and bends give away, or none.
  from_cis2:
    each $arc in $arcs among trimmed_curve: {peek: {try: $arc as arc-parameters}}
    bends: []
  from_ifc:
    each $arc in $arcs among IfcTrimmedCurve: {peek: {try: $arc as arc-parameters}}
    each $bend in $bends among IfcRevolvedAreaSolid: {peek: {try: $bend as arc-parameters}}
  let:
    shown for turn in (arcs + bends) | select: unit_shown_by(turn.from, turn.to, most_radians.turn)
  value: = commonest_unit(shown)

- id: arc-parameters
  doc: The two angles of an arc or a bend, as they stand in the file.
  form: arc-parameters
  only: [from_cis2, from_ifc]
  value: {from: = from or 0.0, to: $to}
  cis2:
    peek:
      trimmed_curve:
        basis_curve: {conic: {}}
        trim_1: {including: [{parameter_value: $from}]}
        trim_2: {including: [{parameter_value: $to}]}
  ifc:
    peek:
      either:
        - IfcTrimmedCurve:
            BasisCurve: {IfcConic: {}}
            Trim1: {including: [{IfcParameterValue: $from}]}
            Trim2: {including: [{IfcParameterValue: $to}]}
        - IfcRevolvedAreaSolid: {Angle: {raw: $to}}
  when: to is number

- function: likely_angle_unit(declared, from, to, most)
  doc: The radians in one unit of these two angles. Only degrees and radians are taken for each other.
  is:
    if not (from or to) or not (declared == 1 or near(declared, degree, 1.0e-4)): $declared
    else: = unless_near(unit_shown_by(from or 0.0, to or 0.0, most) or usual_angle_unit or declared, declared)

- function: unless_near(scale, declared)
  doc: A file's own degree may be rounded.
  is: declared if near(scale, declared, 1.0e-4) else scale

- function: angle_unit_word(scale)
  is: "'radians' if scale == 1 else 'degrees'"

- fragment: warn-of-angle(what unit declared)
  doc: A step that says so, if the unit is not the declared one.
  is:
    warn if <unit> != <declared>: >-
      the angle of its <what> is taken in {{ angle_unit_word(<unit>) }}, though the file's unit is
      {{ angle_unit_word(<declared>) }}

- global: ifc_angle
  doc: The radians in the unit of angle that an IFC file declares.
  value: = ifc_unit('PLANEANGLEUNIT', 1.0)

- function: arc_unit(from, to)
  is: likely_angle_unit(ifc_angle, from, to, most_radians.turn)

- fragment: check-parameters()
  doc: The steps of a sweep whose parameters may be angles.
  is:
    scale:
      if directrix.conic and from is number and to is number: = arc_unit(from, to)
      else: $ifc_angle
    warn-of-angle(sweep scale ifc_angle):
    warn if directrix.conic and from is number and to is number and (to - from) | abs * scale > most_radians.turn:
      the parameters of its sweep are read as angles, and are more than a turn apart

- id: angle-beyond-a-turn
  doc: A CIS/2 angle that is over a turn in radians, and no round one, is in degrees.
  form: angle
  only: from_cis2
  priority: 1
  cis2: {measure_with_unit: {value_component: number($count), unit_component: $scale as unit}}
  when: scale == 1 and count is number and unit_shown_by(0.0, count, most_radians.turn) == degree
  from_cis2:
    warn: an angle of {{ count }} is taken in degrees, though its unit is radians
  value: = count * degree
