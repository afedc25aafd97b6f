"""The current routes: those that the meter list names, their codes, and what a plan saves on them."""
