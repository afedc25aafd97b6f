"""The search for walks that hear every meter, and its lower bound."""
