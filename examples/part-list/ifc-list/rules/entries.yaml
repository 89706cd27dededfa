- id: entry
  doc: A beam is an entry, in millimetres and in the world's axes.
  ifc: {IfcBeam: {Name: $name, as ifc-part: {part: $part, frame: $frame}}}
  list:
    entry:
      name: = name or ''
      section: $part.prismatic.section.name
      length_mm: = part_length(part)
      position_mm: $frame.origin
