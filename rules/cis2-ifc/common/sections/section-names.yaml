# Which name a section gets, and whether it fits the sizes. docs/recognition.md has the order of choices.

- option: catalogue
  default: auto
  doc: >-
    The catalogue that first names an IFC section without a name: `aisc`, `aisc-metric`, `british`, `european`, `indian`
    or one of your own. `auto` takes those that the model's other sections are from.

- option: sections
  values: [shape, named]
  doc: With `named`, an IFC section that is drawn in facets becomes the one that the file names, if its corners lie on that.

- id: ifc-section-texts
  doc: Where a section's name may stand. To look there carries nothing.
  form: ifc-section-texts
  only: from_ifc
  value: [$name, $description]
  ifc:
    peek:
      try:
        either:
          - IfcProfileDef: {ProfileName: $name}
          - IfcElement: {ObjectType: $name, Description: $description}

- global: model_catalogues
  doc: The catalogues that a section without a name is looked for in first.
  from_ifc:
    stop if catalogue != 'auto' and catalogue | lower not in catalogues_of(none) | map('lower') | list:
      "there is no catalogue `{{ catalogue }}`: choose auto, {{ catalogues_of(none) | join(', ') }}"
    each $texts in $profiles among IfcProfileDef: $texts is ifc-section-texts
    each $texts in $elements among IfcElement: $texts is ifc-section-texts
    names for text in flatten(profiles + elements) | select | unique | list: size_in(text)
    chosen for name in catalogues_of(none): name if name | lower == catalogue | lower else none
    used: catalogues_of(names | unique | list)
  value: = chosen or used or (['aisc'] if in_inches else [])

- id: misnamed-section
  doc: Where a section has both a known name and sizes, they must agree.
  role: misnamed
  only: to_ifc
  cis2: {section_profile: {this: {try: $section as section}}}
  ifc: null
  from_cis2:
    when: contradicts(section.name, section.shape)
    warn: its sizes are not those of the `{{ section.name }}` that it is called; the sizes were taken
