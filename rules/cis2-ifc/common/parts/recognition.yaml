# Parts from other exporters: what their names hint at, their marks, and how they came out.
# docs/recognition.md says what is recognised.

- id: ifc-hints
  doc: A plate is a sheet if its shape allows. A section's name may stand in the type, as `Family:Type` or alone.
  form: ifc-hints
  only: from_ifc
  value: {kind: = 'sheet' if word == 'plate' else none, name: = size_in(type) or size_in(description)}
  ifc: {IfcElement: {ObjectType: $type, Description: $description, maybe as role-word: $word}}

- function: size_in(text)
  doc: The last field of a text, if it has a letter and a digit. Revit may add its own number after that.
  is:
    if text: = (captures(text, '([^:]*(?:[A-Za-z][^:]*[0-9]|[0-9][^:]*[A-Za-z])[^:]*)(?::[0-9]+)?$') or [none])[0]

- id: parts-counted
  doc: The summary counts parts by how they came out.
  role: tally
  only: to_cis2
  ifc: {IfcElement: {is ifc-choice: $choice, try as ifc-part: $found, maybe as filing: $filed}}
  cis2: null
  from_ifc:
    when: choice.model != 'analysis' and (not filed or is_asked_for(filed))
    outcome:
      if not found: left out, as unreadable
      if found.part.explicit: faceted
      else: parametric
    count: parts {{ outcome }}

# Marks

- global: mark_properties
  doc: The properties, in small letters, in which exporters put a piece mark, an assembly mark, and the main part.
  value:
    piece: [part mark, part_pos, part position, piece mark, piecemark, single part mark, position, mark]
    assembly: [assembly mark, assembly_pos, assembly/cast unit mark, member mark, position baugruppe]
    main: [main part, main_part, is main part, main piece, hauptteil]

- id: ifc-marks-in-set
  doc: The marks that a property set holds.
  form: ifc-marks-in-set
  only: from_ifc
  value: $marks
  ifc: {IfcPropertySet: {HasProperties: {including: [{each $mark in $marks: $mark as ifc-mark}]}}}

- id: ifc-<kind>-mark
  doc: A property that gives the <kind> mark.
  for: [{kind: piece}, {kind: assembly}, {kind: main}]
  form: ifc-mark
  only: from_ifc
  when: value and (name or '') | lower in mark_properties.<kind>
  value: {<kind>: $value}
  ifc:
    IfcPropertySingleValue: {this: {try: {IfcPropertySingleValue: {Name: $name, NominalValue: {typed $type: $value}}}}}

- id: ifc-marks
  doc: An element's marks, from its properties, else from its tag. A tag that is a GUID is no mark.
  form: ifc-marks
  only: from_ifc
  value:
    piece: = said(marks, 'piece') or mark_in_tag(tag)
    assembly: = said(marks, 'assembly')
    main: = (said(marks, 'main') or '') | lower in ['1', 'true', 'yes', 'ja']
  ifc:
    IfcElement:
      Tag: $tag
      each $set in $sets via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition: $set is ifc-marks-in-set
  from_ifc:
    marks: flatten(sets)

- function: mark_in_tag(tag)
  is:
    if tag and not matches(tag, '[0-9A-Fa-f]{8}-[0-9A-Fa-f]{4}-'): $tag

- function: said(marks, kind)
  doc: The first mark of this kind, as text.
  is: marks | map(attribute=kind) | select | map('string') | first | default(none)

- id: ifc-assembly-marks
  doc: An assembly's mark, and its main part, which is the one that says so, or has the same mark, or is the longest.
  form: ifc-assembly-marks
  only: from_ifc
  value: {mark: $mark, main: $main}
  ifc:
    IfcElementAssembly:
      no via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition: {IfcPropertySet: {Name: Stepmap_Assembly}}
      as ifc-marks: $own
      each $held in $lists via IfcRelAggregates.RelatingObject:
        RelatedObjects: {including: [{each $part in $held: {try: $part as ifc-candidate}}]}
  from_ifc:
    parts: flatten(lists) | select | list
    mark: own.assembly or own.piece or parts | map(attribute='assembly') | select | first | default(none)
    said_so: parts | selectattr('main') | list
    same_mark: parts | selectattr('piece', 'eq', mark) | list if mark else []
    main: longest(said_so or same_mark or parts).number

- function: longest(candidates)
  is: candidates | sort(attribute='rank') | first

- id: ifc-candidate
  doc: A part from another exporter that might be its assembly's main one. The longer, the lower its rank.
  form: ifc-candidate
  only: from_ifc
  value: "= merge(marks, {'number': number, 'rank': 0.0 - part_length(found.part)})"
  ifc:
    IfcElement:
      its number: $number
      is ifc-choice: {carried: null, model: detailed}
      as ifc-marks: $marks
      as ifc-part: $found

- id: ifc-foreign-marks
  doc: The piece mark of a part from another exporter, and whether it is the main part. One that stands alone is.
  form: ifc-foreign-marks
  only: from_ifc
  value: {piece: $marks.piece, main: = not group or group.main == number}
  ifc:
    IfcElement:
      its number: $number
      is ifc-choice: {carried: null, model: detailed}
      as ifc-marks: $marks
      maybe via IfcRelAggregates.RelatedObjects: {RelatingObject: $group is ifc-assembly-marks}
