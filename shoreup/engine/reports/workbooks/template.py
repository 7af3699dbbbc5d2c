"""The blank survey workbook."""

import io
import textwrap
from collections.abc import Callable, Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.columns import REQUIRED, Column, columns, spoken
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import checked, tables
from shoreup.engine.base.wording import LANGUAGES, Language, Speaker, message, speaker
from shoreup.engine.reports.output.files import write_atomically
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import read_bytes
from shoreup.engine.survey.formats.grid import Row
from shoreup.engine.survey.formats.opening import open_book
from shoreup.engine.text.tables import designation_table

# Neighbouring groups of columns differ in shade.
_SHADES = ("DDE6F1", "EDEBE2")
_REQUIRED_SHADE = "FFE4A8"
_BOLD = Font("Calibri", 11, bold=True)
_RULED = Border(right=Side("thin", color="A0A0A0"), bottom=Side("thin", color="A0A0A0"))
_HELP_WIDTHS = (34, 24, 64, 54)
_WRAPPED = Alignment(wrap_text=True, vertical="top")
# Excel's own limits on a prompt.
_PROMPT_TITLE, _PROMPT = 32, 255
_HEADER_LINES = 4
_NOTE_WIDTH = 160
LINE_HEIGHT = 15


def write_template(path: Path, language: Language) -> None:
    write_blank(path, language, _workbook)


def write_blank(path: Path, language: Language, make: Callable[[Speaker], bytes]) -> None:
    if path.suffix.lower() != ".xlsx":
        raise ShoreupError(message("survey_template.needs_xlsx", file=str(path)))
    if _holds_work(path, make):
        raise ShoreupError(message("survey_template.exists", file=str(path)))
    content = make(speaker(language))
    with write_atomically(path) as file:
        file.write(content)


def _holds_work(path: Path, make: Callable[[Speaker], bytes]) -> bool:
    """Anything but a template as it was written, down to the cells of its example."""
    try:
        if not path.exists():
            return False
        existing = _rows(read_bytes(path, limits.MEGABYTE))
    except (ShoreupError, OSError):
        return True
    return all(existing != _rows(make(speaker(language))) for language in LANGUAGES)


def _rows(content: bytes) -> list[list[Row]]:
    return [sheet.rows for sheet in open_book(content, "", lambda _: 0).sheets]


def _workbook(say: Speaker) -> bytes:
    workbook = Workbook()
    survey, shown = workbook.worksheets[0], [*columns().values()]
    survey.title = say("survey_template.survey_sheet")
    write_header(survey, 1, shown, say)
    _write_example(workbook.create_sheet(say("survey_template.example_sheet")), say)
    add_reference_sheets(workbook, shown, "survey_template.help_note", say)
    return saved(workbook)


def add_reference_sheets(
    workbook: Workbook, shown: Sequence[Column | str], note: str, say: Speaker
) -> None:
    """The help, and the lists behind the drop-downs of the first sheet's columns."""
    _write_help(workbook.create_sheet(say("survey_template.help_sheet")), say(note), say)
    survey, lists = (
        workbook.worksheets[0],
        workbook.create_sheet(say("survey_template.lists_sheet")),
    )
    lists.sheet_state = "hidden"
    lists["A1"] = say("survey_template.not_read")
    for place, column in enumerate(shown, 1):
        if isinstance(column, str):
            continue
        letter = get_column_letter(place)
        if column.kind not in ("number", "integer"):
            # As text, 1/50 and 1-2 do not turn into dates, and 007 keeps its zeros.
            survey.column_dimensions[letter].number_format = "@"
        validation = _validation(column, lists, letter, say)
        validation.add(f"{letter}2:{letter}{limits.ROWS}")
        survey.add_data_validation(validation)


def saved(workbook: Workbook) -> bytes:
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def _title(column: Column, say: Speaker) -> str:
    return column.title(say) + (" *" if column.name in REQUIRED else "")


def _values(column: Column, say: Speaker) -> list[str]:
    if column.kind == "flag":
        return [say.say(True), say.say(False)]
    if column.kind in ("concrete", "rebar", "steel"):
        return list(getattr(designation_table(), column.kind))
    return [say.say(option.label) for option in column.options.values()]


def _drop_down(column: Column, say: Speaker) -> list[str]:
    """The methods are too many for a cell of the help sheet."""
    if column.name == "method":
        return sorted(say.say(method.name) for method in catalogue().values())
    return _values(column, say)


def write_header(sheet: Worksheet, row: int, shown: Sequence[Column | str], say: Speaker) -> None:
    """A text heads a column that is none of the survey's."""
    groups = enumerate(tables("columns").values())
    shades = {name: _SHADES[number % 2] for number, group in groups for name in group}
    shades |= dict.fromkeys(REQUIRED, _REQUIRED_SHADE)
    for place, column in enumerate(shown, 1):
        title = column if isinstance(column, str) else _title(column, say)
        cell = sheet.cell(row, place, title)
        cell.font = _BOLD
        cell.border = _RULED
        cell.alignment = Alignment(wrap_text=True, vertical="center", horizontal="center")
        if isinstance(column, str):
            continue
        cell.fill = PatternFill("solid", fgColor=shades[column.name])
        unbroken = max(map(len, [*title.split(), *_values(column, say)]))
        width = max(unbroken, len(title) // (_HEADER_LINES - 1), _least_width(column))
        sheet.column_dimensions[cell.column_letter].width = width + 4
    sheet.row_dimensions[row].height = (_HEADER_LINES + 0.5) * LINE_HEIGHT
    sheet.freeze_panes = f"B{row + 1}"
    sheet.page_setup.orientation = "landscape"
    sheet.print_title_rows = f"{row}:{row}"
    sheet.print_title_cols = "A:A"


def _least_width(column: Column) -> int:
    return 50 if column.name in ("method", "description") else 20 if column.joined else 8


def _validation(column: Column, lists: Worksheet, letter: str, say: Speaker) -> DataValidation:
    """It warns and never forbids, because ranges, units and lists with + are read too."""
    validation = DataValidation(
        allow_blank=True,
        errorStyle="warning",
        error=say("survey_template.unusual"),
        showInputMessage=True,
        promptTitle=_shortened(_title(column, say), _PROMPT_TITLE),
        prompt=_shortened(say.say(column.help), _PROMPT),
    )
    if values := _drop_down(column, say):
        for row, value in enumerate(values, 2):
            lists[f"{letter}{row}"] = value
        validation.type = "list"
        validation.formula1 = f"{quote_sheetname(lists.title)}!${letter}$2:${letter}${row}"
        validation.showErrorMessage = column.kind != "choices"
    elif column.possible and column.kind != "fraction":
        validation.type = "whole" if column.kind == "integer" else "decimal"
        validation.formula1, validation.formula2 = map(str, column.possible)
        validation.showErrorMessage = True
    return validation


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"


def open_for_show(sheet: Worksheet, note: str, say: Speaker) -> None:
    sheet["A1"] = say("survey_template.not_read")
    sheet["A1"].font = Font("Calibri", 11, bold=True, color="A01818")
    sheet["A2"] = note


def _write_example(sheet: Worksheet, say: Speaker) -> None:
    rows = checked("template_example", list[dict[str, object]])
    used = [column for name, column in columns().items() if any(name in row for row in rows)]
    open_for_show(sheet, say("survey_template.example_note"), say)
    write_header(sheet, 3, used, say)
    for row in rows:
        sheet.append([_as_typed(column, row.get(column.name), say) for column in used])
        for cell in sheet[sheet.max_row]:
            cell.alignment = Alignment(horizontal="center", vertical="top", wrap_text=True)


def _as_typed(column: Column, value: object, say: Speaker) -> object:
    if isinstance(value, dict):
        return value[say.language]
    worded = value is not None and (column.options or column.kind == "flag")
    return say.say(spoken(column.name, value)) if worded else value


def _write_help(sheet: Worksheet, note: str, say: Speaker) -> None:
    open_for_show(sheet, note, say)
    sheet["A2"].alignment = _WRAPPED
    sheet.merge_cells("A2:D2")
    sheet.row_dimensions[2].height = (len(note) // _NOTE_WIDTH + 1.5) * LINE_HEIGHT
    heads = (
        say("survey_template.column"),
        say("survey_template.code"),
        say("survey_template.meaning"),
        say("survey_template.values"),
    )
    _append_wrapped(sheet, heads, _BOLD)
    for column in columns().values():
        values = ", ".join(_values(column, say))
        _append_wrapped(sheet, (_title(column, say), column.name, say.say(column.help), values))
    for letter, width in zip("ABCD", _HELP_WIDTHS, strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.freeze_panes = "A4"
    sheet.print_title_rows = "3:3"
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.page_setup.fitToPage = True


def _append_wrapped(sheet: Worksheet, texts: Sequence[str], font: Font | None = None) -> None:
    sheet.append([text or None for text in texts])
    lines = max(len(textwrap.wrap(*fit)) for fit in zip(texts, _HELP_WIDTHS, strict=True))
    sheet.row_dimensions[sheet.max_row].height = (lines + 0.5) * LINE_HEIGHT
    for cell in sheet[sheet.max_row]:
        cell.alignment = _WRAPPED
        cell.border = _RULED
        if font:
            cell.font = font
