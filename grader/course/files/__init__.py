"""Rosters, responses and answer files, however they were saved."""
