"""One set of grades for the site and `orbitset grade`, and the term's gradebook."""
