"""Reads each format of meter list as a table."""
