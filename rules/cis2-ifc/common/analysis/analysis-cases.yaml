# Load cases, and the actions that they are (Lipman 2009, D.5).

- id: load-case
  doc: A load case, with the kind of action that it is (Lipman 2009, figure 29).
  extends: case-as-action
  priority: 1
  cis2:
    load_case:
      load_case_name: {read: $name, write: = name or ''}
      load_case_factor: $factor
      governing_analyses: {read: $methods as each analysis-method, write: $methods as each analysis-method}
      time_variation: $action as action
      read: {maybe via load.parent_load_case: {this: $some_load}}
  ifc:
    IfcStructuralLoadGroup:
      Name: $name
      PredefinedType: {write: LOAD_CASE}
      ActionType: $type
      ActionSource: $source
      Coefficient: $factor
      read:
        as load-group: $group
        maybe via IfcRelAssignsToGroup.RelatedObjects:
          RelatingGroup: {IfcStructuralLoadGroup: {PredefinedType: LOAD_GROUP, ActionType: $type_of_group}}
      properties(Stepmap_LoadCase):
        Nature: {IfcLabel: $nature}
        SpatialVariation: {IfcLabel: $variation}
        Directness: {IfcLabel: $directness}
        Method: {IfcLabel: $method}
  from_cis2:
    method: methods | map(attribute='name') | join(', ') or none
    note if action.self_weight and not action.gravity and some_load:
      its loads are taken to be the self weight, and none is added to them
    gravity:
      if action.gravity: = vector_in(cis2_axes, action.gravity)
      if action.self_weight and not some_load: [0.0, 0.0, -1.0]
  from_ifc:
    when: group.role == 'case'
    note if factor == 0: a coefficient of 0 on a load case is taken as none, as AxisVM means it
    factor: factor or none
    gravity:
      if gravity and norm(gravity) > 0: $gravity
      if group.weighed: [0.0, 0.0, -1.0]
    warn if group.weighed and group.weighed < member_count: >-
      self weight acts on {{ group.weighed }} of {{ member_count }} members, and CIS/2 can only put it on all
  to_cis2:
    methods:
      if method: [{name: $method}]
      else: []
    warn if gravity and not is_plain_weight(gravity, group, type):
      only the derivation factors of its action say how much self weight this case has

- id: case-as-action
  abstract: true
  doc: CIS/2 says in an action of its own what IFC says on the case.
  from_cis2:
    type: action.type or 'NOTDEFINED'
    source: action.source or 'NOTDEFINED'
    nature: action.nature
    variation: action.variation
    directness: action.directness
  to_cis2:
    type:
      if type in action_types: $type
      if type_of_group in action_types: $type_of_group
      else: = usual_type(source, gravity)
    action:
      type: $type
      source: $source
      nature: $nature
      variation: $variation
      directness: $directness
      gravity: = local_vector(cis2_axes, gravity) if gravity else none

- global: action_types
  doc: The types of action that say something.
  value: [PERMANENT_G, VARIABLE_Q, EXTRAORDINARY_A]

- function: is_plain_weight(gravity, group, type)
  doc: Whether a case is the whole weight, downward, and nothing else.
  is: near(gravity, [0, 0, -1]) and not group.loaded and type == 'PERMANENT_G'

- global: member_count
  doc: How many members the file has.
  from_ifc: {each $member in $members among IfcStructuralMember: {this: $member}}
  from_cis2: {members: []}
  value: = members | length

- id: loose-loads
  doc: The case of loads that are in none.
  form: loose-loads
  cis2:
    load_case:
      {load_case_name: Loads of no case, governing_analyses: [], time_variation: {as action: {type: NOTDEFINED}}}

# CIS/2 has an entity for each kind of action, with its own sources. IFC has one list of types and one of sources.

- function: usual_type(source, gravity)
  is:
    if source in ['DEAD_LOAD_G', 'COMPLETION_G1', 'PRESTRESSING_P', 'LACK_OF_FIT', 'SHRINKAGE', 'CREEP']: PERMANENT_G
    if source in ['EARTHQUAKE_E', 'FIRE', 'IMPULSE', 'IMPACT']: EXTRAORDINARY_A
    if source not in [none, 'NOTDEFINED', 'USERDEFINED']: VARIABLE_Q
    if gravity: PERMANENT_G
    else: NOTDEFINED

- table: permanent-source
  many_to_one: true
  columns: [ifc, cis2]
  rows: [[DEAD_LOAD_G, dead], [PRESTRESSING_P, prestress], [LACK_OF_FIT, lack_of_fit], [NOTDEFINED, undefined],
         [COMPLETION_G1, dead]]
  otherwise: [NOTDEFINED, undefined]

- table: accidental-source
  columns: [ifc, cis2]
  rows: [[FIRE, fire], [IMPULSE, impulse], [IMPACT, impact], [NOTDEFINED, undefined]]
  otherwise: [NOTDEFINED, undefined]

- table: variable_short_term-source
  columns: [ifc, cis2]
  rows: [[WIND_W, wind], [SNOW_S, snow], [ICE, ice], [RAIN, rain], [BUOYANCY, buoyancy], [CURRENT, current],
         [WAVE, wave], [NOTDEFINED, undefined]]

- table: variable_transient-source
  columns: [ifc, cis2]
  rows: [[TRANSPORT, transport], [ERECTION, erection], [PROPPING, propping], [NOTDEFINED, undefined]]

- table: variable_long_term-source
  columns: [ifc, cis2]
  rows: [[LIVE_LOAD_Q, live], [SYSTEM_IMPERFECTION, system_imperfection], [SETTLEMENT_U, settlement],
         [TEMPERATURE_T, temperature_effect], [NOTDEFINED, undefined]]
  otherwise: [NOTDEFINED, undefined]

- id: action
  abstract: true
  doc: What every action has. Self weight is a multiple of gravity along each axis, kept as derivation factors.
  form: action
  value: {nature: $nature, variation: $variation, directness: $directness, gravity: $gravity}
  cis2:
    physical_action:
      action_nature: $nature
      action_spatial_variation: $variation
      action_type: $directness
      derivation_factors: $factors
      derivation_factor_labels: $labels
  from_cis2:
    gravity: factors if labels == self_weight_labels else none
    warn if factors and not gravity and factors | reject('eq', 1) | list:
      IFC has no place for an action's derivation factors
  to_cis2:
    nature: nature or 'STATIC'
    variation: variation or 'FIXED_ACTION'
    directness: directness or 'DIRECT_ACTION'
    factors: gravity or []
    labels: self_weight_labels if gravity else []

- global: self_weight_labels
  doc: What marks derivation factors as self weight.
  value: [self weight along x, self weight along y, self weight along z]

- id: self-weight
  doc: The weight of the structure itself.
  assumes: A self-weight case with no loads and no factors is the whole weight, downward.
  extends: action
  priority: 2
  value: {type: PERMANENT_G, source: $source, self_weight: $implied}
  cis2: {physical_action_permanent: {action_source: self_weight}}
  from_cis2: {source: "'DEAD_LOAD_G'", implied: true}
  to_cis2: {when: "gravity and source in [none, 'DEAD_LOAD_G', 'NOTDEFINED', 'USERDEFINED']"}

- id: seismic-action
  doc: An earthquake.
  extends: action
  priority: 1
  value: {type: $type, source: EARTHQUAKE_E}
  cis2: {physical_action_seismic: {}}
  from_cis2: {type: "'EXTRAORDINARY_A'"}

- id: <kind>-action
  doc: An action that is <kind> (Lipman 2009, figure 30b).
  for:
    - {kind: permanent, type: PERMANENT_G, takes: "true"}
    - {kind: accidental, type: EXTRAORDINARY_A, takes: "true"}
    - {kind: variable_short_term, type: VARIABLE_Q,
       takes: "source in ['WIND_W', 'SNOW_S', 'ICE', 'RAIN', 'BUOYANCY', 'CURRENT', 'WAVE']"}
    - {kind: variable_transient, type: VARIABLE_Q, takes: "source in ['TRANSPORT', 'ERECTION', 'PROPPING']"}
    - {kind: variable_long_term, type: VARIABLE_Q, takes: "true"}
  extends: action
  value: {type: <type>, source: $source}
  cis2: {physical_action_<kind>: {action_source: $source as <kind>-source}}
  to_cis2:
    when: <takes>
    source: source or 'NOTDEFINED'

- id: unclassified-action
  doc: An action of no stated kind (Lipman 2009, figure 29a).
  extends: action
  priority: -1
