"""Letters, text files and safe output: what every other package builds on."""
