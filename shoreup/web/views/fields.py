"""A control for each survey column, made from the column's own data."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from shoreup.engine.base.columns import Column, columns
from shoreup.engine.model.survey import Value
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.survey.registers.as_read import REFUSED
from shoreup.engine.text.cell import plain_digits
from shoreup.web.assessment import AssessedRow

_LONG = ("description", "notes", "recommendation")
# An open-ended value lies within this share of the bound that was typed.
_PAST_THE_BOUND = 2e-4


class FormField(NamedTuple):
    name: str
    label: str
    control: Literal["text", "long", "date", "select", "list"] = "text"
    value: str = ""
    unit: str = ""
    help: str = ""
    # Each is a value and its label.
    options: Sequence[tuple[str, str]] = ()
    chosen: Sequence[tuple[str, str]] = ()
    origin: str = ""
    errors: Sequence[str] = ()
    warnings: Sequence[str] = ()


def column_field(name: str, value: Value | None, say: Phrasing) -> FormField:
    column = columns()[name]
    field = FormField(name, sentence(say.label(name)), help=say.said(column.help))
    options = [(one, say.said(option.label)) for one, option in column.options.items()]
    if column.kind == "flag":
        options = [("yes", say.say(True)), ("no", say.say(False))]
        value = None if value is None else "yes" if value else "no"
    if column.kind == "choices":
        held = value if isinstance(value, tuple) else ()
        rest = sorted((one for one in options if one[0] not in held), key=lambda one: one[1])
        chosen = [one for one in options if one[0] in held]
        return field._replace(control="list", options=rest, chosen=chosen, help="")
    if options:
        if isinstance(value, tuple):
            options.append(("+".join(value), say.value(name, value)))
        typed = "+".join(value) if isinstance(value, tuple) else str(value or "")
        return field._replace(control="select", options=options, value=typed)
    return field._replace(
        control="long" if name in _LONG else "text",
        value=as_typed(value, say, column),
        unit=say.unit(column.unit),
    )


def row_field(line: AssessedRow, name: str, say: Phrasing, question: str = "") -> FormField:
    """With where its value came from, and what is wrong with it."""
    entry = line.entry
    value = entry.values.get(name) if entry else None
    field = column_field(name, value, say)
    origin = entry.told.origins.get(name) if entry and entry.told else None
    if entry and name in entry.refused and field.control in ("text", "long"):
        field = field._replace(value=str(line.cells.get(name, "")).removeprefix(REFUSED))
    elif entry and name in entry.open_ended and isinstance(value, float):
        sign = "<" if columns()[name].worse == "low" else ">"
        field = field._replace(value=f"{sign} {as_typed(_bound(value), say, columns()[name])}")
    own = [one for one in line.problems if one.column == name]
    return field._replace(
        help=question or field.help,
        origin=say(f"web.origin_{origin}") if origin in ("prose", "assumed", "derived") else "",
        errors=[plainly(say.say(one.message)) for one in own if one.severity == "error"],
        warnings=[say.say(one.message) for one in own if one.severity != "error"],
    )


def as_typed(value: object, say: Phrasing, column: Column | None = None) -> str:
    """With every figure, so that sending it back changes nothing."""
    if isinstance(value, tuple):
        return " + ".join(value)
    if not isinstance(value, int | float):
        return "" if value is None else str(value)
    is_fraction = column and column.kind == "fraction" and value > 0
    text = f"1/{round(1 / value, 2):g}" if is_fraction else plain_digits(float(value))
    return text if say.language == "en" else text.replace(".", ",")


def plainly(text: str) -> str:
    """Without the sign by which the workbook keeps a cell refused."""
    return text.replace(REFUSED, "")


def named(listed: str) -> list[str]:
    """The columns that an address lists."""
    return known(listed.split(","))


def known(names: Iterable[str]) -> list[str]:
    return [name for name in dict.fromkeys(names) if name in columns()]


def _bound(value: float) -> float:
    shorter = (float(f"{value:.{figures}g}") for figures in range(1, 7))
    return next((one for one in shorter if abs(one - value) <= _PAST_THE_BOUND * value), value)
