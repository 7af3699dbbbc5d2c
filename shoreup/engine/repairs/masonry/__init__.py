"""Jackets round brick piers and columns (SP 427.1325800 8.22-8.27; STO 4.4.2.21).

`jacket` holds the formula and the search that all share; `cage` is of angles and battens, and
`cast` of concrete or render.
"""
