"""OpenStreetMap data: each format is read into an `OsmData`, and that becomes a district."""
