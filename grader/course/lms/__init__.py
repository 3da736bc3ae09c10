"""What each LMS's files look like: one dialect for each system, found through `registry`."""
