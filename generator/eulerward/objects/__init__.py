"""What the numbers count: Stirling permutations, increasing forests and marked forests."""
