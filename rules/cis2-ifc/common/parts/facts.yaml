# What house rules build on (docs/house-rules.md). The rules `part`, `assembly`, `bolt-layout` and `physical-member` each
# have `facts`, which an amendment may read or change. These names are stable; the rules' other variables are not.

- table: section-names
  doc: A firm's own names for sections. Any other name stays as it is.
  columns: [ifc, cis2]
  otherwise: same

- table: grade-names
  doc: A firm's own names for materials.
  columns: [ifc, cis2]
  otherwise: same

- global: house_sets
  doc: The property sets that house rules read themselves, and that so are not carried as plain properties too.
  let: {names: []}
  value: $names

- global: steel_density
  doc: For a weight where the material states no density, in tonnes per cubic millimetre.
  value: 7.85e-9

- id: grade
  doc: A material's name.
  form: grade
  only: [from_cis2, from_ifc]
  value: $name
  cis2: {material: {item_name: $name as grade-names}}
  ifc: {IfcMaterial: {Name: $name}}

- id: phase
  doc: The zone, sequence or lot that an assembly stands in, or else that of the assembly around it.
  form: phase
  only: from_cis2
  value: = name or outer
  cis2:
    located_assembly:
      parent_structure: {maybe: {either: [{zone: {zone_name: $name}}, $outer is phase]}}

- id: part-facts
  doc: What a located part or a design part says of itself. A design part's name is its mark.
  form: part-facts
  only: from_cis2
  value: {mark: $mark, phase: $phase, grade: $grade, measures: $measures}
  cis2:
    either:
      - located_part: {descriptive_part: &stock {both: [$measures as part-measures, $spec as part]}, parent_assembly: $phase is phase}
        maybe located_part_marked: {piece_mark: $mark}
      - design_part: {design_part_name: $mark, design_part_spec: *stock}
  from_cis2:
    find $grade: $spec.material as grade

- function: class_of(role)
  doc: The word for a role.
  is:
    if role.entity == 'IfcPlate': plate
    if role.type == 'MEMBER': member
    else: = (roles | selectattr('entity', 'eq', role.entity) | selectattr('type', 'eq', role.type) | first).word

- function: role_of_class(class, role)
  doc: The role that a word names. `role` is the one that the built-in rules chose.
  is:
    if class == class_of(role): $role
    if class == 'plate': {entity: IfcPlate, type: SHEET}
    else: = role_named(class)

- fragment: facts-for-ifc(known section)
  doc: Steps that give the facts of what has a `name` and a `role`, and then the role that its class stands for.
  is:
    facts:
      name: $name
      mark: $<known>.mark
      class: = class_of(role)
      grade: $<known>.grade
      section: = <section>
      length: $<known>.measures.length
      weight: {if <known>.measures.volume: = <known>.measures.weight or <known>.measures.volume * steel_density}
      phase: $<known>.phase
    chosen_role: role_of_class(facts.class, role)
    fail if not chosen_role.entity: "there is no class {{ facts.class }}"
    role (by its class): chosen_role
    name (as a fact): facts.name

- function: as_read(facts, name)
  doc: A fact that a house rule's pattern may have read.
  is: facts[name] or none

- fragment: facts-for-cis2(mark)
  doc: Steps that give a part's facts, and take its name and grade from them. What a house rule has read wins.
  is:
    find $stated_grade: $spec.material as grade
    facts:
      name: $facts.name
      mark: = as_read(facts, 'mark') or <mark>
      class: $word
      grade: = stated_grade or as_read(facts, 'grade')
      section: = spec.part[kind_of(spec.part)].section.name or none
    make $house_material:
      if facts.grade != stated_grade: {maybe: {shared: {material: {item_name: $facts.grade as grade-names}}}}
    spec (with its grade): {if house_material: "= merge(spec, {'material': house_material})", else: $spec}

- fragment: on-each-bolt()
  doc: A house rule gives this again, with what it adds among each fastener's attributes.
  is: {}

- function: piece_mark(carried, tag, name, foreign)
  doc: An element's piece mark. `foreign` holds the marks that another exporter gave it.
  is:
    if foreign: = foreign.piece or name or ''
    else: = own_mark(carried, tag, name)

- function: assembly_mark(carried, tag, name, foreign)
  is:
    if foreign: = carried or foreign.mark
    else: = own_mark(carried, tag, name)

- function: own_mark(carried, tag, name)
  doc: stepmap writes the mark as the tag, or the name if there is no mark. A tag that was edited since wins.
  is:
    if tag and (carried or tag != name): $tag
    else: $carried
