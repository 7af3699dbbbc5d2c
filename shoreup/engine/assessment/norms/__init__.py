"""Condition categories. Each norm is a folder of rules in `rules/norms`, run apart."""
