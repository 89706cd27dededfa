# Documents, libraries, classifications, approvals, constraints and costs.

- id: <class>-references
  doc: The link between the whole and its references changed direction.
  for:
    - {class: Document, list: DocumentReferences}
    - {class: Library, list: LibraryReference}
  aspect: true
  only: to_old
  new: {Ifc<class>Information: {each $part in $parts via Ifc<class>Reference.Referenced<class>: $part}}
  when: parts
  old: {Ifc<class>Information: {<list>: $parts}}

- id: referenced-<class>
  for:
    - {class: Document, list: DocumentReferences}
    - {class: Library, list: LibraryReference}
  aspect: true
  only: to_new
  old: {Ifc<class>Reference: {via Ifc<class>Information.<list>: $whole}}
  new: {Ifc<class>Reference: {Referenced<class>: $whole}}

- ignore: referenced-wholes
  new: [IfcDocumentReference.ReferencedDocument, IfcLibraryReference.ReferencedLibrary]
  because: The whole lists its references.

- id: document-format
  only: to_new
  on_demand: true
  old: {IfcDocumentElectronicFormat: {FileExtension: $extension, MimeContentType: $type, MimeSubtype: $subtype}}
  new: = type ~ '/' ~ subtype if type and subtype else extension

- id: media-type
  aspect: true
  only: to_old
  new: {IfcDocumentInformation: {ElectronicFormat: $format}}
  when: format
  old:
    IfcDocumentInformation:
      ElectronicFormat:
        IfcDocumentElectronicFormat:
          FileExtension: = none if parts[1] else format
          MimeContentType: = parts[0] if parts[1] else none
          MimeSubtype: = parts[1] or none
  let:
    parts: format | split('/', 1) | list + ['']

- id: classification-source
  doc: IFC4 references form a tree. In IFC2X3 each names the classification at its root.
  form: classification
  only: from_new
  value: $root
  new: {either: [{IfcClassificationReference: {ReferencedSource: $root as classification}}, $root]}

- id: nested-classification
  aspect: true
  only: to_old
  new: {IfcClassificationReference: {ReferencedSource: {IfcClassificationReference: {as classification: $root}}}}
  old: {IfcClassificationReference: {ReferencedSource: $root}}
  let: {warn: "IFC2X3 has no tree of references, so its parent is dropped"}

- id: whole-classification
  doc: IFC4 may associate a classification as a whole.
  aspect: true
  only: to_old
  new:
    IfcRelAssociatesClassification:
      RelatingClassification: {IfcClassification: {this: $system, Name: $name, Location: $location}}
  old:
    IfcRelAssociatesClassification:
      RelatingClassification:
        IfcClassificationReference: {Name: $name, Location: $location, ReferencedSource: $system}

- id: classification-notation
  only: to_new
  old:
    IfcClassificationNotation:
      NotationFacets: {each $code in $codes: {IfcClassificationNotationFacet: {NotationValue: $code}}}
      this:
        maybe:
          IfcClassificationNotation:
            NotationFacets: [{any: {via IfcClassificationItem.Notation: {ItemOf: $system, Title: $title}}}]
  new: {IfcClassificationReference: {Identification: "= codes | join(' ')", Name: $title, ReferencedSource: $system}}

- id: classification-item
  only: to_new
  old:
    IfcClassificationItem:
      Notation: {IfcClassificationNotationFacet: {NotationValue: $code}}
      ItemOf: $system
      Title: $title
      maybe via IfcClassificationItemRelationship.RelatedItems: {RelatingItem: $parent}
  new:
    IfcClassificationReference: {Identification: $code, Name: $title, ReferencedSource: {either: [$parent, $system]}}

- id: approval-relationship
  only: to_new
  aspect: true
  old: {IfcApprovalRelationship: {RelatedApproval: $related}}
  new: {IfcApprovalRelationship: {RelatedApprovals: [$related]}}

- id: approval-relationships
  only: to_old
  new: {IfcApprovalRelationship: {RelatingApproval: $relating, RelatedApprovals: $all, Name: $name, Description: $text}}
  old:
    each $related in $all:
      IfcApprovalRelationship: {RelatingApproval: $relating, RelatedApproval: $related, Name: $name, Description: $text}

- id: objective-benchmark
  aspect: true
  old: {IfcObjective: {BenchmarkValues: $metric}}
  new: {IfcObjective: {BenchmarkValues: [{both: [$metric, {IfcMetric: {}}]}]}}
  when: metric is not none

- id: value-components
  aspect: true
  old:
    IfcAppliedValue:
      via IfcAppliedValueRelationship.ComponentOfTotal: {Components: $parts, ArithmeticOperator: $operator}
  new: {IfcAppliedValue: {Components: $parts, ArithmeticOperator: $operator}}
  when: parts
  let: {operator: operator or 'ADD'}
