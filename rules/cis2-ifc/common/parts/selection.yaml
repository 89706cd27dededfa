# Which IFC elements go to CIS/2, and as which kind of model (Lipman 2009, conclusion).

- option: select
  values: [steel, all]
  doc: >-
    Which IFC elements go to CIS/2. `steel` leaves out what is known to be of another material, and walls and the like.

- option: model
  values: [auto, detailed, design, analysis]
  doc: >-
    Which kind of CIS/2 model physical IFC members become. `auto` gives a part the kind that it came from; else
    `detailed` with `marks=assign`, or if the file has assemblies or fasteners and no analysis members; else `design`.

- global: usual_model
  doc: The kind of model that `auto` gives to a part from another exporter.
  from_ifc:
    each $assembly in $assemblies among IfcElementAssembly: {peek: {IfcElementAssembly: {its number: $assembly}}}
    each $bolt in $bolts among IfcMechanicalFastener: {peek: {IfcMechanicalFastener: {its number: $bolt}}}
    each $weld in $welds among IfcFastener: {peek: {IfcFastener: {its number: $weld}}}
    each $analysis in $analyses among IfcStructuralMember: {peek: {IfcStructuralMember: {its number: $analysis}}}
  value: = 'detailed' if marks == 'assign' or (assemblies or bolts or welds) and not analyses else 'design'

# Materials

- id: ifc-one-material
  doc: A material, and what its name says that it is.
  form: ifc-materials
  only: from_ifc
  value: [{material: $material, name: $name, says: $says}]
  ifc: {IfcMaterial: {this: $material, Name: $name}}
  from_ifc: {says: substance(name)}

- id: ifc-held-materials
  doc: Materials within something else.
  abstract: true
  form: ifc-materials
  only: from_ifc
  value: "= held or []"
  ifc: {any: {}}

- id: ifc-listed-materials
  doc: Materials within each of a list.
  abstract: true
  extends: ifc-held-materials
  value: "= flatten(lists or [])"

- id: ifc-materials-of-<entity>
  doc: The materials that an <entity> holds.
  for:
    - {entity: IfcMaterialLayer, holds: {Material: $held as ifc-materials}}
    - {entity: IfcMaterialLayerSetUsage, holds: {ForLayerSet: $held as ifc-materials}}
  extends: ifc-held-materials
  ifc: {<entity>: <holds>}

- id: ifc-materials-in-<entity>
  doc: The materials that an <entity> lists.
  for: [{entity: IfcMaterialList, list: Materials}, {entity: IfcMaterialLayerSet, list: MaterialLayers}]
  extends: ifc-listed-materials
  ifc: {<entity>: {<list>: $lists as each ifc-materials}}

- fragment: made-of(materials)
  is:
    maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: <materials> as ifc-materials}

# Classes

- id: ifc-class-<entity>
  doc: An <entity> is <what>.
  for:
    - {entity: IfcBeam, class: member, what: a member}
    - {entity: IfcColumn, class: member, what: a member}
    - {entity: IfcMember, class: member, what: a member}
    - {entity: IfcPlate, class: member, what: a member}
    - {entity: IfcDiscreteAccessory, class: member, what: a member}
    - {entity: IfcRailing, class: member, what: a member}
    - {entity: IfcStair, class: member, what: a member}
    - {entity: IfcStairFlight, class: member, what: a member}
    - {entity: IfcPile, class: member, what: a member}
    - {entity: IfcBuildingElementProxy, class: member, what: a member}
    - {entity: IfcSlab, class: if-steel, what: kept if it is of steel}
    - {entity: IfcFooting, class: if-steel, what: kept if it is of steel}
    - {entity: IfcRamp, class: if-steel, what: kept if it is of steel}
    - {entity: IfcRampFlight, class: if-steel, what: kept if it is of steel}
    - {entity: IfcBuildingElementPart, class: if-steel, what: kept if it is of steel}
    - {entity: IfcElementAssembly, class: no-part, what: no part}
    - {entity: IfcFeatureElement, class: no-part, what: no part}
    - {entity: IfcVirtualElement, class: no-part, what: no part}
    - {entity: IfcFastener, class: no-part, what: no part}
    - {entity: IfcMechanicalFastener, class: no-part, what: no part}
    - {entity: IfcElement, class: other, what: otherwise no steelwork}
  form: ifc-class
  only: from_ifc
  value: <class>
  ifc: {<entity>: {}}

- id: ifc-class-IfcBearing
  doc: A bearing is kept if it is of steel.
  schemas: [ifc4x3]
  form: ifc-class
  only: from_ifc
  value: if-steel
  ifc: {IfcBearing: {}}

- id: ifc-class-of-plain-element
  doc: So is a built element that is of no more special class.
  schemas: [ifc4x3]
  form: ifc-class
  only: from_ifc
  value: if-steel
  ifc: {IfcBuiltElement: {its entity: IfcBuiltElement}}

- id: ifc-class-of-solid-assembly
  doc: An assembly that has a shape and no parts is a part itself.
  form: ifc-class
  only: from_ifc
  priority: 1
  value: member
  ifc:
    IfcElementAssembly:
      Representation: {peek: {IfcProductRepresentation: {}}}
      no via IfcRelAggregates.RelatingObject: {}

# The choice

- fragment: has-set(name found)
  is:
    maybe via IfcRelDefinesByProperties.RelatedObjects (<name>):
      RelatingPropertyDefinition: {IfcPropertySet: {Name: <name>, its number: <found>}}

- id: ifc-verdict
  doc: Whether an element is kept, is left out for its material or its class, or only holds other elements.
  form: ifc-verdict
  only: from_ifc
  value: {verdict: $verdict, materials: $materials, carried: $carried}
  ifc:
    IfcElement:
      as ifc-class: {both: [{not: no-part}, $class]}
      Representation:
        either:
          - peek:
              IfcProductRepresentation:
                Representations:
                  each $line in $lines: {IfcRepresentation: {RepresentationIdentifier: bodiless(), this: $line}}
          - $shape
      made-of($own):
      maybe via IfcRelDefinesByType.RelatedObjects: {RelatingType: {IfcTypeObject: made-of($of_type)}}
      maybe via IfcRelAggregates.RelatingObject: {its number: $whole}
      maybe via IfcRelAssignsToProduct.RelatingProduct: {its number: $layout}
      has-set(Stepmap_Part $part):
      has-set(Stepmap_DesignMember $member):
  from_ifc:
    carried:
      if member: design
      if part: detailed
    materials: "own or of_type or []"
    says: materials | map(attribute='says') | unique | list
    verdict:
      if carried: kept
      if (whole or layout) and not shape: whole
      if select == 'all' or class == 'member' and says != ['other'] or class == 'if-steel' and says == ['steel']: kept
      if class == 'member': material
      else: class
    note if whole and shape and verdict == 'kept': it has both a body and parts, and each becomes a part

- id: ifc-choice
  doc: The kind of model and the material of an element that is kept. Of several materials, a steel is taken.
  form: ifc-choice
  only: from_ifc
  value: {model: $kind, material: $made_of.material, carried: $element.carried}
  ifc: {IfcElement: {is ifc-verdict: $element}}
  from_ifc:
    when: element.verdict == 'kept'
    kind: element.carried or usual_model if model == 'auto' else model
    made_of: >-
      (element.materials | selectattr('says', 'eq', 'steel') | list or element.materials or [{}]) | first

- id: left-out
  doc: A member of another material is named. Walls, slabs, furniture and the like are summed up.
  only: to_cis2
  priority: -1
  ifc:
    IfcElement:
      its entity: $entity
      is ifc-verdict: $element
      each $opening in $openings via IfcRelVoidsElement.RelatingBuildingElement:
        RelatedOpeningElement: {IfcElement: {this: $opening}}
  cis2: null
  from_ifc:
    when: element.verdict != 'kept'
    note if element.verdict == 'material':
      "left out, since it is of {{ element.materials | map(attribute='name') | join(' and ') }}; select=all keeps it"
    count if element.verdict == 'material': parts left out, of another material
    count if element.verdict == 'class': "{{ entity }} left out, as no steelwork"

- id: <entity>-left-out
  doc: Nor is an <entity> steelwork.
  for: [{entity: IfcSpace}, {entity: IfcAnnotation}, {entity: IfcVirtualElement}]
  only: to_cis2
  ifc: {<entity>: {}}
  cis2: null
  from_ifc: {count: "<entity> left out, as no steelwork"}

- ignore: ifc-wall-joins
  ifc: [IfcRelConnectsPathElements]
  deep: true
  because: The elements' solids show how they meet.
