"""Where a street name, an address or a point is on the district's streets."""
