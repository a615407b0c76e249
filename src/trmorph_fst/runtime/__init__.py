"""The loaded table and model."""
