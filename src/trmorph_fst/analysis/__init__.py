"""From a word to its parses. `analyzer.py` lists what is tried, in order."""
