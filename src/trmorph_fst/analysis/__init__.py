"""From a word to its parses. `units.py` lists what is tried, in order."""
