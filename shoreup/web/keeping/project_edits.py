"""Changes to the project file, one field at a time. A field is named by its path: `site.use`."""

import re
from pathlib import Path
from typing import Any

import yaml

from shoreup.engine.assessment.norms.loading import Norm, all_norms, in_force
from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.base.columns import Column, columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.schema import adapter
from shoreup.engine.base.wording import Language, message
from shoreup.engine.model.project import Project
from shoreup.engine.model.settings import CLASSES
from shoreup.engine.model.survey import Value
from shoreup.engine.reports.markup import printable
from shoreup.engine.text.parsing import read_cell
from shoreup.web.keeping.state import Change, EditState, parsed_project

TEXTS = ("name", "address", "description", "cranes", "date", "currency")
_NUMBERS = {"storeys": "pieces", "war_damage_pct": "section_loss_pct"}
_LARGEST = 1e11
_GRID_LINE = re.compile(r"\s*([^\s=:]+)\s*[=:]\s*(\S.*)")


def norms(rules: Path | None) -> list[Norm]:
    return all_norms(load_rule_base(rules), rules)


def chosen_norms(project: Project, every: list[Norm]) -> list[str]:
    """Those in force that need not be."""
    used = in_force(every, project.norms)
    return [norm.id for norm in used if norm.heading.in_force != "always"]


def first_project(given: str, title: str, language: Language, rules: Path | None) -> str:
    """In Ukrainian a building starts with none of the optional norms, as the default is Russian."""
    project = parsed_project(given)
    in_force(norms(rules), project.norms)
    data = _data(project)
    if not project.name and title:
        data["name"] = printable(title)
    if language == "uk" and project.norms is None:
        data["norms"] = []
    return _text(data)


def set_detail(state: EditState, path: str, typed: str, rules: Path | None) -> EditState:
    project = parsed_project(state.project)
    data, typed = _data(project), printable(typed.replace("\r\n", "\n")).strip()
    match path.split("."):
        case [name] if name in TEXTS:
            _put(data, [name], typed or None)
        case [name] if name in _NUMBERS:
            _put(data, [name], _read(typed, columns()[_NUMBERS[name]]))
        case ["site" | "design" as block, name] if name in (
            vars(project.site) if block == "site" else CLASSES
        ):
            _put(data, [block, name], _read(typed, columns()[name]))
        case ["counts", _] as place:
            _put(data, place, _read(typed, columns()["pieces"]))
        case ["rates", _, _] as place:
            _put(data, place, _read(typed, _number("", 0)))
        case ["grid"]:
            _put(data, ["grid"], dict(map(_grid_line, filter(str.strip, typed.split(";")))) or None)
        case ["norms", norm]:
            every = norms(rules)
            others = [one for one in chosen_norms(project, every) if one != norm]
            data["norms"] = others + [norm] * bool(typed)
            in_force(every, data["norms"])
        case ["commission", place, "name" | "position" | "chair" as name] if place.isdecimal():
            _put_signatory(data, int(place[:6]), name, bool(typed) if name == "chair" else typed)
        case _:
            raise ShoreupError(message("web.no_such_field", name=path))
    text = _text(_data(parsed_project(_text(data))))
    return state if text == state.project else state.after(Change(project=text))


def _data(project: Project) -> dict[str, Any]:
    data: dict[str, Any] = adapter(Project).dump_python(project, mode="json", exclude_defaults=True)
    return data


def _text(data: dict[str, Any]) -> str:
    return yaml.safe_dump({"format": 1, **data}, allow_unicode=True, sort_keys=False)


def _put(data: dict[str, Any], place: list[str], value: object) -> None:
    """None takes the key out, and with it any block that is left empty."""
    name, *deeper = place
    if deeper:
        block = data[name] if isinstance(data.get(name), dict) else {}
        _put(block, deeper, value)
        value = block or None
    if value is None:
        data.pop(name, None)
    else:
        data[name] = value


def _put_signatory(data: dict[str, Any], place: int, name: str, value: object) -> None:
    people: list[dict[str, object]] = [*data.get("commission", ()), {"name": ""}]
    people[min(place, len(people) - 1)][name] = value
    data["commission"] = [one for one in people if one["name"] or one.get("position")]


def _number(unit: str, least: float) -> Column:
    like = columns()["extent_m"]
    return like._replace(unit=unit, possible=(least, _LARGEST), worse=None, summed=False)


def _read(typed: str, column: Column) -> Value | None:
    """Where a survey's cell would be used with a warning, the form asks for it again."""
    reading = read_cell(typed, column)
    if reading.remark and (reading.value is None or reading.open_ended or reading.partial):
        raise ShoreupError(reading.remark)
    return reading.value


def _grid_line(text: str) -> tuple[str, Value]:
    found = _GRID_LINE.fullmatch(text)
    if not found or (place := _read(found[2], _number("mm", -_LARGEST))) is None:
        raise ShoreupError(message("web.bad_grid", text=text.strip()))
    return found[1], place
