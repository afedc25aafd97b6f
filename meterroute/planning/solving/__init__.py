"""The parts of `planning.solve`: a district as a problem, the stages, and routes as a plan."""
