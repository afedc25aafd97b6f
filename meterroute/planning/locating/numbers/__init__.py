"""Where a house number lies along its street."""
