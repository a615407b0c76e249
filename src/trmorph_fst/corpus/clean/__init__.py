"""`trmorph corpus clean`: from pages to a corpus."""
