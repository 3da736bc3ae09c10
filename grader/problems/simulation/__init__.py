"""Check a problem's keys against an integration of its motion."""
