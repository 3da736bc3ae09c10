"""Which answers count, and the scores that they earn."""
