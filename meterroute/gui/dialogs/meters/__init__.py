"""Loading a meter list."""
