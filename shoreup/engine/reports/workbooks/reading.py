"""The workbook of `shoreup read`: each row's own words beside their reading, to be corrected."""

import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.drawing.image import Image
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.styles import Alignment, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import Outline
from openpyxl.worksheet.worksheet import Worksheet

from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import Language, Speaker, message, speaker
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Problem, Survey
from shoreup.engine.reports.output.files import ensure_writable, write_atomically
from shoreup.engine.reports.photos import Picture, load_photo, longer_side
from shoreup.engine.reports.workbooks.template import (
    LINE_HEIGHT,
    add_reference_sheets,
    open_for_show,
    saved,
    write_header,
)
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.reading import Transcript, join_rows
from shoreup.engine.survey.registers.as_read import (
    OWN,
    RECORD,
    REFUSED,
    REMARKS,
    UNREAD,
    header_of,
    written_row,
)
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.parsing import read_cell

Rows = Sequence[Mapping[str, Cell]]

_FIRST = ("id", "location", "description", UNREAD, "element", "material", "signs")
_WIDTHS = {"location": 22, "description": 52, UNREAD: 28, "signs": 30, "photo": 24, REMARKS: 48}
_OTHER_TEXT = 26
_TO_SEE = PatternFill("solid", fgColor="FFD9A0")
_WRAPPED = Alignment(wrap_text=True, vertical="top")
# In pixels, each of 9,525 EMU. A row's height is in points.
_THUMBNAIL = 80
_EMU = 9525
_TALLEST_ROW = 400
_KEPT_AS_THEY_ARE = {b"\xff\xd8": "jpeg", b"\x89P": "png"}


def write_reading(
    transcript: Transcript, project: Project, path: Path, language: Language
) -> Survey:
    """Returns the survey as it was read. No file is replaced, since one may hold corrections."""
    if path.suffix.lower() != ".xlsx":
        raise ShoreupError(message("survey_template.needs_xlsx", file=str(path)))
    ensure_writable(path, transcript.path)
    if path.exists():
        raise ShoreupError(message("survey_template.reading_exists", file=str(path)))
    pictures = _pictures(transcript, path.parent)
    rows, survey = reading_rows(transcript, project, language, pictures)
    lost = [one for one in survey.problems if one.element is None]
    content = reading_workbook(rows, language, pictures, lost, transcript.sha256)
    with write_atomically(path, transcript.path) as file:
        file.write(content)
    return survey


def reading_rows(
    transcript: Transcript, project: Project, language: Language, pictures: Mapping[str, bytes]
) -> tuple[list[dict[str, Cell]], Survey]:
    """Cells by column code, which `transcribe_rows` reads as it would the workbook."""
    say, entries = speaker(language), transcript.entries.rows
    # Joining changes the entries, and will be done again when the workbook is read.
    rows = [written_row(entry, say, pictures) for entry in entries]
    survey = join_rows(transcript, project)
    for row, entry in zip(rows, entries, strict=True):
        if entry.problems:
            remarks = "\n".join(say.say(one.message) for one in entry.problems)
            row[REMARKS] = remarks[: limits.CELL_LENGTH]
    return rows, survey


def _pictures(transcript: Transcript, folder: Path) -> dict[str, bytes]:
    """Those that the file holds, and those beside it that the workbook could not reach."""
    held = transcript.entries.pictures
    source = transcript.path.parent if transcript.path else None
    listed = (entry.values.get("photo") for entry in transcript.entries.rows)
    names = {name for some in listed if isinstance(some, tuple) for name in some}
    pictures = {}
    for name in names:
        if name in held and held[name][:2] in _KEPT_AS_THEY_ARE:
            pictures[name] = held[name]
        elif name in held or (source and source.resolve() != folder.resolve()):
            picture = load_photo(name, source, longer_side(len(names)), held)
            if isinstance(picture, Picture):
                pictures[name] = picture.jpeg
    return pictures


def reading_workbook(
    rows: Rows,
    language: Language,
    pictures: Mapping[str, bytes],
    problems: Sequence[Problem] = (),
    sha256: str = "",
) -> bytes:
    """The filled columns come first, then those that are wanted. The rest are folded away."""
    say = speaker(language)
    used = dict.fromkeys(key for row in rows for key in row)
    filled = [name for name in columns() if name in used]
    filled.sort(key=lambda name: not columns()[name].finding)
    own = [key for key in used if key.startswith(OWN)]
    in_view = dict.fromkeys((*_FIRST, *filled, *own, REMARKS, *_wanted(rows)))
    keys = list(dict.fromkeys((*in_view, *columns(), RECORD)))
    workbook = Workbook()
    # Names the register, which a portfolio then leaves out. Office programs keep keywords.
    workbook.properties.keywords = f"shoreup-reading-of-{sha256}" if sha256 else None
    sheet = workbook.worksheets[0]
    sheet.title = say("survey_template.survey_sheet")
    shown = [columns().get(key) or header_of(key, say) for key in keys]
    write_header(sheet, 1, shown, say)
    if problems:
        _write_problems(workbook.create_sheet(say("survey_template.problems_sheet")), problems, say)
    add_reference_sheets(workbook, shown, "survey_template.reading_note", say)
    widths = {}
    for place, key in enumerate(keys, 1):
        size = sheet.column_dimensions[get_column_letter(place)]
        is_text = key not in columns() or columns()[key].joined
        widths[key] = size.width = _WIDTHS.get(key, _OTHER_TEXT if is_text else size.width)
        size.hidden = key not in in_view
        size.outline_level = int(size.hidden and key != RECORD)
    # The button that unfolds them stands on their left.
    sheet.sheet_properties.outlinePr = Outline(summaryRight=False)
    sheet.column_dimensions[get_column_letter(len(in_view))].collapsed = True
    places = {key: place for place, key in enumerate(keys, 1)}
    for number, row in enumerate(rows, 2):
        _write_row(sheet, number, row, places)
        lines = (
            sum(len(textwrap.wrap(part, int(widths[key]))) for part in str(cell)[:2000].split("\n"))
            for key, cell in row.items()
            if key != RECORD
        )
        height = (max(lines, default=1) + 0.5) * LINE_HEIGHT
        names = [one.strip() for one in str(row.get("photo", "")).split("+")]
        if shots := [pictures[name] for name in names if name in pictures]:
            _place_pictures(sheet, number, places["photo"], shots)
            height = max(height, _THUMBNAIL * 0.75 + 2 * LINE_HEIGHT)
        sheet.row_dimensions[number].height = min(height, _TALLEST_ROW)
    sheet.print_options.gridLines = True
    sheet.auto_filter.ref = f"A1:{sheet.cell(len(rows) + 1, len(keys)).coordinate}"
    return saved(workbook)


def _wanted(rows: Rows) -> list[str]:
    table = checked("wanted_columns", dict[str, tuple[str, ...]])
    printed = {str(row["material"]) for row in rows if "material" in row}
    materials = {read_cell(text, columns()["material"]).value for text in printed}
    groups = ["any", *(name for name in table if name in materials), "loads"]
    return [name for group in groups for name in table[group]]


def _write_row(
    sheet: Worksheet, number: int, row: Mapping[str, Cell], places: Mapping[str, int]
) -> None:
    for key, value in row.items():
        cell = sheet.cell(number, places[key], value)
        if isinstance(value, str):
            # Text that starts with = stays text, and 1/50 is not made a date when it is edited.
            cell.data_type, cell.number_format = "s", "@"
            if key == UNREAD or value.startswith(REFUSED.strip()):
                cell.fill = _TO_SEE
        cell.alignment = _WRAPPED


class _Stored(Image):
    """A picture that is saved byte for byte."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        self.format = _KEPT_AS_THEY_ARE.get(content[:2], "png")

    def _data(self) -> bytes:
        return self._content


def _place_pictures(sheet: Worksheet, row: int, place: int, pictures: list[bytes]) -> None:
    """Side by side under their names, each with its corner inside the cell."""
    step = min(_THUMBNAIL, 2 * _THUMBNAIL // len(pictures))
    for at, content in enumerate(pictures):
        small = load_photo("", None, _THUMBNAIL, {"": content})
        width, height = (small.width, small.height) if isinstance(small, Picture) else (step, step)
        scale = step / max(width, height)
        corner = AnchorMarker(place - 1, (at * step + 2) * _EMU, row - 1, 24 * _EMU)
        size = XDRPositiveSize2D(*(round(side * scale) * _EMU for side in (width, height)))
        image = _Stored(content)
        image.anchor = OneCellAnchor(corner, size)
        sheet.add_image(image)


def _write_problems(sheet: Worksheet, problems: Sequence[Problem], say: Speaker) -> None:
    """Those of no element, such as a row that could not be taken."""
    open_for_show(sheet, say("survey_template.problems_note"), say)
    for number, one in enumerate(problems, 3):
        place = ":".join(str(part) for part in (one.sheet, one.row) if part)
        # Marked, it is refused again when the workbook is assessed.
        place = f"{REFUSED}{place}" if one.severity == "error" else place
        texts = {"place": place, "why": say.say(one.message)[: limits.CELL_LENGTH]}
        _write_row(sheet, number, texts, {"place": 1, "why": 2})
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 24, 120
