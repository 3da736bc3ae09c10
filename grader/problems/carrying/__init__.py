"""Error carried forward: rework a later key from a student's own earlier answers."""
