"""Registers whose defects are written in sentences."""
