"""Corrections to the rows. Each is read at once, so the workbook holds what was understood."""

from collections.abc import Iterable, Mapping

from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import message, speaker
from shoreup.engine.model.project import Project
from shoreup.engine.reports.markup import printable
from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.reading import Transcript, transcribe_rows
from shoreup.engine.survey.registers.as_read import OWN, REMARKS, UNREAD, written_row
from shoreup.web.keeping.state import SURVEY, Change, EditState, Row, parsed_project

# The workbook always has these columns, and they tell the reader what kind of table it is.
_ALWAYS = dict.fromkeys(("id", "location", "description", UNREAD, "element", "material", "signs"))
FIRST_ROW = 2


def transcript(rows: Iterable[Row], project: Project, progress: Progress = SILENT) -> Transcript:
    """As the workbook of these rows would be read."""
    full = ({**_ALWAYS, **row} if at == 0 else row for at, row in enumerate(rows))
    return transcribe_rows(full, project, SURVEY, progress)


def set_cells(state: EditState, key: int, typed: Mapping[str, str]) -> EditState:
    """What holds for the whole element changes in each of its rows that states it."""
    typed = {name: _clean(name, text) for name, text in typed.items()}
    if typed.get("id") == "":
        raise ShoreupError(message("web.needs_mark"))
    rows = {key: _with(_row(state, key), typed)}
    for other, row in _same_element(state, rows[key]).items():
        shared = {name: text for name, text in typed.items() if name in row and _is_shared(name)}
        if other != key and shared:
            rows[other] = _with(row, shared)
    rows = _as_read(state, rows)
    is_same = all(row == state.rows[at] for at, row in rows.items())
    return state if is_same else state.after(Change(rows=rows))


def set_listed(
    state: EditState, key: int, name: str, items: Iterable[str], *, on: bool
) -> EditState:
    """Puts signs, causes, photos or unread clauses into the row's list, or takes them out."""
    row, items = _row(state, key), list(items)
    if name == UNREAD:
        held, joint = str(row.get(UNREAD, "")).split("\n"), "\n"
    else:
        entries = transcript([row], parsed_project(state.project)).entries.rows
        value = entries[0].values.get(name) if entries else None
        held, joint = list(value) if isinstance(value, tuple) else [], " + "
    # A browser sends a clause as the page shows it.
    kept = [one for one in held if printable(one) not in items] + items * on
    return set_cells(state, key, {name: joint.join(kept)})


def add_row(state: EditState, typed: Mapping[str, str]) -> EditState:
    row = _with({}, {name: _clean(name, text) for name, text in typed.items()})
    if not row.keys() & {"description", "element"} and not _same_element(state, row):
        raise ShoreupError(message("web.needs_description"))
    if len(state.rows) >= limits.ROWS:
        raise limits.exceeded(SURVEY, "survey_file.limit_rows", limits.ROWS)
    if "id" not in row:
        marks = {str(one.get("id")) for one in state.rows.values()}
        free = range(len(state.rows) + 1, 2 * len(state.rows) + 2)
        row["id"] = next(mark for mark in map(str, free) if mark not in marks)
    return state.after(Change(rows=_as_read(state, {state.next_key: row})))


def remove_row(state: EditState, key: int) -> EditState:
    _row(state, key)
    return state.after(Change(rows={key: None}))


def decide(state: EditState, key: int, category: str, reason: str) -> EditState:
    """No category takes the decision back."""
    if category and not reason.strip():
        raise ShoreupError(message("web.needs_reason"))
    because = reason if category else ""
    return set_cells(state, key, {"decided_category": category, "decided_because": because})


def _row(state: EditState, key: int) -> Row:
    if key not in state.rows:
        raise ShoreupError(message("web.no_such_row"))
    return state.rows[key]


def _clean(name: str, text: str) -> str:
    if not (name in columns() or name == UNREAD or name.startswith(OWN)):
        raise ShoreupError(message("web.no_such_field", name=name))
    if len(text) > limits.CELL_LENGTH:
        raise limits.exceeded(SURVEY, "survey_file.limit_cell", limits.CELL_LENGTH)
    return printable(text.replace("\r\n", "\n")).strip()


def _with(row: Row, typed: Mapping[str, str]) -> Row:
    return {name: cell for name, cell in {**row, **typed}.items() if cell != ""}


def _same_element(state: EditState, row: Row) -> dict[int, Row]:
    return {key: one for key, one in state.rows.items() if one.get("id") == row.get("id")}


def _is_shared(name: str) -> bool:
    if name == "id" or (column := columns().get(name)) is None:
        return False
    is_own = column.finding or column.joined or column.summed or column.kind in ("texts", "choices")
    return name == "decided_because" or not is_own


def _as_read(state: EditState, changed: dict[int, Row]) -> dict[int, Row]:
    """Read beside the element's other rows, which may say what the member is."""
    rows = _same_element(state, next(iter(changed.values()))) | changed
    keys, say = sorted(rows), speaker(state.language)
    read = transcript((rows[key] for key in keys), parsed_project(state.project))
    entries = {keys[entry.row - FIRST_ROW]: entry for entry in read.entries.rows}
    if changed.keys() - entries.keys():
        raise ShoreupError(message("web.not_a_row"))
    for key, row in changed.items():
        _follow_name(entries[key], state.rows.get(key, {}), row)
    return {
        key: written_row(entries[key], say, {}) | _remarks(state, key, entries[key])
        for key in changed
    }


def _follow_name(entry: Entry, before: Row, now: Row) -> None:
    """The member's name is recorded apart from the user's own column that it was read from."""
    for header, was in before.items():
        if entry.told and header.startswith(OWN) and was == entry.told.name:
            entry.told.name = str(now.get(header, ""))
            return


def _remarks(state: EditState, key: int, entry: Entry) -> Row:
    """A warning on how a cell was read would not come again from the value that it gave."""
    before = state.rows.get(key, {})
    said = [
        speaker(state.language).say(one.message)
        for one in entry.problems
        if one.severity == "warning"
    ]
    lines = dict.fromkeys(filter(None, (*str(before.get(REMARKS, "")).split("\n"), *said)))
    return {REMARKS: "\n".join(lines)[-limits.CELL_LENGTH :]} if lines else {}
