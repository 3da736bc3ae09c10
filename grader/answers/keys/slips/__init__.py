"""Explain a wrong answer by making to the key the small changes that students make.

`changes` lists what can go wrong at one node of a tree, and `catalogue` applies each change to a
whole key, once for a class. `floats` works out every changed key for one student. `matching`
decides whether a typed number is close enough to one of them to be more than chance.
"""
