"""Gradients, the spans that they lie in, and the points at which they are taken."""
