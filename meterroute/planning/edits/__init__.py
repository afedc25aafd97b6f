"""What the planner changes in a district: marks, sides, cuts at meters, pins and moves."""
