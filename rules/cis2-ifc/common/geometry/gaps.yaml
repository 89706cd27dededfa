# Curves whose pieces do not meet. A straight line joins them, and a warning gives the gap.

- global: most_gap
  doc: The mm by which the pieces of a curve may miss each other without a warning.
  value: 1.0

- id: ifc-closed-ring
  doc: A ring that bounds an area. A polygon may be left open, but an arc should meet the ring's other end.
  form: ifc-closed-ring
  only: from_ifc
  value: $points
  ifc:
    both:
      - $points as ifc-ring
      - maybe:
          IfcCompositeCurve:
            Segments:
              including:
                - IfcCompositeCurveSegment: {ParentCurve: {IfcTrimmedCurve: {BasisCurve: {IfcConic: {this: $arc}}}}}
  from_ifc:
    gap: distance(points[0], points[-1]) if arc else 0.0
    warn if gap > most_gap:
      the ends of an outline miss each other by {{ gap | round(1) }} mm, and a straight line joins them
