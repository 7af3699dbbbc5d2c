"""Transient conduction in a rectangle under the standard fire and its cooling.

Finite volumes round the nodes of a grid, stepped explicitly in enthalpy, so that the heat which
boils off the moisture is never stepped over. Symmetry halves or quarters the section.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shoreup.engine.sections.fire import HeatedFaces, Table, ThermalConcrete, concrete, peak_gas

Array = NDArray[np.float64]


_STEFAN_BOLTZMANN = 5.67e-8
_KELVIN = 273.15
# In mm: the cell after an hour's fire or more, and the least, for the steep heating of a short one.
_CELL, _LEAST_CELL = 8.0, 4.0
# Past this many cells from a heated face, each is this much larger than the last.
_EVEN_CELLS, _GROWTH = 8, 1.08
# Steps between updates of the conductances and the time step, and that step's share of the limit.
_STEPS, _STABLE = 6, 0.92
# In seconds. The gas heats fastest at first, so a step is at most a share of the time gone.
_FIRST_STEP, _SHARE_OF_TIME = 2.0, 0.03
# No point warms by more than this many degrees a second once all have peaked.
_STILL = 1e-4


class TemperatureField(NamedTuple):
    """Temperatures at `[y, x]`, in mm from the front and from a heated side."""

    x: Array
    y: Array
    at_end: Array
    peak: Array


def standard_fire(minutes: float, material: ThermalConcrete) -> Callable[[float], float]:
    """The gas temperature at a time in seconds, cooling included."""
    end, peak = minutes * 60, peak_gas(minutes)
    rate = float(_between(material.cooling, minutes)) / 3600

    def gas(time: float) -> float:
        if time <= end:
            return peak_gas(time / 60)
        return max(material.start, peak - rate * (time - end))

    return gas


def capacity(material: ThermalConcrete, temperature: Array) -> Array:
    """In J/m³K."""
    density = material.density * _between(material.density_share, temperature)
    return density * _between(material.specific_heat, temperature)


def _between(table: Table, at: float | Array) -> Array:
    known, values = np.array(table).T
    return np.asarray(np.interp(at, known, values))


def heat(
    b: float,
    h: float,
    faces: HeatedFaces,
    minutes: float,
    material: ThermalConcrete | None = None,
    gas: Callable[[float], float] | None = None,
) -> TemperatureField:
    """The whole section's temperatures when the fire starts to die down, and at their peaks."""
    material = material or concrete()
    cell = min(_CELL, max(_LEAST_CELL, _CELL * math.sqrt(minutes / 60)))
    if not faces.sides:
        # Flow in one direction is cheap, and a slab's core may peak close to the limit of ruin.
        cell = _LEAST_CELL
    x = _nodes(b / faces.sides, cell) if faces.sides else np.zeros(1)
    y = _nodes(h / 2 if faces.back else h, cell)
    body = _Body(x / 1000, y / 1000, faces, material)
    at_end = body.burn(minutes * 60, gas or standard_fire(minutes, material))
    fields = np.array([at_end, body.peak]).reshape(2, len(y), len(x))
    if faces.back:
        y, fields = np.r_[y, h - y[-2::-1]], np.concatenate([fields, fields[:, -2::-1]], axis=1)
    if faces.sides == 2:
        x, fields = np.r_[x, b - x[-2::-1]], np.concatenate([fields, fields[..., -2::-1]], axis=2)
    elif not faces.sides:
        x, fields = np.array([0.0, b]), np.repeat(fields, 2, axis=2)
    return TemperatureField(x, y, *fields)


def _nodes(length: float, cell: float) -> Array:
    nodes = [0.0]
    while nodes[-1] < length - 1e-9 or len(nodes) < 4:
        nodes.append(nodes[-1] + cell * _GROWTH ** max(0, len(nodes) - _EVEN_CELLS))
    return np.asarray(np.array(nodes) * (length / nodes[-1]))


def _widths(nodes: Array) -> Array:
    if len(nodes) == 1:
        return np.ones(1)
    return np.asarray(np.diff(np.r_[nodes[0], (nodes[1:] + nodes[:-1]) / 2, nodes[-1]]))


class _Body:
    """Flat arrays, row by row from the front: numpy is quickest on those when they are small."""

    def __init__(self, x: Array, y: Array, faces: HeatedFaces, material: ThermalConcrete) -> None:
        self._material, self._row = material, len(x)
        wide, deep = _widths(x), _widths(y)
        self._volume = np.outer(deep, wide).ravel()
        # Half the area over the length of each link. The link from a row's end to the next is 0.
        self._across = np.outer(deep, np.r_[0.5 / np.diff(x), 0]).ravel()[:-1]
        self._down = np.outer(0.5 / np.diff(y), wide).ravel()
        heated, cooled = np.zeros((2, len(y), len(x)))
        heated[0] += wide
        if faces.sides:
            heated[:, 0] += deep
        if not faces.back:
            cooled[-1] += wide * material.back_loss
        self._heated, self._cooled = heated.ravel(), cooled.ravel()
        self._scale = np.r_[0:100:20, 100:200:5, 200:1400:50, 1400].astype(float)
        middles = (self._scale[1:] + self._scale[:-1]) / 2
        gained = np.cumsum(capacity(material, middles) * np.diff(self._scale))
        self._enthalpies = np.r_[0, gained]
        # The least heat that a node holds for a degree, which bounds the stable step.
        self._held = capacity(material, self._scale).min() * self._volume
        self.now = np.full(len(self._volume), float(material.start))
        self.peak = self.now.copy()
        self._enthalpy = np.interp(self.now, self._scale, self._enthalpies)

    def burn(self, end: float, gas: Callable[[float], float]) -> Array:
        """Runs until no point still warms, and gives the temperatures at `end`."""
        time = 0.0
        while end - time > 1e-6:
            longest = max(_FIRST_STEP, _SHARE_OF_TIME * time)
            time = self._advance(time, min(longest, (end - time) / _STEPS), gas)
        at_end = self.now
        while True:
            before, start = self.peak, time
            time = self._advance(time, max(_FIRST_STEP, _SHARE_OF_TIME * time), gas)
            warming = float((self.peak - before).max()) / (time - start)
            if not math.isfinite(warming):
                raise ArithmeticError("the heat flow did not converge")
            if warming < _STILL:
                return at_end

    def _advance(self, time: float, longest: float, gas: Callable[[float], float]) -> float:
        material, row, heated, cooled = self._material, self._row, self._heated, self._cooled
        now, peak, enthalpy = self.now, self.peak, self._enthalpy
        constant, linear, square = material.conductivity
        conductivity = constant + peak * (linear / 100 + peak * (square / 1e4))
        across = (conductivity[1:] + conductivity[:-1]) * self._across
        down = (conductivity[row:] + conductivity[:-row]) * self._down
        links = cooled.copy()
        links[1:] += across
        links[:-1] += across
        links[row:] += down
        links[:-row] += down
        held = self._held
        step = min(longest, _STABLE * float((held / links).min()))
        # The heated faces are stepped implicitly, or radiation would set a far shorter step.
        radiation = material.emissivity * _STEFAN_BOLTZMANN
        absolute = now + _KELVIN
        film = (material.convection + 4 * radiation * absolute * absolute * absolute) * heated
        gain = step * held / ((held + step * film) * self._volume)
        outside, lost = cooled * material.start, cooled + material.convection * heated
        radiating = radiation * heated
        for _ in range(_STEPS):
            time += step
            hot = gas(time)
            absolute = now + _KELVIN
            absolute *= absolute
            absolute *= absolute
            flow = (material.convection * hot + radiation * (hot + _KELVIN) ** 4) * heated
            flow -= radiating * absolute + lost * now - outside
            passing = across * (now[1:] - now[:-1])
            flow[:-1] += passing
            flow[1:] -= passing
            passing = down * (now[row:] - now[:-row])
            flow[:-row] += passing
            flow[row:] -= passing
            enthalpy += flow * gain
            now = np.interp(enthalpy, self._enthalpies, self._scale)
            peak = np.maximum(peak, now)
        self.now, self.peak = now, peak
        return time
