"""Repairs that change the static scheme of a simply supported concrete beam or slab.

All build on `relief` (NIISK 4.23).
Ties (Lectures formulas 1.15-1.28; NIISK 4.50, 4.51): `horizontal_tie` and `trussed_tie`, on `tie`
and `tensioning`.
On a jack, by `jacked`: `added_support` (NIISK 4.45) and `relieving_beam` (Lectures formula 1.14).
"""
