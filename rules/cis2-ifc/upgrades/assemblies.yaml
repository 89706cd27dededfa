# Loaded with a user's common/assemblies.yaml from before the topics. These lines then stood in other files.

- amends: assembly
  ifc: {IfcElementAssembly: {as ifc-class: no-part, maybe as ifc-assembly-marks: $foreign}}
  to_cis2:
    mark: assembly_mark(mark, tag, name, foreign)
