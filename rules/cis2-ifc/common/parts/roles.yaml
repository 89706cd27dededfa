# Beam, column or member (Lipman 2009, 1.5 and 1.6). A role is {entity, type}: an IFC class and its predefined type.

- option: classify
  values: [role, part, assembly, main-part, member]
  doc: >-
    Beam, column or member: by the file's word, else as `main-part`; by each part's slope; by the slope of its
    assembly's main part; by slope for the main part alone; or all members. Sheets are always plates.

- global: roles
  doc: The words that name a role; the first that a text holds counts. With `all` it is the role of every part.
  value:
    - {word: handrail, entity: IfcRailing, type: HANDRAIL, all: true}
    - {word: hand rail, entity: IfcRailing, type: HANDRAIL, all: true}
    - {word: guardrail, entity: IfcRailing, type: GUARDRAIL, all: true}
    - {word: guard rail, entity: IfcRailing, type: GUARDRAIL, all: true}
    - {word: balustrade, entity: IfcRailing, type: BALUSTRADE, all: true}
    - {word: railing, entity: IfcRailing, type: NOTDEFINED, all: true}
    - {word: stair, entity: IfcStair, type: NOTDEFINED, all: true}
    - {word: joist, entity: IfcBeam, type: JOIST}
    - {word: lintel, entity: IfcBeam, type: LINTEL}
    - {word: brace, entity: IfcMember, type: BRACE}
    - {word: bracing, entity: IfcMember, type: BRACE}
    - {word: beam_column}
    - {word: column, entity: IfcColumn, type: COLUMN}
    - {word: beam, entity: IfcBeam, type: BEAM}
    - {word: girder, entity: IfcBeam, type: BEAM}
    - {word: purlin, entity: IfcMember, type: PURLIN}
    - {word: rafter, entity: IfcMember, type: RAFTER}
    - {word: stringer, entity: IfcMember, type: STRINGER}
    - {word: strut, entity: IfcMember, type: STRUT}
    - {word: truss_element, entity: IfcMember, type: MEMBER}
    - {word: cable, entity: IfcMember, type: MEMBER}
    - {word: member, entity: IfcMember, type: MEMBER}

- function: role_named(text)
  is: roles | selectattr('word', 'in', text | lower) | first | default(none) if text else none

- function: role_by_slope(frame)
  doc: A beam or a column lies within 15 degrees of level or of plumb.
  is: >-
    {'entity': 'IfcBeam', 'type': 'BEAM'} if frame.x[2] | abs <= sin(radians(15.0001))
    else {'entity': 'IfcColumn', 'type': 'COLUMN'} if frame.x[2] | abs >= cos(radians(15.0001))
    else plain_member

- global: plain_member
  value: {entity: IfcMember, type: MEMBER}

- function: role_of_part(part, frame, named, main_frame, is_main)
  is: >-
    {'entity': 'IfcPlate', 'type': 'SHEET'} if part.sheet or part.plate or part.decking
    else named if classify == 'role' and named and named.entity and (is_main or named.all)
    else role_by_slope(main_frame) if classify == 'assembly'
    else role_by_slope(frame) if classify == 'part' or (is_main and classify != 'member')
    else plain_member

- id: word-for-<entity>
  doc: On the way back, the word for an element's class.
  for:
    - {entity: IfcBeam, word: beam}
    - {entity: IfcColumn, word: column}
    - {entity: IfcMember, word: member}
    - {entity: IfcRailing, word: railing}
    - {entity: IfcStair, word: stair}
    - {entity: IfcStairFlight, word: stair}
    - {entity: IfcPlate, word: plate}
  form: role-word
  only: from_ifc
  value: <word>
  ifc: {<entity>: {}}
