"""Material classes, bars, stirrups and profiles, each brought to one spelling."""

import re
from functools import cache
from itertools import chain

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.text.phrases import is_lightweight, spare_words
from shoreup.engine.text.reading import BadCellError, CellReading
from shoreup.engine.text.spelling import any_of, fold, key, stems
from shoreup.engine.text.tables import Shape, designation_table

_SIZE = r"\d{1,4}(?:[.,]\d{1,2})?"
# The old mark by strength may stand beside the class, and so may those for frost and water.
_CONCRETE = re.compile(
    r"(?:m[ -]?\d+[ (/]+)?([bc]) ?-?(\d+(?:[.,]\d)?(?: ?/ ?\d+)?)(?:[ ,;(/]*[fwm][ -]?\d+|\))*"
)
# A bare number is a mark only where it cannot be a class.
_MARK = re.compile(r"(?:m[ -]?(\d{1,3}[05])|([1-8][05]0))(?:[.,]0+)?(?:[ ,;]*[fw][ -]?\d+)*")
_ROMAN = str.maketrans({"l": "i", "п": "ii", "ш": "iii", "y": "v"})
_ONES = re.compile(r"(?<!\d)1{1,3}(?!\d)")
_BAR_CLASS = re.compile(r"[ ,(]*(?<![^\W\d])(?:at?|bp?)[ -]?(?:\d{3,4}[abc]?|[ivшп]+b?)\b\)?")
# The comma of 4d25,2d20 but not that of 2d6,5.
_BETWEEN_BARS = re.compile(r"[+;]|, |,(?=\d+ ?[^\d\s+;,m]\D{0,3}\d)")
# As in 8@200 and Ø25 - 4 шт.
_BARE_SIZE = re.compile(r"^(?=\d\d? ?[@/])")
_COUNT_LAST = re.compile(r"^(\D{1,3}\d\d?(?: ?mm)?)[ ,(-]+(\d+) ?(?:шt|pcs|no)\.?\)?$")
_MOST_BARS = 500
_THICKEST_BAR = 80
_USUAL_SPACING = (40, 600)


def read_concrete(text: str) -> CellReading:
    column = columns()["concrete"]
    bare = _bare_class(text, *spare_words(text, column))
    light = is_lightweight(text, column) or bare.startswith("lc")
    implied = (("lightweight", True),) * light
    if light and not bare:
        return CellReading(True, column="lightweight")
    name, doubt = _concrete_class(bare.removeprefix("l"))
    return CellReading(name, doubt, implied=implied)


def _bare_class(text: str, *phrases: frozenset[str]) -> str:
    """Without the words around it."""
    spare = stems(" ".join(designation_table().class_words)).union(*phrases)
    kept = (word for word in fold(text).split() if not (stems(word) and stems(word) <= spare))
    return " ".join(kept)


def _concrete_class(text: str) -> tuple[str, Message | None]:
    table = designation_table()
    if found := _CONCRETE.fullmatch(text):
        name = (found[1] + found[2]).upper().replace(",", ".").replace(" ", "").removesuffix(".0")
        if name in table.concrete:
            return name, None
        # C30 may be a cube or a cylinder strength, and the cube is the weaker reading.
        if name.startswith("C") and (near := _class_up_to(float(name[1:].rpartition("/")[2]))):
            return near, message("survey_value.read_as", value=near)
    elif found := _MARK.fullmatch(text):
        mark = int(found[1] or found[2])
        if near := _class_up_to(mark * table.class_per_mark):
            return near, message("survey_value.concrete_mark", mark=mark, value=near)
    raise BadCellError("survey_value.not_concrete")


def _class_up_to(strength: float) -> str | None:
    classes = {float(name[1:]): name for name in designation_table().concrete if name[0] == "B"}
    weaker = [one for one in classes if one <= strength + 1e-9]
    return classes[max(weaker)] if weaker and strength <= max(classes) else None


def _rebar_key(text: str) -> str:
    return _ONES.sub(lambda ones: "i" * len(ones[0]), key(text).translate(_ROMAN))


@cache
def _rebar_classes() -> dict[str, str]:
    return {
        _rebar_key(spelling): name
        for name, others in designation_table().rebar.items()
        for spelling in (name, *others)
    }


def read_rebar(text: str) -> CellReading:
    """Old and new names may stand together, as in A400 (A-III), if they agree."""
    parts = [part for part in re.split("[()]", _bare_class(text)) if part.strip()]
    names = {_rebar_classes().get(_rebar_key(part)) for part in parts}
    if len(names) == 1 and None not in names:
        return CellReading(names.pop())
    table = designation_table()
    if near := _near(text, table.rebar_near):
        return near
    raise BadCellError("survey_value.not_rebar", known=tuple(table.rebar))


def _near(text: str, classes: dict[str, tuple[str, ...]]) -> CellReading | None:
    """The class that stands in for a mark or a foreign grade."""
    for name, marks in classes.items():
        if key(text) in map(key, marks):
            return CellReading(name, message("survey_value.read_as", value=name))
    return None


def read_steel(text: str) -> CellReading:
    if re.fullmatch(r"c[2-6]\d[05]", key(text)):
        return CellReading(key(text).upper())
    if near := _near(text, designation_table().steel_marks):
        return near
    raise BadCellError("survey_value.not_steel")


@cache
def _group() -> re.Pattern[str]:
    table = designation_table()
    sign = any_of((*table.diameter_signs, *chain(*table.bar_letters.values())))
    count = rf"(?P<count>\d{{1,4}}) ?(?:{any_of(table.count_words)}\.? ?)?(?:[x×*-] ?)?"
    return re.compile(rf" ?(?:{count})?(?P<sign>{sign})\.? ?(?P<size>{_SIZE})(?: ?mm)? ?")


@cache
def _spaced() -> re.Pattern[str]:
    table = designation_table()
    sign, words = any_of(table.spacing_signs), rf"(?:{any_of(table.spacing_words)}\.? ?)?"
    return re.compile(
        rf"{words}{_group().pattern}{words},? ?{sign}\.? ?(?P<spacing>{_SIZE}) ?(?P<unit>mm|cm)?"
        rf"\.? ?{words}"
    )


def _without_class(text: str) -> tuple[str, Message | None]:
    text = _COUNT_LAST.sub(r"\2\1", _BARE_SIZE.sub("d", fold(text)))
    # The "at 200" of a spacing is no class.
    bare, classes = (text, 0) if _spaced().fullmatch(text) else _BAR_CLASS.subn("", text)
    return bare, message("survey_value.class_not_read") if classes else None


def _bars(found: re.Match[str], count: int) -> tuple[str, Message | None]:
    table = designation_table()
    diameter = float(found["size"].replace(",", "."))
    if not (1 <= count <= _MOST_BARS and 2 <= diameter <= _THICKEST_BAR):
        raise BadCellError("survey_value.impossible_bars")
    doubt = None
    if diameter not in table.bar_diameters:
        doubt = message("survey_value.unusual_diameter", diameter=diameter)
    elif found["sign"] in map(fold, table.bar_letters["mild"]):
        doubt = message("survey_value.mild_bars")
    return f"d{diameter:g}", doubt


def _spacing(found: re.Match[str]) -> tuple[int, Message | None]:
    size = float(found["spacing"].replace(",", "."))
    spacing = round(size * (10 if found["unit"] == "cm" else 1))
    low, high = _USUAL_SPACING
    if spacing < low:
        # Most likely centimetres. Taken as millimetres, it would give ten times the strength.
        raise BadCellError("survey_value.close_spacing", low=low)
    if spacing > high:
        return spacing, message("survey_value.unlikely", value=spacing, low=low, high=high)
    return spacing, None


def read_bars(text: str) -> CellReading:
    """Bars at a spacing come as d12@150, to be counted once the member's width is known."""
    text, doubt = _without_class(text)
    if (found := _spaced().fullmatch(text)) and not found["count"]:
        (size, unusual), (spacing, wide) = _bars(found, 1), _spacing(found)
        return CellReading(f"{size}@{spacing}", wide or unusual or doubt)
    groups = []
    for part in _BETWEEN_BARS.split(text):
        found = _group().fullmatch(part)
        if found is None or not found["count"]:
            raise BadCellError("survey_value.not_bars")
        size, unusual = _bars(found, int(found["count"]))
        groups.append(f"{int(found['count'])}{size}")
        doubt = unusual or doubt
    return CellReading("+".join(groups), doubt)


def read_stirrups(text: str) -> CellReading:
    text, doubt = _without_class(text)
    found = _spaced().fullmatch(text)
    if found is None:
        raise BadCellError("survey_value.not_stirrups")
    legs = int(found["count"] or designation_table().usual_legs)
    (size, unusual), (spacing, wide) = _bars(found, legs), _spacing(found)
    assumed = None if found["count"] else message("survey_value.legs_assumed", legs=legs)
    return CellReading(f"{legs}{size}@{spacing}", assumed or wide or unusual or doubt)


@cache
def _profile(shape: Shape) -> re.Pattern[str]:
    # У marks the channel with sloping flanges, which is the one in the tables.
    size = rf"{_SIZE}(?: ?[x×*] ?{_SIZE}){{1,2}}" if shape == "L" else rf"{_SIZE} ?a?"
    names = any_of(designation_table().profiles[shape])
    return re.compile(rf"(2)? ?x? ?{names}[aиis]?\.? ?(?:no\.? ?)?({size})y?")


def read_profile(text: str) -> CellReading:
    """A profile that is not recognised stays as typed: only sizing needs to know it."""
    return CellReading(known_profile(text) or text)


def known_profile(text: str) -> str | None:
    folded = re.sub(r"^(\]\[|\[\])", "2[", fold(text))
    for shape in designation_table().profiles:
        if found := _profile(shape).fullmatch(folded):
            sizes = re.split("[x×*]", found[2].replace(" ", "").replace(",", "."))
            if len(sizes) == 3 and sizes[0] == sizes[1]:
                del sizes[0]
            return f"{found[1] or ''}{shape}{'x'.join(sizes)}"
    return None
