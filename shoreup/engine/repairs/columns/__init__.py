"""Repairs of concrete columns and truss members.

In concrete (NIISK 4.20, 4.60; Textbook 4): `jacket`, `spiral_jacket` and `overlay`, on `casting`
and `detailing`.
In angles (NIISK 4.26; Textbook 4.1.3, 5): `steel_cage` and `struts`, on `angles` and `battens`.
In tension (NIISK 4.88, 4.89): `truss_tie`.
"""
