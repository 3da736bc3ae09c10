"""The pages on which staff edit a course's roster and assignments."""
