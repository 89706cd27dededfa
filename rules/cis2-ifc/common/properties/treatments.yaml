# Surface treatments (Lipman 2009, E.5). IFC has nothing for them, so each is a property set.

- id: treatment
  doc: What every treatment has.
  abstract: true
  form: treatment
  shared: true
  value: {name: $name, description: $description, finish: $finish}
  cis2: {surface_treatment: {item_name: $name, item_description: $description, surface_finish_specification: $finish}}
  to_cis2: {finish: finish or ''}

- id: coat
  doc: Paint or galvanizing, in layers (Lipman 2009, figure 40a).
  extends: treatment
  value: {kind: coat, methods: $methods, layers: $layers, coatings: $coatings, purposes: $purposes}
  cis2:
    surface_treatment_coat:
      methods: $methods
      layer_thicknesses: $layers as each positive-length
      coating_specifications:
        each $title $purpose in $coats: {coating: {item_name: $title, primary_purpose: $purpose}}
  from_cis2:
    coatings for coat in coats: coat.title or ''
    purposes for coat in coats: coat.purpose or 'UNDEFINED'
  to_cis2:
    coats for n, coating in coatings: {title: $coating, purpose: "= purposes[n] or 'UNDEFINED'"}

- id: <kind>-treatment
  doc: <doc>
  for:
    - {kind: clean, doc: Washing or blasting., fields: {method: $method}, details: {method: $method}}
    - {kind: hard_stamp, doc: A stamped mark., fields: {method: $method}, details: {stamp_method: $method}}
    - kind: grind
      doc: Grinding.
      fields: {irregularity: $left}
      details: {finished_surface_irregularity: $left as length}
    - kind: thermal
      doc: Heat treatment.
      fields: {initial: $initial, final: $final, maximum: $maximum}
      details:
        initial_temperature: $initial as absolute-temperature
        final_temperature: $final as absolute-temperature
        maximum_temperature: $maximum as absolute-temperature
  extends: treatment
  value: {kind: <kind>, <fields>: }
  cis2: {surface_treatment_<kind>: <details>}

- id: treatment-properties
  doc: A treatment, as a list of properties (Lipman 2009, figure 40b).
  form: treatment
  value:
    {kind: $kind, name: $name, description: $description, finish: $finish, methods: $methods, layers: $layers,
     coatings: $coatings, purposes: $purposes, method: $method, irregularity: $irregularity, initial: $initial,
     final: $final, maximum: $maximum}
  ifc:
    headed-by(SurfaceTreatment $kind):
      - label(Name): $name
      - text(Description): $description
      - text(Finish): $finish
      - list(Coatings labels): $coatings
      - list(Purposes labels): $purposes
      - list(Methods labels): $methods
      - list(LayerThicknesses lengths): $layers
      - label(Method): $method
      - length(Irregularity): $irregularity
      - temperature(InitialTemperature): $initial
      - temperature(FinalTemperature): $final
      - temperature(MaximumTemperature): $maximum
  to_ifc: {name: name or none, finish: finish or none}

- id: item-treatments
  doc: The treatments that are related to an item, whichever of the two comes first (Lipman 2009, figure 40a).
  form: treatments
  only: from_cis2
  value: "= (one_way + other_way) | map(attribute='one') | list"
  cis2:
    structural_frame_item:
      each $one $name in $one_way via structural_frame_item_relationship.related_item:
        relationship_name: $name
        relating_item: {surface_treatment: {as treatment: $one}}
      each $one $name in $other_way via structural_frame_item_relationship.relating_item:
        relationship_name: $name
        related_item: {surface_treatment: {as treatment: $one}}

- global: has_treatments
  from_cis2: {each $one in $all among surface_treatment: {this: {peek: $one}}}
  from_ifc: {all: []}
  value: = all | length > 0

- id: treated
  doc: An element has the treatments of its item and of that item's description (Lipman 2009, figure 40).
  aspect: true
  cis2:
    any:
      read: {this: $item}
  ifc:
    IfcElement:
      read: {this: $element}
      each $set $treatment in $sets via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition:
          shared: {IfcPropertySet: {Name: $set, HasProperties: {maybe: $treatment as treatment}}}
  only: to_ifc
  from_cis2:
    when: has_treatments
    $item: $holders as holders
    $holders: $lists as each treatments
    all: flatten(lists) | unique | list
    sets for n, one in all: {set: "= numbered('Stepmap_SurfaceTreatment_', n)", treatment: $one}

- id: treated-<entity>
  doc: A treatment comes back to the placed item, since equal parts share their description.
  for: [{entity: structural_frame_item, item: $element}, {entity: design_part, item: $element as design-member}]
  aspect: true
  only: to_cis2
  ifc:
    IfcElement:
      this: $element
      each $set $treatment in $sets via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition: {IfcPropertySet: {Name: $set, HasProperties: $treatment is treatment}}
  cis2: {<entity>: {}}
  to_cis2:
    ordered for one in sets | sort(attribute='set'): one.treatment if one.set is startingwith('Stepmap_')
    when: ordered
    make $item: <item>
    add to $item:
      each $treatment in $ordered via structural_frame_item_relationship.related_item:
        {relationship_name: Surface treatment, relating_item: $treatment as treatment}
