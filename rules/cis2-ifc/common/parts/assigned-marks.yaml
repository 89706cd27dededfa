# Piece marks for parts that have none, as in a file from Revit.

- option: marks
  values: [source, assign]
  doc: With `assign`, each part of a detailed model that has no piece mark gets one. Equal pieces share it.

- global: mark_prefix
  doc: What an assigned mark starts with. A number follows.
  value: m

- global: element_ids
  doc: A tag of this form is the exporter's own number for the element, as in Revit, and so no mark.
  value: ^[0-9]{6,}$

- fragment: piece-key()
  doc: A text that two pieces share only if they have the same grade, stock and cuts.
  is:
    find $grade: $spec.material as grade
    shapes for cut in cuts: "rounded_text(merge(cut, {'name': none, 'description': none, 'set': none}), equal_within)"
    key: rounded_text([spec.part, spec.camber, grade, shapes | sort], equal_within)

- id: unmarked-ifc-piece
  doc: What an element without a piece mark is made from and cut to.
  form: unmarked-piece
  only: from_ifc
  when: marks == 'assign'
  value: $key
  ifc: {peek: {IfcElement: {is stated-mark: '', try as ifc-part: $found}}}
  from_ifc:
    when: found
    spec: found.spec
    cuts: found.cuts
    piece-key():

- id: unmarked-cis2-piece
  doc: The same of a located part.
  form: unmarked-piece
  only: from_cis2
  when: marks == 'assign'
  value: $key
  cis2: {peek: {located_part: {is stated-mark: '', descriptive_part: $spec as part, as cuts: $cuts}}}
  from_cis2:
    piece-key():

- id: stated-mark
  doc: The piece mark that the source gives a part of a detailed model, or an empty text.
  form: stated-mark
  only: [from_cis2, from_ifc]
  value: $stated
  cis2: {located_part: {}, maybe located_part_marked: {piece_mark: $mark}}
  ifc:
    IfcElement:
      is ifc-choice: {model: detailed}
      Name: $name
      Tag: $tag
      maybe as ifc-foreign-marks: $foreign
      properties(Stepmap_Marks): {PieceMark: {IfcLabel: $mark}}
  from_cis2: {stated: mark or ''}
  from_ifc:
    found: (foreign.piece if foreign else own_mark(mark, tag, name)) or ''
    stated: "'' if foreign and found == tag and matches(tag or '', element_ids) else found"

- global: unmarked_pieces
  doc: The kinds of piece without a mark, in an order that the file's numbering does not change, and the last number in use.
  from_ifc:
      each $key in $keys among IfcElement: {peek: {try: $key as unmarked-piece}}
      each $mark in $used among IfcElement: {peek: {try: $mark as stated-mark}}
  from_cis2:
      each $key in $keys among located_part: {peek: {try: $key as unmarked-piece}}
      each $mark in $used among located_part: {peek: {try: $mark as stated-mark}}
  let:
    numbers for mark in used: "(captures(mark or '', '(?i)^' ~ mark_prefix ~ '([0-9]{1,9})$') or [0])[0] | int"
  value: {kinds: = keys | select | unique | sort | list, last: "= ([0] + numbers) | max"}

- id: assigned-mark
  doc: The mark of a piece's kind.
  form: assigned-mark
  only: [from_cis2, from_ifc]
  when: marks == 'assign'
  value: = mark_prefix ~ (unmarked_pieces.last + 1 + index_of(unmarked_pieces.kinds, key))
  cis2: {located_part: {is unmarked-piece: $key}}
  ifc: {IfcElement: {is unmarked-piece: $key}}
