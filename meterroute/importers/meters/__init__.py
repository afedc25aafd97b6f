"""Meter lists: each format is read into a `Table`, whose columns are then told apart."""
