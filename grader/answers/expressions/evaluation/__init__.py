"""The value of a tree: as a quantity, in ball arithmetic, or over numpy arrays."""
