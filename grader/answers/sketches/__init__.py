"""Sketches: their axes, the points that make an answer, and the shape of a curve."""
