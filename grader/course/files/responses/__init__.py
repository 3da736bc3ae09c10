"""A class's responses, turned into submissions and notes for review."""
