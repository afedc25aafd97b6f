"""Drive-by reading: routes that pass within radio range of every meter."""
