"""From a lemma and its features to its forms."""
