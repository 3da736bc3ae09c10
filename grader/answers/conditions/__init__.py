"""Inequalities and intervals: reading one, and comparing two."""
