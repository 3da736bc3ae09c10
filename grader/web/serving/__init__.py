"""Running the site: processes, middleware, static files and the log."""
