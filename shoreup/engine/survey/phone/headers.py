"""The headers and answers of a phone form's export, by name or by label, with groups or without."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from shoreup.engine.base.columns import Column, columns
from shoreup.engine.base.wording import LANGUAGES, speaker
from shoreup.engine.survey.formats.grid import Cells
from shoreup.engine.survey.headers.header_words import header_words
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.spelling import tidy

# Our form's questions that are no survey column.
REPEAT, WANTS_CALCULATION = "defect", "wants_calculation"
FURTHER_PHOTOS = {"photo_2": 2, "photo_3": 3}
# One defect as text, and all of them: some exports have no table for a repeat.
PACKED, ALL_PACKED = "defect_packed", "defects_packed"
BETWEEN_ANSWERS, BETWEEN_DEFECTS = "¦", "¶"

_OF_THE_FORM = (WANTS_CALCULATION, PACKED, ALL_PACKED)
_BETWEEN_GROUPS = re.compile(r"[/:.-]")
_DECIMAL = re.compile(r"-?\d*\.\d+(?:[eE]-?\d+)?")
_TICKED = ("1", "true")


class FormQuestion(NamedTuple):
    """A header that names neither a column nor anything of the server's is the user's own."""

    column: str | None = None
    # A list of choices may come as a 0 or 1 for each.
    option: str | None = None
    # The name of what the server, or our form, keeps for itself.
    internal: str | None = None


def is_export(header: Cells) -> bool:
    paths = [
        _BETWEEN_GROUPS.split(c) for c in header.values() if isinstance(c, str) and " " not in c
    ]
    last = {path[-1] for path in paths}
    grouped = sum(len(path) > 1 and path[-1] in columns() for path in paths)
    marks = (*header_words().server_marks, ALL_PACKED)
    return not last.isdisjoint(marks) or (grouped > 1 and "id" in last)


def questions(header: Cells) -> dict[int, FormQuestion]:
    texts = {place: cell for place, cell in header.items() if isinstance(cell, str)}
    named = set(texts.values())
    found = {place: _question(text, named) for place, text in texts.items()}
    if not any(one.column == "id" for one in found.values()) and "_index" not in named:
        # In a flat export with no marks, the server's own number names each element.
        found |= {place: FormQuestion("id") for place, text in texts.items() if text == "_id"}
    return found


def _question(text: str, beside: set[str]) -> FormQuestion:
    if text.startswith(("_submission_", "SET-OF-")) or (
        text.endswith("_URL") and text[:-4] in beside
    ):
        return FormQuestion(internal=text)
    for at in (found.start() for found in _BETWEEN_GROUPS.finditer(text)):
        listed = columns().get(_name(text[:at]))
        if listed and (option := _options(listed.name).get(text[at + 1 :])):
            return FormQuestion(listed.name, option)
    name, words = _name(text), header_words()
    if name in (*words.server_marks, *words.server_columns, *_OF_THE_FORM):
        return FormQuestion(internal=name)
    if name in FURTHER_PHOTOS:
        return FormQuestion("photo")
    return FormQuestion(name if name in columns() else None)


def _name(text: str) -> str:
    """A label may itself hold a slash, as in kN/m."""
    ends = (text[at + 1 :] for at in range(-1, len(text)) if at < 0 or text[at] == "/")
    labelled = next((_labels()[end] for end in ends if end in _labels()), None)
    last = text.rpartition("/")[2]
    return labelled or (text if " " in last else _BETWEEN_GROUPS.split(last)[-1])


@cache
def _labels() -> dict[str, str]:
    labels = {}
    for say in map(speaker, LANGUAGES):
        labels[say(f"phone.{WANTS_CALCULATION}")] = WANTS_CALCULATION
        labels |= {say("phone.further_photo", number=n): name for name, n in FURTHER_PHOTOS.items()}
        labels |= {column.title(say): name for name, column in columns().items()}
    return labels


@cache
def _options(column: str) -> dict[str, str]:
    """By name and by label, the longest first."""
    options = columns()[column].options
    named = {text: name for name, option in options.items() for text in (name, *option.label)}
    return dict(sorted(named.items(), key=lambda pair: -len(pair[0])))


def answers(given: list[tuple[FormQuestion, Cell]]) -> dict[str, Cell]:
    """One row's cells by survey column."""
    cells: dict[str, Cell] = {}
    ticked: dict[str, list[str]] = {}
    for (name, option, _), cell in given:
        if name is None:
            continue
        if option:
            ticked.setdefault(name, []).extend([option] * (tidy(cell).lower() in _TICKED))
        elif name == "photo" and name in cells:
            cells[name] = f"{cells[name]} + {cell}"
        else:
            cells[name] = _answer(columns()[name], cell)
    for name, options in ticked.items():
        if options and name not in cells:
            cells[name] = " + ".join(options)
    return cells


def _answer(column: Column, cell: Cell) -> Cell:
    if not isinstance(cell, str):
        return cell
    if column.kind == "choices":
        return " + ".join(_chosen(cell, _options(column.name)))
    # A phone never groups thousands, so 1.250 is no more than 1.25.
    return float(cell) if column.kind == "number" and _DECIMAL.fullmatch(cell) else cell


def _chosen(text: str, options: Mapping[str, str]) -> Iterator[str]:
    """Spaces join the choices, and lie within labels too. What is left over stays as it is."""
    while text := text.lstrip(" +"):
        label = next((one for one in options if f"{text} ".startswith(f"{one} ")), None)
        yield options[label] if label else text
        text = text[len(label or text) :]


def unpacked(text: str) -> tuple[list[list[tuple[FormQuestion, Cell]]], bool]:
    """The defects that our form has written into one cell, and whether all of it was understood."""
    defects: list[list[tuple[FormQuestion, Cell]]] = []
    for defect in text.split(BETWEEN_DEFECTS):
        pairs = (one.strip().partition("=") for one in defect.split(BETWEEN_ANSWERS) if one.strip())
        defects.append([(_question(name, set()), value) for name, _, value in pairs])
    is_whole = all(question.column for defect in defects for question, _ in defect)
    return [defect for defect in defects if defect], is_whole
