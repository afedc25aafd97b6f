"""The open district, the preferences, and the jobs that run in the background."""
