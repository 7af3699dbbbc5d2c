"""Calculation steps, each written once to give both its number and its printed line."""
