"""Settles the headers that only their neighbours or their cells can explain."""

from dataclasses import dataclass, field
from itertools import groupby

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats.grid import Row
from shoreup.engine.survey.headers.header_words import vagueness
from shoreup.engine.survey.headers.headings import ColumnHeading, is_finding
from shoreup.engine.survey.headers.search import Header
from shoreup.engine.survey.headers.vocabulary import SERIAL, Meaning, Vocabulary, split_unit
from shoreup.engine.text.member_names import has_mark
from shoreup.engine.text.parsing import read_cell
from shoreup.engine.text.spelling import key, tidy

_KINDS_TRIED = 200


@dataclass(slots=True)
class Outranked:
    """The places of the headers that gave way to another column of marks, or of kinds."""

    marks: list[int] = field(default_factory=list)
    kinds: list[int] = field(default_factory=list)


def settle_headers(header: Header, sample: list[Row], vocabulary: Vocabulary) -> Outranked:
    _doubt_bare_sizes(header)

    def vague(place: int) -> int:
        text = header.headings[place].text
        return -1 if vocabulary.is_own(text) else vagueness(split_unit(text)[0])

    def unread(place: int) -> tuple[bool, int]:
        return _share_of_kinds(place, sample, vocabulary) < 0.5, vague(place)

    def unfilled(place: int) -> tuple[bool, int]:
        return not any(place in row.cells for row in sample), vague(place)

    outranked = Outranked()
    if len(kinds := header.places("element")) > 1:
        outranked.kinds = _give_way(header, kinds, min(kinds, key=unread))
    if len(marks := header.places("id")) > 1:
        outranked.marks = _give_way(header, marks, min(marks, key=unfilled))
    for column in {one.column for one in header.headings.values() if one.bare} - {None}:
        places = header.places(str(column))
        if named := [place for place in places if not header.headings[place].bare]:
            _give_way(header, [place for place in places if place not in named], named[0])
    if header.places("element") and not header.places("id"):
        _find_spare_id(header, outranked, sample)
    return outranked


def _give_way(header: Header, places: list[int], winner: int) -> list[int]:
    """A header that is simply repeated stays, so that its cells are compared."""
    best = header.headings[winner]
    losers = [place for place in places if key(header.headings[place].text) != key(best.text)]
    label = columns()[str(best.column)].label()
    for place in losers:
        text = header.headings[place].text
        doubt = message("survey.outranked", header=text, other=best.text, column=label)
        header.headings[place] = ColumnHeading(text, None, doubt)
    return losers


def _share_of_kinds(place: int, sample: list[Row], vocabulary: Vocabulary) -> float:
    cells = [row.cells[place] for row in sample if place in row.cells][:_KINDS_TRIED]
    column, words = columns()["element"], vocabulary.words.get("element", {})
    # A column of names with marks gives way to one of plain kinds, and may serve for the ids.
    plain = (cell for cell in set(cells) if key(tidy(cell)) in words or not has_mark(tidy(cell)))
    known = {cell for cell in plain if read_cell(cell, column, own_words=words).value}
    return sum(cell in known for cell in cells) / max(len(cells), 1)


def _find_spare_id(header: Header, outranked: Outranked, sample: list[Row]) -> None:
    """With no column of marks, names such as `Beam B-1` serve, or the running number."""
    serials, first_kind = header.places(SERIAL), header.places("element")[0]
    named = [
        place
        for place in outranked.kinds
        if _is_numbered(place, sample) or (place < first_kind and not serials)
    ]
    # A register's rows are named once all its numbers are known.
    for place in (named or (serials if not header.places("description") else []))[:1]:
        text = header.headings[place].text
        doubt = message("survey.spare_id", header=text)
        header.headings[place] = ColumnHeading(text, Meaning("id"), doubt)
        outranked.kinds = [other for other in outranked.kinds if other != place]


def _is_numbered(place: int, sample: list[Row]) -> bool:
    texts = [tidy(row.cells[place]) for row in sample if place in row.cells]
    return 2 * sum(any(map(str.isdigit, text)) for text in texts) > len(texts)


def _doubt_bare_sizes(header: Header) -> None:
    """`Length` or `Width` beside a finding may be the defect's size and not the member's."""
    headings = header.headings
    for bare, group in groupby(sorted(headings), lambda place: headings[place].bare):
        run = list(group)
        beside = (headings.get(run[0] - 1), headings.get(run[-1] + 1))
        before, after = (one if one and _has_extent(one) else None for one in beside)
        is_section = {"b_mm", "h_mm"} <= {headings[place].column for place in run}
        finding = before or (None if is_section else after)
        if not bare or finding is None:
            continue
        for place in run:
            heading = headings[place]
            label = columns()[str(heading.column)].label()
            values = {"header": heading.text, "other": finding.text, "column": label}
            if before and not is_section:
                doubt = message("survey.size_of_defect", **values)
                headings[place] = ColumnHeading(heading.text, None, doubt, bare=True)
            else:
                doubt = message("survey.size_of_member", **values)
                headings[place] = heading._replace(doubt=doubt)


def _has_extent(heading: ColumnHeading) -> bool:
    """A length beside a deflection is the one that the deflection is measured over."""
    return is_finding(heading) and heading.column not in ("deflection", "deflection_mm")
