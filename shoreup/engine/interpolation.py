"""Reading between the points of a table."""

from collections.abc import Sequence
from itertools import pairwise


def interpolate(points: Sequence[Sequence[float]], x: float) -> float:
    """Straight lines between (x, y) points, level beyond both ends. At a jump, the left value."""
    if x <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]
