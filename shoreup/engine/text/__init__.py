"""Reads typed values: numbers, units, dates, designations and choices."""
