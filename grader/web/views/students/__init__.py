"""A student's pages beyond one sheet, and what staff set for them across a course."""
