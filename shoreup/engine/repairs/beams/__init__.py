"""Repairs that add concrete, bars or stirrups to a concrete beam or slab.

In bending (NIISK 4.29, 4.30, 4.40; Textbook 3.1, 3.2): `enlargement` for overlays, the shirt and
the jacket, and `void_cages`, both on `bending_repair`; `support_overlay` for hogging.
In shear (Textbook 3.3): `external_stirrups`, `prestressed_stirrups` and `shear_jacket`, on
`shear_repair`.
Detailing (NIISK 4.19, 4.20): `bar_rows`, `casing`, `fixings`, `thickness`, `laps`, `detailing`.
What one repair does to the other strengths: `shear_after`, `bending_after`, `support`, `slab_web`,
`pairing`.
"""
