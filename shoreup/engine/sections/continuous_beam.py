"""A beam of constant stiffness over any number of spans, each under its own uniform load.

Supports are numbered from 0, and span i lies between supports i and i + 1. Sagging is positive.
"""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

# Each sweep at least halves the error, so this many reach the last bit of a float.
_SWEEPS = 60


class BeamSpan(NamedTuple):
    length: float
    load: float
    # The moments over its two supports.
    left: float
    right: float

    @property
    def left_shear(self) -> float:
        return self.load * self.length / 2 + (self.right - self.left) / self.length

    @property
    def right_shear(self) -> float:
        return self.load * self.length - self.left_shear

    @property
    def greatest_moment(self) -> float:
        x = min(max(self.left_shear / self.load, 0.0), self.length) if self.load > 0 else 0.0
        return max(self.left + x * (self.left_shear - self.load * x / 2), self.right)

    @property
    def hogging_length(self) -> float:
        """From the left support to the point of zero moment; the whole span if there is none."""
        if self.left >= 0:
            return 0.0
        shear = self.left_shear
        root = shear**2 + 2 * self.load * self.left
        if shear <= 0 or root < 0:
            return self.length
        return min(-2 * self.left / (shear + math.sqrt(root)), self.length)

    def mirrored(self) -> "BeamSpan":
        return BeamSpan(self.length, self.load, self.right, self.left)


def support_moments(lengths: Sequence[float], loads: Sequence[float]) -> list[float]:
    """The three-moment equations (Continuity, step 3), with hinges at the two ends.

    Bars along the top hold only hogging, so a joint that would sag opens as a hinge.
    """
    turns = [load * length**3 / 4 for length, load in zip(lengths, loads, strict=True)]
    moments = [0.0] * (len(lengths) + 1)
    for _ in range(_SWEEPS):
        before = moments.copy()
        for i in range(1, len(lengths)):
            left, right = lengths[i - 1], lengths[i]
            carried = turns[i - 1] + turns[i] + moments[i - 1] * left + moments[i + 1] * right
            moments[i] = min(0.0, -carried / (2 * (left + right)))
        if moments == before:
            break
    return moments


def made_continuous(
    lengths: Sequence[float], work: float, loads: Sequence[float]
) -> list[BeamSpan]:
    """Spans that were joined under the load `work`: only the change in load bends the joints."""
    moments = support_moments(lengths, [load - work for load in loads])
    return [
        BeamSpan(length, load, moments[i], moments[i + 1])
        for i, (length, load) in enumerate(zip(lengths, loads, strict=True))
    ]


def patterns(count: int) -> list[tuple[bool, ...]]:
    """Which spans carry live load, in every pattern that can be the worst at any point.

    Far spans act on a span through its support moments with alternating signs. So it is enough
    to load it or not, and on each side of it to load either the odd or the even spans.
    """
    return sorted(
        {
            tuple(
                own if i == span else (abs(i - span) % 2 == 1) == (left if i < span else right)
                for i in range(count)
            )
            for span in range(count)
            for own, left, right in product((False, True), repeat=3)
        }
    )
