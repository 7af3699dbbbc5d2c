"""Text whose font changes its meaning: raised, lowered or struck out."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from shoreup.engine.survey.formats.grid import Book
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.spelling import tidy

RAISED_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# A raised o or 0 before C is how a degree sign is often typed.
_DEGREES = re.compile(r"⁰(?= ?[CС]\b)")
_LINE_THROUGH = re.compile("line-through(?!:none)")


class Run(NamedTuple):
    text: str
    raised: bool = False
    lowered: bool = False
    struck: bool = False


PLAIN = Run("")


def tagged(font: Run, tag: str, style: str = "") -> Run:
    """The font within an HTML tag. Its `style` is in lower case, without spaces."""
    tag = tag.lower()
    return Run(
        "",
        font.raised or tag == "sup" or "vertical-align:super" in style,
        font.lowered or tag == "sub" or "vertical-align:sub" in style,
        font.struck or tag in ("s", "strike", "del") or bool(_LINE_THROUGH.search(style)),
    )


def split_runs(text: str, starts: Sequence[tuple[int, Run]], first: Run) -> list[Run]:
    """For binary workbooks, which give the fonts by the place in the text where each starts."""
    starts = [(0, first), *starts]
    ends = [start for start, _ in starts[1:]] + [len(text)]
    pairs = zip(starts, ends, strict=True)
    return [font._replace(text=text[start:end]) for (start, font), end in pairs]


def unstruck(content: Cell | list[Run], font: Run, book: Book, row: int, place: int) -> Cell:
    """What is left to read of a cell in this `font`. The book is told what is struck out."""
    if not isinstance(content, list):
        if not font.struck:
            return content
        content = [font._replace(text=tidy(content))]
    book.struck(row, place, struck_text(content))
    return shown_text(content)


def shown_text(runs: Iterable[Run]) -> str:
    """Without what is struck out, and with small digits kept apart from full-sized ones."""
    kept = [run for run in runs if not run.struck]
    if len({(run.raised, run.lowered) for run in kept if run.text.strip()}) < 2:
        return "".join(run.text for run in kept).strip()
    return _DEGREES.sub("°", "".join(map(_sized, kept))).strip()


def struck_text(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs if run.struck).strip()


def _sized(run: Run) -> str:
    if run.raised:
        return run.text.translate(RAISED_DIGITS)
    return run.text.translate(_LOWERED) if run.lowered else run.text
