# Joints (Lipman 2009, C.4 and C.5). A joint is {name, description, frame, system, links}, and stands in an assembly.
# Its `system` is bolts (bolts.yaml) or a weld (welds.yaml); a `link` names two parts that it connects.

- id: one-system
  doc: A joint has one system of bolts or one weld.
  form: joint-systems
  only: from_cis2
  value: [$system]
  cis2: {joint_system: {as joint-system: $system}}

- id: several-systems
  doc: A complex joint has several, and each becomes an element of its own.
  form: joint-systems
  only: from_cis2
  value: = flatten(lists)
  cis2: {joint_system_complex: {systems: $lists as each joint-systems}}

- id: joint-system
  doc: What bolts and welds share, with shop or site.
  abstract: true
  form: joint-system
  shared: true
  value: {name: $name, description: $description, place: $place}
  cis2: {joint_system: {item_name: $name, item_description: $description, place_of_assembly: $place}}

- table: joint-place
  columns: [cis2, ifc]
  rows: [[SHOP_PROCESS, Shop], [SITE_PROCESS, Site], [UNDEFINED, Undefined]]

- fragment: links()
  doc: The pairs of parts that a joint connects. Joints between the same two share one relationship.
  is:
    each $link in $links via IfcRelConnectsWithRealizingElements.RealizingElements:
      {Name: $link.name, Description: $link.nature, RelatingElement: $link.one, RelatedElement: $link.other}

- fragment: part-joints()
  is:
    each $link in $links via located_part_joint.required_joints:
      {part_joint_label: $link.name, part_joint_nature: $link.nature, logically_joined_parts: [$link.one, $link.other]}

- fragment: joint-facts()
  is:
    properties(Stepmap_Joint):
      Place: {IfcLabel: $place as joint-place}
      SystemName: {IfcLabel: $system_name}
      SystemDescription: {IfcText: $system_description}
      Design: {IfcBoolean: $design}

- fragment: in-its-assembly()
  is:
    if assembly:
      via IfcRelAggregates.RelatedObjects: {RelatingObject: $assembly}
    if not assembly:
      via IfcRelContainedInSpatialStructure.RelatedElements: {RelatingStructure: $frame as storey-under}

# To IFC

- id: joint-element
  doc: What the elements of bolts and welds share.
  abstract: true
  form: joint-element
  only: to_ifc
  value:
    {name: $name, description: $description, frame: $frame, assembly: $assembly, around: $around, links: $links,
     design: $design, system: {name: $system_name, description: $system_description, place: $place}}
  ifc:
    IfcElement:
      Name: = name or system_name
      Description: $description
      ObjectPlacement: $placement
      in-its-assembly():
      joint-facts():
  to_ifc:
    system_name: system_name or none
    local: relative(around, frame) if assembly else frame
    make $placement: {placed-within($assembly $local): $frame}

- id: located-joint
  doc: A joint of a detailed model, in its assembly (Lipman 2009, figures 22 and 23).
  only: to_ifc
  cis2:
    located_joint_system:
      item_name: $name
      item_description: $description
      location: $frame as frame
      descriptive_joint_system: $systems as joint-systems
      parent_assembly: {maybe: {located_assembly: {this: $assembly, location: $around as frame}}}
      part-joints():
  to_ifc:
    split $system: systems
  ifc:
    as joint-element:
      {name: $name, description: $description, frame: $frame, assembly: $assembly, around: $around, links: $links,
       design: false, system: $system}

- id: design-joint
  doc: A joint of a design model, at each of its places.
  only: to_ifc
  cis2:
    design_joint_system:
      design_joint_system_name: $name
      design_joint_system_spec: $systems as joint-systems
      parent_assemblies: $parents as each design-parent
      locations: $locations as each design-location
      connected_parts: $parts
  to_ifc:
    check-places():
    note if not locations: it has no location, and stands at the origin of its parent
    places for n, parent in parents: merge(parent, (locations or [])[n] or {})
    $places: $frames as each design-frames
    links for part in (parts or [])[1:]: {name: $name, one: "= parts[0]", other: $part}
    split $frame: flatten(frames) | unique | list
    split $system: systems
  ifc: {as joint-element: {name: $name, frame: $frame, links: $links, design: true, system: $system}}

- id: design-frames
  doc: A place is within each located assembly that describes its parent.
  form: design-frames
  only: from_cis2
  value: "= within if within and not place.is_child else [place.frame or cis2_axes]"
  cis2: $place
  from_cis2:
    within for frame in place.frames: compose(frame, place.own or axes())

# To CIS/2

- id: ifc-joint
  doc: An element that is read as a `frame` and a `system`.
  abstract: true
  only: to_cis2
  ifc:
    IfcElement:
      Name: $name
      Description: $description
      ObjectPlacement: $placed as frame
      as properties: $properties
      maybe via IfcRelAggregates.RelatedObjects:
        RelatingObject: {IfcElementAssembly: {this: $assembly, ObjectPlacement: $around as frame}}
      joint-facts():
  from_ifc:
    when: model != 'analysis'
    placement: placed or axes()
    texts-named(places place_properties):
    facts:
      name: = system_name if design is boolean else name
      description: $system_description
      place: = place if design is boolean else place_named(places | join(' ')) or place_named(words)
    is_design:
      if model != 'auto': = model == 'design'
      if design is boolean: $design
      else: = usual_model == 'design'
  cis2:
    as placed-joint:
      {name: $name, description: $description, frame: $frame, assembly: $assembly, around: $around, links: $links,
       design: $is_design, system: "= merge(system, facts)"}

- id: joint-in-assembly
  doc: A joint of a detailed model. One that is in no assembly joins that of a part that it connects, if it can.
  form: placed-joint
  only: to_cis2
  value:
    {name: $name, description: $description, frame: $frame, assembly: $assembly, around: $around, links: $links,
     system: $system}
  to_cis2:
    local: relative(around or axes() if assembly else cis2_axes, frame)
    part: links[0].one
    make $host: {maybe: parent_assembly of $part}
  cis2:
    located_joint_system:
      item_name: $name
      item_description: $description
      location: {if assembly: {system-within(Joint $assembly $local): $frame}, else: $frame as frame}
      descriptive_joint_system: $system as joint-system
      parent_assembly: {either: [$assembly, $host, the loose-joints]}
      part-joints():

- id: loose-joints
  doc: The assembly of the joints that have no other.
  form: loose-joints
  cis2:
    located_assembly:
      item_name: Loose joints
      location: {as frame: = cis2_axes}
      descriptive_assembly: {assembly_manufacturing: {item_name: Loose joints}}

- id: joint-in-design
  doc: A joint of a design model belongs to the member of the first part that it connects.
  form: placed-joint
  only: to_cis2
  priority: 1
  value: {design: true, name: $name, frame: $frame, links: $links, system: $system}
  to_cis2:
    parts: (links | map(attribute='one') | list + links | map(attribute='other') | list) | unique | list
    first_part: parts[0]
  cis2:
    design_joint_system:
      design_joint_system_name: = name or ''
      design_joint_system_spec: $system as joint-system
      locations: [$frame as frame]
      connected_parts: $parts
      parent_assemblies:
        - either:
            - $first_part as design-member
            - assembly_design_structural_connection:
                {item_name: $name, designed: false, checked: false, roles: [], governing_criteria: []}

- id: unnamed-part-joint
  doc: CIS/2 demands a label where IFC has none.
  defaults: true
  cis2: {located_part_joint: {part_joint_label: ""}}

- id: no-joints-in-analysis
  doc: An analysis model has no bolts or welds.
  only: to_cis2
  when: model == 'analysis'
  priority: 11
  ifc: {IfcFastener | IfcMechanicalFastener: {}}
  cis2: null
  to_cis2: {warn: an analysis model has no bolts or welds}

# What other exporters say of a joint, in its name or in properties. Add your exporter's words here.

- global: joint_words
  value:
    place_properties: (?i)^(location|shop.?or.?site|workshop.?site|assembly.?place|place|site.?weld|montageort)$
    shop: (?i)\b(shop|workshop|factory|werkstatt|werkplaats|atelier|taller)\b
    site: (?i)\b(site|field|baustelle|montage|chantier|obra)\b
    grade_properties: (?i)^(bolt.?)?(grade|güte|festigkeitsklasse|kwaliteit|nuance)$
    grade: \b(A(?:307|325|490)\w*|F(?:1554|1852|2280|3125)\w*|(?:4\.6|4\.8|5\.6|5\.8|6\.8|8\.8|10\.9|12\.9))\b
    stud: (?i)stud|shear.?connector|kopfbolzen|deuvel|goujon
    screw: (?i)screw|schroef

- fragment: texts-named(result words)
  doc: The values of the element's properties whose names these words match.
  is:
    <result> for one in properties:
      one.value if one.value is string and one.value and matches(one.name, joint_words.<words>)

- function: place_named(text)
  is:
    if matches(text, joint_words.shop): SHOP_PROCESS
    if matches(text, joint_words.site): SITE_PROCESS
