"""Places and streets from OpenStreetMap's servers."""
