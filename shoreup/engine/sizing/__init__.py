"""Finds the lightest size of each shortlisted repair, and selects what is built."""
