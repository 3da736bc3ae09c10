"""Reading and writing the site's database."""
