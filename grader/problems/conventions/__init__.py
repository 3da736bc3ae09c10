"""What a problem leaves unsaid: the meaning of a turn or a degree, and if a part has a sign."""
