"""From plain text to a tree."""
