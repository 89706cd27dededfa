# Drawings and other files (Lipman 2009, E.8), and plain groups of items.

- id: any-file
  abstract: true
  doc: What every file has. IFC holds most of it apart from the reference, as the `facts` of `document-information`.
  cis2:
    media_file:
      group_name: $name
      group_description: $description
      file_source: $location
      file_format: $format
      file_date: $created as moment
      media_type: $media
      author: $authors as each user
      owner: $owners as each user
  ifc: {IfcDocumentReference: {Location: $location, Name: {read: $title}}}
  to_cis2:
    name: facts.name or title or item or ''
    description: facts.description or ''
    location: location or facts.location or ''
    format: facts.format or ''
    media: facts.media or ''
    note if not facts.created or not facts.authors: CIS/2 demands a file's date and author, so 1970 and Unknown stand in
    created: facts.created or moment_at(0)
    authors: facts.authors or [{}]
    owners: {if facts.owner: [$facts.owner], else: []}

- id: document
  doc: A file, such as a part's drawing (Lipman 2009, figure 43).
  extends: any-file
  priority: 1
  cis2:
    media_file: {}
    maybe media_file_drawing:
      drawing_number: $number
      drawing_type: $purpose as drawing-purpose
      drawing_size: $size
      current_revision_mark: $revision
      current_revision_date: $revised as moment
  to_ifc:
    item: number or none
    facts:
      name: = name or ''
      number: = number or name or ''
      description: = description or none
      location: $location
      format: = format or none
      media: = media or none
      purpose: $purpose
      size: = size or none
      revision: = revision or none
      created: $created
      revised: $revised
      authors: = authors or none
      owner: = owners[0]
  to_cis2:
    purpose: facts.purpose
    number: item if purpose
    size: facts.size if purpose
    revision: facts.revision if purpose
    revised: facts.revised if purpose

- table: drawing-purpose
  columns: [ifc, cis2]
  rows: [[Part drawing, part_drawing], [Assembly drawing, assembly_drawing], [Placement drawing, placement_drawing],
         [Drawing, undefined]]

- id: document-information
  doc: What is known of a file. Its purpose says which kind of drawing it is, and its scope the size of the sheet.
  form: document-information
  value:
    {name: $name, number: $number, description: $description, format: $format, media: $media,
     purpose: $purpose, size: $size, revision: $revision, created: $created, revised: $revised, authors: $authors,
     owner: $owner}
  ifc:
    IfcDocumentInformation:
      Name: $name
      Description: $description
      Purpose: $purpose
      IntendedUse: $media
      Scope: $size
      Revision: $revision
      CreationTime: $created as moment
      LastRevisionTime: $revised as moment
      Editors: {maybe: {including: [{each $author in $authors: $author as user}]}}
      DocumentOwner: {maybe: $owner as user}
  from_ifc:
    purpose:
      if purpose in ['Part drawing', 'Assembly drawing', 'Placement drawing', 'Drawing']: $purpose

- id: placed-items
  doc: What is said of a part's or an assembly's description holds wherever that is placed.
  form: placed-items
  only: from_cis2
  value: = flatten([located or [], designed or [], assemblies or []]) or [item]
  cis2:
    either:
      - part:
          this: $item
          each $one in $located via located_part.descriptive_part: {this: $one}
          each $one in $designed via design_part.design_part_spec: {this: $one}
      - assembly:
          this: $item
          each $one in $assemblies via located_assembly.descriptive_assembly: {this: $one}
          each $one in $designed via design_part.parent_assemblies: {this: $one}
      - any: {this: $item}

- id: assignment
  doc: The items of a group. A design part is named by its member, since CIS/2 cannot name it here.
  abstract: true
  cis2:
    group_of_structural_data:
      items:
        read: $lists as each placed-items
        write: [{each $one in $others: $one}, {each $one in $designed: $one as design-member}]
  to_ifc: {objects: flatten(lists) | unique | list}
  to_cis2:
    $objects: {each $object $choice in $chosen: {any: {this: $object, maybe as ifc-choice: $choice}}}
    designed for one in chosen: one.object if one.choice.model == 'design'
    others for one in chosen: one.object if one.choice.model != 'design'

- id: document-assignment
  doc: The items that a file shows (Lipman 2009, figure 43).
  extends: assignment
  priority: 1
  cis2: {group_of_structural_data: {assigned_group: {read: {media_file: {this: $document}}, write: $document}}}
  ifc: {IfcRelAssociatesDocument: {RelatingDocument: $document, RelatedObjects: $objects}}

- id: documented-item
  doc: A clause of a document that applies to an item.
  only: to_ifc
  cis2:
    structural_frame_item_documented:
      documented_item: $objects as placed-items
      document_reference:
        document_usage_constraint:
          subject_element: $subject
          subject_element_value: $clause
          source:
            document:
              id: $id
              name: $name
              description: $description
              kind: {document_type: {product_data_type: $kind}}
  ifc:
    IfcRelAssociatesDocument:
      Name: $subject
      Description: $clause
      RelatedObjects: $objects
      RelatingDocument: {shared: {IfcDocumentReference: {Name: "= [kind, id, name] | select | join(' ')"}}}

- id: group
  doc: A named group of items.
  on_demand: true
  priority: -1
  cis2: {group: {group_name: $name, group_description: $description}}
  ifc: {IfcGroup: {its entity: IfcGroup, Name: $name, Description: $description}}
  to_cis2: {name: name or '', description: description or ''}

- id: group-assignment
  doc: The items of a plain group.
  extends: assignment
  cis2: {group_of_structural_data: {assigned_group: $group}}
  ifc:
    IfcRelAssignsToGroup:
      RelatedObjects: $objects
      RelatingGroup:
        write: $group
        read: {IfcGroup: {this: $group, its entity: IfcGroup, ObjectType: $kind}}
  from_ifc: {when: "not matches(kind or '', '^(.*[Dd]esign |Zone|Sequence|Lot)')"}
