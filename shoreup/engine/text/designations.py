"""Material classes, bars, stirrups and profiles, each brought to one spelling."""

import re
from functools import cache
from typing import Any

from shoreup.engine.base.columns import columns
from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import Message, message
from shoreup.engine.text.reading import Reading, RefusalError
from shoreup.engine.text.spelling import any_of, fold, key

_SIZE = r"\d{1,4}(?:[.,]\d{1,2})?"
# The old mark by strength may stand beside the class, and so may those for frost and water.
_CONCRETE = re.compile(
    r"(?:m[ -]?\d+[ (/]+)?([bc]) ?-?(\d+(?:[.,]\d)?(?: ?/ ?\d+)?)(?:[ ,;(/]*[fwm][ -]?\d+|\))*"
)
_ROMAN = str.maketrans({"l": "i", "п": "ii", "ш": "iii", "y": "v"})
_ONES = re.compile(r"(?<!\d)1{1,3}(?!\d)")
_BAR_CLASS = re.compile(r"[ ,(]*(?<![^\W\d])(?:at?|bp?)[ -]?(?:\d{3,4}c?|[ivшп]+b?)\b\)?")
# The comma of 4d25,2d20 but not that of 2d6,5.
_BETWEEN_BARS = re.compile(r"[+;]|, |,(?=\d+ ?[^\d\s+;,m]\D{0,3}\d)")
_MOST_BARS = 500
_THICKEST_BAR = 80
_USUAL_SPACING = (40, 600)


def _known(name: str) -> Any:
    return table("designations")[name]


def read_concrete(text: str) -> Reading:
    found = _CONCRETE.fullmatch(fold(text))
    name = found and (found[1] + found[2]).upper().replace(",", ".").replace(" ", "")
    if name and name.removesuffix(".0") in _known("concrete"):
        return Reading(name.removesuffix(".0"))
    if re.fullmatch(rf"{any_of(_known('concrete_mark_words'))}*(?:m\d+|[1-8][05]0)", key(text)):
        raise RefusalError("survey_value.concrete_mark", column=columns()["rb_mpa"].label())
    raise RefusalError("survey_value.not_concrete")


def _rebar_key(text: str) -> str:
    return _ONES.sub(lambda ones: "i" * len(ones[0]), key(text).translate(_ROMAN))


@cache
def _rebar_classes() -> dict[str, str]:
    return {
        _rebar_key(spelling): name
        for name, others in _known("rebar").items()
        for spelling in (name, *others)
    }


def read_rebar(text: str) -> Reading:
    """Old and new names may stand together, as in A400 (A-III), if they agree."""
    parts = [part for part in re.split("[()]", text) if part.strip()]
    names = {_rebar_classes().get(_rebar_key(part)) for part in parts}
    if len(names) != 1 or None in names:
        raise RefusalError("survey_value.not_rebar", known=tuple(_known("rebar")))
    return Reading(names.pop())


def read_steel(text: str) -> Reading:
    if re.fullmatch(r"c[2-6]\d[05]", key(text)):
        return Reading(key(text).upper())
    for name, marks in _known("steel_marks").items():
        if key(text) in map(key, marks):
            return Reading(name, message("survey_value.read_as", value=name))
    raise RefusalError("survey_value.not_steel")


@cache
def _group() -> re.Pattern[str]:
    sign = any_of(_known("diameter_signs"))
    return re.compile(rf" ?(\d{{1,4}}) ?(?:[x×*-] ?)?{sign}\.? ?({_SIZE})(?: ?mm)? ?")


@cache
def _stirrups() -> re.Pattern[str]:
    sign = any_of(_known("spacing_signs"))
    return re.compile(rf"{_group().pattern},? ?{sign}\.? ?({_SIZE}) ?(mm|cm)?\.?")


def _without_class(text: str) -> tuple[str, Message | None]:
    bare, classes = _BAR_CLASS.subn("", fold(text))
    return bare, message("survey_value.class_not_read") if classes else None


def _bars(found: re.Match[str]) -> tuple[str, Message | None]:
    count, diameter = int(found[1]), float(found[2].replace(",", "."))
    if not (1 <= count <= _MOST_BARS and 2 <= diameter <= _THICKEST_BAR):
        raise RefusalError("survey_value.impossible_bars")
    usual = diameter in _known("bar_diameters")
    doubt = None if usual else message("survey_value.unusual_diameter", diameter=diameter)
    return f"{count}d{diameter:g}", doubt


def read_bars(text: str) -> Reading:
    text, doubt = _without_class(text)
    groups = []
    for part in _BETWEEN_BARS.split(text):
        found = _group().fullmatch(part)
        if found is None:
            raise RefusalError("survey_value.not_bars")
        group, unusual = _bars(found)
        groups.append(group)
        doubt = unusual or doubt
    return Reading("+".join(groups), doubt)


def read_stirrups(text: str) -> Reading:
    text, doubt = _without_class(text)
    found = _stirrups().fullmatch(text)
    if found is None:
        raise RefusalError("survey_value.not_stirrups")
    legs, unusual = _bars(found)
    spacing = round(float(found[3].replace(",", ".")) * (10 if found[4] == "cm" else 1))
    low, high = _USUAL_SPACING
    if spacing < low:
        # Most likely centimetres. Taken as millimetres, it would give ten times the strength.
        raise RefusalError("survey_value.close_spacing", low=low)
    if spacing > high:
        unusual = message("survey_value.unlikely", value=spacing, low=low, high=high)
    return Reading(f"{legs}@{spacing}", unusual or doubt)


@cache
def _profile(shape: str) -> re.Pattern[str]:
    # У marks the channel with sloping flanges, which is the one in the tables.
    size = rf"{_SIZE}(?: ?[x×*] ?{_SIZE}){{1,2}}" if shape == "L" else rf"{_SIZE} ?a?"
    names = any_of(_known("profiles")[shape])
    return re.compile(rf"(2)? ?x? ?{names}[aиis]?\.? ?(?:no\.? ?)?({size})y?")


def read_profile(text: str) -> Reading:
    """A profile that is not recognised stays as typed: only sizing needs to know it."""
    return Reading(known_profile(text) or text)


def known_profile(text: str) -> str | None:
    folded = re.sub(r"^(\]\[|\[\])", "2[", fold(text))
    for shape in _known("profiles"):
        if found := _profile(shape).fullmatch(folded):
            sizes = re.split("[x×*]", found[2].replace(" ", "").replace(",", "."))
            if len(sizes) == 3 and sizes[0] == sizes[1]:
                del sizes[0]
            return f"{found[1] or ''}{shape}{'x'.join(sizes)}"
    return None
