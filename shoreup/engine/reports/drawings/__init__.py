"""Drawings laid out once in millimetres of paper, then written as SVG or as Word shapes."""
