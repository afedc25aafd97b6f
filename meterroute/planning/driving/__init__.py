"""What binds a vehicle: turns, private ways, and the walks to what it cannot reach."""
