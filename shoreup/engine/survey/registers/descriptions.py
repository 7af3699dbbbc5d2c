"""Has each row's description read, and sets what it says beside the row's typed cells."""

import re
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, get_args

from shoreup.engine.base.columns import columns
from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import message
from shoreup.engine.model.survey import Facts, Value
from shoreup.engine.prose.records import Context, ProseReading, Source, are_alike
from shoreup.engine.survey.entries import UNTOLD, Entry, Told, denies
from shoreup.engine.survey.registers.words import words
from shoreup.engine.text.numbers import with_unit
from shoreup.engine.text.parsing import is_blank, read_cell
from shoreup.engine.text.spelling import any_of, fold

if TYPE_CHECKING:
    from shoreup.engine.prose.reader import ProseReader

_SOURCES: tuple[Source, ...] = get_args(Source)


@cache
def _reference() -> re.Pattern[str]:
    lead = any_of(words().references)
    return re.compile(rf"{lead}\.? ?(?:no\.? ?)?(\d+(?:\.\d+)*)(?![\d,]*\s?[%m])")


def read_descriptions(entries: Sequence[Entry], prose: "ProseReader", progress: Progress) -> None:
    """In the order of the file, since a row may refer to an earlier one."""
    told = [(entry, entry.told) for entry in entries if entry.told and not entry.told.is_read]
    typed: dict[Value | None, Facts] = {}
    for entry in entries if told else ():
        if "id" in entry.values:
            entry.take_implied()
            given = {name: entry.values[name] for name in UNTOLD if name in entry.values}
            typed.setdefault(entry.values["id"], {}).update(given)
    above: ProseReading | None = None
    by_number: dict[str, ProseReading] = {}
    for entry, own in progress(told, "progress.reading", len(told)) if told else ():
        entry.take_implied()
        text = str(entry.values.get("description", ""))
        if is_blank(text) and not own.is_listed:
            continue
        if found := _reference().match(fold(text[:80])):
            above = by_number.get(found[1])
        known = typed.get(entry.values.get("id"), {}) | entry.values
        reading = prose.read("" if is_blank(text) else text, _context(entry, own, known, above))
        _take(entry, own, reading, prose)
        by_number[own.number or str(entry.values.get("id"))] = above = reading


def _context(entry: Entry, told: Told, known: Facts, above: ProseReading | None) -> Context:
    element, material = (str(known.get(name, "")) or None for name in UNTOLD)
    return Context(
        location=str(entry.values.get("location", "")),
        mark=str(entry.values.get("id", "")),
        section=told.section or told.title,
        name=told.name,
        size=told.size,
        element=element,
        material=material,
        above=above,
    )


def _take(entry: Entry, told: Told, reading: ProseReading, prose: "ProseReader") -> None:
    _take_member(entry, told, reading, prose)
    if reading.text and "description" in entry.values:
        entry.values["description"] = reading.text
    told.findings = reading.findings
    told.unread = tuple(dict.fromkeys((*told.unread, *reading.unread)))
    denied = {
        finding.kind
        for finding in reading.findings
        for name, value in entry.values.items()
        if denies(name, value, finding.kind)
    }
    for name, value in reading.facts.items():
        own = entry.values.get(name)
        if name == "signs" and isinstance(value, tuple):
            value = tuple(kind for kind in value if kind not in denied)
        if name in entry.refused:
            continue
        if own is None:
            entry.values[name], told.origins[name] = value, "prose"
            entry.open_ended += (name,) if name in reading.open_ended else ()
        elif (
            columns()[name].kind == "choices"
            and isinstance(own, tuple)
            and isinstance(value, tuple)
        ):
            entry.values[name] = tuple(one for one in columns()[name].options if one in own + value)
        elif not (
            own == value or (isinstance(own, tuple) and value in own) or columns()[name].summed
        ):
            _conflict(entry, name, own, with_unit(value, columns()[name]))
    for finding in reading.findings:
        for name, own in entry.values.items() if finding.kind in denied else ():
            if denies(name, own, finding.kind) and name not in reading.facts:
                _conflict(entry, name, own, finding.quote)


def _take_member(entry: Entry, told: Told, reading: ProseReading, prose: "ProseReader") -> None:
    member = reading.member
    named = read_cell(told.name, columns()["element"]) if told.name else None
    implied = dict(named.implied) | {"element": named.value} if named and named.value else {}
    is_typed = not entry.values.keys().isdisjoint(UNTOLD)
    said = prose.member(reading.text) if is_typed and reading.text else None
    for name, value, source in (
        ("element", member.element, member.element_from),
        ("material", member.material, member.material_from),
    ):
        if (own := entry.values.get(name)) is not None:
            other = (
                said and getattr(said, f"{name}_from") in ("name", "text") and getattr(said, name)
            )
            if other and _differ(own, other):
                _conflict(entry, name, own, with_unit(other, columns()[name]))
        elif (
            name not in entry.refused
            and source != "typed"
            and (found := value or implied.get(name))
        ):
            entry.values[name] = found
            told.origins[name] = "assumed" if source == "assumed" else "prose"
            told.source_ranks[name] = _SOURCES.index(source or "name")
    for name, one in implied.items():
        if name not in UNTOLD and name not in entry.values and name not in entry.refused:
            entry.values[name], told.origins[name] = one, "prose"


def _differ(one: Value, other: Value) -> bool:
    is_vague = not {one, other}.isdisjoint(UNTOLD.values())
    return not is_vague and not are_alike(one, other)


def _conflict(entry: Entry, name: str, typed: Value, said: object) -> None:
    column = columns()[name]
    why = message(
        "register.conflict", column=column.label(), typed=with_unit(typed, column), said=said
    )
    entry.warn(name, why)


def names_another_member(entry: Entry, above: Entry) -> bool:
    """Whether a row's own words name a member that the row above cannot be."""
    source_ranks = entry.told.source_ranks if entry.told else {}
    return any(
        source_ranks.get(name, 0) <= _SOURCES.index("text")
        and name in entry.values
        and entry.values[name] != above.values.get(name)
        for name in UNTOLD
    )


def settle_rows(entries: Sequence[Entry]) -> None:
    """Among the rows of one element, a typed cell beats any description, and a sure one a guess."""
    described = [(entry, entry.told) for entry in entries if entry.told]
    contested = {name for _, told in described for name in told.origins} if entries[1:] else ()
    for name in contested:
        column = columns()[name]
        if not (column.finding or column.summed or column.kind == "choices"):
            _settle(name, [entry for entry in entries if name in entry.values])
    is_told = any("description" in entry.values or told.is_listed for entry, told in described)
    for name, untold in UNTOLD.items() if is_told else ():
        if not any(name in entry.values or name in entry.refused for entry in entries):
            for entry, told in described:
                entry.values[name], told.origins[name] = untold, "assumed"


def _settle(name: str, entries: list[Entry]) -> None:
    def doubt(entry: Entry) -> int:
        told = entry.told
        return told.source_ranks.get(name, 1) if told and name in told.origins else 0

    best = min(entries, key=doubt)
    for entry in (one for one in entries if doubt(one) and one.values[name] != best.values[name]):
        own, value = entry.values[name], best.values[name]
        if doubt(entry) <= _SOURCES.index("text") and _differ(own, value):
            said, used = (with_unit(one, columns()[name]) for one in (own, value))
            entry.warn(name, message("register.rows_differ", said=said, used=used, row=best.row))
        entry.values[name] = value


def check_notes(entry: Entry, prose: "ProseReader") -> None:
    """Notes are not graded, so grave damage in one must not pass unseen."""
    note = str(entry.values["notes"])
    if (entry.told and entry.told.has_seen_notes) or not prose.tells_of_grave_damage(note):
        return
    told = entry.told = entry.told or Told()
    told.unread = tuple(dict.fromkeys((*told.unread, note)))
    entry.not_graded("notes", note)
