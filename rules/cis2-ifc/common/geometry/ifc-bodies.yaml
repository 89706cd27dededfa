# An element's solid in its own axes: the items of its body, with what projects from it and less its openings.

- id: ifc-one-item
  doc: A representation of one solid.
  form: ifc-items
  only: from_ifc
  value: $solid
  ifc: {IfcRepresentation: {Items: [$solid as ifc-solid]}}

- id: ifc-items
  doc: A representation of several.
  form: ifc-items
  only: from_ifc
  value: {union: $solids}
  ifc: {IfcRepresentation: {Items: $solids as each ifc-solid}}

- id: ifc-shape-called-<identifier>
  doc: Of a product's representations, the one called <identifier>.
  for: [{identifier: Body}, {identifier: Facetation}, {identifier: Body-FallBack}]
  form: ifc-shape
  only: from_ifc
  value: $solid
  ifc:
    IfcProductRepresentation:
      Representations:
        including: [{IfcShapeRepresentation: {RepresentationIdentifier: <identifier>, as ifc-items: $solid}}]

- id: ifc-several-bodies
  doc: Bodies in different contexts are alternatives. In one context they may be meant together.
  form: ifc-shape
  only: from_ifc
  priority: 1
  value: $solid
  ifc:
    IfcProductRepresentation:
      Representations:
        both:
          - not: [_]
          - peek:
              including:
                - each $one in $contexts:
                    IfcShapeRepresentation: {RepresentationIdentifier: Body, ContextOfItems: $one}
          - including: [{IfcShapeRepresentation: {RepresentationIdentifier: Body, as ifc-items: $solid}}]
  from_ifc:
    when: contexts | length > 1
    warn if contexts[0] in contexts[1:]: it has several bodies, and only the first is read
    note if contexts[0] not in contexts[1:]: it has a body for each of several contexts, and the first is read

- fragment: bodiless()
  doc: What representations other than a body are called.
  is: {either: [Axis, Box, FootPrint, Profile, Clearance, Reference, Annotation]}

- id: ifc-unnamed-shape
  doc: Else one with no name, or another name, that is of a solid kind.
  form: ifc-shape
  only: from_ifc
  value: $solid
  ifc:
    IfcProductRepresentation:
      Representations:
        including:
          - IfcShapeRepresentation:
              RepresentationIdentifier: {not: bodiless()}
              RepresentationType:
                either: [SweptSolid, AdvancedSweptSolid, Clipping, CSG, Brep, AdvancedBrep, SolidModel, SurfaceModel,
                         Tessellation, MappedRepresentation]
              as ifc-items: $solid

- id: ifc-reference-feature
  doc: An opening that is there for reference has been cut from the body already.
  form: ifc-feature
  only: from_ifc
  priority: 1
  value: {}
  ifc:
    IfcFeatureElement:
      Representation:
        IfcProductRepresentation: {Representations: [{IfcRepresentation: {RepresentationIdentifier: Reference}}]}

- id: ifc-feature
  doc: An opening or a projection. One that cannot be read costs its part, which would be wrong without it.
  form: ifc-feature
  only: from_ifc
  value: {solid: $solid, frame: $frame}
  ifc: {IfcFeatureElement: {Name: $name, Representation: $solid as ifc-shape, ObjectPlacement: $frame as frame}}
  from_ifc:
    warn if not solid: "its opening {{ name or 'of no name' }} has no shape, so nothing is cut for it"

- id: ifc-plain-body
  doc: The body of an element that has no features.
  form: ifc-body
  only: from_ifc
  value: $solid
  ifc:
    IfcElement:
      no via IfcRelVoidsElement.RelatingBuildingElement: {}
      no via IfcRelProjectsElement.RelatingElement: {}
      Representation: {IfcProductRepresentation: {is ifc-shape: $solid}}

- id: ifc-body
  doc: A body with its openings and projections, each of which has a placement of its own (Lipman 2009, figure 24b).
  form: ifc-body
  only: from_ifc
  value: {difference: "= [{'union': [solid] + added} if added else solid] + taken"}
  ifc:
    IfcElement:
      Representation: {IfcProductRepresentation: {is ifc-shape: $solid}}
      ObjectPlacement: $frame as frame
      each $opening in $openings via IfcRelVoidsElement.RelatingBuildingElement:
        {RelatedOpeningElement: $opening as ifc-feature}
      each $projection in $projections via IfcRelProjectsElement.RelatingElement:
        {RelatedFeatureElement: $projection as ifc-feature}
  from_ifc:
    taken for feature in openings: within(frame, feature)
    added for feature in projections: within(frame, feature)

- function: within(frame, feature)
  is:
    if feature and feature.solid: = placed(feature.solid, relative(frame or axes(), feature.frame or axes()))

- id: opening-of-whole
  doc: Only a part's own openings are cut from it.
  role: opening-of-whole
  only: to_cis2
  when: model != 'analysis'
  ifc:
    IfcFeatureElement:
      via IfcRelVoidsElement.RelatedOpeningElement:
        RelatingBuildingElement:
          IfcElement:
            via IfcRelAggregates.RelatingObject: {RelatedObjects: {including: [$choice is ifc-choice]}}
            Name: $whole
  cis2: null
  from_ifc:
    warn: it is an opening of {{ whole or 'an element' }} as a whole, and is not cut from the parts of that

- id: opening-of-nothing
  doc: An opening or a projection needs an element.
  only: to_cis2
  ifc:
    IfcFeatureElement:
      no via IfcRelVoidsElement.RelatedOpeningElement: {}
      no via IfcRelProjectsElement.RelatedFeatureElement: {}
  cis2: null
  from_ifc:
    warn: it belongs to no element, so nothing is cut for it

- ignore: ifc-other-shapes
  ifc: [IfcProductRepresentation, IfcShapeRepresentation, IfcRepresentationMap, IfcObjectPlacement, IfcProfileDef]
  deep: true
  because: An axis, a box or a profile adds nothing to a body, and the shape of what is left out is reported with that.

- ignore: ifc-said-of-geometry
  ifc:
    [IfcRepresentation.ContextOfItems, IfcRepresentation.RepresentationIdentifier, IfcRepresentation.RepresentationType,
     IfcProfileDef.ProfileType, IfcCompositeCurve.SelfIntersect, IfcCompositeCurveSegment.Transition,
     IfcBSplineCurve.CurveForm, IfcBSplineCurve.ClosedCurve, IfcBSplineCurve.SelfIntersect,
     IfcSurfaceOfLinearExtrusion.Depth, IfcSurfaceOfLinearExtrusion.SweptCurve, IfcBoxedHalfSpace.Enclosure]
  because: The geometry itself says as much.
