# Load cases and their combinations (Lipman 2009, D.5). The paper loses a combination's factors: each IFC version
# keeps them in its own way, which its layer gives.

- id: load-case
  doc: A load case, with the kind of action that it is (Lipman 2009, figure 29).
  priority: 1
  cis2:
    load_case:
      load_case_name: $name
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
        this: $group as load-group
        maybe via IfcRelAssignsToGroup.RelatedObjects:
          RelatingGroup: {IfcStructuralLoadGroup: {PredefinedType: LOAD_GROUP, ActionType: $type_of_group}}
      properties(Stepmap_LoadCase):
        Nature: {IfcLabel: $nature}
        SpatialVariation: {IfcLabel: $variation}
        Directness: {IfcLabel: $directness}
        Method: {IfcLabel: $method}
  from_cis2:
    type: action.type or 'NOTDEFINED'
    source: action.source or 'NOTDEFINED'
    nature: action.nature
    variation: action.variation
    directness: action.directness
    method: methods | map(attribute='name') | join(', ') or none
    implied: action.self_weight and not action.gravity
    note if implied and some_load: its loads are taken to be the self weight, and none is added to them
    gravity: vector_in(cis2_axes, action.gravity) if action.gravity else [0.0, 0.0, -1.0] if implied and not some_load else none
  from_ifc:
    when: group.role == 'case'
    note if factor == 0: a coefficient of 0 on a load case is taken as none, as AxisVM means it
    factor: factor or none
    gravity: gravity if gravity and norm(gravity) > 0 else [0.0, 0.0, -1.0] if group.weighed else none
    warn if group.weighed and group.weighed < member_count: >-
      self weight acts on {{ group.weighed }} of {{ member_count }} members, and CIS/2 can only put it on all
  to_cis2:
    name: name or ''
    stated: "[type, type_of_group] | select('in', ['PERMANENT_G', 'VARIABLE_Q', 'EXTRAORDINARY_A']) | first"
    type: stated or usual_type(source, gravity)
    methods: "[{'name': method}] if method else []"
    plain: not gravity or (near(gravity, [0, 0, -1]) and not group.loaded and type == 'PERMANENT_G')
    warn if not plain: only the derivation factors of its action say how much self weight this case has
    action: >-
      {'type': type, 'source': source, 'nature': nature, 'variation': variation, 'directness': directness,
       'gravity': local_vector(cis2_axes, gravity) if gravity else none}

- global: member_count
  from_ifc: {each $member in $members among IfcStructuralMember: {this: $member}}
  from_cis2: {members: []}
  value: = members | length

- id: loose-loads
  doc: The case of loads that are in none.
  form: loose-loads
  cis2:
    load_case: {load_case_name: Loads of no case, governing_analyses: [], time_variation: {as action: {type: NOTDEFINED}}}

# CIS/2 has an entity for each kind of action, with its own sources. IFC has one list of types and one of sources.

- function: usual_type(source, gravity)
  is: >-
    'PERMANENT_G' if source in ['DEAD_LOAD_G', 'COMPLETION_G1', 'PRESTRESSING_P', 'LACK_OF_FIT', 'SHRINKAGE', 'CREEP']
    else 'EXTRAORDINARY_A' if source in ['EARTHQUAKE_E', 'FIRE', 'IMPULSE', 'IMPACT']
    else 'VARIABLE_Q' if source not in [none, 'NOTDEFINED', 'USERDEFINED']
    else 'PERMANENT_G' if gravity else 'NOTDEFINED'

- table: permanent-source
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
    warn if factors and not gravity and factors | reject('eq', 1) | list: IFC has no place for an action's derivation factors
  to_cis2:
    nature: nature or 'STATIC'
    variation: variation or 'FIXED_ACTION'
    directness: directness or 'DIRECT_ACTION'
    factors: gravity or []
    labels: self_weight_labels if gravity else []

- global: self_weight_labels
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

# IFC groups loads at any depth. A group is a `case` of CIS/2, a `combination`, or only a `part` of one of them.

- fragment: memberships(list)
  is:
    each $membership in <list> via IfcRelAssignsToGroup.RelatedObjects:
      {RelatingGroup: {IfcStructuralLoadGroup: {}}, this: $membership as membership}

- id: membership
  doc: The cases that the members of a group are in, each with its factor.
  form: membership
  only: from_ifc
  value: {type: $group.type, cases: $cases}
  ifc: {IfcRelAssignsToGroup: {RelatingGroup: $group as load-group, this: $by as group-factor}}
  from_ifc:
    cases for one in group.cases: "{'case': one.case, 'factor': one.factor * by}"

- id: group-factor
  doc: An assignment to a group has no factor.
  form: group-factor
  only: from_ifc
  value: 1.0
  ifc: {IfcRelAssignsToGroup: {}}

- id: load-group
  doc: ETABS puts loads in a group within their case. A group of loads that is in no case is one itself.
  form: load-group
  only: from_ifc
  value: {item: $item, type: $type, role: $role, cases: $cases, loaded: $loaded, weighed: $weighed}
  ifc:
    IfcStructuralLoadGroup:
      this: $item
      PredefinedType: $type
      Coefficient: $coefficient
      memberships(): $above
      each $actions in $lists via IfcRelAssignsToGroup.RelatingGroup:
        RelatedObjects:
          including: [{each $weight in $actions: {IfcStructuralAction: {this: {maybe: $weight as member-weight}}}}]
  from_ifc:
    weighed: flatten(lists) | select | list | length
    loaded: lists | select | list | length > 0 and weighed == 0
    outer for one in flatten(above | map(attribute='cases') | list): "{'case': one.case, 'factor': one.factor * (coefficient or 1)}"
    combines: ['LOAD_COMBINATION', 'LOAD_COMBINATION_GROUP']
    combined: above | selectattr('type', 'in', combines) | list
    role: >-
      'combination' if type == 'LOAD_COMBINATION' or (type in combines and not combined)
      else 'case' if type == 'LOAD_CASE' or (type not in combines and (loaded or weighed) and (combined or not outer))
      else 'part'
    cases: "([{'case': item, 'factor': 1.0}] if role == 'case' else []) + outer"

- id: member-weight
  doc: AxisVM gives self weight as a load of no kind on each member.
  form: member-weight
  only: from_ifc
  value: true
  ifc: {IfcStructuralAction: {Name: $name, AppliedLoad: {IfcStructuralLoad: {its entity: $entity, Name: $load}}}}
  when: entity | upper == 'IFCSTRUCTURALLOAD' and matches(name ~ ' ' ~ load, '(?i)dead load|self.?weight')

- id: weight-of-member
  doc: Its case carries that weight.
  only: from_ifc
  priority: 9
  ifc:
    IfcStructuralAction:
      this: {either: [$weight as member-weight]}
      maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: _}
  cis2: null

- id: part-of-case
  doc: Such a group's loads are in its cases, and its cases in their combinations.
  only: from_ifc
  priority: -1
  ifc: {IfcStructuralLoadGroup: {this: $group as load-group, Name: _, ActionType: _, ActionSource: _}}
  cis2: null

- id: load-combination
  doc: Load cases, each with its factor (Lipman 2009, figure 33).
  cis2:
    loading_combination:
      loading_combination_name: $name
      loading_combination_description: $description
      loaded_model: {read: _, write: $analysis}
      each $case $factor in $terms via load_combination_occurrence.parent_load_combination:
        {component_load_case: $case, load_combination_factor: $factor}
  ifc:
    IfcStructuralLoadGroup:
      Name: $name
      Description: $description
      write: {PredefinedType: LOAD_COMBINATION, ActionType: NOTDEFINED, ActionSource: NOTDEFINED}
      Purpose: $purpose
      read:
        this: {both: [$group as load-group, $found as load-terms, {maybe: $listed as listed-terms}]}
        maybe via IfcStructuralAnalysisModel.LoadedBy: {this: $analysis}
  from_cis2:
    terms for term in terms: "{'case': term.case, 'factor': 1.0 if term.factor is none else term.factor}"
    purpose: description if description in limit_states else none
  from_ifc:
    when: group.role == 'combination'
    all: found or listed or []
    warn if not all: the combination names no load case
    note if listed and not found: its factors are read from a property set, one for each load case in the file's order
    terms for case in all | map(attribute='case') | unique:
      "{'case': case, 'factor': all | selectattr('case', 'eq', case) | map(attribute='factor') | sum}"
  to_cis2:
    name: name or ''
    description: description or (purpose if purpose in limit_states else none)
    analysis: analysis or first_model.item

- global: limit_states
  doc: The purposes of a combination (the view's VBL-445). CIS/2 has them as its description.
  value: [ULS, SLS, ALS]

- id: load-terms
  doc: The cases in a group, at any depth, with the product of the factors on the way to each.
  form: load-terms
  only: from_ifc
  value: "= [{'case': group.item, 'factor': 1.0}] if group.role == 'case' else terms"
  ifc:
    IfcStructuralLoadGroup:
      this: $group as load-group
      Coefficient: $coefficient
      each $terms in $assigned via IfcRelAssignsToGroup.RelatingGroup: $terms as assigned-terms
  from_ifc:
    weight: coefficient if coefficient or (coefficient == 0 and group.type == 'LOAD_COMBINATION_GROUP') else 1
    terms for term in flatten(assigned): "{'case': term.case, 'factor': term.factor * weight}"

- id: assigned-terms
  doc: The same for one assignment.
  form: assigned-terms
  only: from_ifc
  value: $terms
  ifc:
    IfcRelAssignsToGroup:
      this: $by as group-factor
      RelatedObjects: {including: [{each $inner in $lists: {IfcStructuralLoadGroup: {this: $inner as load-terms}}}]}
  from_ifc:
    terms for term in flatten(lists): "{'case': term.case, 'factor': term.factor * by}"

- id: listed-terms
  doc: AxisVM lists a combination's factors as properties named 1, 2, 3 and so on, one for each load case.
  form: listed-terms
  only: from_ifc
  value: $terms
  ifc:
    IfcStructuralLoadGroup:
      via IfcRelDefinesByProperties.RelatedObjects:
        RelatingPropertyDefinition:
          IfcPropertySet:
            HasProperties:
              including:
                - IfcComplexProperty:
                    HasProperties:
                      each $place $factor in $listed: {IfcPropertySingleValue: {Name: $place, NominalValue: number($factor)}}
  from_ifc:
    each $case $number in $cases among IfcStructuralLoadGroup: {PredefinedType: LOAD_CASE, this: $case, its number: $number}
    when: listed | map(attribute='place') | join(' ') == range(1, cases | length + 1) | join(' ')
    ordered: cases | sort(attribute='number')
    terms for n in range(cases | length): "{'case': ordered[n].case, 'factor': listed[n].factor} if listed[n].factor else none"

- global: load_groups
  doc: Each case and combination, and the model that it loads, if that is known.
  from_cis2:
    each $item $analysis in $cases among load_case:
      this: $item
      maybe via load.parent_load_case: {this: {either: [$analysis as owning-model]}}
    each $item $analysis in $combinations among loading_combination: {this: $item, loaded_model: $analysis}
  from_ifc: {cases: [], combinations: []}
  value: = combinations + cases

- id: owning-model
  doc: The model that a load or a result is in.
  form: owning-model
  only: from_cis2
  value: $analysis
  cis2:
    either:
      - node: {parent_model: $analysis}
      - element: {parent_model: $analysis}
      - load_node: {supporting_node: $analysis as owning-model}
      - load_element: {supporting_element: $analysis as owning-model}
      - analysis_result_node: {result_for_node: $analysis as owning-model}
      - analysis_result_element_curve: {result_for_element_curve: $analysis as owning-model}
      - analysis_result_element_node:
          result_for_element_node: {element_node_connectivity: {connecting_element: $analysis as owning-model}}
