"""Numbers and vectors with units: reading and printing them."""
