- id: trmorph-spell
  name: Turkish spelling
  description: Report mistakes in Turkish prose. Pass --fix to correct those that leave no doubt.
  entry: trmorph spell
  language: python
  types_or: [markdown, rst, html, plain-text]
