"""Residual capacity and demand before any repair, one folder for each material."""
