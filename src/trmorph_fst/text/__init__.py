"""Running text: tokens, sentences, the tagger and search terms."""
