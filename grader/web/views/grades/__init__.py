"""The pages where staff grade: regrades, the marking queue and a student's record."""
