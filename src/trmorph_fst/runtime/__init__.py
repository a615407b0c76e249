"""The table, the model and the kernel that reads them."""
