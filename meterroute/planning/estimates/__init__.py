"""What can be told before a solve: the workload, and the likely deadhead and crew."""
