"""One reader for each kind of grammar file, and the tags that code names."""
