"""The base map behind the streets, from a tile server or an MBTiles file."""
