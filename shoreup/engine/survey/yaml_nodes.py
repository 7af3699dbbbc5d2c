"""YAML text to plain data, within limits and without YAML 1.1's surprises.

007, 1:50 and 2026-02-30 stay text, as do all keys.
"""

import re
from itertools import pairwise
from typing import Any

import yaml

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Message, message
from shoreup.engine.survey.formats import limits
from shoreup.engine.text.spelling import tidy

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONSTANTS = {
    **dict.fromkeys(("", "~", "null")),
    **dict.fromkeys(("true", "yes"), True),
    **dict.fromkeys(("false", "no"), False),
}
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_FLOAT = re.compile(r"[-+]?(([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)")
_PLAIN_TAGS = tuple(f"tag:yaml.org,2002:{name}" for name in ("str", "seq", "map"))
# Word processors and web pages indent with no-break spaces.
_ODD_SPACES = str.maketrans("\u00a0\u202f", "  ")

_Pair = tuple[yaml.Node, yaml.Node]


def at_line(file: str, node: yaml.Node | None, why: Message) -> ShoreupError:
    line = node.start_mark.line + 1 if node else 1
    return ShoreupError(message("survey_file.at_line", file=file, line=line, why=why))


def compose(text: str, file: str) -> yaml.Node | None:
    text = text.translate(_ODD_SPACES)
    try:
        _check_depth(text, file)
        node: yaml.Node | None = yaml.compose(text, _Loader)
    except yaml.YAMLError as error:
        if "nesting depth" in str(error):  # The parser looks ahead, and may get there first.
            raise limits.exceeded(file, "survey_file.limit_nesting", limits.NESTING) from None
        mark = getattr(error, "problem_mark", None)
        line = mark.line if mark else text.count("\n", 0, getattr(error, "position", 0))
        if re.match(r" *\t", "".join(text.split("\n")[line : line + 1])):
            why = message("survey_file.yaml_tab")
        else:
            cause = getattr(error, "problem", None) or getattr(error, "reason", "")
            why = message("survey_file.bad_yaml", cause=cause)
        raise ShoreupError(
            message("survey_file.at_line", file=file, line=line + 1, why=why)
        ) from None
    if node is not None:
        _mend_commas(node, text.split("\n"), file, set())
    return node


def _mend_commas(node: yaml.Node, lines: list[str], file: str, seen: set[int]) -> None:
    """Within braces, YAML ends a value at a comma: `{wide: 0,8}` would be 0 and a key 8."""
    if not isinstance(node, yaml.CollectionNode) or id(node) in seen:
        return
    seen.add(id(node))
    if isinstance(node, yaml.SequenceNode):
        children = node.value
        if node.flow_style:
            _check_list(children, file)
    else:
        if node.flow_style:
            node.value = _rejoined(node.value, lines, file)
        children = [value for _, value in node.value]
    for child in children:
        _mend_commas(child, lines, file, seen)


def _rejoined(pairs: list[_Pair], lines: list[str], file: str) -> list[_Pair]:
    kept: list[_Pair] = []
    for name, value in pairs:
        rest = "".join(lines[name.end_mark.line : name.end_mark.line + 1])[name.end_mark.column :]
        if value.value != "" or rest.lstrip().startswith(":"):
            kept.append((name, value))
        elif kept and _is_plain(name) and _is_plain(before := kept[-1][1]) and before.value:
            text = before.value + ("," if _touch(before, name) else ", ") + name.value
            joined = yaml.ScalarNode(before.tag, text, before.start_mark, name.end_mark)
            kept[-1] = (kept[-1][0], joined)
        else:
            shown = name.value if isinstance(name, yaml.ScalarNode) else "…"
            raise at_line(file, name, message("survey_file.yaml_comma", text=shown))
    return kept


def _check_list(items: list[yaml.Node], file: str) -> None:
    """`[1,2,3]` is three numbers, but `[0,5, 1,5]` is more likely two."""
    pairs = list(pairwise(items))
    if all(_touch(*pair) for pair in pairs):
        return
    for first, second in pairs:
        if _touch(first, second) and _is_plain(first) and _is_plain(second):
            text = f"{first.value},{second.value}"
            if re.fullmatch(r"-?\d+,\d+", text):
                raise at_line(file, first, message("survey_file.yaml_comma", text=text))


def _is_plain(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style


def _touch(first: yaml.Node, second: yaml.Node) -> bool:
    """Whether a comma alone stands between them."""
    end, start = first.end_mark, second.start_mark
    return bool((end.line, end.column + 1) == (start.line, start.column))


def _check_depth(text: str, file: str) -> None:
    """Before composing, which recurses."""
    depth = 0
    for count, event in enumerate(yaml.parse(text, _Loader)):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        _check_limits(depth, count, file)


def _check_limits(depth: int, count: int, file: str) -> None:
    if depth > limits.NESTING:
        raise limits.exceeded(file, "survey_file.limit_nesting", limits.NESTING)
    if count > limits.YAML_VALUES:
        raise limits.exceeded(file, "survey_file.limit_values", limits.YAML_VALUES)


class Builder:
    """Makes the data of a node. Aliases are expanded, so they count towards the limits."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._count = 0

    def build(self, node: yaml.Node, depth: int = 0) -> Any:
        self._count += 1
        _check_limits(depth, self._count, self._file)
        if node.tag and node.tag not in _PLAIN_TAGS:
            raise at_line(self._file, node, message("survey_file.yaml_tag", tag=node.tag))
        if isinstance(node, yaml.ScalarNode):
            return self._scalar(node)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, depth + 1) for item in node.value]
        return self._mapping(node, depth)

    def _scalar(self, node: yaml.ScalarNode) -> object:
        text = node.value
        if len(text) > limits.CELL_LENGTH:
            place = f"{self._file}:{node.start_mark.line + 1}"
            raise limits.exceeded(place, "survey_file.limit_cell", limits.CELL_LENGTH)
        if node.style:
            return tidy(text)
        if text.lower() in _CONSTANTS:
            return _CONSTANTS[text.lower()]
        if _INTEGER.fullmatch(text):
            return int(text)
        return float(text) if _FLOAT.fullmatch(text) else tidy(text)

    def _mapping(self, node: yaml.Node, depth: int) -> dict[str, Any]:
        own: dict[str, Any] = {}
        for name, value in node.value:
            if not isinstance(name, yaml.ScalarNode):
                raise at_line(self._file, name, message("survey_file.yaml_key"))
            if tidy(name.value) in own:
                raise at_line(self._file, name, message("survey_file.repeated_key", key=name.value))
            own[tidy(name.value)] = self.build(value, depth + 1)
        merged = own.pop("<<", [])
        for inherited in merged if isinstance(merged, list) else [merged]:
            if not isinstance(inherited, dict):
                raise at_line(self._file, node, message("survey_file.needs_mapping"))
            own = inherited | own
        return own
