"""Text whose font changes its meaning: raised, lowered or struck out."""

import re
from collections.abc import Iterable
from typing import NamedTuple

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# A raised o or 0 before C is how a degree sign is often typed.
_DEGREES = re.compile(r"⁰(?= ?[CС]\b)")


class Run(NamedTuple):
    text: str
    raised: bool = False
    lowered: bool = False
    struck: bool = False


def shown_text(runs: Iterable[Run]) -> str:
    """Without what is struck out, and with small digits kept apart from full-sized ones."""
    standing = [run for run in runs if not run.struck]
    if len({(run.raised, run.lowered) for run in standing if run.text.strip()}) < 2:
        return "".join(run.text for run in standing).strip()
    return _DEGREES.sub("°", "".join(map(_sized, standing))).strip()


def struck_text(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs if run.struck).strip()


def _sized(run: Run) -> str:
    if run.raised:
        return run.text.translate(_RAISED)
    return run.text.translate(_LOWERED) if run.lowered else run.text
