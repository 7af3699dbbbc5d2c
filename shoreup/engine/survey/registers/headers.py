"""Gives the columns of a register in sentences their meaning, by their headers and their cells."""

import re

from shoreup.engine.base.columns import columns
from shoreup.engine.survey.formats.grid import Cells, Row
from shoreup.engine.survey.headers.headings import ColumnHeading, is_finding
from shoreup.engine.survey.headers.search import Header
from shoreup.engine.survey.headers.vocabulary import SERIAL, Meaning, Vocabulary, split_unit
from shoreup.engine.survey.registers.words import Role, is_heading, keys, pattern, role_of
from shoreup.engine.text.parsing import is_blank, read_cell
from shoreup.engine.text.spelling import fold, key, tidy

PRINTED_NUMBER = re.compile(r"\d{1,4}(?:\.\d{1,3})*[^\W\d_]?[.)]?")

_COLUMN_OF: dict[Role, str] = {
    "defect": "description",
    "photo": "photo",
    "recommendation": "recommendation",
    "category": "category",
    "cause": "cause",
    "location": "location",
    "level": "location",
    "number": SERIAL,
}
_CELLS_TRIED = 30
# Shares of a column's cells that tell of defects.
_SOME, _MOSTLY = 0.25, 0.5
_SIZE_LETTERS = ("l", "f", "s", "n", "b", "c", "h", "t", "v", "a")


def looks_like_header(cells: Cells, vocabulary: Vocabulary) -> bool:
    """Whether a row may head some table: it has no figures, and half its cells are known."""
    texts = [tidy(cell) for cell in cells.values()]
    if any(text[:1].isdigit() for text in texts):
        return False
    sure = sum(bool(is_heading(text) or vocabulary.meaning(text)) for text in texts)
    known = sum(bool(role_of(text) or vocabulary.meaning(text)) for text in texts)
    return sure > 1 and 2 * known >= len(texts)


def texts_at(place: int, sample: list[Row]) -> list[str]:
    """The first cells of a column, section rows apart."""
    wide = any(len(row.cells) > 1 for row in sample)
    cells = (row.cells.get(place) for row in sample if len(row.cells) > wide)
    texts = (tidy(cell) for cell in cells if cell is not None)
    return [text for text in texts if not (is_blank(text) or text.isdigit())][:_CELLS_TRIED]


def share_of_defects(texts: list[str], vocabulary: Vocabulary) -> float:
    told = sum(map(vocabulary.states_defect, texts))
    return told / max(len(texts), 1)


def assign_roles(header: Header, sample: list[Row], vocabulary: Vocabulary) -> None:
    """A table with its kinds and materials typed keeps every header that was already known."""
    typed = bool(header.places("element") and header.places("material"))
    open_places = [
        place
        for place, one in header.headings.items()
        if not (one.role or vocabulary.is_own(one.text) or _is_exact(one))
        and (not typed or one.column in (None, "description"))
    ]
    roles = {place: _role(header.headings[place]) for place in open_places}
    _find_description(header, roles, sample, vocabulary, typed=typed)
    if typed or not header.places("description"):
        for place, role in roles.items():
            if header.headings[place].meaning is None and role in ("quantity", "unit"):
                _set(header, place, role)
        return
    for place, role in roles.items():
        is_open = header.headings[place].column != "description" and not header.headings[place].role
        if is_open and (new := _register_role(header, place, role, sample, vocabulary)):
            _set(header, place, new)
    for place in header.places(SERIAL)[1:]:
        _set(header, place, "other")


def _is_exact(heading: ColumnHeading) -> bool:
    """A code such as `crack_mm` is typed for shoreup, and means nothing else."""
    return heading.column is not None and "_" in heading.text and heading.text in columns()


def _role(heading: ColumnHeading) -> Role | None:
    """The lowest heading decides, unless it says little without its group."""
    *groups, text = heading.path or (heading.text,)
    own, group = role_of(text), role_of(groups[-1]) if groups else None
    if group in ("size", "quantity") and own not in ("unit", "quantity"):
        return "size" if own or _is_letter(text) else group
    if group and own in (None, "text", "name", "number"):
        return role_of(f"{text} {groups[-1]}") or group
    return own or ("size" if _is_letter(text) else None)


def _is_letter(text: str) -> bool:
    return key(split_unit(text)[0]) in _SIZE_LETTERS


def _set(header: Header, place: int, role: Role) -> None:
    heading, column = header.headings[place], _COLUMN_OF.get(role)
    meaning = Meaning(column) if column else None
    header.headings[place] = ColumnHeading(heading.text, meaning, role=role, path=heading.path)


def _find_description(
    header: Header,
    roles: dict[int, Role | None],
    sample: list[Row],
    vocabulary: Vocabulary,
    *,
    typed: bool,
) -> None:
    def share(place: int) -> float:
        return share_of_defects(texts_at(place, sample), vocabulary)

    headings = header.headings
    # Without the row of the columns' own numbers.
    rows = [
        row
        for row in sample[:_CELLS_TRIED]
        if not all(tidy(one).isdigit() for one in row.cells.values())
    ]
    is_measured = typed or any(
        one.meaning and is_finding(one) and one.column != "signs" for one in headings.values()
    )
    for place in (place for place, role in roles.items() if role == "defect"):
        column = headings[place].column
        # Beside measurements, `Damage` may as well head a count or a grade.
        is_counted = any(tidy(row.cells.get(place, "")).isdigit() for row in rows)
        is_told = not is_measured or (not is_counted and share(place) >= _MOSTLY)
        # `Type` under `Damage` is the defect's, not the member's.
        is_free = not column or (column == "element" and len(headings[place].path) > 1)
        if column == "description" or (is_free and is_told):
            _set(header, place, "defect")
    if typed or (is_measured and header.places("id")):
        return
    named = header.places("description")
    # A bare `Description` beside `Defects` may describe the member.
    for place in named if len(named) > 1 else ():
        if roles.get(place) == "text" and share(place) < _SOME:
            _set(header, place, "name")
    free = (None, "notes", "element") if header.may_rename else (None,)
    longest = max((_length(place, sample) for place in named), default=0)
    for place, role in roles.items():
        heading = headings[place]
        is_aside = heading.column == "notes" and _length(place, sample) <= longest
        if role in ("text", "name", None) and heading.column in free and not is_aside:
            is_first = role == "text" and not header.places("description")
            if share(place) >= (_SOME if is_first else _MOSTLY):
                headings[place] = ColumnHeading(heading.text, Meaning("description"), role="text")


def _length(place: int, sample: list[Row]) -> int:
    return sum(map(len, texts_at(place, sample)))


def _register_role(
    header: Header, place: int, role: Role | None, sample: list[Row], vocabulary: Vocabulary
) -> Role | None:
    """None leaves a header the meaning that it has in a typed survey."""
    heading, texts = header.headings[place], texts_at(place, sample)
    match heading.column:
        case None:
            # An English register's `Area` is a place.
            is_worded = not any(re.match(r"\W*(\w ?=|\d)", text) for text in texts)
            is_place = key(heading.text) == "area" and texts and is_worded
            return "location" if is_place else "name" if role == "text" else role
        case "#":
            has_figures = any(re.search(r"\d", tidy(row.cells.get(place, ""))) for row in sample)
            return "name" if texts and not has_figures else None
        case "id":
            is_vague = key(heading.text) in keys("vague_marks") and not header.places(SERIAL)
            return "number" if is_vague and all(map(PRINTED_NUMBER.fullmatch, texts)) else None
        case "n_kn" if role == "number":
            return "number" if place == min(header.headings) else "size"
        case "weld_leg_mm" if role == "category":  # `Кат.` is short for both.
            return role
        case "element":
            return None if heading.text == "element" else "name"
        case "method":
            is_code = all(re.fullmatch("[a-z]+(_[a-z]+)+", text) for text in texts)
            return None if is_code else "recommendation"
    if _is_size_of_defect(heading, role):
        return "size"
    if role in ("location", "level", "category", "recommendation") and _fails(
        texts, heading, vocabulary
    ):
        return role
    return None


def _is_size_of_defect(heading: ColumnHeading, role: Role | None) -> bool:
    """A register gives no sections, so its `Length` or `b` is the defect's."""
    # A small f is a deflection, and a capital one an area.
    is_area = heading.text[0] == "F" and _is_letter(heading.text)
    if not is_area and (is_finding(heading) or columns()[str(heading.column)].summed):
        return False
    of_group = len(heading.path) > 1 and pattern("defects").search(fold(heading.path[-2]))
    return role == "size" and bool(heading.bare or of_group or _is_letter(heading.text))


def _fails(texts: list[str], heading: ColumnHeading, vocabulary: Vocabulary) -> bool:
    column = columns()[str(heading.column)]
    own = vocabulary.words.get(column.name)
    return any(read_cell(text, column, own_words=own).value is None for text in texts)
