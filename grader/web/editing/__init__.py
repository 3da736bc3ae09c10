"""Making and changing assignments on the site, by the same jobs as the command line."""
