"""Groups of bars and stirrups, to and from their canonical text."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple


def bar_area(diameter: float) -> float:
    return math.pi * diameter * diameter / 4


@dataclass(frozen=True)
class Bars:
    """(count, diameter) groups: `2d22+1d20` is ((2, 22), (1, 20))."""

    groups: tuple[tuple[int, float], ...]

    @staticmethod
    @lru_cache(maxsize=1024, typed=True)
    def of(count: int, diameter: float) -> "Bars":
        return Bars(((count, diameter),))

    @staticmethod
    @lru_cache(maxsize=1024)
    def parse(text: str) -> "Bars":
        pairs = (group.split("d") for group in text.split("+"))
        return Bars(tuple((int(count), float(diameter)) for count, diameter in pairs))

    @cached_property
    def area(self) -> float:
        return sum(count * bar_area(diameter) for count, diameter in self.groups)

    @cached_property
    def count(self) -> int:
        return sum(count for count, _ in self.groups)

    @cached_property
    def largest(self) -> float:
        return max(diameter for _, diameter in self.groups)

    @cached_property
    def smallest(self) -> float:
        return min(diameter for _, diameter in self.groups)

    @cached_property
    def mark(self) -> str:
        """As written on a drawing."""
        return self._text.replace("d", "Ø")

    @cached_property
    def _text(self) -> str:
        return "+".join(f"{count}d{diameter:g}" for count, diameter in self.groups)

    def __str__(self) -> str:
        return self._text


class Stirrups(NamedTuple):
    legs: Bars
    spacing: float

    @staticmethod
    def parse(text: str) -> "Stirrups":
        legs, spacing = text.split("@")
        return Stirrups(Bars.parse(legs), float(spacing))

    @property
    def mark(self) -> str:
        return f"{self.legs.mark}@{self.spacing:g}"

    def __str__(self) -> str:
        return f"{self.legs}@{self.spacing:g}"
