format: 1
doc: Structural steel, CIS/2 and IFC both ways (Lipman 2009).
sides: [cis2, ifc]
labels: [item_name, design_part_name, design_joint_system_name, element_name, node_name, load_name, load_case_name, analysis_result_name, Name]
identified_by: mark-and-guid
unstated: [NOTDEFINED, UNDEFINED]
keep_numbers: ids == 'source'
pairs:
  - {schemas: [cis2, ifc2x3], layers: [common/*, ifc2x3], scene: [scene, scene/ifc2x3]}
  - {schemas: [cis2, ifc4], layers: [common/*, ifc4], scene: [scene, scene/ifc4]}
  - {schemas: [cis2, ifc4x3], layers: [common/*, ifc4, ifc4x3], scene: [scene, scene/ifc4]}
