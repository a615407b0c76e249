"""Running tasks on workers, and the output folder that they share."""
