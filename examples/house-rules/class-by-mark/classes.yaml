- amends: part
  to_ifc:
    facts.class:
      if matches(facts.mark or '', '^b[0-9]'): purlin
      else: $previous
