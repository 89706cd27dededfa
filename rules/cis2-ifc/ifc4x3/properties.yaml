# Properties in IFC4X3.

- fragment: explained(text)
  is: {Specification: <text>}
