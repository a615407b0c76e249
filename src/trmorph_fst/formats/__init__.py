"""The file formats and text conventions that the compiler and the runtime share."""
