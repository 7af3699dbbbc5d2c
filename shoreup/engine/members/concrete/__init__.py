"""Reinforced concrete beams, slabs, columns and truss members, by SP 52-101-2003 and NIISK 2.

`models` picks the model of an element.

The section: `outline`, `materials`, `reinforcement`, `damage` (NIISK 2.10, 4.18), `heated_strength`
(NIISK tables 4-7) and `section`, which joins them and caps a severe member (NIISK 4.23).
A span: `beam`, with `beam_demand` (NIISK 1.1), `beam_bending` and `hogging` (Textbook 3.1.2), and
`beam_web` (Textbook 3.3.2).
A column: `column`, with `compressed`, `bow` and `axial_strength` (Textbook 4.1, 4.2). A tie is in
`truss_member`.
The files named `*_lines` write these on a sheet.
"""
