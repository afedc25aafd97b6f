"""Compact, even routes, grouped into days."""
