"""Whether two formulas are equal, or two equations have the same solutions."""
