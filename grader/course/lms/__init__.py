"""The files that each LMS exports and takes back."""
