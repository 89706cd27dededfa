# People, dates and documents in IFC2X3.

- fragment: identifier(value)
  is: {Id: <value>}

- amends: moment
  ifc:
    IfcDateAndTime:
      DateComponent: {IfcCalendarDate: {YearComponent: $year, MonthComponent: $month, DayComponent: $day}}
      TimeComponent:
        IfcLocalTime:
          HourComponent: $hour
          MinuteComponent: $minute
          SecondComponent: $second
          Zone:
            maybe: {IfcCoordinatedUniversalTimeOffset: {HourOffset: $hours, MinuteOffset: $minutes, Sense: $sense}}
  from_ifc: {offset: "minutes_ahead(hours, minutes, sense)"}

- amends: document-information
  ifc:
    IfcDocumentInformation:
      DocumentId: $number
      ElectronicFormat: {maybe: {IfcDocumentElectronicFormat: {FileExtension: $format}}}

- amends: document
  ifc:
    IfcDocumentReference:
      ItemReference: $item
      maybe via IfcDocumentInformation.DocumentReferences: $facts as document-information
