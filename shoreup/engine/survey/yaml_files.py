"""Project, case and rule files: YAML in any encoding, with errors that give the file and line."""

import datetime
import difflib
import re
from collections.abc import Iterator
from inspect import get_annotations
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.schema import Strict, faults_in, validated
from shoreup.engine.base.wording import Message, message
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import decode, read_bytes
from shoreup.engine.survey.yaml_nodes import Builder, at_line, compose
from shoreup.engine.text.choices import as_flag
from shoreup.engine.text.dates import named_month
from shoreup.engine.text.numerals import readings
from shoreup.engine.text.reading import BadCellError
from shoreup.engine.text.spelling import fold

Model = TypeVar("Model")

_DATE = re.compile(r"(\d\d?)([./-])(\d\d?)\2(\d{4})(?: ?[pг]\.?)?|(\d{4})[./](\d\d?)[./](\d\d?)")
_MONTHS = 12
# By the first word of pydantic's name for the error.
_EXPECTED = {
    "missing": "survey_file.missing",
    "float": "survey_file.needs_number",
    "finite": "survey_file.needs_number",
    "int": "survey_file.needs_whole",
    "bool": "survey_value.not_a_flag",
    "date": "survey_file.needs_date",
    "dict": "survey_file.needs_mapping",
    "model": "survey_file.needs_mapping",
    "dataclass": "survey_file.needs_mapping",
    "list": "survey_file.needs_list",
    "tuple": "survey_file.needs_list",
}
_BOUNDS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


class _Spot(NamedTuple):
    """Where an error lies: in the data, to mend it, and in the file, to report it."""

    holder: Any
    key: str | int | None
    node: yaml.Node | None
    path: tuple[str, ...]


def read_yaml(path: Path) -> Any:
    """Mappings with text keys, lists, text, numbers, flags and None."""
    return _parse(path)[0]


def load_model(path: Path, model: type[Model]) -> Model:
    """What is typed as in a survey, such as 0,9 or так, is put right before it is refused."""
    data, root = _parse(path)
    data = {} if data is None else data
    # Mending a key can uncover errors under it, hence the rounds.
    for _ in range(limits.NESTING):
        try:
            loaded = validated(data, model)
        except ValidationError as invalid:
            errors = faults_in(invalid)
        else:
            errors = list(_flags_for_numbers(data, loaded, ()))
            if not errors:
                return loaded
        mended = [_mend(error, _locate(error, data, root)) for error in errors]
        if not any(mended):
            break
    # A misspelt key is the cause of the missing one.
    first = min(errors, key=lambda error: error["type"] != "extra_forbidden")
    raise _refusal(first, _locate(first, data, root), model, path.name)


def _parse(path: Path) -> tuple[Any, yaml.Node | None]:
    root = compose(decode(read_bytes(path, limits.YAML_BYTES), path.name), path.name)
    return (Builder(path.name).build(root) if root else None), root


def _flags_for_numbers(data: Any, loaded: Any, at: tuple[str, ...]) -> Iterator[ErrorDetails]:
    """Pydantic would take `gamma_added: yes` for 1."""
    if isinstance(data, bool) and type(loaded) in (int, float):
        yield ErrorDetails(type="float_type", loc=at, msg="", input=data)
    elif isinstance(data, dict) and isinstance(loaded, BaseModel | Strict | dict):
        held = loaded if isinstance(loaded, dict) else vars(loaded)
        for name, value in data.items():
            yield from _flags_for_numbers(value, held.get(name), (*at, name))


def _locate(error: ErrorDetails, data: Any, node: yaml.Node | None) -> _Spot:
    spot = _Spot(None, None, node, ())
    for step in error["loc"]:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, dict) and step in data):
            name = str(step + 1) if isinstance(step, int) else step
            spot = _Spot(data, step, _child(spot.node, step), (*spot.path, name))
            data = data[step]
    return spot


def _child(node: yaml.Node | None, step: str | int) -> yaml.Node | None:
    if isinstance(node, yaml.SequenceNode) and isinstance(step, int):
        return node.value[step]  # type: ignore[no-any-return]
    pairs = node.value if isinstance(node, yaml.MappingNode) else []
    return next((value for name, value in pairs if step in (name.value, _usual(name.value))), node)


def _usual(key: str) -> str:
    return re.sub(r"[\s-]+", "_", key.strip().lower())


def _mend(error: ErrorDetails, spot: _Spot) -> bool:
    holder, key = spot.holder, spot.key
    if key is None or error["type"] == "missing" or holder[key] is not error["input"]:
        return False
    if error["type"] == "extra_forbidden":
        if _usual(str(key)) in holder:
            return False
        holder[_usual(str(key))] = holder.pop(key)
    elif holder[key] is None and isinstance(holder, dict):
        del holder[key]
    elif isinstance(spot.node, yaml.ScalarNode):
        mended = _as_expected(spot.node.value, error["type"].partition("_")[0])
        if mended is None or (mended == holder[key] and type(mended) is type(holder[key])):
            return False
        holder[key] = mended
    else:
        return False
    return True


def _as_expected(text: str, kind: str) -> object:
    try:
        match kind:
            case "string":
                return text
            case "bool":
                return text if (flag := as_flag(text)) is None else flag
            case "float" | "int":
                return _number(fold(text))
            case "literal" if text.isdecimal():
                return int(text)
            case "date":
                return _date(named_month(fold(text)))
    except (BadCellError, ValueError):
        pass
    return None


def _number(text: str) -> float | None:
    (value,) = readings(text.removeprefix("-").removesuffix("%").strip())
    value /= 100 if text.endswith("%") else 1
    return float(-value if text.startswith("-") else value)


def _date(text: str) -> datetime.date | None:
    """With points the day comes first. 01/02/2024 could be either way round, so it is refused."""
    found = _DATE.fullmatch(text)
    if found is None:
        return None
    if found[5]:
        return datetime.date(int(found[5]), int(found[6]), int(found[7]))
    day, month = int(found[1]), int(found[3])
    if found[2] != ".":
        if day != month and max(day, month) <= _MONTHS:
            return None
        day, month = max(day, month), min(day, month)
    return datetime.date(int(found[4]), month, day)


def _refusal(error: ErrorDetails, spot: _Spot, model: type, file: str) -> ShoreupError:
    path = (*spot.path, str(error["loc"][-1])) if error["type"] == "missing" else spot.path
    why = _why(error, model)
    if error["type"] not in ("missing", "extra_forbidden") and isinstance(
        spot.node, yaml.ScalarNode
    ):
        why = message("survey_value.refused", text=spot.node.value, why=why)
    if path:
        why = message("survey_file.in_key", key=".".join(path), why=why)
    return at_line(file, spot.node, why)


def _why(error: ErrorDetails, model: type) -> Message:
    kind, context = error["type"], error.get("ctx", {})
    if kind == "extra_forbidden":
        known = sorted(set(_keys(model, set())))
        nearest = difflib.get_close_matches(str(error["loc"][-1])[:100], known, 1, 0)
        return message("survey_file.unknown_key", nearest=tuple(nearest))
    for name, sign in _BOUNDS.items():
        if name in context:
            return message("survey_file.out_of_range", sign=sign, limit=context[name])
    if "expected" in context:
        return message("survey_value.not_a_choice", known=context["expected"].replace(" or ", ", "))
    if kind == "string_type":
        return message("survey_file.needs_text")
    if words := _EXPECTED.get(kind.partition("_")[0]):
        return message(words)
    reason = next(iter(getattr(context.get("error"), "args", ())), error["msg"])
    return (
        reason if isinstance(reason, Message) else message("survey_file.invalid", cause=str(reason))
    )


def _keys(annotation: Any, seen: set[type]) -> Iterator[str]:
    """Every key of a model and of the models within it."""
    is_block = isinstance(annotation, type) and issubclass(annotation, BaseModel | Strict)
    if is_block and annotation not in seen:
        seen.add(annotation)
        for name, inner in get_annotations(annotation).items():
            yield name
            yield from _keys(inner, seen)
    for argument in get_args(annotation):
        yield from _keys(argument, seen)
