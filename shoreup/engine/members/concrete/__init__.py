"""Reinforced concrete beams, slabs, columns and truss members, by SP 52-101-2003 and NIISK 2."""
