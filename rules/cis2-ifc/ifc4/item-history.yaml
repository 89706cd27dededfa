# People, dates and documents in IFC4.

- fragment: identifier(value)
  is: {Identification: <value>}

- id: moment-as-text
  doc: IFC4 writes a date and time as ISO 8601 text.
  form: moment
  value: $moment
  ifc: $text
  from_ifc: {moment: moment_of(text)}
  to_ifc: {text: iso_time(moment)}

- amends: document-information
  value: {location: $location}
  ifc: {IfcDocumentInformation: {Identification: $number, Location: $location, ElectronicFormat: $format}}

- amends: document
  ifc: {IfcDocumentReference: {Identification: $item, ReferencedDocument: $facts as document-information}}
