"""What is read off a section's peak temperatures: points, the ruined layer and the isotherms."""

import math

import numpy as np

from shoreup.engine.sections.fire import HeatedFaces
from shoreup.engine.sections.heat_flow import Array, TemperatureField

Point = tuple[float, float]

# Samples to a cell of the grid, in each direction.
_SAMPLES = 12


def temperature_at(field: TemperatureField, values: Array, x: float, y: float) -> float:
    return float(
        (_weights(field.y, np.array([y])) @ values @ _weights(field.x, np.array([x])).T)[0, 0]
    )


def ruined_depth(field: TemperatureField, faces: HeatedFaces, limit: float) -> float:
    """The even layer on the heated faces with the area of all that passed the limit."""
    b, h = float(field.x[-1]), float(field.y[-1])
    peaks, areas = _sampled(field, 0, b, 0, h)
    ruined = float(areas[peaks > limit].sum())
    ends = 2 if faces.back else 1
    # (b - sides·d)(h - ends·d) = b·h - ruined
    edge = b * ends + h * faces.sides
    return 2 * ruined / (edge + math.sqrt(max(0, edge**2 - 4 * faces.sides * ends * ruined)))


def mean_below(field: TemperatureField, limit: float) -> float | None:
    """None where everything passed the limit."""
    peaks, areas = _sampled(field, 0, field.x[-1], 0, field.y[-1])
    sound = peaks <= limit
    return float(np.average(peaks[sound], weights=areas[sound])) if sound.any() else None


def mean_inside(field: TemperatureField, faces: HeatedFaces, depth: float) -> float | None:
    """Of what is left when this layer comes off the heated faces. None where nothing is."""
    left, right = depth * (faces.sides > 0), field.x[-1] - depth * (faces.sides > 1)
    back = field.y[-1] - depth * faces.back
    if left >= right or depth >= back:
        return None
    peaks, areas = _sampled(field, left, right, depth, back)
    return float(np.average(peaks, weights=areas))


def isotherms(field: TemperatureField, level: float) -> list[tuple[Point, ...]]:
    from contourpy import contour_generator

    lines = contour_generator(field.x, field.y, field.peak, line_type="Separate").lines(level)
    return [tuple((x, y) for x, y in np.round(np.asarray(line), 1).tolist()) for line in lines]


def _sampled(
    field: TemperatureField, left: float, right: float, front: float, back: float
) -> tuple[Array, Array]:
    (x, wide), (y, deep) = _middles(field.x, left, right), _middles(field.y, front, back)
    return _weights(field.y, y) @ field.peak @ _weights(field.x, x).T, np.outer(deep, wide)


def _middles(nodes: Array, start: float, end: float) -> tuple[Array, Array]:
    knots = np.r_[start, nodes[(nodes > start) & (nodes < end)], end]
    count = len(knots) - 1
    edges = np.interp(np.linspace(0, count, count * _SAMPLES + 1), np.arange(count + 1), knots)
    return (edges[1:] + edges[:-1]) / 2, np.diff(edges)


def _weights(nodes: Array, points: Array) -> Array:
    """The matrix that interpolates linearly from the nodes to the points."""
    place = np.interp(points, nodes, np.arange(len(nodes)))
    return np.asarray(np.maximum(0, 1 - np.abs(place[:, None] - np.arange(len(nodes)))))
