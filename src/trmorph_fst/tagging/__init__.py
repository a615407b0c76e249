"""Tokens, sentences, the tagger and CoNLL-U."""
