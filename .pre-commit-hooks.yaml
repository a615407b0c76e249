- id: trmorph-spell
  name: Turkish spelling
  description: Report misspelt Turkish words. Pass --fix to correct those that leave no doubt.
  entry: trmorph spell
  language: python
  types_or: [markdown, rst, plain-text]
