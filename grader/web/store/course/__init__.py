"""Courses, their people, and each person's place in an assignment."""
