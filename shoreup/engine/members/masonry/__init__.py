"""Solid brick walls, piers and columns in compression (SP 15.13330 7; SP 427.1325800 7).

`tables` reads the norms' tables, `damage` the survey, `strength` writes the steps of the capacity,
and `member` puts them together.
"""
