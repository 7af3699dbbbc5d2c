"""The standard fire, the faces that it reaches, and how concrete takes up heat."""

import math
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked

Table = tuple[tuple[float, float], ...]


class ThermalConcrete(NamedTuple):
    start: float
    conductivity: tuple[float, float, float]
    specific_heat: Table
    density: float
    density_share: Table
    convection: float
    emissivity: float
    back_loss: float
    cooling: Table
    ruined_above: float


class HeatedFaces(NamedTuple):
    """The heated faces besides the front. One side is the one at x = 0."""

    back: bool
    sides: int


def concrete() -> ThermalConcrete:
    return checked("fire/concrete", ThermalConcrete)


def peak_gas(minutes: float) -> float:
    """ISO 834."""
    return 20 + 345 * math.log10(8 * minutes + 1)
