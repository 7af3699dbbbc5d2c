"""A result to documents. Calculates nothing."""
