"""Formulas typeset once, then written as MathML, Word equations or plain text."""
