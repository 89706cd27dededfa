# Loaded with a user's common/analysis-physical.yaml from before the topics. These lines then stood in other files.

- amends: physical-member
  ifc: {IfcElement: {Representation: {maybe: {IfcProductDefinitionShape: {Representations: [$coloured as items]}}}}}
  to_ifc:
    called: none
    measure-part():
    coloured: painted(encode(solid, encoding) if solid else none, role.entity)
    straight: measures if member.shape.face or not edge_circle(member.shape.edge) else none

- amends: physical-member
  for: [{kind: Beam}, {kind: Column}, {kind: Member}, {kind: Plate}]
  ifc:
    IfcElement:
      if role.entity == 'Ifc<kind>':
        carrying(<kind>-common): $straight
      if role.entity == 'Ifc<kind>' and straight.volume:
        carrying(<kind>-quantities): $straight
