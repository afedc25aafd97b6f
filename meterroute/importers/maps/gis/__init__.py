"""Street centre lines from GIS files: each format is read into a `Layer`, and that becomes a district."""
