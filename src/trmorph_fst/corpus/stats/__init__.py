"""`trmorph corpus stats`: from a corpus to its figures."""
