"""One student's file of answers, as plain text or from a word processor."""
