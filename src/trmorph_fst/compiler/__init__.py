"""grammar/ and lexicon/ to the archive and the table. The only importer of Pynini."""
