"""Finding input files and reading their documents."""
