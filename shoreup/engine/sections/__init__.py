"""Mechanics in N, mm and MPa. Knows nothing of surveys or reports."""
