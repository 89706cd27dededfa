# What IFC4 lets objects share or say twice, and IFC2X3 does not; and the other way round.

- id: first-user
  doc: The first product that stands on a placement or has a shape.
  form: first-user
  only: from_new
  value: $product
  new:
    either:
      - {IfcObjectPlacement: {via IfcProduct.ObjectPlacement: $product}}
      - {IfcProductRepresentation: {via IfcProduct.Representation: $product}}

- id: own-placement
  doc: In IFC2X3 a placement places one product, so each further product gets a copy.
  aspect: true
  only: to_old
  new:
    IfcProduct:
      this: $product
      ObjectPlacement: {IfcLocalPlacement: {as first-user: $first, PlacementRelTo: $parent, RelativePlacement: $axes}}
  when: first != product
  old: {IfcProduct: {ObjectPlacement: {IfcLocalPlacement: {PlacementRelTo: $parent, RelativePlacement: $axes}}}}

- id: own-shape
  doc: So it is with shapes. The copies share their geometry.
  aspect: true
  only: to_old
  new:
    IfcProduct:
      this: $product
      Representation:
        IfcProductDefinitionShape:
          as first-user: $first
          Name: $name
          Description: $description
          Representations: {each $view in $views: $view as shape-view}
  when: first != product
  old:
    IfcProduct:
      Representation:
        IfcProductDefinitionShape:
          Name: $name
          Description: $description
          Representations: {each $view in $views: $view as shape-view}

- id: <class>-view
  for: [{class: IfcShapeRepresentation, field: shape}, {class: IfcTopologyRepresentation, field: topology}]
  form: shape-view
  only: [from_new, to_old]
  value: {<field>: $source, context: $context, identifier: $identifier, items: $items}
  new: {<class>: {this: $source, ContextOfItems: $context, RepresentationIdentifier: $identifier, Items: $items}}
  old:
    <class>:
      ContextOfItems: $context
      RepresentationIdentifier: $identifier
      RepresentationType: RepresentationType of $source
      Items: $items
  to_old: {when: source is not none}

- id: group-members
  doc: In IFC2X3 one relationship holds all the members of a group.
  only: to_old
  new: {IfcRelAssignsToGroup: {RelatingGroup: $group, RelatedObjects: $members, RelatedObjectsType: $kind}}
  old:
    IfcRelAssignsToGroup:
      RelatingGroup: $group
      RelatedObjects: = flatten(lists)
      RelatedObjectsType: = kind if lists | length == 1 else none
  let:
    gather $members in $lists by: group

- id: property-set-users
  doc: And one holds all the users of a property set.
  only: to_old
  new:
    IfcRelDefinesByProperties:
      RelatingPropertyDefinition: {IfcPropertySetDefinition: {this: $set}}
      RelatedObjects: $users
  old: {IfcRelDefinesByProperties: {RelatingPropertyDefinition: $set, RelatedObjects: = flatten(lists)}}
  let:
    gather $users in $lists by: set

- id: several-property-sets
  doc: One IFC4 relationship may hold several sets.
  priority: 1
  only: to_old
  new:
    IfcRelDefinesByProperties:
      {OwnerHistory: $history, RelatingPropertyDefinition: {IfcPropertySetDefinitionSet: $sets}, RelatedObjects: $users}
  old:
    each $set in $sets:
      IfcRelDefinesByProperties: {OwnerHistory: $history, RelatingPropertyDefinition: $set, RelatedObjects: $users}

- id: nested-ports
  doc: IFC4 nests ports in their element; IFC2X3 connects each.
  only: to_old
  priority: 1
  new:
    IfcRelNests:
      OwnerHistory: $history
      RelatingObject: {IfcElement: {this: $element}}
      RelatedObjects: {each $port in $ports: {IfcPort: {this: $port}}}
  old:
    each $port in $ports:
      IfcRelConnectsPortToElement: {OwnerHistory: $history, RelatingPort: $port, RelatedElement: $element}

- id: port-of-element
  doc: IFC4 connects ports to distribution elements alone, and nests them in any.
  only: to_new
  old:
    IfcRelConnectsPortToElement:
      RelatingPort: $port
      RelatedElement: {both: [$element, {not: {IfcDistributionElement: {}}}]}
  new: {IfcRelNests: {RelatingObject: $element, RelatedObjects: [$port]}}

- id: mixed-nest
  doc: IFC2X3 nests only what is of one class, and aggregates the rest.
  only: to_old
  new:
    IfcRelNests:
      RelatingObject: {any: {this: $whole, its entity: $class}}
      RelatedObjects: {both: [$parts, {each $part in $classes: {any: {its entity: $part}}}]}
  when: classes | reject('eq', class) | list
  old: {IfcRelAggregates: {RelatingObject: $whole, RelatedObjects: $parts}}
  let: {note: "becomes an aggregation, which has no order"}

- option: boundaries
  values: [omit, virtual]
  doc: What becomes of a space boundary that names no element, which IFC4 requires. `virtual` adds an IfcVirtualElement.

- id: open-space-boundary
  only: to_new
  old: {IfcRelSpaceBoundary: {RelatedBuildingElement: null}}
  new:
    if boundaries == 'virtual': {IfcRelSpaceBoundary: {RelatedBuildingElement: {IfcVirtualElement: {}}}}
    else: null
  let:
    note if boundaries == 'virtual': names no element, which IFC4 requires; a virtual one is written
    warn if boundaries == 'omit':
      names no element, which IFC4 requires, and is left out; `--set boundaries=virtual` keeps it

- ignore: declarations
  new: [IfcRelDeclares]
  because: In IFC2X3 all that a file holds belongs to its project.

- id: project-library
  object-proxy(new old IfcProjectLibrary PROJECT):
