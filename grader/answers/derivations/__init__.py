"""Marking a derivation line by line. docs/derivations.md explains the method.

From text to a verdict:

    lines/          cuts the text into numbered lines, words and chains, and parses each side
    coordinates.py  writes a tree out in scalars, with each derivative as a variable of its own
    model.py        prepares the author's equations, and the points at which they all hold
    claims.py       lists the equations that the chains hold
    truth.py        decides whether each equation is true, false, or a definition of a new name
    steps.py        decides whether each true one follows from earlier lines
    slips.py        says what went wrong in a false one
    key.py          turns all that into a mark and a message
"""
