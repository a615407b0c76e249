"""From a parse to its words."""
