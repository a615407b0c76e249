"""One word at a time: generation, stems, inflection, negation and spelling."""
