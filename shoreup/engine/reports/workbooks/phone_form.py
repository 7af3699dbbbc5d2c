"""The survey as an XLSForm for ODK Collect and KoboToolbox: one submission to an element."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Font
from pydantic import BaseModel, ConfigDict

from shoreup.engine.assessment.grading.to_check import asking_limits
from shoreup.engine.base.columns import REQUIRED, Column, columns
from shoreup.engine.base.knowledge import checked, table
from shoreup.engine.base.wording import LANGUAGES, Language, Speaker, message, speaker
from shoreup.engine.model.settings import CLASSES
from shoreup.engine.reports.workbooks.template import saved, write_blank
from shoreup.engine.survey.phone.headers import (
    ALL_PACKED,
    BETWEEN_ANSWERS,
    BETWEEN_DEFECTS,
    FURTHER_PHOTOS,
    PACKED,
    REPEAT,
    WANTS_CALCULATION,
)
from shoreup.engine.text.tables import designation_table

Row = dict[str, str]
Names = tuple[str, ...]

_TYPES = {"number": "decimal", "integer": "integer", "flag": "select_one yes_no"}
_MOST_SHOWN_AT_ONCE = 9


class _FormSchema(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class _FormGroup(_FormSchema):
    columns: Names
    material: Names = ()
    element: Names = ()
    cause: Names = ()
    narrow: bool = False


class _Signs(_FormSchema):
    signs: Names
    material: Names


class _Layout(_FormSchema):
    screens: dict[str, tuple[_FormGroup, ...]]
    of_a_defect: Names
    for_a_calculation: Names
    left_out: Names
    signs: tuple[_Signs, ...]
    patterns: dict[str, str]
    photo_pixels: int


def _layout() -> _Layout:
    return checked("phone_form", _Layout)


def write_phone_form(path: Path, language: Language) -> None:
    """It holds every language, and opens in this one."""
    write_blank(path, language, _workbook)


def _workbook(say: Speaker) -> bytes:
    survey = list(_survey())
    lists = {row["type"].split()[1] for row in survey if row["type"].startswith("select_")}
    choices = [row for name in sorted(lists) for row in _choices(name)]
    settings = {
        "form_title": say("phone.title"),
        "form_id": "shoreup",
        # A server takes a changed form only under a new version.
        "version": hashlib.sha256(ascii((survey, choices, say.language)).encode()).hexdigest()[:10],
        "default_language": say("phone.language"),
        "instance_name": "${id}",
        "style": "pages",
    }
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    for name, rows in (("survey", survey), ("choices", choices), ("settings", [settings])):
        sheet = workbook.create_sheet(name)
        header = list(dict.fromkeys(key for row in rows for key in row))
        sheet.append(header)
        for row in rows:
            sheet.append([row.get(key) or None for key in header])
        sheet.freeze_panes = "C2"
        for cell in sheet[1]:
            cell.font = Font(bold=True)
            sheet.column_dimensions[cell.column_letter].width = 28
    return saved(workbook)


def _survey() -> Iterator[Row]:
    layout = _layout()
    screens = {name: list(_screen(name, blocks)) for name, blocks in _screens().items()}
    first, *_, last = layout.of_a_defect
    for name, rows in screens.items():
        if name == first:
            yield {"type": "begin_repeat", "name": REPEAT, **_worded("label", "phone.defect")}
        yield from rows
        if name == last:
            asked = [row for screen in layout.of_a_defect for row in screens[screen][1:-1]]
            yield {"type": "calculate", "name": PACKED, "calculation": _packed(asked)}
            yield {"type": "end_repeat"}
            together = f"join('{BETWEEN_DEFECTS}', ${{{PACKED}}})"
            yield {"type": "calculate", "name": ALL_PACKED, "calculation": together}


def _screens() -> dict[str, tuple[_FormGroup, ...]]:
    """A column that the layout does not know is still asked."""
    layout = _layout()
    screens = dict(layout.screens)
    placed = {name for blocks in screens.values() for block in blocks for name in block.columns}
    for name, column in columns().items():
        if name not in placed and name not in layout.left_out:
            screens["rare" if column.finding else "more"] += (_FormGroup(columns=(name,)),)
    return screens


def _screen(name: str, blocks: Sequence[_FormGroup]) -> Iterator[Row]:
    layout = _layout()
    if name == layout.for_a_calculation[0]:
        yield {
            "type": _TYPES["flag"],
            "name": WANTS_CALCULATION,
            **_worded("label", f"phone.{WANTS_CALCULATION}"),
        }
    is_optional = name in layout.for_a_calculation
    yield {
        "type": "begin_group",
        "name": name,
        **_worded("label", f"phone.{name}"),
        "appearance": "field-list",
        "relevant": f"${{{WANTS_CALCULATION}}} = 'yes'" if is_optional else "",
    }
    for block in blocks:
        for column in (columns()[name] for name in block.columns):
            yield _question(column) | {"relevant": _relevance(column, block)}
            if column.name == "photo":
                yield from _further_photos()
    yield {"type": "end_group"}


def _question(column: Column) -> Row:
    own_hint = f"hint_{column.name}"
    hint = message(f"phone.{own_hint}") if own_hint in table("words/phone") else column.help
    return {
        "name": column.name,
        **_widget(column),
        **_in_each_language("label", column.title),
        **_in_each_language("hint", lambda say: say.say(hint)),
        "required": "yes" if column.name in REQUIRED else "",
        **_constraint(column),
    }


def _widget(column: Column) -> Row:
    if column.name == "photo":
        return {"type": "image", "parameters": f"max-pixels={_layout().photo_pixels}"}
    if column.kind in CLASSES:
        return {"type": f"select_one {column.kind}", "appearance": "minimal"}
    if column.options:
        how_many = "multiple" if column.kind == "choices" else "one"
        return {
            "type": f"select_{how_many} {column.name}",
            "appearance": "minimal" if len(column.options) > _MOST_SHOWN_AT_ONCE else "",
            "choice_filter": "contains(materials, ${material})" if column.name == "signs" else "",
        }
    looks = "columns-pack" if column.kind == "flag" else "multiline" if column.joined else ""
    return {"type": _TYPES.get(column.kind, "text"), "appearance": looks}


def _further_photos() -> Iterator[Row]:
    before = "photo"
    for name, number in FURTHER_PHOTOS.items():
        label = _worded("label", "phone.further_photo", number=number)
        yield {
            "name": name,
            **_widget(columns()["photo"]),
            **label,
            "relevant": f"${{{before}}} != ''",
        }
        before = name


def _constraint(column: Column) -> Row:
    if pattern := _layout().patterns.get(column.kind):
        why = _worded("constraint_message", f"phone.like_{column.kind}")
        return {"constraint": f"regex(., '^({pattern})$')", **why}
    if column.possible is None:
        return {}
    low, high = column.possible
    why = _worded("constraint_message", "phone.between", low=low, high=high)
    # XPath has no exponents.
    least, most = (f"{limit:f}".rstrip("0").rstrip(".") for limit in (low, high))
    return {"constraint": f". >= {least} and . <= {most}", **why}


def _relevance(column: Column, block: _FormGroup) -> str:
    elements = block.element
    if block.narrow:
        elements = asking_limits()[column.name].element or elements
    conditions = [
        _any_of("material", block.material, "unknown"),
        _any_of("element", elements, "other"),
        _any_of("cause", block.cause, ""),
        f"${{{column.describes}}} > 0" if column.describes else "",
    ]
    return " and ".join(filter(None, conditions))


def _any_of(question: str, names: Names, open_answer: str) -> str:
    if not names:
        return ""
    tests = [f"selected(${{{question}}}, '{name}')" for name in names]
    return "(" + " or ".join((*tests, f"${{{question}}} = '{open_answer}'")) + ")"


def _packed(questions: Sequence[Row]) -> str:
    """A web form keeps the answer to a question that it has since hidden, hence the conditions."""
    parts = []
    for row in questions:
        answer, marks = f"${{{row['name']}}}", BETWEEN_ANSWERS + BETWEEN_DEFECTS
        given = " and ".join(filter(None, (f"string-length({answer}) > 0", row["relevant"])))
        if row["type"] == "text":
            answer = f"translate({answer}, '{marks}', ';;')"
        parts.append(f"if({given}, concat('{row['name']}=', {answer}, '{BETWEEN_ANSWERS}'), '')")
    return f"concat({', '.join(parts)})"


def _choices(name: str) -> Iterator[Row]:
    labels: dict[str, object]
    if name == "yes_no":
        labels = {"yes": True, "no": False}
    elif name in CLASSES:
        labels = {one: one for one in getattr(designation_table(), name)}
    else:
        labels = {key: option.label for key, option in columns()[name].options.items()}
    suited = {sign: (*one.material, "unknown") for one in _layout().signs for sign in one.signs}
    for key, label in labels.items():
        materials = suited.get(key, columns()["material"].options) if name == "signs" else ()
        yield {
            "list_name": name,
            "name": key,
            **_said("label", label),
            "materials": " ".join(materials),
        }


def _worded(field: str, key: str, **values: object) -> Row:
    return _said(field, message(key, **values))


def _said(field: str, said: object) -> Row:
    return _in_each_language(field, lambda say: say.say(said))


def _in_each_language(field: str, text: Callable[[Speaker], str]) -> Row:
    return {f"{field}::{say('phone.language')}": text(say) for say in map(speaker, LANGUAGES)}
