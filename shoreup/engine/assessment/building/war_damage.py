"""The class of war damage to a building, from the percentage that the engineer enters."""

from dataclasses import dataclass

from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import Phrase, message
from shoreup.engine.model.building import WarDamage


@dataclass(frozen=True)
class _Band:
    up_to: float
    category: str
    outcome: Phrase
    heavy: bool = False
    urgent: bool = False


@dataclass(frozen=True)
class _Classes:
    source: Phrase
    bands: tuple[_Band, ...]


def war_damage(percent: float | None) -> WarDamage | None:
    if percent is None:
        return None
    classes = checked("war_damage", _Classes)
    band = next(band for band in classes.bands if percent <= band.up_to)
    text = message(
        "building.war_damage", percent=percent, category=band.category, outcome=band.outcome
    )
    return WarDamage(band.category, text, classes.source(), band.heavy, band.urgent)
