"""The .mroute file, and writing any file safely."""
