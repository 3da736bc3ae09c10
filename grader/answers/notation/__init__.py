"""From typed or pasted text to plain text, and the rules for numerals."""
