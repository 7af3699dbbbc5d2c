"""The spans of a row of slabs, and the patterns of live load that are worst for it."""

import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.sections.continuous_beam import BeamSpan, made_continuous, patterns

COLUMNS = ("span_mm", "row_spans_mm", "live_ratio", "load_ratio")
# No precast slab is shorter or longer, so anything else is a slip, such as metres.
_POSSIBLE_SPAN = (500, 30_000)
# A span measured again on site still matches its entry in the row.
_SAME_SPAN = 0.02


class Worst(NamedTuple):
    """The pattern that is worst for some effect, and the span, from 0, where it is."""

    loaded: tuple[bool, ...]
    spans: list[BeamSpan]
    place: int
    # Seen from the right, so that `span.left` is always the end in question.
    mirrored: bool

    @property
    def span(self) -> BeamSpan:
        span = self.spans[self.place]
        return span.mirrored() if self.mirrored else span


class SlabRow:
    """Every slab carries the uniform load that gives the surveyed one its simple-span moment."""

    def __init__(self, case: Case, moment: float) -> None:
        listed, own_span = _read_spans(case), case.number("span_mm")
        self.own = _own_spans(case, listed)
        lengths = [own_span if i in self.own else length for i, length in enumerate(listed)]
        self.lengths = lengths
        load = 8 * moment / own_span**2
        dead, work = (1 - case.number("live_ratio")) * load, case.load_ratio * load
        cases = [
            (loaded, made_continuous(lengths, work, [load if on else dead for on in loaded]))
            for loaded in patterns(len(lengths))
        ]

        def worst(effect: Callable[[BeamSpan], float], among: Iterable[int]) -> Worst:
            ends = (
                Worst(*c, i, mirrored) for i in among for c in cases for mirrored in (False, True)
            )
            return max(ends, key=lambda end: effect(end.span))

        every = range(len(lengths))
        self.sagging = worst(lambda span: span.greatest_moment, self.own)._replace(mirrored=False)
        self.hogging = worst(lambda span: -span.left, every)
        self.shear = worst(lambda span: span.left_shear, self.own)
        self.longest_hogging = worst(lambda span: span.hogging_length, every)
        # The end span that leaves the least room to anchor the bars.
        self.tightest_end = worst(lambda s: s.hogging_length - s.length, (0, len(lengths) - 1))
        self.reaction_growth = max(
            (left.right_shear + right.left_shear) / (load * (left.length + right.length) / 2)
            for _, spans in cases
            for left, right in pairwise(spans)
        )

    def stretches(self, reach: float) -> list[tuple[float, float]]:
        """Where bars lie that reach this far from each inner support. Those that meet are one."""
        found: list[tuple[float, float]] = []
        support, total = 0.0, sum(self.lengths)
        for length in self.lengths[:-1]:
            support += length
            start = max(support - reach, 0.0)
            if found and start <= found[-1][1]:
                start = found.pop()[0]
            found.append((start, min(support + reach, total)))
        return found


def _read_spans(case: Case) -> tuple[float, ...]:
    text = case.text("row_spans_mm")
    parts = [re.sub(r"\s", "", part) for part in re.split("[+;]", text)]
    least, most = _POSSIBLE_SPAN
    lengths = tuple(float(part) for part in parts if re.fullmatch("[0-9]{1,6}", part))
    most_spans = (columns()["span_number"].possible or (1, len(parts)))[1]
    if not 2 <= len(lengths) == len(parts) <= most_spans or not (
        least <= min(lengths) and max(lengths) <= most
    ):
        reason = message("continuity.bad_spans", text=text, most=most_spans)
        raise MissingDataError(["row_spans_mm"], reason)
    return lengths


def _own_spans(case: Case, lengths: tuple[float, ...]) -> list[int]:
    """The spans that the surveyed slab may be."""
    span, number = case.number("span_mm"), case.optional_number("span_number")
    own = [
        index
        for index, length in enumerate(lengths)
        if abs(length / span - 1) <= _SAME_SPAN and number in (None, index + 1)
    ]
    if not own:
        doubtful = ["span_mm", "row_spans_mm"] + (["span_number"] if number else [])
        raise MissingDataError(doubtful, message("continuity.span_not_in_row", span=span))
    return own
