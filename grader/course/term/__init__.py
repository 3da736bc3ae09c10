"""A term's gradebook: who is who across assignments, and what their scores come to."""
