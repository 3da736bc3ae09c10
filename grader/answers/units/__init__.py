"""Dimensions, the table of units, and reading a typed unit."""
