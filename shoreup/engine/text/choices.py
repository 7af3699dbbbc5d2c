"""Flags, choices and lists."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from shoreup.engine.base.columns import Column, Option, columns, spoken
from shoreup.engine.base.wording import message
from shoreup.engine.text.designations import read_concrete, read_steel
from shoreup.engine.text.member_names import has_mark, split_size, without_mark
from shoreup.engine.text.phrases import (
    denied,
    is_lightweight,
    qualified,
    spare_words,
    telling_names,
)
from shoreup.engine.text.reading import BLANK, BadCellError, CellReading
from shoreup.engine.text.spelling import Lexicon, key, spellings, stems
from shoreup.engine.text.tables import designation_table, spelling_table

_ZERO, _ONE = re.compile(r"0(?:[.,]0+)?"), re.compile(r"1(?:[.,]0+)?")
_NEGATED = re.compile(r"(?:not |не ?)(.+)", re.IGNORECASE)
# A comma parts file names only after an extension.
_BETWEEN_ITEMS = {"photo": re.compile(r"[+;\n]|(?:(?<=\.\w{3})|(?<=\.\w{4})),")}
_BETWEEN_MARKS = re.compile(r"[+,;\n]")
_CLASSES = {"rc": ("concrete", read_concrete), "steel": ("steel", read_steel)}


@cache
def _between_choices() -> re.Pattern[str]:
    words = "|".join(map(re.escape, spelling_table().between_choices))
    return re.compile(rf"[+,;/&()\n]|(?<![^ (])(?:{words}) | [-–—] ", re.IGNORECASE)


def is_no(text: str) -> bool:
    return key(text) in spellings("no") or bool(_ZERO.fullmatch(text))


def as_flag(text: str) -> bool | None:
    if key(text) in spellings("yes") or _ONE.fullmatch(text):
        return True
    return False if is_no(text) else None


@cache
def _flag_words(column_name: str) -> Lexicon:
    """A flag's own name, such as `collapsed`, is a yes."""
    column = columns()[column_name]
    yes = (*column.label, *column.aliases, *column.yes_words)
    return Lexicon([*((word, "yes") for word in yes), *((word, "no") for word in column.no_words)])


def read_flag(text: str, column: Column) -> CellReading:
    if (flag := as_flag(text)) is not None:
        return CellReading(flag)
    words = _flag_words(column.name)
    if found := words.find(text):
        return CellReading(found == "yes")
    if (negated := _NEGATED.fullmatch(text)) and (found := words.find(negated[1])):
        return CellReading(found == "no")
    raise BadCellError("survey_value.not_a_flag")


def option_names(column: Column) -> Iterator[tuple[str, str]]:
    for value, option in column.options.items():
        for name in (value, *option.label, *option.aliases, *option.loose):
            yield name, value


@cache
def _options(column_name: str) -> Lexicon:
    column = columns()[column_name]
    names = [*option_names(column), *telling_names(column)]
    if column_name == "crack_type":
        # These become options once the member's kind is known.
        directions = spelling_table().crack_directions
        names += ((word, name) for name, one in directions.items() for word in one.words)
    return Lexicon(names)


def find_option(text: str, column: Column) -> str | None:
    lexicon = _options(column.name)
    return lexicon.find(text) or lexicon.find_without(text, spare_words(text, column))


def _takes_several(column: Column) -> bool:
    return column.kind == "choices" or (column.finding and not column.describes)


def _options_by_part(
    text: str, column: Column, own_words: Mapping[str, str]
) -> dict[str, str | None]:
    if "+" not in text and (whole := _options(column.name).exact(text)):
        return {text: whole}
    parts = [part.strip() for part in _between_choices().split(text) if part.strip()]
    found = {part: find_option(own_words.get(key(part), part), column) for part in parts}
    if not all(found.values()) and (whole := find_option(text, column)):
        return {text: whole}
    for part in [part for part in parts if not found[part] and " " in part]:
        # Phone forms join the chosen options with spaces.
        chosen = {word: _options(column.name).exact(word) for word in part.split()}
        if _takes_several(column) and all(chosen.values()) and "none" not in chosen.values():
            del found[part]
            found |= chosen
    if column.kind == "choices":  # `Fire in the store` is refused, but its fire is kept.
        unread = [
            part for part in found if not (found[part] or denied(part) or _NEGATED.match(part))
        ]
        words = {word: find_option(word, column) for part in unread for word in part.split()}
        found |= {word: option for word, option in words.items() if option}
    return found


def read_choice(text: str, column: Column, own_words: Mapping[str, str]) -> CellReading:
    """A finding may hold several choices, which then come as a tuple with the worst last."""
    if is_no(text) and (column.describes or column.kind == "choices"):
        return BLANK
    if is_no(text) and "none" in column.options:
        return CellReading("none")
    found = _options_by_part(text, column, own_words)
    if not all(found.values()) and (reading := _read_otherwise(text, column, own_words)):
        return reading
    chosen = tuple(value for value in column.options if value in found.values())
    chosen += tuple({value for value in found.values() if value and value not in column.options})
    unread = tuple(part for part, value in found.items() if value is None)
    several = _takes_several(column)
    known = spoken(column.name, (*column.options,))
    if not chosen or (unread and (not several or chosen == ("none",))):
        if column.name == "use":
            raise BadCellError(
                "survey_value.other_use", why=message("survey_value.not_a_choice", known=known)
            )
        raise BadCellError("survey_value.not_a_choice", known=known)
    if len(chosen) > 1 and not several:
        raise BadCellError("survey_value.one_choice")
    value = chosen if column.kind == "choices" or len(chosen) > 1 else chosen[0]
    if unread:
        why = message("survey_value.part_unread", parts=unread, known=known)
        return CellReading(value, why, partial=True)
    if any(_is_loose(part, column.options.get(str(option))) for part, option in found.items()):
        return CellReading(value, message("survey_value.read_as", value=spoken(column.name, value)))
    return qualified(value, text, column)


def _read_otherwise(text: str, column: Column, own_words: Mapping[str, str]) -> CellReading | None:
    if column.name == "element":
        return _read_member(text, column, own_words)
    if column.name == "material":
        return _read_classed_material(text, column)
    if column.name == "aggregate" and is_lightweight(text, column):
        return CellReading(True, column="lightweight")
    return None


def _read_classed_material(text: str, column: Column) -> CellReading | None:
    """As `ж/б В25` and `сталь С245` are."""
    name, _, last = text.rpartition(" ")
    material = find_option(name, column)
    if material not in _CLASSES:
        return None
    other, read_class = _CLASSES[material]
    try:
        grade = read_class(last)
    except BadCellError:
        return None
    reading = qualified(material, name, column)
    implied = (*reading.implied, *grade.implied, (grade.column or other, grade.value or ""))
    return CellReading(material, reading.remark or grade.remark, implied=implied)


def _read_member(text: str, column: Column, own_words: Mapping[str, str]) -> CellReading | None:
    """A name that holds a mark, a size or both."""
    marked, section = split_size(text)
    name = without_mark(marked)
    kind = find_option(own_words.get(key(name), name), column)
    if kind is None or not (section or has_mark(marked)):
        return None
    reading = qualified(kind, name, column)
    implied, doubt = reading.implied, None
    if section and section.facts and kind in designation_table().sized_by_name:
        implied += tuple(section.facts.items())
        if (b := section.facts.get("b_mm")) != (h := section.facts.get("h_mm")):
            doubt = message("survey_value.width_first", b=b, h=h)
    elif section:
        doubt = message("survey_value.size_not_read", size=section.text)
    return reading._replace(implied=implied, remark=reading.remark or doubt)


def _is_loose(text: str, option: Option | None) -> bool:
    return option is not None and any(stems(text) == stems(word) for word in option.loose)


def read_list(text: str, column: Column) -> CellReading:
    if key(text) in spellings("no") and len(text) > 1:
        return BLANK
    parts = (part.strip() for part in _BETWEEN_ITEMS.get(column.name, _BETWEEN_MARKS).split(text))
    return CellReading(tuple(dict.fromkeys(filter(None, parts))) or None)
