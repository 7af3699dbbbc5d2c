"""Writes docs/reference/columns.md from the column data: `python tools/columns_doc.py`."""

from pathlib import Path

from markdown_table import markdown_table

from shoreup.engine.base.columns import REQUIRED, Column, columns
from shoreup.engine.base.knowledge import tables

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference/columns.md"

_INTRODUCTION = """\
# Survey columns

<!-- Written by tools/columns_doc.py from shoreup/knowledge/columns. Edit those, then run it. -->

A typed survey needs `id`, `element` and `material`, and a [register](../guides/registers.md) only
`description`. Any other column may be left out. An empty cell is not read as 0.
A *finding* may differ between the rows of one element, and the worst counts; the choices of a
finding are listed from the mildest to the worst. A number outside its range is refused, and one
outside its usual range is used and flagged.

A header or a choice may be its code, its label in English, Ukrainian or Russian, or one of the
aliases in `shoreup/knowledge/columns`.
[Files and cells](files.md#values) says how cells may be typed.
"""

_KINDS = {
    "text": "text",
    "texts": "list",
    "flag": "yes or no",
    "choice": "one [choice](#{name})",
    "choices": "list of [choices](#{name})",
    "number": "number",
    "integer": "whole number",
    "fraction": "share of the span",
    "bars": "bars",
    "stirrups": "stirrups",
    "concrete": "class",
    "rebar": "class",
    "steel": "class",
    "profile": "profile",
}


def _takes(column: Column) -> str:
    parts = [column.unit or _KINDS[column.kind].format(name=column.name)]
    if column.possible:
        parts.append("{:g} to {:g}".format(*column.possible))
    if column.likely:
        parts.append("usually {:g} to {:g}".format(*column.likely))
    if column.finding:
        parts.append("*finding*")
    return ", ".join(parts)


def _column_row(column: Column) -> list[str]:
    code = f"**`{column.name}`**" if column.name in REQUIRED else f"`{column.name}`"
    return [code, "<br>".join(column.label), _takes(column), column.help.en]


def page() -> str:
    parts = [_INTRODUCTION]
    for stem, group in tables("columns").items():
        title = stem.partition("_")[2].replace("_", " ").capitalize()
        rows = (_column_row(columns()[name]) for name in group)
        parts += [f"## {title}\n", markdown_table(("Code", "Label", "Takes", "Meaning"), rows)]
    parts.append("## Choices\n")
    for column in columns().values():
        if options := [(f"`{code}`", *one.label) for code, one in column.options.items()]:
            titles = ("Code", "English", "Ukrainian", "Russian")
            parts += [f"### {column.name}\n", markdown_table(titles, options)]
    return "\n".join(parts)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
