"""Text to value: files, numbers, terms and permutations as people write them."""
