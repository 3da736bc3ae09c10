"""One module for each kind of part. `question` has their base class, and `registry` lists them."""
