# Loaded with a user's common/units.yaml from before the topics, when every output was in the rules' own units.

- amends: ifc_unit
  is: >-
    written_scales[type] | default(1.0) if ifc_units.ours else
    (ifc_units.declared | selectattr('type', 'eq', type) | map(attribute='scale') | list + [si])[0]

- amends: coordinate_unit
  from_ifc: {scales: [$written_length]}
