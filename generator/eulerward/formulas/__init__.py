"""Formulas as data, and their exact evaluation."""
