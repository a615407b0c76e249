"""Crawling, cleaning and counting a corpus. `trmorph corpus` is the interface."""
