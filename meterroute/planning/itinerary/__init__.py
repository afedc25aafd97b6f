"""A route as its reader is told it: directions, reading order and totals."""
