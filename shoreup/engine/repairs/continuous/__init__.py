"""A row of hollow-core slabs joined over its supports (Continuity).

`continuity` is the repair, `slab_row` and `statics_lines` find its moments, and `support_lines`
the strength over a support (formulas 1-13).
"""
