"""Running the site: processes, middleware and the log."""
