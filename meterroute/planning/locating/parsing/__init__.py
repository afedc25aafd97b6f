"""Reads addresses, house numbers and street names as people write them."""
