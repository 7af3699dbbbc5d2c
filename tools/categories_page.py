"""Write docs/reference/categories.md from the built-in norms: `python tools/categories_page.py`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from markdown_table import markdown_table

from shoreup.engine.assessment.norms.loading import Norm, all_norms
from shoreup.engine.assessment.rules.folder import BUILT_IN_FOLDER
from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.inference.parsing import as_phrase
from shoreup.engine.inference.schema import RuleEntry, RuleFile, TableEntry

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference/categories.md"
INTRODUCTION = Path(__file__).with_name("categories_introduction.md")

BOUNDS = {"to": "≤", "under": "<", "over": ">", "from": "≥"}
TESTS = {"not": "not", "gt": ">", "ge": "≥", "lt": "<", "le": "≤", "has": "has", "lacks": "lacks"}


def page() -> str:
    lines = [INTRODUCTION.read_text(encoding="utf-8")]
    for norm in all_norms(load_rule_base()):
        lines += _section(norm)
    return "\n".join(lines)


def _section(norm: Norm) -> Iterator[str]:
    grades = "; ".join(f"**{name}** {grade.category}" for name, grade in norm.grades.items())
    yield f"## `{norm.id}`\n\n{norm.title.citation}.\n\nGrades: {grades}.\n"
    files = BUILT_IN_FOLDER.norm_files(norm.id, [])
    for file in sorted(files, key=lambda file: not file.name.endswith("/norm.yaml")):
        rows = [row for entry in file.rules for row in _rows(entry, file)]
        about = [_when(file.content.when), file.content.source, "all †" * file.content.own_reading]
        if len(files) > 1:
            yield f"### {Path(file.name).name}\n"
        if any(about):
            yield "; ".join(filter(None, about)) + ".\n"
        if any(source for *_, source in rows):
            yield markdown_table(["When", "Gives", "Source"], rows)
        else:
            yield markdown_table(["When", "Gives"], (row[:2] for row in rows))


def _rows(entry: RuleEntry, file: RuleFile) -> Iterator[list[str]]:
    when = _when({k: test for k, test in entry.when.items() if file.content.when.get(k) != test})
    if entry.text and "grade" not in entry.then and not isinstance(entry, TableEntry):
        said = as_phrase(entry.text).en.format_map({**entry.when, **entry.then})
        yield [when, said + " †" * entry.own_reading, ""]
        return
    source = "" if entry.source == file.content.source else entry.source
    besides = _then(entry.then) + " †" * (entry.own_reading and not file.content.own_reading)
    if not isinstance(entry, TableEntry):
        yield [when, besides.removeprefix("; "), source]
        return
    for fact, row in entry.table.items():
        cells = "; ".join(f"**{grade}** {_cell(cell)}" for grade, cell in row.items())
        yield [when, f"`{fact}`: {cells}{besides}", source]
        when = when and "the same"


def _cell(cell: Any) -> str:
    if isinstance(cell, list):
        return ", ".join(map(_cell, cell))
    return " ".join(BOUNDS.get(word, word) for word in _value(cell).split())


def _when(when: dict[str, Any]) -> str:
    return "; ".join(f"`{fact}` {_test(test)}" for fact, test in when.items())


def _test(test: Any) -> str:
    if not isinstance(test, dict):
        return _value(test)
    return " and ".join(
        ("recorded" if operand else "blank")
        if name == "known"
        else f"{TESTS[name]} {_value(operand)}"
        for name, operand in test.items()
    )


def _then(then: dict[str, Any]) -> str:
    forms = {"grade": "**{}**", "at_worst": ", at worst {}", "settled_by": "; settled by `{}`"}
    return "".join(
        forms[fact].format(value) if fact in forms else f"; `{fact}` {_value(value)}"
        for fact, value in then.items()
    )


def _value(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return ", ".join(value) if isinstance(value, list) else str(value)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
