# Colours in IFC2X3.

- fragment: style-of(kind)
  doc: A style is applied through an assignment.
  is: {shared: {IfcPresentationStyleAssignment: {Styles: [<kind> as surface-style]}}}

- fragment: styled-with(style)
  is: {IfcPresentationStyleAssignment: {Styles: [<style> is own-style]}}
