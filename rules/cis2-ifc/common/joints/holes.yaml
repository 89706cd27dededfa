# The holes that bolt groups state. Tekla cuts none from its parts, and writes a group of holes alone as a fastener too.

- global: hole_words
  doc: The properties in which exporters describe a bolt group's holes. Add your exporter's words here.
  value:
    nuts: (?i)^(nut.?(count|quantity|qty)|(number|no\.?).?of.?nuts|anzahl.?muttern?|muttern?.?anzahl|aantal.?moeren|nombre.?d.écrous)$
    washers: (?i)^(washer.?(count|quantity|qty)|(number|no\.?).?of.?washers|anzahl.?(unterleg)?scheiben?|scheiben?.?anzahl|aantal.?(sluit)?ringen|nombre.?de.?rondelles)$

- fragment: number-named(result words)
  doc: The first number among the element's properties whose names these words match. It may be written as text.
  is:
    <result>_all for one in properties:
      one.value | float if matches(one.name, <words>) and matches(one.value | string, '^[0-9]+([.][0-9]*)?$') else none
    <result>: <result>_all[0] if <result>_all else none

- id: ifc-hole-group
  doc: A bolt group that is drawn without heads, and whose properties count no nuts and no washers, is only holes.
  form: ifc-hole-group
  only: from_ifc
  value: = shanks | length
  ifc: {IfcMechanicalFastener: {this: $element, as properties: $properties}}
  from_ifc:
    number-named(nuts hole_words.nuts):
    number-named(washers hole_words.washers):
    when: nuts == 0 and washers == 0
    $element: {IfcMechanicalFastener: {as ifc-fastener: $bolt, maybe as ifc-body: $solid}}
    shanks: layouts(bolts_in(solid, bolt.main.diameter, bolt.main.length)) if solid else []
    when (plain): not shanks | selectattr('kind.head') | list and not shanks | selectattr('kind.rings') | list

- id: hole-group
  doc: A group of holes is no joint, and no bolts are ordered for it.
  only: to_cis2
  priority: 12
  ifc: {IfcMechanicalFastener: {is ifc-hole-group: $holes}}
  cis2: null
  from_ifc:
    count: groups of holes without bolts
    warn: it is a group of holes without bolts, and they are not drilled
