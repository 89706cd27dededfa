# The design model (Lipman 2009, B.1). IFC has nothing for a design member, so its parts carry it as a property set.

- id: design-part
  doc: A design part is an element for each place that it has (Lipman 2009, figures 15 and 16).
  extends: part
  cis2:
    design_part:
      design_part_name: $name
      design_part_spec: $spec as part
      read:
        as cuts: $cuts
        parent_assemblies: $parents as each design-parent
        locations: $locations as each design-location
      write:
        parent_assemblies: [$member as member]
        locations: [$system]
        each $cut in $cuts via located_feature_for_design_part.modified_part: feature-within($system)
  ifc:
    IfcElement:
      as ifc-member: $member
      read: {Tag: {maybe: $name}}
      write:
        Tag: = facts.mark if facts.mark != known.mark else name
        Description: $member.description
        ObjectPlacement: $frame as frame
        in-storey($display.Storey):
        carrying(member): $member
        carrying(member-camber): $member_camber
  from_cis2:
    check-places():
    note if not locations and not parents | selectattr('frames') | list: it has no location, and stands at the origin
    places for n, parent in parents: "merge(parent, locations[n] if locations else {})"
    split $place: places | unique(attribute='frame') | list if not places | selectattr('frames') | list else places
    split $within: place.frames if place.frames and not place.is_child else [none]
    frame: compose(within, place.own or axes()) if within else place.frame or cis2_axes
    member: place.member
    member_camber: member.camber
    role: role_of_part(spec.part, frame, role_named(member_words(member)), frame, true)
  from_ifc: {when: model == 'design'}
  to_cis2:
    facts-for-cis2(name):
    name (as a fact): facts.name
    make $system: $frame as frame

- fragment: check-places()
  is:
    fail if not parents: it belongs to no assembly
    fail if locations and locations | length != parents | length: it does not have one location for each parent assembly

- function: member_words(member)
  is: "((member.roles or []) + (member.beam_roles or []) + [member.type or '']) | join(' ')"

- id: design-location
  doc: A design part's location, in the world and as it is given.
  form: design-location
  only: from_cis2
  value: {frame: $frame, own: = own or flat, is_child: = parent is not none}
  cis2:
    coord_system: {this: $frame as frame}
    maybe coord_system_cartesian_3d: {axes_definition: $own as axes}
    maybe coord_system_cartesian_2d: {axes_definition: $flat as axes}
    maybe coord_system_child: {parent_coord_system: $parent}

- id: design-parent
  doc: Where a located assembly describes a design part's parent, its placement applies too (Lipman 2009, figure 16a).
  form: design-parent
  only: from_cis2
  value: {member: $member, frames: "= built | map(attribute='frame') | list"}
  cis2:
    assembly_design:
      this: $member as member
      each $frame $name in $built via located_assembly.descriptive_assembly:
        {location: $frame as frame, item_name: $name, parent_structure: {any: {}}}

- id: design-member
  doc: The member that an element is part of, for whatever refers to it.
  role: design-member
  on_demand: true
  only: to_cis2
  ifc: {IfcElement: {this: $member as ifc-member}}
  cis2: $member as member

- id: ifc-member
  doc: An element's member is the one that it carries, else one of its own.
  form: ifc-member
  only: from_ifc
  value: "= merge(carried, {'camber': camber}) if carried else own"
  ifc:
    IfcElement:
      its number: $number
      Name: $name
      Description: $description
      this: {maybe: $word as role-word}
      carrying(member): $carried
      carrying(member-camber): $camber
  from_ifc:
    own:
      key: $number
      name: $name
      description: $description
      kind: "= 'planar' if word == 'plate' else 'linear'"
      type: "= word if word in ['beam', 'column', 'brace', 'plate'] else 'undefined'"
      roles: "= none if word in [none, 'beam', 'column', 'brace', 'plate', 'member'] else [word]"

- id: assembly-design
  doc: A design assembly. Its key tells it from others of the same name.
  abstract: true
  form: member
  shared: true
  value:
    {key: $key, name: $name, description: $description, designed: $designed, checked: $checked, roles: $roles,
     complexity: $complexity, sequence: $sequence}
  cis2:
    assembly_design:
      its number: $key
      item_name: $name
      item_description: $description
      assembly_sequence_number: $sequence
      complexity: $complexity
      designed: $designed
      checked: $checked
      roles:
        each $role in $roles:
          shared: {functional_role: {functional_role_name: $role, functional_role_description: {write: ""}}}
      governing_criteria: {write: []}
  to_cis2: {designed: designed == true, checked: checked == true, roles: "roles or []"}

- id: structural-member
  doc: A member of the structure.
  abstract: true
  extends: assembly-design
  value: {use: $use, class: $class, is_key: $is_key}
  cis2: {assembly_design_structural_member: {structural_member_use: $use, structural_member_class: $class, key_member: $is_key}}
  to_cis2: {use: use or 'undefined_role', class: class or 'undefined_class'}

- id: linear-member
  doc: A beam, column, brace or the like (Lipman 2009, figure 15a).
  extends: structural-member
  only: [from_cis2, to_cis2]
  value:
    {kind: linear, type: $type, camber: camber-value(), beam_types: $beam_types, beam_roles: $beam_roles,
     column_types: $column_types, brace_type: $brace_type, cable_type: $cable_type}
  cis2:
    assembly_design_structural_member_linear: {linear_member_type: $type}
    maybe assembly_design_structural_member_linear_beam: {beam_type: $beam_types, beam_role: $beam_roles}
    maybe assembly_design_structural_member_linear_column: {column_type: $column_types}
    maybe assembly_design_structural_member_linear_brace: {brace_type: $brace_type}
    maybe assembly_design_structural_member_linear_cable: {cable_type: $cable_type}
    cambered(assembly_design_structural_member_linear):

- id: member-details-unknown-<kind>
  doc: What CIS/2 demands of a <kind> and IFC does not carry.
  for:
    - {kind: beam, unknown: {beam_type: [], beam_role: [], unrestrained_beam: U, deep_beam: U}}
    - {kind: column, unknown: {slender_column: U}}
  defaults: true
  cis2: {assembly_design_structural_member_linear_<kind>: <unknown>}

- id: <kind>-member
  doc: A <kind> member, such as <example>.
  for: [{kind: planar, example: a plate or a wall}, {kind: cubic, example: a stair}]
  extends: structural-member
  only: [from_cis2, to_cis2]
  value: {kind: <kind>, type: $type}
  cis2: {assembly_design_structural_member_<kind>: {<kind>_member_type: $type, <kind>_member_components: {write: []}}}

- id: plain-member
  doc: A member of no stated kind.
  extends: structural-member
  only: [from_cis2, to_cis2]
  value: {kind: member}

- id: plain-design-assembly
  doc: Any other design assembly that has parts.
  extends: assembly-design
  only: [from_cis2, to_cis2]

- id: member-set
  doc: A design member, as its parts carry it.
  form: member
  shared: true
  value:
    {key: $key, name: $name, description: $description, kind: $kind, type: $type, use: $use, class: $class,
     is_key: $is_key, designed: $designed, checked: $checked, roles: $roles, complexity: $complexity, sequence: $sequence,
     beam_types: $beam_types, beam_roles: $beam_roles, column_types: $column_types, brace_type: $brace_type,
     cable_type: $cable_type}
  ifc:
    IfcPropertySet:
      Name: Stepmap_DesignMember
      HasProperties:
        any-of():
          - integer(Key): $key
          - label(Name): $name
          - text(Description): $description
          - label(Kind): $kind
          - label(Type): $type
          - label(Use): $use
          - label(Class): $class
          - flag(KeyMember): $is_key
          - flag(Designed): $designed
          - flag(Checked): $checked
          - label(Complexity): $complexity
          - integer(SequenceNumber): $sequence
          - list(Roles labels): $roles
          - list(BeamTypes labels): $beam_types
          - list(BeamRoles labels): $beam_roles
          - list(ColumnTypes labels): $column_types
          - label(BraceType): $brace_type
          - label(CableType): $cable_type
  to_ifc:
    {roles: roles or none, beam_types: beam_types or none, beam_roles: beam_roles or none,
     column_types: column_types or none}

# Connections and frames of members. IFC's own relationship joins two elements at most, so each is a group too.

- id: member-parts
  doc: The design parts of a member, each with its place among that part's parents.
  form: member-parts
  only: from_cis2
  value: $places
  cis2:
    assembly_design:
      its number: $number
      each $part $parents in $found via design_part.parent_assemblies:
        {this: $part, parent_assemblies: {each $parent in $parents: {peek: {any: {its number: $parent}}}}}
  from_cis2:
    places for one in found: "{'part': one.part, 'index': index_of(one.parents, number), 'of': one.parents | length}"

- id: element-at
  doc: Of a design part's elements, the one that stands for that member.
  form: element-at
  only: to_ifc
  value: {part: $part, index: $index, of: $of}
  to_ifc:
    make $all: $part
    element: all[index] if all and all | length == of else all
  ifc: $element

- id: design-group
  doc: A design assembly of members is a group of their elements.
  abstract: true
  cis2:
    assembly_design:
      item_name: $name
      item_description: $description
      designed: $designed
      checked: $checked
      write: {roles: [], governing_criteria: []}
  ifc:
    IfcGroup:
      Name: $name
      Description: $description
      via IfcRelAssignsToGroup.RelatingGroup: {RelatedObjects: $elements}
  from_cis2: {places: flatten(members)}
  to_ifc:
    make $made: $places as each element-at
    elements: flatten(made)
    fail if not elements: none of its members has a design part
  to_cis2: {designed: designed == true, checked: checked == true}

- fragment: members()
  is: {read: $members as each member-parts, write: $elements as each design-member}

- id: design-connection
  doc: Members that meet (Lipman 2009, B.1). Each element is also connected to the first.
  extends: design-group
  priority: 2
  cis2:
    assembly_design_structural_connection_internal: {struc_connection_type: $type, connected_members: members()}
  ifc:
    IfcGroup:
      ObjectType: Design connection
      properties(Stepmap_DesignGroup): {Type: {IfcLabel: $type}, Designed: {IfcBoolean: $designed}, Checked: {IfcBoolean: $checked}}
  to_ifc:
    first: elements[0]
    others: elements[1:]
    add to $others:
      via IfcRelConnectsElements.RelatedElement: {Name: $name, Description: Design connection, RelatingElement: $first}

- id: design-support
  doc: A member's connection to something outside the structure, such as a base.
  extends: design-group
  priority: 2
  cis2:
    assembly_design_structural_connection_external:
      struc_connection_type: $type
      connected_member: {read: $own as member-parts, write: $element as design-member}
  ifc:
    IfcGroup:
      ObjectType: External design connection
      properties(Stepmap_DesignGroup): {Type: {IfcLabel: $type}, Designed: {IfcBoolean: $designed}, Checked: {IfcBoolean: $checked}}
  from_cis2: {places: own}
  to_cis2: {element: "elements[0]"}

- id: design-frame
  doc: Members that act together as a frame or a truss.
  extends: design-group
  priority: 2
  cis2:
    assembly_design_structural_frame:
      {type_of_frame: $type, continuity: $continuity, sway_frame: $sway, braced_frame: $braced, bracing_frame: $bracing,
       frame_members: members(), frame_connections: {write: []}}
  ifc:
    IfcGroup:
      ObjectType: Design frame
      properties(Stepmap_DesignGroup):
        Type: {IfcLabel: $type}
        Designed: {IfcBoolean: $designed}
        Checked: {IfcBoolean: $checked}
        Continuity: {IfcLabel: $continuity}
        Sway: {IfcBoolean: $sway}
        Braced: {IfcBoolean: $braced}
        Bracing: {IfcBoolean: $bracing}

- id: design-link
  doc: The group says all that these links do.
  only: to_cis2
  ifc: {IfcRelConnectsElements: {Description: Design connection, Name: $name, RelatingElement: $one, RelatedElement: $other}}
  cis2: null
