"""The parts of `edits.cuts`: where to cut, the pieces, and the plan carried onto them."""
