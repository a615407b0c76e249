"""Turning the polarity of words and sentences."""
