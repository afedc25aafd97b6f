"""Street maps, from files and downloads."""
