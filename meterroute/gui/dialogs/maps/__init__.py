"""Importing, downloading and correcting the map."""
