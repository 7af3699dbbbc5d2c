"""The building's grid lines: from the project file, or else evenly spaced."""

import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from shoreup.engine.base.wording import Message, message
from shoreup.engine.text.grid_references import GridReference

_LATIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
_CYRILLIC = "АБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
_TWINS = ("ABCEHIKMOPTX", "АВСЕНІКМОРТХ")
# Drawings seldom use these, so they are not filled in between the letters that are named.
_SKIPPED = "IOҐЄЗІЇЙОХЦЧЩЪЫЬ"
_EVEN_MM = 6000.0
_MOST_FILLED_IN = 40
# Lines closer than this were given in metres. Farther than that, they are no building's.
_CLOSEST_MM, _FARTHEST_MM = 100, 1e8


@dataclass(frozen=True, slots=True)
class BuildingGrid:
    """Each line's place in mm, in ascending order. Numbers run across and letters up."""

    numbers: Mapping[str, float]
    letters: Mapping[str, float]
    to_scale: bool
    cyrillic: bool

    def letter(self, typed: str) -> str:
        return _spelt(typed, self.cyrillic)

    def missing(self, reference: GridReference) -> tuple[str, ...]:
        numbers = (name for name in reference.numbers or () if name not in self.numbers)
        letters = (n for n in reference.letters or () if self.letter(n) not in self.letters)
        return tuple(dict.fromkeys((*numbers, *letters)))


def grid_of(
    given: object, references: Collection[GridReference]
) -> tuple[BuildingGrid, list[Message]]:
    """With the faults of the project's `grid`. Any one of them leaves the plan even."""
    places, faults = _read(given)
    numbers = {name for each in references for name in each.numbers or ()}
    letters = [name for each in references for name in each.letters or ()]
    cyrillic = _is_cyrillic([name for name in places if name.isalpha()], letters)
    alphabet = _CYRILLIC if cyrillic else _LATIN
    across = {name: places[name] for name in sorted(filter(str.isdecimal, places), key=int)}
    spelt = {_spelt(name, cyrillic): at for name, at in places.items() if name.isalpha()}
    faults += [message("drawing.grid_alphabet", name=n) for n in spelt if n not in alphabet]
    up = {name: spelt[name] for name in alphabet if name in spelt}
    faults += [fault for lines in (across, up) if (fault := _disorder(lines))]
    if places and not faults:
        if across and up:
            return BuildingGrid(_ascending(across), _ascending(up), True, cyrillic), []
        faults.append(message("drawing.grid_one_way"))
    named = {_spelt(name, cyrillic) for name in (*letters, *up)}
    even = (_even_numbers({*numbers, *across}), _even_letters(named, alphabet))
    return BuildingGrid(*even, False, cyrillic), faults


def _read(given: object) -> tuple[dict[str, float], list[Message]]:
    if not isinstance(given, Mapping):
        return {}, [] if given is None else [message("drawing.grid_shape")]
    places: dict[str, float] = {}
    faults = []
    for typed, value in given.items():
        name = re.sub(r"^0+(?=\d)", "", str(typed).strip().upper())
        place = _millimetres(value)
        if not re.fullmatch(r"[0-9]{1,3}|[^\W\d_]", name):
            faults.append(message("drawing.grid_name", name=str(typed)))
        elif place is None:
            faults.append(message("drawing.grid_place", name=name, value=str(value)))
        elif places.setdefault(name, place) != place:
            faults.append(message("drawing.grid_twice", name=name))
    return places, faults


def _millimetres(value: object) -> float | None:
    try:
        number = float(re.sub(r"\s|mm$|мм$", "", str(value)))
    except ValueError:
        return None
    return number if math.isfinite(number) and abs(number) <= _FARTHEST_MM else None


def _is_cyrillic(given: list[str], named: list[str]) -> bool:
    """Letters that look alike are often typed in the wrong alphabet, so the others decide first."""
    for letters in (
        [name for name in given if name not in "".join(_TWINS)],
        [name for name in named if name not in "".join(_TWINS)],
        given,
        named,
    ):
        if letters:
            return 2 * sum(name in _CYRILLIC for name in letters) >= len(letters)
    return False


def _spelt(letter: str, cyrillic: bool) -> str:
    wrong, right = _TWINS if cyrillic else _TWINS[::-1]
    return right[wrong.index(letter)] if letter in wrong else letter


def _disorder(lines: Mapping[str, float]) -> Message | None:
    names, places = list(lines), list(lines.values())
    direction = 1 if places and places[-1] >= places[0] else -1
    for at in range(1, len(places)):
        step = direction * (places[at] - places[at - 1])
        if step < _CLOSEST_MM:
            key = "drawing.grid_order" if step <= 0 else "drawing.grid_close"
            return message(key, first=names[at - 1], second=names[at], mm=abs(step))
    return None


def _ascending(lines: Mapping[str, float]) -> dict[str, float]:
    return dict(sorted(lines.items(), key=lambda line: line[1]))


def _even_numbers(named: Collection[str]) -> dict[str, float]:
    numbers = sorted(map(int, named))
    if numbers and numbers[-1] - numbers[0] < _MOST_FILLED_IN:
        numbers = list(range(numbers[0], numbers[-1] + 1))
    return _even(map(str, numbers))


def _even_letters(named: Collection[str], alphabet: str) -> dict[str, float]:
    places = [at for at, letter in enumerate(alphabet) if letter in named]
    between = alphabet[places[0] : places[-1] + 1] if places else ""
    return _even(letter for letter in between if letter in named or letter not in _SKIPPED)


def _even(names: Iterable[str]) -> dict[str, float]:
    return {name: at * _EVEN_MM for at, name in enumerate(names)}
