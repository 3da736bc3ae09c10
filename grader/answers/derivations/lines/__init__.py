"""From typed text to numbered lines of trees, and back."""
