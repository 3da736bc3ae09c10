"""Reading authors' YAML, with errors that cite the line and suggest a fix."""
