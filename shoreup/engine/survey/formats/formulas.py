"""Tells a formula's real result from the placeholder that a script left in its place."""

import re

# What can give empty text: a text in quotes, a join, or a function that fetches or trims one.
_GIVES_TEXT = re.compile(
    r'["&]|(?:LOOKUP|INDEX|INDIRECT|OFFSET|CHOOSE|FILTER|CONCAT\w*|TEXTJOIN|TRIM|SUBSTITUTE|REPT'
    r"|LEFT|RIGHT|MID|UPPER|LOWER|PROPER)\(",
    re.IGNORECASE,
)
_SHEET_NAME = re.compile(r"'[^']*'|\[-?\d+\]")
_COMPUTES = re.compile(r"[-+*/^(]")


def may_be_empty(formula: str) -> bool:
    """Whether empty text can be its result. `=2*3` and `=MAX(A1:A3)` always give a number."""
    return bool(_GIVES_TEXT.search(formula)) or not _COMPUTES.search(_SHEET_NAME.sub("", formula))
