# Combinations of load cases (Lipman 2009, figure 33). The paper loses their factors: each IFC version keeps them in
# its own way, which its layer gives.
#
# IFC groups loads at any depth. A group is a `case` of CIS/2, a `combination`, or only a `part` of one of them.

- fragment: memberships(list)
  is:
    each $membership in <list> via IfcRelAssignsToGroup.RelatedObjects:
      RelatingGroup: {IfcStructuralLoadGroup: {}}
      as membership: $membership

- id: membership
  doc: The cases that the members of a group are in, each with its factor.
  form: membership
  only: from_ifc
  value: {type: $group.type, cases: $cases}
  ifc: {IfcRelAssignsToGroup: {RelatingGroup: $group as load-group, as group-factor: $by}}
  from_ifc:
    cases for one in group.cases: {case: $one.case, factor: = one.factor * by}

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
          including: [{each $weight in $actions: {IfcStructuralAction: {maybe as member-weight: $weight}}}]
  from_ifc:
    weighed: flatten(lists) | select | list | length
    loaded: lists | map('length') | sum > weighed
    outer for one in flatten(above | map(attribute='cases') | list):
      case: $one.case
      factor: = one.factor * (coefficient or 1)
    combines: ['LOAD_COMBINATION', 'LOAD_COMBINATION_GROUP']
    combined: above | selectattr('type', 'in', combines) | list
    role:
      if type == 'LOAD_COMBINATION' or (type in combines and not combined): combination
      if type == 'LOAD_CASE' or (type not in combines and (loaded or weighed) and (combined or not outer)): case
      else: part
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
      is member-weight: $weight
      maybe via IfcRelConnectsStructuralActivity.RelatedStructuralActivity: {RelatingElement: _}
  cis2: null

- id: part-of-case
  doc: Such a group's loads are in its cases, and its cases in their combinations.
  only: from_ifc
  priority: -1
  ifc: {IfcStructuralLoadGroup: {as load-group: $group, Name: _, ActionType: _, ActionSource: _}}
  cis2: null

- id: load-combination
  doc: Load cases, each with its factor (Lipman 2009, figure 33).
  cis2:
    loading_combination:
      loading_combination_name: {read: $name, write: = name or ''}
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
        ActionType: {either: [NOTDEFINED, _]}
        ActionSource: {either: [NOTDEFINED, _]}
        as load-group: $group
        as load-terms: $found
        maybe as listed-terms: $listed
        maybe via IfcStructuralAnalysisModel.LoadedBy: {this: $analysis}
  from_cis2:
    terms for term in terms: {case: $term.case, factor: = 1.0 if term.factor is none else term.factor}
    purpose: description if description in limit_states else none
  from_ifc:
    when: group.role == 'combination'
    all: found or listed or []
    warn if not all: the combination names no load case
    warn if group.loaded: CIS/2 combines load cases alone, so the loads that are directly in it are no part of it
    note if listed and not found: its factors are read from a property set, one for each load case in the file's order
    terms for case in all | map(attribute='case') | unique: {case: $case, factor: "= total_factor(all, case)"}
  to_cis2:
    description: description or (purpose if purpose in limit_states else none)
    analysis: analysis or first_model.item

- function: total_factor(terms, case)
  doc: A case that a combination names twice has the sum of its factors.
  is: terms | selectattr('case', 'eq', case) | map(attribute='factor') | sum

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
      as load-group: $group
      Coefficient: $coefficient
      each $terms in $assigned via IfcRelAssignsToGroup.RelatingGroup: $terms as assigned-terms
  from_ifc:
    weight:
      if coefficient or (coefficient == 0 and group.type == 'LOAD_COMBINATION_GROUP'): $coefficient
      else: 1
    terms for term in flatten(assigned): {case: $term.case, factor: = term.factor * weight}

- id: assigned-terms
  doc: The same for one assignment.
  form: assigned-terms
  only: from_ifc
  value: $terms
  ifc:
    IfcRelAssignsToGroup:
      as group-factor: $by
      RelatedObjects: {including: [{each $inner in $lists: {IfcStructuralLoadGroup: {as load-terms: $inner}}}]}
  from_ifc:
    terms for term in flatten(lists): {case: $term.case, factor: = term.factor * by}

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
                      each $place $factor in $listed:
                        {IfcPropertySingleValue: {Name: $place, NominalValue: number($factor)}}
  from_ifc:
    each $case $number in $cases among IfcStructuralLoadGroup:
      {PredefinedType: LOAD_CASE, this: $case, its number: $number}
    when: listed | map(attribute='place') | join(' ') == range(1, cases | length + 1) | join(' ')
    terms for n, one in cases | sort(attribute='number'):
      if listed[n].factor: {case: $one.case, factor: "= listed[n].factor"}

- global: load_groups
  doc: Each case and combination, and the model that it loads, if that is known.
  from_cis2:
    each $item $analysis in $cases among load_case:
      this: $item
      maybe via load.parent_load_case: {this: $analysis is owning-model}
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
