"""Cells that take their meaning from the element's other cells."""

import re
from collections.abc import Sequence

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Facts, Origin
from shoreup.engine.survey.entries import Entry
from shoreup.engine.text.tables import designation_table, spelling_table

_AXIS_OF = {"bars": "a_mm", "bars_top": "a_top_mm"}
_GROUP = re.compile(r"(\d+)d([\d.]+)")


def complete(entries: Sequence[Entry], attributes: Facts) -> dict[str, Origin]:
    """Changes the entries and the attributes, and names the values that it has worked out."""
    for entry in entries:
        if entry.values.get("crack_type") in spelling_table().crack_directions:
            _name_crack(entry, str(attributes["element"]))
    origins: dict[str, Origin] = {}
    for bars, axis in _AXIS_OF.items():
        if bars in attributes and "@" in str(attributes[bars]):
            _count_bars(bars, attributes, _giving(bars, entries))
        wanted = "cover_mm" in attributes and bars in attributes and axis not in attributes
        if wanted and not any(axis in entry.refused for entry in entries):
            why = _place_bars(bars, attributes, _was_heated(entries, attributes))
            _giving("cover_mm", entries).warn("cover_mm", why)
            if axis in attributes:
                origins[axis] = "derived"
    return origins


def _giving(name: str, entries: Sequence[Entry]) -> Entry:
    return next(entry for entry in entries if name in entry.values)


def _name_crack(entry: Entry, kind: str) -> None:
    """A vertical crack runs along a column, but across a beam."""
    table = spelling_table()
    direction = table.crack_directions[str(entry.values.pop("crack_type"))]
    if kind in table.postures["standing"]:
        entry.values["crack_type"] = direction.standing
    elif kind in table.postures["lying"]:
        entry.values["crack_type"] = direction.lying
    else:
        entry.warn("crack_type", message("survey_value.direction_unclear"))


def _count_bars(name: str, attributes: Facts, entry: Entry) -> None:
    """A slab's bars are given by their spacing."""
    size, _, spacing = str(attributes.pop(name)).partition("@")
    width = attributes.get("b_mm")
    if attributes["element"] not in designation_table().spaced_bars_in:
        entry.refuse(name, _refused(size, spacing, message("survey_value.not_bars")))
    elif isinstance(width, float) and (count := int(width // int(spacing))):
        attributes[name] = f"{count}{size}"
        entry.warn(name, message("survey_value.read_as", value=attributes[name]))
    else:
        why = message("survey_value.spaced_bars", column=columns()["b_mm"].label())
        entry.refuse(name, _refused(size, spacing, why))


def _refused(size: str, spacing: str, why: Message) -> Message:
    return message("survey_value.refused", text=f"{size}@{spacing}", why=why)


def _was_heated(entries: Sequence[Entry], attributes: Facts) -> bool:
    causes = attributes.get("cause")
    if "fire_minutes" in attributes or (isinstance(causes, tuple) and "fire" in causes):
        return True
    return any("damaged_depth_mm" in entry.values for entry in entries)


def _place_bars(name: str, attributes: Facts, heated: bool) -> Message:
    """Some measure the cover to the links and some to the bars, so the worse is taken.

    Deeper bars have less leverage, but after a fire it is the shallower that have lost more.
    """
    rules, axis = designation_table().cover, _AXIS_OF[name]
    cover = float(str(attributes["cover_mm"]))
    groups = [(int(count), float(size)) for count, size in _GROUP.findall(str(attributes[name]))]
    largest = max(size for _, size in groups)
    links = _GROUP.match(str(attributes.get("stirrups", "")))
    link = float(links[2]) if links else rules.link_mm * (attributes["element"] in rules.with_links)
    gap = max(largest, rules.least_gap_mm)
    row = sum(count * (size + gap) for count, size in groups) - gap + 2 * cover
    width, label = attributes.get("b_mm"), columns()[axis].label()
    if isinstance(width, float) and row > width and sum(count for count, _ in groups) > 2:
        return message("survey_value.cover_two_rows", column=label)
    link = 0 if heated else link
    attributes[axis] = value = cover + link + largest / 2
    return message(
        "survey_value.from_cover", column=label, cover=cover, link=link, bar=largest, value=value
    )
