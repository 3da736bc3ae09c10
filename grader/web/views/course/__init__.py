"""A course's own pages for its staff: its home, its settings and the term's gradebook."""
