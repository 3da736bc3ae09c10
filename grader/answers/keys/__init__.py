"""A key for each kind of answer, and the diagnoses of wrong ones."""
