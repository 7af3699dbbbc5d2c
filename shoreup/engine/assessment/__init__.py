"""Degree, residual strength, candidate methods and the building's verdict."""
