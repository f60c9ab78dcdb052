"""Exact numbers: the six-parameter recurrence, the two families, and what is derived from their rows."""
