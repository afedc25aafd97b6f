"""The path from a map to route sheets, in the user's terms: files, names, longitudes and latitudes.

Each function imports what it needs when it is called, so that a script pays only for what it uses.
"""
