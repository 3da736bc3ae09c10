"""The value of a tree: as a quantity, in ball arithmetic at sample points, or over arrays."""
