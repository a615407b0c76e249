"""The container, and the binary layouts of the table and the model."""
