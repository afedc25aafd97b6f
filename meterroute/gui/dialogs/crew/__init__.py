"""Who works, when, and in what."""
