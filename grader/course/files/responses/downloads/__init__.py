"""A folder or zip of answer files: what is in it, whose each file is, and which came last."""
