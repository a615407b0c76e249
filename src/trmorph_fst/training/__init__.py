"""Training a model and scoring one, on labelled text."""
