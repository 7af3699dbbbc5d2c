"""Boards bolted to a timber beam. No norm sizes these repairs: the forces come from statics, and
the bolts from SP 64.13330 8.16, 8.20 and tables 18, 19.

`boards` holds what `side_plates` and `end_prosthesis` share.
"""
