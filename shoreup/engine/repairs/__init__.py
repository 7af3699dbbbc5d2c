"""Checking and sizing of repairs."""
