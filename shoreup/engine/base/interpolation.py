"""Reading between the points of a table or a curve."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import pairwise


def interpolate(points: Sequence[Sequence[float]], x: float) -> float:
    """Straight lines between (x, y) points, level beyond both ends. At a jump, the left value."""
    if x <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]


def first_reaching(xs: Sequence[float], rising: Callable[[float], float], target: float) -> int:
    """The index of the first of the sorted `xs` at which `rising` reaches the target, else `len`.

    It takes fewer calls than bisection where the function is nearly straight.
    """
    low, high = 0, len(xs) - 1
    if (at_low := rising(xs[low])) >= target:
        return low
    if not (at_high := rising(xs[high])) >= target:
        return len(xs)
    while high - low > 1:
        x = xs[low] + (xs[high] - xs[low]) * (target - at_low) / (at_high - at_low)
        guess = bisect_left(xs, x, low + 1, high - 1)
        if (found := rising(xs[guess])) >= target:
            high, at_high = guess, found
        else:
            low, at_low = guess, found
    return high
