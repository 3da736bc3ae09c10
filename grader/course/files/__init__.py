"""Rosters, responses, answer files and gradebooks, however they were saved."""
