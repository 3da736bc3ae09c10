"""Statistics of a graded class."""
