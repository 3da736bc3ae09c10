"""An assignment: its file, its rules, and the record of what was issued."""
