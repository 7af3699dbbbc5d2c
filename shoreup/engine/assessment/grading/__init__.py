"""The degree of damage, and what is worth measuring to settle it."""
