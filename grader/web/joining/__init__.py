"""Bringing one database's work into another: weeks served apart, or SQLite to PostgreSQL."""
