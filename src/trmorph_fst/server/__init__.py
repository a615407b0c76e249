"""`trmorph serve`: a page for people, and JSON and LanguageTool's protocol for programs."""
